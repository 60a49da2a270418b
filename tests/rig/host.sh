# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# Sourced by the scripts that run on the host, once they have set TOP.

CACHE=${CHARDISP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/chardisp}
BUILD=$TOP/build
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin

# An outer make's variables and job server are not meant for kbuild
unset MAKEFLAGS MFLAGS MAKELEVEL

say()
{
	printf '%s\n' "$*" >&2
}

die()
{
	say "error: $*"
	exit 1
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "there is no sudo here; run this as root: $*"
	fi
}

# need PACKAGE...: install the Debian packages that are missing
need()
{
	if ! command -v dpkg-query >/dev/null; then
		say "Not a Debian system; assuming that these are installed: $*"
		return
	fi

	need_missing=
	for need_package; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$need_package" \
			2>/dev/null)" = installed ] ||
			need_missing="$need_missing $need_package"
	done
	[ -n "$need_missing" ] || return 0

	say "Installing:$need_missing"
	as_root apt-get -qq update >&2 || say "Going on with old package lists"
	# shellcheck disable=SC2086 # a list
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install \
		-o DPkg::Lock::Timeout=300 --no-install-recommends \
		$need_missing >/dev/null ||
		die "could not install:$need_missing"
}
