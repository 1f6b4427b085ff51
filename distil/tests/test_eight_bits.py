import torch
from sarig_distil import eight_bits
from torch import nn


def test_huge_channels_and_rows_leave_the_others_their_precision():
    torch.manual_seed(0)
    model = nn.Sequential(nn.Linear(64, 32))
    inputs = torch.randn(200, 64)
    inputs[:, 3] += 100
    inputs[0] *= 10
    with torch.no_grad():
        exact = model(inputs)
        eight_bits.convert(model, lambda: model(inputs[1:]))
        error = (model(inputs) - exact)[1:].std()
    assert isinstance(model[0], eight_bits.EightBitLinear)
    assert 0 < error < 0.03 * exact[1:].std(0).mean()
