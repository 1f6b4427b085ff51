"""The pieces in which a text is labelled, and the folder that holds a labeller's."""

import gzip
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from . import conllu, files
from .conllu import Sentence
from .errors import DistilError

DESCRIPTION = "labelled.json"
SUFFIX = ".conllu.gz"


def cut(texts: Sequence[Path], size: int, whole_blocks: bool = False) -> Iterator[tuple[str, str]]:
    """Yields names and texts. Cuts at empty lines, and at any line's end if there is none for long.

    A shard's name has its text's checksum, so that a resumed run knows it again.
    """

    def pieces(path: Path) -> Iterator[str]:
        lines: list[str] = []
        words = 0
        for line in files.lines(path):
            lines.append(line + "\n")
            words += len(line.split())
            overdue = not whole_blocks and words >= 2 * size
            if overdue or (words >= size and not line.strip()):
                yield "".join(lines)
                lines, words = [], 0
        if words:
            yield "".join(lines)

    for number, text in enumerate(text for path in texts for text in pieces(path)):
        yield f"{number:05}-{zlib.crc32(text.encode()):08x}{SUFFIX}", text


def present(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!.]*" + SUFFIX))


def of(place: Path) -> list[Path]:
    """The shards in a folder that `distil label` has filled, or else the one file."""
    shards = present(place) if place.is_dir() else [place]
    if not shards:
        raise DistilError(f"{place}: it has no labelled text; `distil label` makes some")
    return shards


def write(sentences: Sequence[Sentence], shard: Path) -> None:
    with files.whole(shard) as path:
        path.write_bytes(gzip.compress("".join(map(conllu.block, sentences)).encode(), 6, mtime=0))
