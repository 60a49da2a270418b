#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The panel and the modules come and go while they are in use.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# During power-up, start-up, the first frame, and later
MOMENTS='0 0.0004 0.003 0.052 0.061 0.075 0.26 0.51 0.545 0.6 0.7'

unbind()
{
	echo "$device" >"$driver/unbind"
}

bind()
{
	echo "$device" >"$driver/bind"
}

unload()
{
	rmmod chardisp-gpio chardisp-spi chardisp-i2c chardisp
}

# stop PID: it has met no error, and so is still running
stop()
{
	kill "$1"
	wait "$1" 2>/dev/null
	same "ended by TERM" "ended by $(kill -l $?)"
}

# cycles GO COME: at all moments, under a writer of each kind
cycles()
{
	local lcd sysfs moment failed=0

	scribble lcd >&3 &
	lcd=$!
	scribble sysfs &
	sysfs=$!
	for moment in $MOMENTS; do
		sleep "$moment" && $1 && [ ! -e "$DEV" ] && sleep 0.02 && $2 || failed=1
	done
	stop "$lcd" && stop "$sysfs" && [ "$failed" = 0 ] &&
	printf '\fsame file' >&3 && put sync 1 && shows 'same file|' && clean
}

# The list names the module of each timer's function
timer_runs()
{
	grep -qF '[chardisp]' /proc/timer_list
}

# scrolling GO COME: the timer is all that is left to go wrong
scrolling()
{
	put row0 'a row that is too long to fit' && timer_runs &&
	put scroll_step_ms 3 && sleep 0.1 &&
	$1 && ! timer_runs && sim_do restart-stats && sleep 5 && state strobes 0 &&
	$2 && put sync 1
}

while read -r part wiring options; do
	# shellcheck disable=SC2086 # a list
	up "$part" "$wiring" 16x2 $options
	device=$(basename "$(realpath "$DEV/device")")
	driver=$(realpath "$DEV/device/driver")

	exec 3>/dev/lcd
	for way in 'unbind bind' 'sim_unplug sim_plug' 'unload load_drivers'; do
		# shellcheck disable=SC2086 # a list
		check "$part $wiring: ${way% *} while being written" cycles $way
		# shellcheck disable=SC2086 # a list
		check "$part $wiring: ${way% *} while a row scrolls" scrolling $way
	done
	exec 3>&-
	check "$part $wiring: /dev/lcd opens and works afterwards" eval \
		"lcd '\\fnew file' && shows 'new file|'"
done <<END
hd44780 6800-4-r backlight vdd
ws0010 spi-r
st7032 i2c reset
END

pinned()
{
	unload && ! rmmod chardisp-lcd 2>/dev/null && echo nowhere >/dev/lcd && load_drivers
}
check "the module that holds /dev/lcd stays, and takes writes without a panel" pinned

dead_unbind()
{
	put sync 1 && sim_do pull high && refuses EIO text gone && sleep 1.2 && unbind &&
	sim_do plug && bind && lcd '\fback' && shows 'back|'
}
check "a dead panel can be unbound while it is being tried" dead_unbind

finish
