"""UTS #46, revision 35, on the JSON of `idna-gen export` for Unicode 16.0.0 or later.

Every flag is on, but for IgnoreInvalidPunycode. All that it knows of Unicode comes from the export.
Python's Punycode is only arithmetic.
"""

import json
from bisect import bisect_right
from functools import cache
from pathlib import Path
from typing import Any

# Hangul syllables compose by arithmetic (The Unicode Standard, 3.12).
SYLLABLES = range(0xAC00, 0xD7A4)
LEADING = range(0x1100, 0x1113)
VOWELS = range(0x1161, 0x1176)
TRAILING = range(0x11A8, 0x11C3)

LDH = frozenset("abcdefghijklmnopqrstuvwxyz0123456789-")
VIRAMA = 9


def text_of(code_points: list[str]) -> str:
    """Reads code points that are spelt U+XXXX."""
    return "".join(chr(int(spelt.removeprefix("U+"), 16)) for spelt in code_points)


def characters(row: dict[str, Any]) -> list[str]:
    """Lists the characters of a range."""
    first, last = map(ord, text_of([row["first"], row["last"]]))
    return [chr(value) for value in range(first, last + 1)]


class Property:
    """Ranges that cover every code point, in order."""

    def __init__(self, rows: list[dict[str, Any]]) -> None:
        firsts = text_of([row["first"] for row in rows])
        self.row = cache(lambda c: rows[bisect_right(firsts, c) - 1])

    def __call__(self, c: str) -> Any:
        return self.row(c)["value"]


class Uts46:
    """Converts names. Each conversion returns its result, and whether the name is valid."""

    def __init__(self, path: Path) -> None:
        export = json.loads(path.read_text(encoding="utf-8"))
        if int(export["version"].split(".")[0]) < 16:
            raise ValueError(f"Unicode {export['version']} has older rules than these")
        self.status = Property(export["status"])
        self.category = Property(export["general_category"])
        self.bidi_class = Property(export["bidi_class"])
        self.joining_type = Property(export["joining_type"])
        self.combining_class = Property(export["combining_class"])
        self.steps = {
            c: text_of(row["value"]) for row in export["decomposition"] for c in characters(row)
        }
        excluded = {c for row in export["composition_exclusion"] for c in characters(row)}
        self.composites = {pair: c for c, pair in self.steps.items() if c not in excluded}

    def to_ascii(self, name: str, *, transitional: bool = False) -> tuple[str, bool]:
        """Section 4.2."""
        name, valid = self.to_unicode(name, transitional=transitional)
        labels = [label if label.isascii() else encode(label) for label in name.split(".")]
        name = ".".join(labels)
        return name, valid and len(name) <= 253 and all(1 <= len(label) <= 63 for label in labels)

    def to_unicode(self, name: str, *, transitional: bool = False) -> tuple[str, bool]:
        """Sections 4 and 4.3."""
        broken = self.nfc("".join(self.map(c, transitional) for c in name)).split(".")
        decoded = [decode(label) if label.startswith("xn--") else label for label in broken]
        labels = [old if new is None else new for old, new in zip(broken, decoded, strict=True)]
        valid = None not in decoded and all(self.is_valid(label) for label in labels if label)
        if any(self.bidi_class(c) in ("R", "AL", "AN") for c in "".join(labels)):
            valid = valid and all(self.meets_bidi_rule(label) for label in labels if label)
        return ".".join(labels), valid

    def map(self, c: str, transitional: bool) -> str:
        """Section 4, step 1."""
        status = self.status(c)
        if transitional and c == "\u1e9e":
            return "ss"
        if status == "mapped" or (transitional and status == "deviation"):
            return text_of(self.status.row(c)["mapping"])
        return "" if status == "ignored" else c

    def is_valid(self, label: str) -> bool:
        """Section 4.1, criteria 1 to 8. Only Punycode can hold a deviation that was not mapped."""
        return (
            self.nfc(label) == label
            and label[2:4] != "--"
            and "-" not in (label[0], label[-1])
            and not self.category(label[0]).startswith("M")
            and all(self.status(c) in ("valid", "deviation") for c in label)
            and all(c in LDH for c in label if c.isascii())
            and all(self.is_in_context(label, at) for at in range(len(label)))
        )

    def is_in_context(self, label: str, at: int) -> bool:
        """RFC 5892, A.1 and A.2."""
        if label[at] not in "\u200c\u200d":
            return True
        if at > 0 and self.combining_class(label[at - 1]) == VIRAMA:
            return True
        types = "".join(map(self.joining_type, label))
        before, after = types[:at].rstrip("T"), types[at + 1 :].lstrip("T")
        joins = before.endswith(("L", "D")) and after.startswith(("R", "D"))
        return label[at] == "\u200c" and joins

    def meets_bidi_rule(self, label: str) -> bool:
        """RFC 5893, section 2."""
        classes = [self.bidi_class(c) for c in label]
        last = next((each for each in reversed(classes) if each != "NSM"), None)
        others = set(classes) - {"EN", "ES", "CS", "ET", "ON", "BN", "NSM"}
        if classes[0] in ("R", "AL"):
            mixes_digits = "EN" in classes and "AN" in classes
            ends_well = last in ("R", "AL", "EN", "AN")
            return others <= {"R", "AL", "AN"} and ends_well and not mixes_digits
        return classes[0] == "L" and others == {"L"} and last in ("L", "EN")

    def nfc(self, text: str) -> str:
        """UAX #15. Hangul syllables stay whole, as they would only be composed again."""
        result: list[str] = []
        starter = None
        for c in self.reorder(self.decompose(text)):
            if starter is not None:
                is_next = starter == len(result) - 1
                is_free = is_next or self.combining_class(result[-1]) < self.combining_class(c)
                if is_free and (composite := self.compose(result[starter], c)):
                    result[starter] = composite
                    continue
            if self.combining_class(c) == 0:
                starter = len(result)
            result.append(c)
        return "".join(result)

    def decompose(self, text: str) -> str:
        return "".join(self.decompose(self.steps[c]) if c in self.steps else c for c in text)

    def reorder(self, text: str) -> list[str]:
        result: list[str] = []
        for c in text:
            at = len(result)
            while at > 0 and 0 < self.combining_class(c) < self.combining_class(result[at - 1]):
                at -= 1
            result.insert(at, c)
        return result

    def compose(self, first: str, second: str) -> str | None:
        a, b = ord(first), ord(second)
        if a in LEADING and b in VOWELS:
            return chr(SYLLABLES[(LEADING.index(a) * 21 + VOWELS.index(b)) * 28])
        if a in SYLLABLES[::28] and b in TRAILING:
            return chr(a + TRAILING.index(b) + 1)
        return self.composites.get(first + second)


def encode(label: str) -> str:
    return "xn--" + label.encode("punycode").decode("ascii")


def decode(label: str) -> str | None:
    """Section 4, steps 4.1.1 to 4.1.3. The round trip refuses what the codec should have."""
    try:
        text = label[4:].encode("ascii").decode("punycode")
    except (UnicodeError, IndexError):
        return None
    return text if not text.isascii() and encode(text) == label else None
