#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Lint's check of the layers passes a small, sound driver, and finds each fault put in it.

TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

need gcc binutils
TREE=$BUILD/layers
DRIVER=$TREE/drivers/auxdisplay/chardisp

# add FILE LINE
add()
{
	mkdir -p "$(dirname "$DRIVER/$1")"
	echo "$2" >>"$DRIVER/$1"
}

# unit NAME: NAME.h, and NAME.c with a function named like it
unit()
{
	add "$1.h" '#pragma once'
	add "$1.c" "#include \"${1##*/}.h\""
	add "$1.c" "void ${1##*/}(void) {}"
}

includes()
{
	add "$1" "#include \"$2\""
}

# calls FILE FUNCTION: without any header
calls()
{
	add "$1" "void $2(void); static void to_$2(void) { $2(); }"
}

build()
{
	find "$DRIVER" -name '*.c' -newer "$TREE/built" -execdir cc -c -I"$DRIVER" {} +
}

# found COMMAND...: what is said of the sound driver after that, on one line
found()
{
	rm -rf "$TREE" && cp -a "$TREE-sound" "$TREE" && "$@" && build &&
		{ "$TOP/tests/rig/layers" "$TREE" 2>&1; echo "status $?"; } | xargs
}

# finds TEXT COMMAND...
finds()
{
	text=$1
	shift
	expect "$text" "$text status 1" "$(found "$@")"
}

rm -rf "$TREE" "$TREE-sound"
mkdir -p "$TREE/include/linux"
touch -d '1 minute ago' "$TREE/built"
echo 'void core(void); /* not worker() */' >"$TREE/include/linux/chardisp.h"
add compat.h '#pragma once'
for name in core lcd/lcd tty/vt/parser update/worker update/flush update/check \
	chip/chip screen/screen font/rom bus/gpio bus/parallel; do
	unit $name
done
includes core.c lcd/lcd.h
includes tty/vt/parser.c ../../screen/screen.h
includes update/worker.h flush.h
includes font/rom.h compat.h
includes bus/gpio.c ../compat.h
calls update/flush.c check
calls update/flush.c rom
calls bus/gpio.c parallel
calls bus/gpio.c core
build
find "$DRIVER" -type f -exec touch -r "$TREE/built" {} +
cp -a "$TREE" "$TREE-sound"

expect "a sound driver passes" 'status 0' "$(found :)"

finds 'upward: font/rom.c includes screen/screen.h' includes font/rom.c screen/screen.h
finds 'upward: chip/chip.h includes update/check.h' includes chip/chip.h ../update/check.h
finds 'upward: screen/screen.c calls chip/chip.c (chip)' calls screen/screen.c chip
finds 'upward: update/check.c calls core.c (core)' calls update/check.c core
finds 'upward: lcd/lcd.c calls tty/vt/parser.c (parser)' calls lcd/lcd.c parser
finds 'upward: compat.h includes chip/chip.h' includes compat.h chip/chip.h
finds 'upward: bus/gpio.c includes font/rom.h' includes bus/gpio.c font/rom.h
finds 'upward: bus/gpio.c calls update/worker.c (worker)' calls bus/gpio.c worker
finds 'upward: core.c calls bus/parallel.c (parallel)' calls core.c parallel

# circle UNITS COMMAND...: it may be told from any of its units, so the words are sorted
circle()
{
	units=$1
	shift
	expect "a circle of $units" "1 a circle: status $units" \
		"$(found "$@" | tr ' ' '\n' | LC_ALL=C sort | xargs)"
}
circle 'update/check update/flush' includes update/check.c flush.h
circle 'update/check update/flush update/worker' calls update/check.c worker

# fill COUNT: more files in font/
fill()
{
	for number in $(seq "$1"); do
		add "font/table$number.c" "int table$number;"
	done
}
expect "a dozen files pass" 'status 0' "$(found fill 11)"
finds 'crowded: font has 13 .c files' fill 12
finds 'not a layer: misc' unit misc/tool

expect "a file that was not built is not passed over" 'not built: font/rom.c status 1' \
	"$(found rm "$DRIVER/font/rom.o" | grep -o 'not built.*')"

finish
