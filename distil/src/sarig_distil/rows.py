"""Which rows of a hashed table stand for a token or a word. `HashedRows` in Java must agree."""

import re
import unicodedata
import zlib
from collections.abc import Iterable
from itertools import groupby

# A longer token is read by its two ends, so that an address does not drown the sum.
_LONGEST = 24
_DIGIT = re.compile("[0-9]")
_ASCII_LOWER = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")
_SHAPES = {"Lu": "A", "Ll": "a", "Lo": "x", "Nd": "0"}


def _plain(text: str) -> str:
    if len(text) > _LONGEST:
        text = text[: _LONGEST // 2] + text[-_LONGEST // 2 :]
    return _DIGIT.sub("0", text.translate(_ASCII_LOWER))


def _shape(token: str) -> str:
    kinds = (_SHAPES.get(unicodedata.category(c), c) for c in token[:_LONGEST])
    return "".join(kind for kind, _ in groupby(kinds))


def hashed(features: Iterable[str], size: int) -> list[int]:
    return [zlib.crc32(feature.encode()) % size for feature in features]


def stem_feature(text: str) -> str:
    """A word's letters, whether it is a token or what a prefix leaves of one."""
    return "h" + _plain(text)


def token_features(token: str, prefix_lengths: Iterable[int]) -> list[str]:
    """The token, its shape, its ends, its trigrams, and what each possible prefix leaves."""
    text = _plain(token)
    marked = f"<{text}>"
    return [
        "w" + text,
        "s" + _shape(token),
        *("b" + text[:n] for n in range(1, min(4, len(text)))),
        *("e" + text[-n:] for n in range(1, min(5, len(text)))),
        *("t" + marked[at : at + 3] for at in range(len(text))),
        *(stem_feature(token[n:]) for n in prefix_lengths),
    ]


def edge_features(text: str) -> list[str]:
    """Only what many words share: the shape, the length and the first and last letters."""
    plain = _plain(text)
    return [
        "s" + _shape(text),
        f"L{min(len(plain), 8)}{plain[0]}",
        *("b" + plain[:n] for n in (1, 2)),
        *("e" + plain[-n:] for n in (1, 2, 3)),
    ]


def word_features(word: str) -> list[str]:
    text = _plain(word)
    return [stem_feature(word), "B" + text[:2], "E" + text[-2:], f"L{min(len(text), 8)}{text[0]}"]
