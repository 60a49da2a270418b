#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# Run the selftests that the kernel's Makefile installed in $1, with the kernel's runner.
# cmdline: kunit.enable=0

"$1/run_kselftest.sh" --collection drivers/chardisp
