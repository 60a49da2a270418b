#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What MPD is playing, on two rows. Needs mpc, which finds MPD by MPD_HOST and MPD_PORT.
# shellcheck disable=SC2046 # the status is split into its four words

cd /sys/class/chardisp/chardisp0 || exit
trap 'echo >row0_left; echo >row0_right; exit' INT TERM
while sleep 1; do
	set -- $(mpc status '%state% %currenttime% %percenttime% %volume%')
	title=$(mpc current -f '%title%|%name%|%file%')
	case ${title:+$1} in playing) echo '⏵ ' ;; paused) echo '⏸ ' ;; *) echo '⏹ ' ;; esac >row0_left
	printf '%s\n' "$title" >row0
	echo " $2" >row0_right
	chardisp bar "${3:-0}"
	[ "${4:-$volume}" = "${volume:-$4}" ] || chardisp popup "Volume $4" --bar "$4"
	volume=$4
done
