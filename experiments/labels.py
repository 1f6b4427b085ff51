#!/usr/bin/env python3
"""Keeps a teacher's labels without their text, and puts the two together again.

    labels.py store|restore TEXT SHARD_WORDS LABELLED STORED

LABELLED is a folder of shards that `distil label` fills from TEXT, and STORED the folder of their
labels. Only what is missing is written. It needs distil/src on PYTHONPATH, but no PyTorch.
"""

import gc
import lzma
import shutil
import sys
from pathlib import Path

from sarig_distil import conllu, files, shards, standoff
from sarig_distil.errors import DistilError

SUFFIX = ".labels"


def store(text: str, shard: Path, labels: Path) -> None:
    sentences = list(conllu.read(shard))
    packed = standoff.pack(sentences, text)
    if standoff.unpack(packed, text) != sentences:
        raise DistilError(f"{shard}: it would not come back as it is, so it is not stored")
    with files.whole(labels) as path:
        path.write_bytes(packed)


def restore(text: str, labels: Path, shard: Path) -> None:
    shards.write(standoff.unpack(labels.read_bytes(), text), shard)


def main(action: str, text: Path, shard_words: int, labelled: Path, stored: Path) -> None:
    ends = [(labelled, shards.SUFFIX), (stored, SUFFIX)]
    (source, suffix), (target, new_suffix) = ends if action == "store" else ends[::-1]
    texts = {name.removesuffix(shards.SUFFIX): own for name, own in shards.cut([text], shard_words)}
    for file in sorted(source.glob("[!.]*" + suffix)):
        name = file.name.removesuffix(suffix)
        if name not in texts:
            raise DistilError(f"{file}: it is of another text than {text}")
        if not (made := target / (name + new_suffix)).exists():
            try:
                (store if action == "store" else restore)(texts[name], file, made)
            except lzma.LZMAError:
                raise DistilError(f"{file}: the file is damaged") from None
            shutil.copy(source / shards.DESCRIPTION, target)


if __name__ == "__main__":
    if len(sys.argv) != 6 or sys.argv[1] not in ("store", "restore") or not sys.argv[3].isdecimal():
        sys.exit(__doc__)
    # Millions of tuples and no cycles: looking for them would take half of the time.
    gc.disable()
    try:
        main(sys.argv[1], Path(sys.argv[2]), int(sys.argv[3]), *map(Path, sys.argv[4:]))
    except (DistilError, OSError) as error:
        sys.exit(f"labels.py: {error}")
