#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Sample lines in several languages, read off the glass by ROM chart and CGRAM,
# and what a change of font table does to them.

# shellcheck source=tests/integration/lib/letters.sh
. "$TOP/tests/integration/lib/letters.sh"

# LANGUAGE;TABLE;TEXT;GLASS, if it differs. A chart has one name for a shape that
# two letters share, such as Latin and Cyrillic "o".
# shellcheck disable=SC1112 # typographic quotes are part of the test
OLED='German;western-european-2;Grüße aus Köln|Äpfel, Öl, Übung;
German;english-japanese;Grüße aus Köln|Äpfel, Öl, Übung;Grüβe aus Köln|Äpfel, Öl, Übung
French;western-european-2;Où est l’œuf ?|Ça, c’est Noël;Où est l'\''œuf ?|Ça, c'\''est Noël
French;western-european-1;Été à la forêt|«garçon» 5 €;
Spanish;western-european-2;¿Qué año es?|¡Adiós, Raúl!;
Polish;western-european-2;Zażółć gęślą|jaźń;
Czech;western-european-2;Příliš žluťoučký|kůň;
Czech with nine letters to draw;western-european-2;Příliš žluťoučký|kůň úpěl;Příliš žluťoučký|kůň úpel
Russian;english-russian;Съешь ещё этих|мягких булок;Cъeшь eщё этиx|мягкиx бyлoк
Greek;western-european-2;Καλημέρα κόσμε|Ψυχή και ζωή;Kαλημέρα κóσμε|Ψυχή και ζωή
katakana;english-japanese;コンニチハ|ﾃﾞｨｽﾌﾟﾚｲ;ｺﾝﾆﾁﾊ|ﾃﾞｨｽﾌﾟﾚｲ
Hebrew, in the order written;english-japanese;שלום|abc;
a player;english-japanese;♪ ⏸ ⏹ ⏵ ✓|5‰;♪ ⏸ ■ ▶ ✓|5‰
a box;english-japanese;╔══╗ ☀ ☔|╰──┘ ❄ ⚡;┌--┐ ☀ ☂|└--┘ ❄ ⚡
signs;english-russian;21.5°C {a\b~}|← ↑ ↓ →;
bars;english-russian;▁▃▅▇█|;'

LCD='German;a00;Grüße aus Köln|Äpfel, Öl, Übung;Grüβe aus Köln|Äpfel, Öl, Übung
Spanish;a00;¿Qué año es?|¡Adiós, Raúl!;
katakana;a00;コンニチハ|ﾃﾞｨｽﾌﾟﾚｲ;ｺﾝﾆﾁﾊ|ﾃﾞｨｽﾌﾟﾚｲ
Russian in capitals;a00;Температура дома|Влажность низка;TEMПEPATYPA ДOMA|BЛAЖHOCTb HИЗKA
Russian in Latin;a00;Съешь ещё этих|мягких булок да;S"eš'\'' eŝe etih|mâgkih bulok da
Greek in capitals;a00;Καλημέρα κόσμε|Ψυχή και ζωή;KAΛHMEPA KOΣME|ΨYXH KAI ZΩH
Russian;cyrillic;Съешь ещё этих|мягких булок №1;Cъeшь eщё этиx|мягкиx бyлoк №1
Polish;a02;Zażółć gęślą|jaźń;
Russian;a02;ДОБРЫЙ ДЕНЬ|Привет, мир;ДOБPЫЙ ДEHЬ|Пpивeт, миp'

SITRONIX='French;st7032-0d;Été à la forêt|«garçon» 5 €;'

# shellcheck disable=SC2016 # a dollar sign to be shown
SOLOMON='scattered ASCII;us2066-a;$5 a@b_c [\] {~}|Příliš Äpfel;
Russian;us2066-b;Привет, мир|ЖЮРИ, Köln;Пpивeт, миp|ЖЮРИ, Köln
katakana;us2066-c;コンニチハ|Été à la forêt;ｺﾝﾆﾁﾊ|Été à la forêt'

# sample TABLE TEXT GLASS [PANEL-OPTION...]: through sysfs, and through /dev/lcd
sample()
{
	local table="$1" top="${2%|*}" bottom="${2#*|}" glass="$3"

	shift 3
	put font_table "$table" &&
	put text '%s\n%s\n' "$top" "$bottom" && spells "$glass" "$@" &&
	lcd '\f' && lcd '%s\n%s\n' "$top" "$bottom" && spells "$glass" "$@" &&
	reads text "$top|$bottom"
}

# grows TEXT GLASS: characters of several cells. What is read back gives the same glass.
grows()
{
	lcd "\\f$1" && spells "$2" &&
	cat "$DEV/row0" >saved && lcd '\f' && cat saved >"$DEV/row0" && spells "$2" &&
	lcd '\f' && put text "$1\\n" && spells "$2"
}

# samples LINES [--rom]
samples()
{
	while IFS=';' read -r language table text glass; do
		check "$language on $table" sample "$table" "$text" "${glass:-$text}" ${2:+"$2=$table"}
	done <<-END
	$1
	END
}

# keeps TABLE CHARACTER: text keeps its meaning, a glyph its dots, and 0x5c is that
keeps()
{
	put font_table "$1" && spells "Köln é\\ Жя ¥|♥$2"
}

up ws0010 6800-8-r 16x2
samples "$OLED"

put glyph0 000a1f1f0e040000
put text 'Köln é\\ Жя ¥\n\0\356\201\234'
check "a change to western-european-1" keeps western-european-1 ¥
check "to english-russian" keeps english-russian ¢
check "to western-european-2" keeps western-european-2 "\\"
check "to english-japanese" keeps english-japanese ¥

up hd44780 6800-4 16x2
samples "$LCD" --rom
put font_table a00
check "voiced kana" grows 'パン バン がぎ' 'ﾊﾟﾝ ﾊﾞﾝ ｶﾞｷﾞ|'
check "decomposed" grows 'ハ\343\202\232ン ハ\343\202\231ン' 'ﾊﾟﾝ ﾊﾞﾝ|'
check "units" grows '25℃ 77℉ 9㍱' '25ﾟC 77ﾟF 9hPa|'
check "emoji that are drawn" grows '🎵 🌨' '♪ ❄|'
up st7032 i2c 16x2
samples "$SITRONIX" --rom
up us2066 i2c 16x2
samples "$SOLOMON"

finish
