"""The third step: a student learns from labelled text, then from the treebank."""

import copy
import json
import random
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import torch

from . import conllu, export, scoring, shards, treebank
from .batches import Coder, Example, by_length
from .conllu import Sentence
from .errors import DistilError
from .optimizers import Optimizer, RowAdagrad
from .scheme import Scheme
from .student import Student
from .training import Stage, progress_bar, say, train
from .variations import varied


@dataclass
class Options:
    train: list[Path]
    dev: Path | None
    text: list[Path]
    out: Path
    start: Path | None
    drop_features: list[str]
    tokens: int | None
    text_epochs: int
    epochs: int
    rows: int
    row_width: int
    width: int
    depth: int


@dataclass(frozen=True)
class _Pace:
    batch: int
    rate: float
    table_rate: float
    dropout: float


_ON_TEXT = _Pace(batch=1200, rate=3e-3, table_rate=0.1, dropout=0.06)
_ON_TREEBANK = _Pace(batch=600, rate=6e-4, table_rate=0.02, dropout=0.2)
_ON_TREEBANK_ALONE = _Pace(batch=400, rate=3e-3, table_rate=0.1, dropout=0.33)
# The share of the treebank in an epoch on text, and so much text in an epoch on the treebank.
_TREEBANK_SHARE = 0.08
_TEXT_BESIDE_TREEBANK = 1.0
# A longer sentence is seldom one, and its square of arcs is costly.
_MOST_WORDS = 200


def run(options: Options, device: torch.device) -> None:
    sentences = treebank.read(options.train, options.drop_features)
    dev = treebank.read([options.dev] if options.dev else [], options.drop_features)
    sizes = (options.rows, options.row_width, options.width, options.depth)
    torch.manual_seed(0)
    student = Student(Scheme.learn(sentences), *sizes).to(device)
    if options.start:
        _start_from(student, options.start)
    coder = student.coder()
    text = _sample(_read_text(coder, options), options.tokens)
    settings = (sizes, str(options.start), _tokens(text), treebank.fingerprint(sentences))
    chance = random.Random(0)

    def gold(copies: int) -> list[Example]:
        return [coder.example(varied(sentence, chance)) for sentence in copies * sentences]

    def stage(name: str, pace: _Pace, epochs: Sequence[list[Example]]) -> None:
        batches = [_batches(examples, pace.batch, seed) for seed, examples in enumerate(epochs)]
        saved = _work_folder(options.out) / f"{name}.pt"
        _train(student, coder, pace, Stage(name, batches, saved, f"{settings} {len(epochs)}"), dev)

    if text:
        copies = max(1, round(_TREEBANK_SHARE * _tokens(text) / sum(map(len, sentences))))
        stage("text", _ON_TEXT, [text + gold(copies)] * options.text_epochs)
    beside = min(len(text), round(_TEXT_BESIDE_TREEBANK * len(sentences)))
    pace = _ON_TREEBANK if text or options.start else _ON_TREEBANK_ALONE
    before = copy.deepcopy(student)
    stage("treebank", pace, [gold(1) + chance.sample(text, beside) for _ in range(options.epochs)])
    # After much text, in which the treebank was mixed, more of the treebank may only overfit.
    if text and dev and _merit(before, dev) > _merit(student, dev):
        say("Keeping the student as it was after the text, which is better on dev")
        student = before
    torch.save(student.state_dict(), _work_folder(options.out) / "student.pt")
    export.round_weights(student)
    export.write(student, _about(options, _tokens(text)), options.out)
    say(f"Wrote {options.out}: {scoring.report(student, dev)}")


def _merit(student: Student, dev: list[Sentence]) -> float:
    return sum(scoring.alone(student, dev).values())


def _work_folder(network: Path) -> Path:
    folder = network.with_name(network.name + ".checkpoints")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _start_from(student: Student, network: Path) -> None:
    saved = network.with_name(network.name + ".checkpoints") / "student.pt"
    if not saved.is_file():
        raise DistilError(
            f"{saved}: missing; --start needs what `distil learn` left beside {network}"
        )
    try:
        student.load_state_dict(torch.load(saved, map_location="cpu"))
    except RuntimeError:
        raise DistilError(f"{network}: it has other sizes, or is of another treebank") from None


def _read_text(coder: Coder, options: Options) -> list[Example]:
    paths = [shard for place in options.text for shard in shards.of(place)]
    examples: list[Example] = []
    chance = random.Random(0)
    with progress_bar("reading", len(paths), "file") as bar:
        for shard in paths:
            for sentence in conllu.read(shard, options.drop_features):
                examples.append(coder.example(varied(sentence, chance)))
            bar.update()
    return [example for example in examples if len(example.words) <= _MOST_WORDS]


def _tokens(examples: Sequence[Example]) -> int:
    return sum(len(example.tokens) for example in examples)


def _sample(text: list[Example], tokens: int | None) -> list[Example]:
    """Draws sentences from all of the text, until they have so many tokens."""
    if tokens is None:
        return text
    if tokens > _tokens(text):
        raise DistilError(f"--tokens is {tokens}, but the text has only {_tokens(text)}")
    random.Random(0).shuffle(text)
    drawn = []
    while tokens > 0:
        drawn.append(text.pop())
        tokens -= len(drawn[-1].tokens)
    return drawn


def _batches(examples: list[Example], budget: int, seed: int) -> list[list[Example]]:
    groups = by_length([len(example.tokens) for example in examples], budget, seed)
    return [[examples[index] for index in group] for group in groups]


def _train(student: Student, coder: Coder, pace: _Pace, stage: Stage, dev: list[Sentence]) -> None:
    student.set_dropout(pace.dropout)
    dense = [weight for name, weight in student.named_parameters() if not name.startswith("table.")]
    optimizer = Optimizer([(dense, pace.rate)], RowAdagrad(student.table.weight, pace.table_rate))
    train(student, coder, optimizer, stage, lambda: scoring.report(student, dev))


def _about(options: Options, tokens: int) -> dict[str, str]:
    """Says who labelled the text, for `sarig info`."""
    notes = [place / shards.DESCRIPTION for place in options.text]
    teachers = {json.loads(n.read_text("utf-8"))["labelled by"] for n in notes if n.is_file()}
    return {
        "teacher": "; ".join(sorted(teachers)) or "none",
        "model-labelled tokens": str(tokens),
    }
