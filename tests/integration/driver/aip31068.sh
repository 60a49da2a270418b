#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The AiP31068, which cannot be read and does not stretch the clock.
# soak: yes
# shellcheck disable=SC2086,SC2317 # a panel is a list of words; "check" calls functions

# shellcheck source=tests/integration/lib/duties.sh
. "$TOP/tests/integration/lib/duties.sh"

for panel in 16x2 '20x4 hz=100000' '40x2 hz=400000 undeclared' '8x1 hz=145000' '16x2 hz=290000'; do
	check "$panel" works aip31068 i2c $panel
done
check "from any state" starts_warm aip31068 i2c 16x2
check "refreshed unseen" refreshes_unseen 2000000 aip31068 i2c 16x2
check "and healed" heals_unasked 'stray lose cut ddram cgram brownout warm' aip31068 i2c 16x2

plain()
{
	up aip31068 i2c 16x2 && reads controller aip31068 && reads bus i2c &&
	[ ! -e "$DEV/contrast" ] && [ ! -e "$DEV/max_contrast" ] && [ ! -e "$DEV/icons" ]
}
check "it has no contrast" plain

cyrillic()
{
	put font_table cyrillic && put text 'Жизнь\nЩи и юля' &&
	spells 'Жизнь|Щи и юля' --rom cyrillic && clean
}
check "its Russian ROM" cyrillic

# The kernel's own drivers light it: leds-pca963x, and led-backlight on top
colour_backlight()
{
	local phandle

	unplug && sim_fit aip31068 i2c 16x2 leds=0x62 && modprobe -a leds-pca963x led_bl &&
	sim_overlay 4 /i2c 'leds@62 { compatible = "nxp,pca9633"; reg = <0x62>;
		#address-cells = <1>; #size-cells = <0>;
		blue: led@0 { reg = <0>; label = "blue"; };
		green: led@1 { reg = <1>; label = "green"; };
		red: led@2 { reg = <2>; label = "red"; }; }; }; &{/} {
		backlight { compatible = "led-backlight"; phandle = <9>;
		leds = <&red>, <&green>, <&blue>; default-brightness-level = <255>; };' &&
	phandle=$(sim_phandle /backlight) && plug "backlight = <$phandle>" && put text Hello &&
	sleep 0.1 && shows 'Hello|' && state colour $((0xffffff)) &&
	put backlight 0 && sleep 0.1 && state colour 0 && clean
}
check "a PCA9633's backlight" colour_backlight

weak_acknowledge()
{
	unplug && sim_fit "$1" i2c 16x2 && sim_do fail all nak && dmesg -C && sim_plug &&
	refuses EIO text Hello && sleep 30 && reads status no-response && logged 1 'pull-up' &&
	sim_do lift && sleep 10 && shows 'Hello|' && clean
}
for part in aip31068 st7032; do
	check "$part: for a weak acknowledge the log names the pull-ups" weak_acknowledge $part
done

refusal_table <<'END'
aip31068 i2c 16x2;display-width-chars;display-width-chars = <41>
aip31068 i2c 20x4;display-width-chars;display-width-chars = <40>
aip31068 i2c 16x2;sitronix,contrast;sitronix,contrast = <10>
aip31068 i2c 16x2;font-table;font-table = "us2066-b"
hd44780 6800-4 16x2;aip31068;compatible = "wuxi-icore,aip31068"
END

finish
