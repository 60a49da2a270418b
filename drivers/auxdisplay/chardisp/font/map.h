/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Tables from one character to another
 *
 * They are wide strings, which the kernel builds with 16-bit characters. They are
 * short, and ASCII seldom reaches them, so they are searched in order.
 */

#ifndef _CHARDISP_MAP_H
#define _CHARDISP_MAP_H

#include <linux/types.h>

/* Each character of @from maps to the one beneath it in @to */
struct uni_map {
	const u16 *from;
	const u16 *to;
};

static inline bool uni_is_among(const u16 *chars, size_t count, u16 ch)
{
	size_t i;

	for (i = 0; i < count; i++)
		if (chars[i] == ch)
			return true;

	return false;
}

static inline u16 uni_translate(const u16 *from, const u16 *to, u16 ch)
{
	size_t i;

	for (i = 0; from[i]; i++)
		if (from[i] == ch)
			return to[i];

	return 0;
}

static inline u16 uni_look_up(const struct uni_map *maps, size_t count, u16 ch)
{
	u16 found = 0;
	size_t i;

	for (i = 0; i < count && !found; i++)
		found = uni_translate(maps[i].from, maps[i].to, ch);

	return found;
}

#endif /* _CHARDISP_MAP_H */
