"""Writes a student as the file that `sarig train --network` reads. See docs/model-file.md."""

import struct
import zlib
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import torch
from torch import Tensor, nn

from . import files
from .layers import BiLstm
from .rounding import row_steps
from .scheme import Affix, Scheme
from .student import Student

_MAGIC = b"SARIGNET"
_VERSION = 1
# Steps to each side of zero. The table is most of the file, and fewer steps compress better.
_TABLE_STEPS = 31
_DENSE_STEPS = 2047


def write(student: Student, about: Mapping[str, str], path: Path) -> None:
    sections = {
        "about": _list(_string(key) + _string(value) for key, value in about.items()),
        "scheme": _scheme(student.scheme),
        "table": _table(student.table.weight),
        "weights": _list(_string(name) + _matrix(matrix) for name, matrix in _matrices(student)),
    }
    body = _list(_string(name) + _compressed(sections[name]) for name in sorted(sections))
    content = _MAGIC + struct.pack(">II", _VERSION, len(body)) + body
    with files.whole(path) as partial:
        partial.write_bytes(content + struct.pack(">I", zlib.crc32(content)))


@torch.no_grad()
def round_weights(student: Student) -> None:
    """Gives the student the very weights that its file has."""
    steps, units = row_steps(student.table.weight, _TABLE_STEPS)
    student.table.weight.copy_(steps * units[:, None])
    for _, matrix in _matrices(student):
        steps, unit = _steps(matrix)
        matrix.copy_(steps * unit)


def _matrices(student: Student) -> Iterator[tuple[str, Tensor]]:
    """Each has a row for each input, which is the way that Java multiplies fastest."""

    def linear(name: str, layer: nn.Linear) -> Iterator[tuple[str, Tensor]]:
        yield name, layer.weight.T
        if layer.bias is not None:
            yield name + ".bias", layer.bias[None]

    yield from linear("types", student.types)
    for depth, layer in enumerate(student.context.layers):
        assert isinstance(layer, BiLstm)
        for name, lstm in ((f"ahead{depth}", layer.ahead), (f"back{depth}", layer.back)):
            yield name, lstm.get_parameter("weight_ih_l0").T
            yield name + ".bias", lstm.get_parameter("bias_ih_l0")[None]
            yield name + ".state", lstm.get_parameter("weight_hh_l0").T
            yield name + ".state.bias", lstm.get_parameter("bias_hh_l0")[None]
    yield from linear("cuts", student.cuts.scores)
    words, syntax = student.word_layer, student.syntax
    for role, layer in zip(("host", "prefix", "suffix"), words.roles, strict=True):
        yield "words." + role, layer.get_parameter("weight").T
    yield from linear("words.letters", words.letters)
    yield "words.prefixes", words.prefixes.weight
    yield "words.suffixes", words.suffixes.weight
    yield "words.slots", words.slots.weight
    yield from linear("parts", student.tags.parts)
    yield from linear("ends", syntax.ends)
    yield "ends.parts", syntax.parts.weight
    yield "root", syntax.root[None]
    yield from linear("wanted", syntax.wanted)
    yield from linear("relations", syntax.relations)
    yield "relations.distances", syntax.relation_distances.weight


def _steps(matrix: Tensor) -> tuple[Tensor, float]:
    unit = float(matrix.detach().abs().max().clamp(min=1e-12) / _DENSE_STEPS)
    return (matrix.detach() / unit).round(), unit


def _matrix(matrix: Tensor) -> bytes:
    steps, unit = _steps(matrix)
    cells = steps.cpu().numpy().astype(">i2").tobytes()
    return _count(matrix.shape[1]) + struct.pack(">f", unit) + _bytes(cells)


def _table(table: Tensor) -> bytes:
    steps, units = row_steps(table, _TABLE_STEPS)
    return (
        _count(table.shape[1])
        + _bytes(steps.cpu().numpy().astype("i1").tobytes())
        + _bytes(units.cpu().numpy().astype(">f4").tobytes())
    )


def _scheme(scheme: Scheme) -> bytes:
    def affix(side: Affix) -> bytes:
        return _list(map(_string, side.forms)) + _string(side.letters)

    return (
        _list(_string(form) + _count(count) for form, count in scheme.productivity.items())
        + _list(map(affix, scheme.prefixes))
        + _list(map(affix, scheme.suffixes))
        + b"".join(
            _list(map(_string, names)) for names in (scheme.parts, scheme.tags, scheme.relations)
        )
    )


def _compressed(section: bytes) -> bytes:
    """Sarig refuses a section that inflates more than 16 times, so such a one is only stored."""
    packed = zlib.compress(section, 9, wbits=-15)
    if 16 * len(packed) < len(section):
        packed = zlib.compress(section, 0, wbits=-15)
    return _count(len(section)) + _bytes(packed)


def _count(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _count(value >> 7)


def _bytes(content: bytes) -> bytes:
    return _count(len(content)) + content


def _string(text: str) -> bytes:
    return _bytes(text.encode())


def _list(items: Iterable[bytes]) -> bytes:
    every = list(items)
    return _count(len(every)) + b"".join(every)
