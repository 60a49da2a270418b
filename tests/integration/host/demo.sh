#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make demo" and "make shell", as the README gives them.
# shellcheck disable=SC2016 # the text is meant literally

TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

need expect
cd "$TOP" || exit

# has TEXT...: the output has each of them
has()
{
	for text; do
		case $output in
		*"$text"*) ;;
		*) note "no \"$text\" in: $output"; return 1 ;;
		esac
	done
}

demo()
{
	output=$(make demo 2>&1) &&
	has '│Hello           │' '│♥ from chardisp │' '│Köln 21.5°C     │' \
		'│Łódź 5 €        │' '│Пpивeт, миp!    │' '│1000            │' \
		'│OK              │' '█'
}
check "the demo shows text, a glyph, a font change, the terminal and a picture" demo

# demo_of TEXT ROW...
demo_of()
{
	output=$(make demo TEXT="$1" 2>&1) && shift && has "$@"
}
check "TEXT is text to make and to the shell" demo_of '$(id) `id` $$ #
'"'a' \"b\" ;&>%s\\n" '│$(id) `id` $$ # │' "│'a' \"b\" ;&>%s\\n │"
check "and to echo" demo_of '-n' '│-n              │'
check "a long row scrolls" demo_of 'Gruss aus Köln am Rhein' '│Gruss aus Köln a│' 'Five seconds later'

too_long()
{
	! output=$(make demo TEXT="$(printf %02000d 0)" 2>&1) && has 'too long'
}
check "too much is refused with the reason" too_long

shell()
{
	output=$(env expect 2>&1 <<-'END'
	set timeout 120
	spawn make shell
	expect "chardisp# " { send "echo Typed > /dev/lcd\r" } default { exit 1 }
	expect "chardisp# " { send "panel\r" } default { exit 1 }
	expect "chardisp# " { send "exit\r" } default { exit 1 }
	expect eof {} timeout { exit 1 }
	exit [lindex [wait] 3]
	END
	) && has 'Typed           '
}
check "the shell takes commands from a terminal" shell

piped()
{
	output=$(printf 'echo Piped > text\npanel' | timeout 120 make shell 2>&1) &&
	has '│Piped           │'
}
check "and from a pipe, whose end ends it" piped

# shell_with VARIABLE...
shell_with()
{
	output=$(printf 'echo Chosen > row3\ncat controller\npanel' | timeout 120 make shell "$@" 2>&1)
}
check "CHIP and SIZE choose its panel" eval \
	"shell_with CHIP=us2066 SIZE=20x4 && has us2066 '│Chosen              │'"
check "a chip that we lack is refused" eval "! shell_with CHIP=ws001 && has 'CHIP is ws0010'"
check "and a size that the chip lacks" eval \
	"! shell_with CHIP=st7032 SIZE=20x4 && has 'no st7032 of 20x4'"

finish
