"""Products in bfloat16, which are several times faster where the hardware has them.

Weights that learn, and the sums between layers, keep their 32 bits.
"""

import torch
from torch import nn

_HALF = "medium"


def choose(wanted: bool) -> None:
    torch.set_float32_matmul_precision(_HALF if wanted else "highest")


def is_chosen() -> bool:
    return torch.get_float32_matmul_precision() == _HALF


def products(device: torch.device) -> torch.autocast:
    """Inside it, layers multiply in bfloat16 if that was chosen."""
    return torch.autocast(device.type, torch.bfloat16, enabled=is_chosen())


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
