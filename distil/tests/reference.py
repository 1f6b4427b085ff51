"""The tiny network that holds Java's arithmetic to PyTorch's.

Run this file to train it anew, after a change to the student or to its file.
"""

import tempfile
from pathlib import Path

import torch
from sarig_distil import conllu, export, learn, treebank
from sarig_distil.conllu import Token, Word
from sarig_distil.scheme import Scheme
from sarig_distil.student import Student

TOY = Path(__file__).with_name("toy.conllu")
WEIGHTS = Path(__file__).with_name("tiny.pt")
JAVA = Path(__file__).parents[2] / "core/src/test/resources/network"
SIZES = (499, 10, 20, 2)
ABOUT = {"teacher": "none"}

# Each stresses the hashing or the cuts: capitals, digits, a long token, signs beyond 16 bits.
ODD_TOKENS = [
    ["Ab12"],
    ["ל", "https://example.org/Some/Long/Address?x=1"],
    ["😀𝔸é"],
    ["ב", "גן", "נו"],
    ["ו", "ש", "ל", "ה", "עץ"],
    ["ה"],
    ["ב", "ו"],
    ["12:30"],
]


def sentences():
    odd, count = [], 0
    for forms in ODD_TOKENS * 5:
        words = [
            Word(form, form, "NOUN", "_", "Gender=Fem|Number=Sing", 1 if count + i else 0, "obj")
            for i, form in enumerate(forms)
        ]
        odd.append(Token("".join(forms), tuple(words)))
        count += len(forms)
    toy = list(conllu.read(TOY))
    return [*toy[:3], toy[-1], odd]


def student():
    network = Student(Scheme.learn(treebank.read([TOY], [])), *SIZES)
    network.load_state_dict(torch.load(WEIGHTS))
    export.round_weights(network)
    return network.eval()


@torch.no_grad()
def scores(network):
    """For each word: the logarithms of its cut's and its tag's probability, then the probability
    of its arc and its relation. All sentences are in one batch, so padding is tested too."""
    coder = network.coder()
    examples = [coder.example(sentence) for sentence in sentences()]
    token_batch, batch = coder.tokens(examples), coder.words(examples)
    tokens = network.token_vectors(token_batch)
    words = network.word_vectors(tokens, batch)
    ends = network.syntax(words, batch.tag, batch)

    def chosen(table, choices):
        # An unknown affix is one past the last, and has no score here.
        padded = torch.nn.functional.pad(table, (0, 1), value=torch.nan)
        return padded.gather(1, choices[:, None])[:, 0]

    prefixes, suffixes = network.cuts(tokens, token_batch, network.table)
    columns = [
        (chosen(prefixes, batch.prefixes) + chosen(suffixes, batch.suffixes))[batch.token],
        chosen(network.tags(words), batch.tag),
        chosen(network.syntax.arcs(ends), batch.head).exp(),
        chosen(network.syntax.labels(ends, batch.head), batch.relation).exp(),
    ]
    return torch.stack(columns, 1)


def main():
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "tiny.network")
        options = learn.Options([TOY], TOY, [], out, None, [], None, 1, 150, *SIZES)
        learn.run(options, torch.device("cpu"))
        WEIGHTS.write_bytes(Path(folder, "tiny.network.checkpoints", "student.pt").read_bytes())
    network = student()
    export.write(network, ABOUT, JAVA / "tiny.network")
    (JAVA / "sentences.conllu").write_text("".join(map(conllu.block, sentences())), "utf-8")
    rows = ("\t".join(f"{value:.5f}" for value in row) for row in scores(network).tolist())
    (JAVA / "scores.tsv").write_text("\n".join(rows).replace("nan", "NaN") + "\n")


if __name__ == "__main__":
    main()
