# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Sourced by the test scripts that run on the host, once they have set TOP.

# shellcheck source=packaging/common.sh
. "$TOP/packaging/common.sh"

# want PACKAGE...: as "need", but go without those that this release does not offer
want()
{
	command -v apt-get >/dev/null || return 0

	for wanted; do
		dpkg-query -Wf '${db:Status-Status}\n' "$wanted" 2>/dev/null | grep -qx installed &&
			continue
		# Without its lists, apt knows of no package at all
		if [ -z "${CHARDISP_NO_INSTALL:-}" ] && [ -z "$(apt-get indextargets)" ]; then
			as_root apt-get -qq update >&2
		fi
		if LC_ALL=C apt-cache policy "$wanted" | grep -q '^ *Candidate: [0-9]'; then
			need "$wanted"
		fi
	done
}
