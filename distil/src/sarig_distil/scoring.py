"""Scores on dev while a network learns. The figures that count are those of `sarig evaluate`."""

from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher

from .advice import Advice, Weights
from .conllu import Sentence, words_of
from .network import Network
from .prediction import predict


def score(gold: Sequence[Sentence], system: Sequence[Sentence]) -> dict[str, float]:
    """F1 over the words that match within each token. Relations count without their subtypes."""
    right: Counter[str] = Counter()
    total = 0
    for wanted, found in zip(gold, system, strict=True):
        ours, theirs = words_of(found), words_of(wanted)
        total += len(ours) + len(theirs)
        partners = _partners(wanted, found)
        for own, partner in partners.items():
            word, model = ours[own - 1], theirs[partner - 1]
            attached = (partners.get(word.head) if word.head else 0) == model.head
            right["Words"] += 1
            right["UPOS"] += word.upos == model.upos
            right["Tags"] += word.tag == model.tag
            right["UAS"] += attached
            right["LAS"] += attached and word.relation.split(":")[0] == model.relation.split(":")[0]
    return {name: 200 * right[name] / total for name in ("Words", "UPOS", "Tags", "UAS", "LAS")}


def _partners(gold: Sentence, system: Sentence) -> dict[int, int]:
    """Maps the ids of the system's words to those of the gold words."""
    partners = {}
    own = other = 1
    for wanted, found in zip(gold, system, strict=True):
        matcher = SequenceMatcher(a=[w.form for w in found.words], b=[w.form for w in wanted.words])
        for a, b, size in matcher.get_matching_blocks():
            partners.update({own + a + n: other + b + n for n in range(size)})
        own, other = own + len(found.words), other + len(wanted.words)
    return partners


def alone(network: Network, dev: Sequence[Sentence]) -> dict[str, float]:
    """The scores of the network with no lexicon. A host that is not spelled as written is wrong."""
    unadvised = [[Advice.none(token) for token in sentence] for sentence in dev]
    return score(dev, predict(network, unadvised, Weights()))


def report(network: Network, dev: Sequence[Sentence]) -> str:
    return describe(alone(network, dev)) if dev else "no dev set"


def describe(scores: dict[str, float]) -> str:
    return "  ".join(f"{name} {value:.2f}" for name, value in scores.items())
