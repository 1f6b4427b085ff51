#!/usr/bin/env python3
"""Trains and runs UDPipe 1 (`pip install ufal.udpipe`) with its default options, as a peer.

udpipe.py train MODEL TRAIN.conllu DEV.conllu
udpipe.py text|lines MODEL INPUT.txt OUTPUT.conllu
"""

import sys
from pathlib import Path

from ufal import udpipe

PARTS = ("tokenizer", "tagger", "parser")


def check(error: udpipe.ProcessingError, file: Path) -> None:
    if error.occurred():
        sys.exit(f"{file}: {error.message}")


def sentences(treebank: Path) -> udpipe.Sentences:
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(treebank.read_text("utf-8"))
    found, sentence, error = udpipe.Sentences(), udpipe.Sentence(), udpipe.ProcessingError()
    while reader.nextSentence(sentence, error):
        found.append(sentence)
        sentence = udpipe.Sentence()
    check(error, treebank)
    return found


def train(model: Path, treebank: Path, dev: Path) -> None:
    """Trains one part at a time and saves it, since all three take hours."""
    options = len(PARTS) * [udpipe.Trainer.NONE]
    for place, part in enumerate(PARTS):
        saved = model if part == PARTS[-1] else model.with_suffix(f".{part}")
        if not saved.exists():
            options[place] = udpipe.Trainer.DEFAULT
            error = udpipe.ProcessingError()
            trained = udpipe.Trainer.train(
                "morphodita_parsito", sentences(treebank), sentences(dev), *options, error
            )
            check(error, treebank)
            saved.write_bytes(trained)
        options[place] = f"from_model=file:{saved}"


def parse(model: Path, text: Path, parsed: Path, tokenizer: str) -> None:
    loaded = udpipe.Model.load(str(model))
    if loaded is None:
        sys.exit(f"{model}: not a model of UDPipe")
    steps = udpipe.Pipeline.DEFAULT
    error = udpipe.ProcessingError()
    conllu = udpipe.Pipeline(loaded, tokenizer, steps, steps, "conllu").process(
        text.read_text("utf-8"), error
    )
    check(error, text)
    parsed.write_text(conllu, "utf-8")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["train", model, treebank, dev]:
            train(Path(model), Path(treebank), Path(dev))
        case ["text" | "lines" as layout, model, text, parsed]:
            tokenizer = "tokenize" if layout == "text" else "tokenizer=presegmented"
            parse(Path(model), Path(text), Path(parsed), tokenizer)
        case _:
            sys.exit(__doc__)
