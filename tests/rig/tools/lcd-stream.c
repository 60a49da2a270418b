// SPDX-License-Identifier: GPL-2.0
/*
 * usage: lcd-stream COLUMNS ROWS raw|utf-8 SEED WRITES
 *
 * Write a seeded stream of text and escapes to /dev/lcd, and print a line for
 * each write(): its bytes, and what simulated panel 0 then shows. Two drivers
 * should print the same. The stream steers clear of the differences that
 * Documentation/admin-guide/chardisp/dev-lcd.rst lists, and of the backlight's
 * flash, whose end depends on how long the driver takes.
 */

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SIM		"/sys/kernel/debug/chardisp-sim/panel0/"
#define ESCAPE_LEN	24	/* after which charlcd gives up on one */
#define LINE_CELLS	40
#define SETTLE_US	200000

static int columns, rows;
static bool raw;

static FILE *stream;

/* charlcd's idea of things, as far as the differences depend on it */
static int x, y;
static bool adrift;	/* after ESC[LI, the cursor is not at x and y */
static bool shifted;

static int pick(int count)
{
	return random() % count;
}

static char pick_from(const char *choices)
{
	return choices[pick(strlen(choices))];
}

static void print(int byte)
{
	fputc(byte, stream);
	if (x < columns && ++x == columns)
		adrift = false;
}

static void add_text(void)
{
	for (int n = pick(4) ? pick(8) : pick(columns + 4); n >= 0; n--) {
		int byte = pick(4) ? ' ' + pick(95) : pick(2) ? pick(256) : pick(8);

		if (byte && strchr(raw ? "\b\t\n\f\r\e" : "\b\t\n\f\r\e\\~", byte))
			continue;
		print(byte);
		if (!raw && byte >= 0xc2 && byte <= 0xf4)
			print('a' + pick(26));
	}
}

static void go_home(bool clear)
{
	fputs(!clear ? "\e[H" : pick(2) ? "\f" : "\e[2J", stream);
	x = 0;
	y = 0;
	adrift = false;
	shifted &= !clear;
}

static void add_home(void)
{
	go_home(pick(2));
}

static void add_control(void)
{
	char code = pick_from("\n\n\r\t");

	if (code == '\t') {
		print(code);
		return;
	}

	fputc(code, stream);
	x = 0;
	y = (y + (code == '\n')) % rows;
	adrift = false;
}

static void add_goto(void)
{
	int form = pick(4);

	if (form != 0)
		x = pick(8) ? pick(columns) : pick(LINE_CELLS + 5);
	if (form != 1)
		y = pick(rows);

	if (form == 0)
		fprintf(stream, "\e[Ly%d;", y);
	else if (form == 1)
		fprintf(stream, "\e[Lx%d;", x);
	else if (form == 2)
		fprintf(stream, "\e[Lx%dy%d;", x, y);
	else
		fprintf(stream, "\e[Ly%dx%03d;", y, x);
	adrift = false;
}

static void add_step(void)
{
	if (adrift)
		return;

	if (pick(2)) {
		fputs("\e[Lr", stream);
		x += x < columns;
	} else if (x < columns) {
		fputs(pick(2) ? "\e[Ll" : "\b", stream);
		x -= x > 0;
	}
}

static void add_kill(void)
{
	fputs("\e[Lk", stream);
	adrift = false;
}

static void add_mode(void)
{
	fprintf(stream, "\e[L%c", pick_from("DDDdCcBb+-fF"));
}

static void add_shift(void)
{
	char way = pick_from("LR");

	for (int n = pick(8) ? pick(3) : pick(2 * LINE_CELLS); n >= 0; n--)
		fprintf(stream, "\e[L%c", way);
	shifted = true;
}

/* One-line mode, with the cursor in row 0, and hidden text that cannot come into view */
static void add_lines(void)
{
	bool clear = shifted || pick(2);

	if (rows == 1)
		return;

	go_home(clear);
	fputs("\e[Ln", stream);
	add_text();
	if (clear)
		add_shift();
	go_home(false);
	fputs("\e[LN", stream);
}

static void define_glyph(int slot, int glyph_rows)
{
	fprintf(stream, "\e[LG%d", slot);
	while (glyph_rows--)
		fprintf(stream, pick(2) ? "%02x" : "%02X", pick(256));
	fputc(';', stream);
}

/* Slot 8 is refused */
static void add_glyph(void)
{
	int slot = pick(9);

	define_glyph(slot, pick(4) ? 8 : pick(10));
	adrift &= slot == 8;
}

static void add_init(void)
{
	fputs("\e[LI", stream);
	adrift = x || y;
}

static void add_bad_escape(void)
{
	if (pick(2)) {
		fprintf(stream, "\e[Lx%s;", pick(2) ? "" : "1yy2");
		return;
	}

	fputs("\e[3", stream);
	for (int n = 2; n < ESCAPE_LEN; n++)
		fputc(pick_from("1m;text\r\f\e"), stream);
}

static void add_something(void)
{
	static const struct {
		void (*add)(void);
		int percent;
	} kinds[] = {
		{ add_text, 36 }, { add_control, 12 }, { add_goto, 12 }, { add_step, 12 },
		{ add_mode, 8 }, { add_home, 5 }, { add_kill, 3 }, { add_glyph, 4 },
		{ add_shift, 3 }, { add_init, 1 }, { add_bad_escape, 2 }, { add_lines, 2 },
	};
	int i = 0;

	for (int n = pick(100); n >= kinds[i].percent; i++)
		n -= kinds[i].percent;
	kinds[i].add();
}

static char *slurp(const char *path)
{
	static char text[4096];
	int fd = open(path, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, text, sizeof(text) - 1);

	if (len <= 0)
		err(1, "%s", path);
	close(fd);
	text[len] = '\0';
	for (char *end = text; (end = strchr(end, '\n'));)
		*end = '|';

	return text;
}

static int value(const char *state, const char *key)
{
	const char *found = strstr(state, key);

	if (!found)
		errx(1, "the simulator's state has no %s", key);

	return atoi(found + strlen(key));
}

static void print_glass(void)
{
	const char *state;
	int cursor, blink, row;

	printf(" => %s", slurp(SIM "pictures"));

	state = slurp(SIM "state");
	printf(" lit %d backlight %d", value(state, "|lit="), value(state, "|backlight="));
	cursor = value(state, "|cursor=");
	blink = value(state, "|blink=");
	row = value(state, "|cursor_row=");
	if (row >= 0 && (cursor || blink))
		printf(" cursor %d blink %d at %d,%d", cursor, blink,
		       value(state, "|cursor_column="), row);
	putchar('\n');
}

int main(int argc, char **argv)
{
	size_t len = 0, sent = 0;
	char *bytes;
	int fd;

	if (argc != 6)
		errx(2, "usage: lcd-stream COLUMNS ROWS raw|utf-8 SEED WRITES");
	columns = atoi(argv[1]);
	rows = atoi(argv[2]);
	raw = !strcmp(argv[3], "raw");
	srandom(atoi(argv[4]));

	fd = open("/dev/lcd", O_WRONLY);
	stream = open_memstream(&bytes, &len);
	if (fd < 0 || !stream)
		err(1, "/dev/lcd");

	fputs("\e[LI\f", stream);
	for (int slot = 0; slot < 8; slot++)
		define_glyph(slot, 8);

	/* A write() ends anywhere, within an escape too */
	for (int writes = atoi(argv[5]); writes; writes--) {
		size_t count = 1 + pick(40);

		while (fflush(stream) == 0 && len < sent + count)
			add_something();
		if (writes == 1)
			count = len - sent;
		if (write(fd, bytes + sent, count) != (ssize_t)count)
			err(1, "/dev/lcd");

		for (; count; count--, sent++)
			printf(bytes[sent] >= ' ' ? "%c" : "<%02hhx>", bytes[sent]);
		usleep(SETTLE_US);
		print_glass();
	}

	return 0;
}
