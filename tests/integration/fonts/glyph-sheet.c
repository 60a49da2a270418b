// SPDX-License-Identifier: GPL-2.0
/*
 * Prints every glyph that the driver can draw as a PGM picture, in the order of
 * their code points, and lists the characters of each line on standard error.
 */

#include <locale.h>
#include <stdio.h>

#include "glyphs.h"

#define PER_LINE	24
#define DOT		7	/* pixels, the gap to the next dot included */
#define CELL_WIDTH	((CHARDISP_GLYPH_COLS + 2) * DOT)
#define CELL_HEIGHT	((CHARDISP_GLYPH_ROWS + 2) * DOT)

enum shade { BACKGROUND = 0, UNLIT = 36, LIT = 255 };

static u8 glyphs[0x10000][CHARDISP_GLYPH_ROWS];
static unsigned int count;

static enum shade pixel(unsigned int x, unsigned int y)
{
	unsigned int glyph = y / CELL_HEIGHT * PER_LINE + x / CELL_WIDTH;
	int col = x % CELL_WIDTH / DOT - 1;
	int row = y % CELL_HEIGHT / DOT - 1;

	if (glyph >= count || x % DOT == 0 || y % DOT == 0 ||
	    col < 0 || col >= CHARDISP_GLYPH_COLS || row < 0 || row >= CHARDISP_GLYPH_ROWS)
		return BACKGROUND;

	return glyphs[glyph][row] >> (CHARDISP_GLYPH_COLS - 1 - col) & 1 ? LIT : UNLIT;
}

int main(void)
{
	unsigned int ch, x, y, height;

	setlocale(LC_CTYPE, "C.UTF-8");
	for (ch = 1; ch <= 0xffff; ch++)
		if (chardisp_glyph_draw(ch, glyphs[count]))
			fprintf(stderr, "%lc%c", ch, ++count % PER_LINE ? ' ' : '\n');
	fprintf(stderr, "\n%u glyphs\n", count);

	height = (count + PER_LINE - 1) / PER_LINE * CELL_HEIGHT;
	printf("P5 %d %u %d\n", PER_LINE * CELL_WIDTH, height, LIT);
	for (y = 0; y < height; y++)
		for (x = 0; x < PER_LINE * CELL_WIDTH; x++)
			putchar(pixel(x, y));

	return fflush(stdout) || ferror(stdout);
}
