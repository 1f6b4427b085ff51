import pytest
import torch
from sarig_distil import half
from sarig_distil.layers import Dense


@pytest.fixture(autouse=True)
def full_precision_afterwards():
    yield
    half.choose(False)


def sums_and_gradients(layer, inputs):
    sums = layer(inputs)
    return [sums, *torch.autograd.grad(sums.square().sum(), [inputs, *layer.parameters()])]


@pytest.mark.parametrize("shape", [(0,), (5,), (128,), (3, 50)])
def test_sixteen_bits_learn_nearly_the_same_whatever_the_shape(shape):
    torch.manual_seed(0)
    layer, inputs = Dense(8, 6), torch.randn(*shape, 8, requires_grad=True)
    exact = sums_and_gradients(layer, inputs)
    half.choose(True)
    for rough, right in zip(sums_and_gradients(layer, inputs), exact, strict=True):
        assert (rough.shape, rough.dtype) == (right.shape, right.dtype)
        assert (rough - right).norm() <= 0.02 * right.norm()
