/* SPDX-License-Identifier: GPL-2.0 */
/* chardisp0 and the simulated panel 0, for tools in the test kernel */

#ifndef GUEST_H
#define GUEST_H

#include <stdbool.h>
#include <stddef.h>

#define GUEST_DEV	"/sys/class/chardisp/chardisp0/"
#define GUEST_SIM	"/sys/kernel/debug/chardisp-sim/panel0/"

#define GUEST_US	1000LL
#define GUEST_MS	1000000LL
#define GUEST_S		1000000000LL

#define GUEST_COUNT(array)	(sizeof(array) / sizeof(*(array)))

/* Save for guest_store(), these end the program if a file is not as it should be */
int guest_open(const char *path, int flags);
char *guest_read(const char *path, char *buf, size_t size);
long long guest_number(const char *path);
long long guest_field(const char *text, const char *key);
int guest_store(const char *path, const void *data, size_t len);
void guest_print(const char *path, const char *format, ...);

long long guest_value(const char *key);
long long guest_now(void);
void guest_sleep(long long ns);

/* The same numbers from a seed with every C library */
void guest_seed(unsigned long long seed);
unsigned int guest_roll(unsigned int sides);

#endif
