"""Leaves stops out of some sentences, as chats, headlines and transcripts do."""

import random
from collections.abc import Collection
from itertools import accumulate

from .conllu import NO_HEAD, Sentence, words_of

_STOPS = frozenset(".,;:?!")
_WITHOUT_ANY_STOP = 0.03
_WITHOUT_LAST_STOP = 0.12


def varied(sentence: Sentence, chance: random.Random) -> Sentence:
    draw = chance.random()
    if draw >= _WITHOUT_ANY_STOP + _WITHOUT_LAST_STOP:
        return sentence
    ids = list(accumulate(len(token.words) for token in sentence))
    heads = {word.head for word in words_of(sentence)}
    stops = {
        own
        for own, token in zip(ids, sentence, strict=True)
        if token.form in _STOPS and len(token.words) == 1
        if token.words[0].head != 0 and own not in heads
    }
    return _without(sentence, stops if draw < _WITHOUT_ANY_STOP else stops & {ids[-1]}) or sentence


def _without(sentence: Sentence, leaves: Collection[int]) -> Sentence:
    """Removes the tokens of one word that have these ids, and renumbers the heads."""

    def renumbered(head: int) -> int:
        return head if head == NO_HEAD else head - sum(leaf < head for leaf in leaves)

    ids = accumulate(len(token.words) for token in sentence)
    return [
        token._replace(words=tuple(w._replace(head=renumbered(w.head)) for w in token.words))
        for own, token in zip(ids, sentence, strict=True)
        if own not in leaves
    ]
