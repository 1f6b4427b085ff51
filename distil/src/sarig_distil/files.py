"""Reading text that may be compressed, and writing files that appear whole or not at all."""

import bz2
import gzip
import lzma
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path

from .errors import DistilError


def _open(path: Path) -> BufferedIOBase:
    if path.suffix == ".gz":
        return gzip.open(path)
    if path.suffix == ".bz2":
        return bz2.open(path)
    if path.suffix == ".xz":
        return lzma.open(path)
    return path.open("rb")


def lines(path: Path) -> Iterator[str]:
    """Yields the lines of a UTF-8 file, without their ends."""
    number = 0
    try:
        with _open(path) as file:
            for number, line in enumerate(file, 1):
                yield line.decode("utf-8-sig" if number == 1 else "utf-8").rstrip("\r\n")
    except UnicodeDecodeError:
        raise DistilError(f"{path}, line {number}: the text is not UTF-8") from None
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise DistilError(f"{path}: cannot be read: {cause}") from None


@contextmanager
def whole(path: Path, writer: int = 0) -> Iterator[Path]:
    """Yields a place to write to, which becomes `path` only if nothing goes wrong.

    Processes that may write one file at once each give their own number as `writer`.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{writer}.partial")
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
