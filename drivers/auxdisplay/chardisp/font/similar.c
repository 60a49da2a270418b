// SPDX-License-Identifier: GPL-2.0
/* The characters that can take another's place */

#include <linux/kernel.h>
#include <linux/types.h>

#include "../compat.h"
#include "map.h"
#include "similar.h"
#include "unicode.h"

#define UNI_FIRST_NON_ASCII	0x0080
#define UNI_SPACE_FIRST		0x2000
#define UNI_SPACE_LAST		0x200a
#define UNI_HIRAGANA_FIRST	0x3041
#define UNI_HIRAGANA_LAST	0x3096
#define UNI_KATAKANA_FIRST	0x30a1
#define UNI_WIDE_ASCII_FIRST	0xff01
#define UNI_WIDE_ASCII_LAST	0xff5e

static const struct uni_map uni_twins[] = {
	/* Spaces */
	{ L"\x00a0\x202f\x205f\x3000",
	  L"    " },
	/* Quotes and primes */
	{ L"‘’‚‛′ʹʻʼ΄‹›“”„‟″ʺ",
	  L"'''''''''<>\"\"\"\"\"\"" },
	/* Dashes */
	{ L"‐‑‒–—―⁃−─━",
	  L"----------" },
	/* Other punctuation and signs */
	{ L"⁄∕∖∗∣│┃∶∼˜ˆˋ\x037e\x0387∙⋅˚‾≪≫〜￠￡￥",
	  L"//\\*|||:~~^`;···°¯«»~¢£¥" },
	/* Letters used as signs */
	{ L"µ\x2126\x212a\x212b∆∑∏ϴϕϒ",
	  L"μΩKÅΔΣΠΘφΥ" },
	/* Cyrillic in the shape of Latin */
	{ L"АВЕЅІЈКМНОРСТХЁЇЀ",
	  L"ABESIJKMHOPCTXËÏÈ" },
	{ L"аеѕіјорсухёїѐћ",
	  L"aesijopcyxëïèħ" },
	/* Greek in the shape of Latin */
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫοό",
	  L"ABEZHIKMNOPTYXÏŸoó" },
	/* One shape in two alphabets */
	{ L"ГПФкĸĐ",
	  L"ΓΠΦκκÐ" },
	/* Arrows and shapes */
	{ L"↲⏎⬅⬆➡⬇⟵⟶➔➜⟳►▸▷⏵◄◂◁⏴▴△⏶▾▽⏷",
	  L"↵↵←↑→↓←→→→↻▶▶▶▶◀◀◀◀▲▲▲▼▼▼" },
	{ L"⏺⚫⬤⚪◯⏹◼◾▪⬛◻☐⬜♦▮",
	  L"●●●○○■■■■■□□□◆█" },
	/* Symbols */
	{ L"❤♬♩✔✅☑✘❌☒✕✖⭐❗❓⏳⏰⏱☻☼☔⛈❅❆☽",
	  L"♥♫♪✓✓✓✗✗✗××★!?⌛⌚⌚☺☀☂⚡❄❄☾" },
	/* Heavy, double, dashed and rounded lines are all drawn light */
	{ L"═┄┅┈┉╌╍║┆┇┊┋╎╏╱╲╳",
	  L"-------|||||||/\\X" },
	{ L"⎺⎻⎼⎽",
	  L"¯--_" },
	{ L"┏╔╒╓╭┓╗╕╖╮┗╚╘╙╰┛╝╛╜╯",
	  L"┌┌┌┌┌┐┐┐┐┐└└└└└┘┘┘┘┘" },
	{ L"┣╠╞╟┫╣╡╢┳╦╤╥┻╩╧╨╋╬╪╫",
	  L"├├├├┤┤┤┤┬┬┬┬┴┴┴┴┼┼┼┼" },
	/* Eight widths of bar share five columns, and so their glyph slots */
	{ L"▎▋▉",
	  L"▏▌▊" },
	/* The ROMs hold the half-width kana */
	{ L"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシ",
	  L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼ" },
	{ L"スセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリ",
	  L"ｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘ" },
	{ L"ルレロワン゛゜",
	  L"ﾙﾚﾛﾜﾝﾞﾟ" },
};

/*
 * A question mark is better than a wrong statement, so there is nothing here for
 * fractions, ± ≠ ≤ ≥ ‰, slanting arrows and most pictures.
 */
static const struct uni_map uni_plainers[] = {
	/* Latin letters that are not a letter and an accent */
	{ L"ÆÐØÞßæðøþđĦħıĲĳĿŀŁłŉŊŋŒœŦŧſƒ",
	  L"ADOTsadotdHhiYyLlLlnNnOoTtsf" },
	{ L"ẞ",
	  L"ß" },
	/* Latin-1 signs */
	{ L"¡¢£¤¥¦§¨©ª«¬®¯°²³´¶·¸¹º»¿×÷",
	  L"!cL*Y|S\"Ca\"!*-o23'P.,1o\"?x/" },
	/* Other signs. The ohm is R, as on a resistor: an O would be a zero. */
	{ L"€₽…•‣●○◦◆№™†‡≈≪≫˙μΩ",
	  L"ER.**•oo*N***~<>'uR" },
	{ L"⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉",
	  L"04567890123456789" },
	{ L"♥♫★☆✓✗⚠",
	  L"*♪*o+x!" },
	/* Arrows */
	{ L"←↑→↓↵⇐⇒◀▲▶▼",
	  L"<^>v<←→<^>v" },
	/* Blocks and boxes */
	{ L"▀▁▂▃▄▅▆▇█▊▌▍▏▐░▒▓▔▕■",
	  L"\"___=███#██|||.:█¯|█" },
	{ L"┌┐└┘├┤┬┴┼",
	  L"+++++++++" },
	/* Kana that the ROMs lack */
	{ L"ヮヰヱヵヶ",
	  L"ワイエカケ" },
};

/* A cell for a letter, so the Cyrillic is close to ISO 9. Θ and Ψ have no such letter. */
static const struct uni_map uni_latins[] = {
	{ L"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
	  L"ABVGDEŽZIJKLMNOPRSTUFHCČŠŜ\"Y'EÛÂ" },
	{ L"абвгдежзийклмнопрстуфхцчшщъыьэюя",
	  L"abvgdežzijklmnoprstufhcčšŝ\"y'eûâ" },
	{ L"ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏҐ",
	  L"EEĐGÊZIÏJĽŇĆKIŬŽG" },
	{ L"ѐёђѓєѕіїјљњћќѝўџґ",
	  L"eeđgêziïjľňćkiŭžg" },
	{ L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ",
	  L"AVGDEZIΘIKLMNXOPRSTYFHΨOAEIIOYOIY" },
	{ L"αβγδεζηθικλμνξοπρστυφχψως",
	  L"avgdeziθiklmnxoprstyfhψos" },
	{ L"άέήίόύώϊϋΐΰ",
	  L"aeiioyoiyiy" },
};

/* Runs of small letters, and the capital of the first */
static const struct {
	u16 first;
	u16 last;
	u16 capital;
} uni_cases[] = {
	{ 0x03c2, 0x03c2, 0x03a3 },	/* ς */
	{ 0x03b1, 0x03c9, 0x0391 },	/* α to ω */
	{ 0x0430, 0x044f, 0x0410 },	/* а to я */
	{ 0x0450, 0x045f, 0x0400 },	/* ѐ to џ */
	{ 0x0491, 0x0491, 0x0490 },	/* ґ */
};

u16 chardisp_uni_twin(u16 ch)
{
	if (ch < UNI_FIRST_NON_ASCII)
		return 0;
	if (ch >= UNI_WIDE_ASCII_FIRST && ch <= UNI_WIDE_ASCII_LAST)
		return ch - UNI_WIDE_ASCII_FIRST + '!';
	if (ch >= UNI_SPACE_FIRST && ch <= UNI_SPACE_LAST)
		return ' ';

	return uni_look_up(uni_twins, ARRAY_SIZE(uni_twins), ch);
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_twin);

u16 chardisp_uni_latin(u16 ch)
{
	if (!chardisp_uni_is_cyrillic(ch) && !chardisp_uni_is_greek(ch))
		return 0;

	return uni_look_up(uni_latins, ARRAY_SIZE(uni_latins), ch);
}

u16 chardisp_uni_capital(u16 ch)
{
	u16 mark;
	size_t i;

	if (!chardisp_uni_latin(ch))
		return 0;

	/* Greek in capitals has no accents, of which a letter may have two */
	for (i = 0; i < 2 && chardisp_uni_is_greek(ch); i++)
		ch = chardisp_uni_decompose(ch, &mark) ?: ch;

	for (i = 0; i < ARRAY_SIZE(uni_cases); i++)
		if (ch >= uni_cases[i].first && ch <= uni_cases[i].last)
			return ch - uni_cases[i].first + uni_cases[i].capital;

	return ch;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_capital);

u16 chardisp_uni_plainer(u16 ch)
{
	u16 plainer, mark;

	/* For the ROMs that lack some of ASCII */
	if (ch < UNI_FIRST_NON_ASCII)
		return uni_translate(L"\\`{|}~", L"/'(!)-", ch);
	if (ch >= UNI_HIRAGANA_FIRST && ch <= UNI_HIRAGANA_LAST)
		return ch - UNI_HIRAGANA_FIRST + UNI_KATAKANA_FIRST;

	plainer = uni_look_up(uni_plainers, ARRAY_SIZE(uni_plainers), ch) ?:
		  chardisp_uni_latin(ch) ?:
		  chardisp_uni_decompose(ch, &mark) ?:
		  chardisp_uni_twin(ch);

	return plainer == ch ? 0 : plainer;
}
EXPORT_SYMBOL_IF_KUNIT(chardisp_uni_plainer);
