# SPDX-License-Identifier: GPL-2.0
"""usage: ktap.py MODULE...

Run the unittest cases of those modules in one process, and print KTAP.
"""

import sys
import unittest


def cases(suite):
    for test in suite:
        yield from cases(test) if isinstance(test, unittest.TestSuite) else [test]


def main():
    tests = list(cases(unittest.defaultTestLoader.loadTestsFromNames(sys.argv[1:])))
    failed = not tests
    print('KTAP version 1')
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        test.run(result)
        for case, trace in result.errors + result.failures:
            for line in f'{case}\n{trace}'.splitlines():
                print('#', line)
        name = test.id().split('.')[-1].removeprefix('test_').replace('_', ' ')
        print('ok' if result.wasSuccessful() else 'not ok', number, name, flush=True)
        failed |= not result.wasSuccessful()
    print(f'1..{len(tests)}')
    return failed


sys.exit(main())
