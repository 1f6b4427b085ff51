"""Weights as small whole numbers."""

from torch import Tensor


def row_steps(matrix: Tensor, steps: int) -> tuple[Tensor, Tensor]:
    """Gives each row a unit, and each weight as at most so many units to either side of zero."""
    units = matrix.detach().abs().amax(1).clamp(min=1e-12) / steps
    # Half of a float is exact enough for a unit, and the other half then takes no room.
    units = units.bfloat16().float()
    return (matrix.detach() / units[:, None]).round(), units
