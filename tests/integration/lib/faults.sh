# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Tables of panels to put through the tool "faults". Brings driver.sh.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# heals SEED COUNT REMEDY PART WIRING SIZE [OPTION...]
heals()
{
	local seed="$1" count="$2" remedy="$3" result='' status

	shift 3
	up "$@" && case $remedy in
	unasked) result=$(faults "$seed" "$count" 2>&1) ;;
	periodic) put check_interval_ms 2000 && result=$(faults "$seed" "$count" 2>&1) ;;
	*) result=$(faults "$seed" "$count" "$remedy" 2>&1) ;;
	esac
	status=$?
	note "$result"
	sim_forgive
	return $status
}

# heal_table FIRST-SEED: reads lines of COUNT REMEDY PART WIRING SIZE [OPTION...]
heal_table()
{
	local seed="$1" count remedy panel

	while read -r count remedy panel; do
		# shellcheck disable=SC2086 # a list
		check "$count faults, $remedy, seed $seed: $panel" \
			heals "$seed" "$count" "$remedy" $panel
		seed=$((seed + 1))
	done
}
