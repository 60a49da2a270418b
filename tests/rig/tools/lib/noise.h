/* SPDX-License-Identifier: GPL-2.0 */
/* Random input for chardisp0, much of it close to valid */

#ifndef NOISE_H
#define NOISE_H

#include <stddef.h>

struct noise {
	size_t len;
	char bytes[6000];
};

/* The paths of all attributes that can be written */
size_t noise_attributes(char ***paths);

void noise_for_lcd(struct noise *noise);
void noise_for_attribute(struct noise *noise, const char *path);

#endif
