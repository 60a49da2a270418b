/* SPDX-License-Identifier: GPL-2.0 */

#ifndef MEMORY_H
#define MEMORY_H

/* In bytes, after ten seconds' rest. Only differences mean anything. */
long long memory_used(void);

#endif
