// SPDX-License-Identifier: GPL-2.0
/*
 * Who is writing. bash sends a value a line at a time, and sysfs tells of neither
 * open() nor close(). But it gives a binary attribute the file and the offset, so
 * a write that goes on where its file left off belongs to the same writer.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/list.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../update/display.h"
#include "writers.h"

#define PATIENCE	(2 * HZ)

/**
 * struct writer - one open file, or one that was
 * @node: In the list of writers.
 * @file: Only ever compared.
 * @offset: Where its next write would go on.
 * @awaited: The name of its attribute, if it has yet to finish a value.
 * @state: The attribute's own.
 */
struct writer {
	struct list_head node;
	const struct file *file;
	loff_t offset;
	const char *awaited;
	u64 state[];
};

/**
 * struct chardisp_writers - those who wrote last
 * @cd: The panel.
 * @list: The latest is first.
 * @size: Of each one's state.
 * @work: Reports values that stay unfinished.
 * @space: Holds them.
 */
struct chardisp_writers {
	struct chardisp *cd;
	struct list_head list;
	size_t size;
	struct delayed_work work;
	u64 space[];
};

/* No write() is left that could fail, so the log is all that there is */
static void writer_report(struct chardisp_writers *writers, struct writer *writer)
{
	if (writer->awaited)
		dev_notice_ratelimited(chardisp_info(writers->cd)->dev,
				       "%s: unchanged: the rest of the value has not come\n",
				       writer->awaited);
	writer->awaited = NULL;
}

static void writers_report(struct work_struct *work)
{
	struct chardisp_writers *writers = container_of(work, typeof(*writers), work.work);
	struct writer *writer;

	chardisp_lock(writers->cd);
	list_for_each_entry(writer, &writers->list, node)
		writer_report(writers, writer);
	chardisp_unlock(writers->cd);
}

static void writers_stop(void *work)
{
	cancel_delayed_work_sync(work);
}

/* Room for @count writers at a time, with @size bytes of state each; or NULL */
struct chardisp_writers *devm_chardisp_writers(struct chardisp *cd, unsigned int count,
					       size_t size)
{
	size_t stride = ALIGN(sizeof(struct writer) + size, sizeof(u64));
	struct device *dev = chardisp_info(cd)->dev->parent;
	struct chardisp_writers *writers;

	writers = devm_kzalloc(dev, sizeof(*writers) + count * stride, GFP_KERNEL);
	if (!writers)
		return NULL;

	writers->cd = cd;
	writers->size = size;
	INIT_DELAYED_WORK(&writers->work, writers_report);
	INIT_LIST_HEAD(&writers->list);
	while (count--) {
		struct writer *writer = (void *)writers->space + count * stride;

		list_add(&writer->node, &writers->list);
	}

	return devm_add_action(dev, writers_stop, &writers->work) ? NULL : writers;
}

/* The state of whoever writes @count bytes at @offset: all zeros after open() or a seek */
void *chardisp_writer_begin(struct chardisp_writers *writers, const struct file *file,
			    loff_t offset, size_t count)
{
	struct writer *writer;

	list_for_each_entry(writer, &writers->list, node)
		if (writer->file == file || list_is_last(&writer->node, &writers->list))
			break;

	if (writer->file != file || writer->offset != offset) {
		writer_report(writers, writer);
		memset(writer->state, 0, writers->size);
	}

	list_move(&writer->node, &writers->list);
	writer->file = file;
	writer->offset = offset + count;
	writer->awaited = NULL;

	return writer->state;
}

/* The write that has just begun leaves a value of the attribute @name unfinished */
void chardisp_writer_await(struct chardisp_writers *writers, const char *name)
{
	list_first_entry(&writers->list, struct writer, node)->awaited = name;
	mod_delayed_work(system_power_efficient_wq, &writers->work, PATIENCE);
}

/*
 * Step over a refused write. Left at offset 0, the rest of its value could not be
 * told from a new open(), which often gets the struct file that was last freed.
 */
void chardisp_writer_refuse(struct file *file, loff_t offset, size_t count)
{
	file->f_pos = offset + count;
}
