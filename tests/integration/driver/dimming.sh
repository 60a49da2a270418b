#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# A backlight that dims: the standard phandle, to a pwm-backlight on the panel's pin.
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

LIGHT=/sys/class/backlight/backlight
DRIVER=/sys/bus/platform/drivers/pwm-backlight

sim_load
sim_overlay 4 / 'pwm: pwm { compatible = "pwm-gpio"; #pwm-cells = <3>; gpios = <&gpio 13 0>; };
	backlight { compatible = "pwm-backlight"; phandle = <9>; pwms = <&pwm 0 50000000 0>;
	brightness-levels = <0 25 50 75 100>; default-brightness-level = <2>; };'
PHANDLE="backlight = <$(sim_phandle /backlight)>"

# glows PERCENT: the pin is high for that much of a second
glows()
{
	local began

	sleep 0.1 && sim_do restart-stats && sim_get now_ns && began=$VALUE && sleep 1 &&
	sim_get backlight_ns now_ns &&
	same "$1%" "$(((${VALUE% *} * 200 / (${VALUE#* } - began) + 1) / 2))%"
}

starts()
{
	sim_fit hd44780 6800-4 16x2 backlight && plug -backlight-gpios "$PHANDLE" &&
	lcd Hello && sleep 6 && glows 50 && reads backlight 1
}
check "it is lit from the start, at its own level" starts

dims()
{
	echo 1 >$LIGHT/brightness && glows 25 && put text Dim && put reset 1 && sleep 6 &&
	glows 25 && shows 'Dim|'
}
check "it dims, and text does not change that" dims

switches()
{
	put backlight 0 && glows 0 && put backlight 1 && glows 25 &&
	lcd '\033[L-' && glows 0 && reads backlight 0 && lcd '\033[L+' && glows 25
}
check "it follows off and on, and keeps its level" switches

set_while_off()
{
	put backlight 0 && echo 3 >$LIGHT/brightness && glows 0 && put backlight 1 && glows 75
}
check "a level set while it is off waits" set_while_off

idles()
{
	put idle_timeout_s 10 && sleep 11 && glows 0 && put text Awake && glows 75 &&
	put idle_timeout_s 0
}
check "it follows the idle timeout" idles

ends()
{
	unplug && glows 0 && clean
}
check "it goes out with the panel" ends

waits()
{
	echo backlight >$DRIVER/unbind && sim_plug -backlight-gpios "$PHANDLE" && [ ! -e "$DEV" ] &&
	echo backlight >$DRIVER/bind && sleep 1 && put text Late && shows 'Late|' && glows 50
}
check "the panel waits for the backlight's driver" waits

outlives()
{
	echo backlight >$DRIVER/unbind || return
	[ ! -e "$DEV" ] || { put backlight 0 && put backlight 1; } || return
	unplug && echo backlight >$DRIVER/bind && clean
}
check "and survives its loss" outlives

with_backpack()
{
	sim_fit hd44780 backpack 16x2 && plug "$PHANDLE" && state backlight 1 &&
	put backlight 0 && state backlight 0 && SIM=$LIGHT sim_read bl_power && same 4 "$VALUE"
}
check "a backpack's own pin follows as well" with_backpack

refusal_table <<END
hd44780 6800-4 16x2 backlight;backlight-gpios;$PHANDLE
hd44780 6800-4 16x2;backlight;backlight = <0x7777>
END

finish
