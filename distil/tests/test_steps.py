"""The three steps through the real command, on a tiny random encoder, and then Sarig itself."""

import os
import re
import subprocess
from pathlib import Path

import pytest
import torch
from click.testing import CliRunner
from reference import TOY
from sarig_distil import conllu, half, learn, training
from sarig_distil.cli import main
from sarig_distil.optimizers import Optimizer
from sarig_distil.scoring import score
from transformers import BertConfig, BertModel, BertTokenizer

SARIG = os.environ.get("SARIG", str(Path(__file__).parents[2] / "sarig"))
GOLD = list(conllu.read(TOY))
TREEBANK = ["--train", TOY, "--dev", TOY]
SMALL = ["--rows", 499, "--row-width", 16, "--width", 32, "--depth", 1]


def distil(*arguments, status=0):
    result = CliRunner().invoke(
        main, [*map(str, arguments), "--threads", "1"], catch_exceptions=False
    )
    half.choose(False)
    assert result.exit_code == status, result.output
    return result.output


def sarig(*arguments):
    done = subprocess.run([SARIG, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    """A folder with an encoder that reads 22 pieces at most, a teacher, a tagger and a text."""
    folder = tmp_path_factory.mktemp("work")
    letters = sorted({c for sentence in GOLD for token in sentence for c in token.form})
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", *letters, *("##" + c for c in letters)]
    BertTokenizer({piece: n for n, piece in enumerate(pieces)}).save_pretrained(folder / "encoder")
    torch.manual_seed(0)
    sizes = {"hidden_size": 16, "num_attention_heads": 2, "intermediate_size": 32}
    config = BertConfig(vocab_size=len(pieces), max_position_embeddings=22, **sizes)
    BertModel(config).save_pretrained(folder / "encoder")
    options = ["--layers", 2, "--rank", 4, "--width", 32, "--batch", 150, "--epochs", 24]
    distil("teach", *TREEBANK, "--encoder", folder / "encoder", *options, "--out", folder / "first")
    sarig("train", *TREEBANK, "--method", "md", "--md-epochs", 2, "--out", folder / "tagger.sarig")
    lines = (" ".join(token.form for token in sentence) for sentence in GOLD)
    (folder / "text.txt").write_text("\n\n".join(lines), "utf-8")
    return folder


def label(work, out, *teachers, text="text.txt", status=0, part=(1, 1)):
    labellers = [part for t in teachers for part in ("--with", f"{work / t}={work}/tagger.sarig")]
    options = ["--sarig", SARIG, "--shard-words", 300, "--int8", "--part", *part, "--out", out]
    return distil("label", work / text, *labellers, *options, status=status)


def labelled(folder):
    return [s for shard in sorted(folder.glob("*.gz")) for s in conllu.read(shard)]


def test_from_an_encoder_to_a_parse(work, tmp_path):
    options = ["--width", 32, "--batch", 150, "--epochs", 24, "--out", work / "second"]
    distil("teach", *TREEBANK, "--base", work / "first", *options)
    label(work, tmp_path, "first", "second")
    for teacher in ("first", "second"):
        assert score(GOLD, labelled(tmp_path / teacher))["LAS"] > 85

    network, model = tmp_path / "toy.network", tmp_path / "toy.sarig"
    text = ["--text", tmp_path / "first", "--text-epochs", 60]
    distil("learn", *TREEBANK, *text, *SMALL, "--out", network)
    sarig("train", *TREEBANK, "--network", network, "--md-epochs", 2, "--out", model)
    network.unlink()
    parsed = sarig("parse", "--model", model, work / "text.txt").split("\n")
    assert score(GOLD, list(conllu.parse(parsed, "sarig")))["LAS"] > 90
    assert "encoder (2 layers), with Sarig's model tagger" in sarig("info", model)


def test_labelling_redoes_only_what_is_missing_and_mixes_no_texts(work, tmp_path):
    label(work, tmp_path, "first", part=(2, 2))
    assert [shard.name[:5] for shard in (tmp_path / "first").glob("*.gz")] == ["00001"]
    label(work, tmp_path, "first", part=(1, 2))
    kept, lost = sorted((tmp_path / "first").glob("*.gz"))
    content, written = lost.read_bytes(), kept.stat().st_mtime_ns
    lost.unlink()
    label(work, tmp_path, "first")
    assert (lost.read_bytes(), kept.stat().st_mtime_ns) == (content, written)
    (work / "other.txt").write_text("הילד אכל.", "utf-8")
    assert "another text's" in label(work, tmp_path, "first", text="other.txt", status=1)


def test_labelling_a_treebank_scores_the_labeller(work, tmp_path):
    options = ["--with", f"{work}/first={work}/tagger.sarig", "--sarig", SARIG, "--out", tmp_path]
    said = distil("label", TOY, "--from", "conllu", *options)
    assert f"LAS {score(GOLD, labelled(tmp_path / 'first'))['LAS']:.2f}" in said


def test_sixteen_bits_teach_and_label_about_as_well(work, tmp_path):
    options = ["--width", 32, "--batch", 150, "--epochs", 24, "--out", tmp_path / "half"]
    distil("teach", *TREEBANK, "--base", work / "first", *options, "--bfloat16")
    options = ["--with", f"{tmp_path}/half={work}/tagger.sarig", "--sarig", SARIG, "--bfloat16"]
    distil("label", work / "text.txt", *options, "--out", tmp_path / "text")
    assert score(GOLD, labelled(tmp_path / "text" / "half"))["LAS"] > 85
    distil("label", work / "text.txt", *options, "--int8", "--out", tmp_path / "eight")
    assert score(GOLD, labelled(tmp_path / "eight" / "half"))["LAS"] > 85


def test_a_teacher_that_tunes_whole_matrices_is_stored_whole(work, tmp_path):
    options = ["--layers", 2, "--width", 32, "--batch", 150, "--epochs", 24]
    whole = tmp_path / "whole"
    distil("teach", *TREEBANK, "--encoder", work / "encoder", *options, "--out", whole)
    label(work, tmp_path / "text", whole)
    assert score(GOLD, labelled(tmp_path / "text" / "whole"))["LAS"] > 85
    (whole / "encoder.npz").write_bytes((whole / "encoder.npz").read_bytes()[:999])
    assert "encoder.npz: the file is damaged" in label(work, tmp_path / "text", whole, status=1)
    (whole / "encoder.npz").unlink()
    assert "encoder.npz: a file of the" in label(work, tmp_path / "text", whole, status=1)


def test_a_treebank_stage_that_does_harm_is_undone(tmp_path, monkeypatch):
    ruinous = learn._Pace(batch=100, rate=10, table_rate=10, dropout=0.9)
    monkeypatch.setattr(learn, "_ON_TREEBANK", ruinous)
    said = distil("learn", *TREEBANK, "--text", TOY, *SMALL, "--out", tmp_path / "student")
    assert "Keeping the student as it was after the text" in said
    after_text = re.findall(r"text, epoch .*LAS (.*)", said)[-1]
    assert float(said.split()[-1]) == pytest.approx(float(after_text), abs=1)


def test_an_interrupted_student_goes_on_to_the_same_file(tmp_path, monkeypatch):
    command = ["learn", *TREEBANK, "--text", TOY, *SMALL, "--out"]
    distil(*command, tmp_path / "whole")
    steps, step = [], Optimizer.step

    def counted(*arguments):
        steps.append(1)
        if len(steps) == 11:
            raise KeyboardInterrupt
        step(*arguments)

    monkeypatch.setattr(training, "SECONDS_BETWEEN_SAVES", 0)
    monkeypatch.setattr(Optimizer, "step", counted)
    distil(*command, tmp_path / "broken", status=1)
    assert "going on after step" in distil(*command, tmp_path / "broken")
    assert (tmp_path / "broken").read_bytes() == (tmp_path / "whole").read_bytes()
    assert "other options" in distil(*command, tmp_path / "broken", "--text-epochs", 5, status=1)


def test_mistakes_get_one_line(work, tmp_path):
    out = ["--out", tmp_path / "out"]
    assert "no finished teacher" in distil("teach", *TREEBANK, "--base", tmp_path, *out, status=1)
    assert "cannot load" in distil("teach", *TREEBANK, "--encoder", tmp_path, *out, status=1)
    assert "either --encoder or --base" in distil("teach", *TREEBANK, *out, status=2)
    assert "no labelled text" in distil("learn", *TREEBANK, "--text", tmp_path, *out, status=1)
    assert "--device" in distil("learn", *TREEBANK, "--device", "abacus", *out, status=2)
    no_sarig = ["--with", "open", "--sarig", tmp_path / "none"]
    assert "--sarig" in distil("label", work / "text.txt", *no_sarig, *out, status=1)
