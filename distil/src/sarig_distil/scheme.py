"""What a network can say: a treebank's cuts, tags and relations.

A token's cut is two choices, the words before its host and the words after it. Both are found from
forms alone, so that Sarig can find them in any lattice. `Affixes` in Java does the same.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import mode
from typing import Any, NamedTuple, TypeVar

from .conllu import Sentence, words_of

T = TypeVar("T")

# A form is an affix if it is in this share of the distinct tokens that have several words.
_AFFIX_SHARE = 0.005


class Affix(NamedTuple):
    """The words on one side of a host, and the letters that a token must have there."""

    forms: tuple[str, ...]
    letters: str


NO_AFFIX = Affix((), "")


class Cut(NamedTuple):
    """Indexes of a prefix and a suffix. One past the last means an affix that is unknown."""

    prefix: int
    suffix: int


@dataclass
class Scheme:
    productivity: dict[str, int]
    prefixes: list[Affix]
    suffixes: list[Affix]
    tags: list[str]
    relations: list[str]

    @staticmethod
    def learn(sentences: Sequence[Sentence]) -> "Scheme":
        split = {
            (token.form, tuple(word.form for word in token.words))
            for sentence in sentences
            for token in sentence
            if len(token.words) > 1
        }
        counts = Counter(form for _, forms in split for form in set(forms))
        least = max(2, _AFFIX_SHARE * len(split))
        productivity = {form: n for form, n in sorted(counts.items()) if n >= least}
        before, after = defaultdict(list), defaultdict(list)
        for token, forms in split:
            host = _host(productivity, token, forms)
            before[forms[:host]].append(token)
            after[forms[host + 1 :]].append(token)

        def sound(
            side: dict[tuple[str, ...], list[str]],
        ) -> list[tuple[tuple[str, ...], list[str]]]:
            """Leaves out what was seen once, unless it is made of affixes."""
            return [
                (forms, tokens)
                for forms, tokens in sorted(side.items())
                if forms and (len(tokens) > 1 or all(form in productivity for form in forms))
            ]

        words = [word for sentence in sentences for word in words_of(sentence)]
        return Scheme(
            productivity,
            [NO_AFFIX] + [_prefix(*entry) for entry in sound(before)],
            [NO_AFFIX] + [_suffix(*entry) for entry in sound(after)],
            sorted({word.tag for word in words}),
            sorted({word.relation for word in words}),
        )

    @staticmethod
    def from_json(stored: dict[str, Any]) -> "Scheme":
        prefixes, suffixes = (
            [Affix(tuple(forms), letters) for forms, letters in stored[side]]
            for side in ("prefixes", "suffixes")
        )
        return Scheme(
            stored["productivity"], prefixes, suffixes, stored["tags"], stored["relations"]
        )

    @cached_property
    def parts(self) -> list[str]:
        """The parts of speech and the features that the tags are made of."""
        return sorted({part for tag in self.tags for part in tag.split("|")})

    @cached_property
    def tag_ids(self) -> dict[str, int]:
        return _numbered(self.tags)

    @cached_property
    def relation_ids(self) -> dict[str, int]:
        return _numbered(self.relations)

    @cached_property
    def _affix_ids(self) -> tuple[dict[tuple[str, ...], int], dict[tuple[str, ...], int]]:
        return (
            _numbered(prefix.forms for prefix in self.prefixes),
            _numbered(suffix.forms for suffix in self.suffixes),
        )

    def host(self, token: str, forms: Sequence[str]) -> int:
        return _host(self.productivity, token, forms)

    def cut(self, token: str, forms: tuple[str, ...]) -> Cut:
        host = self.host(token, forms)
        prefix_ids, suffix_ids = self._affix_ids
        prefix = prefix_ids.get(forms[:host])
        suffix = suffix_ids.get(forms[host + 1 :])
        if prefix is None or not fits_before(self.prefixes[prefix], token):
            prefix = len(self.prefixes)
        if suffix is None or not fits_after(self.suffixes[suffix], token):
            suffix = len(self.suffixes)
        return Cut(prefix, suffix)

    def stem(self, token: str, cut: Cut) -> str:
        """The letters that a known cut leaves for the host."""
        begin = len(self.prefixes[cut.prefix].letters)
        end = len(token) - len(self.suffixes[cut.suffix].letters)
        return token[begin:end] or token

    def knows(self, cut: Cut) -> bool:
        return cut.prefix < len(self.prefixes) and cut.suffix < len(self.suffixes)


def fits_before(prefix: Affix, token: str) -> bool:
    return len(token) > len(prefix.letters) and token.startswith(prefix.letters)


def fits_after(suffix: Affix, token: str) -> bool:
    return len(token) > len(suffix.letters) and token.endswith(suffix.letters)


def _numbered(items: Iterable[T]) -> dict[T, int]:
    return {item: index for index, item in enumerate(items)}


def _host(productivity: dict[str, int], token: str, forms: Sequence[str]) -> int:
    """The least productive word; among equals, the first that has most of the token's letters."""

    def written(form: str) -> int:
        return next(n for n in range(len(form), -1, -1) if form[:n] in token)

    if len(forms) == 1:
        return 0
    return min(range(len(forms)), key=lambda i: (productivity.get(forms[i], 0), -written(forms[i])))


def _nearly_all(tests: Iterable[bool]) -> bool:
    """Passes over a treebank's slips, which would make an affix fit every token."""
    results = list(tests)
    return sum(results) > 0.9 * len(results)


def _prefix(forms: tuple[str, ...], tokens: list[str]) -> Affix:
    """A prefix may end in a word that is not written, and so have fewer letters than its forms."""
    letters = "".join(forms)
    while letters and not _nearly_all(token.startswith(letters) for token in tokens):
        letters = letters[:-1]
    return Affix(forms, letters)


def _suffix(forms: tuple[str, ...], tokens: list[str]) -> Affix:
    """A suffix that is not written as its words are must at least have its usual last letter."""
    for letters in ("".join(forms), mode(sorted(token[-1] for token in tokens))):
        if _nearly_all(token.endswith(letters) for token in tokens):
            return Affix(forms, letters)
    return Affix(forms, "")
