/* SPDX-License-Identifier: GPL-2.0 */
/* Enough of the kernel's header to build the character tables in user space */

#ifndef _SHIM_LINUX_TYPES_H
#define _SHIM_LINUX_TYPES_H

#include <stdbool.h>
#include <stddef.h>

#define u8	__UINT8_TYPE__
#define u16	__UINT16_TYPE__
#define u32	__UINT32_TYPE__

#endif /* _SHIM_LINUX_TYPES_H */
