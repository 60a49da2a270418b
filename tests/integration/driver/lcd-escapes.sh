#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Every control code and escape of /dev/lcd, at the glass.
# charlcd: both

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# NAME;;BYTES;;GLASS;;CURSOR'S ROW AND COLUMN, from a clear 16x2 screen
MOVES='text;;Hello;;Hello|;;0 5
past the edge;;0123456789abcdefXYZ;;0123456789abcdef|;;0 15
newline;;ab\ncd;;ab|cd;;1 2
newline blanks the rest;;abcd\033[Lx2;\nX;;ab|X;;1 1
newline after a full row;;0123456789abcdef\nX;;0123456789abcdef|X;;1 1
newline in the last row;;ab\ncd\nX;;Xb|cd;;0 1
return;;abc\rX;;Xbc|;;0 1
CRLF blanks the row;;ab\r\ncd;;|cd;;1 2
tab;;abc\ra\t;;a c|;;0 2
backspace;;abc\b;;ab|;;0 2
backspace in column 0;;\nabc\r\b;;| bc;;1 0
backspace after a full row;;0123456789abcdefXY\b;;0123456789abcde|;;0 15
form feed;;ab\ncd\fX;;X|;;0 1
[2J;;ab\ncd\033[2JX;;X|;;0 1
[H;;ab\ncd\033[HX;;Xb|cd;;0 1
x and y;;\033[Lx3y1;X;;|   X;;1 4
y and x;;\033[Ly1x03;X;;|   X;;1 4
x alone;;\n\033[Lx2;X;;|  X;;1 3
y alone;;ab\033[Ly1;X;;ab|  X;;1 3
a bad position;;a\033[Lxy1;b;;ab|;;0 2
a sign in a position;;a\033[Lx+3;b;;ab|;;0 2
a good column with a bad row;;a\033[Lx5y;b;;ab|;;0 2
the last x counts;;\033[Lx1x2;X;;  X|;;0 3
a position of 24 bytes;;\033[Lx00000000000000000001;X;; X|;;0 2
and one that is longer;;\033[Lx0000000000000000000002;X;;2;X|;;0 3
newline below the glass;;\033[Ly2;\nX;;|X;;1 1
a column beyond the glass;;\033[Lx16;X;;|;;none
a row beyond the glass;;\033[Ly2;X;;|;;none
a huge position;;\033[Lx4294967296y99999;X\033[HY;;Y|;;0 1
l;;abc\033[Ll\033[LlX;;aXc|;;0 2
l in column 0;;\033[LlX;;X|;;0 1
l after a full row;;0123456789abcdef\033[LlX;;0123456789abcdeX|;;0 15
r;;abc\r\033[LrX;;aXc|;;0 2
r at the edge;;\033[Lx15;\033[Lr\033[Lr\033[LlX;;               X|;;0 15
k;;abcd\nefgh\033[Lx2y0;\033[Lk;;ab|efgh;;0 2
k in the last column;;0123456789abcdef\033[Lx15;\033[Lk;;0123456789abcde|;;0 15
L;;abc\ndef\033[LL;;bc|ef;;1 2
R;;abc\ndef\033[LR;; abc| def;;1 4
[H keeps the shift;;abc\033[LR\033[HX;; Xbc|;;0 2
a clear ends it;;abc\033[LR\fX;;X|;;0 1
n hides the second row;;ab\ncd\033[Ln\033[H;;ab|;;0 0
N brings it back;;ab\ncd\033[Ln\033[LN;;ab|cd;;1 2
an unknown escape ends at a newline;;a\033[31mred\nb;;a|b;;1 1
even one that holds another;;a\033[L\033[H\fx\nb;;a|b;;1 1
or after 24 bytes;;\033[31m01234567890123456789X;;X|;;0 1
I clears;;ab\ncd\033[LIX;;X|;;0 1
but charlcd keeps its column;;0123456789abcd\033[LIXYZ;;XY|;;0 15
a character of two cells;;25\342\204\203X;;25\xdfCX|;;0 5
kana with a mark;;\343\203\221\343\203\263;;\xca\xdf\xdd|;;0 3
two cells end the row;;\033[Lx14;\342\204\203X\nY;;              \xdfC|Y;;1 1
the second is past the edge;;\033[Lx15;\342\204\203X;;               \xdf|;;0 15
and takes no column;;\033[Lx15;\342\204\203\bX;;               X|;;0 15
l after I;;abc\033[LI\033[LlX;;  X|;;0 3'

# up_still PART WIRING SIZE [OPTION...]: without healing, which hides the cursor for a moment
up_still()
{
	up "$@" && put check_interval_ms 0 &&
	{ [ ! -e "$DEV/refresh_interval_ms" ] || put refresh_interval_ms 0; }
}

# settled BYTES: write them, and let a check that ESC[LI asks for end
settled()
{
	lcd "$1" && case $1 in *\[LI*) sleep 1 ;; esac
}

# moves BYTES GLASS CURSOR
moves()
{
	lcd '\f\033[LC' && settled "$1" && shows "$2" &&
	case $3 in
	none) state cursors 0 ;;
	*) state "cursors cursor_row cursor_column" "1 $3" ;;
	esac
}

# sets LETTER KEYS VALUES
sets()
{
	lcd '\033[L%s' "$1" && state "$2" "$3"
}

display_keeps_text()
{
	lcd '\fab\033[Ld' && shows '|' && lcd cd && shows '|' && lcd '\033[LD' && shows 'abcd|'
}

backlight_flashes()
{
	sets - backlight 0 && sets '*' backlight 1 &&
	sleep 3.5 && state backlight 1 && sleep 1 && state backlight 0
}

flash_lasts()
{
	lcd '\033[L*' && sleep 3 && lcd '\033[L*\033[L+\033[L-' &&
	sleep 3.5 && state backlight 1 && sleep 1 && state backlight 0
}

init_sets_modes()
{
	settled '\f\033[LG0000a1f1f0e040000;\033[Ld\033[Lc\033[Lb\033[L+\033[Ln\033[LR\033[LI\000' &&
	state "lit cursor blink backlight two_lines" "1 1 1 0 1" && cell_has 0 0 000a1f1f0e040000
}

# glyph BYTES ROWS: the escape leaves those rows in glyph 5, and the position alone
glyph()
{
	lcd '\f\033[LG50101010101010101;\005%bX' "$1" && shows '\g5X|' && cell_has 0 0 "$2"
}

escape_outlives_close()
{
	lcd '\f\033[L' && lcd 'x2y' && lcd '1;X' && shows '|  X'
}

# shift_goes_round SHIFTS [BLANK-ROWS]: the text is back after that many, and not one less
shift_goes_round()
{
	local i=1 escapes=

	while [ $((i += 1)) -le "$1" ]; do
		escapes="$escapes\\033[LL"
	done
	lcd "\\fab$escapes" && shows " ab${2:-|}" && lcd '\033[LL' && shows "ab${2:-|}"
}

one_writer()
{
	exec 3>/dev/lcd
	result=$(echo x | store /dev/lcd)
	exec 3>&-
	same EBUSY "$result"
}

sim_fit hd44780 6800-4 16x2 backlight && plug
sim_glass
expect "the boot text is shown" Linux- "${GLASS%%[0-9]*}"
check "without a cursor" state "cursor blink" "0 0"
lcd X
check "the first open clears it" shows 'X|'
check "one writer at a time" one_writer
expect "it cannot be read" 'cat: /dev/lcd: Operation not permitted' "$(cat /dev/lcd 2>&1)"

# new_panel_after BYTES-FOR-THE-OLD BYTES-FOR-NONE
new_panel_after()
{
	lcd "$1" && unplug && printf %b "$2" >/dev/lcd && sim_fit hd44780 6800-4 16x2 && plug &&
	lcd 'Hello\n' && shows 'Hello|'
}
check "an unfinished escape does not outlive its panel" new_panel_after '\033[1m' ''
check "nor does one that was written without a panel" new_panel_after '' '\033[LG0'
check "nor an unfinished character" new_panel_after '\342\204' ''

for panel in 'hd44780 6800-4' 'ws0010 spi-r'; do
	# shellcheck disable=SC2086 # two words
	up_still $panel 16x2 backlight && sleep 5
	part=${panel% *}

	while IFS= read -r line; do
		rest=${line#*;;}
		bytes=${rest%%;;*} rest=${rest#*;;}
		check "$part: ${line%%;;*}" moves "$bytes" "${rest%;;*}" "${rest#*;;}"
	done <<-END
	$MOVES
	END

	lcd '\f\033[Lb\033[Lc'
	check "$part: C" sets C "cursor blink" "1 0"
	check "$part: B" sets B "cursor blink" "1 1"
	check "$part: c" sets c "cursor blink" "0 1"
	check "$part: b" sets b "cursor blink" "0 0"
	check "$part: d and D" display_keeps_text
	check "$part: +" sets + backlight 1
	check "$part: - and *" backlight_flashes
	check "$part: a flash lasts from the last *, whatever follows" flash_lasts
	check "$part: I sets the modes and keeps the glyphs" init_sets_modes
	check "$part: G" glyph '\033[LG5000A1f1F0e040000;' 000a1f1f0e040000
	check "$part: G ignores the top three bits" glyph '\033[LG5ffe0c1a2836445;' 1f00010203040501
	check "$part: G with few rows" glyph '\033[LG51f1f;' 1f1f010101010101
	check "$part: G stops at a bad digit" glyph '\033[LG51f 1f1f;' 1f01010101010101
	check "$part: G with a bad slot" glyph '\033[LG=1f1f1f1f1f1f1f1f;' 0101010101010101
	check "$part: an escape outlives close()" escape_outlives_close
done

check "an OLED's lines hold 64 cells" shift_goes_round 64
check "it never leaves two-line mode" sets n two_lines 1
lcd '\033[LN'

up_still newhaven 6800-4 16x2
check "a module without one-line mode ignores n" moves 'ab\ncd\033[Ln' 'ab|cd' '1 2'
lcd '\033[LN'

up_still st7032 i2c 16x2
lcd 'big\033[Ln'
check "F doubles the height on an ST7032" sets F "double_height two_lines" "1 0"
check "over both rows" shows 'big|big'
check "f" sets f double_height 0
lcd '\033[LN'

up_still hd44780 6800-8-r 16x2
check "an LCD's lines hold 40 cells" shift_goes_round 40
check "F needs one line" sets F tall_font 0
check "and gets it from n" sets n "tall_font two_lines" "1 0"
lcd '\f\033[LG20102030405060708;\033[LG3090a0b0000000000;\002'
check "a tall glyph is two slots" cell_has 0 0 0102030405060708090a0b
check "f goes back" sets f tall_font 0

up_still hd44780 6800-4 40x4
check "a 40x4 has four rows and one cursor" moves 'a\nb\nc\nde' 'a|b|c|de' '3 2'
check "a shift carries text from one controller to the other" \
	moves '\n\nab\033[LL' "$(printf %40s a)||b|" '2 1'
check "n hides the second row of each" moves 'a\nb\nc\nd\033[Ln\033[H' 'a||c|' '0 0'
check "and F gives the 5x10 font" sets F tall_font 1
lcd '\033[Lf\033[LN'
check "its rings hold 80 cells" shift_goes_round 80 '|||'

up_still st7036 spi 16x3
check "the third row is the last" moves 'a\nb\nc\nX' 'X|b|c' '0 1'
check "and continues the first in a shift" moves '\n\nab\033[LL' "$(printf %16s a)||b" '2 1'
check "n blanks the second, and F does nothing" moves 'a\nb\nc\033[Ln\033[LF' 'a||c' '2 1'

up_still st7036 spi 16x2
check "F doubles the height on an ST7036 of two rows" \
	eval "lcd 'big\\033[Ln\\033[LF' && shows 'big|big'"

up_still us2066 i2c 20x4
check "a US2066 ignores n and F" moves 'a\nb\nc\nd\033[Ln\033[LF' 'a|b|c|d' '3 1'
check "its rows 2 and 3 continue 0 and 1" moves '\n\nab\033[LL' "$(printf %20s a)||b|" '2 1'

up_still aip31068 i2c 16x2
check "an AiP31068 has the 5x10 font" eval "lcd '\\033[Ln' && sets F tall_font 1"

finish
