# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are chardisp-first-light's
# What to try when the letters do not show. Each heading names all that the simulator shows
# for the faults below it, and no more; tests/integration/driver/first-light-advice.sh checks it.

parallel_advice()
{
	if [ "$controller" = ws0010 ]; then
		echo "Nothing, nonsense or stray dots:"
	else
		echo "Nothing or nonsense:"
	fi
	cat <<-END
	- A wire is loose or on the wrong pin. Check the order of the data lines, and
	  then E, RS and R/W. To find it, run: sudo chardisp-first-light --wires
	END
	oled_advice
	echo "Nothing:"
	supply_advice
	echo "- Behind a level shifter or on a long cable, try strobe_ns=5000."
	[ "$controller" != ws0010 ] || echo "- The module's solder jumpers may select another bus."
}

spi_advice()
{
	cat <<-END
	Nothing:
	- A wire is loose or on the wrong pin. To find it, run:
	  sudo chardisp-first-light --wires
	- Most modules are shipped for a parallel bus. Set their jumpers or pins for SPI.
	END
	supply_advice
}

i2c_advice()
{
	echo "The panel answers, so its address and the I2C wires are right."
	echo "Nothing:"
	supply_advice
}

backpack_advice()
{
	client=$(readlink "$panel/device")
	echo "The backpack answers, so its address and the I2C wires are right."
	echo "Nothing or nonsense:"
	oled_advice
	cat <<-END
	- The backpack may have another pinout. Add one of these to the
	  dtoverlay=chardisp-backpack line, with addr=0x${client##*-00}, and reboot:
	END
	if [ "$bus" = pcf8574 ]; then
		echo "    board=mjkdz  board=lcdxio  board=lcm1602; for an MCP23008, board=adafruit"
	else
		echo "    board=widehk  board=jeelabs  board=elecfreaks  board=mlt"
		echo "  An MCP23008 drives its pins hard: choose by the table in overlays.rst."
	fi
	echo "Nothing:"
	supply_advice
	echo "No backlight:"
	echo "- The jumper on the backpack has to be on. Then try bl_active_low."
}

oled_advice()
{
	[ "$controller" != hd44780u ] ||
		echo "- If the panel is an OLED, add chip=ws0010: it cannot keep an LCD's pace."
}

supply_advice()
{
	case $controller in
	ws0010) echo "- Check the supply. Newhaven's and Raystar's modules need 5 V." ;;
	us2066 | ssd1311) echo "- Check the supply and the reset pin. Some modules need gpio_vsl=3." ;;
	st703?) echo "- Check the supply. On 3.3 V add booster, and then try more contrast." ;;
	*)
		cat <<-END
		- Check the supply: most LCDs need 5 V. Turn the contrast screw slowly from end
		  to end. Boxes count as nothing: they show only that the supply is there.
		END
		;;
	esac
}

letters_advice()
{
	bus=$(cat "$panel/bus")
	controller=$(cat "$panel/controller")
	case $bus in
	pcf8574 | mcp23008) backpack_advice ;;
	i2c) i2c_advice ;;
	spi*) spi_advice ;;
	*) parallel_advice ;;
	esac
	cat <<-END
	Nonsense, or some letters missing:
	- The panel may be slower than the driver thinks. Check chip, or raise wait_us.
	The right letters in the wrong places:
	- Check display_width and display_height. A 16x1 may need buffer_width=8.
	END
}

# An I2C bus is shared, and idles high, so its wires can be measured as they are
i2c_wires_advice()
{
	cat <<-END
	This panel is on I2C, whose lines can be measured at rest. Against ground (header
	pin 6), at the module's own pins, GND should be at 0 V and VCC at its supply.
	SDA from GPIO 2 (header pin 3) and SCL from GPIO 3 (header pin 5) should both be
	high. At the Pi they must not exceed 3.3 V: if they do, add a level shifter.
	END
}
