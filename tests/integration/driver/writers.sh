#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# "text" and "rowN" under real programs, each of which cuts its output up in its own way.
# needs: python3-minimal ncurses-base ncurses-bin
# shellcheck disable=SC2016 # commands for bash

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

export TERM=xterm

# gives GLASS COMMANDS: in bash, in the panel's directory, over other text
gives()
{
	put text 'old\nold' && bash -c "cd $DEV && $2" && sleep 0.3 && shows "$1"
}

# keeps COMMANDS: they fail, and change nothing
keeps()
{
	gives 'old|old' "! { $1; } 2>/dev/null"
}

# saved_as FORMAT GLASS ROW: it gives the same in one write() and a line at a time
saved_as()
{
	put text "$1" && sleep 0.3 && shows "$2" && put row0 "$1" && reads row0 "$3" &&
	gives "$2" "printf '$1' >text" && gives "$3|old" "printf '$1' >row0"
}

# Each waits for the panel after each line, so their lines take turns
crowd()
{
	put text 'old\nold' && bash -c 'for w in $1; do
		printf "${w}1\n${w}2\n" >"$2" &
	done; wait' - "$1" "$DEV/text" && sleep 0.3 && sim_glass &&
	same "${GLASS%%1*}1|${GLASS%%1*}2" "$GLASS"
}

# One writer's lines to a file that it holds open, with another's screen between them
interleaved()
{
	{ echo A1 >&3 && echo B1 >&4 && echo A2 >&3 && echo B2 >&4; } 3>"$DEV/text" 4>"$DEV/text" &&
	shows 'B1|B2'
}

# The shell's "read" does not go on to the file's end, so the driver waits for it
among_readers()
{
	{ echo top && for _ in $(seq 50); do read -r _ <"$DEV/row1"; done && echo bottom; } \
		>"$DEV/text" && shows 'top|bottom'
}

up ws0010 6800-4-r 16x2

PYTHON='python3 -ISuc'
check "python3 -u, to text" gives 'Hello|CPU 42 %' \
	"$PYTHON 'print(\"Hello\"); print(\"CPU\", 42, \"%\")' >text"
check "and to a row" gives 'Hello|old' "$PYTHON 'print(\"Hello\")' >row0"
check "tput's colours, to a row" gives 'OK|old' '{ tput setaf 2; echo OK; tput sgr0; } >row0'
check "and within a line of text" gives 'Disk OK|b' \
	'{ printf "Disk "; tput bold; echo OK; tput sgr0; echo b; } >text'
check "a label, and a value from a program" gives 'Rows: 2|old' \
	'{ printf "Rows: "; cat rows; } >row0'
check "clear still clears" gives '|' '{ echo a; clear; } >text'
check "a loop ends on its last line" gives '3|old' 'for i in 1 2 3; do echo $i; done >row0'

check "two writers give one's screen" crowd 'A B'
check "so do eight" crowd 'A B C D E F G H'
check "whose lines take turns" interleaved
check "readers do not make a writer lose its place" among_readers

check "progress in a row" gives '30%|old' 'printf "10%%\r20%%\r30%%\n" >row0'
check "CR is a line end in text" gives '10%|20%' 'printf "10%%\r20%%\r30%%\n" >text'
check "overstrikes" gives 'BIG|old' 'printf "B\bBI\bIG\bG" >row0'
check "big digits" gives '\xff\xfe\xff|old' 'printf "\377\376\377\n" >row0'
check "a level meter" gives '\g0 \g1 \g2 \g3|' 'printf "\000 \001 \002 \003\n" >text'
check "characters of two cells" gives '\xca\xdf\xdd \xca\xde\xdd|25\xdfC' \
	'printf "パン バン\n25℃\n" >text'

for form in a '\357\273\277a\r\n' 'a \n\n  \n' 'a\r\n\r\n'; do
	check "a file saved as $form" saved_as "$form" 'a|' a
done
check "a row skips empty lines before its own" saved_as '\r\na\r\n' '|a' a

for attribute in text row0; do
	check "$attribute: the end of a refused line is refused too" \
		keeps "echo \$(printf %05000d 0) >$attribute"
	check "from a command of its own as well" keeps "{ printf %02000d 0; echo; } >$attribute"
	check "and so are its last words" keeps "echo \$(seq 1100) >$attribute"
done
sleep 5 && dmesg -C && keeps 'printf %02000d 0 >row1'
check "the log says why" logged 1 'row1: refused more than'
check "but the next open() may clear" gives '|old' 'printf %02000d 0 2>&- >row0; echo >row0'
check "and the same may go on" gives 'short|old' '{ printf %02000d 0; echo short; } 2>&- >row0'

# in_python ATTRIBUTE STATEMENTS: with it open as fd, and "from os import *"
in_python()
{
	python3 -ISc "from os import *; fd = open('$DEV/$1', O_RDWR)
$2"
}

# The kernel gives a closed file's address to the next open(). Under KASAN it does not,
# but a seek to the start looks the same to the driver.
in_python text 'write(fd, b"a\nb\n"); lseek(fd, 0, 0); read(fd, 99); write(fd, b"New\n")'
check "a write after a read is a new screen" shows 'New|'

grows_while_read()
{
	put row0 ab && { dd bs="$1" count=1 && put row0 'longer text' && cat; } <"$DEV/row0" \
		>got 2>/dev/null && echo ab | cmp - got
}
check "a row that grows between two reads keeps its end" grows_while_read 4096
check "and its middle" grows_while_read 1

changes_between_lines()
{
	put text 'ab\ncd' && same 'ab|cd' "$(cd "$DEV" && bash -c '
		{ read -r top; echo longer text >row0; read -r bottom; } <text
		echo "$top|$bottom"')"
}
check "bash reads a screen's lines from one snapshot" changes_between_lines

reads_afresh()
{
	put row0 ab && same "b'a' b'cd\\n'" "$(in_python row0 \
		'first = read(fd, 1); pwrite(fd, b"cd", 0); print(first, pread(fd, 9, 0))')"
}
check "reading from the start again gives the new value" reads_afresh

watches_one_place()
{
	put row0 ab && same "b'b' b'd'" "$(in_python row0 "first = pread(fd, 1, 1)
write(open('$DEV/row0', O_WRONLY), b'cd')
print(first, pread(fd, 1, 1))")"
}
check "and so does reading any place again" watches_one_place

offset_stays()
{
	same '0 0' "$(in_python "$1" '
for call in (lambda data: write(fd, data), lambda data: pwrite(fd, data, 0)):
    try:
        call(b"P1 x" * 300)
    except OSError:
        print(lseek(fd, 0, SEEK_CUR))' | paste -sd' ')"
}
for attribute in text row0 glyph0 bitmap; do
	check "$attribute: a refused write leaves the offset alone" offset_stays $attribute
done

# opens_until_busy: how many files can each leave a glyph unfinished
opens_until_busy()
{
	in_python glyph0 "
for n in range(100):
    try:
        write(open('$DEV/glyph0', O_WRONLY), b'{\\n')
    except OSError as error:
        print(n, error.strerror)
        break"
}
check "64 values may be unfinished" same '64 Device or resource busy' "$(opens_until_busy)"
sleep 3
check "and the next writer gets through once they are given up" gives 'new|' 'echo new >text'

unbinds_while_files_are_held()
{
	! put glyph0 junk 2>/dev/null && head -c 1 "$DEV/text" >/dev/null && put glyph1 '{\n' &&
	unplug && sleep 3 && up ws0010 6800-4-r 16x2 && put text new && shows 'new|'
}
check "a panel may go while the driver waits for its files" unbinds_while_files_are_held

finish
