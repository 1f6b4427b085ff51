"""The second step: label raw text, shard by shard. The labels are model-labelled."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import torch

from . import conllu, files, scoring, shards, teacher
from .advice import Weights
from .conllu import Sentence
from .encoder import Encoder
from .errors import DistilError
from .prediction import predict
from .sarig import Sarig
from .teacher import Origin, Teacher
from .training import progress_bar, say

_SAMPLE_WORDS = 600


@dataclass
class Options:
    texts: list[Path]
    out: Path
    labellers: list[str]
    sarig: str
    text_format: str
    shard_words: int
    int8: bool
    part: tuple[int, int]


@dataclass
class _Labeller:
    """A Sarig model cuts the text and advises. Without a teacher, its own parse is the label."""

    folder: Path
    sarig: Sarig
    teacher: Teacher | None
    description: str

    def label(self, text: str, text_format: str) -> list[Sentence]:
        if self.teacher is None:
            return self.sarig.parse(text, text_format)
        advised = self.sarig.advise(text, text_format)
        self.teacher.encoder.remember([[advice.token.form for advice in s] for s in advised])
        return predict(self.teacher, advised, Weights())


def run(options: Options, device: torch.device) -> None:
    encoders: dict[Origin, Encoder] = {}
    labellers = [_labeller(choice, options, encoders, device) for choice in options.labellers]
    if len({labeller.folder for labeller in labellers}) < len(labellers):
        raise DistilError("two labellers have one name, and would write to one folder")
    for encoder in encoders.values() if options.int8 else ():
        encoder.quantize(_sample(options))
    names = [name for name, _ in _shards(options)]
    for labeller in labellers:
        _claim(labeller, names, options.part[0])
    first, step = options.part[0] - 1, options.part[1]
    with progress_bar("label", len(names[first::step]), "shard") as bar:
        for name, text in islice(_shards(options), first, None, step):
            for labeller in labellers:
                if not (labeller.folder / name).exists():
                    shards.write(labeller.label(text, options.text_format), labeller.folder / name)
            for encoder in encoders.values():
                encoder.forget()
            bar.update()
    if options.text_format == "conllu":
        _report(labellers, [sentence for path in options.texts for sentence in conllu.read(path)])
    say("The labelled text is in " + ", ".join(str(labeller.folder) for labeller in labellers))


def _report(labellers: Sequence[_Labeller], gold: Sequence[Sentence]) -> None:
    """Input that is labelled already, such as a dev set, shows how good the labels are."""
    for labeller in labellers:
        own = [sentence for shard in shards.of(labeller.folder) for sentence in conllu.read(shard)]
        say(f"{labeller.folder.name}: {scoring.describe(scoring.score(gold, own))}")


def _labeller(
    choice: str, options: Options, encoders: dict[Origin, Encoder], device: torch.device
) -> _Labeller:
    """Teachers that stand on one encoder share it, so it reads each sentence once for all."""
    folder, _, model = choice.rpartition("=")
    sarig = Sarig(options.sarig, model, torch.get_num_threads())
    sarig.check()
    advisor = f"Sarig's model {Path(model).stem}"
    if not folder:
        return _Labeller(options.out / Path(model).stem, sarig, None, advisor)
    origin = teacher.origin_of(Path(folder))
    if origin not in encoders:
        encoders[origin] = teacher.tuned_encoder(origin)
    network = teacher.load(Path(folder), encoders[origin]).to(device)
    name = Path(origin.encoder).name if Path(origin.encoder).is_absolute() else origin.encoder
    layers = f" ({origin.layers} layers)" if origin.layers else ""
    description = f"{name}{layers}, with {advisor}"
    return _Labeller(options.out / Path(folder).resolve().name, sarig, network, description)


def _shards(options: Options) -> Iterator[tuple[str, str]]:
    return shards.cut(options.texts, options.shard_words, options.text_format == "conllu")


def _sample(options: Options) -> list[str]:
    """The first words of the text, which every part and every resumed run sees alike."""
    if options.text_format == "conllu":
        words = (token.form for sentence in conllu.read(options.texts[0]) for token in sentence)
    else:
        words = (word for line in files.lines(options.texts[0]) for word in line.split())
    return list(islice(words, _SAMPLE_WORDS)) or ["."]


def _claim(labeller: _Labeller, names: Sequence[str], part: int) -> None:
    """Refuses a folder with the shards of another text or labeller: they would be mixed."""
    note = labeller.folder / shards.DESCRIPTION
    own = {"labelled by": labeller.description}
    foreign = {path.name for path in shards.present(labeller.folder)} - set(names)
    if foreign or (note.is_file() and json.loads(note.read_text("utf-8")) != own):
        raise DistilError(f"{labeller.folder}: it holds another text's or labeller's shards")
    with files.whole(note, part) as path:
        path.write_text(json.dumps(own), encoding="utf-8")
