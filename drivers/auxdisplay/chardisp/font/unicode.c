// SPDX-License-Identifier: GPL-2.0
/* The little that a character display needs to know of Unicode */

#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/types.h>

#include "../compat.h"
#include "map.h"
#include "unicode.h"

#define UNI_FIRST_SPLIT		0x2000
#define UNI_REPLACEMENT		0xfffd
#define UNI_EMOJI_PLANE		1
#define UNI_PRIVATE_EMOJI	0xe1	/* the high byte of their cells */

struct uni_range {
	u32 first;
	u32 last;
};

/* @letters maps the letters that bear @mark to their bases */
struct uni_accent {
	u16 mark;
	struct uni_map letters;
};

/* In rising order */
static const struct uni_range uni_zero_widths[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x0591, 0x05bd },	/* Hebrew accents and points */
	{ 0x05bf, 0x05bf },
	{ 0x05c1, 0x05c2 },
	{ 0x05c4, 0x05c5 },
	{ 0x05c7, 0x05c7 },
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x064b, 0x065f },	/* Arabic vowels */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* more combining accents */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* marks for symbols, the keycap among them */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotation marks */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

static const struct uni_accent uni_accents[] = {
	/* Grave */
	{ 0x0300, { L"ÀÈÌÒÙàèìòùЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳẀẁ",
		    L"AEIOUaeiouЕИеиÂâĂăÊêÔôƠơƯưYyWw" } },
	/* Acute */
	{ 0x0301, { L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐ",
		    L"AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊ" } },
	{ 0x0301, { L"άέήίΰόύώЃЌѓќẤấẮắẾếỐốỚớỨứẂẃ",
		    L"αεηιϋουωГКгкÂâĂăÊêÔôƠơƯưWw" } },
	/* Circumflex */
	{ 0x0302, { L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ",
		    L"AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ" } },
	/* Tilde */
	{ 0x0303, { L"ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ",
		    L"ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy" } },
	/* Macron */
	{ 0x0304, { L"ĀāĒēĪīŌōŪū",
		    L"AaEeIiOoUu" } },
	/* Breve */
	{ 0x0306, { L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ",
		    L"AaEeGgIiOoUuУИиуẠạ" } },
	/* Dot above */
	{ 0x0307, { L"ĊċĖėĠġİŻż",
		    L"CcEeGgIZz" } },
	/* Diaeresis */
	{ 0x0308, { L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїẄẅ",
		    L"AEIOUaeiouyYΙΥιυЕІеіWw" } },
	/* Hook above */
	{ 0x0309, { L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ",
		    L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy" } },
	/* Ring above */
	{ 0x030a, { L"ÅåŮů",
		    L"AaUu" } },
	/* Double acute */
	{ 0x030b, { L"ŐőŰű",
		    L"OoUu" } },
	/* Caron */
	{ 0x030c, { L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǦǧ",
		    L"CcDdEeLlNnRrSsTtZzAaIiOoUuGg" } },
	/* Horn */
	{ 0x031b, { L"ƠơƯư",
		    L"OoUu" } },
	/* Dot below */
	{ 0x0323, { L"ẠạẸẹỊịỌọỢợỤụỰựỴỵ",
		    L"AaEeIiOoƠơUuƯưYy" } },
	/* Comma below */
	{ 0x0326, { L"ȘșȚț",
		    L"SsTt" } },
	/* Cedilla */
	{ 0x0327, { L"ÇçĢģĶķĻļŅņŖŗŞşŢţ",
		    L"CcGgKkLlNnRrSsTt" } },
	/* Ogonek */
	{ 0x0328, { L"ĄąĘęĮįŲų",
		    L"AaEeIiUu" } },
};

/* The ROMs have a kana's sound mark as a cell of its own */
static const struct uni_accent uni_voiced_kana[] = {
	{ 0xff9e, { L"がぎぐげござじずぜぞだぢづでどばびぶべぼゔ",
		    L"かきくけこさしすせそたちつてとはひふへほう" } },
	{ 0xff9e, { L"ガギグゲゴザジズゼゾダヂヅデドバビブベボ",
		    L"カキクケコサシスセソタチツテトハヒフヘホ" } },
	{ 0xff9e, { L"ヴヷヸヹヺ",
		    L"ウワヰヱヲ" } },
	{ 0xff9f, { L"ぱぴぷぺぽパピプペポ",
		    L"はひふへほハヒフヘホ" } },
};

/* A character, and then its cells */
static const u16 * const uni_compounds[] = {
	/* The sound marks that follow their kana in decomposed text */
	L"\x3099ﾞ", L"\x309aﾟ",
	/* Units */
	L"℃°C", L"℉°F", L"㍱hPa", L"㎎mg", L"㎏kg", L"㎐Hz", L"㎑kHz", L"㎒MHz",
	L"㎜mm", L"㎝cm", L"㎞km", L"㎡m²", L"㎥m³", L"㎾kW", L"㏈dB",
	/* Ligatures */
	L"ﬀff", L"ﬁfi", L"ﬂfl", L"ﬃffi", L"ﬄffl", L"⁈?!", L"⁉!?",
};

/*
 * Emoji that the driver can draw, by the low 16 bits of their code points. A cell
 * holds their namesake in the basic plane, or else a private character.
 */
static const struct uni_map uni_emoji[] = {
	/* Sun, sun with cloud, rain, snow, lightning, fog, wind, moon */
	{ L"\xf31e\xf324\xf325\xf326\xf327\xf328\xf329\xf32b\xf32c\xf4a8\xf319",
	  L"☀⛅⛅⛆⛆❄⚡≡≋≋☾" },
	/* Notes, repeat, bell, house, mail, smile, frown */
	{ L"\xf3b5\xf3b6\xf501\xf504\xf514\xf3e0\xf4e7\xf642\xf641",
	  L"♪♫↻↻⍾⌂✉☺☹" },
	/* Speaker (three), mute, shuffle, lock, battery, signal, thermometer, drop */
	{ L"\xf50a\xf509\xf508\xf507\xf500\xf512\xf50b\xf4f6\xf321\xf4a7",
	  L"\xe100\xe100\xe100\xe101\xe102\xe103\xe104\xe105\xe106\xe107" },
	/* The moon's phases, from new to waning crescent */
	{ L"\xf311\xf312\xf313\xf314\xf315\xf316\xf317\xf318",
	  L"\xe108\xe109\xe10a\xe10b\xe10c\xe10d\xe10e\xe10f" },
};

u32 chardisp_uni_public(u16 cell)
{
	size_t i;

	if (cell >> 8 != UNI_PRIVATE_EMOJI)
		return cell;

	for (i = 0; i < ARRAY_SIZE(uni_emoji); i++) {
		u16 emoji = uni_translate(uni_emoji[i].to, uni_emoji[i].from, cell);

		if (emoji)
			return UNI_EMOJI_PLANE << 16 | emoji;
	}

	return cell;
}

bool chardisp_uni_zero_width(u32 ch)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(uni_zero_widths) && uni_zero_widths[i].first <= ch; i++)
		if (ch <= uni_zero_widths[i].last)
			return true;

	return false;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_zero_width);

u16 chardisp_uni_compose(u16 base, u32 mark)
{
	u16 found = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(uni_accents) && !found; i++) {
		const struct uni_map *letters = &uni_accents[i].letters;

		if (uni_accents[i].mark == mark)
			found = uni_translate(letters->to, letters->from, base);
	}

	return found;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_compose);

static u16 uni_take_mark(const struct uni_accent *accent, size_t count, u16 ch, u16 *mark)
{
	for (; count; count--, accent++) {
		u16 base = uni_look_up(&accent->letters, 1, ch);

		if (base) {
			*mark = accent->mark;
			return base;
		}
	}

	return 0;
}

u16 chardisp_uni_decompose(u16 ch, u16 *mark)
{
	return uni_take_mark(uni_accents, ARRAY_SIZE(uni_accents), ch, mark);
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_decompose);

unsigned int chardisp_uni_split(u32 ch, u16 cells[CHARDISP_SPLIT_MAX])
{
	unsigned int i, count;
	u16 kana;

	cells[0] = ch > U16_MAX ? UNI_REPLACEMENT : ch;
	if (ch >> 16 == UNI_EMOJI_PLANE)
		cells[0] = uni_look_up(uni_emoji, ARRAY_SIZE(uni_emoji), ch) ?: UNI_REPLACEMENT;
	if (ch < UNI_FIRST_SPLIT || ch > U16_MAX)
		return 1;

	for (i = 0; i < ARRAY_SIZE(uni_compounds); i++) {
		if (uni_compounds[i][0] != ch)
			continue;

		for (count = 0; uni_compounds[i][1 + count]; count++)
			cells[count] = uni_compounds[i][1 + count];
		return count;
	}

	kana = uni_take_mark(uni_voiced_kana, ARRAY_SIZE(uni_voiced_kana), ch, &cells[1]);
	if (!kana)
		return 1;

	cells[0] = kana;
	return 2;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_split);
