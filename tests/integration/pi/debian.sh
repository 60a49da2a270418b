# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Unpack what the emulated Pi is made of into the cache, from the host's Debian release
# and its backports. Remove $PI to get newer versions.

# shellcheck source=tests/integration/matrix/kernels.sh
. "$TOP/tests/integration/matrix/kernels.sh"

PI=$CACHE/pi
MATRIX=$PI/packages
SERIES=6.12
HOST_ARCH=$(dpkg --print-architecture) || die "the emulated Pi needs a Debian host"
RELEASE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
SUITES="$RELEASE $RELEASE-backports"

# pi_make DIR [ARGUMENT...]: build the modules in DIR for that kernel
pi_make()
{
	modules=$1
	shift
	kmake arm64 -C "$PI/kernel/usr/src/linux-headers-$(cat "$PI/kernel/release")" M="$modules" \
		CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= "$@" modules >&2
}

# newest PACKAGE [PATTERN]
newest()
{
	versions "$1" | grep -m1 "${2:-.}" || die "Debian $RELEASE has no $1 ${2:-}"
}

# unpack DIR PACKAGE=VERSION...
unpack()
{
	into=$1
	shift
	mkdir -p "$into"
	for package; do
		download "$package" || die "could not fetch $package"
		downloaded | tar -x -C "$into" --keep-directory-symlink --exclude=./usr/share/doc \
			--exclude=./usr/share/man --exclude=./usr/share/locale --exclude=gconv
	done
}

# The Pi of Debian 12's own QEMU 7.2 has neither I2C nor SPI
fetch_qemu()
{
	version=$(newest "qemu-system-arm:$HOST_ARCH" '^1:[1-9][0-9]\.')
	say "Fetching QEMU $version"
	unpack "$PI/qemu" "qemu-system-arm:$HOST_ARCH=$version"
	dpkg-deb -f "$MATRIX"/download/*.deb Depends | tr , '\n' |
		awk '$1 ~ /^z?lib/ { print $1 }' >"$PI/qemu/libraries"
}

fetch_kernel()
{
	version=$(newest linux-headers-arm64 "^$SERIES\.")
	release=$(private apt-cache depends "linux-headers-arm64=$version" |
		sed -n 's/.*Depends: linux-headers-\([0-9].*\)-arm64$/\1/p')
	say "Fetching Linux $version for arm64"
	mkdir -p "$PI/kernel/usr/lib"
	ln -s usr/lib "$PI/kernel/lib"
	unpack "$PI/kernel" "linux-image-$release-arm64=$version" \
		"linux-headers-$release-arm64=$version" "linux-headers-$release-common=$version" \
		"linux-kbuild-$release:$HOST_ARCH=$version"
	echo "$release-arm64" >"$PI/kernel/release"

	sed -i "s| /usr/src/| $PI/kernel/usr/src/|" \
		"$PI/kernel/usr/src/linux-headers-$release-arm64/Makefile"
	depmod -b "$PI/kernel" "$release-arm64"
}

# The drivers that Raspberry Pi OS has and Debian leaves out, from this kernel's source
fetch_extras()
{
	download "linux-source-$SERIES=$version" || die "could not fetch the kernel's source"
	mkdir -p "$PI/extras"
	for file in auxdisplay/charlcd.c auxdisplay/charlcd.h auxdisplay/hd44780.c \
		auxdisplay/hd44780_common.c auxdisplay/hd44780_common.h gpio/gpio-pcf857x.c; do
		set -- "$@" "linux-source-$SERIES/drivers/$file"
	done
	downloaded 2>/dev/null | tar -xO --wildcards './usr/src/linux-source-*.tar.xz' 2>/dev/null |
		xz -d | tar -x -C "$PI/extras" --strip-components=3 --occurrence "$@"
	cat >"$PI/extras/Kbuild" <<-END
	obj-m := charlcd.o hd44780.o hd44780_common.o gpio-pcf857x.o
	ccflags-y := -DCONFIG_CHARLCD_BL_FLASH=1
	END
	pi_make "$PI/extras"
}

# udev and what its rules run, with their libraries
fetch_userland()
{
	say "Fetching udev and a shell for arm64"
	mkdir -p "$PI/root/usr/bin" "$PI/root/usr/sbin" "$PI/root/usr/lib"
	for dir in bin sbin lib; do
		ln -s usr/$dir "$PI/root/$dir"
	done
	set -- busybox-static udev findutils coreutils
	# shellcheck disable=SC2046 # a list
	unpack "$PI/root" "$@" $(private apt-cache depends --recurse --important \
		-o APT::Cache::ShowOnlyFirstOr=1 libkmod2 libblkid1 libcap2 findutils coreutils |
		grep -E '^z?lib[^:]*$')
}

fetch_pi()
{
	stamp=$({ echo "$PI $RELEASE"; cat "$TOP/tests/integration/pi/debian.sh"; } | sha256sum)
	[ "$stamp" != "$(cat "$PI/stamp" 2>/dev/null)" ] || return 0

	rm -rf "$PI"
	update_lists
	sed -i "s/armhf/$HOST_ARCH/" "$MATRIX/apt/sources.list"
	private apt-get -qq update >&2
	fetch_qemu
	fetch_kernel
	fetch_extras
	fetch_userland
	rm -rf "$MATRIX"
	echo "$stamp" >"$PI/stamp"
}
