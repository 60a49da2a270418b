# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are chardisp-first-light's
# What a bug report needs.

report_panel()
{
	echo "${panel##*/}:"
	for name in controller bus columns rows status repairs check_interval_ms \
		refresh_interval_ms instruction_time_us font_table contrast; do
		[ ! -e "$panel/$name" ] || echo "  $name: $(cat "$panel/$name")"
	done
	echo "device tree:"
	for file in "$panel"/device/of_node/*; do
		case ${file##*/} in
		name | phandle | '*') ;;
		compatible | backpack | font-table | status)
			echo "  ${file##*/}: $(tr '\0' ' ' <"$file")" ;;
		*) echo "  ${file##*/}:$(od -An -v -w128 -tu4 --endian=big "$file" | tr -s ' ')" ;;
		esac
	done
}

report()
{
	echo
	echo "---- For a bug report, with the module's name, its supply voltage and a photo ----"
	echo "Please add the output of: sudo chardisp-selftest"
	echo "kernel: $(uname -rm)"
	[ ! -e /proc/device-tree/model ] || echo "board: $(tr -d '\0' </proc/device-tree/model)"
	echo "driver: $(cd /usr/src 2>/dev/null && echo chardisp-[0-9]* | grep -vF '*' ||
		echo 'not installed through DKMS')"
	echo "modules: $(grep -soE '^(chardisp|charlcd|hd44780|gpio_pcf857x)[^ ]*' /proc/modules |
		tr '\n' ' ')"
	echo "/dev/lcd: $(stat -c '%A %U:%G' /dev/lcd 2>/dev/null || echo missing)"
	[ ! -d "$panel" ] || report_panel
	[ -z "$results" ] || printf 'patterns:\n%s' "$results"
	echo "config.txt:"
	config_lines | awk -F'|' '$3 ~ /^(dtoverlay|dtparam|os_prefix|overlay_prefix)=/ {
		print "  " $2 $3 (length($3) > 98 ? "   <- too long: cut at 98 characters" : "") }'
	echo "kernel log:"
	{ dmesg 2>/dev/null || echo "chardisp: the log is only readable with sudo"; } |
		grep -E 'chardisp|auxdisplay|charlcd|pcf857|mcp23' | tail -n 20 | sed 's/^/  /'
}
