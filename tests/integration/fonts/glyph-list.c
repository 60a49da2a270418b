// SPDX-License-Identifier: GPL-2.0
/* List the driver's designs, a line each: the rows and the code point, in hex */

#include <stdio.h>

#include "glyphs.h"

int main(void)
{
	u8 rows[CHARDISP_GLYPH_ROWS];

	for (unsigned int ch = 0; ch <= 0xffff; ch++) {
		if (!chardisp_glyph_draw(ch, rows))
			continue;
		for (int i = 0; i < CHARDISP_GLYPH_ROWS; i++)
			printf("%02x", rows[i]);
		printf(" %04x\n", ch);
	}

	return 0;
}
