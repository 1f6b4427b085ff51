"""A teacher's weights, rounded and compressed so that they are small enough to pass on."""

import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from . import files
from .errors import DistilError
from .rounding import row_steps

_UNITS = ":units"


def write(weights: Mapping[str, Tensor], path: Path, steps: int | None) -> None:
    """Gives each row of a matrix so many steps to each side of zero, or else all its bits."""
    arrays: dict[str, Any] = {}
    for name, values in weights.items():
        if steps and values.dim() == 2:
            counts, units = row_steps(values, steps)
            arrays[name] = counts.to("cpu", torch.int8).numpy()
            arrays[name + _UNITS] = units.cpu().numpy()
        else:
            arrays[name] = values.detach().cpu().numpy()
    with files.whole(path) as partial, partial.open("wb") as file:
        np.savez_compressed(file, **arrays)


def read(path: Path) -> dict[str, Tensor]:
    try:
        with np.load(path) as stored:
            arrays = {name: torch.from_numpy(stored[name]) for name in stored.files}
    except FileNotFoundError:
        raise DistilError(f"{path}: a file of the teacher is missing") from None
    except (ValueError, EOFError, zipfile.BadZipFile, zlib.error):
        raise DistilError(f"{path}: the file is damaged") from None
    return {
        name: values * arrays[name + _UNITS][:, None] if name + _UNITS in arrays else values
        for name, values in arrays.items()
        if not name.endswith(_UNITS)
    }
