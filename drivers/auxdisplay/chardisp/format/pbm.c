// SPDX-License-Identifier: GPL-2.0
/* Pictures in Netpbm's PBM formats, a byte at a time, so that any size will do */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "pbm.h"

#define PBM_MAX_SIDE	1000000

/* Whatever copies a file in blocks uses a multiple of this, and so does sysfs */
#define BLOCK		512

enum { PBM_UNUSED, PBM_MAGIC, PBM_KIND, PBM_WIDTH, PBM_HEIGHT, PBM_DOTS, PBM_END };

static const char other_kind[] = "not a black and white PBM picture (P1 or P4)";

/* Where the magic number is, if @buf starts like a picture file; else NULL */
static const u8 *pbm_find_magic(const u8 *buf, const u8 *end)
{
	/* PNG, GIF and UTF-16 can be small enough to pass for a raster */
	static const u8 foreign[][5] = { "\x89PNG", "GIF8", "\xff\xfeP\0" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(foreign); i++)
		if (end - buf >= 4 && !memcmp(buf, foreign[i], 4))
			return buf;

	if (end - buf >= 3 && !memcmp(buf, "\xef\xbb\xbf", 3))
		buf += 3;
	while (buf < end && isspace(*buf))
		buf++;

	if (end - buf < 2 || buf[0] != 'P' || buf[1] < '1' || buf[1] > '7')
		return NULL;

	return end - buf == 2 || isspace(buf[2]) || buf[2] == '#' ? buf : NULL;
}

/* Add the top @count of @bits, as far as the row goes */
static void pbm_dots(struct chardisp_pbm *pbm, u8 bits, unsigned int count)
{
	for (; count-- && pbm->x < pbm->width; pbm->x++, bits <<= 1)
		if (pbm->x < CHARDISP_BITMAP_WIDTH && pbm->y < CHARDISP_BITMAP_HEIGHT)
			pbm->raster[pbm->y * CHARDISP_BITMAP_PITCH + pbm->x / 8] |=
				(bits & 0x80) >> pbm->x % 8;

	if (pbm->x < pbm->width)
		return;

	pbm->x = 0;
	if (++pbm->y == pbm->height)
		pbm->step = PBM_END;
}

static void pbm_side(struct chardisp_pbm *pbm, unsigned int *side, u8 byte, bool within)
{
	if (isdigit(byte) && *side < PBM_MAX_SIDE)
		*side = *side * 10 + byte - '0';
	else if (!isspace(byte) || (within && !*side))
		pbm->why = "the header has no proper width and height";
	else if (within)
		pbm->step++;
}

static void pbm_byte(struct chardisp_pbm *pbm, u8 byte)
{
	u8 last = pbm->last;

	if (pbm->step == PBM_DOTS && !pbm->plain) {
		/* The header may end in CRLF */
		if (last != '\r' || byte != '\n')
			pbm_dots(pbm, byte, 8);
		pbm->last = 0;
		return;
	}

	pbm->comment = byte == '#' || (pbm->comment && byte != '\n' && byte != '\r');
	if (pbm->comment)
		return;
	pbm->last = byte;

	switch (pbm->step) {
	case PBM_MAGIC:
	case PBM_END:
		/* A file may hold one picture after another */
		if (byte == 'P')
			*pbm = (struct chardisp_pbm){
				.step = PBM_KIND,
				.piecemeal = pbm->piecemeal,
			};
		else if (!isspace(byte))
			pbm->why = pbm->height ? "more dots than the header says" : other_kind;
		break;
	case PBM_KIND:
		pbm->plain = byte == '1';
		pbm->last = 0;
		if (byte == '1' || byte == '4')
			pbm->step++;
		else
			pbm->why = other_kind;
		break;
	case PBM_WIDTH:
		pbm_side(pbm, &pbm->width, byte, isdigit(last));
		break;
	case PBM_HEIGHT:
		pbm_side(pbm, &pbm->height, byte, isdigit(last));
		break;
	default:
		if (byte == '0' || byte == '1')
			pbm_dots(pbm, (byte - '0') << 7, 1);
		else if (!isspace(byte))
			pbm->why = "a dot is neither 0 nor 1";
	}
}

/**
 * chardisp_pbm_feed - parse a file, or its next piece
 * @pbm: What came before. Gets the picture, or the reason why it is broken.
 * @buf: The piece.
 * @len: Its length, at least 1.
 * @first: It is at the start of its file.
 *
 * Return: what the pieces so far amount to.
 */
enum chardisp_pbm_result chardisp_pbm_feed(struct chardisp_pbm *pbm, const u8 *buf, size_t len,
					   bool first)
{
	const u8 *end = buf + len, *magic = NULL;

	first |= pbm->empty;
	pbm->empty = first && (buf[0] == '\n' || buf[0] == '\r') && len <= 2;

	if (first || pbm->why || pbm->step == PBM_END)
		magic = pbm_find_magic(buf, end);
	if (magic) {
		*pbm = (struct chardisp_pbm){ .step = PBM_MAGIC };
		buf = magic;
	}
	if (pbm->step == PBM_UNUSED)
		return CHARDISP_PBM_NONE;

	while (buf < end && !pbm->why)
		pbm_byte(pbm, *buf++);

	/* A bare raster may happen to start like a file, but hardly with a whole header */
	if (first && len == CHARDISP_BITMAP_SIZE && pbm->step < PBM_DOTS) {
		memset(pbm, 0, sizeof(*pbm));
		return CHARDISP_PBM_NONE;
	}

	/*
	 * Nothing marks the end of the file. But who sends header and dots together
	 * is copying one, and then only its last piece is not of whole blocks.
	 */
	if (magic)
		pbm->piecemeal = !pbm->x && !pbm->y;
	if (!pbm->why && pbm->step != PBM_END && !pbm->piecemeal && len % BLOCK)
		pbm->why = "fewer dots than the header says";

	if (pbm->why)
		return CHARDISP_PBM_BROKEN;

	return pbm->step == PBM_END ? CHARDISP_PBM_WHOLE : CHARDISP_PBM_UNFINISHED;
}
