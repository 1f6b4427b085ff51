"""What a Sarig model says of a token: the readings that it lists, and the one that it chooses.

A network is better at syntax, and a lexicon at cuts and tags, so both earn a bonus. Lemmas, and
forms that are not written out, come from these readings alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .conllu import Token, Word
from .scheme import Cut, Scheme

Reading = tuple[Word, ...]


class Weights(NamedTuple):
    """Bonuses, in the units of a log probability."""

    listed_cut: float = 4.0
    chosen_cut: float = 3.5
    listed_tag: float = 4.0
    chosen_tag: float = 2.5


def _forms(reading: Reading) -> tuple[str, ...]:
    return tuple(word.form for word in reading)


def _bare(form: str) -> Word:
    return Word(form, "_", "_", "_", "_")


@dataclass
class Advice:
    """`token` has the chosen words, and `listed` all readings. Both are empty if none is given."""

    token: Token
    listed: Sequence[Reading] = ()

    @staticmethod
    def none(token: Token) -> "Advice":
        return Advice(token._replace(words=()))

    def uncut(self) -> Token:
        return self.token._replace(words=(_bare(self.token.form),))

    def _cuts(self, scheme: Scheme) -> dict[Cut, tuple[str, ...]]:
        """The known cuts among the readings, each with its forms. The chosen one is first."""
        cuts: dict[Cut, tuple[str, ...]] = {}
        for forms in dict.fromkeys(map(_forms, [self.token.words, *self.listed])):
            if forms and scheme.knows(cut := scheme.cut(self.token.form, forms)):
                cuts.setdefault(cut, forms)
        return cuts

    def cut_bonuses(self, scheme: Scheme, weights: Weights) -> dict[Cut, float]:
        chosen = _forms(self.token.words)
        return {
            cut: weights.listed_cut + weights.chosen_cut * (forms == chosen)
            for cut, forms in self._cuts(scheme).items()
        }

    def cut(self, scheme: Scheme, cut: Cut) -> Token:
        """The token with the words of a cut, not yet tagged."""
        chosen = _forms(self.token.words)
        # The teacher cannot weigh a cut that its treebank lacks, such as a rare run of prefixes.
        if chosen and not scheme.knows(scheme.cut(self.token.form, chosen)):
            return self.token._replace(words=tuple(map(_bare, chosen)))
        forms = self._cuts(scheme).get(cut) or (
            *scheme.prefixes[cut.prefix].forms,
            scheme.stem(self.token.form, cut),
            *scheme.suffixes[cut.suffix].forms,
        )
        return self.token._replace(words=tuple(map(_bare, forms)))

    def tagged(
        self, scheme: Scheme, token: Token, scores: Sequence[NDArray[np.float32]], weights: Weights
    ) -> Token:
        """Gives each word of `token` its best tag, and the lemma of the likest listed word."""
        forms = _forms(token.words)
        chosen = [self.token.words] if _forms(self.token.words) == forms else []
        readings = chosen + [reading for reading in self.listed if _forms(reading) == forms]
        words = []
        for place, own in enumerate(scores):
            listed = [reading[place] for reading in readings]
            bonuses = {word.tag: weights.listed_tag for word in listed}
            for reading in chosen:
                bonuses[reading[place].tag] += weights.chosen_tag
            tags = [scheme.tags[own.argmax()], *(tag for tag in bonuses if tag in scheme.tag_ids)]
            totals = [own[scheme.tag_ids[tag]] + bonuses.get(tag, 0) for tag in tags]
            words.append(_word(forms[place], tags[totals.index(max(totals))], listed))
        return token._replace(words=tuple(words))


def _word(form: str, tag: str, listed: list[Word]) -> Word:
    upos, _, feats = tag.partition("|")
    parts = set(tag.split("|"))
    likest = min(
        (word for word in listed if word.upos == upos),
        key=lambda word: len(parts ^ set(word.tag.split("|"))),
        default=_bare(form),
    )
    return Word(form, likest.lemma, upos, likest.xpos, feats or "_")
