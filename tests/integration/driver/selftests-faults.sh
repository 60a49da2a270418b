#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The selftests fail on a bad panel, skip where they cannot run, and clean up when interrupted.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"
# shellcheck source=tests/integration/lib/selftests.sh
. "$TOP/tests/integration/lib/selftests.sh"

# ends STATUS PATTERN COMMAND...: with that status, and a line that matches
ends()
{
	local status="$1" pattern="$2"

	shift 2
	"$@" >output 2>&1
	same "$status" $? && grep -q "$pattern" output && return
	note "$(cat output)"
	return 1
}

check "a wrong argument is refused" ends 2 '^usage' "$SELFTEST" --all
check "a panel that is named must be there" ends 1 'there is no chardisp7' "$SELFTEST" chardisp7
check "with no panel and no module it skips" ends 4 '^1\.\.0 # SKIP there is no panel' \
	env MODPROBE_OPTIONS='-d /nowhere' "$SELFTEST"
check "a script runs alone, on the virtual panel" ends 0 '^ok .* bus: is' "$SELFTESTS/identity.sh"
check "which it removes again" test ! -e "$DEV"

up ws0010 6800-4-r 16x2 timing=fast
# The checkout may lie where others cannot read
cp -r "$SELFTESTS" copy
check "without permission it skips" ends 4 'SKIP no permission' \
	setpriv --reuid=65534 --regid=65534 --clear-groups "$PWD/copy/chardisp-selftest"

# The command with its last script alone, to save time
find copy -maxdepth 1 -name '*.sh' ! -name wiring.sh -delete

lived_in && put popup '\n' && put mode graphic && put font_table english-russian
before=$(everything)

# reached PATTERN: wait until the output has it
reached()
{
	local tries=600

	until grep -q "$1" output; do
		[ $((tries -= 1)) != 0 ] && sleep 0.15 || return
	done
}

# interrupted SIGNAL COMMAND: its process group gets the signal while it is at the data lines
interrupted()
{
	: >output
	# A shell starts its background jobs with SIGINT ignored
	setsid env --default-signal=INT "$2" >output 2>&1 &
	reached 'bit 1 ' || return
	kill -s "$1" -- -$!
	wait $!
	same 130 $? && same "$before" "$(everything)"
}
check "Ctrl-C leaves the panel as it was" interrupted INT "$PWD/copy/chardisp-selftest"
check "so does a runner's timeout" interrupted TERM "$SELFTESTS/wiring.sh"

closed_pipe()
{
	"$SELFTESTS/glyphs.sh" 2>&1 | head -n 4 >/dev/null
	same "$before" "$(everything)"
}
check "and a reader that leaves" closed_pipe

flaky()
{
	: >output
	{ reached 'bit 1 ' && sleep 0.05 && sim_do ddram 3 ^16; } &
	ends 1 '^not ok .* reads back' "$SELFTESTS/wiring.sh"
}
check "a single wrong bit fails the test of the wiring" flaky

sim_do pull high
check "a panel that dies fails it" ends 1 '^  not ok 1 the panel answers' "$SELFTEST"
sim_do plug && sleep 20 && sim_forgive
expect "and has its state when it is back" "$(echo "$before" | grep -v repairs:)" \
	"$(everything | grep -v repairs:)"

unplug && sim_fit hd44780 6800-4-r 16x2 absent=1 && sim_plug
check "so does one that never answered" ends 1 '^# status: no-response' "$SELFTEST"
sim_forgive

finish
