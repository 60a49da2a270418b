#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# "make shell": a prompt in the test kernel, with the chip in $1 and the size in $2.

CHIP=$1 SIZE=$2

# shellcheck source=tests/rig/demo/panel.sh
. "$TOP/tests/rig/demo/panel.sh"

cat <<END

  echo Hello > /dev/lcd    write to the panel
  date > /dev/ttyLCD0      or to its terminal
  panel                    draw it
  ls                       list its attributes
  exit                     switch off

END

PS1='chardisp# ' LC_ALL=C.UTF-8 bash --norc --noprofile -i
exit 0
