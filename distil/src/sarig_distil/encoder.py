"""A pretrained transformer of any family, as a source of vectors for tokens."""

from collections.abc import Sequence
from contextlib import nullcontext
from functools import lru_cache
from typing import Self

import torch
from torch import Tensor, nn

from . import adapters, eight_bits, half
from .batches import by_length
from .errors import DistilError
from .layers import Dropout, replace_layers

_MASKED_SHARE = 0.08
_MOST_PIECES_A_TOKEN = 12
_LONGEST_WINDOW = 256
_PIECES_AT_ONCE = 1536
_SAMPLE_WINDOWS = 4


class Encoder(nn.Module):
    """Gives a token its first piece and its pieces' mean at the top, and their mean halfway up."""

    def __init__(self, name: str, layers: int | None, rank: int) -> None:
        super().__init__()
        # It takes seconds to import, and the student does without it.
        import transformers

        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        try:
            self._tokenizer = transformers.AutoTokenizer.from_pretrained(name)
            config = transformers.AutoConfig.from_pretrained(name)
            if layers is not None:
                if layers > config.num_hidden_layers:
                    raise ValueError(f"it has only {config.num_hidden_layers} layers")
                config.num_hidden_layers = layers
            self.model = transformers.AutoModel.from_pretrained(
                name, config=config, dtype=torch.float32
            )
        except (OSError, ValueError) as error:
            cause = str(error).splitlines()[0]
            raise DistilError(f"{name}: cannot load the encoder: {cause}") from None
        # Few of the pieces occur in a treebank, and the rest must keep their place beside them.
        self.model.get_input_embeddings().requires_grad_(False)
        # The weights arrive as a map of their file, which is slower to read than a copy.
        for weights in self.model.parameters():
            if weights.requires_grad:
                weights.data = weights.data.clone()
        replace_layers(self.model, nn.Dropout, lambda own: Dropout(own.p))
        if rank:
            adapters.add(self.model, rank)
        self.width: int = 3 * config.hidden_size
        self._before, self._after = self._special_pieces()
        positions = getattr(config, "max_position_embeddings", _LONGEST_WINDOW)
        # Some families count positions from 2.
        self._window = min(_LONGEST_WINDOW, positions - 2) - len(self._before + self._after)
        self._pieces = lru_cache(maxsize=1 << 18)(self._find_pieces)
        self._memory: dict[tuple[str, ...], Tensor] | None = None
        self._quantized = False

    def _special_pieces(self) -> tuple[list[int], list[int]]:
        encoding = self._tokenizer("a", return_special_tokens_mask=True)
        ids, special = encoding["input_ids"], encoding["special_tokens_mask"]
        return ids[: special.index(0)], ids[len(ids) - special[::-1].index(0) :]

    def _find_pieces(self, token: str) -> list[int]:
        # The space tells a byte-level tokenizer that a word begins, and the others drop it.
        pieces: list[int] = self._tokenizer(" " + token, add_special_tokens=False)["input_ids"]
        return pieces[:_MOST_PIECES_A_TOKEN] or [self._tokenizer.unk_token_id or 0]

    def size(self, sentence: Sequence[str]) -> int:
        """How many pieces the sentence takes."""
        return sum(len(self._pieces(token)) for token in sentence) + len(self._before + self._after)

    def freeze(self) -> None:
        """Ends learning. From now on a sentence is read once, and remembered until `forget`."""
        adapters.merge(self.model)
        self.requires_grad_(False)
        half.store(self.model)
        self._memory = {}
        self.eval()

    def quantize(self, sample: Sequence[str]) -> None:
        """Makes a frozen encoder multiply in 8 bits, with ranges that suit some sample tokens."""
        windows = self._windows(sample)
        self._quantized = True
        eight_bits.convert(self.model.float(), lambda: self._encode(windows[:_SAMPLE_WINDOWS]))

    def forget(self) -> None:
        self._memory = None if self._memory is None else {}

    def train(self, mode: bool = True) -> Self:
        return super().train(mode and self._memory is None)

    def forward(self, sentences: Sequence[Sequence[str]]) -> Tensor:
        if self._memory is None:
            return self._read(sentences)
        self.remember(sentences)
        return torch.cat([self._memory[tuple(sentence)] for sentence in sentences]).float()

    def remember(self, sentences: Sequence[Sequence[str]]) -> None:
        """Lets a frozen encoder read ahead. The more sentences at once, the less padding."""
        assert self._memory is not None
        new = [s for s in dict.fromkeys(map(tuple, sentences)) if s not in self._memory]
        if new:
            vectors = torch.split(self._read(new).half(), [len(sentence) for sentence in new])
            self._memory.update(zip(new, vectors, strict=True))

    def _read(self, sentences: Sequence[Sequence[str]]) -> Tensor:
        windows = [window for sentence in sentences for window in self._windows(sentence)]
        vectors: dict[int, Tensor] = {}
        for group in by_length([sum(map(len, window)) for window in windows], _PIECES_AT_ONCE):
            vectors.update(zip(group, self._encode([windows[i] for i in group]), strict=True))
        return torch.cat([vectors[index] for index in range(len(windows))])

    def _windows(self, sentence: Sequence[str]) -> list[list[list[int]]]:
        """Cuts a sentence that is longer than the encoder can read."""
        windows: list[list[list[int]]] = [[]]
        room = self._window
        for pieces in map(self._pieces, sentence):
            if len(pieces) > room:
                windows.append([])
                room = self._window
            windows[-1].append(pieces)
            room -= len(pieces)
        return windows

    def _encode(self, windows: list[list[list[int]]]) -> Sequence[Tensor]:
        rows = [[*self._before, *(p for t in w for p in t), *self._after] for w in windows]
        longest = max(map(len, rows))
        padding = self._tokenizer.pad_token_id or 0
        ids = torch.tensor([row + [padding] * (longest - len(row)) for row in rows])
        places = torch.arange(longest)
        lengths = torch.tensor([len(row) for row in rows])[:, None]
        own = (places >= len(self._before)) & (places < lengths - len(self._after))
        if self.training and self._tokenizer.mask_token_id is not None:
            masked = own & (torch.rand(ids.shape) < _MASKED_SHARE)
            ids = ids.masked_fill(masked, self._tokenizer.mask_token_id)
        device = self.model.device
        with nullcontext() if self._quantized else half.products(device):
            layers = self.model(
                input_ids=ids.to(device),
                attention_mask=(places < lengths).long().to(device),
                output_hidden_states=True,
            ).hidden_states
        top, middle = layers[-1][own].float(), layers[len(layers) // 2][own].float()
        counts = torch.tensor([len(token) for w in windows for token in w], device=device)
        means = torch.segment_reduce(torch.cat([top, middle], 1), "mean", lengths=counts)
        tokens = torch.cat([top[counts.cumsum(0) - counts], means], 1)
        return torch.split(tokens, [len(window) for window in windows])
