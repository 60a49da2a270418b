#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The backpack bus: its boards, its adapters, new_device, and a cable that is pulled.
# soak: yes
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

SECOND=/sys/class/chardisp/chardisp1

# on_backpack BUS PANEL: it never reads, knocks nowhere else, and keeps messages short
on_backpack()
{
	local bus="$1"

	shift
	up "$@" && reads bus "$bus" && state "i2c_reads i2c_others" "0 0" &&
	every_front_end && letters_and_glyphs && one_cursor &&
	state "i2c_reads i2c_others" "0 0" && at_most 32 longest_write && clean
}

for panel in 'hd44780 backpack 20x4' 'nt7605 backpack 16x2' 'ws0010 backpack 16x2' \
	'st7032 backpack 16x2' 'st7036 backpack 16x3' 'us2066 backpack 20x4 reset' \
	'hd44780 backpack 16x2 address=0x3f'; do
	check "$panel" on_backpack pcf8574 $panel
done
for part in hd44780 ws0010; do
	check "$part mcp23008" on_backpack mcp23008 $part mcp23008 16x2
done

writes()
{
	up "$@" && full_screen 1 && put text "$LINES" && shows "$FULL" && clean
}

# The backlight is lit at first, and nothing but its own switch changes it
board()
{
	writes "$@" && state backlight 1 && put backlight 0 && state backlight 0 &&
	sim_do restart-stats && put text Dark && put reset 1 && sleep 6 && shows 'Dark|' &&
	state backlight_changes 0 && lcd '\033[L+' && state backlight 1 && sim_do restart-stats &&
	put reset 1 && sleep 6 && state backlight_changes 0 && clean
}

while read -r name wiring options; do
	check "the board $name" board hd44780 "$wiring" 16x2 $options
done <<'END'
common		backpack
R/W-grounded	backpack pins=0-245673
LCM1602		backpack backlight_low=1
mjkdz		backpack pins=65401237 backlight_low=1
LCDXIO		backpack pins=45601237 backlight_low=1
E-first		backpack pins=21045673
Adafruit	mcp23008
WIDE.HK		mcp23008 pins=45701236
JeeLabs		mcp23008 pins=4-601237
ElecFreaks	mcp23008 pins=7-654321
MLT		mcp23008 pins=1-345670
END

for wiring in backpack mcp23008; do
	for adapter in hz=400000 'hz=400000 undeclared' undeclared hz=10000 max_write=10 \
		'max_write=2 hz=400000' 'adapter=block hz=400000' 'adapter=block max_write=8' \
		'adapter=word hz=400000' 'adapter=byte-data hz=400000'; do
		check "$wiring, $adapter" writes hd44780 $wiring 16x2 $adapter
	done
	check "$wiring, a slow OLED at 400 kHz" writes ws0010 $wiring 16x2 hz=400000
	check "$wiring: from any state" starts_warm hd44780 $wiring 16x2
	check "$wiring: an OLED too" starts_warm ws0010 $wiring 16x2 hz=400000
	check "$wiring: refreshed unseen" refreshes_unseen 2000000 hd44780 $wiring 20x4
	check "$wiring: and healed" heals_unasked 'stray lose cut ddram cgram brownout' \
		hd44780 $wiring 16x2
done
check "backpack, adapter=byte" writes hd44780 backpack 16x2 adapter=byte hz=400000
check "backpack, max_write=1" writes hd44780 backpack 16x2 max_write=1 hz=400000

mcp_left_usable()
{
	writes hd44780 mcp23008 16x2 && unplug && state iocon 0
}
check "an MCP23008 is left as other software expects it" mcp_left_usable

# Nobody writes: the refresh finds out
pulled()
{
	up hd44780 "$1" 16x2 && scene && dmesg -C && sim_do pull low $2 && sleep 6 &&
	reads status no-response && refuses EIO sync 1 && sleep 30 &&
	sim_do plug && sleep 10 && reads status unverified && scene_stands && state backlight 1 &&
	logged 1 'does not respond' && logged 1 'is back' && state "i2c_reads i2c_others" "0 0" &&
	sim_forgive
}

absent_at_boot()
{
	unplug && sim_fit hd44780 "$1" 16x2 absent=1 && sim_plug && refuses EIO text Early &&
	reads status no-response && sim_do plug && sleep 10 && shows 'Early|' && sim_forgive
}

for wiring in backpack mcp23008; do
	check "$wiring: pulled and plugged back" pulled $wiring
	check "$wiring: with its power" pulled $wiring unpowered
	check "$wiring: absent at boot" absent_at_boot $wiring
done

DRIVER=/sys/bus/i2c/drivers/chardisp-i2c

# new_device NAME ADDRESS SIZE [OPTION...]
new_device()
{
	local name="$1" address="$2" client

	shift 2
	# shellcheck disable=SC2153 # sim_adapter sets it
	unplug && sim_fit hd44780 backpack "$@" address="$address" && sim_adapter &&
	client=${ADAPTER##*-}-00${address#0x} && echo "$name $address" >"$ADAPTER/new_device" &&
	reads controller hd44780u && every_front_end && state "backlight i2c_others" "1 0" &&
	echo "$client" >$DRIVER/unbind && echo "$client" >$DRIVER/bind && put text Again &&
	sim_glass && same Again "${GLASS%%|*}" &&
	echo "$address" >"$ADAPTER/delete_device" && [ ! -e "$DEV" ] && state lit 0 && clean
}
check "new_device lcd1602" new_device lcd1602 0x27 16x2 undeclared
check "new_device lcd2004" new_device lcd2004 0x3f 20x4 undeclared hz=400000
check "on a PC's SMBus" new_device lcd1602 0x27 16x2 undeclared adapter=word

by_modalias()
{
	local alias

	unplug && rmmod chardisp-i2c && sim_fit hd44780 backpack 16x2 && sim_adapter &&
	echo 'lcd1602 0x27' >"$ADAPTER/new_device" &&
	read -r alias <"$ADAPTER/${ADAPTER##*-}-0027/modalias" &&
	modprobe -a "$alias" && lcd '\fHello' && shows 'Hello|' && clean
}
check "its modalias loads the driver" by_modalias

two_of_a_name()
{
	unplug && sim_fit hd44780 backpack 16x2 && sim_adapter &&
	sim_use 1 && sim_fit hd44780 backpack 16x2 && echo 'lcd1602 0x27' >"$ADAPTER/new_device" &&
	echo 'lcd1602 0x26' >"$ADAPTER/new_device" && echo 0x27 >"$ADAPTER/delete_device" &&
	DEV=$SECOND put text Second && shows 'Second|' && sim_use 0 && unplug && clean
}
check "two of one name" two_of_a_name
sim_use 1 && sim_do remove && sim_use 0

wrong_address()
{
	unplug && sim_fit hd44780 backpack 16x2 address=0x3f && sim_adapter &&
	echo 'lcd1602 0x27' >"$ADAPTER/new_device" && refuses EIO text Hello && sleep 20 &&
	reads status no-response && state "i2c_writes i2c_reads" "0 0"
}
check "at a wrong address it says so, and does not search" wrong_address

two_backpacks()
{
	up hd44780 backpack 16x2 && sim_use 1 && sim_fit hd44780 mcp23008 20x4 && sim_plug &&
	DEV=$SECOND put text Second && put text First && shows 'Second|||' && unplug &&
	sim_use 0 && shows 'First|' && clean
}
check "two backpacks" two_backpacks
sim_use 0

refusal_table <<'END'
hd44780 backpack 16x2;backpack;backpack = "pcf8575"
hd44780 backpack 16x2;backpack;backpack = <1>
hd44780 backpack 16x2;hd44780u has no i2c bus;-backpack
hd44780 backpack 16x2;backpack-rs-pin;backpack-rs-pin = <8>
hd44780 backpack 16x2;backpack-rs-pin;backpack-rs-pin = <0 1>
hd44780 backpack 16x2;backpack-.*-pin;backpack-rs-pin = <2>
hd44780 backpack 16x2;backpack-enable-pins;backpack-enable-pins = <256>
hd44780 backpack 16x2;backpack-enable-pins;backpack-enable-pins = <2 1 3>
hd44780 backpack 16x2;backpack-enable-pins;backpack-enable-pins
hd44780 backpack 16x2;backpack-data-pins;backpack-data-pins = <4 5 6>
hd44780 backpack 16x2;backpack-data-pins;backpack-data-pins = <4 5 6 7 1>
hd44780 backpack 16x2;backpack-data-pins;backpack-data-pins = <4 5 6 6>
hd44780 backpack 16x2;backpack-backlight-pin;backpack-backlight-pin = <9>
hd44780 backpack 16x2;backpack-.*-pin;backpack-backlight-pin = <7>
hd44780 backpack 16x2;aip31068 has no pcf8574 bus;compatible = "wuxi-icore,aip31068"
us2066 backpack 16x2;reset-gpios
hd44780 mcp23008 16x2 adapter=byte;adapter
END

finish
