# SPDX-License-Identifier: GPL-2.0
# Each NAME.c here is a command in the test kernel. Run from the output directory.

here := $(dir $(lastword $(MAKEFILE_LIST)))
CFLAGS := -O2 -g -Wall -Wextra -Werror -D_GNU_SOURCE

all: $(basename $(notdir $(wildcard $(here)*.c)))

%: $(here)%.c $(wildcard $(here)*.h $(here)lib/*)
	$(CC) $(CFLAGS) -o $@ $< $(wildcard $(here)lib/*.c)
