"""Sentences as numbers, and batches of them as tensors."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from . import rows
from .conllu import NO_HEAD, Sentence
from .scheme import Cut, Scheme, fits_after, fits_before

Ints = NDArray[np.int32]

IGNORED = -100
# A word's slot is its place beside the host, up to this far: 0 is the host, then prefixes.
REACH = 3
SLOTS = 2 * REACH + 1
# What is left after a prefix of fewer letters than this counts towards the prefix's score.
STEM_STARTS = 6


class Example(NamedTuple):
    """A sentence. Tokens have a type and a cut; words have the columns of `WORD_COLUMNS`."""

    tokens: Ints
    words: Ints


WORD_COLUMNS = ("token", "slot", "text", "tag", "head", "relation")


class Bags(NamedTuple):
    """Lists of rows, one after the other, and where each begins."""

    rows: Tensor
    offsets: Tensor


class _TokenType(NamedTuple):
    form: str
    rows: Ints
    stems: Ints
    fitting_prefixes: NDArray[np.bool_]
    fitting_suffixes: NDArray[np.bool_]


@dataclass
class TokenBatch:
    """The tokens of some sentences, in one list. What depends on letters alone is by type."""

    forms: list[list[str]]
    lengths: Tensor
    types: Tensor
    bags: Bags
    stems: Tensor
    fitting_prefixes: Tensor
    fitting_suffixes: Tensor


@dataclass
class WordBatch:
    """The words of those sentences, in one list. `token` points into the list of tokens."""

    lengths: Tensor
    prefixes: Tensor
    suffixes: Tensor
    token: Tensor
    slot: Tensor
    bags: Bags
    tag: Tensor
    head: Tensor
    relation: Tensor


class Coder:
    """Numbers the tokens and words that it meets, and makes batches of them."""

    def __init__(
        self, scheme: Scheme, table_size: int, device: torch.device, *, knows_words: bool
    ) -> None:
        """Without `knows_words`, no row stands for a whole word."""
        self._knows_words = knows_words
        self.scheme = scheme
        self._size = table_size
        self._device = device
        self._type_ids: dict[str, int] = {}
        self._types: list[_TokenType] = []
        self._text_ids: dict[str, int] = {}
        self._texts: list[list[int]] = []
        self._layouts: dict[tuple[str, tuple[str, ...]], tuple[Cut, list[tuple[int, int]]]] = {}

    def example(self, sentence: Sentence) -> Example:
        tokens, words = [], []
        for index, token in enumerate(sentence):
            cut, layout = self._layout(token.form, tuple(word.form for word in token.words))
            tokens.append((self._type_id(token.form), *cut))
            for word, (slot, text) in zip(token.words, layout, strict=True):
                tag = self.scheme.tag_ids.get(word.tag, IGNORED)
                relation = self.scheme.relation_ids.get(word.relation, IGNORED)
                arc = (IGNORED, IGNORED) if word.head == NO_HEAD else (word.head, relation)
                words.append((index, slot, text, tag, *arc))
        return Example(np.array(tokens, np.int32), np.array(words, np.int32))

    def _layout(self, token: str, forms: tuple[str, ...]) -> tuple[Cut, list[tuple[int, int]]]:
        """A reading's cut, and each word's slot and text."""
        if (token, forms) not in self._layouts:
            host, cut = self.scheme.host(token, forms), self.scheme.cut(token, forms)
            layout = []
            for index, form in enumerate(forms):
                away = min(REACH, abs(index - host))
                text = self.scheme.stem(token, cut) if not away and self.scheme.knows(cut) else form
                layout.append((away + REACH * (index > host), self._text_id(text)))
            self._layouts[token, forms] = cut, layout
        return self._layouts[token, forms]

    def _text_id(self, text: str) -> int:
        if text not in self._text_ids:
            self._text_ids[text] = len(self._texts)
            features = rows.word_features if self._knows_words else rows.edge_features
            self._texts.append(rows.hashed(features(text), self._size))
        return self._text_ids[text]

    def _type_id(self, token: str) -> int:
        if token not in self._type_ids:
            self._type_ids[token] = len(self._types)
            self._types.append(self._token_type(token))
        return self._type_ids[token]

    def _token_type(self, token: str) -> _TokenType:
        before = [fits_before(prefix, token) for prefix in self.scheme.prefixes]
        after = [fits_after(suffix, token) for suffix in self.scheme.suffixes]
        pairs = zip(self.scheme.prefixes, before, strict=True)
        starts = sorted({len(prefix.letters) for prefix, fits in pairs if fits})
        stems = np.full(STEM_STARTS, -1, np.int32)
        features = rows.edge_features(token)
        if self._knows_words:
            near = [start for start in starts if start < STEM_STARTS]
            stems[near] = rows.hashed((rows.stem_feature(token[n:]) for n in near), self._size)
            features = rows.token_features(token, starts)
        own = np.array(rows.hashed(features, self._size), np.int32)
        return _TokenType(token, own, stems, np.array(before), np.array(after))

    def tokens(self, examples: Sequence[Example]) -> TokenBatch:
        ids = np.concatenate([example.tokens[:, 0] for example in examples])
        distinct, types = np.unique(ids, return_inverse=True)
        own = [self._types[index] for index in distinct]
        return TokenBatch(
            [[self._types[index].form for index in example.tokens[:, 0]] for example in examples],
            self._longs([len(example.tokens) for example in examples]),
            self._longs(types),
            self._bags([kind.rows for kind in own]),
            self._longs(np.stack([kind.stems for kind in own])),
            torch.from_numpy(np.stack([kind.fitting_prefixes for kind in own])).to(self._device),
            torch.from_numpy(np.stack([kind.fitting_suffixes for kind in own])).to(self._device),
        )

    def words(self, examples: Sequence[Example]) -> WordBatch:
        _, prefixes, suffixes = np.concatenate([example.tokens for example in examples]).T
        token, slot, text, tag, head, relation = np.concatenate([e.words for e in examples]).T
        lengths = [len(example.words) for example in examples]
        first_tokens = np.cumsum([0] + [len(example.tokens) for example in examples[:-1]])
        return WordBatch(
            self._longs(lengths),
            self._longs(prefixes),
            self._longs(suffixes),
            self._longs(token + np.repeat(first_tokens, lengths)),
            self._longs(slot),
            self._bags([self._texts[index] for index in text]),
            self._longs(tag),
            self._longs(head),
            self._longs(relation),
        )

    def _bags(self, lists: Sequence[Ints | list[int]]) -> Bags:
        offsets = np.cumsum([0] + [len(bag) for bag in lists[:-1]])
        return Bags(self._longs(np.concatenate(lists)), self._longs(offsets))

    def _longs(self, values: Iterable[int] | NDArray[np.integer]) -> Tensor:
        return torch.from_numpy(np.array(values, np.int64)).to(self._device)


def by_length(sizes: Sequence[int], budget: int, seed: int | None = None) -> list[list[int]]:
    """Groups indexes of like size, since padding is wasted work. A seed shuffles the groups."""
    order = list(range(len(sizes)))
    shuffler = random.Random(seed)
    if seed is not None:
        shuffler.shuffle(order)
    order.sort(key=sizes.__getitem__)
    groups: list[list[int]] = []
    for index in order:
        if not groups or (len(groups[-1]) + 1) * sizes[index] > budget:
            groups.append([])
        groups[-1].append(index)
    if seed is not None:
        shuffler.shuffle(groups)
    return groups
