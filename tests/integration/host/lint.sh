#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# checkpatch, shellcheck and flake8 on all code, tests included; sparse, W=1 and the order
# of the layers on the driver; mypy on the Python that we ship; Sphinx on the manual.

TOP=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tests/rig/host.sh
. "$TOP/tests/rig/host.sh"
# shellcheck source=tests/kselftest/lib/ktap.sh
. "$TOP/tests/kselftest/lib/ktap.sh"

need sparse shellcheck python3-sphinx flake8 mypy
kernel=$("$TOP/tests/rig/kernel") || exit
source=$(realpath "$kernel/source")
cd "$TOP" && mkdir -p "$BUILD" || exit

# sources FIND-EXPRESSION...
sources()
{
	find . \( -name .git -o -path ./build -o -name '*.mod.c' -o -name __pycache__ \) \
		-prune -o -type f \( "$@" \) -printf '%P\n' | sort
}

# silent COMMAND...: it succeeds without a word
silent()
{
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	note "$output"
	return 1
}

# checkpatch_files: the files that the input names.
# Our compatibles are documented in our own binding, and compat.h is for versions.
# Without a repository, checkpatch leaves out what works in the kernel's alone.
checkpatch_files()
{
	GIT_DIR=/nonexistent xargs -P"$JOBS" -n40 "$source/scripts/checkpatch.pl" \
		--strict --terse --no-summary --quiet --show-types --root="$source" \
		--ignore "UNDOCUMENTED_DT_STRING,LINUX_VERSION_CODE,CONSTANT_COMPARISON" -f
}

checkpatch()
{
	# We cannot help the capitals in libvterm's types
	sed -E 's/\<VTerm\w*/\L&/g' tests/integration/terminal/compare.c >"$BUILD/compare.c" || return

	sources -name '*.[ch]' -o -path './*/Kconfig' -o -name '*.dts*' |
		sed 's|^tests/integration/terminal/compare.c$|build/compare.c|' | checkpatch_files
}

check_scripts()
{
	sources -true | xargs grep -lE '^#!/bin/(ba|da)?sh|^# shellcheck shell=' |
		grep -vE '\.(rst|md)$' | xargs shellcheck -x
}

# python_files FIND-EXPRESSION...: by their names or their first lines
python_files()
{
	sources "$@" | xargs awk 'FILENAME ~ /\.py$/ || /^#!.*python/ { print FILENAME } { nextfile }'
}

check_python()
{
	python_files -true | xargs /usr/bin/flake8 --max-line-length=100
}

check_annotations()
{
	python_files ! -path '*/tests/*' |
		MYPYPATH=tools/python xargs -r /usr/bin/mypy --strict --scripts-are-modules \
			--config-file tools/python/pyproject.toml \
			--no-error-summary --cache-dir="$BUILD/mypy"
}

# The tests' own builds, which allow no warning of W=1
build()
{
	output=$({
		"$TOP/tests/rig/modules" "$kernel" "$TOP" "$BUILD/uml-no-charlcd" CONFIG_CHARLCD= &&
		"$TOP/tests/rig/modules" "$kernel" "$TOP" "$BUILD/uml"
	} 2>&1) && return
	note "$output"
	return 1
}

# Without charlcd, which leaves out no file
check_types()
{
	flock "$BUILD/uml/lock" make -sk -C "$kernel" ARCH=um M="$BUILD/uml/src" -j"$JOBS" W=1 \
		KCFLAGS=-Werror CONFIG_CHARLCD= C=2 CF=-Wsparse-error drivers/auxdisplay/chardisp/
}

kernel_doc()
{
	sources -path './drivers/*.[ch]' -o -path './include/*.h' |
		xargs "$source/scripts/kernel-doc" -none
}

check_docs()
{
	/usr/bin/sphinx-build -C -W --keep-going -qE -b dummy Documentation/admin-guide/chardisp \
		"$BUILD/lint-docs" &&
	/usr/bin/rst2html --halt=warning tests/sim/README.rst /dev/null
}

unlicensed()
{
	sources ! -name COPYING ! -name .gitignore ! -name '*.png' ! -path './debian/*' \
		! -path './Documentation/ABI/*' \
		! -name '*.o' ! -name '*.ko' ! -name '*.mod' ! -name '.*.cmd' \
		! -name Module.symvers ! -name modules.order |
		xargs grep -L 'SPDX-License-Identifier: (\?GPL-2.0' || :
}

check "checkpatch --strict" silent checkpatch
check shellcheck silent check_scripts
check flake8 silent check_python
check "mypy --strict" silent check_annotations
check W=1 build
check sparse silent check_types
check "the layers" silent flock "$BUILD/uml/lock" tests/rig/layers "$BUILD/uml/src"
check kernel-doc silent kernel_doc
check "the manual builds" silent check_docs
check "every file names its licence" silent unlicensed
finish
