# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_CHARDISP)		+= chardisp.o
chardisp-y			:= core.o properties.o worker.o
chardisp-y			+= sysfs.o sysfs-bitmap.o sysfs-glyph.o sysfs-text.o parse.o
chardisp-y			+= screen.o text.o render.o rom.o unicode.o glyphs.o
chardisp-y			+= panel.o flush.o check.o link.o
chardisp-y			+= chip.o chip-hd44780.o chip-st7032.o chip-ws0010.o
chardisp-y			+= lcd.o

obj-$(CONFIG_CHARDISP_LCD)	+= chardisp-lcd.o
chardisp-lcd-y			:= lcd-port.o

obj-$(CONFIG_CHARDISP_GPIO)	+= chardisp-gpio.o
chardisp-gpio-y			:= bus-gpio.o

obj-$(CONFIG_CHARDISP_SPI)	+= chardisp-spi.o
chardisp-spi-y			:= bus-spi.o

obj-$(CONFIG_CHARDISP_I2C)	+= chardisp-i2c.o
chardisp-i2c-y			:= bus-i2c.o
