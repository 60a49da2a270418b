# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Debian's Python, with the package and its command taken from this checkout.

export PYTHONPATH="$TOP/tools/python" PYTHONDONTWRITEBYTECODE=1 PYTHONUTF8=1

# In the test kernel
install_command()
{
	mkdir bin && ln -s "$TOP/tools/python/launcher" bin/chardisp
	PATH=$PWD/bin:$PATH
}

# python_tests MODULE...
python_tests()
{
	/usr/bin/python3 "$TOP/tests/integration/python/ktap.py" "$@"
}
