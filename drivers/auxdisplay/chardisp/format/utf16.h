/* SPDX-License-Identifier: GPL-2.0 */
/* Telling UTF-16 from text with ROM codes and glyphs in it */

#ifndef _CHARDISP_UTF16_H
#define _CHARDISP_UTF16_H

#include "text.h"

bool chardisp_is_utf16(struct chardisp_text text);

#endif /* _CHARDISP_UTF16_H */
