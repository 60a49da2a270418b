/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The characters that can take another's place. Each function returns 0 if there
 * is none, and applying twin or plainer again and again ends in 0.
 */

#ifndef _CHARDISP_SIMILAR_H
#define _CHARDISP_SIMILAR_H

#include <linux/types.h>

/*
 * One that is as good as @ch on 5x8 dots: ASCII for typographic quotes, dashes
 * and spaces, Latin for the letters of other scripts that share its shape
 */
u16 chardisp_uni_twin(u16 ch);

/* The next plainer one, for when @ch cannot be shown. It never says another thing. */
u16 chardisp_uni_plainer(u16 ch);

/* The capital of a Cyrillic or Greek letter, which may be @ch */
u16 chardisp_uni_capital(u16 ch);

/* The Latin letter with the sound of a Cyrillic or Greek one */
u16 chardisp_uni_latin(u16 ch);

/* A Latin letter beyond ASCII, which a word can mostly do without */
static inline bool chardisp_uni_is_accented(u16 ch)
{
	/* Not × and ÷ */
	if (ch == 0x00d7 || ch == 0x00f7)
		return false;

	return (ch >= 0x00c0 && ch <= 0x024f) || (ch >= 0x1e00 && ch <= 0x1eff);
}

static inline bool chardisp_uni_is_greek(u16 ch)
{
	return ch >= 0x0386 && ch <= 0x03ce;
}

static inline bool chardisp_uni_is_cyrillic(u16 ch)
{
	return ch >= 0x0400 && ch <= 0x0491;
}

#endif /* _CHARDISP_SIMILAR_H */
