// SPDX-License-Identifier: GPL-2.0
/*
 * usage: await SECONDS [COMMAND]
 *
 * Read the panel's status, give the simulator the command, and wait in poll().
 * Prints the status once woken, or "timeout".
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/guest.h"

int main(int argc, char **argv)
{
	struct pollfd status = { .events = POLLPRI };
	char text[32];

	if (argc < 2)
		errx(2, "usage: await SECONDS [COMMAND]");

	status.fd = guest_open(GUEST_DEV "status", O_RDONLY);
	if (read(status.fd, text, sizeof(text)) < 0)
		err(2, "status");
	if (argv[2])
		guest_print(GUEST_SIM "control", "%s", argv[2]);

	if (poll(&status, 1, 1000 * atoi(argv[1])) > 0)
		fputs(guest_read(GUEST_DEV "status", text, sizeof(text)), stdout);
	else
		puts("timeout");

	return 0;
}
