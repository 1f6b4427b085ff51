"""How the weights follow their gradients."""

from collections.abc import Sequence
from typing import Any

import torch
from torch import Tensor, nn

_WARM_UP = 0.05
_LONGEST_GRADIENT = 5.0
_FIRST_SQUARES = 1e-8


class RowAdagrad:
    """AdaGrad with one sum for a whole row, which touches only the rows of a batch."""

    def __init__(self, table: nn.Parameter, rate: float) -> None:
        self._table = table
        self._rate = rate
        self.squares = table.new_full((len(table),), _FIRST_SQUARES)

    @torch.no_grad()
    def step(self, share: float) -> None:
        if self._table.grad is not None:
            gradient = self._table.grad.coalesce()
            rows, values = gradient.indices()[0], gradient.values()
            self.squares[rows] += values.square().mean(1)
            steps = values * (-share * self._rate * self.squares[rows].rsqrt())[:, None]
            self._table.index_add_(0, rows, steps)
            self._table.grad = None

    @torch.no_grad()
    def clear_unused(self) -> None:
        """A row that learned nothing is noise, which helps no score and cannot be compressed."""
        self._table[self.squares == _FIRST_SQUARES] = 0


class Optimizer:
    """AdamW for groups of dense weights, and AdaGrad for the table. Rates rise, then fall to 0."""

    def __init__(
        self, dense: Sequence[tuple[list[nn.Parameter], float]], table: RowAdagrad
    ) -> None:
        groups = [{"params": weights, "peak": rate} for weights, rate in dense if weights]
        self._adam = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
        self._dense = [weight for weights, _ in dense for weight in weights]
        self._table = table

    def step(self, loss: Tensor, progress: float) -> None:
        """Takes one step; `progress` runs from 0 to 1 over the whole of training."""
        share = min(progress / _WARM_UP, (1 - progress) / (1 - _WARM_UP))
        for group in self._adam.param_groups:
            group["lr"] = group["peak"] * share
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(self._dense, _LONGEST_GRADIENT, foreach=True)
        self._adam.step()
        self._adam.zero_grad()
        self._table.step(share)

    def state(self) -> dict[str, Any]:
        return {"adam": self._adam.state_dict(), "squares": self._table.squares}

    def restore(self, state: dict[str, Any]) -> None:
        self._adam.load_state_dict(state["adam"])
        self._table.squares.copy_(state["squares"])
