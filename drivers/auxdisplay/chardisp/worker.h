/* SPDX-License-Identifier: GPL-2.0 */
/* The one context that talks to a panel, and when it does */

#ifndef _CHARDISP_WORKER_H
#define _CHARDISP_WORKER_H

#include <linux/hrtimer.h>
#include <linux/ratelimit_types.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "panel.h"
#include "render.h"
#include "screen.h"

#define CHARDISP_CHECK_DEFAULT_MS	2000
#define CHARDISP_CHECK_MIN_MS		100
#define CHARDISP_CHECK_MAX_MS		3600000
#define CHARDISP_IDLE_MAX_S		86400

struct chardisp;

/**
 * struct chardisp_worker - requests to the worker and its results, all under the lock
 * @work: One pass.
 * @timer: Queues the next.
 * @running: Passes may be queued.
 * @dirty: /dev/lcd has changed the screen since the last pass.
 * @first_write: When it began to.
 * @last_write: When it last did.
 * @urgent: Somebody waits for the next pass.
 * @start: How the next pass should set the panel up, if at all.
 * @check_asked: The next pass should check it, or try it again if it is dead.
 * @check_ms: The time from check to check, or 0.
 * @check_begun: When the last one began.
 * @check_due: When its next step, or the next check, is due.
 * @idle_s: Go dark after so long without a change, or 0.
 * @changed: When the last change was.
 * @answered: The panel has been set up at least once.
 * @dead: It does not respond.
 * @logged: The log says so.
 * @log_limit: How often it may.
 * @retry_due: When to try a dead panel again.
 * @repairs: How often it was found wrong and put right.
 */
struct chardisp_worker {
	struct work_struct work;
	struct hrtimer timer;
	bool running;
	bool dirty;
	ktime_t first_write;
	ktime_t last_write;
	bool urgent;
	enum chardisp_start start;
	bool check_asked;
	unsigned int check_ms;
	ktime_t check_begun;
	ktime_t check_due;
	unsigned int idle_s;
	ktime_t changed;
	bool answered;
	bool dead;
	bool logged;
	struct ratelimit_state log_limit;
	ktime_t retry_due;
	unsigned int repairs;
};

int chardisp_worker_create_queue(void);
void chardisp_worker_destroy_queue(void);

void chardisp_worker_init(struct chardisp *cd);
void chardisp_worker_start(struct chardisp *cd);
void chardisp_worker_stop(struct chardisp *cd);
int chardisp_worker_sync(struct chardisp *cd);

/* With the lock held */
void chardisp_worker_touch(struct chardisp *cd);
void chardisp_worker_restart(struct chardisp *cd, enum chardisp_start how);
void chardisp_worker_check_soon(struct chardisp *cd);
void chardisp_worker_set_check(struct chardisp *cd, unsigned int ms);

#endif /* _CHARDISP_WORKER_H */
