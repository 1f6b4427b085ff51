"""Linear layers that multiply in 8 bits.

PyTorch's own give a whole input one scale. A transformer's inputs have a few huge channels and a
few huge rows, which then leave the rest almost no bits; with XLM-R that cost three points of LAS.
So each channel is centred and evened out, and each row gets a scale of its own.
"""

import warnings
from collections.abc import Callable

import torch
from torch import Tensor, nn

from .layers import replace_layers


class EightBitLinear(nn.Module):
    def __init__(self, layer: nn.Linear, inputs: Tensor) -> None:
        super().__init__()
        mean = inputs.mean(0)
        # Part of a channel's range moves into the weights, which have bits to spare.
        ranges = (inputs - mean).abs().amax(0).clamp(min=1e-3)
        spread = (ranges / layer.weight.abs().amax(0).clamp(min=1e-3)).sqrt()
        self._scale, self._shift, self._bias = 1 / spread, -mean / spread, layer(mean)
        weights = layer.weight * spread
        steps = weights.abs().amax(1).clamp(min=1e-6) / 127
        with warnings.catch_warnings(action="ignore"):
            zeros = torch.zeros_like(steps, dtype=torch.long)
            rounded = torch.quantize_per_channel(weights, steps, zeros, 0, torch.qint8)
        self._weights = torch.ops.quantized.linear_prepack(rounded, None)
        # Other CPUs add pairs of products in 16 bits, so there the inputs must give up a bit.
        self._seven_bits = not torch.cpu.get_capabilities().get("avx512_vnni")

    def forward(self, inputs: Tensor) -> Tensor:
        rows = torch.addcmul(self._shift, inputs, self._scale)
        sizes = torch.maximum(rows.amax(-1, True), -rows.amin(-1, True)).clamp_(min=1e-6)
        product = torch.ops.quantized.linear_dynamic
        outputs: Tensor = product(rows.div_(sizes), self._weights, self._seven_bits)
        return torch.addcmul(self._bias, outputs, sizes, out=outputs)


@torch.no_grad()
def convert(model: nn.Module, run_sample: Callable[[], object]) -> None:
    """Replaces the linear layers that a sample run of the model goes through."""
    seen: dict[nn.Module, Tensor] = {}

    def keep(layer: nn.Module, arguments: tuple[Tensor, ...]) -> None:
        seen[layer] = arguments[0].flatten(0, -2)

    layers = [module for module in model.modules() if isinstance(module, nn.Linear)]
    hooks = [layer.register_forward_pre_hook(keep) for layer in layers]
    run_sample()
    for hook in hooks:
        hook.remove()
    replace_layers(
        model, nn.Linear, lambda own: EightBitLinear(own, seen[own]) if own in seen else own
    )
