# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Fetch Debian's kernels into the cache and prepare them for cross builds.
# The system's own package lists and installed packages are left alone.

MATRIX=$CACHE/matrix
SUITES='bookworm trixie stable-backports unstable'
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# private TOOL ARGUMENT...: run apt-get or apt-cache on our own lists
private()
{
	tool=$1
	shift
	"$tool" -o Dir::Etc::SourceList="$MATRIX/apt/sources.list" \
		-o Dir::Etc::SourceParts="$MATRIX/apt/empty" \
		-o Dir::State::Lists="$MATRIX/apt/lists" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$MATRIX/apt" -o Dir::Cache::pkgcache=pkgcache.bin \
		-o Dir::Cache::srcpkgcache=srcpkgcache.bin -o APT::Sandbox::User="$(id -un)" \
		-o APT::Architecture=arm64 -o APT::Architectures::=armhf \
		-o Acquire::Languages=none "$@"
}

update_lists()
{
	# shellcheck disable=SC2016 # apt's own variable
	mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
	if [ -z "$mirror" ]; then
		as_root apt-get -qq update >&2
		# shellcheck disable=SC2016
		mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
	fi
	[ -n "$mirror" ] || die "this system's apt sources name no Debian mirror"

	mkdir -p "$MATRIX/apt/lists/partial" "$MATRIX/apt/empty"
	for suite in $SUITES; do
		echo "deb [arch=arm64,armhf target=Packages signed-by=$KEYRING] $mirror $suite main"
	done >"$MATRIX/apt/sources.list"
	say "Asking the Debian mirror which kernels it has"
	private apt-get -qq --error-on=any update 2>"$MATRIX/apt/update.log" || {
		cat "$MATRIX/apt/update.log" >&2
		die "could not read the package lists"
	}
}

# versions PACKAGE: those that Debian has, highest first
versions()
{
	private apt-cache madison "$1" | awk '{ print $3 }' | sort -urV
}

# download PACKAGE=VERSION: leave it as the only file in $MATRIX/download
download()
{
	rm -rf "$MATRIX/download"
	mkdir "$MATRIX/download"
	(cd "$MATRIX/download" && private apt-get -qq download "$1" >&2) && return
	say "The mirror lacks $1; trying the version before"
	return 1
}

downloaded()
{
	dpkg-deb --fsys-tarfile "$MATRIX"/download/*.deb
}

# unpack_source VERSION DIR: all but the bulk that no build here reads
unpack_source()
{
	rm -rf "$2"
	mkdir -p "$2/source"
	downloaded | tar -xO --wildcards './usr/src/linux-source-*.tar.xz' | xz -dT0 |
		tar -x -C "$2/source" --strip-components=1 \
			--exclude='*/drivers/gpu/*.[ch]' --exclude='*/drivers/net/*.[ch]' \
			--exclude='*/sound/soc/*.c' --exclude='*/tools/testing' \
			--exclude='*/tools/perf' --exclude='*.dts' --exclude='*.dtsi' \
			--exclude='*.rst' --exclude='*.yaml'
	echo "$1" >"$2/version"
}

# fetch_source SERIES DIR: the highest version that the mirror has in a series such
# as 6.1, or of all for "newest". Sets "version".
fetch_source()
{
	for version in $(versions linux-headers-arm64); do
		case $1:$version in
		newest:* | "$1:$1".*) ;;
		*) continue ;;
		esac
		[ "$(cat "$2/version" 2>/dev/null)" != "$version" ] || return 0

		say "Fetching the source of Linux $version"
		download "linux-source-$(echo "$version" | grep -oE '^[0-9]+\.[0-9]+')=$version" ||
			continue
		unpack_source "$version" "$2"
		return
	done
	die "Debian offers no kernel $1"
}

cross_prefix()
{
	case $1 in
	arm64) echo aarch64-linux-gnu- ;;
	arm) echo arm-linux-gnueabihf- ;;
	esac
}

# kmake ARCH ARGUMENT...
kmake()
{
	kmake_arch=$1
	shift
	make -sk -j"$JOBS" ARCH="$kmake_arch" CROSS_COMPILE="$(cross_prefix "$kmake_arch")" "$@"
}

# download_headers VERSION ARCH. An upload reaches the architectures one by one,
# so the version before may have to lend its configuration and exports.
download_headers()
{
	case $2 in
	arm64) meta=linux-headers-arm64:arm64 ;;
	arm) meta=linux-headers-armmp:armhf ;;
	esac
	for candidate in $(versions "$meta"); do
		dpkg --compare-versions "$candidate" le "$1" || continue
		headers=$(private apt-cache depends "$meta=$candidate" |
			grep -oE 'linux-headers-[0-9][^ :]*')
		download "$headers:${meta#*:}=$candidate" && return
	done
	die "the mirror has no $meta for Linux $1"
}

# prepare_debian VERSION DIR ARCH: DIR/ARCH gets the configuration and the list of
# exports of Debian's kernel, so that modpost finds any symbol that a module lacks.
prepare_debian()
{
	download_headers "$1" "$3"
	say "Preparing Linux $1 for $3, configured as $headers"
	rm -rf "${2:?}/$3"
	mkdir -p "$2/$3/debian" "$2/$3/charlcd"
	downloaded | tar -x -C "$2/$3/debian" --strip-components=4 \
		--wildcards './usr/src/*/.config' './usr/src/*/Module.symvers'
	cp "$2/$3/debian/.config" "$2/$3/"
	"$2/source/scripts/config" --file "$2/$3/.config" -d MODULE_SIG -d SECURITY_LOCKDOWN_LSM \
		-d DEBUG_INFO_DWARF_TOOLCHAIN_DEFAULT -d DEBUG_INFO_DWARF5 -e DEBUG_INFO_NONE \
		-d MODVERSIONS -d GCC_PLUGINS -d RUST
	kmake "$3" -C "$2/source" O="$2/$3" olddefconfig modules_prepare >&2
	cp "$2/$3/debian/Module.symvers" "$2/$3/"

	# Debian leaves charlcd out; build this kernel's own, for its exports
	cp "$2"/source/drivers/auxdisplay/charlcd.[ch] "$2/$3/charlcd/"
	echo 'obj-m += charlcd.o' >"$2/$3/charlcd/Kbuild"
	sed -i '/[[:space:]]charlcd_/d' "$2/$3/Module.symvers"
	kmake "$3" -C "$2/$3" M="$2/$3/charlcd" modules >&2
	touch "$2/$3/.prepared"
}

# prepare SERIES DIR: sets "version"
prepare()
{
	fetch_source "$1" "$2"
	for arch in arm64 arm; do
		[ -e "$2/$arch/.prepared" ] || prepare_debian "$version" "$2" "$arch"
	done
	rm -rf "$MATRIX/download"
}
