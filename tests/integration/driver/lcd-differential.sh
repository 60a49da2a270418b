#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The same seeded streams leave the same glass under the kernel's hd44780 and
# under chardisp. usage: lcd-differential.sh [FIRST-SEED [WRITES]]
# charlcd: both

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

FIRST_SEED=${1:-1}
WRITES=${2:-250}

# The streams avoid these differences, in which chardisp:
# - drops text for a row that the panel lacks, and sends no address outside the RAM;
# - shows a glyph that was never defined as a blank;
# - ends ESC[LG at a character that is no hex digit, and keeps the other rows;
# - on ESC[LI restarts a panel that can be read only if it is wrong.
#
# They also avoid these, on 16x2: NAME;;BYTES;;THE KERNEL'S GLASS;;OURS
DIFFERENCES='UTF-8;;K\303\266ln;;K\xc3\xb6ln|;;K\xefln|
ASCII that the ROM lacks;;\\~;;\x5c~|;;\g0\g1|
backspace after a full row;;0123456789abcdef\b;;0123456789abcd f|;;0123456789abcde|
left after a full row;;0123456789abcdef\033[LlX;;0123456789abcdXf|;;0123456789abcdeX|
left after a restart;;abc\033[LI\033[LlXY;;Y|;;  XY|
a shift in one-line mode;;\n0123\033[H\033[Ln\033[LR\033[Lx15y1;X\033[H;;X|;;|'

# differs BYTES GLASS
differs()
{
	# shellcheck disable=SC2059 # it is one
	printf "\\033[LI\\f$1" >/dev/lcd && sleep 0.2 && shows "$2"
}

# differences DRIVER
differences()
{
	size=16x2
	"$1_fit" || exit
	while IFS= read -r line; do
		rest=${line#*;;}
		glass=${rest#*;;}
		case $1 in
		kernel) glass=${glass%;;*} ;;
		*) glass=${glass#*;;} ;;
		esac
		check "$1: ${line%%;;*}" differs "${rest%%;;*}" "$glass"
	done <<-END
	$DIFFERENCES
	END
}

# each DRIVER: DRIVER_fit for every size, and DRIVER_run for every encoding
each()
{
	seed=$FIRST_SEED
	for size in 16x2 20x4 40x2 16x4 16x1; do
		"$1_fit" || exit
		# Let the backlight's first flash end
		sleep 5
		for encoding in utf-8 raw; do
			"$1_run"
			seed=$((seed + 1))
		done
	done
}

stream()
{
	lcd-stream "${size%x*}" "${size#*x}" "$encoding" "$seed" "$WRITES" >"$1"
}

kernel_fit()
{
	unplug
	# That driver waits only 20 ms for the panel to power up, and starts unlit
	sim_fit hd44780 6800-8 "$size" backlight && sleep 0.05 &&
	sim_plug 'compatible = "hit,hd44780"' && printf '\033[L+' >/dev/lcd
}

kernel_run()
{
	stream "kernel-$seed"
}

# A refresh hides the cursor for a moment, which a sample would now and then catch
chardisp_fit()
{
	up hd44780 6800-8 "$size" backlight && put refresh_interval_ms 0
}

agree()
{
	put encoding "$encoding" && stream chardisp || return
	cmp -s "kernel-$seed" chardisp && return
	note "$(diff "kernel-$seed" chardisp | awk '/^[<>]/ && !seen[$1]++')"
	return 1
}

chardisp_run()
{
	check "$size $encoding, seed $seed, $WRITES writes" agree
}

# The kernel's driver goes first, because ours keeps /dev/lcd for good
sim_load
modprobe hd44780
differences kernel
each kernel
unplug
[ "$CHARLCD" = yes ] || rmmod hd44780 hd44780_common charlcd || exit
differences chardisp
each chardisp

screens=$(sed 's/.* => //' kernel-* | sort -u | wc -l)
note "$screens different screens"
check "most writes change the glass" test "$screens" -gt $((WRITES * 10 / 2))

finish
