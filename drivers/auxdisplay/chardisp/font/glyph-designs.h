/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The pictures that glyphs.c draws from. Like the ROMs' own letters, they stand
 * on the seventh row and leave the eighth to tails and the cursor.
 * Only glyphs.c includes this, after glyphs.h.
 */

#ifndef _CHARDISP_GLYPH_DESIGNS_H
#define _CHARDISP_GLYPH_DESIGNS_H

#include <linux/types.h>

#define GLYPHS_PER_STRIP	10

/* Every row of five dots, named after its looks */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* The designs of @chars, side by side */
struct glyph_strip {
	const u16 *chars;
	u8 dots[CHARDISP_GLYPH_ROWS][GLYPHS_PER_STRIP];
};

/* An accented letter is here only if composing it would read badly */
static const struct glyph_strip glyph_designs[] = {
	/* The ASCII that some ROM lacks */
	{ L"\\`{|}~", {
		{ _____, _X___, ___XX, __X__, XX___, _____ },
		{ X____, __X__, __X__, __X__, __X__, _____ },
		{ _X___, ___X_, __X__, __X__, __X__, _X___ },
		{ __X__, _____, _X___, __X__, ___X_, X_X_X },
		{ ___X_, _____, __X__, __X__, __X__, ___X_ },
		{ ____X, _____, __X__, __X__, __X__, _____ },
		{ _____, _____, ___XX, __X__, XX___, _____ },
		{ _____, _____, _____, _____, _____, _____ },
	} },
	/* Letters to put accents on */
	{ L"AEGIKLNRSU", {
		{ _XXX_, XXXXX, _XXX_, _XXX_, X___X, X____, X___X, XXXX_, _XXXX, X___X },
		{ X___X, X____, X___X, __X__, X__X_, X____, X___X, X___X, X____, X___X },
		{ X___X, X____, X____, __X__, X_X__, X____, XX__X, X___X, X____, X___X },
		{ XXXXX, XXXX_, X_XXX, __X__, XX___, X____, X_X_X, XXXX_, _XXX_, X___X },
		{ X___X, X____, X___X, __X__, X_X__, X____, X__XX, X_X__, ____X, X___X },
		{ X___X, X____, X___X, __X__, X__X_, X____, X___X, X__X_, ____X, X___X },
		{ X___X, XXXXX, _XXXX, _XXX_, X___X, XXXXX, X___X, X___X, XXXX_, _XXX_ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"acegiklnor", {
		{ _____, _____, _____, _____, __X__, X____, _XX__, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, X____, __X__, _____, _____, _____ },
		{ _XXX_, _XXX_, _XXX_, _XXXX, _XX__, X__X_, __X__, X_XX_, _XXX_, X_XX_ },
		{ ____X, X____, X___X, X___X, __X__, X_X__, __X__, XX__X, X___X, XX__X },
		{ _XXXX, X____, XXXXX, X___X, __X__, XX___, __X__, X___X, X___X, X____ },
		{ X___X, X___X, X____, _XXXX, __X__, X_X__, __X__, X___X, X___X, X____ },
		{ _XXXX, _XXX_, _XXX_, ____X, _XXX_, X__X_, _XXX_, X___X, _XXX_, X____ },
		{ _____, _____, _____, _XXX_, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"suwyz", {
		{ _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____ },
		{ _XXX_, X___X, X___X, X___X, XXXXX },
		{ X____, X___X, X___X, X___X, ___X_ },
		{ _XXX_, X___X, X_X_X, X___X, __X__ },
		{ ____X, X__XX, X_X_X, _XXXX, _X___ },
		{ XXXX_, _XX_X, _X_X_, ____X, XXXXX },
		{ _____, _____, _____, _XXX_, _____ },
	} },
	/* Latin-1 */
	{ L"¡¢£¤¥¦§¨©ª", {
		{ __X__, _____, __XX_, _____, X___X, __X__, __XXX, _X_X_, _XXX_, _XX__ },
		{ _____, __X__, _X__X, X___X, _X_X_, __X__, _X___, _____, X___X, ___X_ },
		{ _____, _XXXX, _X___, _XXX_, __X__, __X__, _XXX_, _____, X_XXX, _XXX_ },
		{ __X__, X_X__, XXX__, _X_X_, XXXXX, _____, X___X, _____, XX__X, X__X_ },
		{ __X__, X_X__, _X___, _XXX_, __X__, __X__, _XXX_, _____, XX__X, _XXX_ },
		{ __X__, _XXXX, _X___, X___X, XXXXX, __X__, ___X_, _____, X_XXX, _____ },
		{ __X__, __X__, XXXXX, _____, __X__, __X__, XXX__, _____, X___X, XXXX_ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _XXX_, _____ },
	} },
	{ L"«¬®¯°±²³´¶", {
		{ _____, _____, _XXX_, XXXXX, _XX__, __X__, XX___, XX___, ___X_, _XXXX },
		{ __X_X, _____, X___X, _____, X__X_, __X__, __X__, __X__, __X__, XXX_X },
		{ _X_X_, _____, XXX_X, _____, X__X_, XXXXX, _X___, _X___, _____, XXX_X },
		{ X_X__, XXXXX, XX_XX, _____, _XX__, __X__, X____, __X__, _____, _XX_X },
		{ _X_X_, ____X, XXX_X, _____, _____, __X__, XXX__, XX___, _____, __X_X },
		{ __X_X, ____X, XX_XX, _____, _____, _____, _____, _____, _____, __X_X },
		{ _____, _____, X___X, _____, _____, XXXXX, _____, _____, _____, __X_X },
		{ _____, _____, _XXX_, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"·¸¹º»¼½¾¿×", {
		{ _____, _____, _X___, _XX__, _____, X____, X____, XX___, __X__, _____ },
		{ _____, _____, XX___, X__X_, X_X__, X____, X___X, _XX__, _____, X___X },
		{ _____, _____, _X___, X__X_, _X_X_, X__X_, X__X_, XX___, __X__, _X_X_ },
		{ _XX__, _____, _X___, X__X_, __X_X, X_X__, __X__, _XX__, _X___, __X__ },
		{ _XX__, _____, XXX__, _XX__, _X_X_, _X__X, _X_XX, XX__X, X____, _X_X_ },
		{ _____, __X__, _____, _____, X_X__, X__XX, X___X, ___XX, X___X, X___X },
		{ _____, ___X_, _____, XXXX_, _____, __XXX, ___X_, __XXX, _XXX_, _____ },
		{ _____, _XX__, _____, _____, _____, ____X, ___XX, ____X, _____, _____ },
	} },
	{ L"÷ÄÅÆÇÐÖØÞß", {
		{ _____, X___X, __X__, _XXXX, _XXX_, _XXX_, X___X, _XX_X, X____, _XX__ },
		{ __X__, __X__, _X_X_, X_X__, X___X, _X__X, _XXX_, X__X_, XXXX_, X__X_ },
		{ _____, _X_X_, __X__, X_X__, X____, _X__X, X___X, X__XX, X___X, X__X_ },
		{ XXXXX, X___X, _XXX_, XXXXX, X____, XXX_X, X___X, X_X_X, X___X, X_X__ },
		{ _____, XXXXX, X___X, X_X__, X___X, _X__X, X___X, XX__X, X___X, X__X_ },
		{ __X__, X___X, XXXXX, X_X__, _XXX_, _X__X, X___X, _X__X, XXXX_, X___X },
		{ _____, X___X, X___X, X_XXX, __X__, _XXX_, _XXX_, X_XX_, X____, X_XX_ },
		{ _____, _____, _____, _____, _XX__, _____, _____, _____, _____, _____ },
	} },
	{ L"åæçðøþÃÑÕã", {
		{ __X__, _____, _____, _X_X_, _____, X____, _XX_X, _XX_X, _XX_X, _XX_X },
		{ _X_X_, _____, _____, __X__, ____X, X____, X__X_, X__X_, X__X_, X__X_ },
		{ __X__, XX_X_, _XXXX, _X_X_, _XXX_, XXXX_, _____, _____, _____, _____ },
		{ _XXXX, __X_X, X____, ____X, X__XX, X___X, _XXX_, XX__X, XXXXX, _XXXX },
		{ X___X, _XXXX, X____, _XXXX, X_X_X, X___X, X___X, X_X_X, X___X, X___X },
		{ X__XX, X_X__, _XXXX, X___X, XX__X, XXXX_, XXXXX, X__XX, X___X, X__XX },
		{ _XX_X, _X_XX, __X__, _XXX_, _XXX_, X____, X___X, X___X, XXXXX, _XX_X },
		{ _____, _____, _XX__, _____, X____, X____, _____, _____, _____, _____ },
	} },
	{ L"ñõ", {
		{ _XX_X, _XX_X },
		{ X__X_, X__X_ },
		{ _____, _____ },
		{ X_XX_, _XXX_ },
		{ XX__X, X___X },
		{ X___X, X___X },
		{ X___X, _XXX_ },
		{ _____, _____ },
	} },
	/* Latin Extended-A, and Romanian */
	{ L"ďđģĦħıĲĳĽľ", {
		{ __X_X, ___X_, ___X_, _X_X_, _X___, _____, X___X, _X__X, X__X_, XX__X },
		{ __X_X, __XXX, __X__, XXXXX, XXXX_, _____, X___X, _____, X__X_, _X__X },
		{ _XX__, ___X_, _____, _X_X_, _X___, _XX__, X___X, _X__X, X_X__, _X_X_ },
		{ X_X__, _XXX_, _XXXX, _XXX_, _X_X_, __X__, X___X, _X__X, X____, _X___ },
		{ X_X__, X__X_, X___X, _X_X_, _XX_X, __X__, X___X, _X__X, X____, _X___ },
		{ X_X__, X__X_, _XXXX, _X_X_, _X__X, __X__, __X_X, _X__X, X____, _X___ },
		{ _XX__, _XXX_, ____X, _X_X_, _X__X, _XXX_, ___X_, ____X, XXXXX, XXX__ },
		{ _____, _____, _XXX_, _____, _____, _____, _____, __XX_, _____, _____ },
	} },
	{ L"ĿŀŁłŉŊŋŒœŢ", {
		{ X____, XX___, _X___, _XX__, X____, X___X, _____, _XXXX, _____, XXXXX },
		{ X____, _X___, _X___, __X__, X____, XX__X, _____, X_X__, _____, __X__ },
		{ X____, _X___, _X_X_, __XX_, __XX_, X_X_X, X_XX_, X_X__, _X_X_, __X__ },
		{ X__X_, _X__X, _XX__, _XX__, __X_X, X__XX, XX__X, X_XXX, X_X_X, __X__ },
		{ X____, _X___, XX___, X_X__, __X_X, X___X, X___X, X_X__, X_XXX, __X__ },
		{ X____, _X___, _X___, __X__, __X_X, X___X, X___X, X_X__, X_X__, __X__ },
		{ XXXXX, XXX__, _XXXX, _XXX_, __X_X, ____X, X___X, _XXXX, _X_XX, ___X_ },
		{ _____, _____, _____, _____, _____, __XX_, __XX_, _____, _____, _XX__ },
	} },
	{ L"ţťŦŧŮůſȚțȘ", {
		{ _X___, _X__X, XXXXX, _X___, __X__, __X__, __XX_, XXXXX, _X___, _XXXX },
		{ _X___, _X__X, __X__, XXX__, _X_X_, _X_X_, _X__X, __X__, XXX__, X____ },
		{ XXX__, XXX__, __X__, _X___, X_X_X, __X__, _X___, __X__, _X___, _XXX_ },
		{ _X___, _X___, _XXX_, XXX__, X___X, X___X, _X___, __X__, _X__X, ____X },
		{ _X__X, _X___, __X__, _X___, X___X, X___X, _X___, __X__, __XX_, XXXX_ },
		{ __XX_, _X__X, __X__, _X__X, X___X, X__XX, _X___, _____, _____, _____ },
		{ ___X_, __XX_, __X__, __XX_, _XXX_, _XX_X, _X___, __X__, __X__, __X__ },
		{ _XX__, _____, _____, _____, _____, _____, _____, _X___, _X___, _X___ },
	} },
	{ L"șŞẞĂăĞğİ", {
		{ _____, _XXXX, XXXXX, X___X, X___X, X___X, X___X, __X__ },
		{ _XXX_, X____, X___X, _XXX_, _XXX_, _XXX_, _XXX_, _____ },
		{ XX___, _XXX_, X__X_, _____, _____, _____, _____, _XXX_ },
		{ __XX_, ____X, X_XX_, _XXX_, _XXXX, _XXXX, _XXXX, __X__ },
		{ XXX__, ____X, X___X, X___X, X___X, X____, X___X, __X__ },
		{ _____, XXXX_, X___X, XXXXX, X__XX, X__XX, _XXXX, __X__ },
		{ __X__, __X__, X_XX_, X___X, _XX_X, X___X, ____X, _XXX_ },
		{ _X___, _XX__, _____, _____, _____, _XXXX, _XXX_, _____ },
	} },
	/* Cyrillic, less the letters that have twins */
	{ L"БДЖЗИЙЛУЦЧ", {
		{ XXXXX, __XX_, X_X_X, _XXX_, X___X, _X_X_, __XXX, X___X, X__X_, X___X },
		{ X____, _X_X_, X_X_X, X___X, X___X, __X__, _X__X, X___X, X__X_, X___X },
		{ X____, _X_X_, X_X_X, ____X, X__XX, X___X, _X__X, X___X, X__X_, X___X },
		{ XXXX_, _X_X_, _XXX_, __XX_, X_X_X, X__XX, _X__X, _XXXX, X__X_, _XXXX },
		{ X___X, _X_X_, X_X_X, ____X, XX__X, X_X_X, _X__X, ____X, X__X_, ____X },
		{ X___X, _X_X_, X_X_X, X___X, X___X, XX__X, _X__X, X___X, X__X_, ____X },
		{ XXXX_, XXXXX, X_X_X, _XXX_, X___X, X___X, X___X, _XXX_, XXXXX, ____X },
		{ _____, X___X, _____, _____, _____, _____, _____, _____, ____X, _____ },
	} },
	{ L"ШЩЪЫЬЭЮЯЄҐ", {
		{ X_X_X, X_X_X, XX___, X___X, X____, _XXX_, X__X_, _XXXX, _XXX_, ____X },
		{ X_X_X, X_X_X, _X___, X___X, X____, X___X, X_X_X, X___X, X___X, XXXXX },
		{ X_X_X, X_X_X, _X___, X___X, X____, ____X, X_X_X, X___X, X____, X____ },
		{ X_X_X, X_X_X, _XXX_, XX__X, XXXX_, __XXX, XXX_X, _XXXX, XXX__, X____ },
		{ X_X_X, X_X_X, _X__X, X_X_X, X___X, ____X, X_X_X, __X_X, X____, X____ },
		{ X_X_X, X_X_X, _X__X, X_X_X, X___X, X___X, X_X_X, _X__X, X___X, X____ },
		{ XXXXX, XXXXX, _XXX_, XX__X, XXXX_, _XXX_, X__X_, X___X, _XXX_, X____ },
		{ _____, ____X, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"бвгджзийлм", {
		{ __XXX, _____, _____, _____, _____, _____, _____, _X_X_, _____, _____ },
		{ _X___, _____, _____, _____, _____, _____, _____, __X__, _____, _____ },
		{ X____, XXXX_, XXXXX, __XX_, X_X_X, XXXX_, X___X, _____, __XXX, X___X },
		{ XXXX_, X___X, X____, _X_X_, X_X_X, ____X, X__XX, X___X, _X__X, XX_XX },
		{ X___X, XXXX_, X____, _X_X_, _XXX_, __XX_, X_X_X, X__XX, _X__X, X_X_X },
		{ X___X, X___X, X____, _X_X_, X_X_X, ____X, XX__X, X_X_X, _X__X, X___X },
		{ _XXX_, XXXX_, X____, XXXXX, X_X_X, XXXX_, X___X, XX__X, X___X, X___X },
		{ _____, _____, _____, X___X, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"нптфцчшщъы", {
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, __X__, _____, _____, _____, _____, _____, _____ },
		{ X___X, XXXXX, XXXXX, _XXX_, X__X_, X___X, X_X_X, X_X_X, XX___, X___X },
		{ X___X, X___X, __X__, X_X_X, X__X_, X___X, X_X_X, X_X_X, _X___, X___X },
		{ XXXXX, X___X, __X__, X_X_X, X__X_, _XXXX, X_X_X, X_X_X, _XXX_, XX__X },
		{ X___X, X___X, __X__, X_X_X, X__X_, ____X, X_X_X, X_X_X, _X__X, X_X_X },
		{ X___X, X___X, __X__, _XXX_, XXXXX, ____X, XXXXX, XXXXX, _XXX_, XX__X },
		{ _____, _____, _____, __X__, ____X, _____, _____, ____X, _____, _____ },
	} },
	{ L"ьэюяєґЎў", {
		{ _____, _____, _____, _____, _____, _____, _X_X_, _X_X_ },
		{ _____, _____, _____, _____, _____, ____X, __X__, __X__ },
		{ X____, XXXX_, X__X_, _XXXX, _XXXX, XXXXX, X___X, X___X },
		{ X____, ____X, X_X_X, X___X, X____, X____, X___X, X___X },
		{ XXX__, _XXXX, XXX_X, _XXXX, XXXX_, X____, _XXXX, X___X },
		{ X__X_, ____X, X_X_X, _X__X, X____, X____, ____X, _XXXX },
		{ XXX__, XXXX_, X__X_, X___X, _XXXX, X____, XXXX_, ____X },
		{ _____, _____, _____, _____, _____, _____, _____, _XXX_ },
	} },
	/* Greek, less the letters that have twins */
	{ L"ΓΔΘΛΞΠΣΦΨΩ", {
		{ XXXXX, __X__, _XXX_, __X__, XXXXX, XXXXX, XXXXX, __X__, X_X_X, _XXX_ },
		{ X____, __X__, X___X, __X__, _____, X___X, X____, _XXX_, X_X_X, X___X },
		{ X____, _X_X_, X___X, _X_X_, _____, X___X, _X___, X_X_X, X_X_X, X___X },
		{ X____, _X_X_, XXXXX, _X_X_, _XXX_, X___X, __X__, X_X_X, _XXX_, X___X },
		{ X____, X___X, X___X, X___X, _____, X___X, _X___, X_X_X, __X__, _X_X_ },
		{ X____, X___X, X___X, X___X, _____, X___X, X____, _XXX_, __X__, _X_X_ },
		{ X____, XXXXX, _XXX_, X___X, XXXXX, X___X, XXXXX, __X__, __X__, XX_XX },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"ΆΈΉΊΌΎΏΐΰα", {
		{ X__X_, X_XXX, X_X_X, X_XXX, X__X_, X_X_X, X____, ___X_, ___X_, _____ },
		{ X_X_X, X_X__, X_X_X, X__X_, X_X_X, X_X_X, X_XX_, X_X_X, X_X_X, _____ },
		{ __X_X, __X__, __X_X, ___X_, __X_X, __X_X, _X__X, _____, _____, _XX_X },
		{ __XXX, __XXX, __XXX, ___X_, __X_X, ___X_, _X__X, __X__, X__X_, X__X_ },
		{ __X_X, __X__, __X_X, ___X_, __X_X, ___X_, _X__X, __X__, X___X, X__X_ },
		{ __X_X, __X__, __X_X, ___X_, __X_X, ___X_, __XX_, __X__, X___X, X__X_ },
		{ __X_X, __XXX, __X_X, __XXX, ___X_, ___X_, _XXXX, ___X_, _XXX_, _XX_X },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"βγδεζηθικλ", {
		{ _XX__, _____, _XXX_, _____, XXXXX, _____, _XX__, _____, _____, _X___ },
		{ X__X_, _____, _X___, _____, __X__, _____, X__X_, _____, _____, __X__ },
		{ X__X_, X___X, __X__, _XXXX, _X___, X_XX_, X__X_, __X__, X__X_, __X__ },
		{ XXXX_, X___X, _XXX_, X____, X____, XX__X, XXXX_, __X__, X_X__, _X_X_ },
		{ X___X, _X_X_, X___X, _XX__, X____, X___X, X__X_, __X__, XX___, _X_X_ },
		{ X___X, __X__, X___X, X____, _XXX_, X___X, X__X_, __X__, X_X__, X___X },
		{ XXXX_, __X__, _XXX_, _XXXX, ____X, X___X, _XX__, ___X_, X__X_, X___X },
		{ X____, __X__, _____, _____, __XX_, ____X, _____, _____, _____, _____ },
	} },
	{ L"μνξπρςστυφ", {
		{ _____, _____, XXXXX, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _X___, _____, _____, _____, _____, _____, _____, _____ },
		{ X___X, X___X, __XX_, XXXXX, _XXX_, _XXXX, _XXXX, XXXXX, X__X_, X_XX_ },
		{ X___X, X___X, _X___, _X_X_, X___X, X____, X__X_, __X__, X___X, X_X_X },
		{ X___X, X__X_, X____, _X_X_, X___X, X____, X___X, __X__, X___X, X_X_X },
		{ X__XX, X_X__, _XXX_, _X_X_, X___X, _XXX_, X___X, __X__, X___X, _XXX_ },
		{ XXX_X, _X___, ____X, _X__X, XXXX_, ____X, _XXX_, ___XX, _XXX_, __X__ },
		{ X____, _____, __XX_, _____, X____, __XX_, _____, _____, _____, __X__ },
	} },
	{ L"χψωί", {
		{ _____, _____, _____, ___X_ },
		{ _____, _____, _____, __X__ },
		{ X___X, X_X_X, _X_X_, _____ },
		{ _X_X_, X_X_X, X___X, __X__ },
		{ __X__, X_X_X, X_X_X, __X__ },
		{ __X__, _XXX_, X_X_X, __X__ },
		{ _X_X_, __X__, _X_X_, ___X_ },
		{ X___X, __X__, _____, _____ },
	} },
	/* Signs and arrows */
	{ L"€…•≤≥≠♥▲▼▶", {
		{ __XXX, _____, _____, ___X_, _X___, ____X, _____, _____, _____, _X___ },
		{ _X___, _____, _____, __X__, __X__, ___X_, _X_X_, _____, _____, _XX__ },
		{ XXXX_, _____, _XXX_, _X___, ___X_, XXXXX, XXXXX, __X__, XXXXX, _XXX_ },
		{ _X___, _____, _XXX_, __X__, __X__, __X__, XXXXX, _XXX_, _XXX_, _XXXX },
		{ XXXX_, _____, _XXX_, ___X_, _X___, XXXXX, _XXX_, XXXXX, __X__, _XXX_ },
		{ _X___, _____, _____, _____, _____, _X___, __X__, _____, _____, _XX__ },
		{ __XXX, X_X_X, _____, _XXX_, _XXX_, X____, _____, _____, _____, _X___ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"◀←↑→↓↔↕↖↗↘", {
		{ ___X_, _____, __X__, _____, __X__, _____, __X__, _____, _____, _____ },
		{ __XX_, __X__, _XXX_, __X__, __X__, _____, _XXX_, XXXX_, _XXXX, X____ },
		{ _XXX_, _X___, X_X_X, ___X_, __X__, _X_X_, X_X_X, XX___, ___XX, _X__X },
		{ XXXX_, XXXXX, __X__, XXXXX, __X__, XXXXX, __X__, X_X__, __X_X, __X_X },
		{ _XXX_, _X___, __X__, ___X_, X_X_X, _X_X_, X_X_X, X__X_, _X__X, ___XX },
		{ __XX_, __X__, __X__, __X__, _XXX_, _____, _XXX_, ____X, X____, _XXXX },
		{ ___X_, _____, __X__, _____, __X__, _____, __X__, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"↙↵", {
		{ _____, ____X },
		{ ____X, ____X },
		{ X__X_, __X_X },
		{ X_X__, _X__X },
		{ XX___, XXXXX },
		{ XXXX_, _X___ },
		{ _____, __X__ },
		{ _____, _____ },
	} },
	{ L"‰≈≡√∞™№₽", {
		{ XX__X, _X___, _____, __XXX, _____, XXX__, X__X_, _XXX_ },
		{ XX_X_, X_X_X, XXXXX, __X__, _____, _X___, XX_X_, _X__X },
		{ __X__, ___X_, _____, __X__, _X_X_, _X___, X_XX_, _X__X },
		{ _X___, _____, XXXXX, __X__, X_X_X, _____, X__X_, XXXX_ },
		{ X____, _X___, _____, X_X__, X_X_X, X___X, _____, _X___ },
		{ _____, X_X_X, XXXXX, _XX__, _X_X_, XX_XX, ___XX, XXXX_ },
		{ XX_XX, ___X_, _____, __X__, _____, X_X_X, ___XX, _X___ },
		{ XX_XX, _____, _____, _____, _____, X___X, _____, _____ },
	} },
	{ L"⁰⁴⁵⁶⁷⁸⁹⁻₂₃", {
		{ XXX__, X_X__, XXX__, _XX__, XXX__, XXX__, XXX__, _____, _____, _____ },
		{ X_X__, X_X__, X____, X____, __X__, X_X__, X_X__, _____, _____, _____ },
		{ X_X__, XXX__, XX___, XXX__, _X___, XXX__, XXX__, _XXX_, _____, _____ },
		{ X_X__, __X__, __X__, X_X__, _X___, X_X__, __X__, _____, XX___, XX___ },
		{ XXX__, __X__, XX___, XXX__, _X___, XXX__, XX___, _____, __X__, __X__ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _X___, _X___ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, X____, __X__ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, XXX__, XX___ },
	} },
	/* Players */
	{ L"♪♫⏸⏯⏩⏪⏭⏮⏏↻", {
		{ __X__, _XXXX, _____, _X___, _____, _____, X___X, X___X, _____, __X__ },
		{ __XX_, _X__X, XX_XX, _XX__, X_X__, __X_X, XX__X, X__XX, __X__, _XXX_ },
		{ __X_X, _X__X, XX_XX, _XXX_, _X_X_, _X_X_, XXX_X, X_XXX, _XXX_, X_X__ },
		{ __X__, _X__X, XX_XX, _XX__, __X_X, X_X__, XXXXX, XXXXX, XXXXX, X____ },
		{ __X__, _X_XX, XX_XX, _X___, _X_X_, _X_X_, XXX_X, X_XXX, _____, X___X },
		{ XXX__, XX_XX, XX_XX, _____, X_X__, __X_X, XX__X, X__XX, XXXXX, X___X },
		{ XXX__, XX___, _____, _X_X_, _____, _____, X___X, X___X, _____, _XXX_ },
		{ _____, _____, _____, _X_X_, _____, _____, _____, _____, _____, _____ },
	} },
	/* Status lines */
	{ L"■□●○◆◇★☆✓✗", {
		{ _____, _____, _____, _____, _____, _____, __X__, __X__, _____, _____ },
		{ XXXXX, XXXXX, _XXX_, _XXX_, __X__, __X__, __X__, __X__, ____X, XX_XX },
		{ XXXXX, X___X, XXXXX, X___X, _XXX_, _X_X_, XXXXX, XX_XX, ____X, _XXX_ },
		{ XXXXX, X___X, XXXXX, X___X, XXXXX, X___X, _XXX_, _X_X_, ___X_, __X__ },
		{ XXXXX, X___X, XXXXX, X___X, _XXX_, _X_X_, _XXX_, _X_X_, X_XX_, _XXX_ },
		{ XXXXX, XXXXX, _XXX_, _XXX_, __X__, __X__, XX_XX, X_X_X, XXX__, XX_XX },
		{ _____, _____, _____, _____, _____, _____, X___X, X___X, _X___, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"⚠⚡⌂⌛⌚✉⍾⏻☺☹", {
		{ __X__, ___X_, _____, XXXXX, _____, _____, __X__, __X__, _____, _____ },
		{ __X__, __X__, __X__, X___X, _XXX_, XXXXX, _XXX_, __X__, _X_X_, _X_X_ },
		{ _X_X_, _X___, _X_X_, _X_X_, X_X_X, XX_XX, _XXX_, X_X_X, _X_X_, _X_X_ },
		{ _X_X_, XXXXX, X___X, __X__, X_XXX, X_X_X, _XXX_, X_X_X, _____, _____ },
		{ XX_XX, ___X_, X___X, _XXX_, X___X, X___X, XXXXX, X___X, X___X, _XXX_ },
		{ XXXXX, __X__, X___X, XXXXX, _XXX_, XXXXX, _____, X___X, _XXX_, X___X },
		{ XX_XX, _X___, XXXXX, XXXXX, _____, _____, __X__, _XXX_, _____, _____ },
		{ XXXXX, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	/* Weather */
	{ L"☀☁⛅⛆☂❄☾≋", {
		{ __X__, _____, __X_X, _XX__, __X__, __X__, __XXX, ___X_ },
		{ X___X, _____, ___X_, XXXX_, _XXX_, X_X_X, _XX__, ____X },
		{ _XXX_, _XX__, __X_X, XXXXX, XXXXX, _XXX_, XX___, XXXX_ },
		{ _XXX_, XXXX_, _____, _____, __X__, XX_XX, XX___, _____ },
		{ _XXX_, XXXXX, _XX__, _X__X, __X__, _XXX_, XX___, XXX__ },
		{ X___X, XXXXX, XXXX_, X__X_, X_X__, X_X_X, _XX__, ___X_ },
		{ __X__, _____, XXXXX, __X__, _X___, __X__, __XXX, __X__ },
		{ _____, _____, _____, _X___, _____, _____, _____, _____ },
	} },
	/* Emoji: speaker, mute, shuffle, lock, battery, signal, thermometer, drop */
	{ L"\xe100\xe101\xe102\xe103\xe104\xe105\xe106\xe107", {
		{ __X__, _X___, ___XX, _XXX_, _XXX_, ____X, __X__, __X__ },
		{ _XX_X, _X___, X__XX, X___X, XXXXX, ____X, _X_X_, __X__ },
		{ XXX__, XXX_X, _X_X_, X___X, X___X, ____X, _X_X_, _XXX_ },
		{ XXX_X, XX_X_, __X__, XXXXX, XXXXX, __X_X, _XXX_, _XXX_ },
		{ XXX__, XXX_X, _X_X_, XX_XX, XXXXX, __X_X, _XXX_, XXXXX },
		{ _XX_X, _X___, X__XX, XX_XX, XXXXX, X_X_X, XXXXX, XXXXX },
		{ __X__, _X___, ___XX, XXXXX, XXXXX, X_X_X, XXXXX, _XXX_ },
		{ _____, _____, _____, _____, _____, _____, _XXX_, _____ },
	} },
	/* The moon's phases as seen from the north. Lit dots are its bright side. */
	{ L"\xe108\xe109\xe10a\xe10b\xe10c\xe10d\xe10e\xe10f", {
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _XXX_, _XXX_, __XX_, __XX_, _XXX_, _XX__, _XX__, _XXX_ },
		{ X___X, ___XX, __XXX, _XXXX, XXXXX, XXXX_, XXX__, XX___ },
		{ X___X, ___XX, __XXX, _XXXX, XXXXX, XXXX_, XXX__, XX___ },
		{ X___X, ___XX, __XXX, _XXXX, XXXXX, XXXX_, XXX__, XX___ },
		{ X___X, ___XX, __XXX, _XXXX, XXXXX, XXXX_, XXX__, XX___ },
		{ _XXX_, _XXX_, __XX_, __XX_, _XXX_, _XX__, _XX__, _XXX_ },
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	/* Boxes, which meet the ROMs' - and | */
	{ L"┌┐└┘├┤┬┴┼", {
		{ _____, _____, __X__, __X__, __X__, __X__, _____, __X__, __X__ },
		{ _____, _____, __X__, __X__, __X__, __X__, _____, __X__, __X__ },
		{ _____, _____, __X__, __X__, __X__, __X__, _____, __X__, __X__ },
		{ __XXX, XXX__, __XXX, XXX__, __XXX, XXX__, XXXXX, XXXXX, XXXXX },
		{ __X__, __X__, _____, _____, __X__, __X__, __X__, _____, __X__ },
		{ __X__, __X__, _____, _____, __X__, __X__, __X__, _____, __X__ },
		{ __X__, __X__, _____, _____, __X__, __X__, __X__, _____, __X__ },
		{ __X__, __X__, _____, _____, __X__, __X__, __X__, _____, __X__ },
	} },
	/* Blocks */
	{ L"▁▂▃▄▅▆▇█▀▔", {
		{ _____, _____, _____, _____, _____, _____, _____, XXXXX, XXXXX, XXXXX },
		{ _____, _____, _____, _____, _____, _____, XXXXX, XXXXX, XXXXX, _____ },
		{ _____, _____, _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, _____ },
		{ _____, _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, _____ },
		{ _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, _____, _____ },
		{ _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, _____, _____ },
		{ _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, _____, _____ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, _____, _____ },
	} },
	{ L"▏▍▌▊▐▕░▒▓", {
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, X___X, X_X_X, _XXX_ },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, __X__, _X_X_, XX_XX },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, X___X, X_X_X, _XXX_ },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, __X__, _X_X_, XX_XX },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, X___X, X_X_X, _XXX_ },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, __X__, _X_X_, XX_XX },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, X___X, X_X_X, _XXX_ },
		{ X____, XX___, XXX__, XXXX_, ___XX, ____X, __X__, _X_X_, XX_XX },
	} },
};

/*
 * Tall letters cut down to fit under an accent. Capitals are squarer than the
 * small letters of the same shape, as height no longer tells them apart.
 */
static const struct glyph_strip glyph_low_forms[] = {
	{ L"ACDEGHIJLN", {
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _XXX_, _XXXX, XXXX_, XXXXX, _XXXX, X___X, _____, __XXX, X____, X___X },
		{ X___X, X____, X___X, X____, X____, X___X, _XXX_, ___X_, X____, XX__X },
		{ XXXXX, X____, X___X, XXXX_, X__XX, XXXXX, __X__, ___X_, X____, X_X_X },
		{ X___X, X____, X___X, X____, X___X, X___X, __X__, X__X_, X____, X__XX },
		{ X___X, _XXXX, XXXX_, XXXXX, _XXXX, X___X, _XXX_, _XX__, XXXXX, X___X },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"ORSTUWYZhi", {
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ XXXXX, XXXX_, _XXXX, XXXXX, X___X, X___X, X___X, XXXXX, X____, _____ },
		{ X___X, X___X, X____, __X__, X___X, X_X_X, _X_X_, ___XX, X____, _XX__ },
		{ X___X, XXXX_, XXXXX, __X__, X___X, X_X_X, __X__, __X__, XXXX_, __X__ },
		{ X___X, X__X_, ____X, __X__, X___X, XX_XX, __X__, XX___, X___X, __X__ },
		{ XXXXX, X___X, XXXX_, __X__, _XXX_, X___X, __X__, XXXXX, X___X, _XXX_ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"jl", {
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _XX__ },
		{ __XX_, __X__ },
		{ ___X_, __X__ },
		{ ___X_, __X__ },
		{ X__X_, _XXX_ },
		{ _XX__, _____ },
	} },
};

/* By combining mark */
static const struct glyph_strip glyph_accents[] = {
	{ L"\x0300\x0301\x0302\x0303\x0304\x0306\x0307\x0308\x030b\x030c", {
		{ _X___, ___X_, __X__, _XX_X, _XXX_, _X__X, __X__, _X_X_, _X__X, _X_X_ },
		{ __X__, __X__, _X_X_, X__X_, _____, __XX_, _____, _____, X__X_, __X__ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____, _____, _____ },
	} },
	{ L"\x0327\x0328", {
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _____ },
		{ _____, _____ },
		{ __X__, ___XX },
	} },
};

#endif /* _CHARDISP_GLYPH_DESIGNS_H */
