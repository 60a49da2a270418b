// SPDX-License-Identifier: GPL-2.0
/* Random input for chardisp0, much of it close to valid */

#include <err.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "guest.h"
#include "noise.h"

size_t noise_attributes(char ***paths)
{
	static glob_t files;
	size_t count = 0;
	struct stat info;

	if (glob(GUEST_DEV "*", 0, NULL, &files))
		errx(2, "there is no panel");

	for (size_t i = 0; i < files.gl_pathc; i++)
		if (!lstat(files.gl_pathv[i], &info) && S_ISREG(info.st_mode) &&
		    (info.st_mode & 0200) && strcmp(basename(files.gl_pathv[i]), "uevent"))
			files.gl_pathv[count++] = files.gl_pathv[i];
	*paths = files.gl_pathv;

	return count;
}

static void add_byte(struct noise *noise, char byte)
{
	if (noise->len < sizeof(noise->bytes))
		noise->bytes[noise->len++] = byte;
}

static void add(struct noise *noise, const char *format, ...)
{
	char text[64];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	for (const char *c = text; *c; c++)
		add_byte(noise, *c);
}

/* From 0 to below 1 << @bits, evenly by magnitude */
static unsigned int any_size(unsigned int bits)
{
	return guest_roll(2U << guest_roll(bits));
}

static void add_bytes(struct noise *noise, unsigned int count)
{
	while (count--)
		add_byte(noise, guest_roll(256));
}

static void add_hex(struct noise *noise, unsigned int count)
{
	while (count--)
		add(noise, "%02x", guest_roll(32));
}

static void add_text(struct noise *noise, unsigned int count)
{
	static const char * const oddities[] = {
		"\n", "\r\n", "\t", "\b", "\\", "\033[31m", "\ufeff", "\u0301", "\ue003",
		"\u20ac", "\u2588", "\uff76", "\U0001f600", "\xe2\x82", "\xc3",
	};
	unsigned int ch;

	while (count--) {
		switch (guest_roll(10)) {
		case 0:
			add(noise, "%s", oddities[guest_roll(GUEST_COUNT(oddities))]);
			break;
		case 1:
			/* Latin, Greek and Cyrillic, to keep the glyph slots changing */
			ch = guest_roll(2) ? 0xa0 + guest_roll(0xe0) : 0x390 + guest_roll(0xd0);
			add(noise, "%c%c", 0xc0 | ch >> 6, 0x80 | (ch & 0x3f));
			break;
		default:
			add_byte(noise, 'A' + guest_roll(26));
		}
	}
}

void noise_for_lcd(struct noise *noise)
{
	static const char * const moves[] = { "\f", "\033[2J", "\033[H", "\r", "\n" };
	static const char letters[] = "DDDdCcBb+-*fFnNNNlrLRkI";

	noise->len = 0;
	for (unsigned int parts = 1 + guest_roll(8); parts; parts--) {
		switch (guest_roll(10)) {
		case 0:
			add_bytes(noise, any_size(7));
			break;
		case 1:
			add(noise, "%s", moves[guest_roll(GUEST_COUNT(moves))]);
			break;
		case 2:
		case 3:
			add(noise, "\033[L%c", letters[guest_roll(strlen(letters))]);
			break;
		case 4:
			add(noise, "\033[Lx%uy%u;", any_size(31), any_size(31));
			break;
		case 5:
			add(noise, "\033[Lx%uy%u;", guest_roll(20), guest_roll(4));
			break;
		case 6:
			add(noise, "\033[LG%u", guest_roll(10));
			add_hex(noise, guest_roll(11));
			add(noise, ";%c", guest_roll(8));
			break;
		default:
			add_text(noise, any_size(5));
		}
	}
}

static void add_value(struct noise *noise, const char *name)
{
	static const char * const fonts[] = {
		"0", "1", "2", "3", "English_Russian", "a00", "a02", "st7032-0d",
	};

	if (!strcmp(name, "text") || !strncmp(name, "row", 3))
		add_text(noise, any_size(guest_roll(4) ? 6 : 12));
	else if (!strcmp(name, "icons") || !strncmp(name, "glyph", 5))
		add_hex(noise, guest_roll(2) * (*name == 'i' ? 16 : 8));
	else if (!strcmp(name, "bitmap"))
		add_bytes(noise, any_size(8));
	else if (!strcmp(name, "font_table"))
		add(noise, "%s", fonts[guest_roll(GUEST_COUNT(fonts))]);
	else if (!strcmp(name, "encoding"))
		add(noise, guest_roll(4) ? "utf-8" : "raw");
	else if (!strcmp(name, "mode"))
		add(noise, guest_roll(4) ? "text" : "graphic");
	else
		add(noise, "%u", guest_roll(2) ? 1 : any_size(12));
	add(noise, "\n");
}

void noise_for_attribute(struct noise *noise, const char *path)
{
	unsigned int kind = guest_roll(8);

	noise->len = 0;
	if (kind == 0)
		add_bytes(noise, 1 + any_size(13));
	else if (kind == 1)
		add(noise, "%s%u%u", guest_roll(2) ? "-" : "", any_size(31), any_size(31));
	else
		add_value(noise, basename(path));

	if (kind == 2)
		noise->bytes[guest_roll(noise->len)] = guest_roll(256);
}
