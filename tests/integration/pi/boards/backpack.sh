# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash source=tests/integration/pi/guest.sh
# dtoverlay=chardisp-backpack
# dtoverlay=chardisp-backpack,panel=1,board=adafruit,chip=ws0010
# dtoverlay=chardisp-i2c,panel=2,chip=aip31068

. /guest.sh

COMMON='rs=0 rw=1 e=2 light=3 data=4,5,6,7'

wire 1-0027 hd44780 16x2 pcf8574 address=0x27 "$COMMON"
wire 1-0020 ws0010 16x2 mcp23008 address=0x20 rs=1 e=2 data=3,4,5,6 light=7
wire 1-003e aip31068 16x2 i2c address=0x3e
wire 1-0026 hd44780 16x2 pcf8574 address=0x26 "$COMMON"
wire 1-0025 hd44780 20x4 pcf8574 address=0x25 "$COMMON"
coldplug
hello 1-0027
exercise PCF8574 1-0027 'PCF8574|0123456789abcdef'
heals PCF8574 1-0027
check "PCF8574: the selftests pass" selftest 1-0027
shows "PCF8574: and leave the glass as it was" 1-0027 "$rows"
exercise MCP23008 1-0020 'MCP23008|123456789abcdef0'
exercise AiP31068 1-003e 'AiP31068|23456789abcdef01'

echo lcd1602 0x26 >/sys/bus/i2c/devices/i2c-1/new_device
echo lcd2004 0x25 >/sys/bus/i2c/devices/i2c-1/new_device
settle
exercise lcd1602 1-0026 'lcd1602|3456789abcdef012'
exercise lcd2004 1-0025 'lcd2004|two|three|0123456789abcdefghij'
conclude
