// SPDX-License-Identifier: GPL-2.0
/*
 * usage: starve DRIVER-DIRECTORY DEVICE
 *
 * Bind the device again and again, with the first allocation failing, then the
 * second, and so on until none is left. A bind that fails has to leave no panel
 * behind, and one that succeeds a panel that works.
 *
 * Prints how many binds failed.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/guest.h"

/* Returns whether there was an @nth allocation */
static bool bind_starved(const char *device, unsigned int nth, bool *bound)
{
	int countdown = guest_open("/proc/self/fail-nth", O_RDWR);
	int bind = guest_open("bind", O_WRONLY);
	char left[16] = "";

	dprintf(countdown, "%u", nth);
	*bound = write(bind, device, strlen(device)) > 0;
	if (pread(countdown, left, sizeof(left) - 1, 0) <= 0 || write(countdown, "0", 1) < 0)
		err(2, "fail-nth");
	close(countdown);
	close(bind);

	return !atoi(left);
}

static void try_panel(unsigned int nth)
{
	char text[16], glass[128];

	snprintf(text, sizeof(text), "bind %u ", nth);
	guest_print(GUEST_DEV "text", "%s", text);
	if (strncmp(guest_read(GUEST_SIM "text", glass, sizeof(glass)), text, strlen(text)))
		errx(1, "allocation %u: the glass shows %s", nth, glass);
}

int main(int argc, char **argv)
{
	unsigned int failed = 0;
	bool more = true, bound;

	if (argc != 3)
		errx(2, "usage: starve DRIVER-DIRECTORY DEVICE");
	if (chdir(argv[1]))
		err(2, "%s", argv[1]);

	for (unsigned int nth = 1; more; nth++) {
		more = bind_starved(argv[2], nth, &bound);
		if (bound) {
			try_panel(nth);
			guest_print("unbind", "%s", argv[2]);
		} else if (!more) {
			errx(1, "cannot bind even with memory");
		}

		failed += !bound;
		if (!access(GUEST_DEV, F_OK))
			errx(1, "allocation %u: the panel was left behind", nth);
	}
	printf("%u\n", failed);

	return 0;
}
