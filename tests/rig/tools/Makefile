# SPDX-License-Identifier: GPL-2.0
# Each NAME.c here is a command in the test kernel. Run from the output directory.

here := $(dir $(lastword $(MAKEFILE_LIST)))
headers := $(wildcard $(here)*.h $(here)lib/*.h)
shared := $(patsubst $(here)lib/%.c,lib-%.o,$(wildcard $(here)lib/*.c))
CFLAGS := -O2 -g -Wall -Wextra -Werror -D_GNU_SOURCE

all: $(basename $(notdir $(wildcard $(here)*.c)))

$(shared): lib-%.o: $(here)lib/%.c $(headers)
	$(CC) $(CFLAGS) -c -o $@ $<

%: $(here)%.c $(headers) $(shared)
	$(CC) $(CFLAGS) -o $@ $< $(shared)
