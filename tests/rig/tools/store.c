// SPDX-License-Identifier: GPL-2.0
/*
 * usage: store FILE
 *
 * Write standard input to FILE in one write(), and print "ok" or the errno's
 * name. A shell tells neither how it split its output nor which error it got.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	static char data[1 << 16];
	ssize_t written = -1;
	size_t len;
	int fd;

	if (argc != 2) {
		fputs("usage: store FILE\n", stderr);
		return 2;
	}

	len = fread(data, 1, sizeof(data), stdin);
	fd = open(argv[1], O_WRONLY);
	if (fd >= 0)
		written = write(fd, data, len);

	if (written < 0)
		puts(strerrorname_np(errno));
	else
		puts((size_t)written == len ? "ok" : "short");

	return (size_t)written != len;
}
