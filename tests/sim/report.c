// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that show the glass, the RAM and the traces, and the last log line */
#define pr_fmt(fmt) "chardisp-sim: " fmt

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "sim.h"

static void print_code(struct seq_file *s, const struct sim_cell *cell)
{
	if (cell->code == CODE_DARK)
		seq_puts(s, "--");
	else if (cell->code == CODE_SPOILT)
		seq_puts(s, "!!");
	else
		seq_printf(s, "%02x", cell->code);
}

static void print_text(struct seq_file *s, const struct sim_cell *cell)
{
	if (cell->code == CODE_DARK)
		seq_putc(s, ' ');
	else if (cell->code == CODE_SPOILT)
		seq_puts(s, "\\!");
	else if (cell->slot != NO_SLOT)
		seq_printf(s, "\\g%d", cell->slot);
	else if (cell->code >= ' ' && cell->code <= '~' && cell->code != '\\')
		seq_putc(s, cell->code);
	else
		seq_printf(s, "\\x%02x", cell->code);
}

static void print_glyph(struct seq_file *s, const struct sim_cell *cell)
{
	const u8 *rows = cell->picture.rows;

	seq_printf(s, "%*phN", rows[8] || rows[9] || rows[10] ? SIM_GLYPH_ROWS : 8, rows);
}

static void print_picture(struct seq_file *s, const struct sim_cell *cell)
{
	if (cell->slot == NO_SLOT)
		print_code(s, cell);
	else
		print_glyph(s, cell);
}

static int print_cells(struct seq_file *s, bool spaced,
		       void (*print)(struct seq_file *s, const struct sim_cell *cell))
{
	struct sim_panel *p = s->private;

	guard(sim)();
	for (unsigned int i = 0; i < p->config.rows * p->config.columns; i++) {
		print(s, &p->glass.cells[i]);
		if ((i + 1) % p->config.columns == 0)
			seq_putc(s, '\n');
		else if (spaced)
			seq_putc(s, ' ');
	}
	return 0;
}

static int text_show(struct seq_file *s, void *unused)
{
	return print_cells(s, false, print_text);
}
DEFINE_SHOW_ATTRIBUTE(text);

static int codes_show(struct seq_file *s, void *unused)
{
	return print_cells(s, true, print_code);
}
DEFINE_SHOW_ATTRIBUTE(codes);

static int pictures_show(struct seq_file *s, void *unused)
{
	return print_cells(s, true, print_picture);
}
DEFINE_SHOW_ATTRIBUTE(pictures);

static int ddram_show(struct seq_file *s, void *unused)
{
	struct sim_panel *p = s->private;

	guard(sim)();
	seq_printf(s, "%64phN\n%64phN\n", p->ctl->ram, p->ctl->ram + 64);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(ddram);

static int cgram_show(struct seq_file *s, void *unused)
{
	guard(sim)();
	for (unsigned int i = 0; i < SIM_CGRAM_LEN; i++)
		seq_printf(s, "%02x%s", sim_cgram(s->private)[i] & 0x1f, i % 8 == 7 ? "\n" : "");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(cgram);

static int dots_show(struct seq_file *s, void *unused)
{
	struct sim_panel *p = s->private;

	guard(sim)();
	for (unsigned int y = 0; y < 16; y++) {
		const u8 *band = p->glass.dots + y / 8 * SIM_DOT_COLUMNS;

		for (unsigned int x = 0; x < SIM_DOT_COLUMNS; x++)
			seq_putc(s, band[x] & BIT(y % 8) ? '#' : '.');
		seq_putc(s, '\n');
	}
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(dots);

static int icons_show(struct seq_file *s, void *unused)
{
	struct sim_panel *p = s->private;

	guard(sim)();
	seq_printf(s, "%*phN\n", SIM_ICON_LEN, p->glass.icons);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(icons);

static int changes_show(struct seq_file *s, void *unused)
{
	struct sim_panel *p = s->private;
	struct sim_traces *t = p->traces;

	guard(sim)();
	for (unsigned int i = 0; i < t->changes && !seq_has_overflowed(s); i++) {
		const struct sim_cell *cell = &t->change[i].cell;

		seq_printf(s, "%llu %u %u ", t->change[i].time,
			   t->change[i].index / p->config.columns,
			   t->change[i].index % p->config.columns);
		print_code(s, cell);
		if (cell->slot != NO_SLOT) {
			seq_putc(s, ' ');
			print_glyph(s, cell);
		}
		seq_putc(s, '\n');
	}
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(changes);

static int bytes_show(struct seq_file *s, void *unused)
{
	struct sim_panel *p = s->private;
	struct sim_traces *t = p->traces;

	guard(sim)();
	for (unsigned int i = 0; i < t->bytes && !seq_has_overflowed(s); i++)
		seq_printf(s, "%llu %c %02x%s\n", t->byte[i].time, t->byte[i].rs ? 'd' : 'i',
			   t->byte[i].value, t->byte[i].dropped ? " dropped" : "");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(bytes);

/* For a test that ends with the kernel, and so cannot read the files */
void sim_report_shutdown(struct sim_panel *p)
{
	static char text[SIM_MAX_CELLS * sizeof("\\x00")], rows[sizeof(text)];
	struct seq_file s = { .buf = text, .size = sizeof(text), .private = p };
	char *rest = text, *row;
	u64 total = 0;

	memset(text, 0, sizeof(text));
	rows[0] = '\0';
	text_show(&s, NULL);
	while ((row = strsep(&rest, "\n")) && rest) {
		size_t len = strlen(row);

		while (len && row[len - 1] == ' ')
			row[--len] = '\0';
		strlcat(rows, row, sizeof(rows));
		strlcat(rows, *rest ? "|" : "", sizeof(rows));
	}

	for (unsigned int kind = 0; kind < SIM_VIOLATIONS; kind++)
		total += p->violations[kind];
	pr_info("panel%u at shutdown: %s violations=%llu\n", p->id, rows, total);
	pr_info("panel%u backlight at shutdown: %d\n", p->id, p->glass.backlight);
}

void sim_report_init(struct sim_panel *p, struct dentry *dir)
{
	debugfs_create_file("text", 0400, dir, p, &text_fops);
	debugfs_create_file("codes", 0400, dir, p, &codes_fops);
	debugfs_create_file("pictures", 0400, dir, p, &pictures_fops);
	debugfs_create_file("ddram", 0400, dir, p, &ddram_fops);
	debugfs_create_file("cgram", 0400, dir, p, &cgram_fops);
	debugfs_create_file("dots", 0400, dir, p, &dots_fops);
	debugfs_create_file("icons", 0400, dir, p, &icons_fops);
	debugfs_create_file("changes", 0400, dir, p, &changes_fops);
	debugfs_create_file("bytes", 0400, dir, p, &bytes_fops);
}
