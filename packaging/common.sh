# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# Sourced by the scripts that build and install, once they have set TOP.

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

install_missing()
{
	missing=
	for package; do
		dpkg-query -Wf '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
			missing="$missing $package"
	done
	[ -n "$missing" ] || return 0

	[ -z "${CHARDISP_NO_INSTALL:-}" ] || die "$CHARDISP_NO_INSTALL:$missing"

	say "Installing:$missing"
	as_root apt-get -qq update >&2 || say "Going on with old package lists"
	# shellcheck disable=SC2086 # a list
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install \
		-o DPkg::Lock::Timeout=300 --no-install-recommends $missing >/dev/null ||
		die "could not install:$missing"
}

# need PACKAGE...: install the Debian packages that are missing. If CHARDISP_NO_INSTALL is
# set, fail instead, and give its value as the reason.
need()
{
	if ! command -v dpkg-query >/dev/null; then
		say "Not a Debian system; assuming that these are installed: $*"
		return
	fi

	if need_states=$(dpkg-query -Wf '${db:Status-Status}\n' "$@" 2>/dev/null) &&
	   ! echo "$need_states" | grep -qvx installed; then
		return
	fi

	mkdir -p "$CACHE"
	(flock 8 && install_missing "$@") 8>"$CACHE/apt.lock" || exit
}
