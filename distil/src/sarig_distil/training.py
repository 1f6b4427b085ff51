"""One stage of training, which saves as it goes and resumes where it stopped."""

import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Never

import torch
from tqdm import tqdm

from . import files
from .batches import Coder, Example
from .errors import DistilError
from .network import Network
from .optimizers import Optimizer

SECONDS_BETWEEN_SAVES = 240.0


def say(message: str) -> None:
    tqdm.write(message, file=sys.stderr)


def progress_bar(name: str, total: int | None, unit: str, done: int = 0) -> "tqdm[Never]":
    """A bar on a terminal, and a line a minute in a log."""
    seconds = 0.5 if sys.stderr.isatty() else 60
    return tqdm(
        desc=name, total=total, initial=done, unit=unit, mininterval=seconds, maxinterval=seconds
    )


@dataclass
class Stage:
    """`epochs` holds each epoch's batches. `settings` is all that the result depends on."""

    name: str
    epochs: Sequence[Sequence[Sequence[Example]]]
    checkpoint: Path
    settings: str


def train(
    network: Network, coder: Coder, optimizer: Optimizer, stage: Stage, report: Callable[[], str]
) -> None:
    """Runs the steps that the checkpoint lacks, and says `report()` after each epoch."""
    steps = [
        (epoch, batch, index == len(batches) - 1)
        for epoch, batches in enumerate(stage.epochs, 1)
        for index, batch in enumerate(batches)
    ]
    # One divisor for all, so that a word counts the same in a small batch as in a large one.
    usual_words = sum(len(e.words) for _, batch, _ in steps for e in batch) / max(1, len(steps))
    done = _restore(network, optimizer, stage)
    saved = time.monotonic()
    with progress_bar(stage.name, len(steps), "step", done) as bar:
        for step, (epoch, batch, ends_epoch) in enumerate(steps[done:], done):
            # A seed for each step makes a resumed run the same as an unbroken one.
            torch.manual_seed(step)
            network.train()
            loss = network.loss(coder, batch) / usual_words
            optimizer.step(loss, (step + 0.5) / len(steps))
            bar.set_postfix_str(f"loss {loss.item():.3f}", refresh=False)
            bar.update()
            if ends_epoch or time.monotonic() - saved > SECONDS_BETWEEN_SAVES:
                _save(network, optimizer, stage, step + 1)
                saved = time.monotonic()
            if ends_epoch:
                say(f"{stage.name}, epoch {epoch} of {len(stage.epochs)}: {report()}")
    network.eval()


def _save(network: Network, optimizer: Optimizer, stage: Stage, steps: int) -> None:
    state = {
        "settings": stage.settings,
        "steps": steps,
        "weights": {k: v.data for k, v in network.named_parameters() if v.requires_grad},
        "optimizer": optimizer.state(),
    }
    with files.whole(stage.checkpoint) as path:
        torch.save(state, path)


def _restore(network: Network, optimizer: Optimizer, stage: Stage) -> int:
    if not stage.checkpoint.exists():
        return 0
    state = torch.load(stage.checkpoint, map_location="cpu")
    if state["settings"] != stage.settings:
        raise DistilError(
            f"{stage.checkpoint}: it was saved with other options or data; "
            "give those again, or another folder"
        )
    network.load_state_dict(state["weights"], strict=False)
    optimizer.restore(state["optimizer"])
    steps: int = state["steps"]
    say(f"{stage.name}: going on after step {steps}")
    return steps
