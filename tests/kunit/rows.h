/* SPDX-License-Identifier: GPL-2.0 */
/* Cases as named rows in a table */

#ifndef _CHARDISP_TEST_ROWS_H
#define _CHARDISP_TEST_ROWS_H

#include <kunit/test.h>
#include <linux/string.h>

/* Makes kind_cases_gen_params() from kind_cases[], whose rows have a name */
#define NAMED_ROWS(kind)							\
	static void kind##_name(const struct kind##_case *row, char *desc)	\
	{									\
		strscpy(desc, row->name, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(kind##_cases, kind##_cases, kind##_name)

#endif /* _CHARDISP_TEST_ROWS_H */
