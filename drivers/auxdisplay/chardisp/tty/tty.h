/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal for each panel */

#ifndef _CHARDISP_TTY_H
#define _CHARDISP_TTY_H

#include "../update/display.h"

#ifdef CONFIG_CHARDISP_TTY
int devm_chardisp_add_tty(struct chardisp *cd);
#else
static inline int devm_chardisp_add_tty(struct chardisp *cd)
{
	return 0;
}
#endif

#endif /* _CHARDISP_TTY_H */
