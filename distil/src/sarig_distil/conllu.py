"""Sentences, and CoNLL-U. Forms are read into the spelling of `spelling.key`."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from . import files
from .errors import DistilError
from .spelling import key

NO_HEAD = -1


class Word(NamedTuple):
    """A row of CoNLL-U. An empty cell is an underscore."""

    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: int = NO_HEAD
    relation: str = "_"

    @property
    def tag(self) -> str:
        """What the networks predict of a word: its part of speech and its features."""
        return self.upos if self.feats == "_" else f"{self.upos}|{self.feats}"


class Token(NamedTuple):
    form: str
    words: tuple[Word, ...]
    space_after: bool = True


Sentence = list[Token]


def words_of(sentence: Sentence) -> list[Word]:
    return [word for token in sentence for word in token.words]


def blocks(lines: Iterable[str]) -> Iterator[list[tuple[int, list[str]]]]:
    """Yields each sentence's rows, as cells with the number of their line."""
    rows: list[tuple[int, list[str]]] = []
    for number, line in enumerate(lines, 1):
        if not line.strip():
            if rows:
                yield rows
            rows = []
        elif not line.startswith("#"):
            rows.append((number, line.split("\t")))
    if rows:
        yield rows


def read(path: Path, dropped_features: Collection[str] = ()) -> Iterator[Sentence]:
    return parse(files.lines(path), str(path), dropped_features)


def parse(
    lines: Iterable[str], place: str, dropped_features: Collection[str] = ()
) -> Iterator[Sentence]:
    for rows in blocks(lines):
        yield _sentence(rows, place, dropped_features)


def _sentence(rows: list[tuple[int, list[str]]], place: str, dropped: Collection[str]) -> Sentence:
    words: list[Word] = []
    spans: list[tuple[list[str], int, int]] = []
    size = sum(cells[0].isdecimal() for _, cells in rows)
    for number, cells in rows:
        try:
            if len(cells) != 10:
                raise ValueError(f"a row has 10 columns, but this has {len(cells)}")
            if not cells[1]:
                raise ValueError("FORM is empty")
            if "." in cells[0]:
                continue
            first, _, last = cells[0].partition("-")
            if first != str(len(words) + 1):
                raise ValueError(f"ID is {cells[0]}, but word {len(words) + 1} comes next")
            if last and not (last.isdecimal() and int(first) <= int(last) <= size):
                raise ValueError(f"the range {cells[0]} is not within the sentence")
            if not spans or spans[-1][2] == len(words):
                spans.append((cells, len(words), int(last or first)))
            if not last:
                words.append(_word(cells, size, dropped))
        except ValueError as error:
            raise DistilError(f"{place}, line {number}: {error}") from None
    if not spans:
        raise DistilError(f"{place}, line {rows[0][0]}: the sentence has no words")
    return [
        Token(key(cells[1]), tuple(words[begin:end]), "SpaceAfter=No" not in cells[9])
        for cells, begin, end in spans
    ]


def _word(cells: list[str], size: int, dropped: Collection[str]) -> Word:
    _, form, lemma, upos, xpos, feats, head, relation, _, _ = cells
    if head != "_" and not (head.isdecimal() and int(head) <= size):
        raise ValueError(f"HEAD is {head}, but the sentence ends at word {size}")
    if dropped:
        feats = "|".join(f for f in feats.split("|") if f.partition("=")[0] not in dropped)
    parent = NO_HEAD if head == "_" else int(head)
    return Word(key(form), key(lemma), upos, xpos, feats or "_", parent, relation)


def block(sentence: Sentence) -> str:
    """Gives a sentence as CoNLL-U, with the empty line that ends it."""
    rows, count = [], 0
    for token in sentence:
        misc = "_" if token.space_after else "SpaceAfter=No"
        if len(token.words) > 1:
            span = f"{count + 1}-{count + len(token.words)}"
            rows.append("\t".join([span, token.form, *"_" * 7, misc]))
            misc = "_"
        for word in token.words:
            count += 1
            form = word.form if len(token.words) > 1 else token.form
            head = "_" if word.head == NO_HEAD else str(word.head)
            rows.append("\t".join([str(count), form, *word[1:5], head, word.relation, "_", misc]))
    return "\n".join(rows) + "\n\n"
