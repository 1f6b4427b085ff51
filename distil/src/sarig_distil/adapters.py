"""Low-rank changes to a pretrained model's matrices (LoRA; Hu and others, 2021).

The matrices then need no gradients, and a teacher takes a few megabytes and not hundreds.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from .layers import replace_layers

# With this over the rank as its scale, a change suits one learning rate whatever the rank.
_GAIN = 32


class AdaptedLinear(nn.Module):
    def __init__(self, layer: nn.Linear, rank: int) -> None:
        super().__init__()
        self.layer = layer
        layer.weight.requires_grad_(False)
        bound = layer.in_features**-0.5
        self.down = nn.Parameter(torch.empty(rank, layer.in_features).uniform_(-bound, bound))
        self.up = nn.Parameter(torch.zeros(rank, layer.out_features))
        self._scale = _GAIN / rank

    def forward(self, inputs: Tensor) -> Tensor:
        rows = inputs.flatten(0, -2)
        outputs: Tensor = self.layer(rows)
        narrow = functional.linear(rows, self.down)
        outputs.addmm_(narrow, self.up.to(narrow.dtype), alpha=self._scale)
        return outputs.view(*inputs.shape[:-1], -1)

    @torch.no_grad()
    def merged(self) -> nn.Linear:
        self.layer.weight.addmm_(self.up.T, self.down, alpha=self._scale)
        return self.layer


def add(model: nn.Module, rank: int) -> None:
    """Freezes each linear layer's matrix, and gives it a change that learns."""
    replace_layers(model, nn.Linear, lambda layer: AdaptedLinear(layer, rank))


def merge(model: nn.Module) -> None:
    """Adds the changes to their matrices, after which they cost no time."""
    replace_layers(model, AdaptedLinear, AdaptedLinear.merged)
