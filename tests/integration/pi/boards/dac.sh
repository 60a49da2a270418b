# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-gpio,chip=weh001602,pins=dac

. /guest.sh

wire auxdisplay ws0010 16x2 gpio rs=8 e=13 data=9,10,11,12
coldplug
hello auxdisplay
exercise WEH001602 auxdisplay 'Now playing|0123456789abcdef'
heals WEH001602 auxdisplay

echo english-russian >"$dir/font_table"
echo 'Ж' >"$dir/text"
rows='<a3 of table 2>|'
shows "another font table" auxdisplay "$rows"
heals "another font table" auxdisplay

# A slanting line, a dot in each corner, and runs of zeros between them
awk 'BEGIN {
	for (y = 0; y < 16; y++) {
		row = ""
		for (x = 0; x < 100; x++) {
			lit = int(x / 5) == y || (x % 99 == 0 && y % 15 == 0)
			row = row substr(".#", lit + 1, 1)
		}
		print row
	}
}' >/tmp/picture
{ echo P1 100 16 && tr '.#' 01 </tmp/picture; } >"$dir/bitmap"
echo graphic >"$dir/mode"
rows=$(paste -sd'|' /tmp/picture)
shows "a picture" auxdisplay "$rows"
heals "a picture" auxdisplay

check "the selftests pass" selftest auxdisplay
shows "and leave the picture as it was" auxdisplay "$rows"
echo text >"$dir/mode"
shows "and the text" auxdisplay '<a3 of table 2>|'
conclude
