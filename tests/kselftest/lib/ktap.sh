# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# KTAP output for tests. End with "finish". KTAP_INDENT nests it in another test's output.

: "${SOAK:=0}" "${KTAP_INDENT:=}"
ktap_count=0
ktap_failed=0
echo "${KTAP_INDENT}KTAP version 1"

# note TEXT: a diagnostic, of any number of lines
note()
{
	while IFS= read -r ktap_line; do
		printf '%s# %s\n' "$KTAP_INDENT" "$ktap_line"
	done <<-END
	$*
	END
}

pass()
{
	ktap_count=$((ktap_count + 1))
	printf '%sok %d %s\n' "$KTAP_INDENT" $ktap_count "$1"
}

fail()
{
	ktap_count=$((ktap_count + 1))
	ktap_failed=$((ktap_failed + 1))
	printf '%snot ok %d %s\n' "$KTAP_INDENT" $ktap_count "$1"
}

# skip NAME REASON
skip()
{
	pass "$1 # SKIP $2"
}

# check NAME COMMAND...: passes if the command succeeds
check()
{
	ktap_name=$1
	shift
	if "$@"; then
		pass "$ktap_name"
	else
		fail "$ktap_name"
	fi
}

# same WANTED GOT: succeeds if they are, else shows both
same()
{
	[ "$1" = "$2" ] && return
	note "wanted: $1"
	note "got:    $2"
	return 1
}

# expect NAME WANTED GOT
expect()
{
	check "$1" same "$2" "$3"
}

# skip_all REASON: before any test, end with kselftest's status for a skip
skip_all()
{
	echo "${KTAP_INDENT}1..0 # SKIP $1"
	exit 4
}

finish()
{
	echo "${KTAP_INDENT}1..$ktap_count"
	exit $((ktap_failed > 0 || ktap_count == 0))
}
