#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Glyphs from files as people have them, in one write() and a line at a time.
# needs: python3-minimal
# shellcheck disable=SC2016 # commands for bash

# shellcheck source=tests/integration/lib/driver.sh
. "$TOP/tests/integration/lib/driver.sh"

OLD=1111111111111111
TICK=000103161c080000

# from WRITER FILE...: write each over another glyph, and print what that gives
from()
{
	bash -c 'for file in "${@:3}"; do
		echo $1 >$2
		IFS= read -rd "" text <$file
		case $0 in
		cat) cat $file ;;
		bash) printf -- "$text" ;;
		esac >$2 || echo "$file is refused"
		read -r rows <$2 && echo $rows
	done' "$1" "$OLD" "$DEV/glyph5" "$2" "$2".* | sort -u
}

# takes FORMAT: as it is, and as editors save it
takes()
{
	# shellcheck disable=SC2059 # it is a format
	printf -- "$1" >file &&
	{ printf '\357\273\277' && sed 's/$/\r/' file; } >file.windows &&
	sed '1s/^/\n/; s/$/ \n/' file >file.spaced &&
	printf %s "$(cat file)" >file.unended &&
	same "$TICK" "$(from cat file)" && same "$TICK" "$(from bash file)" && cell_has 0 0 "$TICK"
}

# explains PATTERN COMMANDS: in bash; the glyph stays, and the log has one line on it
explains()
{
	put glyph5 "$OLD" && sleep 5 && dmesg -C || return
	bash -c "{ $2; } >$DEV/glyph5" 2>/dev/null
	STATUS=$?
	sleep 3 && reads glyph5 "$OLD" && logged 1 glyph5 && logged 1 "glyph5: $1"
}

fails()
{
	explains "refused: $1" "$2" && [ "$STATUS" != 0 ]
}

# gives GLYPH COMMANDS
gives()
{
	put glyph5 "$OLD" && bash -c "{ $2; } >$DEV/glyph5" && reads glyph5 "$1"
}

two_writers()
{
	for _ in 1 2 3 4 5 6 7 8; do
		echo '#....' >&3 && echo '....#' >&4 || return
	done 3>"$DEV/glyph5" 4>"$DEV/glyph5"
	reads glyph5 0101010101010101
}

log_is_limited()
{
	sleep 5 && dmesg -C || return
	for _ in $(seq 30); do
		! put glyph5 junk 2>/dev/null || return
	done
	logged 10 'glyph5: refused'
}

up ws0010 6800-4-r 16x2 && lcd '\005'
while IFS= read -r spelling; do
	check "takes $spelling" takes "$spelling"
done <<'END'
000103161c080000\n
.....\n....#\n...##\n#.##.\n###..\n.#...\n.....\n.....\n
{0x0,0x1,0x3,0x16,0x1c,0x8,0x0}\n
// A tick\nbyte tick[8] =\n{\n  0, // top\n  1,\n  3,\n  22,\n  28,\n  8,\n  0\n}; /* end */\n
# A tick\ntick = bytearray([\n    0, 1, 3, 22,\n    28, 8, 0, 0,\n])\n
.....\n....*\n...**\n*.**.\n***..\n.*...\n.....\n.....\n
["00000","00001","00011","10110","11100","01000","00000","00000"]\n
byte tick[8] = {0,1,3,22,28,8};\n
- position: 5\n  data: [0, 1, 3, 22, 28, 8, 0, 0]\n
END

check "from python3 -u" gives "$TICK" 'python3 -ISuc "print([0, 1, 3, 22, 28, 8, 0, 0])"'
check "from bash's echo, which in a script sends the last line apart" gives "$TICK" \
	"echo >/dev/null; echo \$'// A tick\nbyte tick[] = {\n0, 1, 3, 22,\n28, 8, 0\n};'"
check "one after another on one open file" gives "$TICK" "echo 0f0f0f0f0f0f0f0f; echo $TICK"
check "where an empty line after a pause frees the slot" gives '' "echo $TICK; sleep 1; echo"
check "two writers' lines do not mix" two_writers

check "a bad row is named" fails 'not a row.*: 32$' 'echo "[0, 1, 3, 32, 28, 8, 0, 0]"'
check "too few rows, line by line" fails 'too few rows' 'printf "{\n1,\n2\n};\n"'
check "too many" fails 'more after the last row: 9' 'echo {; seq 9; echo }'
check "UTF-16" fails 'NUL bytes' "echo $TICK | iconv -t UTF-16"
check "an empty line after a refusal frees nothing" fails 'not a row' 'echo junk; echo'
check "rows that just stop are logged" explains 'unchanged' 'printf "#####\n#####\n"'
check "the log is rate-limited" log_is_limited

finish
