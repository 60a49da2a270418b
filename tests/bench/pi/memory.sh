# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=bench
# cmdline: slab_debug=F
#
# On the emulated Pi: print the memory that a panel takes, as times.sh prints times.
# A boot of its own, because only with debugging does the slab allocator count exactly.

set -e
. /guest.sh

BUS=/sys/bus/platform/drivers/chardisp-gpio

# crowd FILE LINE: from more open files than the driver remembers
crowd()
{
	(
		for fd in $(seq 20 69); do
			eval "exec $fd>\"\$1\" && echo \"\$2\" >&$fd"
		done
	)
}

# memory PANEL TERMINAL: full of text; with the longest rows, after many writers; and with its
# terminal open
memory()
{
	local dir none full long open row

	echo "$1" >$BUS/unbind
	none=$(count memory)
	echo "$1" >$BUS/bind
	dir=$(directory "$1")
	printf '%020d\n' 0 1 2 3 >"$dir/text"
	full=$(count memory)
	printf '%01024d' 4 >"$dir/text"
	for row in 0 1 2 3; do
		printf '%01024d' $row >"$dir/row$row"
		printf '%01024d' $row >"$dir/row${row}_left"
		printf '%01024d' $row >"$dir/row${row}_right"
	done
	echo 0 >"$dir/popup_ms"
	printf '%01022d\n' 5 6 7 8 >"$dir/popup"
	crowd "$dir/glyph1" '{'
	crowd "$dir/glyph0" 000a1f1f0e040000
	sleep 3
	long=$(count memory)
	exec 3>"$2"
	head -c 4096 /dev/zero >&3
	open=$(count memory)
	echo "= chardisp $1 full=$((full - none)) long=$((long - none)) open=$((open - none))"
	exec 3>&-
}

both()
{
	memory large /dev/ttyLCD1
	memory largest /dev/ttyLCD2
}

modprobe chardisp-gpio
# Twice: the first time, the kernel allocates a few things that it then keeps
both >/dev/null
both
conclude
