/* SPDX-License-Identifier: GPL-2.0 */
/* Random faults for the simulated panel 0 */

#ifndef FAULT_H
#define FAULT_H

enum fault_span {
	FAULT_INSTANT,
	FAULT_ARMED,	/* strikes during a later transfer */
	FAULT_LASTING,	/* until "lift" */
};

struct fault {
	char command[32];
	enum fault_span span;
};

struct fault fault_pick(void);

#endif
