# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A throw-away copy of this system, in memory, to install things in. The caller
# must be root, in a mount namespace of its own, whose end takes it all away.

SANDBOX_PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin

# sandbox_create DIR: sets ROOT, and CHANGES to the files that differ from the system's
sandbox_create()
{
	ROOT=$1/root CHANGES=$1/changes
	[ "$(stat -c %m /usr /var | uniq)" = / ] &&
		mkdir -p "$1" &&
		mount -t tmpfs tmpfs "$1" &&
		mkdir "$ROOT" "$CHANGES" "$1/work" &&
		mount -t overlay -o "lowerdir=/,upperdir=$CHANGES,workdir=$1/work" overlay "$ROOT" ||
		return

	# With apt's lists and cache, which another test may update in the system meanwhile
	for dir in boot dev run tmp var/lib/apt/lists var/cache/apt; do
		mount -t tmpfs tmpfs "$ROOT/$dir" || return
	done
	mount -t proc -o ro proc "$ROOT/proc" || return
	for node in null zero random urandom; do
		touch "$ROOT/dev/$node"
		mount --bind /dev/$node "$ROOT/dev/$node" || return
	done
	ln -s /proc/self/fd "$ROOT/dev/fd"
	ln -s fd/0 "$ROOT/dev/stdin"
	ln -s fd/1 "$ROOT/dev/stdout"
	ln -s fd/2 "$ROOT/dev/stderr"

	rm -f "$ROOT/etc/resolv.conf"
	cp /etc/resolv.conf "$ROOT/etc/"
	# Seconds for each use of apt: a container's settings that keep no cache, and the man index
	rm -f "$ROOT"/etc/apt/apt.conf.d/docker-* "$ROOT/var/lib/man-db/auto-update"
	# Packages must start no service
	printf '#!/bin/sh\nexit 101\n' >"$ROOT/usr/sbin/policy-rc.d"
	chmod +x "$ROOT/usr/sbin/policy-rc.d"
}

# sandbox_ccache DIR: keep compiled files in DIR, for DKMS builds the same ones many times
sandbox_ccache()
{
	mkdir -p "$1" "$ROOT/tmp/ccache"
	mount --bind "$1" "$ROOT/tmp/ccache"
	echo "DPkg::Path \"$SANDBOX_PATH\";" >"$ROOT/etc/apt/apt.conf.d/99path"
}

# inside [VARIABLE=VALUE...] COMMAND...: its output is left in $said, and shown if it fails
inside()
{
	inside_quietly "$@" && return
	note "$(echo "$said" | tail -n 40)"
	return 1
}

inside_quietly()
{
	said=$(chroot "$ROOT" env -u KVER -u TMPDIR DEBIAN_FRONTEND=noninteractive LC_ALL=C \
		CCACHE_DIR=/tmp/ccache CCACHE_MAXSIZE=200M CCACHE_COMPILERCHECK=content \
		CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime \
		PATH=$SANDBOX_PATH "$@" 2>&1 </dev/null)
}

apt_install()
{
	inside apt-get -y install --no-install-recommends "$@"
}

# said TEXT: the last command inside said so
said()
{
	case $said in
	*"$1"*) return ;;
	esac
	note "no \"$1\" in: $said"
	return 1
}

# refused TEXT COMMAND...: the command fails inside, saying TEXT
refused()
{
	refused_text=$1
	shift
	! inside_quietly "$@" && said "$refused_text"
}
