# SPDX-License-Identifier: GPL-2.0
# Lines of "DRIVER CASE KEY=VALUE..." to the benchmark's tables

{
	for (i = 3; i <= NF; i++)
		if (split($i, word, "=") == 2)
			figures[$1, $2, word[1]] = word[2]
}

function figure(driver, name, key)
{
	if (!((driver, name, key) in figures)) {
		print "error: there is no " key " for " driver " in the case " name >"/dev/stderr"
		exit 2
	}
	return figures[driver, name, key] + 0
}

function ours(name, key)
{
	return figure("chardisp", name, key)
}

function ms(ns)
{
	return sprintf("%.3f", ns / 1e6)
}

function row(driver, name)
{
	printf ROW, "  " driver, ms(figure(driver, name, "write_ns")),
	       ms(figure(driver, name, "glass_ns")), ms(figure(driver, name, "cpu_ns")),
	       figure(driver, name, "sleeps"), figure(driver, name, "transfers"),
	       figure(driver, name, "reads"), figure(driver, name, "changes"),
	       figure(driver, name, "lost")
}

function compare(name, title)
{
	print title
	row("hd44780", name)
	row("chardisp", name)
}

function target(title, goal, measured, met)
{
	printf TARGET, title, goal, measured, met ? "met" : "MISSED"
	missed += !met
}

function ratio(title, name, key, least,    gain)
{
	gain = figure("hd44780", name, key) / ours(name, key)
	target(title, ">= " least "x", sprintf("%.1fx", gain), gain >= least)
}

function at_most(title, value, most)
{
	target(title, most ? "<= " most : 0, value, value <= most)
}

function kib(title, name, limit)
{
	target(title, "< " limit " KiB", sprintf("%.1f KiB", ours(name, "bytes") / 1024),
	       ours(name, "bytes") < limit * 1024)
}

function print_figures()
{
	printf ROW, "", "write()", "to glass", "CPU", "", "", "", "cells", "chars"
	printf ROW, "", "ms", "ms", "ms", "sleeps", "transfers", "reads", "changed", "lost"
	compare("lcd", "Whole frame, LCD with 41 us instructions, busy flag")
	compare("blind", "Whole frame, slowest HD44780, write-only")
	compare("fast", "Whole frame, OLED with 10 us instructions, busy flag")
	compare("slow", "Whole frame, OLED with 600 us instructions, busy flag")
	compare("digit", "Clear and redraw, one digit changed")
	compare("same", "Clear and redraw, nothing changed")
	compare("gap", "Clear, and 30 ms later a redraw with one digit changed")
	compare("flood", "100 ms of frames without a pause (to glass: a cell's longest wait)")
	compare("idle", "60 s idle, checks off")
	print "60 s idle, a check every 2 s: the 41 us LCD, the 600 us OLED"
	row("chardisp", "checked-lcd")
	row("chardisp", "checked-slow")
}

function print_targets(    limit, key, lost)
{
	printf TARGET, "Target", "goal", "measured", "result"
	ratio("Less time in write()", "lcd", "write_ns", 50)
	ratio("Sooner on the glass, busy flag", "lcd", "glass_ns", 2.5)
	ratio("Sooner on the glass, write-only", "blind", "glass_ns", 1.8)
	ratio("Less CPU, busy flag", "lcd", "cpu_ns", 15)
	ratio("Less CPU, write-only", "blind", "cpu_ns", 15)
	ratio("Less CPU, 10 us OLED", "fast", "cpu_ns", 8)
	target("CPU, 600 us OLED", "< 1 ms", ms(ours("slow", "cpu_ns")) " ms",
	       ours("slow", "cpu_ns") < 1e6)
	at_most("One digit: transfers", ours("digit", "transfers"), 2)
	target("One digit: visible changes", 1, ours("digit", "changes"),
	       ours("digit", "changes") == 1)
	at_most("Unchanged frame: transfers and reads",
		ours("same", "transfers") + ours("same", "reads"), 0)
	at_most("Text 30 ms after a clear: blanks", ours("gap", "blanks"), 0)

	limit = 20e6 + ours("lcd", "glass_ns")
	target("No pause: longest wait for a refresh", "<= " ms(limit) " ms",
	       ms(ours("flood", "glass_ns")) " ms", ours("flood", "glass_ns") <= limit)
	at_most("No pause: bytes of memory gained", ours("flood", "grown"), 0)
	at_most("Idle, checks off: timers", ours("idle", "timers"), 0)
	kib("Memory, a 20x4 panel full of text", "panel", 16)
	kib("Core module, code and data", "module", 64)

	for (key in figures)
		if (key ~ "^chardisp" SUBSEP ".*" SUBSEP "lost$")
			lost += figures[key]
	at_most("Characters lost, all cases", lost, 0)
}

END {
	ROW = "%-10s %9s %9s %9s %7s %10s %6s %8s %6s\n"
	TARGET = "%-38s %13s %11s  %s\n"

	print "Simulated time, not hardware: the clock moves in delays and sleeps, by 100 ns"
	print "for a GPIO call and by 256 ns for reading it. Other code, and switching tasks,"
	print "take no time, so CPU is the time spent waiting without sleeping. A 16x2 panel"
	print "on a 4-bit bus, the 41 us LCD unless stated; a frame is the mean of 20."
	print ""
	print_figures()
	print ""
	print_targets()
	printf "\nFour scrolling rows of the greatest length add %.1f KiB to that panel.\n",
	       ours("panel", "scrolling") / 1024
	printf "A check hides a visible cursor for up to %s ms at a time (600 us OLED: %s ms).\n",
	       ms(ours("cursor-lcd", "hidden_ns")), ms(ours("cursor-slow", "hidden_ns"))
	exit missed > 0
}
