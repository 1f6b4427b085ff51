#!/usr/bin/env python3
"""Draws the raw text that the teacher labels, from the folder he-raw.

    choose_text.py FOLDER WORDS > text.txt

The small files of everyday text and news come first, whole. Paragraphs drawn from the others
follow in turn, so that any start of the result has the same mixture. No paragraph comes twice.
"""

import lzma
import random
import sys
from collections.abc import Iterator
from pathlib import Path

WHOLE = ["news-ntrex", "flores", "tatoeba", "tutorials"]
SHARES = {
    "wikipedia-leads": 0.26,
    "wikipedia-paragraphs": 0.22,
    "wikipedia-places": 0.03,
    "architecture": 0.05,
    "knesset-protocols": 0.12,
    "knesset-plenary-speeches": 0.11,
    "knesset-finance-committee": 0.08,
    "knesset-quotes": 0.08,
    "statutes": 0.05,
}


def paragraphs(folder: Path, name: str) -> list[str]:
    with lzma.open(folder / f"{name}.txt.xz", "rt", encoding="utf-8") as file:
        return [line.strip() for line in file if line.strip()]


def in_order(folder: Path) -> Iterator[str]:
    for name in WHOLE:
        yield from paragraphs(folder, name)
    left = {name: paragraphs(folder, name) for name in SHARES}
    for own in left.values():
        random.Random(0).shuffle(own)
    taken = dict.fromkeys(SHARES, 0)
    while names := [name for name in SHARES if left[name]]:
        name = min(names, key=lambda name: taken[name] / SHARES[name])
        taken[name] += len(left[name][-1].split())
        yield left[name].pop()


def main(folder: Path, words: int) -> None:
    seen = set()
    for paragraph in in_order(folder):
        if words > 0 and paragraph not in seen:
            seen.add(paragraph)
            words -= len(paragraph.split())
            sys.stdout.buffer.write(f"{paragraph}\n\n".encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
