// SPDX-License-Identifier: GPL-2.0
/*
 * Turn charlcd's calls into changes of the screen.
 *
 * charlcd drops bytes once its column has reached the width. It is told of one
 * column more than there is, so that the rest of a character in the last column,
 * and any accent on it, still arrive.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "core.h"
#include "lcd-port.h"
#include "unicode.h"

#define NO_CELL	(-1)

static void lcd_place_cursor(struct chardisp *cd, unsigned int last_column)
{
	cd->screen.cursor_x = min_t(unsigned long, cd->lcd.pen.x, last_column);
	cd->screen.cursor_y = cd->lcd.pen.y;
}

/* As in the kernel's hd44780, rows count modulo four and a cursor can leave the glass */
static void lcd_move(struct chardisp *cd, unsigned long x, unsigned long y)
{
	const struct chardisp_geometry *geo = &cd->screen.geo;

	cd->lcd.pen = (struct chardisp_pen){ x, y % CHARDISP_MAX_ROWS, NO_CELL };
	lcd_place_cursor(cd, max(geo->cols, geo->stride) - 1);
}

/* The cell under the pen */
static int lcd_cell(const struct chardisp *cd, const struct charlcd *lcd)
{
	const struct chardisp_geometry *geo = &cd->screen.geo;
	const struct chardisp_pen *pen = &cd->lcd.pen;

	if (lcd->addr.x >= geo->cols || pen->x >= geo->cols || pen->y >= geo->rows)
		return NO_CELL;

	return pen->y * geo->cols + pen->x;
}

/*
 * Fill a cell and advance; false at the end of the row. The pen parts from
 * charlcd's position during ESC[Lk, which prints without advancing, and after
 * ESC[LI, which sends only the pen home.
 */
static bool lcd_put(struct chardisp *cd, struct charlcd *lcd, u16 ch, bool late)
{
	unsigned int cols = cd->screen.geo.cols;
	struct chardisp_pen *pen = &cd->lcd.pen;

	pen->last = lcd_cell(cd, lcd);
	if (lcd->addr.x >= cols)
		return false;

	if (pen->last != NO_CELL && late)
		chardisp_screen_put_late(&cd->screen, pen->last, ch, ktime_get());
	else if (pen->last != NO_CELL)
		chardisp_screen_put(&cd->screen, pen->last, ch);

	pen->x++;
	if (lcd->addr.x == cols - 1) {
		pen->x = cols;
		pen->y = lcd->addr.y % CHARDISP_MAX_ROWS;
	}
	lcd_place_cursor(cd, cols - 1);

	return true;
}

/* The bytes were ROM codes after all: no need to wait with showing them */
static void partial_abandon(struct chardisp *cd)
{
	struct chardisp_partial *partial = &cd->lcd.partial;

	for (; partial->len; partial->len--)
		if (partial->index[partial->len - 1] != NO_CELL)
			cd->screen.cell[partial->index[partial->len - 1]].linger = 0;
}

/* They were not: take them back, unless sysfs has written there meanwhile */
static void partial_undo(struct chardisp *cd, struct charlcd *lcd)
{
	struct chardisp_partial *partial = &cd->lcd.partial;
	unsigned int i;

	for (i = 0; i < partial->len; i++) {
		int index = partial->index[i];

		if (index != NO_CELL &&
		    cd->screen.cell[index].ch == CHARDISP_RAW(partial->bytes[i]))
			cd->screen.cell[index] = partial->under[i];
	}

	partial->len = 0;
	cd->lcd.pen = partial->pen;
	lcd->addr.x = partial->column;
	lcd_place_cursor(cd, cd->screen.geo.cols - 1);
}

/* No more may ever come, so the byte takes a cell like any other ROM code */
static bool partial_extend(struct chardisp *cd, struct charlcd *lcd)
{
	struct chardisp_partial *partial = &cd->lcd.partial;
	unsigned int n = partial->len++;

	if (!n) {
		partial->pen = cd->lcd.pen;
		partial->column = lcd->addr.x;
	}

	partial->index[n] = lcd_cell(cd, lcd);
	if (partial->index[n] != NO_CELL)
		partial->under[n] = cd->screen.cell[partial->index[n]];

	return lcd_put(cd, lcd, CHARDISP_RAW(partial->bytes[n]), true);
}

static void lcd_accent(struct chardisp *cd, u32 mark)
{
	int last = cd->lcd.pen.last;
	u16 composed;

	if (last == NO_CELL)
		return;

	composed = chardisp_uni_compose(cd->screen.cell[last].ch, mark);
	if (composed)
		chardisp_screen_put(&cd->screen, last, composed);
}

/* Returns whether charlcd should advance */
static bool lcd_print(struct chardisp *cd, struct charlcd *lcd, u8 byte)
{
	struct chardisp_partial *partial = &cd->lcd.partial;
	int len = -EILSEQ;
	u32 ch;

	partial->bytes[partial->len] = byte;
	if (!cd->raw)
		len = chardisp_utf8_decode(partial->bytes, partial->len + 1, &ch);

	if (len < 0 && partial->len) {
		partial_abandon(cd);
		partial->bytes[0] = byte;
		if (!cd->raw)
			len = chardisp_utf8_decode(partial->bytes, 1, &ch);
	}

	if (len == 0)
		return partial_extend(cd, lcd);
	if (len <= 1)
		return lcd_put(cd, lcd, chardisp_cell_from_byte(byte, cd->raw), false);

	partial_undo(cd, lcd);
	if (!chardisp_uni_zero_width(ch))
		return lcd_put(cd, lcd, chardisp_cell_from_char(ch), false);

	lcd_accent(cd, ch);

	return false;
}

static bool lcd_step(struct chardisp *cd, struct charlcd *lcd, bool left)
{
	const struct chardisp_pen *pen = &cd->lcd.pen;

	if (left ? !lcd->addr.x : lcd->addr.x >= cd->screen.geo.cols)
		return false;

	if (left && !pen->x)
		lcd_move(cd, lcd->addr.x - 1, lcd->addr.y);
	else
		lcd_move(cd, left ? pen->x - 1 : pen->x + 1, pen->y);

	return true;
}

static void lcd_clear(struct chardisp *cd)
{
	chardisp_screen_clear(&cd->screen, ktime_get());
	lcd_move(cd, 0, 0);
	cd->lcd.greeting = false;
}

static void lcd_glyph(struct chardisp *cd, const struct chardisp_lcd_request *request)
{
	struct chardisp_settings *set = &cd->screen.set;
	unsigned int i;

	for (i = 0; i < request->num_rows; i++) {
		set->glyph[request->arg][i] = request->rows[i] & CHARDISP_GLYPH_DOTS;
		set->user_slots |= BIT(request->arg);
	}
}

static void lcd_backlight(struct chardisp *cd, bool on)
{
	/* A flash ends in charlcd's work item, and must not undo what sysfs set */
	if (!on && cd->lcd.backlight_taken && current_work())
		return;

	cd->screen.set.backlight = on;
	cd->lcd.backlight_taken = false;
}

/* Returns false if charlcd's position should stay where it is */
static bool lcd_apply(struct chardisp *cd, struct charlcd *lcd,
		      const struct chardisp_lcd_request *request)
{
	struct chardisp_settings *set = &cd->screen.set;

	/* The backlight alone can change in the middle of a write() */
	if (request->op != CHARDISP_LCD_PRINT && request->op != CHARDISP_LCD_BACKLIGHT)
		partial_abandon(cd);

	switch (request->op) {
	case CHARDISP_LCD_PRINT:
		return lcd_print(cd, lcd, request->arg);
	case CHARDISP_LCD_STEP:
		return lcd_step(cd, lcd, request->arg);
	case CHARDISP_LCD_MOVED:
		lcd_move(cd, lcd->addr.x, lcd->addr.y);
		break;
	case CHARDISP_LCD_SHIFT:
		chardisp_screen_shift(&cd->screen, request->arg);
		break;
	case CHARDISP_LCD_INIT:
		/* Some programs clear this way, so restart only if we cannot look */
		chardisp_worker_check_soon(cd);
		fallthrough;
	case CHARDISP_LCD_CLEAR:
		lcd_clear(cd);
		break;
	case CHARDISP_LCD_GLYPH:
		lcd_glyph(cd, request);
		lcd_move(cd, lcd->addr.x, lcd->addr.y);
		break;
	case CHARDISP_LCD_GREETED:
		cd->lcd.greeting = true;
		break;
	case CHARDISP_LCD_DISPLAY:
		set->display = request->arg;
		break;
	case CHARDISP_LCD_CURSOR:
		set->cursor = request->arg;
		break;
	case CHARDISP_LCD_BLINK:
		set->blink = request->arg;
		break;
	case CHARDISP_LCD_TALL:
		set->tall = request->arg;
		break;
	case CHARDISP_LCD_TWO_LINES:
		if (chardisp_has(cd, CHARDISP_HAS_ONE_LINE))
			set->one_line = !request->arg;
		break;
	case CHARDISP_LCD_BACKLIGHT:
		/* Without one, the end of a flash would count as a change */
		if (cd->backlight)
			lcd_backlight(cd, request->arg);
		break;
	default:
		break;
	}

	return true;
}

static bool lcd_handle(void *data, struct charlcd *lcd,
		       const struct chardisp_lcd_request *request)
{
	struct chardisp *cd = data;
	bool moved;

	mutex_lock(&cd->lock);
	moved = lcd_apply(cd, lcd, request);
	chardisp_worker_touch(cd);
	mutex_unlock(&cd->lock);

	return !moved;
}

/* sysfs has written some rows: take the boot text off the others. Needs the lock. */
void chardisp_lcd_drop_greeting(struct chardisp *cd, unsigned int first, unsigned int count)
{
	unsigned int cols = cd->screen.geo.cols, i;

	for (i = 0; cd->lcd.greeting && i < chardisp_cells(&cd->screen.geo); i++)
		if (i / cols < first || i / cols >= first + count)
			chardisp_screen_put(&cd->screen, i, ' ');

	cd->lcd.greeting = false;
}

static void lcd_detach(void *data)
{
	chardisp_lcd_port_detach();
}

/* Have /dev/lcd drive this panel, or say why it cannot */
int devm_chardisp_lcd_attach(struct device *dev, struct chardisp *cd)
{
	const struct chardisp_geometry *geo = &cd->screen.geo;
	int ret;

	cd->lcd.pen.last = NO_CELL;

	ret = chardisp_lcd_port_attach(lcd_handle, cd, geo->cols + 1, geo->rows);
	if (ret == -EBUSY || ret == -EOPNOTSUPP) {
		dev_notice(dev, "%s; use /sys/class/chardisp/%s\n",
			   ret == -EBUSY ? "/dev/lcd belongs to another driver" :
					   "no /dev/lcd: built without charlcd",
			   dev_name(&cd->dev));
		return 0;
	}
	if (ret)
		return dev_err_probe(dev, ret, "cannot create /dev/lcd\n");

	return devm_add_action_or_reset(dev, lcd_detach, NULL);
}
