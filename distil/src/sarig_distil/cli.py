"""The command: `distil teach`, `distil label` and `distil learn`."""

import functools
import gc
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click
import torch

from . import half
from . import label as labelling
from . import learn as learning
from . import teach as teaching
from .errors import DistilError

Command = Callable[..., None]

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_FOLDER = click.Path(file_okay=False, path_type=Path)
_COUNT = click.IntRange(min=1)


@click.group(context_settings={"show_default": True})
def main() -> None:
    """Makes the network that scores Sarig's search.

    Each step saves as it goes. Run the same command again to go on after an interruption.
    """


def _device(name: str) -> torch.device:
    try:
        return torch.zeros(1, device=name).device
    except (RuntimeError, AssertionError) as error:
        raise click.BadParameter(str(error).splitlines()[0], param_hint="--device") from None


def _step(run: Command) -> Command:
    """Adds the options that every step has, and says what went wrong in one line."""

    @click.option("--device", default="cpu", help="cpu, or a GPU such as cuda (untested).")
    @click.option("--threads", type=_COUNT, help="Default: one a core.")
    @click.option("--bfloat16", is_flag=True, help="Multiply in 16 bits, if the hardware has them.")
    @functools.wraps(run)
    def step(device: str, threads: int | None, bfloat16: bool, **options: Any) -> None:
        half.choose(bfloat16)
        if threads:
            torch.set_num_threads(threads)
        # Gradients fade into denormal numbers, on which a CPU is many times slower.
        torch.set_flush_denormal(True)
        # A text is millions of tuples and no cycles, which Python would search again and again.
        gc.set_threshold(1_000_000)
        try:
            run(device=_device(device), **options)
        except (DistilError, OSError) as error:
            click.echo(f"distil: {error}", err=True)
            sys.exit(1)

    return step


def _names(_context: click.Context, _option: click.Parameter, value: str | None) -> list[str]:
    return value.split(",") if value else []


def _treebank_options(run: Command) -> Command:
    for option in (
        click.option("--drop-features", callback=_names, help="Features to leave out, as A,B."),
        click.option("--dev", type=_FILE, help="What to score each epoch on."),
        click.option("--train", type=_FILE, multiple=True, required=True, help="CoNLL-U."),
    ):
        run = option(run)
    return run


def _width(_context: click.Context, _option: click.Parameter, value: int) -> int:
    if value % 4:
        raise click.BadParameter("it must be a multiple of 4")
    return value


@main.command()
@_treebank_options
@click.option("--out", type=_FOLDER, required=True, help="The teacher's folder.")
@click.option("--encoder", help="A pretrained encoder to fine-tune, by name or folder.")
@click.option("--base", type=_FOLDER, help="Or a teacher whose encoder gets new heads.")
@click.option("--layers", type=_COUNT, help="Use only so many of the encoder's lower layers.")
@click.option(
    "--rank",
    type=click.IntRange(min=0),
    default=0,
    help="Learn a change of this rank to each of the encoder's matrices, not the whole matrix.",
)
@click.option("--epochs", type=_COUNT, default=8)
@click.option(
    "--rate",
    type=click.FloatRange(min=0),
    help="The encoder's. Default: 0.0008 with --rank, and 0.0001 without.",
)
@click.option("--batch", type=_COUNT, default=560, help="Pieces of words in a batch.")
@click.option("--width", type=_COUNT, default=384, callback=_width, help="The heads' width.")
@_step
def teach(device: torch.device, **options: Any) -> None:
    """Fine-tune an encoder on a treebank."""
    if (options["encoder"] is None) == (options["base"] is None):
        raise click.UsageError("give either --encoder or --base")
    if options["base"] and (options["layers"] or options["rank"]):
        raise click.UsageError(
            "--base keeps its encoder as it is, so it takes no --layers or --rank"
        )
    teaching.run(teaching.Options(**options), device)


@main.command()
@click.argument("texts", nargs=-1, required=True, type=_FILE)
@click.option("--out", type=_FOLDER, required=True, help="Gets a folder for each labeller.")
@click.option(
    "--with",
    "labellers",
    metavar="[TEACHER=]MODEL",
    multiple=True,
    required=True,
    help="A teacher's folder and the Sarig model that advises it, or a Sarig model alone.",
)
@click.option("--sarig", default="sarig", help="The sarig command.")
@click.option(
    "--from", "text_format", type=click.Choice(["text", "lines", "conllu"]), default="text"
)
@click.option("--shard-words", type=_COUNT, default=60_000, help="The size of a shard.")
@click.option("--int8", is_flag=True, help="Run the encoder in 8 bits, which is faster on a CPU.")
@click.option(
    "--part",
    type=(_COUNT, _COUNT),
    default=(1, 1),
    metavar="K N",
    help="Label only the K-th of every N shards, so that N processes can share the work.",
)
@_step
def label(device: torch.device, **options: Any) -> None:
    """Label raw text."""
    if options["int8"] and device.type != "cpu":
        raise click.UsageError("--int8 works on the CPU alone")
    if options["part"][0] > options["part"][1]:
        raise click.UsageError("--part K N needs a K from 1 to N")
    if options["part"][1] > 1 and options["text_format"] == "conllu":
        raise click.UsageError("--from conllu scores all the shards, so it takes no --part")
    labelling.run(labelling.Options(**options), device)


@main.command()
@_treebank_options
@click.option(
    "--text",
    type=click.Path(exists=True, path_type=Path),
    multiple=True,
    help="A folder of labelled text, or a CoNLL-U file.",
)
@click.option("--out", type=click.Path(dir_okay=False, path_type=Path), required=True)
@click.option("--start", type=_FILE, help="Go on from this student, of the same treebank.")
@click.option("--tokens", type=click.IntRange(min=0), help="Use only a sample of the text.")
@click.option("--text-epochs", type=_COUNT, default=4, help="Passes over the text.")
@click.option("--epochs", type=_COUNT, default=4, help="Passes over the treebank after that.")
@click.option("--rows", type=_COUNT, default=100_000, help="Rows in the hashed table.")
@click.option("--row-width", type=_COUNT, default=96)
@click.option("--width", type=_COUNT, default=256, callback=_width)
@click.option("--depth", type=_COUNT, default=3, help="Layers of LSTMs.")
@_step
def learn(device: torch.device, **options: Any) -> None:
    """Train the student, and write the file for `sarig train --network`."""
    learning.run(learning.Options(**options), device)
