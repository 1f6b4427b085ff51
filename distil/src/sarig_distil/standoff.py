"""A shard's labels without its text, in a tenth of the room. Only the same text brings them back.

A token is stored as its place in the text, and a word or a lemma as a change to the token or the
word. A token that was analyzed before needs only the number of that analysis. Values that are
alike stand together in a column, which is what lets them compress.
"""

import json
import lzma
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from .conllu import Sentence, Token, Word, words_of
from .spelling import key

# How far the next token may be from the last, over what the segmenter took for space.
_REACH = 200
_NEW = "new"
# A token's words, without their arcs.
_Analysis = tuple[Word, ...]


class _Writer:
    def __init__(self) -> None:
        self._columns: dict[str, list[str]] = defaultdict(list)

    def put(self, column: str, *cells: object) -> None:
        self._columns[column].append("\t".join(map(str, cells)))

    def packed(self) -> bytes:
        """A column is its distinct values, and a string with a character for each use of one."""
        tables, uses = {}, []
        for name, values in sorted(self._columns.items()):
            tables[name] = [value for value, _ in Counter(values).most_common()]
            characters = {value: _character(rank) for rank, value in enumerate(tables[name])}
            uses.append("".join(characters[value] for value in values))
        return lzma.compress(json.dumps([tables, uses], ensure_ascii=False).encode())


class _Reader:
    def __init__(self, packed: bytes) -> None:
        tables, uses = json.loads(lzma.decompress(packed))
        self._columns: dict[str, Iterator[str]] = {}
        for (name, table), characters in zip(tables.items(), uses, strict=True):
            values = {_character(rank): value for rank, value in enumerate(table)}
            self._columns[name] = map(values.__getitem__, characters)

    def get(self, column: str) -> list[str]:
        return next(self._columns[column]).split("\t")


def _character(rank: int) -> str:
    """Leaves out the controls, which JSON would escape, and the surrogates, which UTF-8 lacks."""
    code = ord("#") + rank
    return chr(code if code < 0xD800 else code + 0x800)


def _change(source: str, target: str) -> tuple[str, int, int, str]:
    """What to put before the source, to drop from its start and its end, and to put after it."""
    if source == target:
        return "", 0, 0, ""
    start, own, size = SequenceMatcher(None, source, target, False).find_longest_match()
    if size < 2:
        return target, -1, 0, ""
    return target[:own], start, len(source) - start - size, target[own + size :]


def _changed(source: str, change: Sequence[str]) -> str:
    before, start, end, after = change
    return (
        before if int(start) < 0 else before + source[int(start) : len(source) - int(end)] + after
    )


class _Text:
    """The text in the tokens' spelling, and the place where the last token ended."""

    def __init__(self, text: str) -> None:
        self._letters = " ".join(map(key, text.split())) + " "
        self._at = 0

    def _run_end(self, start: int) -> int:
        end = self._letters.find(" ", start)
        return len(self._letters) if end < 0 else end

    def column(self) -> str:
        """A run of letters alone is nearly always one token."""
        run = self._letters[self._at : self._run_end(self._at)]
        return f"place {run.isalpha()} {run[-1:].isalnum()} {len(run) == 1}"

    def place_of(self, form: str) -> tuple[str, int, int]:
        """The form if it is not there, the letters before it, and those of its run after it."""
        start = self._letters.find(form, self._at, self._at + _REACH + len(form))
        if start < 0:
            return form, 0, 0
        return "", start - self._at, self._run_end(start) - start - len(form)

    def take(self, absent: str, skipped: int, left: int) -> str:
        if absent:
            return absent
        start = self._at + skipped
        end = self._run_end(start) - left
        self._at = end + self._letters.startswith(" ", end)
        return self._letters[start:end]


def pack(sentences: Sequence[Sentence], text: str) -> bytes:
    out, rest = _Writer(), _Text(text)
    seen: dict[str, list[_Analysis]] = defaultdict(list)
    out.put("sentences", len(sentences))
    for sentence in sentences:
        for number, token in enumerate(sentence, 1):
            place = rest.place_of(token.form)
            out.put(rest.column(), *place, int(token.space_after), int(number == len(sentence)))
            rest.take(*place)
            _put_analysis(out, token, seen[token.form])
        words = words_of(sentence)
        for number, (word, column) in enumerate(zip(words, _arc_columns(words), strict=True), 1):
            out.put(column, f"{word.head - number:+}" if word.head else 0, word.relation)
    return out.packed()


def unpack(packed: bytes, text: str) -> list[Sentence]:
    source, rest = _Reader(packed), _Text(text)
    seen: dict[str, list[_Analysis]] = defaultdict(list)
    sentences = []
    for _ in range(int(source.get("sentences")[0])):
        tokens, last = [], "0"
        while last == "0":
            absent, skipped, left, space, last = source.get(rest.column())
            form = rest.take(absent, int(skipped), int(left))
            tokens.append(Token(form, _get_analysis(source, form, seen[form]), space == "1"))
        sentences.append(_with_arcs(source, tokens))
    return sentences


def _put_analysis(out: _Writer, token: Token, seen: list[_Analysis]) -> None:
    analysis = tuple(Word(*word[:5]) for word in token.words)
    if seen:
        out.put(_seen_column(seen), seen.index(analysis) if analysis in seen else _NEW)
    if analysis not in seen:
        changes = [_change(token.form, word.form) for word in analysis]
        out.put(f"cut {token.form[0]}", *(cell for change in changes for cell in change))
        for word in analysis:
            out.put(_tag_column(word.form), word.upos, word.xpos, word.feats)
            out.put(_lemma_column(word), *_change(word.form, word.lemma))
    _put_first(seen, analysis)


def _get_analysis(source: _Reader, form: str, seen: list[_Analysis]) -> _Analysis:
    known = source.get(_seen_column(seen))[0] if seen else _NEW
    if known == _NEW:
        cells = source.get(f"cut {form[0]}")
        words = []
        for start in range(0, len(cells), 4):
            own = _changed(form, cells[start : start + 4])
            upos, xpos, feats = source.get(_tag_column(own))
            word = Word(own, "", upos, xpos, feats)
            words.append(word._replace(lemma=_changed(own, source.get(_lemma_column(word)))))
        analysis = tuple(words)
    else:
        analysis = seen[int(known)]
    _put_first(seen, analysis)
    return analysis


def _put_first(seen: list[_Analysis], analysis: _Analysis) -> None:
    seen[:] = [analysis, *(other for other in seen if other != analysis)]


def _with_arcs(source: _Reader, tokens: Sentence) -> Sentence:
    words = words_of(tokens)
    whole = []
    for number, (word, column) in enumerate(zip(words, _arc_columns(words), strict=True), 1):
        head, relation = source.get(column)
        whole.append(word._replace(head=int(head) + number * (head[0] in "+-"), relation=relation))
    rest = iter(whole)
    return [token._replace(words=tuple(next(rest) for _ in token.words)) for token in tokens]


def _seen_column(seen: Sequence[_Analysis]) -> str:
    return f"seen {min(len(seen), 3)}"


def _tag_column(form: str) -> str:
    return f"tag {form[-1]} {len(form) < 3}" if form.isalpha() else "tag"


def _lemma_column(word: Word) -> str:
    return f"lemma {word.upos} {word.form[-1] if word.form.isalpha() else ''}"


def _arc_columns(words: Sequence[Word]) -> list[str]:
    before = ["", *(word.upos for word in words)]
    return [f"arc {word.upos} {other}" for word, other in zip(words, before, strict=False)]
