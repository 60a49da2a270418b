# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# Writers and unbinding on four cores at once. Freed memory is poisoned, so that its use shows.
# dtoverlay=chardisp-gpio,chip=hd44780,display_width=20,display_height=4
# clock: real
# cmdline: slab_debug=FZP,kmalloc-*

. /guest.sh

DRIVER=/sys/bus/platform/drivers/chardisp-gpio
ROUNDS=100
NEWLINE='
'

# on CORE COMMAND...: in the background, on that core alone
on()
{
	(
		read -r pid _ </proc/self/stat
		taskset -p $((1 << $1)) "$pid" >/dev/null && shift && "$@"
	) &
	jobs="$jobs $!"
}

# Wait for those, and fail if one did
gather()
{
	local job failed=0

	for job in $jobs; do
		wait "$job" || failed=1
	done
	jobs=
	return "$failed"
}

# rounds COMMAND...: with each round's number as its last argument
rounds()
{
	local round=0

	while [ $((round += 1)) -le "$ROUNDS" ]; do
		"$@" "$round" || return
	done
}

own_row()
{
	echo "core $1: $2" >"$dir/row$1"
}

# This shell's echo makes one write() of it, and its printf one for each line
whole_screen()
{
	echo "$1$NEWLINE$1$NEWLINE$1$NEWLINE$1" >"$dir/text"
}

unmixed()
{
	local text

	text=$(cat "$dir/text" && echo .)
	# shellcheck disable=SC2086 # a list
	set -- $text
	same "$1 $1 $1 $1 ." "$*"
}

# Without KASAN the kernel gives the address out again at once. The read ends at the offset
# where the closed file's write did.
reopened()
{
	printf 'a\nb\nc\nd\n' >"$dir/text" &&
	{ cat >/dev/null && echo "New $1" >&0; } <>"$dir/text" &&
	same "New $1" "$(cat "$dir/row0")"
}

blink_cursor()
{
	rounds printf '\033[LC\033[Lc%.0s' >&3
}

switch_off()
{
	echo 0 >"$dir/display"
}

modes_race()
{
	on 1 blink_cursor
	on 2 switch_off
	gather && printf '\033[LD' >&3 && same 1 "$(cat "$dir/display")"
}

# hammer COMMAND: until told to stop. The panel comes and goes, so only the last round
# has to succeed.
hammer()
{
	local round=0

	while [ ! -e /tmp/stop ]; do
		"$1" $((round += 1)) 2>/dev/null
		# Leave the one who unbinds some time on a host with few cores
		usleep 1000
	done
	note "$1: $round rounds"
	"$1" 4
}

to_lcd()
{
	printf '\fline %d éЖ\n' "$1" >&3
}

# The shell would create a plain file while the terminal is gone
to_terminal()
{
	seq 100 | /usr/bin/dd of=/dev/ttyLCD0 bs=16 conv=nocreat status=none
}

to_attributes()
{
	echo "$1 is a row too long to fit on the glass" >"$dir/row$(($1 % 4))" &&
	echo 1 >"$dir/scroll_step_ms" && printf '%016d\n' $(($1 % 10)) >"$dir/glyph0" &&
	read -r _ <"$dir/text" && { [ $(($1 % 4)) != 0 ] || echo 1 >"$dir/reset"; }
}

rebind()
{
	echo auxdisplay >"$DRIVER/unbind" && [ ! -e "$dir" ] && echo auxdisplay >"$DRIVER/bind"
}

reload()
{
	rmmod chardisp-gpio chardisp && [ ! -e "$dir" ] && modprobe chardisp-gpio
}

reload_bus()
{
	rmmod chardisp-gpio && [ ! -e "$dir" ] && modprobe chardisp-gpio
}

# cycles COMMAND: during start-up, the first frame, and later
cycles()
{
	local moment failed=0

	for moment in 0 400 3000 20000 52000 61000 75000 150000 400000 0 1000 56000 300000; do
		usleep "$moment" && "$1" && continue
		note "$1 failed after $moment us"
		failed=1
	done
	touch /tmp/stop
	return "$failed"
}

# under_writers COMMAND WRITER...
under_writers()
{
	local command="$1" core=0 writer

	shift
	rm -f /tmp/stop
	for writer; do
		on $((core += 1)) hammer "$writer"
	done
	on 0 cycles "$command"
	gather
}

# still_works NAME
still_works()
{
	printf '\fsame file' >&3
	shows "$1" auxdisplay 'same file|||'
}

wire auxdisplay hd44780 20x4 gpio rs=20 e=21 data=6,13,19,26
coldplug
dir=$(directory auxdisplay)
expect "the Pi has four cores" 4 "$(nproc)"

for core in 0 1 2 3; do
	on $core rounds own_row $core
done
check "each core writes its own row" gather
shows "and each row has its last line" auxdisplay 'core 0: 100|core 1: 100|core 2: 100|core 3: 100'

whole_screen A
on 0 rounds whole_screen A
on 1 rounds whole_screen B
on 2 rounds whole_screen C
on 3 rounds unmixed
check "three cores write screens, and the fourth never reads a mixture" gather
shows "the glass has the last of them" auxdisplay "$(paste -sd'|' "$dir/text")"

check "a new file at a closed one's address is a new writer" rounds reopened
shows "whose line is the screen" auxdisplay "New $ROUNDS|||"

exec 3>/dev/lcd
check "an escape undoes what an attribute did during other escapes" rounds modes_race
check "unbinding under three writers" under_writers rebind to_lcd to_terminal to_attributes
still_works "leaves the open /dev/lcd working"
check "unloading the bus under them" under_writers reload_bus to_lcd to_terminal to_attributes
still_works "does too"
# udev has loaded every bus. They hold the core, and so does an open terminal.
rmmod chardisp-spi chardisp-i2c
check "and unloading the core" under_writers reload to_lcd to_attributes to_attributes
still_works "as well"
exec 3>&-

conclude
