#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# What only the ST7032 has.

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

SUPPLY='contrast ratio booster follower bias oscillator table'
ICONS=0102040810001f0000000000000a0015

defaults()
{
	up st7032 "$1" 16x2 && state "$SUPPLY" "32 4 0 1 0 4 0" && reads contrast 32
}

from_tree()
{
	unplug && sim_fit st7032 "$1" 16x2 &&
	plug 'sitronix,contrast = <19>' 'sitronix,follower-ratio = <7>' sitronix,booster &&
	state "$SUPPLY" "19 7 1 1 0 4 0" && reads contrast 19
}

contrast()
{
	put text Hello && sim_do restart-stats &&
	put contrast '63\n' && state "$SUPPLY" "63 7 1 1 0 4 0" &&
	put contrast 0 && state "contrast cell_changes" "0 0"
}

icons()
{
	put icons "$ICONS" && reads icons "$ICONS" && same "$ICONS" "$(tr -d ' \n' <"$SIM/icons")" &&

	# The second instruction table must not get in the way of text and glyphs
	put glyph2 0102040810000a15 && put row1 'x\2' && shows 'Hello|x\g2' &&
	cell_has 1 1 0102040810000a15 &&
	put reset 1 && same "$ICONS" "$(tr -d ' \n' <"$SIM/icons")" &&
	put icons '\n' && state icons 0 && reads repairs 0 && clean
}

for wiring in 6800-4 6800-8-r spi i2c; do
	check "$wiring: the booster is off unless asked for" defaults $wiring
	check "$wiring: the supply is as the device tree says" from_tree $wiring
	check "$wiring: contrast" contrast
	check "$wiring: icons" icons
done

reset_line()
{
	unplug && sim_fit st7032 i2c 16x2 reset && sim_do warm 7 && plug && put text Hello &&
	shows 'Hello|' && state in_reset 0 || return

	put reset 1 &
	sleep 0.0001 && state in_reset 1 && wait $! && shows 'Hello|' && clean
}
check "the reset line is pulsed at start and on reset" reset_line

# The DM-COG1602-702 may have either chip, and has to work with both
dm_cog_with_st7032()
{
	unplug && sim_fit st7032 "$1" 16x2 ext=1 &&
	plug 'compatible = "displaymodule,dm-cog1602-702", "novatek,nt7605"' &&
	lcd '\fHello\033[Ln\033[LF' && state "table double_height" "0 0" &&
	lcd '\033[LN\033[Lf' && shows 'Hello|' && clean
}
check "a DM-COG1602-702 gets the plain command set only" dm_cog_with_st7032 6800-4-r

# The manual's way to tell which: tells PART DOUBLE-HEIGHT
tells()
{
	unplug && sim_fit "$1" 6800-4 16x2 && plug 'compatible = "novatek,nt7605"' &&
	lcd '\fHello\033[Ln\033[LF' && state "table double_height" "0 $2" &&
	lcd '\033[Lf\033[LN' && clean
}
check "driven as an NT7605, an ST7032 gives itself away by double height" tells st7032 1
check "and an NT7605 does not" tells nt7605 0

finish
