"""The student: hashed rows and LSTMs over the tokens. Java's `Network` computes the same."""

from torch import Tensor

from .batches import TokenBatch
from .layers import Dense, ResidualLstms, Table
from .network import Network
from .scheme import Scheme


class Student(Network):
    """A word's vector does not depend on how other tokens are read, so a lattice is scored once."""

    knows_words = True

    def __init__(self, scheme: Scheme, rows: int, row_width: int, width: int, depth: int) -> None:
        super().__init__(scheme, Table(rows, row_width), width, dropout=0, tag_dropout=0.2)
        self.types = Dense(row_width, width)
        self.context = ResidualLstms(width, depth, dropout=0)

    def token_vectors(self, batch: TokenBatch) -> Tensor:
        types = self.types(self.sum_rows(batch.bags)).relu()
        tokens: Tensor = self.context(types.index_select(0, batch.types), batch.lengths)
        return tokens
