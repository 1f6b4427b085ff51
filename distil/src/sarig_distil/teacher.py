"""The teacher: a pretrained encoder, and LSTMs over the words. It lives in a folder."""

import json
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from torch import Tensor, nn

from . import files, weights_file
from .batches import TokenBatch, WordBatch
from .encoder import Encoder
from .errors import DistilError
from .layers import ResidualLstms, Table
from .network import Network
from .scheme import Scheme

_DESCRIPTION = "teacher.json"
_ENCODER = "encoder.npz"
_HEADS = "heads.npz"
_STEPS = 31
_DROPOUT = 0.25
# The teacher soon knows its treebank's tags by heart, and would trust them too far on new text.
_TAG_DROPOUT = 0.5


@dataclass(frozen=True)
class Origin:
    """Where an encoder comes from: a pretrained one, and the teacher that tuned it, if another."""

    encoder: str
    layers: int | None
    base: str | None = None
    rank: int = 0


class Teacher(Network):
    # With rows for whole words it learns a treebank by heart, and the encoder learns no cuts.
    knows_words = False

    def __init__(self, scheme: Scheme, encoder: Encoder, width: int) -> None:
        super().__init__(scheme, Table(50_000, 64), width, _DROPOUT, _TAG_DROPOUT)
        self.width = width
        self.encoder = encoder
        self.pieces = nn.Linear(encoder.width, width)
        self.letters = nn.Linear(self.table.weight.shape[1], width)
        self.context = ResidualLstms(width, 2, _DROPOUT)

    def token_vectors(self, batch: TokenBatch) -> Tensor:
        letters = self.letters(self.sum_rows(batch.bags))
        pieces = self.pieces(self.dropout(self.encoder(batch.forms)))
        return nn.functional.gelu(pieces + letters.index_select(0, batch.types))

    def word_vectors(self, tokens: Tensor, batch: WordBatch) -> Tensor:
        words: Tensor = self.context(super().word_vectors(tokens, batch), batch.lengths)
        return words


def save(teacher: Teacher, origin: Origin, folder: Path) -> None:
    """Stores what was learned. The description comes last: it marks the teacher as finished."""
    heads = {k: v for k, v in teacher.state_dict().items() if not k.startswith("encoder.")}
    weights_file.write(heads, folder / _HEADS, _STEPS)
    if origin.base is None:
        tuned = {k: v.data for k, v in teacher.encoder.named_parameters() if v.requires_grad}
        # Tuning moves a whole matrix by less than a step, so only a low-rank change is rounded.
        weights_file.write(tuned, folder / _ENCODER, _STEPS if origin.rank else None)
    stored = {"origin": asdict(origin), "width": teacher.width, "scheme": asdict(teacher.scheme)}
    with files.whole(folder / _DESCRIPTION) as path:
        path.write_text(json.dumps(stored, ensure_ascii=False), encoding="utf-8")


def is_finished(folder: Path) -> bool:
    return (folder / _DESCRIPTION).is_file()


def _description(folder: Path) -> tuple[Origin, int, Scheme]:
    if not is_finished(folder):
        raise DistilError(f"{folder}: no finished teacher is here; `distil teach` makes one")
    stored = json.loads((folder / _DESCRIPTION).read_text(encoding="utf-8"))
    return Origin(**stored["origin"]), stored["width"], Scheme.from_json(stored["scheme"])


def origin_of(folder: Path) -> Origin:
    """The origin of a teacher's encoder, with `base` the folder that holds its weights."""
    origin = _description(folder)[0]
    base = (folder / (origin.base or ".")).resolve()
    return replace(origin, base=str(base))


def tuned_encoder(origin: Origin) -> Encoder:
    """Loads an encoder that a teacher has tuned, to stay as it is."""
    weights = weights_file.read(Path(origin.base or ".", _ENCODER))
    encoder = Encoder(origin.encoder, origin.layers, origin.rank)
    encoder.load_state_dict(weights, strict=False)
    encoder.freeze()
    return encoder


def load(folder: Path, encoder: Encoder) -> Teacher:
    _, width, scheme = _description(folder)
    teacher = Teacher(scheme, encoder, width)
    teacher.load_state_dict(weights_file.read(folder / _HEADS), strict=False)
    return teacher.eval()
