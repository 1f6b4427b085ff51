"""Asks the sarig command for sentences, and for what a model says of their tokens."""

import subprocess
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from . import conllu
from .advice import Advice, Reading
from .conllu import Sentence, Word
from .errors import DistilError
from .spelling import key


@dataclass(frozen=True)
class Sarig:
    command: str
    model: str
    threads: int

    def _run(self, text: str, *arguments: str) -> list[str]:
        options = ["--model", self.model, "--threads", str(self.threads), "--encoding", "UTF-8"]
        try:
            done = subprocess.run(
                [self.command, *arguments, *options],
                input=text.encode(),
                capture_output=True,
                check=False,
            )
        except OSError as error:
            raise DistilError(f"{self.command}: {error.strerror}; name it with --sarig") from None
        if done.returncode:
            raise DistilError(done.stderr.decode(errors="replace").strip())
        return done.stdout.decode().split("\n")

    def check(self) -> None:
        self._run("", "tag")

    def parse(self, text: str, text_format: str) -> list[Sentence]:
        return list(conllu.parse(self._run(text, "parse", "--from", text_format), "sarig parse"))

    def advise(self, text: str, text_format: str) -> list[list[Advice]]:
        tagged = list(conllu.parse(self._run(text, "tag", "--from", text_format), "sarig tag"))
        listed = self._readings(sorted({token.form for sentence in tagged for token in sentence}))
        return [[Advice(token, listed.get(token.form, ())) for token in s] for s in tagged]

    def _readings(self, tokens: Sequence[str]) -> dict[str, list[Reading]]:
        """A token's readings do not depend on its sentence, so each is analyzed once."""
        text = "".join(f"{token}\n\n" for token in tokens)
        lattices = self._run(text, "analyze", "--from", "tokens", "--to", "conllul")
        return dict(_lattice([cells for _, cells in rows]) for rows in conllu.blocks(lattices))


def _lattice(rows: list[list[str]]) -> tuple[str, list[Reading]]:
    """Reads the CoNLL-UL of one token, whose first row may span the arcs."""
    arcs = rows[1:] if "-" in rows[0][0] else rows
    outgoing = defaultdict(list)
    for start, end, form, lemma, upos, xpos, feats, *_ in arcs:
        outgoing[start].append((end, Word(key(form), key(lemma), upos, xpos, feats)))

    def readings(node: str) -> Iterator[Reading]:
        if node not in outgoing:
            yield ()
        for end, word in outgoing.get(node, ()):
            yield from ((word, *rest) for rest in readings(end))

    return key(rows[0][2] if arcs is rows else rows[0][1]), list(readings("0"))
