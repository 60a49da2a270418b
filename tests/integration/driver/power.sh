#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Display, backlight, the idle timeout, the supply, and suspend.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

# charlcd flashes the backlight for 4 s when it registers
outlasts_flash()
{
	up hd44780 6800-4 16x2 backlight && state backlight 1 && put backlight 1 &&
	sleep 6 && state backlight 1
}
check "a backlight switched on during the boot flash stays on" outlasts_flash

backlight()
{
	up "$@" && put backlight 0 && state backlight 0 && sim_do restart-stats &&
	lcd 'Text\n' && put row1 More && put reset 1 && sleep 10 && shows 'Text|More' &&
	state backlight_changes 0 && put backlight 1 && state backlight 1 &&
	lcd '\033[L+\033[L-' && state backlight 0 && reads backlight 0 &&
	lcd '\033[L*' && state backlight 1 && sleep 5 && state backlight 0 && clean
}
check "text never switches the backlight on" backlight hd44780 6800-8-r 16x2 backlight
check "nor on a backpack" backlight hd44780 pcf8574 16x2

oled_stays_lit()
{
	up ws0010 spi 16x2 && lcd 'Hello\033[L*\033[L+\033[L-' && sleep 6 && shows 'Hello|'
}
check "backlight codes leave an OLED alone" oled_stays_lit

display()
{
	put display 0 && state lit 0 && put text Unseen && state lit 0 && reads display 0 &&
	put display 1 && shows 'Unseen|'
}
check "display 0 keeps the text" display

up hd44780 6800-4-r 16x2 backlight && put backlight 1 && put text Hello

goes_dark()
{
	put idle_timeout_s 10 && sleep 9.9 && state "lit backlight" "1 1" &&
	sleep 0.2 && state "lit backlight" "0 0" && reads display 1
}
check "an idle panel goes dark" goes_dark

wakes()
{
	printf '\033[HJ' >/dev/lcd && sleep 0.1 && shows 'Jello|' && state backlight 1
}
check "a change wakes it" wakes

same_is_idle()
{
	for _ in 1 2 3 4; do
		printf '\fJello' >/dev/lcd && sleep 1 && put text Jello && sleep 2 || return
	done
	state lit 0
}
check "writing the same again is no change" same_is_idle

scrolling_is_idle()
{
	put row0 'A row that is too long for the glass' && state lit 1 && sleep 11 &&
	state lit 0 && put check_interval_ms 0 && sim_do restart-stats && sleep 30 &&
	state strobes 0
}
check "nor is scrolling, which stops in the dark" scrolling_is_idle

wakes_without_light()
{
	put backlight 0 && sleep 11 && put text New && state "lit backlight" "1 0"
}
check "waking leaves a backlight off that was off" wakes_without_light

wakes_on_request()
{
	sleep 11 && put display 1 && state lit 1 &&
	sleep 11 && put idle_timeout_s 0 && sleep 100 && state lit 1
}
check "display 1 wakes it, and a timeout of 0 keeps it so" wakes_on_request

supply()
{
	unplug && sim_fit ws0010 6800-4-r 16x2 vdd && state powered 0 && plug &&
	put text Hello && shows 'Hello|' && unplug && state powered 0 && clean
}
check "vdd-supply is on while the driver is bound" supply

sleep_kernel()
{
	echo +3 >/sys/class/rtc/rtc0/wakealarm && echo mem >/sys/power/state
}

# resumes POWER-CYCLES PART WIRING SIZE OPTION...
resumes()
{
	local cycles="$1"

	shift
	up "$@" && put glyph0 0102040810000a15 && lcd 'Köln €\n\0\033[LC\033[L+' &&
	sim_read pictures && before=$VALUE && sim_do restart-stats && sleep_kernel && put sync 1 &&
	sim_read pictures && same "$before" "$VALUE" &&
	state "blanks power_ons cursor cursor_row cursor_column" "1 $cycles 1 1 1" &&
	lcd '\033[Lc' && reads repairs 0 && clean
}
check "suspend darkens an OLED, and resume restores it" resumes 0 ws0010 spi-r 16x2
check "also when its supply is cut meanwhile" resumes 1 ws0010 6800-4 16x2 vdd
check "and an ST7032" resumes 0 st7032 i2c 16x2
check "and a backpack" resumes 0 hd44780 pcf8574 16x2
check "whose light went off and on" state "backlight backlight_changes" "1 2"

# wakes_from_any_state HOW PART WIRING SIZE [OPTION...]
wakes_from_any_state()
{
	local how="$1" seed start

	shift
	up "$@" || return
	for seed in 1 2 3 4; do
		put text Before && put "$how" 0 || return
		if [ "$how" = idle_timeout_s ]; then
			put idle_timeout_s 1 && sleep 2
		fi
		state lit 0 && sim_do warm "$seed" && sim_get now_ns && start=$VALUE &&
		put text 'Awake\nagain' && { [ "$how" != display ] || put display 1; } &&
		shows 'Awake|again' && state "two_lines cursor shift" "1 0 0" &&
		sim_get now_ns && [ $((VALUE - start)) -lt 400000000 ] && sim_forgive || return
	done
}
while read -r panel; do
	for how in display idle_timeout_s; do
		# shellcheck disable=SC2086 # a list
		check "waking after $how sets the panel up: $panel" wakes_from_any_state $how $panel
	done
done <<END
ws0010 6800-4 16x2
ws0010 spi 16x2
hd44780 backpack 16x2
st7032 i2c 16x2
us2066 6800-4 16x2 reset
END

dark_backpack()
{
	up hd44780 backpack 16x2 && put text Hello && put idle_timeout_s 1 && sleep 2 &&
	state backlight 0 && sim_do brownout && state backlight 1 && sleep 5 &&
	state "backlight lit" "0 0" && put text Back && shows 'Back|' && state backlight 1 &&
	sim_forgive
}
check "a backpack that browns out in the dark gets its backlight switched off" dark_backpack

cycles()
{
	up "$@" vdd && put text 'Köln\n\377' && sim_read pictures && before=$VALUE &&
	sim_do restart-stats || return
	put reset 1 &
	sleep 0.3 && state "powered high_pins" "0 0" && wait $! && state power_ons 1 &&
	sim_read pictures && same "$before" "$VALUE" &&
	unplug && state "powered high_pins" "0 0" && plug && put text Again && shows 'Again|' && clean
}
while read -r panel; do
	# shellcheck disable=SC2086 # a list
	check "reset cuts the supply, and no line is high meanwhile: $panel" cycles $panel
done <<END
ws0010 6800-4 16x2
ws0010 6800-8-r 16x2
ws0010 8080-4 16x2
ws0010 8080-8-r 16x2
ws0010 spi 16x2
st7032 spi 16x2 reset
END

revives()
{
	up ws0010 6800-4-r 16x2 vdd && sim_do stuck hung && refuses EIO text Back &&
	sim_do lift && put reset 1 && shows 'Back|' && reads repairs 1 && sim_forgive
}
check "a dead panel gets its power-on time after reset has cut its supply" revives

saves_power()
{
	up ws0010 spi 16x2 && unplug && state "display dcdc" "0 0" &&
	up st7032 spi 16x2 && unplug && state "display follower booster" "0 0 0"
}
check "a panel that is let go switches its converter off" saves_power

finish
