"""Layers that both networks use."""

from collections.abc import Callable
from typing import TypeVar

import torch
from torch import Tensor, nn
from torch.nn import functional

from . import half
from .batches import Bags

Layer = TypeVar("Layer", bound=nn.Module)


def replace_layers(model: nn.Module, kind: type[Layer], by: Callable[[Layer], nn.Module]) -> None:
    for module in list(model.modules()):
        for name, child in module.named_children():
            if isinstance(child, kind):
                setattr(module, name, by(child))


def present(lengths: Tensor) -> Tensor:
    """Which places of a padded batch hold an item."""
    return torch.arange(int(lengths.max()), device=lengths.device) < lengths[:, None]


def padded(items: Tensor, lengths: Tensor) -> Tensor:
    """Turns one list of all sentences' items into a row for each sentence."""
    mask = present(lengths)
    return items.new_zeros((*mask.shape, *items.shape[1:])).index_put((mask,), items)


class Dense(nn.Linear):
    """A linear layer that learns in bfloat16, if that was chosen."""

    def forward(self, input: Tensor) -> Tensor:
        return half.linear(input, self.weight, self.bias)


class Dropout(nn.Module):
    """PyTorch's own draws its random numbers several times slower on a CPU."""

    def __init__(self, rate: float) -> None:
        super().__init__()
        self.p = rate

    def forward(self, values: Tensor) -> Tensor:
        if not self.training or not self.p:
            return values
        words = torch.empty((values.numel() + 7) // 8, dtype=torch.int64, device=values.device)
        noise = words.random_(-(2**63), None).view(torch.uint8)[: values.numel()]
        dropped = round(256 * self.p)
        return values * (noise >= dropped).view(values.shape).float().mul_(256 / (256 - dropped))


class Table(nn.Module):
    """Hashed rows. Its gradient is sparse, for `RowAdagrad`."""

    def __init__(self, size: int, width: int) -> None:
        super().__init__()
        self.weight = nn.Parameter(torch.randn(size, width) * 0.02)

    def forward(self, bags: Bags, dropout: float = 0) -> Tensor:
        """Sums each bag. Dropout leaves whole rows out, so that no one of them is relied on."""
        kept = None
        if self.training and dropout:
            kept = (torch.rand(len(bags.rows), device=bags.rows.device) >= dropout) / (1 - dropout)
        return functional.embedding_bag(
            bags.rows, self.weight, bags.offsets, mode="sum", sparse=True, per_sample_weights=kept
        )

    def rows(self, indexes: Tensor) -> Tensor:
        """Gives single rows, and zeros for a negative index."""
        wanted = indexes >= 0
        found = functional.embedding(indexes[wanted], self.weight, sparse=True)
        return found.new_zeros((*indexes.shape, found.shape[1])).index_put((wanted,), found)


class BiLstm(nn.Module):
    """Two LSTMs, each half as wide as the input. Packed sequences would miss the fast kernels."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.ahead = nn.LSTM(width, width // 2, batch_first=True)
        self.back = nn.LSTM(width, width // 2, batch_first=True)

    def forward(self, items: Tensor, lengths: Tensor) -> Tensor:
        mask = present(lengths)
        ends = lengths.cumsum(0)
        mirror = (2 * ends - lengths - 1).repeat_interleave(lengths)
        mirror = mirror - torch.arange(len(items), device=items.device)
        with half.lstm_products(items.device):
            ahead = self.ahead(padded(items, lengths))[0][mask]
            back = self.back(padded(items.index_select(0, mirror), lengths))[0][mask]
        return torch.cat([ahead, back.index_select(0, mirror)], 1).float()


class ResidualLstms(nn.Module):
    def __init__(self, width: int, depth: int, dropout: float) -> None:
        super().__init__()
        self.layers = nn.ModuleList(BiLstm(width) for _ in range(depth))
        self.dropout = Dropout(dropout)

    def forward(self, items: Tensor, lengths: Tensor) -> Tensor:
        for layer in self.layers:
            items = items + layer(self.dropout(items), lengths)
        return items
