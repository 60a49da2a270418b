#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Load the KUnit suites and report their cases.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

check "the suites load" modprobe chardisp-kunit

set -- /sys/kernel/debug/kunit/*/results
expect "every suite has run" "$(cat "$TOP"/tests/kunit/*.c | grep -c '^static struct kunit_suite ')" $#

for results in /sys/kernel/debug/kunit/*/results; do
	suite=${results%/results}
	# The suite's own cases are indented once, their rows twice
	while IFS= read -r line; do
		case $line in
		"    ok "*) pass "${suite##*/} ${line#*ok * }" ;;
		"    not ok "*) fail "${suite##*/} ${line#*ok * }" ;;
		*"not ok "* | *xpected* | *" == "*) note "$line" ;;
		esac
	done <"$results"
	check "${suite##*/} as a whole" grep -q '^ok ' "$results"
done

finish
