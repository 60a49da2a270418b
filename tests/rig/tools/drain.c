// SPDX-License-Identifier: GPL-2.0
/* usage: drain - call tcdrain() on standard output */

#include <err.h>
#include <termios.h>

int main(void)
{
	if (tcdrain(1))
		err(1, "tcdrain");

	return 0;
}
