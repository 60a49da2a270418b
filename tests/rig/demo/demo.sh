#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# "make demo": run a few commands, or show the text in $1, and draw the panel.

# shellcheck source=tests/rig/demo/panel.sh
. "$TOP/tests/rig/demo/panel.sh"

# step COMMAND...: show and run the commands, then draw the panel
step()
{
	echo
	for command; do
		printf '$ %s\n' "$command"
		eval "$command" || exit
	done
	echo 1 >sync && panel || exit
}

show_text()
{
	echo
	result=$(printf %s "$1" | store text)
	case $result in
	ok) ;;
	EMSGSIZE) echo "That text is too long: a line may have 1024 bytes, and all 4095." ;;
	*) echo "The driver refused that text: $result" ;;
	esac
	[ "$result" = ok ] && panel || exit

	# A long row is on the move by then
	sim_do restart-stats
	sleep 5
	sim_get cell_changes
	if [ "$VALUE" != 0 ]; then
		echo
		echo "Five seconds later:"
		panel
	fi
}

if [ -n "${1:-}" ]; then
	show_text "$1"
	exit
fi

ln -s "$TOP/tests/rig/demo/picture.pbm" "$HOME"

step 'echo Hello > /dev/lcd'
step "echo '..... .#.#. ##### ##### .###. ..#.. ..... .....' > glyph0" \
	"printf '\\0 from chardisp' > /dev/lcd"
step 'echo > glyph0' "echo 'Köln 21.5°C' > row0" "echo 'Łódź 5 €' > row1"
step 'echo english-russian > font_table' "echo 'Привет, мир!' > row1"
step 'seq 1000 > /dev/ttyLCD0' "printf '\\033[32mOK\\033[0m\\r\\n' > /dev/ttyLCD0"
step 'echo graphic > mode' 'cat ~/picture.pbm > bitmap'
