# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the names are used by the tests
# For the simulator's own tests: drive panel 0 by hand through writer.c.

# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"
# shellcheck source=/dev/null # it is checked alone, and takes long for every test
. "$TOP/tests/sim/board.sh"

WRITER=/sys/kernel/debug/chardisp-sim-writer
RS=8 RW=9 E=10 WR=11 RD=12 BACKLIGHT=13 RESET=14 E2=17
REVERSED='0:0 1:8 2:4 3:c 4:2 5:a 6:6 7:e 8:1 9:9 a:5 b:d c:3 d:b e:7 f:f'

sim_load
modprobe chardisp-sim-writer

# steps STEP...: sets SEEN to what they sampled
steps()
{
	echo "$*" >$WRITER && read -r SEEN <$WRITER
}

# panel PART WIRING SIZE [OPTION...]: idle lines, GPIO calls that take no time, and
# a panel that has powered up. PAUSE is the wait after each byte.
panel()
{
	local part="$1" size="$3"

	WIRING=$2 PAUSE=7000000
	shift 3
	sim_unplug
	sim_do remove
	steps d=00 $RS=0 $RW=0 $E=0 $E2=0 $WR=1 $RD=1 $RESET=1 $BACKLIGHT=0
	sim_fit "$part" "$WIRING" "$size" gpio_ns=0 "$@"
	case $WIRING in
	spi*) sim_plug 'compatible = "chardisp,sim-writer"' ;;
	esac
	steps +600000000
	PART=$part
}

# strobe RS HEX: adds one unhurried write to "script"
strobe()
{
	case $WIRING in
	8080*) script="$script $RS=$1 d=$2 +500 $WR=0 +600 $WR=1 +500" ;;
	*) script="$script $RS=$1 d=$2 +500 $E=1 +600 $E=0 +500" ;;
	esac
}

# nibbles DIGIT...: lone instruction nibbles
nibbles()
{
	local script='' digit

	for digit; do
		strobe 0 "${digit}0"
		script="$script +$PAUSE"
	done
	steps "$script"
}

# send RS HEX...
send()
{
	local rs="$1" script byte word
	shift

	for byte; do
		script=
		case $PART:$WIRING in
		us2066:i2c | st7036:i2c) script="i2c=3c,$((4 * rs))0$byte" ;;
		*:i2c) script="i2c=3e,$((4 * rs))0$byte" ;;
		us2066:spi*)
			script=spi=3,1000000,f8
			[ "$rs" = 0 ] || script=spi=3,1000000,fa
			for word in "${byte#?}" "${byte%?}"; do
				word=${REVERSED#*"$word":}
				script=$script${word%% *}0
			done
			;;
		st703[26]:spi*) script="$RS=$rs spi=3,1000000,$byte" ;;
		*:spi*)
			word=$(printf %04x $((rs << 15 | 0x$byte << 6)))
			script="spi=3,1000000,$word"
			;;
		*-4*)
			strobe "$rs" "${byte%?}0"
			strobe "$rs" "${byte#?}0"
			;;
		*) strobe "$rs" "$byte" ;;
		esac
		steps "$script +$PAUSE" || return
	done
}

instruct()
{
	send 0 "$@"
}

data()
{
	send 1 "$@"
}

# fetch RS [COUNT]: sets SEEN to what that many parallel read strobes give
fetch()
{
	local script="d=z $RS=$1" count="${2:-1}" on="$RW=1 +500 $E=1" off="$E=0"

	case $WIRING in
	8080*) on="+500 $RD=0" off=$RD=1 ;;
	esac
	while [ $((count -= 1)) -ge 0 ]; do
		script="$script $on +600 ?d $off +500 +$PAUSE"
	done
	steps "$script $RW=0"
}

# lit PART WIRING SIZE [OPTION...]: as "panel", then started and showing two lines
lit()
{
	local function=38

	panel "$@"
	case $WIRING in
	*-4*)
		nibbles 2
		function=28
		;;
	esac
	instruct 08 $function
	if [ "$PART" = st7032 ]; then
		instruct "${function%?}9" 6c $function
		steps +200000000
	fi
	instruct 01 02 06 0c
}

# counted: sets VALUE to the kinds of violation counted, and forgives them
counted()
{
	local kind count

	VALUE=
	if [ "$(sim_violations)" != 0 ]; then
		while IFS='=' read -r kind count; do
			[ "$count" = 0 ] || [ "$kind" = total ] || VALUE=$VALUE${VALUE:+ }$kind
		done <"$SIM/violations"
		VALUE=${VALUE:-some on an earlier panel}
	fi
	sim_forgive
}

# counts NAME KINDS
counts()
{
	counted
	expect "$1" "$2" "$VALUE"
}

# shows NAME GLASS [KINDS]
shows()
{
	sim_glass
	counted
	expect "$1" "$2 [${3:-}]" "$GLASS [$VALUE]"
}

# has NAME VALUES KEY...
has()
{
	local name="$1" wanted="$2"

	shift 2
	sim_get "$@"
	expect "$name" "$wanted" "$VALUE"
}

# trace FILE: sets VALUE to its lines without their times
trace()
{
	local rest

	VALUE=
	while read -r _ rest; do
		VALUE=$VALUE${VALUE:+|}$rest
	done <"$SIM/$1"
}

refused()
{
	! "$@" 2>/dev/null
}
