// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a simulated panel's glass in the terminal. It reads only the simulator,
 * and takes the meaning of the codes from the tables in tests/integration/fonts. A glyph with
 * the dots of one of the driver's designs is drawn as that character; --text,
 * which the tests use, knows nothing of the driver.
 */

#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define SIM_ROOT	"/sys/kernel/debug/chardisp-sim"
#define MAX_CELLS	160
#define SLOTS		8
#define GLYPH_COLS	5
#define GLYPH_ROWS	11
#define DOT_COLS	100
#define DOT_ROWS	16

#define WS0010		1	/* the simulator's families */
#define US2066		4

#define NAMELESS	0xfffd	/* a ROM cell whose shape has no code point */
#define FIRST_GLYPH	0xe000
#define DEGREE		0x00b0
#define SUBSCRIPT_ZERO	0x2080
#define FIRST_KANA	0xff66
#define LAST_KANA	0xff9d
#define KANA_RING	0xff9f

static const char usage[] =
	"usage: panel [--text] [--rom a00|a02|cyrillic|st7032-0d] [PANEL]\n"
	"Draw the glass of simulated panel PANEL (0-3, default 0).\n"
	"  --text  only the rows, with U+E000-E007 for the glyph slots\n"
	"  --rom   the ROM of an LCD (default: st7032-0d on an ST7032 or ST7036, else a00)\n";

struct glyph {
	unsigned char dots[GLYPH_ROWS];
	int rows;	/* 0 if no cell shows it */
	char hex[2 * GLYPH_ROWS + 1];
	wint_t mark;	/* what stands for it in the drawing */
};

struct glass {
	int rows, columns;
	wchar_t cells[MAX_CELLS];
	struct glyph glyphs[SLOTS];
};

static const char *panel = "0";

static FILE *open_file(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	return file;
}

static FILE *open_sim(const char *folder, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), SIM_ROOT "/panel%s/%s%s", panel, folder, name);
	return open_file(path);
}

static int state(const char *key)
{
	FILE *file = open_sim("value/", key);
	int value;

	if (fscanf(file, "%d", &value) != 1)
		errx(1, "cannot read the simulator's %s", key);
	fclose(file);
	return value;
}

static const char *rom_file(const char *name)
{
	if (!strcmp(name, "a00"))
		return "hd44780-a00";
	if (!strcmp(name, "a02"))
		return "hd44780-a02";
	if (!strcmp(name, "cyrillic"))
		return "hd44780-cyrillic";
	if (!strcmp(name, "st7032-0d"))
		return name;
	errx(2, "no such ROM: %s", name);
}

static const char *current_rom(const char *lcd_rom)
{
	static const char * const tables[] = {
		"ws0010-ft00", "ws0010-ft01", "ws0010-ft10", "ws0010-ft11",
	};
	static const char * const us2066[] = { "us2066-a", "us2066-b", "us2066-c" };

	if (state("family") == WS0010)
		return tables[state("font_table") & 3];
	if (state("family") == US2066)
		return us2066[state("font_table") % 3];
	return lcd_rom ?: rom_file(state("follower") ? "st7032-0d" : "a00");
}

static void read_rom(const char *name, wchar_t *rom)
{
	const char *top = getenv("TOP");
	char line[PATH_MAX];
	unsigned int ch;
	unsigned char code;
	FILE *file;

	if (!top)
		errx(1, "TOP must name the checkout");
	snprintf(line, sizeof(line), "%s/tests/integration/fonts/%s.tsv", top, name);
	file = open_file(line);

	wmemset(rom, NAMELESS, UCHAR_MAX + 1);
	while (fgets(line, sizeof(line), file)) {
		int fields = sscanf(line, "0x%hhx U+%x", &code, &ch);

		if (fields == 2)
			rom[code] = ch;
		else if (fields == 1 && strstr(line, "\ty\n"))
			rom[code] = ' ';
	}
	fclose(file);
}

static void read_glass(struct glass *glass, const wchar_t *rom)
{
	FILE *codes = open_sim("", "codes"), *pictures = open_sim("", "pictures");
	bool tall = state("tall_font") && !state("two_lines") && !state("double_height");

	for (int i = 0; i < glass->rows * glass->columns; i++) {
		char hex[3], picture[2 * GLYPH_ROWS + 1];
		int code, slot;

		if (fscanf(codes, "%2s", hex) != 1 || fscanf(pictures, "%22s", picture) != 1)
			errx(1, "cannot read the glass");

		code = strcmp(hex, "--") ? strtol(hex, NULL, 16) : ' ';
		if (strlen(picture) == 2) {
			glass->cells[i] = strcmp(hex, "!!") ? rom[code] : NAMELESS;
			continue;
		}

		slot = tall ? code / 2 % 4 : code % SLOTS;
		glass->cells[i] = FIRST_GLYPH + slot;
		glass->glyphs[slot].rows = strlen(picture) / 2;
		memcpy(glass->glyphs[slot].hex, picture, sizeof(picture));
		for (int row = 0; row < glass->glyphs[slot].rows; row++)
			if (sscanf(picture + 2 * row, "%2hhx", &glass->glyphs[slot].dots[row]) != 1)
				errx(1, "cannot read glyph %d", slot);
	}
	fclose(codes);
	fclose(pictures);
}

static void print_text(const struct glass *glass)
{
	for (int i = 0; i < glass->rows * glass->columns; i++)
		printf("%lc%s", (wint_t)glass->cells[i], (i + 1) % glass->columns ? "" : "\n");
}

static void print_edge(const char *left, int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

static void print_dots(bool upper, bool lower)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[upper + 2 * lower], stdout);
}

static void mark_glyphs(struct glyph *glyphs)
{
	char path[PATH_MAX], hex[2 * GLYPH_ROWS + 1];
	unsigned int ch;
	FILE *file;

	snprintf(path, sizeof(path), "%s/fonts/designs.txt", getenv("MODULES") ?: ".");
	file = open_file(path);
	while (fscanf(file, "%22s %x", hex, &ch) == 2)
		for (int slot = 0; slot < SLOTS; slot++)
			if (!glyphs[slot].mark && !strcmp(hex, glyphs[slot].hex))
				glyphs[slot].mark = ch;
	fclose(file);

	/* No ROM has the subscript digits, so they can stand for the others */
	for (int slot = 0; slot < SLOTS; slot++)
		if (!glyphs[slot].mark)
			glyphs[slot].mark = SUBSCRIPT_ZERO + slot;
}

static wint_t shown_as(const struct glass *glass, const wchar_t *row, int column)
{
	wchar_t ch = row[column], before = column ? row[column - 1] : ' ';

	if (ch >= FIRST_GLYPH && ch < FIRST_GLYPH + SLOTS)
		return glass->glyphs[ch - FIRST_GLYPH].mark;
	/* One ring serves as both: it is a voicing mark only after a kana */
	if (ch == KANA_RING && (before < FIRST_KANA || before > LAST_KANA))
		return DEGREE;
	return ch;
}

static void print_cells(const struct glass *glass)
{
	int widths[MAX_CELLS] = { }, widest = 0;

	/* A terminal gives a kanji two columns */
	for (int i = 0; i < glass->rows * glass->columns; i++) {
		int *width = &widths[i / glass->columns];

		*width += wcwidth(glass->cells[i]) == 2 ? 2 : 1;
		if (*width > widest)
			widest = *width;
	}

	print_edge("┌", widest, "┐");
	for (int row = 0; row < glass->rows; row++) {
		fputs("│", stdout);
		for (int column = 0; column < glass->columns; column++)
			printf("%lc", shown_as(glass, glass->cells + row * glass->columns, column));
		printf("%*s│\n", widest - widths[row], "");
	}
	print_edge("└", widest, "┘");
}

static void print_glyphs(const struct glyph *glyphs)
{
	int height = 0;

	for (int slot = 0; slot < SLOTS; slot++)
		if (glyphs[slot].rows > height)
			height = glyphs[slot].rows;

	for (int row = 0; row < height; row += 2) {
		for (int slot = 0; slot < SLOTS; slot++) {
			const unsigned char *dots = glyphs[slot].dots;

			if (!glyphs[slot].rows)
				continue;
			printf(" %lc ", row ? L' ' : glyphs[slot].mark);
			for (int bit = 1 << (GLYPH_COLS - 1); bit; bit >>= 1)
				print_dots(dots[row] & bit,
					   row + 1 < height && dots[row + 1] & bit);
			putchar(' ');
		}
		putchar('\n');
	}
}

static void print_graphic(void)
{
	char upper[DOT_COLS], lower[DOT_COLS];
	FILE *file = open_sim("", "dots");

	print_edge("┌", DOT_COLS, "┐");
	for (int row = 0; row < DOT_ROWS; row += 2) {
		if (fscanf(file, " %100c %100c", upper, lower) != 2)
			errx(1, "cannot read the dots");
		fputs("│", stdout);
		for (int column = 0; column < DOT_COLS; column++)
			print_dots(upper[column] == '#', lower[column] == '#');
		puts("│");
	}
	print_edge("└", DOT_COLS, "┘");
	fclose(file);
}

static void print_notes(void)
{
	static const char * const cursors[] = {
		NULL, "cursor", "blinking block", "cursor and blinking block",
	};
	const char *cursor = cursors[state("cursor") + 2 * state("blink")] ?: "cursor";

	if (!state("lit"))
		puts(" dark");
	if (state("cursors"))
		printf(" %s at row %d, column %d\n", cursor, state("cursor_row"),
		       state("cursor_column"));
	if (state("cursors") > 1)
		puts(" and another in the top half");
	if (state("lit") && state("double_height") && !state("two_lines"))
		puts(" double height: the rows are the halves of one line");
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "text", no_argument, NULL, 't' },
		{ "rom", required_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	wchar_t rom[UCHAR_MAX + 1];
	const char *lcd_rom = NULL;
	struct glass glass = { };
	bool text = false;
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		if (option == 't') {
			text = true;
		} else if (option == 'r') {
			lcd_rom = rom_file(optarg);
		} else {
			fputs(usage, option == 'h' ? stdout : stderr);
			return option == 'h' ? 0 : 2;
		}
	}
	if (optind < argc)
		panel = argv[optind++];
	if (optind < argc) {
		fputs(usage, stderr);
		return 2;
	}
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "the locale C.UTF-8 is missing");

	glass.rows = state("rows");
	glass.columns = state("columns");
	if (!glass.rows || glass.rows * glass.columns > MAX_CELLS)
		errx(1, "panel %s is not fitted", panel);

	read_rom(current_rom(lcd_rom), rom);
	read_glass(&glass, rom);

	if (text) {
		print_text(&glass);
		return 0;
	}

	if (state("graphic")) {
		print_graphic();
	} else {
		mark_glyphs(glass.glyphs);
		print_cells(&glass);
		print_glyphs(glass.glyphs);
	}
	print_notes();
	return 0;
}
