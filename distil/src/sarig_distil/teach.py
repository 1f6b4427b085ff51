"""The first step: fine-tune an encoder on a treebank, or put new heads on a tuned one."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

import torch

from . import scoring, teacher, treebank
from .batches import by_length
from .encoder import Encoder
from .optimizers import Optimizer, RowAdagrad
from .scheme import Scheme
from .teacher import Origin, Teacher
from .training import Stage, say, train

_HEAD_RATE = 1.5e-3
_TABLE_RATE = 0.01


@dataclass
class Options:
    train: list[Path]
    dev: Path | None
    out: Path
    encoder: str | None
    base: Path | None
    layers: int | None
    drop_features: list[str]
    epochs: int
    rate: float
    batch: int
    width: int


def run(options: Options, device: torch.device) -> None:
    sentences = treebank.read(options.train, options.drop_features)
    dev = treebank.read([options.dev] if options.dev else [], options.drop_features)
    torch.manual_seed(0)
    origin, encoder = _encoder(options)
    network = Teacher(Scheme.learn(sentences), encoder, options.width).to(device)
    coder = network.coder()
    examples = [coder.example(sentence) for sentence in sentences]
    sizes = [encoder.size([token.form for token in sentence]) for sentence in sentences]
    epochs = [
        [[examples[index] for index in group] for group in by_length(sizes, options.batch, epoch)]
        for epoch in range(options.epochs)
    ]
    settings = (origin, options.epochs, options.rate, options.batch, options.width)
    stage = Stage(
        "teach",
        epochs,
        options.out / "checkpoint.pt",
        f"{settings} {treebank.fingerprint(sentences)}",
    )
    train(
        network,
        coder,
        _optimizer(network, options.rate),
        stage,
        lambda: scoring.report(network, dev),
    )
    teacher.save(network, origin, options.out)
    say(f"The teacher is in {options.out}")


def _encoder(options: Options) -> tuple[Origin, Encoder]:
    if options.base:
        origin = teacher.origin_of(options.base)
        # A relative path lets the two folders move together.
        base = os.path.relpath(str(origin.base), options.out.resolve())
        return replace(origin, base=base), teacher.tuned_encoder(origin)
    name = str(options.encoder)
    name = str(Path(name).resolve()) if Path(name).is_dir() else name
    return Origin(name, options.layers), Encoder(name, options.layers)


def _optimizer(network: Teacher, rate: float) -> Optimizer:
    learning = [(k, v) for k, v in network.named_parameters() if v.requires_grad]
    encoder = [weight for name, weight in learning if name.startswith("encoder.")]
    heads = [weight for name, weight in learning if not name.startswith(("encoder.", "table."))]
    table = RowAdagrad(network.table.weight, _TABLE_RATE)
    return Optimizer([(encoder, rate), (heads, _HEAD_RATE)], table)
