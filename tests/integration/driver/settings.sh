#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The attributes that hold a setting: what they say, take and refuse.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

identity()
{
	up "$1" "$2" 16x2 && reads controller "$3" && reads bus "$4" &&
	reads font_table_available "$5" && reads font_table "${5%% *}" &&
	same "$6" "$(cd "$DEV" && find backlight bitmap contrast icons mode row2 2>/dev/null |
		paste -sd' ')"
}

THREE='english-japanese western-european-1 english-russian'
FOUR="$THREE western-european-2"
while IFS=';' read -r part wiring controller bus fonts optional; do
	check "$part on $wiring describes itself" identity \
		"$part" "$wiring" "$controller" "$bus" "$fonts" "$optional"
done <<END
ws0010;6800-4;ws0010;6800-4bit;$FOUR;bitmap mode
newhaven;8080-8-r;ws0010;8080-8bit;$FOUR;
surenoo;spi;ws0010;spi;$FOUR;
raystar;8080-4;ws0010;8080-4bit;$THREE;bitmap mode
hd44780;pcf8574;hd44780u;6800-4bit;a00 a02 cyrillic;backlight
dm-cog1602;6800-8;nt7605;6800-8bit;a00 a02 cyrillic;
st7032;i2c;st7032;i2c;st7032-0d;contrast icons
END

font_becomes()
{
	put font_table "$1" && reads font_table "$2" && state font_table "$3" &&
	shows 'Hello|\g0' && cell_has 1 0 1f00110a040a1100 && clean
}

for wiring in 6800-4 6800-4-r 6800-8 6800-8-r spi spi-r; do
	up ws0010 $wiring 16x2 && put glyph0 1f00110a040a1100 && lcd 'Hello\n\0'
	dmesg -C
	check "$wiring: a font by name" font_becomes 'english-russian\n' english-russian 2
	check "$wiring: by number" font_becomes 1 western-european-1 1
	check "$wiring: in another spelling" font_becomes 'Western_European_2\r\n' \
		western-european-2 3
	check "$wiring: and back" font_becomes 0 english-japanese 0
	case $wiring in
	6800-4*) lines=1 ;;
	*) lines=0 ;;
	esac
	check "$wiring: $lines warning of tables 1 and 3" logged $lines 'some panels refuse'
done

starts_with_font()
{
	unplug && sim_fit ws0010 spi 16x2 && plug "font-table = \"$1\"" &&
	reads font_table english-russian && state font_table 2
}
check "font-table names the first font" starts_with_font english-russian
check "font-table may be the number" starts_with_font 2

start_values()
{
	unplug && sim_fit ws0010 spi 16x2 &&
	plug 'check-interval-ms = <750>' 'idle-timeout-s = <90>' &&
	reads check_interval_ms 750 && reads idle_timeout_s 90
}
check "the check and idle times start as the device tree says" start_values

instruction_time()
{
	up ws0010 6800-4 16x2 && put instruction_time_us 10000 && reads instruction_time_us 10000 &&
	up ws0010 6800-4-r 16x2 && [ ! -e "$DEV/instruction_time_us" ]
}
check "the instruction time can be set where there is no busy flag" instruction_time

glyph_takes()
{
	put glyph5 1111111111111111 && put glyph5 "$1" &&
	reads glyph5 000a1f1e0e041000 && cell_has 0 0 000a1f1e0e041000
}

up ws0010 6800-4-r 16x2 && lcd '\005'
while IFS= read -r spelling; do
	check "glyph: $spelling" glyph_takes "$spelling"
done <<'END'
000a1f1e0e041000
000A1F1E0E041000\r\n
0x00, 0x0a, 0x1f, 0x1e, 0x0e, 0x04, 0x10, 0x00,\n
0b00000 0b01010 0b11111 0b11110 0b01110 0b00100 0b10000 0b00000
B00000,\nB01010,\nB11111,\nB11110,\nB01110,\nB00100,\nB10000,\nB00000\n
0,10,31,30,14,4,16,0
.....\n.#.#.\n#####\n####.\n.###.\n..#..\n#....\n.....\n
END

# bash writes a line at a time: from_bash FORMAT
from_bash()
{
	put glyph5 1111111111111111 && sim_do restart-stats &&
	bash -c 'printf "$1" >"$2"' - "$1" "$DEV/glyph5" 2>/dev/null
}

lines_taken()
{
	from_bash "$1" && reads glyph5 000a1f1e0e041000 && cell_has 0 0 000a1f1e0e041000
}
check "bash: a picture" lines_taken '.....\n.#.#.\n#####\n####.\n.###.\n..#..\n#....\n.....\n\n'
check "bash: a declaration" lines_taken \
	'byte g[] = {\r\n B00000,\r\n B01010, 31,\n 30,\n 14,\n 4,\n 16,\n B00000\n};\n'

bad_line()
{
	! from_bash '.....\n.#.#.\n#####\n##x#.\n.###.\n..#..\n#....\n.....\n' &&
	reads glyph5 1111111111111111 && state cell_changes 0
}
check "bash: a bad line is refused, and changes nothing" bad_line

unfinished()
{
	from_bash '#####\n#####\n#####\n' && reads glyph5 1111111111111111 &&
	state cell_changes 0 && lines_taken '0,\n10,\n31,\n30,\n14,\n4,\n16,\n0'
}
check "bash: too few lines change nothing, then or later" unfinished

all_glyphs()
{
	for slot in 0 1 2 3 4 5 6 7; do
		put glyph"$slot" 000000000000001"$slot" || return
	done
	lcd '\f\0\1\2\3\4\5\6\7' || return
	for slot in 0 1 2 3 4 5 6 7; do
		cell_has 0 "$slot" 000000000000001"$slot" || return
	done
}
check "each glyph has its own slot" all_glyphs

frees_glyph()
{
	put glyph7 '\n' && reads glyph7 '' && put row0 '€' && shows '\g7|'
}
check "an empty line frees a slot" frees_glyph

# A refused value reaches neither the attribute nor the bus
refused()
{
	local before=

	[ "$1" = sync ] || [ "$1" = reset ] || { get "$1" && before=$VALUE; } || return
	sim_do restart-stats && refuses EINVAL "$1" "$2" && state strobes 0 &&
	{ [ "$1" = sync ] || [ "$1" = reset ] || reads "$1" "$before"; }
}

refuse_all()
{
	while read -r attribute value; do
		check "$attribute refuses $value" refused "$attribute" "$value"
	done
}

up ws0010 6800-4 16x2 backlight && put glyph0 1f00110a040a1100
refuse_all <<'END'
font_table 4
font_table -1
font_table english
font_table a00
font_table \n
glyph0 1f00110a040a11
glyph0 ff00110a040a1100
glyph0 1,2,3,4,5,6,7
glyph0 1,2,3,4,5,6,7,32
glyph0 14\n
glyph0 ..#..\n.###.\n
encoding latin1
mode picture
display 2
display on
backlight -1
scroll_step_ms 3600001
scroll_step_ms 1.5
idle_timeout_s 86401
check_interval_ms 99
check_interval_ms 3600001
instruction_time_us 0
instruction_time_us 10001
popup_ms 3600001
sync 0
reset please
END

up raystar spi 16x2
refuse_all <<'END'
font_table 3
font_table western-european-2
END

up st7032 spi 16x2
refuse_all <<'END'
font_table 0
contrast 64
icons 1f
icons 200102030405060708090a0b0c0d0e0f
END

finish
