#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# The simulator is sound: a writer 1 ns too hasty is caught, and one on time is not.

# shellcheck source=tests/sim/writer.sh
. "$TOP/tests/sim/writer.sh"

# limit NAME KIND NS STEPS: the steps pass with NS in place of "@", and fail with less
limit()
{
	local on_time

	steps "+7000000 ${4%@*}$3${4#*@} +7000000 $RW=0 $RS=0 d=00"
	counted
	on_time=$VALUE
	steps "+7000000 ${4%@*}$(($3 - 1))${4#*@} +7000000 $RW=0 $RS=0 d=00"
	counted
	expect "$PART $WIRING: $1 of $3 ns" "/$2" "$on_time/$VALUE"
}

# parallel CYCLE PULSE RS-SETUP RS-HOLD DATA-SETUP DATA-HOLD ACCESS
parallel()
{
	local on="$E=1" off="$E=0" read="$RW=1 +500 $E=1" end="$E=0"

	case $WIRING in
	8080*) on=$WR=0 off=$WR=1 read="+500 $RD=0" end=$RD=1 ;;
	esac
	limit "cycle less pulse" cycle $(($1 - $2)) "$on +$2 $off +@ $on +600 $off"
	limit pulse pulse "$2" "$on +@ $off"
	limit "RS set-up" setup "$3" "$RS=1 +@ $on +600 $off"
	[ "$4" = 0 ] || limit "RS hold" hold "$4" "$on +600 $off +@ $RS=1"
	limit "data set-up" setup "$5" "$on +600 d=80 +@ $off"
	limit "data hold" hold "$6" "$on +600 $off +@ d=80"
	limit access access "$7" "d=z $read +@ ?d +600 $end"
}

panel ws0010 6800-8-r 16x2
parallel 500 250 20 0 40 20 180
panel ws0010 8080-8-r 16x2
parallel 500 250 20 0 40 20 180
steps d=z +500 $RD=0 +600 $WR=0 +600 $WR=1 $RD=1
counts "/WR during /RD" contention
panel nt7605 6800-8-r 16x2
parallel 1000 450 100 20 195 10 360
panel st7032 6800-8-r 16x2 reset
parallel 400 200 20 20 100 40 500
limit "E low" pulse 150 "$E=1 +600 $E=0 +@ $E=1 +600 $E=0"
limit reset pulse 100000 "$RESET=0 +@ $RESET=1"
panel hd44780 6800-8-r 16x2
parallel 1000 450 60 20 195 10 360
limit "bus turn-round" contention 5 "d=z $RW=1 +500 $E=1 +600 $E=0 +@ d=00"

steps $RW=1 +500 $E=1 +600 $E=0 +500 $RW=0
counts "a read with the data lines driven" contention
steps d=z +500 $E=1 +600 $E=0 +500 d=00 +7000000
counts "a write with them open" "setup forbidden"
steps $E=1 +300 $RS=1 +300 $E=0 +7000000
counts "RS changing during a strobe" hold

# busy NAME HEX NS: the next write may end NS after this instruction's did
busy()
{
	limit "$1 (less the strobe)" busy $(($3 - 600)) \
		"d=$2 $E=1 +600 $E=0 +@ $E=1 +600 $E=0"
}

# executes PART TIMING INSTRUCTION CLEAR HOME
executes()
{
	panel "$1" 6800-8 16x2 "timing=$2"
	[ "$3" = 0 ] || busy "$2 instruction" 06 "$3"
	busy "$2 Clear" 01 "$4"
	[ "$5" = 0 ] || busy "$2 Home" 02 "$5"
}

executes ws0010 slowest 600000 6200000 1700000
executes ws0010 sheet 0 6200000 0
executes ws0010 newhaven 600000 2000000 600000
executes ws0010 fast 10000 1700000 1700000
executes hd44780 slowest 53000 2160000 2160000
executes hd44780 sheet 37000 1520000 1520000
executes nt7605 sheet 40000 1640000 1640000
executes st7032 slowest 28600 1180000 1180000

for part in ws0010:500 hd44780:40 nt7605:30 st7032:40; do
	panel "${part%:*}" 6800-8 16x2
	sim_do brownout
	steps +$((${part#*:} - 1))000000
	instruct 06
	counts "${part%:*}: a write 1 ms before it has powered up" early
	instruct 06
	counts "${part%:*}: a write after" ''
done

lit hd44780 6800-4-r 16x2
PAUSE=0
data 41 42
PAUSE=7000000
steps +$PAUSE
data 43
shows "a write while busy is dropped" 'AC|' busy
nibbles 8
fetch 0
counts "a read in the middle of a byte" phase

lit hd44780 6800-8-r 16x2 timing=sheet
poll="$E=1 +500 ?d $E=0 +500"
steps $RS=1 d=41 +500 $E=1 +600 $E=0 +500 d=z $RS=0 $RW=1 +35500 \
	"$poll $poll +2000 $poll $poll $RW=0"
expect "the flag falls at 37 us, and the address steps 4 us later" '80 00 00 01' "$SEEN"
lit hd44780 6800-8 16x2 gpio_ns=450
steps $E=1 $E=0 +7000000
counts "slow GPIO calls make a pulse long enough" ''

# The serial limits, on plain GPIO lines
SCL=20 SDI=21 SDO=22 CS=23
serial()
{
	steps $SCL=1 $CS=1 $SDI=0
	sim_do fit "$1" spi 16x2 scl=$SCL sdi=$SDI sdo=$SDO cs=$CS rs=$RS gpio_ns=0 power_on_us=0
	PART=$1 WIRING=spi
}

low="$SCL=0 +500" high="$SCL=1 +500"
open="$SDI=0 +500 $CS=0 +500" close="+500 $CS=1"
four="$low $high $low $high $low $high $low $high"

serial ws0010
limit "select set-up" setup 150 "$low $CS=0 +@ $high $close"
limit "select hold" hold 150 "$open $low $SCL=1 +@ $CS=1"
limit "clock low" pulse 100 "$open $SCL=0 +@ $high $close"
limit "clock high" pulse 100 "$open $low $SCL=1 +@ $low $high $close"
limit "period, less 150" cycle 150 "$open $low $SCL=1 +150 $SCL=0 +@ $high $close"
limit "data set-up" setup 100 "$open $low $SDI=1 +@ $high $close"
limit "data hold" hold 100 "$open $low $SCL=1 +@ $SDI=1 $close"
limit access access 80 \
	"$open $low $high $SDI=1 $low $high $four $four $SCL=0 +@ ?$SDO +500 $high $close"

serial st7032
byte="$four $low $high $low $high $low $high $low"
limit "select hold" hold 350 "$open $low $SCL=1 +@ $CS=1"
limit "clock low" pulse 160 "$open $SCL=0 +@ $high $close"
limit "RS set-up" setup 10 "$open $byte $RS=1 +@ $high $close"
limit "RS hold" hold 250 "$open $byte $SCL=1 +@ $RS=1 $close"

panel ws0010 spi 16x2
sim_unplug
sim_plug 'compatible = "chardisp,sim-writer"' 'spi-max-frequency = <10000000>'
steps spi=3,3333334,0180 +7000000 spi=0,3333334,0180 +7000000
counts "the SPI host at 3.33 MHz, in modes 3 and 0" ''
steps spi=3,4000000,0180 +7000000
counts "at 4 MHz" "hold cycle"
steps spi=2,1000000,0180 +7000000
counts "in mode 2" hold
panel ws0010 spi-gpio 16x2 gpio_ns=50
instruct 00
counts "spi-gpio on 50 ns lines" "setup pulse cycle"

lit st7032 i2c 16x2
steps i2c=3e,404142 +7000000
shows "a stream of I2C data at 400 kHz" 'A|' busy
steps i2c=3e,c043c044 +7000000
shows "the same with a control byte each" 'ACD|'
echo 300000 >/sys/module/chardisp_sim/parameters/i2c_hz
steps i2c=3e,404546 +7000000
shows "a stream at 300 kHz" 'ACDEF|'
echo 1000000 >/sys/module/chardisp_sim/parameters/i2c_hz
instruct 06
counts "I2C at 1 MHz" cycle

finish
