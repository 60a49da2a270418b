// SPDX-License-Identifier: GPL-2.0
/* chardisp0 and the simulated panel 0, for tools in the test kernel */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "guest.h"

static unsigned long long random_state;

int guest_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(2, "%s", path);

	return fd;
}

char *guest_read(const char *path, char *buf, size_t size)
{
	int fd = guest_open(path, O_RDONLY);
	size_t len = 0;
	ssize_t got;

	while ((got = read(fd, buf + len, size - 1 - len)) > 0)
		len += got;
	if (got < 0)
		err(2, "%s", path);
	close(fd);
	buf[len] = '\0';

	return buf;
}

long long guest_number(const char *path)
{
	char buf[32];

	return atoll(guest_read(path, buf, sizeof(buf)));
}

/* The number after the word @key in @text, as in "key=1" or "key : 1" */
long long guest_field(const char *text, const char *key)
{
	size_t len = strlen(key);
	const char *at;

	for (at = text; (at = strstr(at, key)); at += len)
		if ((at == text || strchr("\n .", at[-1])) && strchr("=: ", at[len]))
			return atoll(at + len + strspn(at + len, "=: \t"));

	errx(2, "there is no %s", key);
}

/* One write(); returns 0 or the errno */
int guest_store(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY), ret;

	if (fd < 0)
		return errno;

	ret = write(fd, data, len) < 0 ? errno : 0;
	close(fd);

	return ret;
}

void guest_print(const char *path, const char *format, ...)
{
	char text[4096];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	errno = guest_store(path, text, strlen(text));
	if (errno)
		err(2, "writing \"%s\" to %s", text, path);
}

/* One of the simulator's states or statistics */
long long guest_value(const char *key)
{
	char path[128];

	snprintf(path, sizeof(path), GUEST_SIM "value/%s", key);

	return guest_number(path);
}

/* The simulator's clock, which is exact and costs no time to read */
long long guest_now(void)
{
	static int fd = -1;
	char buf[32] = "";

	if (fd < 0)
		fd = guest_open(GUEST_SIM "value/now_ns", O_RDONLY);
	if (pread(fd, buf, sizeof(buf) - 1, 0) <= 0)
		err(2, "now_ns");

	return atoll(buf);
}

void guest_sleep(long long ns)
{
	struct timespec time = { ns / GUEST_S, ns % GUEST_S };

	if (ns > 0)
		nanosleep(&time, NULL);
}

void guest_seed(unsigned long long seed)
{
	random_state = seed * 0x9e3779b97f4a7c15ULL;
}

unsigned int guest_roll(unsigned int sides)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;

	return (random_state >> 33) % sides;
}
