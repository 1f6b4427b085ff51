"""What the teacher and the student have in common: all but how they read."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

import torch
from torch import Tensor, nn
from torch.nn import functional

from .batches import IGNORED, Bags, Coder, Example, TokenBatch, WordBatch
from .heads import CutHead, SyntaxHead, TagHead, WordLayer
from .layers import Dropout, Table
from .scheme import Scheme


class Network(nn.Module, ABC):
    knows_words: ClassVar[bool]

    def __init__(
        self, scheme: Scheme, table: Table, width: int, dropout: float, tag_dropout: float
    ) -> None:
        super().__init__()
        row_width = table.weight.shape[1]
        self.scheme = scheme
        self.table = table
        self.cuts = CutHead(scheme, width, row_width)
        self.word_layer = WordLayer(scheme, width, row_width)
        self.tags = TagHead(scheme, width)
        self.syntax = SyntaxHead(scheme, width, dropout, tag_dropout)
        self.dropout = Dropout(dropout)

    def set_dropout(self, rate: float) -> None:
        for module in self.modules():
            if isinstance(module, Dropout):
                module.p = rate

    def coder(self) -> Coder:
        rows = self.table.weight
        return Coder(self.scheme, len(rows), rows.device, knows_words=self.knows_words)

    def sum_rows(self, bags: Bags) -> Tensor:
        sums: Tensor = self.table(bags, self.dropout.p / 2)
        return sums

    @abstractmethod
    def token_vectors(self, batch: TokenBatch) -> Tensor:
        """Each token in its sentence."""

    def word_vectors(self, tokens: Tensor, batch: WordBatch) -> Tensor:
        words: Tensor = self.word_layer(tokens, self.sum_rows(batch.bags), batch)
        return words

    def loss(self, coder: Coder, examples: Sequence[Example]) -> Tensor:
        """The negative log probability of the examples' labels, summed."""
        token_batch, batch = coder.tokens(examples), coder.words(examples)
        tokens = self.dropout(self.token_vectors(token_batch))
        prefixes, suffixes = self.cuts(tokens, token_batch, self.table)
        words = self.dropout(self.word_vectors(tokens, batch))
        ends = self.syntax(words, batch.tag, batch)
        choices = [
            (prefixes, batch.prefixes.where(batch.prefixes < prefixes.shape[1], IGNORED)),
            (suffixes, batch.suffixes.where(batch.suffixes < suffixes.shape[1], IGNORED)),
            (self.tags(words), batch.tag),
            (self.syntax.arcs(ends), _without_loops(batch)),
            (self.syntax.labels(ends, batch.head), batch.relation),
        ]
        losses = [functional.nll_loss(scores, right, reduction="sum") for scores, right in choices]
        return torch.stack(losses).sum()


def _without_loops(batch: WordBatch) -> Tensor:
    """A treebank may have a word for its own head, which has no probability at all."""
    firsts = (batch.lengths.cumsum(0) - batch.lengths).repeat_interleave(batch.lengths)
    own = torch.arange(1, len(firsts) + 1, device=firsts.device) - firsts
    return batch.head.where(batch.head != own, IGNORED)
