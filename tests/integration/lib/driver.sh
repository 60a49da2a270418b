# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2059 # results are for the tests; text is a format
# The driver on the simulated board, as a user meets it. Brings ktap.sh and board.sh.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"
# shellcheck source=/dev/null # it is checked alone, and takes long for every test
. "$TOP/tests/sim/board.sh"

DEV=/sys/class/chardisp/chardisp0

load_drivers()
{
	[ -d /sys/module/chardisp_gpio ] || modprobe -a chardisp-gpio chardisp-spi chardisp-i2c
}

# unplug: remove the current panel's node, if there is one
unplug()
{
	sim_unplug 2>/dev/null || :
}

# plug [PROPERTY...]: add the node, and wait until the panel is set up
plug()
{
	load_drivers && sim_plug "$@" && put sync 1
}

# up PART WIRING SIZE [OPTION...]: a new, blank panel in place of the last
up()
{
	unplug
	sim_fit "$@" && plug && lcd '\f'
}

# lcd FORMAT [ARGUMENT...]: write to /dev/lcd, and wait until it is shown
lcd()
{
	printf "$@" >/dev/lcd && put sync 1
}

# put ATTRIBUTE FORMAT [ARGUMENT...]
put()
{
	local file="$DEV/$1"

	shift
	printf -- "$@" >"$file"
}

# get ATTRIBUTE: sets VALUE to its lines, joined by "|"
get()
{
	SIM=$DEV sim_read "$1"
}

# shows ROWS: the glass is that, as sim_glass gives it
shows()
{
	sim_glass
	same "$1" "$GLASS"
}

# reads ATTRIBUTE VALUE
reads()
{
	get "$1" && same "$2" "$VALUE"
}

# state "KEY..." "VALUE...": the simulator's state or statistics are that
state()
{
	# shellcheck disable=SC2086 # a list
	sim_get $1 && same "$1: $2" "$1: $VALUE"
}

# cell_has ROW COLUMN PICTURE: that cell shows a code, or a glyph's rows, in hex
cell_has()
{
	local row="$1" column="$2" wanted="$3" line

	while read -r line && [ "$row" != 0 ]; do
		row=$((row - 1))
	done <"$SIM/pictures"
	# shellcheck disable=SC2086 # a list
	set -- $line
	shift "$column"
	same "$wanted" "$1"
}

# refuses ERRNO ATTRIBUTE FORMAT [ARGUMENT...]
refuses()
{
	local errno="$1" file="$DEV/$2"

	shift 2
	same "$errno" "$(printf -- "$@" | store "$file")"
}

# clean: no panel has counted a violation since the last call, else the test fails
clean()
{
	local total

	read -r total <"$SIM_ROOT/violations"
	[ "$total" = 0 ] && return
	note "$(grep -v '=0$' "$SIM/violations")"
	sim_forgive
	return 1
}

# logged COUNT PATTERN: so many kernel messages match, since the last "dmesg -C"
logged()
{
	same "$1 of $2" "$(dmesg | grep -c -e "$2") of $2"
}
