"""Runs Unicode's test file on uts46.py: python3 conformance.py EXPORT.json IdnaTestV2.txt"""

import re
import sys
from pathlib import Path

from uts46 import Uts46

ESCAPE = re.compile(r"\\u([0-9A-F]{4})|\\x\{([0-9A-F]+)\}")


def unescape(field: str) -> str:
    return "" if field == '""' else ESCAPE.sub(lambda m: chr(int(m[1] or m[2], 16)), field)


def passes(uts46: Uts46, row: str) -> bool:
    """Compares the verdict of each operation, and the string of each that succeeds."""
    source, *fields = (field.strip(" \t") for field in row.split(";"))
    name = unescape(source)
    text, valid = uts46.to_unicode(name)
    # The file's code X4_2 makes an empty label before the root an error in ToUnicode too.
    labels = text.removesuffix(".").split(".")
    results = [
        (text, valid and all(labels)),
        uts46.to_ascii(name),
        uts46.to_ascii(name, transitional=True),
    ]
    expected, errors = source, "[]"
    for (text, valid), column, codes in zip(results, fields[::2], fields[1::2], strict=True):
        # A blank field repeats the one of the operation before it.
        expected, errors = column or expected, codes or errors
        if valid != (errors == "[]") or (valid and text != unescape(expected)):
            return False
    return True


def main(export: str, tests: str) -> int:
    uts46 = Uts46(Path(export))
    lines = Path(tests).read_text(encoding="utf-8-sig").split("\n")
    rows = [row for line in lines if (row := line.partition("#")[0].strip(" \t"))]
    failures = [row for row in rows if not passes(uts46, row)]
    for row in failures:
        print(f"FAILED: {row!a}")
    print(f"Passed {len(rows) - len(failures)} of {len(rows)} rows.")
    return 1 if failures or not rows else 0


if __name__ == "__main__":
    if len(sys.argv) != 3:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    sys.exit(main(*sys.argv[1:]))
