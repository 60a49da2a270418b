/* SPDX-License-Identifier: GPL-2.0 */
/* Character OLED and LCD panels: every compatible, and the table that describes it */

#ifndef _LINUX_CHARDISP_CHIPS_H
#define _LINUX_CHARDISP_CHIPS_H

#include <linux/chardisp.h>
#include <linux/mod_devicetable.h>

extern const struct chardisp_chip chardisp_aip31068;
extern const struct chardisp_chip chardisp_dm_cog1602;
extern const struct chardisp_chip chardisp_hd44780u;
extern const struct chardisp_chip chardisp_nhd0216szw;
extern const struct chardisp_chip chardisp_nt7605;
extern const struct chardisp_chip chardisp_rec001602a;
extern const struct chardisp_chip chardisp_ssd1311;
extern const struct chardisp_chip chardisp_st7032;
extern const struct chardisp_chip chardisp_st7036;
extern const struct chardisp_chip chardisp_us2066;
extern const struct chardisp_chip chardisp_winstar_module;
extern const struct chardisp_chip chardisp_ws0010;

/*
 * Every bus matches every chip, so that a wrong pair gets an error. The table is in a
 * header because each bus module needs a copy of its own to be loaded by.
 */
static const struct of_device_id chardisp_of_match[] __maybe_unused = {
	{ .compatible = "displaymodule,dm-cog1602-702", .data = &chardisp_dm_cog1602 },
	{ .compatible = "hit,hd44780u", .data = &chardisp_hd44780u },
	{ .compatible = "newhaven,nhd-0216szw", .data = &chardisp_nhd0216szw },
	{ .compatible = "novatek,nt7605", .data = &chardisp_nt7605 },
	{ .compatible = "raystar,rec001602a", .data = &chardisp_rec001602a },
	{ .compatible = "sitronix,st7032", .data = &chardisp_st7032 },
	{ .compatible = "sitronix,st7036", .data = &chardisp_st7036 },
	{ .compatible = "solomon,ssd1311", .data = &chardisp_ssd1311 },
	{ .compatible = "surenoo,soc1602b", .data = &chardisp_nhd0216szw },
	{ .compatible = "winstar,weg010016", .data = &chardisp_winstar_module },
	{ .compatible = "winstar,weh001602", .data = &chardisp_winstar_module },
	{ .compatible = "winstar,weh002004", .data = &chardisp_winstar_module },
	{ .compatible = "winstar,ws0010", .data = &chardisp_ws0010 },
	{ .compatible = "wisechip,us2066", .data = &chardisp_us2066 },
	{ .compatible = "wuxi-icore,aip31068", .data = &chardisp_aip31068 },
	{ }
};

#endif /* _LINUX_CHARDISP_CHIPS_H */
