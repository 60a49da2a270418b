// SPDX-License-Identifier: GPL-2.0
/*
 * usage: scribble lcd|sysfs
 *
 * Write until killed: text to standard output, which should be /dev/lcd, or long
 * rows and the other attributes that wait for the panel. The panel may come and go
 * meanwhile. Fails on any error that this does not explain.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/guest.h"

static void write_lcd(unsigned int n)
{
	if (dprintf(1, "%sline %u \u00e9\u0416\n", n % 4 ? "" : "\f", n) < 0)
		err(1, "/dev/lcd");
}

static void store(const char *path, const char *value)
{
	errno = guest_store(path, value, strlen(value));
	if (errno && errno != ENOENT && errno != ENODEV)
		err(1, "%s", path);
}

static void write_sysfs(unsigned int n)
{
	char text[64];

	snprintf(text, sizeof(text), "%u is a row too long to fit on the glass", n);
	store(n % 2 ? GUEST_DEV "row1" : GUEST_DEV "text", text);
	store(GUEST_DEV "scroll_step_ms", "1");
	store(n % 8 ? GUEST_DEV "sync" : GUEST_DEV "reset", "1");
}

int main(int argc, char **argv)
{
	if (argc != 2 || (strcmp(argv[1], "lcd") && strcmp(argv[1], "sysfs")))
		errx(2, "usage: scribble lcd|sysfs");

	for (unsigned int n = 0; ; n++) {
		(strcmp(argv[1], "lcd") ? write_sysfs : write_lcd)(n);
		guest_sleep(1 + guest_roll(100 * GUEST_US << guest_roll(8)));
	}
}
