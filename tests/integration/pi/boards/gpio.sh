# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-gpio
# dtoverlay=chardisp-gpio,panel=1,chip=hd44780,display_width=40,display_height=4,pin_pwm=12
# dtparam=pin_rs=4,pin_en=17,pin_en2=27,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25

. /guest.sh

wire auxdisplay ws0010 16x2 gpio rs=20 e=21 data=6,13,19,26
wire auxdisplay-1 hd44780 40x4 gpio rs=4 e=17,27 data=22,23,24,25
coldplug
hello auxdisplay
exercise WS0010 auxdisplay 'Raspberry Pi 3 B|0123456789abcdef'
exercise 40x4 auxdisplay-1 'one|two|three|The last of four rows, which has forty.'
heals 40x4 auxdisplay-1

light=$(echo /sys/class/backlight/*)
expect "the dimmer is on" 255 "$(cat "$light/actual_brightness")"
check "a member of video may dim it" as member "echo 40 >$light/brightness"
conclude
