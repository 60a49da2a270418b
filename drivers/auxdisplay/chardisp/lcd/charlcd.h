/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of the kernel's charlcd module, whose own header is in no
 * headers package. The layout has to match it, and "make matrix" sees to that.
 * Where the kernel has no charlcd, lcd-stand-in.c implements it.
 */

#ifndef _CHARDISP_CHARLCD_H
#define _CHARDISP_CHARLCD_H

#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#define LCD_FLAG_B	0x04	/* blink */
#define LCD_FLAG_C	0x08	/* cursor */
#define LCD_FLAG_D	0x10	/* display */
#define LCD_FLAG_F	0x20	/* large font */
#define LCD_FLAG_N	0x40	/* two lines */
#define LCD_FLAG_L	0x80	/* backlight */

#define LCD_ESCAPE_LEN	24	/* bytes after the ESC, at which an escape is given up */
#define LCD_NO_ESCAPE	(-1)

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*print)(struct charlcd *lcd, int c);
	int (*gotoxy)(struct charlcd *lcd, unsigned int x, unsigned int y);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir dir);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir dir);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff on);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize size);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines lines);
	int (*redefine_char)(struct charlcd *lcd, char *esc);
};

/*
 * What charlcd_alloc() returns. charlcd passes an escape on only if it changes @flags,
 * and has no call by which a driver could say what the modes are, or end an unfinished
 * escape. For want of those two calls, lcd-port.c reaches in here.
 */
struct charlcd_priv {
	struct charlcd lcd;
	struct delayed_work bl_work;	/* ends a flash of the backlight */
	struct mutex bl_tempo_lock;	/* held while charlcd switches the backlight */
	bool bl_tempo;			/* a flash is going on */
	bool must_clear;
	unsigned long flags;
	struct {
		char buf[LCD_ESCAPE_LEN + 1];
		int len;
	} esc_seq;
};

/* Older kernels take no argument, and do not mind being passed one */
struct charlcd *charlcd_alloc(unsigned int drvdata_size);
void charlcd_free(struct charlcd *lcd);
int charlcd_register(struct charlcd *lcd);
void charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff on);

#endif /* _CHARDISP_CHARLCD_H */
