# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the variables are chardisp-first-light's
# Keep what a panel shows and how it is set, and put it back on leaving.

# In the order in which they go back: a pop-up needs its time, and darkness comes last
attribute_names()
{
	find "$panel/" -maxdepth 1 -type f -perm -u+rw -printf '%f\n' | sort |
		grep -vxE 'uevent|text|popup|mode|display|idle_timeout_s'
	echo popup mode display idle_timeout_s
}

save()
{
	saved=$(mktemp -d) || exit 2
	for name in $(attribute_names); do
		[ ! -e "$panel/$name" ] || kept="$kept $name"
	done
	# shellcheck disable=SC2086 # a list
	(cd "$panel" && cp $kept "$saved")
	trap restore EXIT
	trap 'exit 130' HUP INT PIPE QUIT TERM
}

put_back()
{
	cat "$saved/$1" 2>/dev/null >"$panel/$1"
}

# A part that has borrowed the lines gives them back first
restore()
{
	trap '' HUP INT PIPE QUIT TERM
	if [ -n "$borrower" ]; then
		kill "$borrower" 2>/dev/null
		wait "$borrower"
	fi
	# Rows are spelt in the encoding
	put_back encoding
	# Putting a font table back ends its automatic choice
	changed="$(LC_ALL=C diff -q "$saved" "$panel/" 2>&1) /font_table_auto differ"
	for name in $kept; do
		case $changed in
		*"/$name differ"*) put_back "$name" ;;
		esac
	done
	rm -rf "$saved"
	kept=
	trap - EXIT HUP INT PIPE QUIT TERM
}

# borrow PART: run a part that unbinds the driver. The shell runs a trap at once only while
# it waits for a background job, whose input it would close.
borrow()
{
	save
	exec 3<&0
	python3 -BES "$parts/$1.py" "$panel" <&3 &
	borrower=$!
	wait "$borrower"
	outcome=$?
	borrower=
	restore
	return $outcome
}
