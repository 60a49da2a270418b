// SPDX-License-Identifier: GPL-2.0
/* How the glass has strayed from what it showed when the statistics were restarted */
#include <linux/minmax.h>
#include <linux/string.h>

#include "sim.h"

/* Returns 1 if the spell begins, -1 if it ends, else 0. */
static int mark(u64 *since, u64 *longest, bool wrong)
{
	if (wrong == !!*since)
		return 0;

	if (!wrong)
		*longest = max(*longest, sim_now() - *since);
	*since = wrong ? sim_now() : 0;
	return wrong ? 1 : -1;
}

static u64 lasted(u64 since)
{
	return since ? sim_now() - since : 0;
}

void sim_watch_cell(struct sim_panel *p, unsigned int index, const struct sim_picture *picture)
{
	struct sim_watch *w = &p->watch;
	int step = mark(&w->wrong_since[index], &w->longest_wrong,
			memcmp(picture, &w->pictures[index], sizeof(*picture)));

	p->stats.wrong_cells += step;
	if (step && !p->stats.wrong_cells)
		p->stats.right_at_ns = sim_now();
}

/* @look is 0 for no cursor, and else differs with its place and shape. */
void sim_watch_cursor(struct sim_panel *p, u32 look)
{
	struct sim_watch *w = &p->watch;

	p->stats.cursor_strays += look && look != w->cursor && look != w->last_cursor;
	w->last_cursor = look;
	mark(&w->cursor_since, &w->longest_cursor, look != w->cursor);
}

void sim_watch_light(struct sim_panel *p)
{
	struct sim_watch *w = &p->watch;
	int step = mark(&w->dark_since, &w->longest_dark, !p->glass.lit);

	if (step > 0)
		w->dark_at_message = p->stats.i2c_writes;
	if (step < 0)
		w->dark_messages = max(w->dark_messages,
				       p->stats.i2c_writes - w->dark_at_message + 1);
}

s64 sim_longest_dark(const struct sim_panel *p)
{
	return max(p->watch.longest_dark, lasted(p->watch.dark_since));
}

s64 sim_longest_wrong(const struct sim_panel *p)
{
	u64 longest = p->watch.longest_wrong;

	for (unsigned int i = 0; i < SIM_MAX_CELLS; i++)
		longest = max(longest, lasted(p->watch.wrong_since[i]));
	return longest;
}

s64 sim_longest_cursor(const struct sim_panel *p)
{
	return max(p->watch.longest_cursor, lasted(p->watch.cursor_since));
}

void sim_watch_restart(struct sim_panel *p)
{
	struct sim_watch *w = &p->watch;
	u32 cursor = w->last_cursor;

	memset(w, 0, sizeof(*w));
	w->cursor = cursor;
	w->last_cursor = cursor;
	for (unsigned int i = 0; i < SIM_MAX_CELLS; i++)
		w->pictures[i] = p->glass.cells[i].picture;
}
