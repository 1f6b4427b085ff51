"""Products in bfloat16, which are several times faster where the hardware has them.

Weights that learn, and the sums between layers, keep their 32 bits.
"""

import os

import torch
from torch import Tensor, nn
from torch.nn import functional

_HALF = "medium"
# A CPU compiles a kernel for each new shape, which takes longer than the product itself.
_ROWS_AT_ONCE = 128
_KERNELS_KEPT = 8192


def choose(wanted: bool) -> None:
    os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", str(_KERNELS_KEPT))
    torch.set_float32_matmul_precision(_HALF if wanted else "highest")


def is_chosen() -> bool:
    return torch.get_float32_matmul_precision() == _HALF


def products(device: torch.device) -> torch.autocast:
    """Inside it, layers multiply in bfloat16 if that was chosen."""
    return torch.autocast(device.type, torch.bfloat16, enabled=is_chosen())


def linear(inputs: Tensor, weight: Tensor, bias: Tensor | None = None) -> Tensor:
    """As `functional.linear`, but in bfloat16 if that was chosen and a gradient is to follow."""
    if not (is_chosen() and torch.is_grad_enabled()):
        return functional.linear(inputs, weight, bias)
    rows = inputs.flatten(end_dim=-2).bfloat16()
    filled = functional.pad(rows, (0, 0, 0, -len(rows) % _ROWS_AT_ONCE))
    sums = functional.linear(filled, weight.bfloat16())[: len(rows)]
    sums = sums.float() if bias is None else sums + bias
    return sums.reshape(*inputs.shape[:-1], len(weight))


def lstm_products(device: torch.device) -> torch.autocast:
    """The same for an LSTM, which some CPUs cannot even emulate in bfloat16."""
    possible = device.type != "cpu" or torch.ops.mkldnn._is_mkldnn_bf16_supported()
    return torch.autocast(device.type, torch.bfloat16, enabled=is_chosen() and possible)


def store(frozen: nn.Module) -> None:
    """Rounds weights that no longer learn once, and not at each use."""
    if is_chosen():
        for module in frozen.modules():
            if isinstance(module, nn.Linear):
                module.bfloat16()
