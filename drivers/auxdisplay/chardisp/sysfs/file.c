// SPDX-License-Identifier: GPL-2.0
/*
 * Who is reading or writing. sysfs tells of neither open() nor close(), but it gives a
 * binary attribute the file and the offset. So a read or a write that goes on where its
 * file left off belongs to the same value.
 */

#include <linux/device.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/list.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "file.h"

/* Beyond these, the oldest files are forgotten, unless their value is still expected */
#define FILES_KEPT	24
#define BYTES_KEPT	6144
#define FILES_MAX	64

/* Roughly what an open sysfs file takes */
#define HELD_FILE_BYTES	512

/**
 * struct open_file - a file that is open, or was
 * @node: In the list of files.
 * @file: Only compared, unless @held.
 * @attr: Its attribute.
 * @offset: Where it would go on.
 * @reading: It last read, and @value holds the snapshot that it reads from.
 * @held: We have a reference to @file. The kernel gives a closed file's address to the
 *	next open(), so this is needed wherever a new file could start at @offset.
 * @awaited: Its value is unfinished, and the log does not say so yet.
 * @deadline: When @held and @awaited end, in jiffies.
 * @value: What it has written.
 */
struct open_file {
	struct list_head node;
	struct file *file;
	const struct attribute *attr;
	loff_t offset;
	bool reading;
	bool held;
	bool awaited;
	unsigned long deadline;
	struct chardisp_value value;
};

static void file_hold(struct open_file *f, bool hold)
{
	if (hold && !f->held)
		get_file(f->file);
	if (!hold && f->held)
		fput(f->file);
	f->held = hold;
}

/* No write() is left that could fail, so the log is all that there is */
static void file_give_up(struct chardisp_sysfs *sysfs, struct open_file *f)
{
	if (f->awaited)
		dev_notice_ratelimited(&sysfs->cd->dev,
				       "%s: unchanged: the rest of the value has not come\n",
				       f->attr->name);
	f->awaited = false;
}

static void file_forget(struct chardisp_sysfs *sysfs, struct open_file *f)
{
	file_give_up(sysfs, f);
	file_hold(f, false);
	chardisp_value_reset(&f->value);
	list_del(&f->node);
	kfree(f);
}

static struct open_file *file_find(struct chardisp_sysfs *sysfs, const struct file *file)
{
	struct open_file *f;

	list_for_each_entry(f, &sysfs->files, node)
		if (f->file == file)
			return f;

	return NULL;
}

/* What we remember of @file if it goes on where it left off, else a blank record */
static struct open_file *file_resume(struct chardisp_sysfs *sysfs, struct file *file,
				     const struct attribute *attr, loff_t offset, bool reading)
{
	struct open_file *f = file_find(sysfs, file);
	unsigned int files = 0;

	if (f && f->attr == attr && f->offset == offset && f->reading == reading) {
		list_move(&f->node, &sysfs->files);
		return f;
	}
	if (f)
		file_forget(sysfs, f);

	list_for_each_entry(f, &sysfs->files, node)
		files++;
	if (files == FILES_MAX)
		return ERR_PTR(-EBUSY);

	f = kzalloc(sizeof(*f), GFP_KERNEL);
	if (!f)
		return ERR_PTR(-ENOMEM);

	f->file = file;
	f->attr = attr;
	f->offset = offset;
	f->reading = reading;
	list_add(&f->node, &sysfs->files);

	return f;
}

static size_t file_size(const struct open_file *f)
{
	size_t size = f->value.bytes ? ksize(f->value.bytes) : 0;

	if (f->value.pbm)
		size += sizeof(*f->value.pbm);
	if (f->held)
		size += HELD_FILE_BYTES;

	return size;
}

/* Keep @latest until it goes on, at the expense of the oldest files */
static void file_keep(struct chardisp_sysfs *sysfs, struct open_file *latest)
{
	unsigned long patience = msecs_to_jiffies(CHARDISP_PATIENCE_MS);
	struct open_file *f, *next;
	unsigned int files = 0;
	size_t bytes = 0;

	latest->deadline = jiffies + patience;
	if (latest->held || latest->awaited)
		queue_delayed_work(system_power_efficient_wq, &sysfs->work, patience);

	list_for_each_entry_safe(f, next, &sysfs->files, node) {
		size_t size = file_size(f);

		if (f == latest || f->awaited ||
		    (files < FILES_KEPT && bytes + size <= BYTES_KEPT)) {
			files++;
			bytes += size;
		} else {
			file_forget(sysfs, f);
		}
	}
}

static void files_expire(struct work_struct *work)
{
	struct chardisp_sysfs *sysfs = container_of(work, struct chardisp_sysfs, work.work);
	unsigned long now = jiffies;
	struct open_file *f, *next;

	mutex_lock(&sysfs->cd->lock);
	list_for_each_entry_safe_reverse(f, next, &sysfs->files, node) {
		if (!f->held && !f->awaited)
			continue;

		if (time_before(now, f->deadline)) {
			mod_delayed_work(system_power_efficient_wq, &sysfs->work,
					 f->deadline - now);
			break;
		}

		if (f->held)
			file_forget(sysfs, f);
		else
			file_give_up(sysfs, f);
	}
	mutex_unlock(&sysfs->cd->lock);
}

static int file_take_snapshot(struct chardisp *cd, const struct chardisp_attribute *attr,
			      struct chardisp_value *snapshot)
{
	u8 *buf = kmalloc_array(cd->screen.geo.rows, CHARDISP_LINE_BYTES + 1, GFP_KERNEL);

	if (!buf)
		return -ENOMEM;

	snapshot->len = attr->show(cd, attr->index, buf);
	snapshot->bytes = kmemdup(buf, snapshot->len, GFP_KERNEL);
	kfree(buf);

	return snapshot->bytes ? 0 : -ENOMEM;
}

/* The first read takes a snapshot, and those that follow it read on in that */
ssize_t chardisp_file_read(struct file *file, struct kobject *kobj,
			   __bin_const struct bin_attribute *bin,
			   char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	struct open_file *f;
	ssize_t ret = 0;

	guard(mutex)(&cd->lock);

	f = file_resume(cd->sysfs, file, &bin->attr, offset, true);
	if (IS_ERR(f))
		return PTR_ERR(f);

	if (!f->value.bytes)
		ret = file_take_snapshot(cd, to_chardisp_attr(bin), &f->value);
	if (!ret)
		ret = memory_read_from_buffer(buf, count, &f->offset, f->value.bytes, f->value.len);

	if (ret > 0) {
		file_hold(f, true);
		file_keep(cd->sysfs, f);
	} else {
		file_forget(cd->sysfs, f);
	}

	return ret;
}

static int file_store(struct chardisp *cd, struct file *file, const struct chardisp_attribute *attr,
		      const char *buf, loff_t offset, size_t count)
{
	struct chardisp_write w = { .name = attr->bin.attr.name, .offset = offset };
	struct open_file *f;
	int ret;

	guard(mutex)(&cd->lock);

	f = file_resume(cd->sysfs, file, &attr->bin.attr, offset, false);
	if (IS_ERR(f))
		return PTR_ERR(f);

	w.value = &f->value;
	w.piece = (struct chardisp_text){ buf, count, cd->screen.raw };
	w.now = ktime_get();
	ret = attr->store(cd, attr->index, &w);

	if (ret >= 0)
		f->offset += count;

	/* A new file may start where a refused write did, or patch a small picture at its end */
	file_hold(f, ret < 0 || (ret && f->value.pbm && f->offset < CHARDISP_BITMAP_SIZE));
	f->awaited = f->value.unfinished;
	file_keep(cd->sysfs, f);

	return ret;
}

ssize_t chardisp_file_write(struct file *file, struct kobject *kobj,
			    __bin_const struct bin_attribute *bin,
			    char *buf, loff_t offset, size_t count)
{
	struct chardisp *cd = kobj_to_chardisp(kobj);
	struct open_file *f;
	int ret;

	ret = file_store(cd, file, to_chardisp_attr(bin), buf, offset, count);
	if (ret < 0)
		return ret;
	if (!ret)
		return count;

	ret = chardisp_sync(cd);

	mutex_lock(&cd->lock);
	f = file_find(cd->sysfs, file);
	if (f)
		chardisp_value_shown(&f->value, ktime_get());
	mutex_unlock(&cd->lock);

	return ret ? ret : count;
}

static void chardisp_sysfs_destroy(void *data)
{
	struct chardisp_sysfs *sysfs = data;
	struct open_file *f, *next;

	cancel_delayed_work_sync(&sysfs->work);
	list_for_each_entry_safe(f, next, &sysfs->files, node)
		file_forget(sysfs, f);
}

int devm_chardisp_sysfs_create(struct chardisp *cd)
{
	struct chardisp_sysfs *sysfs;

	sysfs = devm_kzalloc(cd->dev.parent, sizeof(*sysfs), GFP_KERNEL);
	if (!sysfs)
		return -ENOMEM;

	sysfs->cd = cd;
	INIT_LIST_HEAD(&sysfs->files);
	INIT_DELAYED_WORK(&sysfs->work, files_expire);
	cd->sysfs = sysfs;

	return devm_add_action(cd->dev.parent, chardisp_sysfs_destroy, sysfs);
}
