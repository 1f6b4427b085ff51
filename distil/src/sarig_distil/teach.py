"""The first step: fine-tune an encoder on a treebank, or put new heads on a tuned one."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

import torch
from torch import nn

from . import scoring, teacher, treebank
from .batches import by_length
from .encoder import Encoder
from .optimizers import Optimizer, RowAdagrad
from .scheme import Scheme
from .teacher import Origin, Teacher
from .training import Stage, say, train

_MATRIX_RATE = 1e-4
_ADAPTER_RATE = 8e-4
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
    rank: int
    drop_features: list[str]
    epochs: int
    rate: float | None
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
    usual_rate = _ADAPTER_RATE if origin.rank else _MATRIX_RATE
    rate = usual_rate if options.rate is None else options.rate
    settings = (origin, options.epochs, rate, options.batch, options.width)
    stage = Stage(
        "teach",
        epochs,
        options.out / "checkpoint.pt",
        f"{settings} {treebank.fingerprint(sentences)}",
    )
    table = RowAdagrad(network.table.weight, _TABLE_RATE)
    optimizer = Optimizer(_dense_weights(network, rate), table)
    train(network, coder, optimizer, stage, lambda: scoring.report(network, dev))
    table.clear_unused()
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
    origin = Origin(name, options.layers, rank=options.rank)
    return origin, Encoder(name, options.layers, options.rank)


def _dense_weights(network: Teacher, rate: float) -> list[tuple[list[nn.Parameter], float]]:
    learning = [(k, v) for k, v in network.named_parameters() if v.requires_grad]
    encoder = [weight for name, weight in learning if name.startswith("encoder.")]
    heads = [weight for name, weight in learning if not name.startswith(("encoder.", "table."))]
    return [(encoder, rate), (heads, _HEAD_RATE)]
