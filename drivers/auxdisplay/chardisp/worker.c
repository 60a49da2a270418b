// SPDX-License-Identifier: GPL-2.0
/* Make the glass match the screen: when to flush, check, repair and give up */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "core.h"

/*
 * charlcd does not say when a write() ends, so wait for a pause, within reason. A
 * writer without one may also keep the CPU from us until the next tick.
 */
#define QUIET_US	300
#define PATIENCE_MS	8

#define RETRY_MS	1000

/* A loose contact comes and goes far too slowly for the usual rate limit */
#define LOG_INTERVAL	(600 * HZ)
#define LOG_BURST	5

/* Between the steps of a check, so that a cursor hidden for each seems to stay */
#define CHECK_GAP_MS	20U
#define CHECK_MAX_STEPS	32

static struct workqueue_struct *chardisp_wq;

/**
 * struct pass - what one run of the worker took on, and what came of it
 * @now: When it began.
 * @start: How to set the panel up first, if at all.
 * @confirm: Somebody waits for the outcome.
 * @check: A step of the check is due.
 * @idle: Nothing has changed for too long.
 * @dead: The panel did not respond last time.
 * @repaired: It was found wrong.
 */
struct pass {
	ktime_t now;
	enum chardisp_start start;
	bool confirm;
	bool check;
	bool idle;
	bool dead;
	bool repaired;
};

static ktime_t flush_due(const struct chardisp_worker *w)
{
	return min(ktime_add_us(w->last_write, QUIET_US),
		   ktime_add_ms(w->first_write, PATIENCE_MS));
}

static ktime_t idle_due(const struct chardisp_worker *w)
{
	return w->idle_s ? ktime_add_ms(w->changed, w->idle_s * MSEC_PER_SEC) : KTIME_MAX;
}

static void wake_at(struct chardisp_worker *w, ktime_t when)
{
	if (w->running && when != KTIME_MAX)
		hrtimer_start(&w->timer, when, HRTIMER_MODE_ABS);
	else
		hrtimer_cancel(&w->timer);
}

static void schedule_check(struct chardisp *cd)
{
	struct chardisp_worker *w = &cd->worker;

	w->check_due = w->check_ms ? ktime_add_ms(w->check_begun, w->check_ms) : KTIME_MAX;
}

static void take_view(struct chardisp *cd, struct pass *pass)
{
	struct chardisp_worker *w = &cd->worker;
	struct chardisp_view view;

	/* Writing the same again is no change, and neither is scrolling */
	chardisp_screen_view(&cd->screen, pass->now, &view);
	if (!chardisp_view_equal(&view, &cd->view))
		w->changed = pass->now;
	cd->view = view;

	pass->idle = idle_due(w) <= pass->now;
	if (!pass->idle && chardisp_screen_scroll(&cd->screen, pass->now))
		chardisp_screen_view(&cd->screen, pass->now, &cd->view);
}

static bool pass_begin(struct chardisp *cd, struct pass *pass)
{
	struct chardisp_worker *w = &cd->worker;

	if (!w->running)
		return false;

	pass->now = ktime_get();
	if (w->dirty && !w->urgent && pass->now < flush_due(w)) {
		wake_at(w, flush_due(w));
		return false;
	}

	/* The writer has not paused, and will run again as soon as we sleep */
	cd->panel.link.crowded = w->dirty && !w->urgent &&
				 ktime_ms_delta(w->last_write, w->first_write) >= PATIENCE_MS / 2;

	take_view(cd, pass);
	pass->start = w->start;
	pass->confirm = w->urgent;
	pass->check = w->check_asked || w->check_due <= pass->now;
	pass->dead = w->dead;

	if (w->dead && (w->check_asked || w->retry_due <= pass->now))
		pass->start = max_t(int, pass->start, CHARDISP_START_WARM);

	w->start = CHARDISP_START_NONE;
	w->check_asked = false;
	w->urgent = false;
	w->dirty = false;

	return true;
}

/*
 * A panel that has lost its power may wake in the middle of our start-up and
 * miss what cannot be read back. So the first start only shows that it answers.
 */
static int repair(struct chardisp *cd, enum chardisp_start how)
{
	struct chardisp_panel *p = &cd->panel;

	chardisp_panel_start(p, &cd->frame, p->reset ? CHARDISP_START_WARM : CHARDISP_START_QUICK);
	if (p->link.error)
		return p->link.error;

	chardisp_panel_start(p, &cd->frame, how);

	return chardisp_flush(p, &cd->frame, true);
}

static int pass_run(struct chardisp *cd, struct pass *pass)
{
	struct chardisp_panel *p = &cd->panel;
	struct chardisp_frame *frame = &cd->frame;
	int ret;

	chardisp_render(&cd->renderer, &cd->view, frame);
	if (pass->idle)
		frame->control.display = false;
	chardisp_set_backlight(cd, cd->view.set.backlight && !pass->idle);

	if (pass->dead) {
		if (pass->start < CHARDISP_START_WARM) {
			pass->start = CHARDISP_START_NONE;
			return -EIO;
		}
		pass->repaired = true;
		return repair(cd, CHARDISP_START_COLD);
	}

	/* For a panel that cannot be read, the only check is to start again */
	if (memcmp(&frame->format, &p->held.format, sizeof(frame->format)) ||
	    (pass->check && !p->link.bus->readable))
		pass->start = max_t(int, pass->start, CHARDISP_START_QUICK);

	if (pass->start)
		chardisp_panel_start(p, frame, pass->start);

	ret = chardisp_flush(p, frame, pass->confirm || pass->start);
	if (!ret && pass->check && !pass->start)
		ret = chardisp_check_step(p);
	if (!ret)
		return 0;

	dev_dbg(&cd->dev, "repairing after %pe\n", ERR_PTR(ret));
	pass->repaired = true;
	pass->start = CHARDISP_START_WARM;

	return repair(cd, pass->start);
}

static void set_status(struct chardisp *cd, int error)
{
	struct chardisp_worker *w = &cd->worker;
	const char *before = chardisp_status(cd);

	if (error && !w->dead) {
		w->logged = __ratelimit(&w->log_limit);
		if (w->logged)
			dev_err(&cd->dev, "panel does not respond (%pe), will keep trying\n",
				ERR_PTR(error));
	} else if (!error && w->dead && w->logged) {
		dev_info(&cd->dev, "panel is back\n");
	}

	w->dead = error;
	w->answered |= !error;
	if (strcmp(before, chardisp_status(cd)))
		sysfs_notify(&cd->dev.kobj, NULL, "status");
}

static void pass_end(struct chardisp *cd, const struct pass *pass, int error)
{
	struct chardisp_worker *w = &cd->worker;
	unsigned int step = cd->panel.check_step;
	ktime_t now = ktime_get(), next;

	if (pass->repaired && !error && w->answered)
		w->repairs++;
	set_status(cd, error);

	if (pass->start) {
		w->retry_due = ktime_add_ms(now, RETRY_MS);
		w->check_begun = now;
		schedule_check(cd);
	} else if (pass->check && !error) {
		if (step == 1)
			w->check_begun = pass->now;
		schedule_check(cd);
		if (step)
			w->check_due = ktime_add_ms(now, min(CHECK_GAP_MS,
							     w->check_ms / CHECK_MAX_STEPS));
	}

	if (w->dirty) {
		wake_at(w, flush_due(w));
		return;
	}

	next = chardisp_screen_next_change(&cd->screen, pass->now, !pass->idle);
	next = min(next, w->dead ? w->retry_due : w->check_due);
	wake_at(w, pass->idle ? next : min(next, idle_due(w)));
}

static void worker_pass(struct work_struct *work)
{
	struct chardisp *cd = container_of(work, struct chardisp, worker.work);
	struct pass pass = { };
	bool begun;
	int ret;

	mutex_lock(&cd->lock);
	begun = pass_begin(cd, &pass);
	mutex_unlock(&cd->lock);
	if (!begun)
		return;

	ret = pass_run(cd, &pass);

	mutex_lock(&cd->lock);
	pass_end(cd, &pass, ret);
	mutex_unlock(&cd->lock);
}

static enum hrtimer_restart worker_timer(struct hrtimer *timer)
{
	struct chardisp_worker *w = container_of(timer, struct chardisp_worker, timer);

	queue_work(chardisp_wq, &w->work);

	return HRTIMER_NORESTART;
}

/* The screen has changed, and may well go on changing */
void chardisp_worker_touch(struct chardisp *cd)
{
	struct chardisp_worker *w = &cd->worker;

	lockdep_assert_held(&cd->lock);

	w->last_write = ktime_get();
	if (w->dirty)
		return;

	w->dirty = true;
	w->first_write = w->last_write;
	wake_at(w, flush_due(w));
}

/* Have the next pass set the panel up again */
void chardisp_worker_restart(struct chardisp *cd, enum chardisp_start how)
{
	lockdep_assert_held(&cd->lock);

	cd->worker.start = max(cd->worker.start, how);
}

/* Have the next pass check the panel, or go on doing so */
void chardisp_worker_check_soon(struct chardisp *cd)
{
	lockdep_assert_held(&cd->lock);

	cd->worker.check_asked = true;
}

void chardisp_worker_set_check(struct chardisp *cd, unsigned int ms)
{
	lockdep_assert_held(&cd->lock);

	cd->worker.check_ms = ms;
	schedule_check(cd);
}

/**
 * chardisp_worker_sync - wait until the panel shows the screen as it is now
 * @cd: The panel.
 *
 * Does not wait for a panel that is known to be dead, unless a restart was asked
 * for.
 *
 * Return: 0, -EIO if the panel does not respond, or -ENODEV if it is stopped.
 */
int chardisp_worker_sync(struct chardisp *cd)
{
	struct chardisp_worker *w = &cd->worker;
	int ret = 0;

	mutex_lock(&cd->lock);
	if (w->running) {
		w->urgent = true;
		queue_work(chardisp_wq, &w->work);
		if (w->dead && w->start < CHARDISP_START_WARM)
			ret = -EIO;
	}
	mutex_unlock(&cd->lock);
	if (ret)
		return ret;

	flush_work(&w->work);

	mutex_lock(&cd->lock);
	ret = !w->running ? -ENODEV : w->dead ? -EIO : 0;
	mutex_unlock(&cd->lock);

	return ret;
}

/* Set the panel up as from power-on, without waiting for that */
void chardisp_worker_start(struct chardisp *cd)
{
	struct chardisp_worker *w = &cd->worker;

	mutex_lock(&cd->lock);
	w->running = true;
	w->start = CHARDISP_START_COLD;
	w->changed = ktime_get();
	queue_work(chardisp_wq, &w->work);
	mutex_unlock(&cd->lock);
}

/* Afterwards, the caller has the bus to itself */
void chardisp_worker_stop(struct chardisp *cd)
{
	struct chardisp_worker *w = &cd->worker;

	mutex_lock(&cd->lock);
	w->running = false;
	mutex_unlock(&cd->lock);

	hrtimer_cancel(&w->timer);
	cancel_work_sync(&w->work);
}

void chardisp_worker_init(struct chardisp *cd)
{
	ratelimit_state_init(&cd->worker.log_limit, LOG_INTERVAL, LOG_BURST);
	INIT_WORK(&cd->worker.work, worker_pass);
	hrtimer_setup(&cd->worker.timer, worker_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

/* Not a system queue: a pass may sleep for most of a second */
int chardisp_worker_create_queue(void)
{
	chardisp_wq = alloc_workqueue("chardisp", WQ_UNBOUND, 0);

	return chardisp_wq ? 0 : -ENOMEM;
}

void chardisp_worker_destroy_queue(void)
{
	destroy_workqueue(chardisp_wq);
}
