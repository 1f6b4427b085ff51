"""The heads of both networks: from tokens' vectors to cuts, tags, arcs and relations."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from . import half
from .batches import IGNORED, REACH, SLOTS, STEM_STARTS, TokenBatch, WordBatch
from .layers import Dense, Dropout, Table, padded, present
from .scheme import Scheme

_IMPOSSIBLE = -1e9
# The least distance, in tokens, of each class of arcs. `Distances` in Java has the same.
_DISTANCES = (1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 31)
_SIDE = len(_DISTANCES) + 1
_TO_ROOT = 2 * _SIDE


class CutHead(nn.Module):
    """Scores the prefixes and the suffixes that fit a token's letters."""

    stem_starts: Tensor

    def __init__(self, scheme: Scheme, width: int, row_width: int) -> None:
        super().__init__()
        self.sizes = [len(scheme.prefixes), len(scheme.suffixes), row_width]
        self.scores = Dense(width, sum(self.sizes))
        starts = torch.tensor([len(prefix.letters) for prefix in scheme.prefixes])
        one_hot = (torch.arange(STEM_STARTS)[:, None] == starts).float()
        self.register_buffer("stem_starts", one_hot, persistent=False)

    def forward(self, tokens: Tensor, batch: TokenBatch, table: Table) -> tuple[Tensor, Tensor]:
        prefixes, suffixes, wanted_stem = self.scores(tokens).split(self.sizes, 1)
        stems = table.rows(batch.stems).index_select(0, batch.types)
        prefixes = prefixes + (stems * wanted_stem[:, None]).sum(2) @ self.stem_starts
        return (
            prefixes.masked_fill(~batch.fitting_prefixes[batch.types], _IMPOSSIBLE).log_softmax(1),
            suffixes.masked_fill(~batch.fitting_suffixes[batch.types], _IMPOSSIBLE).log_softmax(1),
        )


class WordLayer(nn.Module):
    """A word's vector: of its token's, the cut, its place in the cut, and its own letters."""

    def __init__(self, scheme: Scheme, width: int, row_width: int) -> None:
        super().__init__()
        self.roles = nn.ModuleList(Dense(width, width, bias=False) for _ in range(3))
        self.letters = Dense(row_width, width, bias=False)
        self.prefixes = _embedding(len(scheme.prefixes) + 1, width)
        self.suffixes = _embedding(len(scheme.suffixes) + 1, width)
        self.slots = _embedding(SLOTS, width)

    def forward(self, tokens: Tensor, letters: Tensor, batch: WordBatch) -> Tensor:
        cuts = self.prefixes(batch.prefixes) + self.suffixes(batch.suffixes)
        words = self.letters(letters) + cuts.index_select(0, batch.token) + self.slots(batch.slot)
        roles = (batch.slot + REACH - 1) // REACH
        for role, layer in enumerate(self.roles):
            own = (roles == role).nonzero()[:, 0]
            words = words.index_add(0, own, layer(tokens.index_select(0, batch.token[own])))
        return functional.relu(words)


class TagHead(nn.Module):
    """A tag's score is the sum of its parts', so a tag that training never showed has one."""

    membership: Tensor

    def __init__(self, scheme: Scheme, width: int) -> None:
        super().__init__()
        self.parts = Dense(width, len(scheme.parts))
        self.register_buffer("membership", _membership(scheme), persistent=False)

    def forward(self, words: Tensor) -> Tensor:
        scores: Tensor = half.linear(self.parts(words), self.membership)
        return scores.log_softmax(1)


class Ends(NamedTuple):
    """Each word as either end of an arc, and of a relation. Heads have the root in front."""

    dependent: Tensor
    head: Tensor
    labelled_dependent: Tensor
    labelled_head: Tensor
    distances: Tensor
    lengths: Tensor


class SyntaxHead(nn.Module):
    """Biaffine arcs with a term for the distance, and relations, of words with their tags."""

    membership: Tensor

    def __init__(self, scheme: Scheme, width: int, dropout: float, tag_dropout: float) -> None:
        super().__init__()
        arc, label = width // 2, width // 4
        self.sizes = [arc, arc, label, label]
        self.ends = Dense(width, sum(self.sizes))
        self.parts = _embedding(len(scheme.parts), sum(self.sizes))
        self.root = nn.Parameter(torch.rand(arc + label) * 0.1)
        self.wanted = Dense(arc, arc + _TO_ROOT + 1)
        nn.init.zeros_(self.wanted.weight)
        self.relations = Dense(3 * label, len(scheme.relations))
        self.relation_distances = _embedding(_TO_ROOT + 1, len(scheme.relations))
        self.dropout = Dropout(dropout)
        self.tag_dropout = tag_dropout
        self.register_buffer("membership", _membership(scheme), persistent=False)

    def forward(self, words: Tensor, tags: Tensor, batch: WordBatch) -> Ends:
        shown = tags != IGNORED
        if self.training:
            shown &= torch.rand(len(tags), device=tags.device) >= self.tag_dropout
        parts = self.membership[tags.clamp(min=0)] * shown[:, None]
        ends = self.ends(words) + half.linear(parts, self.parts.weight.T)
        ends = self.dropout(functional.relu(ends))
        dependent, head, labelled, labelled_head = torch.split(
            padded(ends, batch.lengths), self.sizes, 2
        )
        root, labelled_root = torch.split(self.root.expand(len(head), 1, -1), self.sizes[1:3], 2)
        return Ends(
            dependent,
            torch.cat([root, head], 1),
            labelled,
            torch.cat([labelled_root, labelled_head], 1),
            _distance_classes(padded(batch.token, batch.lengths)),
            batch.lengths,
        )

    def arcs(self, ends: Ends) -> Tensor:
        """For each word, the log probability of each head: the root, then the sentence's words."""
        wanted, by_distance = self.wanted(ends.dependent).split([self.sizes[0], _TO_ROOT + 1], 2)
        scores: Tensor = wanted @ ends.head.transpose(1, 2) + by_distance.gather(2, ends.distances)
        places = torch.arange(scores.shape[2], device=scores.device)
        barred = ~present(ends.lengths + 1)[:, None] | (places[1:, None] == places)
        return scores.masked_fill(barred, _IMPOSSIBLE)[present(ends.lengths)].log_softmax(1)

    def labels(self, ends: Ends, heads: Tensor) -> Tensor:
        """For each word, the log probability of each relation to the given head."""
        sentence, place = present(ends.lengths).nonzero().T
        heads = heads.clamp(min=0)
        dependent = ends.labelled_dependent[sentence, place]
        head = ends.labelled_head[sentence, heads]
        scores: Tensor = self.relations(torch.cat([dependent, head, dependent * head], 1))
        scores += self.relation_distances(ends.distances[sentence, place, heads])
        return scores.log_softmax(1)


def _distance_classes(tokens: Tensor) -> Tensor:
    """Counts in tokens, so that an arc's class does not depend on how other tokens are read."""
    away = (tokens[:, None, :] - tokens[:, :, None]).abs()
    classes = torch.bucketize(away, tokens.new_tensor(_DISTANCES), right=True)
    places = torch.arange(tokens.shape[1], device=tokens.device)
    return functional.pad(classes + _SIDE * (places > places[:, None]), (1, 0), value=_TO_ROOT)


def _membership(scheme: Scheme) -> Tensor:
    tags = [set(tag.split("|")) for tag in scheme.tags]
    return torch.tensor([[float(part in tag) for part in scheme.parts] for tag in tags])


def _embedding(count: int, width: int) -> nn.Embedding:
    embedding = nn.Embedding(count, width)
    nn.init.normal_(embedding.weight, std=0.05)
    return embedding
