// SPDX-License-Identifier: GPL-2.0
/*
 * usage: raster <PICTURE
 *
 * Turn a plain PBM picture (P1), which can be read and edited as text, into the
 * raster of a binary one (P4), which is what the bitmap attribute takes.
 */

#include <err.h>
#include <stdio.h>

int main(void)
{
	unsigned int width, height, byte = 0;
	char dot;

	if (scanf(" P%c", &dot) != 1 || dot != '1')
		errx(1, "not a plain PBM picture");
	while (scanf(" #%*[^\n]%c", &dot) == 1)
		;
	if (scanf("%u %u", &width, &height) != 2)
		errx(1, "the picture has no size");

	for (unsigned int i = 0; i < width * height; i++) {
		unsigned int x = i % width;

		if (scanf(" %c", &dot) != 1 || (dot != '0' && dot != '1'))
			errx(1, "dot %u is missing", i);

		byte |= (dot == '1') << (7 - x % 8);
		if (x % 8 == 7 || x == width - 1) {
			putchar(byte);
			byte = 0;
		}
	}

	return 0;
}
