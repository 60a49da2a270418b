# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Read the glass as a person would. Brings driver.sh.

# shellcheck source=tests/kselftest/lib/driver.sh
. "$TOP/tests/kselftest/lib/driver.sh"

# The dots by which a drawn letter is known, as text for sed
DRAWN='
0010080402010000=\\ 0000081502000000=~ 0304040804040300={ 1804040204041800=} 07081e081e080700=€
000a1f1f0e040000=♥ 0c12120c00000000=° 110a041f041f0400=¥ 0004081f08040000=← 0004021f02040000=→
000000000000001f=▁ 00000000001f1f1f=▃ 0000001f1f1f1f1f=▅ 001f1f1f1f1f1f1f=▇ 0c12121412111600=ß
11040a111f111100=Ä 110e111111110e00=Ö 0a00111111110e00=Ü 00000f10100f040c=ç 00000a1517140b00=œ
02040e111f100e00=é 0400040810110e00=¿ 0400000404040400=¡ 02040e1111110e00=ó 0204111111130d00=ú
00000e010f110f03=ą 02040e1010110e00=ć 00000e111f100e03=ę 0c04060c14040e00=ł 0204161911111100=ń
02040e100e011e00=ś 02041f0204081f00=ź 04001f0204081f00=ż 0a040e1010110e00=č 0a04161910101000=ř
0a040e100e011e00=š 0a041f0204081f00=ž 09091c0808090600=ť 02041111110f010e=ý 040a041111130d00=ů
0a04161911111100=ň 0a040e111f100e00=ě 02040f100c100f00=έ 0204161911111101=ή 0000110a04040a11=χ
1f040810100e0106=ζ 1515150e15151500=Ж 00000f110f091100=я 1010101e11111e00=Ь 0000111315191100=и
00001e111e111e00=в 00001f0404040400=т 0000111b15111100=м 0a000e1111110e00=ö
'

# spells ROWS [PANEL-OPTION...]: the glass reads so, by the ROM's chart and by CGRAM
spells()
{
	local wanted="$1" slot=0 script='s/ *$//' dots letter

	shift
	while read -r dots; do
		case $DRAWN in
		*"$dots="*)
			letter=${DRAWN#*"$dots="}
			script="$script;s/\\xee\\x80\\x8$slot/${letter%%[[:space:]]*}/g"
			;;
		esac
		slot=$((slot + 1))
	done <"$SIM/cgram"

	same "$wanted" "$(panel --text "$@" | sed "$script;H;\$!d;x;s/\\n//;s/\\n/|/g")"
}
