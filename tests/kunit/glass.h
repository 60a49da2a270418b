/* SPDX-License-Identifier: GPL-2.0 */
/* A small screen on a clock of its own, for the suites that look at its view */

#ifndef _CHARDISP_TEST_GLASS_H
#define _CHARDISP_TEST_GLASS_H

#include <kunit/test.h>
#include <linux/string.h>

#include "screen/screen.h"

#define COLS	4
#define LINE	10	/* a short controller line, to keep the shifts small */

struct fixture {
	struct chardisp_screen screen;
	struct chardisp_view view;
	char glass[CHARDISP_MAX_CELLS];
};

static inline ktime_t at(unsigned int ms)
{
	return ms_to_ktime(MSEC_PER_SEC + ms);
}

static inline struct chardisp_text text_of(const char *string)
{
	return (struct chardisp_text){ string, strlen(string) };
}

static inline struct chardisp_lines lines_of(const struct chardisp_screen *s, const char *string)
{
	struct chardisp_text text = text_of(string);
	struct chardisp_lines lines = { };

	while (lines.count < s->geo.rows)
		lines.line[lines.count++] = chardisp_text_take_line(&text);

	return lines;
}

static inline struct chardisp_screen *screen_with(struct kunit *test, unsigned int rows,
						  const char *text)
{
	struct chardisp_geometry geo = { COLS, rows, rows > 2 ? COLS : LINE };
	struct fixture *f = test->priv;
	struct chardisp_lines lines;

	chardisp_screen_init(&f->screen, &geo, LINE);
	lines = lines_of(&f->screen, text);
	KUNIT_ASSERT_EQ(test, chardisp_screen_set_text(&f->screen, &lines, at(0)), 0);

	return &f->screen;
}

/* The view at @ms, with '|' between its rows */
static inline const char *glass(struct kunit *test, unsigned int ms)
{
	struct fixture *f = test->priv;
	char *out = f->glass;
	unsigned int i;

	chardisp_screen_view(&f->screen, at(ms), &f->view);
	for (i = 0; i < chardisp_cells(&f->screen.geo); i++) {
		if (i && i % COLS == 0)
			*out++ = '|';
		*out++ = f->view.cell[i];
	}
	*out = '\0';

	return f->glass;
}

/* Scroll as the worker would, until @ms */
static inline void run_until(struct chardisp_screen *s, unsigned int ms)
{
	ktime_t now = 0;

	while ((now = chardisp_screen_next_change(s, now, true)) <= at(ms))
		chardisp_screen_scroll(s, now);
}

static inline int fixture_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct fixture), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static inline void fixture_exit(struct kunit *test)
{
	struct fixture *f = test->priv;

	if (f)
		chardisp_screen_release(&f->screen);
}

#endif /* _CHARDISP_TEST_GLASS_H */
