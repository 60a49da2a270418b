// SPDX-License-Identifier: GPL-2.0
/*
 * usage: compare SEED WRITES CODE
 *
 * Send a seeded stream to /dev/ttyLCD0 and to libvterm, and compare the simulated
 * glass and its cursor with libvterm's screen after every write. CODE is the ROM's
 * for ä, in hex.
 *
 * We differ from libvterm on purpose. The test expects the first of these, and
 * the stream avoids the rest:
 *
 * - A newline on the last row scrolls only when more comes.
 * - Erasing, inserting or deleting just after a row was filled keeps its last
 *   character, which the output of grep --color would otherwise lose.
 * - Then, too, any move but a tab cancels the wrap, and ESC 7 saves it.
 * - A form feed clears, and is no newline.
 * - As on a VT100, moving up or down by a count stops at the region's edge, and a
 *   region whose top is below its bottom is ignored.
 * - A reset hides the cursor. ESC 8 restores the position alone.
 * - ':' in a number is a digit worth ten, and no number is above 255.
 * - A string that has no end ends with its line. The Linux console's ESC ] R and
 *   ESC ] P need none, and screen's title, ESC k, is swallowed.
 * - Wide characters take one cell, and bytes that are not UTF-8 are ROM codes.
 * - The line-drawing set has the Linux console's arrows and blocks.
 * - There are no tab stops, insert mode, origin mode or second screen.
 */

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#include <vterm.h>

#include "../../rig/tools/lib/guest.h"

#define TEXT_BYTES	1024

static VTerm *vterm;
static int cols, rows, top, bottom;
static bool wraps, row_full;
static const char *a_umlaut;

/* libvterm's screen before a newline that the panel has yet to scroll for, or "" */
static char held[TEXT_BYTES];

static char stream[4096];
static size_t stream_len;

static VTermPos cursor(void)
{
	VTermPos pos;

	vterm_state_get_cursorpos(vterm_obtain_state(vterm), &pos);

	return pos;
}

/* As the simulator spells it: by ROM code, and the arrow has that of ASCII's tilde */
static char *reference(char *text)
{
	char *out = text;
	VTermScreenCell cell;
	VTermPos pos;

	for (pos.row = 0; pos.row < rows; pos.row++) {
		for (pos.col = 0; pos.col < cols; pos.col++) {
			vterm_screen_get_cell(vterm_obtain_screen(vterm), pos, &cell);
			if (cell.chars[0] == L'ä')
				out += sprintf(out, "\\x%s", a_umlaut);
			else if (cell.chars[0] == L'→')
				*out++ = '~';
			else
				*out++ = cell.chars[0] ?: ' ';
		}
		out = stpcpy(out, "\n");
	}

	return text;
}

static void emit(const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(stream + stream_len, sizeof(stream) - stream_len, format, args);
	va_end(args);

	vterm_input_write(vterm, stream + stream_len, len);
	stream_len += len;
}

/* A count or a position, which may be left out, 0 or too large */
static const char *number(int most)
{
	static char text[2][16];
	static int n;

	n = !n;
	sprintf(text[n], "%u", guest_roll(most + 2));

	return guest_roll(5) ? text[n] : "";
}

static void text(void)
{
	static const char * const others[] = { " ", "ä", "→" };
	int n = 1 + guest_roll(guest_roll(3) ? 6 : 2 * cols);

	while (n--) {
		row_full = cursor().col == cols - 1 && !(row_full && wraps);
		if (guest_roll(8))
			emit("%c", 'a' + guest_roll(26));
		else
			emit("%s", others[guest_roll(GUEST_COUNT(others))]);
	}
	held[0] = '\0';
}

static void newline(void)
{
	static const char * const ways[] = { "\r\n", "\r\n", "\eE", "\n", "\v", "\eD" };

	held[0] = '\0';
	if (cursor().row == bottom)
		reference(held);
	emit("%s", row_full ? "\r\n" : ways[guest_roll(GUEST_COUNT(ways))]);
	row_full = false;
}

static void swallowed(void)
{
	static const char * const sequences[] = {
		"\e[m", "\e[1;32m", "\e[38;5;208m", "\e[38:2:1:2:3m", "\e[?1h", "\e[?1l", "\e=",
		"\e>", "\e(B", "\e]0;title\a", "\e]2;title\e\\", "\e[?2004h", "\e[2 q", "\e[3J",
		"\eP+q544e\e\\", "\a", "\017", "\177", "\e[12\030",
	};

	if (guest_roll(8))
		emit("%s", sequences[guest_roll(GUEST_COUNT(sequences))]);
	else
		emit("%c", 0);
}

static void address(void)
{
	emit("\e[%s;%s%c", number(rows), number(cols), guest_roll(4) ? 'H' : 'f');
	held[0] = '\0';
	row_full = false;
}

static void along_row(void)
{
	static const char * const ways[] = {
		"\r", "\b", "\t", "\e7", "\e[%sC", "\e[%sD", "\e[%sG",
	};

	emit(ways[guest_roll(GUEST_COUNT(ways))], number(cols));
}

static void across_rows(void)
{
	static const char * const ways[] = {
		"\e[%sd", "\e8", "\eM", "\e[%sA", "\e[%sB", "\e[%sE", "\e[%sF",
	};
	bool region = top || bottom < rows - 1;

	emit(ways[guest_roll(region ? 3 : GUEST_COUNT(ways))], number(rows));
	held[0] = '\0';
}

static void edit(void)
{
	int kind = guest_roll(3);
	bool inside = cursor().row >= top && cursor().row <= bottom;

	if (kind == 0 || !inside)
		emit("\e[%.0u%c", guest_roll(3), guest_roll(4) ? 'K' : 'J');
	else if (kind == 1)
		emit("\e[%s%c", number(cols), "X@P"[guest_roll(3)]);
	else
		emit("\e[%s%c", number(rows - 1), "LMST"[guest_roll(4)]);
	held[0] = '\0';
}

static void set_up(void)
{
	wraps = guest_roll(4);
	top = guest_roll(2) ? 0 : guest_roll(rows);
	bottom = guest_roll(2) ? rows - 1 : top + (int)guest_roll(rows - top);
	emit("\e[?7%c\e[%d;%dr", wraps ? 'h' : 'l', top + 1, bottom + 1);
	held[0] = '\0';
	row_full = false;
}

/* The first few are those that may follow a full row */
#define AFTER_FULL_ROW	9
static void (* const moves[])(void) = {
	text, text, text, text, newline, newline, swallowed, address, set_up,
	text, text, newline, along_row, along_row, along_row, across_rows, across_rows, edit, edit,
};

static void send_stream(int fd)
{
	size_t cut = guest_roll(stream_len);

	if (write(fd, stream, cut) < 0)
		err(2, "write");
	guest_sleep(GUEST_US);
	if (write(fd, stream + cut, stream_len - cut) < 0 || tcdrain(fd))
		err(2, "write");
}

static void compare(int count)
{
	char glass[TEXT_BYTES], screen[TEXT_BYTES];
	const char *wanted = held[0] ? held : reference(screen);
	long long x = guest_value("cursor_column"), y = guest_value("cursor_row");
	size_t i;

	guest_read(GUEST_SIM "text", glass, sizeof(glass));
	if (!strcmp(glass, wanted) && x == cursor().col && y == cursor().row)
		return;

	printf("write %d, region %d-%d: ", count, top, bottom);
	for (i = 0; i < stream_len; i++)
		printf(stream[i] >= ' ' && stream[i] <= '~' ? "%c" : "\\%03hho", stream[i]);
	printf("\nlibvterm, at %d,%d:\n%s", cursor().col, cursor().row, wanted);
	printf("the glass, at %lld,%lld:\n%s", x, y, glass);
	exit(1);
}

static int open_terminal(void)
{
	int fd = guest_open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY);
	struct termios modes;
	struct winsize size;

	if (ioctl(fd, TIOCGWINSZ, &size) || tcgetattr(fd, &modes))
		err(2, "/dev/ttyLCD0");
	cols = size.ws_col;
	rows = size.ws_row;

	modes.c_oflag &= ~ONLCR;
	if (tcsetattr(fd, TCSANOW, &modes))
		err(2, "tcsetattr");

	return fd;
}

int main(int argc, char **argv)
{
	int fd, count, n;

	if (argc != 4)
		errx(2, "usage: compare SEED WRITES CODE");
	guest_seed(atoi(argv[1]));
	a_umlaut = argv[3];
	fd = open_terminal();

	vterm = vterm_new(rows, cols);
	vterm_set_utf8(vterm, true);
	vterm_screen_reset(vterm_obtain_screen(vterm), true);
	emit("\ec\e[?25h\e7");
	set_up();

	for (count = 0; count < atoi(argv[2]); count++) {
		for (n = 1 + guest_roll(8); n; n--)
			moves[guest_roll(row_full ? AFTER_FULL_ROW : GUEST_COUNT(moves))]();
		send_stream(fd);
		compare(count);
		stream_len = 0;
	}

	return 0;
}
