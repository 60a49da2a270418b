# SPDX-License-Identifier: GPL-2.0
# For tools/testing/selftests/drivers/chardisp, where "make graft" puts this folder

TEST_PROGS := $(sort $(wildcard *.sh))
TEST_FILES := lib

include ../../lib.mk
