import json
import lzma
import os
import random
import subprocess
import sys
from pathlib import Path

import pytest
from reference import TOY
from sarig_distil import conllu, shards, standoff
from sarig_distil.conllu import Token, Word

ROOT = Path(__file__).parents[2]
SENTENCES = list(conllu.read(TOY))


def text_of(sentences):
    return "".join(
        "".join(token.form + " " * token.space_after for token in sentence) + "\n\n"
        for sentence in sentences
    )


def random_sentence(chance):
    def letters():
        return "".join(chance.choices('אבגם1a"-😀', k=chance.randint(1, 5)))

    def word(token, size):
        form = chance.choice([token, token[1:] or "ה", token + "ים", letters()])
        lemma = chance.choice([form, "_", "ה" + form[:-1], letters()])
        tag = chance.choice([("NOUN", "NN", "Number=Sing"), ("X", "_", "_")])
        return Word(form, lemma, *tag, chance.randint(-1, size), chance.choice(["root", "a:b"]))

    forms = [chance.choice([letters(), "אב", "1 1"]) for _ in range(chance.randint(1, 8))]
    return [
        Token(form, tuple(word(form, len(forms)) for _ in range(chance.randint(1, 3))), space)
        for form, space in zip(forms, chance.choices([True, False], k=len(forms)), strict=True)
    ]


@pytest.mark.parametrize("seed", range(40))
def test_labels_come_back_even_where_the_text_has_more_or_less(seed):
    chance = random.Random(seed)
    sentences = [random_sentence(chance) for _ in range(chance.randint(0, 12))]
    text = "".join(
        chance.choices([c, "", c + "<br>", c + "\u200f", c + "\n"], [30, 1, 1, 1, 1])[0]
        for c in text_of(sentences)
    )
    assert standoff.unpack(standoff.pack(sentences, text), text) == sentences


def test_the_words_of_the_text_are_not_stored():
    pointed = text_of(SENTENCES).replace("ל", "לָ")
    tables, _ = json.loads(lzma.decompress(standoff.pack(SENTENCES, pointed)))
    stored = "\n".join(value for table in tables.values() for value in table)
    forms = {token.form for sentence in SENTENCES for token in sentence if len(token.form) > 2}
    assert len(forms) > 20
    assert [form for form in forms if form in stored] == []


def test_the_script_stores_and_restores_only_with_the_same_text(tmp_path):
    def labels(action, text, labelled):
        script = [sys.executable, ROOT / "experiments/labels.py", action, text, "100"]
        return subprocess.run(
            [*script, tmp_path / labelled, tmp_path / "stored"],
            env=os.environ | {"PYTHONPATH": str(ROOT / "distil/src")},
            capture_output=True,
            encoding="utf-8",
        ).stderr

    def content(folder):
        return {file.name: file.read_bytes() for file in (tmp_path / folder).iterdir()}

    text = tmp_path / "text.txt"
    text.write_text(text_of(SENTENCES), "utf-8")
    rest = iter(SENTENCES)
    for name, own in shards.cut([text], 100):
        shards.write([next(rest) for _ in range(own.count("\n\n"))], tmp_path / "first" / name)
    (tmp_path / "first" / shards.DESCRIPTION).write_text("{}")
    assert labels("store", text, "first") + labels("restore", text, "second") == ""
    assert len(content("first")) > 2
    assert content("second") == content("first")

    assert "it is of another text" in labels("restore", TOY, "third")
    damaged = min((tmp_path / "stored").glob("*.labels"))
    damaged.write_bytes(damaged.read_bytes()[:-30])
    assert labels("restore", text, "third") == f"labels.py: {damaged}: the file is damaged\n"
