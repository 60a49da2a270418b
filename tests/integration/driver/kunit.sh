#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Load each KUnit module and report its cases.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

for source in "$TOP"/tests/kunit/*-test.c; do
	module=${source##*/}
	check "$module loads" modprobe "${module%.c}"
done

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
