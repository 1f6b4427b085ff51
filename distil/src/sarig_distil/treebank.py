"""The labelled sentences that a network learns from and is scored on."""

import zlib
from collections.abc import Collection, Sequence
from pathlib import Path

from . import conllu
from .conllu import Sentence
from .errors import DistilError


def read(paths: Sequence[Path], dropped_features: Collection[str]) -> list[Sentence]:
    sentences: list[Sentence] = []
    for path in paths:
        own = list(conllu.read(path, dropped_features))
        if not own:
            raise DistilError(f"{path}: it has no sentences")
        sentences += own
    return sentences


def fingerprint(sentences: Sequence[Sentence]) -> int:
    """Changes with the sentences, so that a run is not resumed on other data."""
    return zlib.crc32("".join(map(conllu.block, sentences)).encode())
