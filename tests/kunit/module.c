// SPDX-License-Identifier: GPL-2.0
/* What the module that holds all the suites says of itself */

#include <linux/module.h>

/* MODULE_IMPORT_NS() wants its argument quoted from Linux 6.13, and bare before */
MODULE_INFO(import_ns, "EXPORTED_FOR_KUNIT_TESTING");
MODULE_DESCRIPTION("KUnit tests for character OLED and LCD panels");
MODULE_LICENSE("GPL");
