/* SPDX-License-Identifier: GPL-2.0 */
/* Character OLED and LCD panels: what passes on the bus, and what goes wrong */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM chardisp

#if !defined(_TRACE_CHARDISP_H) || defined(TRACE_HEADER_MULTI_READ)
#define _TRACE_CHARDISP_H

#include <linux/chardisp.h>
#include <linux/tracepoint.h>

#ifndef TRACE_HEADER_MULTI_READ
static inline void chardisp_trace_bytes(u8 *bytes, const u16 *words, unsigned int count)
{
	while (count--)
		*bytes++ = *words++;
}
#endif

TRACE_EVENT(chardisp_instruction,
	    TP_PROTO(int panel, u16 word),
	    TP_ARGS(panel, word),
	    TP_STRUCT__entry(__field(int, panel)
			     __field(u8, code)
			     __field(bool, nibble)
			     __field(bool, second)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->nibble = word & CHARDISP_WORD_NIBBLE;
			   __entry->second = word & CHARDISP_WORD_SECOND;
			   __entry->code = __entry->nibble ? (u8)word >> 4 : word;),
	    TP_printk("panel=%d controller=%d %s=%02x", __entry->panel, __entry->second,
		      __entry->nibble ? "nibble" : "code", __entry->code)
);

TRACE_EVENT(chardisp_data,
	    TP_PROTO(int panel, const u16 *words, unsigned int count),
	    TP_ARGS(panel, words, count),
	    TP_STRUCT__entry(__field(int, panel)
			     __field(bool, second)
			     __dynamic_array(u8, bytes, count)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->second = words[0] & CHARDISP_WORD_SECOND;
			   chardisp_trace_bytes(__get_dynamic_array(bytes), words, count);),
	    TP_printk("panel=%d controller=%d bytes=%s", __entry->panel, __entry->second,
		      __print_hex(__get_dynamic_array(bytes), __get_dynamic_array_len(bytes)))
);

/*
 * The controller was still busy @busy_ns after a transfer (0 if it was never seen to
 * be), and the wait was over at @waited_ns. Its true time lies between the two.
 */
TRACE_EVENT(chardisp_busy_wait,
	    TP_PROTO(int panel, u32 busy_ns, u32 waited_ns, int error),
	    TP_ARGS(panel, busy_ns, waited_ns, error),
	    TP_STRUCT__entry(__field(int, panel)
			     __field(u32, busy_ns)
			     __field(u32, waited_ns)
			     __field(int, error)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->busy_ns = busy_ns;
			   __entry->waited_ns = waited_ns;
			   __entry->error = error;),
	    TP_printk("panel=%d busy_ns=%u waited_ns=%u error=%d", __entry->panel,
		      __entry->busy_ns, __entry->waited_ns, __entry->error)
);

TRACE_EVENT(chardisp_repair,
	    TP_PROTO(int panel, int cause, int result),
	    TP_ARGS(panel, cause, result),
	    TP_STRUCT__entry(__field(int, panel)
			     __field(int, cause)
			     __field(int, result)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->cause = cause;
			   __entry->result = result;),
	    TP_printk("panel=%d cause=%d result=%d", __entry->panel, __entry->cause,
		      __entry->result)
);

#endif /* _TRACE_CHARDISP_H */

#include <trace/define_trace.h>
