/* SPDX-License-Identifier: GPL-2.0 */
/* A panel as its owner sees it. Front ends need only display.h. */

#ifndef _CHARDISP_WORKER_H
#define _CHARDISP_WORKER_H

#include "display.h"

int chardisp_worker_init(void);
void chardisp_worker_exit(void);

int devm_chardisp_worker_create(struct chardisp *cd);
int chardisp_worker_start(struct chardisp *cd);
void chardisp_worker_stop(struct chardisp *cd);
bool chardisp_worker_is_dark(struct chardisp *cd);
void chardisp_worker_power_off(struct chardisp *cd);

#endif /* _CHARDISP_WORKER_H */
