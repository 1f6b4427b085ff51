"""A network's own analysis of sentences: cuts, then tags, then the best tree."""

from collections.abc import Sequence
from itertools import islice

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from ufal.chu_liu_edmonds import chu_liu_edmonds

from .advice import Advice, Weights
from .batches import Coder, by_length
from .conllu import Sentence, Token, Word, words_of
from .network import Network
from .scheme import Cut, Scheme

_TOKENS_AT_ONCE = 2000
# So dear that a tree has only the one root that it must have.
_ROOT_COST = 1e4

Advised = Sequence[Sequence[Advice]]


@torch.no_grad()
def predict(network: Network, sentences: Advised, weights: Weights) -> list[Sentence]:
    network.eval()
    coder = network.coder()
    results: dict[int, Sentence] = {}
    for group in by_length([len(sentence) for sentence in sentences], _TOKENS_AT_ONCE):
        analyses = _predict(network, coder, [sentences[index] for index in group], weights)
        results.update(zip(group, analyses, strict=True))
    return [results[index] for index in range(len(sentences))]


def _predict(network: Network, coder: Coder, advised: Advised, weights: Weights) -> list[Sentence]:
    scheme = network.scheme
    advice = [token for sentence in advised for token in sentence]
    token_batch = coder.tokens([coder.example([a.uncut() for a in s]) for s in advised])
    vectors = network.token_vectors(token_batch)
    prefixes, suffixes = (
        s.cpu().numpy() for s in network.cuts(vectors, token_batch, network.table)
    )
    tokens = [
        a.cut(
            scheme, _best_cut(scheme, a.token.form, before, after, a.cut_bonuses(scheme, weights))
        )
        for a, before, after in zip(advice, prefixes, suffixes, strict=True)
    ]

    batch = coder.words([coder.example(sentence) for sentence in _regrouped(tokens, advised)])
    words = network.word_vectors(vectors, batch)
    tag_scores = iter(network.tags(words).cpu().numpy())
    tokens = [
        a.tagged(scheme, token, list(islice(tag_scores, len(token.words))), weights)
        for a, token in zip(advice, tokens, strict=True)
    ]

    tags = batch.tag.new_tensor([scheme.tag_ids[word.tag] for word in words_of(tokens)])
    ends = network.syntax(words, tags, batch)
    heads = _best_trees(network.syntax.arcs(ends), batch.lengths)
    relations = _best_relations(scheme, network.syntax.labels(ends, heads), heads)
    arcs = zip(heads.tolist(), relations, strict=True)
    tokens = [
        token._replace(words=tuple(Word(*word[:5], *next(arcs)) for word in token.words))
        for token in tokens
    ]
    return _regrouped(tokens, advised)


def _regrouped(tokens: list[Token], like: Advised) -> list[Sentence]:
    rest = iter(tokens)
    return [list(islice(rest, len(sentence))) for sentence in like]


def _best_cut(
    scheme: Scheme,
    token: str,
    prefixes: NDArray[np.float32],
    suffixes: NDArray[np.float32],
    bonuses: dict[Cut, float],
) -> Cut:
    def leaves_a_host(cut: Cut) -> bool:
        affixes = scheme.prefixes[cut.prefix].letters + scheme.suffixes[cut.suffix].letters
        return cut in bonuses or len(affixes) < len(token)

    prefix, suffix = int(prefixes.argmax()), int(suffixes.argmax())
    cuts = [Cut(prefix, suffix), Cut(prefix, 0), Cut(0, suffix), *bonuses]
    return max(
        filter(leaves_a_host, cuts),
        key=lambda cut: prefixes[cut.prefix] + suffixes[cut.suffix] + bonuses.get(cut, 0),
    )


def _best_trees(arcs: Tensor, lengths: Tensor) -> Tensor:
    heads: list[int] = []
    for own in torch.split(arcs.cpu(), lengths.tolist()):
        scores = np.zeros((len(own) + 1, len(own) + 1))
        scores[1:] = own[:, : len(own) + 1].numpy()
        scores[:, 0] -= _ROOT_COST
        heads += chu_liu_edmonds(scores)[0][1:]
    return lengths.new_tensor(heads)


def _best_relations(scheme: Scheme, scores: Tensor, heads: Tensor) -> list[str]:
    of_root = heads.new_tensor([name.lower() == "root" for name in scheme.relations]).bool()
    fitting = scores - _ROOT_COST * (of_root != (heads == 0)[:, None])
    return [scheme.relations[index] for index in fitting.argmax(1).tolist()]
