/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the kernel's header to build the character tables in user space */

#ifndef _SHIM_LINUX_LIMITS_H
#define _SHIM_LINUX_LIMITS_H

#define U16_MAX	0xffff

#endif /* _SHIM_LINUX_LIMITS_H */
