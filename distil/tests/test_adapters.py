import torch
from sarig_distil import adapters, weights_file
from torch import nn


def test_a_change_learns_alone_and_survives_its_file_and_merging(tmp_path):
    def pretrained():
        torch.manual_seed(0)
        model = nn.Sequential(nn.Linear(24, 16), nn.Tanh(), nn.Linear(16, 8))
        adapters.add(model, 2)
        return model

    model, inputs = pretrained(), torch.randn(3, 5, 24)
    before = model(inputs).detach()
    optimizer = torch.optim.Adam(model.parameters(), 0.01)
    for _ in range(20):
        optimizer.zero_grad()
        (model(inputs) - inputs[..., :8]).square().sum().backward()
        optimizer.step()
    learned = {k: v for k, v in model.named_parameters() if v.requires_grad}
    assert not any(name.endswith("weight") for name in learned)

    weights_file.write(learned, tmp_path / "change.npz", 31)
    restored = pretrained()
    restored.load_state_dict(weights_file.read(tmp_path / "change.npz"), strict=False)
    adapters.merge(restored)
    assert type(restored[0]) is nn.Linear
    change = (model(inputs) - before).std()
    assert (restored(inputs) - model(inputs)).std() < 0.1 * change
