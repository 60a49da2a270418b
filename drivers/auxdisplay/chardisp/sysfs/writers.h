/* SPDX-License-Identifier: GPL-2.0 */
/* State for each open file of a binary attribute. The caller holds the panel's lock. */

#ifndef _CHARDISP_WRITERS_H
#define _CHARDISP_WRITERS_H

#include <linux/types.h>

struct chardisp;
struct chardisp_writers;
struct file;

struct chardisp_writers *devm_chardisp_writers(struct chardisp *cd, unsigned int count,
					       size_t size);
void *chardisp_writer_begin(struct chardisp_writers *writers, const struct file *file,
			    loff_t offset, size_t count);
void chardisp_writer_await(struct chardisp_writers *writers, const char *name);
void chardisp_writer_refuse(struct file *file, loff_t offset, size_t count);

#endif /* _CHARDISP_WRITERS_H */
