#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# A panel that does not answer is reported, once, and catches up when it is back.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

GLYPH=0102040810000a15

# wakes STATUS [COMMAND]: poll() on the status wakes, within two checks of the command
wakes()
{
	same "$1" "$(await 4 "$2")"
}

# Only a bus that reports errors can tell without reading, and only when written to
dies()
{
	case $wiring in
	*-r) wakes no-response "$fault" ;;
	*) sim_do "$fault" && refuses EIO row1 lost && reads status no-response ;;
	esac
}

# At any moment of a retry, and without waiting for it
fails_promptly()
{
	local before tries=0

	while [ $((tries += 1)) -le 5 ]; do
		sim_get now_ns && before=$VALUE
		refuses EIO sync 1 && refuses EIO row0 kept || return
		sim_get now_ns
		same prompt "$([ $((VALUE - before)) -lt 10000000 ] && echo prompt)" || return
		sleep 0.23
	done
}

keeps_writes()
{
	refuses EIO glyph2 "$GLYPH" && refuses EINVAL glyph2 junk && refuses EIO reset 1 &&
	printf '\033[Lx0y1;also \002' >/dev/lcd && reads row0 kept
}

# Apart from the reason for the refused glyph
stays_quiet()
{
	same timeout "$(await 60)" && logged 1 'chardisp0: [^g]' && logged 1 'does not respond'
}

# What the driver sent to a panel that could not hear is not held against it
comes_back()
{
	local seconds=4

	# A bus that has failed for a minute is tried four times a minute
	[ "$fault" != 'fail all' ] || seconds=16
	same "$well" "$(await "$seconds" lift)" && sim_forgive &&
	shows 'kept|also \g2' && cell_has 1 5 "$GLYPH" &&
	logged 1 'is back' && reads repairs 1 && lcd '\ffine' && shows 'fine|' && clean
}

absent_at_boot()
{
	unplug && sim_fit "$part" "$wiring" 16x2 absent=1 && dmesg -C && sim_plug &&
	refuses EIO text 'early' && reads status no-response && stays_quiet &&
	wakes "$well" plug && sim_forgive && shows 'early|' && reads repairs 0
}

well_for()
{
	case $wiring in
	*-r) well=ok ;;
	*) well=unverified ;;
	esac
}

while read -r part wiring fault; do
	on="$part $wiring, $fault"
	well_for
	up "$part" "$wiring" 16x2 && sleep 5 && dmesg -C

	check "$on: the status says no-response" dies
	check "$on: sysfs fails promptly" fails_promptly
	check "$on: writes are kept" keeps_writes
	check "$on: the log has one line" stays_quiet
	check "$on: they appear when it is back" comes_back
done <<END
ws0010 6800-4-r pull high
ws0010 6800-8-r pull low unpowered
ws0010 8080-4-r stuck hung
hd44780 6800-4-r stuck high
st7032 6800-8-r pull high unpowered
ws0010 spi-r pull low
ws0010 spi fail all
st7032 i2c pull high unpowered
hd44780 pcf8574 pull high unpowered
END

while read -r part wiring; do
	well_for
	check "$part $wiring: absent at boot" absent_at_boot
done <<END
ws0010 6800-4-r
ws0010 spi-r
hd44780 6800-8-r
st7032 i2c
END

# The SPI core logs each timeout, so the tries of an hour must be few
backs_off()
{
	up ws0010 spi 16x2 && dmesg -C && sim_do fail all timeout && refuses EIO row0 kept &&
	sleep 3600 && sim_get failed_transfers && note "$VALUE tries in an hour" &&
	[ "$VALUE" -lt 50 ] && sim_do lift && sleep 601 && shows 'kept|'
}
check "retries slow down while the bus itself fails, but never stop" backs_off

at_once()
{
	sim_do fail all timeout && refuses EIO row0 again && sleep 3600 && sim_do lift &&
	put reset 1 && shows 'again|'
}
check "reset tries at once" at_once

stays_eager()
{
	up hd44780 backpack 16x2 && sim_do pull high unpowered && refuses EIO row0 kept &&
	sleep 600 && wakes unverified plug && sim_forgive && shows 'kept|'
}
check "a panel that is merely absent is tried each second for ever" stays_eager

# Once the lost bytes are noticed, the driver has to go by the clock
never_busy()
{
	up ws0010 6800-4-r 16x2 && sim_do stuck low && put check_interval_ms 100 && sleep 10 &&
	reads repairs 1 && sim_forgive && put text 'by the\nclock' && sleep 1 &&
	shows 'by the|clock' && reads status ok && clean
}
check "a busy flag that is never set does not make a panel dead" never_busy

# A loose contact must not flood the log either
flapping()
{
	local times=0

	up hd44780 6800-4-r 16x2 && put check_interval_ms 100 && sleep 60 && dmesg -C || return
	while [ $((times += 1)) -le 20 ]; do
		wakes no-response 'pull high' && wakes ok plug || return
	done
	sim_forgive
	[ "$(dmesg | grep -c chardisp0)" -le 10 ]
}
check "a panel that keeps coming and going does not flood the log" flapping

# miswired PART WIRING PIN: that pin of the panel goes to a line that nobody drives
miswired()
{
	unplug && sim_fit "$1" "$2" 16x2 "$3=99" float_high=0 && sim_plug && sleep 2 &&
	reads status no-response && sim_forgive
}
check "a readable panel without RS is not taken for working" miswired ws0010 6800-4-r rs
for pin in d0 d1 d2 d3 d4 d5 d6 d7; do
	check "nor is one without $pin" miswired ws0010 6800-8-r $pin
done

pulled_in_silence()
{
	up "$@" && put refresh_interval_ms 0 && put text Same && sim_do pull high &&
	refuses EIO sync 1 && sim_do plug && put reset 1 && shows 'Same|' && sim_forgive
}
for panel in 'hd44780 backpack' 'hd44780 mcp23008' 'st7032 i2c'; do
	# shellcheck disable=SC2086 # a list
	check "$panel: sync finds it pulled, although no text has changed" \
		pulled_in_silence $panel 16x2
done

finish
