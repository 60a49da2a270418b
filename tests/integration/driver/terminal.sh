#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# /dev/ttyLCDn as a shell meets it. Each sequence by itself is in tests/kunit/vt-test.c.

# shellcheck source=tests/integration/lib/terminal.sh
. "$TOP/tests/integration/lib/terminal.sh"

export TERM=vt100

sim_fit hd44780 6800-4-r 16x2 && plug
check "the first text takes the boot message's place" eval "term Hi && shows 'Hi|'"

check "CRLF" gives 'one\r\ntwo\r\n' 'one|two'
check "colours" gives '\033[32mOK\033[0m\n' 'OK|'
check "a long line wraps" gives 'The quick brown fox jumps\n' 'The quick brown|fox jumps'
check "a full row leaves no empty one" gives '0123456789abcdef\nnext\n' '0123456789abcdef|next'
check "a form feed clears" gives 'one\ntwo\n\fnew' 'new|'

echoes()
{
	term '\f' && echo one >/dev/ttyLCD0 && echo two >/dev/ttyLCD0 && put sync 1 &&
	shows 'one|two' &&
	echo three >/dev/ttyLCD0 && put sync 1 && shows 'two|three'
}
check "echo after echo scrolls, and the last lines stay" echoes

cleared()
{
	term 'old\ntext' && TERM=$1 clear >/dev/ttyLCD0 && echo Hello >/dev/ttyLCD0 &&
	put sync 1 && shows 'Hello|'
}

addressed()
{
	term '\f' && TERM=$1 tput cup 1 9 >/dev/ttyLCD0 && term X && shows '|         X'
}

for name in vt100 xterm-256color linux screen; do
	check "clear, as $name" cleared $name
	check "tput cup, as $name" addressed $name
done

split_utf8()
{
	term '\f5 \342' && term '\202' && term '\254 e' && term '\314\201' && spells '5 € é|'
}
check "UTF-8 and an accent, split between files" split_utf8

glyph()
{
	put glyph3 '0 10 31 31 14 4 0 0' && term '\fI \356\200\203 it' && spells 'I ♥ it|' &&
	put glyph3 '\n'
}
check "U+E003 is user glyph 3" glyph

raw_encoding()
{
	put encoding raw && term '\f\033[1m\303\251\134\n\177' && put encoding utf-8 &&
	cell_has 0 0 c3 && cell_has 0 1 a9 && cell_has 0 2 5c && cell_has 1 0 7f
}
check "in the raw encoding bytes are ROM codes, and sequences still work" raw_encoding

cursor()
{
	term '\033cab' && state cursor 0 && term '\033[?25h' &&
	state "cursor cursor_row cursor_column" "1 0 2" && term '\033[?25l' && state cursor 0
}
check "the cursor is hidden until it is shown" cursor

cursor_shared()
{
	term '\033[?25h' && lcd '\033[Lc' && state cursor 0 && lcd '\033[LC' &&
	term '\033[?25l' && state cursor 0 && lcd '\033[LC' && state cursor 1 && lcd '\033[Lc'
}
check "/dev/lcd can undo what the terminal did to it" cursor_shared

# steady COMMANDS ROWS: from 'Load 0.41|Temp 45', one cell changes and no other
steady()
{
	term '\fLoad 0.41\nTemp 45\n' && sim_do restart-stats && eval "$1" && sleep 0.1 &&
	shows 'Load 0.42|Temp 45' && state "cell_changes blanks data_writes" "1 0 1"
}

redraw()
{
	"$@" >/dev/ttyLCD0 && sleep 0.02 && echo 'Load 0.42' >/dev/ttyLCD0 &&
	echo 'Temp 45' >/dev/ttyLCD0
}
check "clear and redraw sends one cell" steady 'redraw clear'
check "as does going home" steady 'redraw tput home'
check "and erasing each row" steady "redraw printf '\\033[2A\\033[K\\033[B\\033[K\\033[H'"

lone_clear()
{
	term '\fgoing' && clear >/dev/ttyLCD0 && sleep 0.1 && shows '|'
}
check "a clear alone blanks the glass" lone_clear

open_file()
{
	{ printf '\fstill open' && sleep 0.1 && sim_glass; } >/dev/ttyLCD0 &&
	same 'still open|' "$GLASS"
}
check "text is shown while its file stays open" open_file

drained()
{
	term '\fsomething longer' && { printf '\fshort\ntext' && drain &&
	sim_glass; } >/dev/ttyLCD0 &&
	same 'short|text' "$GLASS"
}
check "tcdrain returns once the glass is right, blanks included" drained

no_wait()
{
	sim_do restart-stats && printf '\fwritten\nand closed' >/dev/ttyLCD0 && state strobes 0
}
check "write and close do not wait for the bus" no_wait

flood()
{
	term '\f' && seq "$1" >/dev/ttyLCD0 && put sync 1 && shows "$(($1 - 1))|$1"
}
check "a flood ends on its last lines" flood 100000

# Any byte that was lost or doubled would move the end
unbroken()
{
	{ stty "$1" <&1 && printf '\f%*s' 70003 end; } >/dev/ttyLCD0 && put sync 1 && shows '|end'
}
check "no byte of a long write is lost" unbroken opost
check "nor in raw mode" unbroken raw
check "which ends with the last file" gives 'one\ntwo' 'one|two'

two_writers()
{
	term '\f' && { printf 'one ' >&3 && printf 'two ' >&4 &&
	printf three >&3; } 3>/dev/ttyLCD0 4>/dev/ttyLCD0 &&
	put sync 1 && shows 'one two three|'
}
check "two programs have it open, and share its cursor" two_writers

crowd()
{
	term '\f' || return
	for _ in 1 2 3 4; do
		printf '%10001s' '' >/dev/ttyLCD0 &
	done
	wait
	term end && shows '|    end'
}
check "four floods at once lose nothing" crowd

others_scroll()
{
	term '\fone\ntwo\n' && put row1 sysfs && term three && shows 'sysfs|three' &&
	lcd '\033[Hlcd' && term '!' && shows 'lcdfs|three!'
}
check "what others write stays, and scrolls with the rest" others_scroll

long_row()
{
	term '\f\n' && put scroll_step_ms 100 && put row0 'a row that is too long to fit' &&
	term 'log' && sleep 0.55 && shows 'row that is too|log' && term '\033[H>' && sleep 1 &&
	shows '>ow that is too|log'
}
check "a long row moves on until the terminal touches it" long_row

shifted()
{
	lcd '\f\033[LR' && term '\033[Hab' && shows ' ab|' && clear >/dev/ttyLCD0 &&
	term cd && shows 'cd|'
}
check "a clear undoes the display shift" shifted

resized()
{
	! stty -F /dev/ttyLCD0 cols 80 2>/dev/null && stty -F /dev/ttyLCD0 rows 2 cols 16 &&
	same '2 16' "$(stty -F /dev/ttyLCD0 size)"
}
check "the size cannot be changed" resized

# sized PART WIRING SIZE ROWS: of "1", "2" and so on to "9", and a full row
sized()
{
	up "$1" "$2" "$3" && size=${3%-split} &&
	same "${size#*x} ${size%x*}" "$(stty -F /dev/ttyLCD0 size)" && seq 9 >/dev/ttyLCD0 &&
	term "%${size%x*}s\\n" end && shows "$4" && clean
}

while read -r part wiring size rows; do
	check "$part $wiring $size" sized "$part" "$wiring" "$size" "$(echo "$rows" | tr . ' ')"
done <<END
hd44780 6800-4 8x1 .....end
hd44780 6800-4 16x1-split .............end
st7032 i2c 8x2 9|.....end
ws0010 spi 20x4 7|8|9|.................end
st7036 spi 16x3 8|9|.............end
hd44780 6800-8 40x4 7|8|9|.....................................end
END

second_panel()
{
	term '\ffirst' && sim_use 1 && sim_fit hd44780 6800-4 20x4 && sim_plug &&
	same '4 20' "$(stty -F /dev/ttyLCD1 size)" && { echo second && drain; } >/dev/ttyLCD1 &&
	shows 'second|||' && sim_unplug && [ ! -e /dev/ttyLCD1 ] && sim_use 0 && shows 'first|||'
}
check "a second panel has a terminal of its own" second_panel

finish
