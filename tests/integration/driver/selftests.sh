#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# chardisp-selftest passes on sound panels, leaves them as they were, and covers the ABI file.
# soak: yes

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"
# shellcheck source=tests/integration/lib/selftests.sh
. "$TOP/tests/integration/lib/selftests.sh"

# passes LOG: in under a minute
passes()
{
	local start end

	read -r start _ </proc/uptime
	"$SELFTEST" >"$OUT/$1.selftest" 2>&1 || {
		note "$(grep -v '^ *ok ' "$OUT/$1.selftest")"
		return 1
	}
	read -r end _ </proc/uptime
	note "$1: $(grep -c '^  ok ' "$OUT/$1.selftest") tests in $((${end%.*} - ${start%.*})) s"
	[ $((${end%.*} - ${start%.*})) -lt 60 ]
}

rm -f "$OUT"/*.selftest
check "without a panel it tests the virtual one" passes virtual
check "and removes it again" test ! -e "$DEV"

# The first three have every attribute between them
while read -r when part wiring size options; do
	[ "$when" = always ] || [ "$SOAK" = 1 ] || continue
	# shellcheck disable=SC2086 # a list
	up "$part" "$wiring" "$size" $options && lived_in && before=$(everything)
	check "$part $wiring $size passes" passes "$part-$wiring-$size"
	expect "and is as it was" "$before" "$(everything)"
done <<END
always ws0010 6800-4-r 16x2
always hd44780 backpack 20x4
always st7032 i2c 16x2
soak weh001602 6800-4 16x2 vdd
soak ws0010 spi-r 20x4
soak newhaven 8080-8-r 16x2
soak hd44780 6800-8-r 40x4 backlight
soak hd44780 6800-4-r 16x1-split
soak nt7605 mcp23008 8x1
soak us2066 spi 20x4 reset
soak st7036 i2c 16x3
soak aip31068 i2c 16x2
END

# uncovered ABI-FILE: the attributes for which no use, or no refusal, has passed
uncovered()
{
	cat "$OUT"/*.selftest | grep -v '# SKIP' | sed -n 's/^  ok [0-9]* //p' >passed
	sed -n 's|^What:.*/chardisp<N>/\(..*\)|\1|p' "$1" | sed 's/<M>/[0-9]/' |
		while read -r name; do
			grep "^$name: " passed | grep -qv ': refuses' || echo "$name is not used"
			grep -q "^$name: refuses" passed || echo "$name has no refusal"
		done
}

ABI=$TOP/Documentation/ABI/testing/sysfs-class-chardisp
expect "every attribute in the ABI file is used, and refuses something" '' "$(uncovered "$ABI")"

sed 's|/columns$|/colour|' "$ABI" >abi
expect "one that is added there is missed" 'colour is not used colour has no refusal' \
	"$(uncovered abi | xargs)"

finish
