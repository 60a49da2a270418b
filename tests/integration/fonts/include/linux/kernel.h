/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the kernel's header to build the character tables in user space */

#ifndef _SHIM_LINUX_KERNEL_H
#define _SHIM_LINUX_KERNEL_H

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#endif /* _SHIM_LINUX_KERNEL_H */
