# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # for the tests
# For the tests of the selftests. Sourced after driver.sh.

SELFTESTS=$TOP/tests/kselftest
SELFTEST=$SELFTESTS/chardisp-selftest

# Give the panel a state that differs from a new one's, and from what the selftests leave
lived_in()
{
	local name value

	while read -r name value; do
		[ ! -e "$DEV/$name" ] || put "$name" "$value\\n" || return
	done <<-'END'
	glyph0 0102040810000a15
	glyph3 1f1111111111111f
	text Ж \000 is a line that is too long for any of the panels\n€ 5
	icons 01010101010101010101010101010101
	bitmap P1 3 1 1 0 1
	row0_left \000 >
	row0_right <
	popup_ms 0
	popup A pop-up
	font_table_auto 1
	scroll_step_ms 0
	check_interval_ms 7000
	refresh_interval_ms 9000
	idle_timeout_s 5000
	instruction_time_us 700
	contrast 17
	backlight 0
	encoding raw
	END
}

# Prints all that can be read from the driver, and the glass
everything()
{
	local encoding

	read -r encoding <"$DEV/encoding"
	echo "$encoding"
	put encoding utf-8
	find "$DEV/" -maxdepth 1 -type f -perm -444 | sort | xargs grep -aH '' | cat -v
	put encoding "$encoding"
	cat "$SIM/pictures" "$SIM/dots"
}
