#!/usr/bin/env python3
"""Repeats the experiments of the five papers with the sarig command, and prints their tables.

    papers.py DATA WORK [TABLE...]

DATA is the folder of treebanks. Each run saves as it goes in WORK, so after an interruption give
the same command again. With no TABLE it makes them all, which takes hours. JOBS says how many runs
go at once, and SARIG names the command.
"""

import bz2
import json
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import product
from pathlib import Path

SARIG = os.environ.get("SARIG", str(Path(__file__).resolve().parents[1] / "sarig"))

GROUPS = {
    "word": [
        "unigram",
        "bigram",
        "trigram",
        "previous-unigram",
        "previous-bigram",
        "previous-trigram",
    ],
    "morpheme": ["unigram", "bigram", "trigram", "next-unigram", "next-bigram", "next-trigram"],
}
UNSEGMENTED = ["el", "ga", "got", "hu", "la", "lv", "sl_sst"]
SEGMENTED = ["cs_cltt", "ta", "tr"]
ARC_SYSTEMS = {"standard": "rlf", "zeager": "rnf,rnf-morphology"}

# The papers' learner and search. Paths neither wait for each other nor merge, with any padding.
PLAIN = "--learner plain --no-align --no-merge --update early --stop-after-two-drops"
PLAIN += " --md-beam 32 --md-epochs 25"

Scores = dict[str, float]


@dataclass(frozen=True)
class Run:
    """One training. `rescore` names a further way to score its model: `known` or `gold`."""

    name: str
    train: Path
    dev: Path
    options: tuple[str, ...]
    rescore: str = ""


@dataclass(frozen=True)
class Row:
    labels: Sequence[str]
    cells: Sequence[tuple[Run, Sequence[str]]]


@dataclass(frozen=True)
class Table:
    heading: Sequence[str]
    rows: Sequence[Row]


def sarig(*arguments: str | Path, given: str | None = None) -> str:
    command = [SARIG, *map(str, arguments)]
    return subprocess.run(
        command, input=given, stdout=subprocess.PIPE, text=True, check=True
    ).stdout


def scores_of(run: Run, work: Path) -> Scores:
    """Trains unless an earlier run has. Only the log can give the scores of infused lattices."""
    result, model, log = (work / f"{run.name}.{kind}" for kind in ("json", "sarig", "log"))
    if not result.exists():
        files = ["--train", run.train, "--dev", run.dev, "--out", model, "--resume"]
        with log.open("a", encoding="utf-8") as file:
            if subprocess.run(
                [SARIG, "train", *map(str, files), *run.options], stderr=file
            ).returncode:
                sys.exit(f"papers.py: the run {run.name} failed; see {log}")
        logged = re.findall("^Dev scores: (.*)", log.read_text("utf-8"), re.MULTILINE)[-1]
        scores = {name: float(value) for name, value in re.findall(r"([\w-]+) (\d+\.\d+)", logged)}
        scores |= {f"{run.rescore} {k}": v for k, v in rescored(run, model).items()}
        result.write_text(json.dumps(scores), "utf-8")
        model.unlink()
        print("done:", run.name, file=sys.stderr)
    return dict(json.loads(result.read_text("utf-8")))


def rescored(run: Run, model: Path) -> Scores:
    source: list[str | Path] = [run.dev, "--from", "conllu", "--model", model, "--threads", "1"]
    scoring: list[str | Path] = ["evaluate", run.dev, "-", "--json"]
    if run.rescore == "known":
        return dict(
            json.loads(sarig(*scoring, "--tokens-of", run.train, given=sarig("tag", *source)))
        )
    if run.rescore == "gold":
        return dict(json.loads(sarig(*scoring, given=sarig("parse", *source, "--gold-morphology"))))
    return {}


def templates(unit: str, groups: int, padding: str) -> str:
    names = [f"{unit[0]}b-{group}" for group in GROUPS[unit][:groups]]
    names += ["pop"] if padding == "endtoken" else []
    return f"--unit {unit} --padding {padding} --md-templates {','.join(names)}"


def on_heblex(data: Path, name: str, options: str, infused: bool, rescore: str = "") -> Run:
    """As in YAP, the training lattices are always infused."""
    lattices = [
        f"--{part}-lattices={data}/heblex/spmrl-{part}.lattices.bz2" for part in ("train", "dev")
    ]
    infusion = "--infuse" if infused else "--infuse-train"
    return Run(
        f"{name}-{'infused' if infused else 'uninfused'}",
        data / "he-spmrl/train.conllu",
        data / "he-spmrl/dev.conllu",
        (*lattices, infusion, *f"--jackknife 1 {PLAIN} {options}".split()),
        rescore,
    )


def word_against_morpheme(data: Path, _work: Path) -> Table:
    def row(unit: str, groups: int, infused: bool) -> Row:
        runs = [
            on_heblex(
                data,
                f"{unit}-{groups}-{pad}",
                f"--method md {templates(unit, groups, pad)}",
                infused,
            )
            for pad in ("none", "endtoken")
        ]
        labels = [unit, "+ " + GROUPS[unit][groups - 1], "infused" if infused else "uninfused"]
        return Row(labels, [(run, ["MD-Full", "MD-POS"]) for run in runs])

    rows = [row(unit, groups, True) for unit, groups in product(GROUPS, range(1, 7))]
    heading = ["Unit", "Templates", "Lattices", "Without ENDTOKEN", "With"]
    return Table(heading, [*rows, row("morpheme", 5, False)])


def idle(data: Path, _work: Path) -> Table:
    runs = {
        pad: on_heblex(
            data, f"morpheme-5-{pad}", f"--method md {templates('morpheme', 5, pad)}", True
        )
        for pad in ("none", "idle", "endtoken")
    }
    return Table(
        ["Padding", "MD"], [Row([pad], [(run, ["MD-Full", "MD-POS"])]) for pad, run in runs.items()]
    )


def gold_segmented(treebank: Path, work: Path) -> Path:
    """Makes each word a token."""
    copy = work / f"{treebank.parent.name}-{treebank.stem}"
    with bz2.open(treebank, "rt", encoding="utf-8") as lines:
        copy.write_text("".join(line for line in lines if not re.match(r"\d+-|#", line)), "utf-8")
    return copy


def universal(data: Path, work: Path) -> Table:
    def run(name: str, segmented: bool, padding: str, infused: bool) -> Run:
        files = [data / "ud1.3" / name / f"{part}.conllu.bz2" for part in ("train", "dev")]
        train, dev = [gold_segmented(file, work) for file in files] if segmented else files
        options = f"--method md --analyzer dictionary --open-class-training {PLAIN}"
        options += f" {templates('morpheme', 5, padding)}" + " --infuse" * infused
        label = f"{name}-{'words' if segmented else 'tokens'}-{padding}" + "-infused" * infused
        return Run(label, train, dev, tuple(options.split()), "" if infused else "known")

    settings = [(name, False, "none") for name in UNSEGMENTED]
    settings += product(SEGMENTED, (True, False), ("none", "endtoken"))
    rows = [
        Row(
            [name, "gold words" if segmented else "tokens", padding],
            [
                (run(name, segmented, padding, True), ["MD-Full", "MD-POS"]),
                (run(name, segmented, padding, False), ["MD-Full", "MD-POS"]),
                (run(name, segmented, padding, False), ["known MD-Full", "known MD-POS"]),
            ],
        )
        for name, segmented, padding in settings
    ]
    return Table(["Treebank", "Input", "Padding", "Infused", "Uninfused", "Known tokens"], rows)


def joint_run(data: Path, strategy: str, system: str, infused: bool) -> Run:
    options = f"{templates('morpheme', 5, 'endtoken')} --strategy {strategy} --no-pruning"
    options += f" --arc-system {system} --dep-templates {ARC_SYSTEMS[system]} --beam 32 --epochs 25"
    rescore = "gold" if strategy == "pipeline" else ""
    return on_heblex(data, f"{strategy}-{system}", options, infused, rescore)


def joint(data: Path, _work: Path) -> Table:
    rows = []
    for infused, strategy, system in product(
        (True, False), ("pipeline", "mdfirst", "arcgreedy"), ARC_SYSTEMS
    ):
        run = joint_run(data, strategy, system, infused)
        labels = ["infused" if infused else "uninfused", strategy, system]
        rows.append(Row(labels, [(run, ["MD-Full", "MD-POS"]), (run, ["Dep-U", "Dep-L"])]))
    return Table(["Lattices", "Strategy", "Arc system", "MD", "Dep"], rows)


def gold_morphology(data: Path, _work: Path) -> Table:
    runs = {system: joint_run(data, "pipeline", system, True) for system in ARC_SYSTEMS}
    rows = [Row([system], [(run, ["gold Dep-U", "gold Dep-L"])]) for system, run in runs.items()]
    return Table(["Arc system", "Dep"], rows)


def earlier(data: Path, treebank: str, options: str) -> Run:
    own = {"he": "--lexicon hspell", "ko": "--split-morphemes"}.get(treebank[:2], "")
    kind = "ptb" if "pcfg" in options else "conllu"
    train, dev = (data / treebank / f"{part}.{kind}" for part in ("train", "dev"))
    return Run(
        "-".join([treebank, *re.findall(r"\w[\w-]*", options)]),
        train,
        dev,
        tuple(f"{own} {options}".split()),
    )


def crf(data: Path, _work: Path) -> Table:
    def models() -> Iterator[tuple[str, str, str]]:
        for baseline in ("channel-only", "most-likely", "bigram", "trigram"):
            yield "hmm --baseline", baseline, "uniform"
        yield from (("hmm --baseline", "trigram", channel) for channel in ("tag", "evidence"))
        for name, channel in product(("tm3", "tm3h", "factored"), ("flat", "uniform")):
            yield "crf --crf-templates", name, channel
        yield "crf --crf-templates", "tm3h", "tag"
        yield "crf --crf-templates", "all", "evidence"

    measures = {
        "ko-gsd": ["Token-Tags", "Token-Seg", "Token-Lemmas"],
        "ar-padt": ["Token-Tags"],
        "cs-cltt": ["Token-Tags", "Token-Lemmas"],
        "he-spmrl": ["Token-Tags", "Token-Seg", "Token-Lemmas", "MD-Full"],
    }
    rows = [
        Row(
            [name, channel],
            [
                (earlier(data, treebank, f"--method {method} {name} --channel {channel}"), own)
                for treebank, own in measures.items()
            ],
        )
        for method, name, channel in models()
    ]
    return Table(["Model", "Channel", *measures], rows)


def pcfg(data: Path, _work: Path) -> Table:
    rows = []
    for grammar, model, tags in product(("plain", "smoothed"), ("I", "II", "III"), "ABC"):
        options = f"--method pcfg --integration {model} --tag-set {tags}"
        run = earlier(
            data,
            "he-phrases",
            options + " --plain-grammar --channel uniform" * (grammar == "plain"),
        )
        cells = [(run, [f"{name}-P", f"{name}-R"]) for name in ("Labelled", "POS", "Segments")]
        rows.append(Row([grammar, f"{model}-{tags}"], cells))
    return Table(["Grammar", "Model", "Labelled", "POS", "Segments"], rows)


TABLES: dict[str, Callable[[Path, Path], Table]] = {
    "2016-1": word_against_morpheme,
    "idle": idle,
    "2016-2-3": universal,
    "2019-1-3": joint,
    "2019-5": gold_morphology,
    "crf": crf,
    "pcfg": pcfg,
}


def main(data: Path, work: Path, names: Sequence[str]) -> None:
    work.mkdir(parents=True, exist_ok=True)
    tables = {name: TABLES[name](data, work) for name in names}
    runs = dict.fromkeys(
        run for table in tables.values() for row in table.rows for run, _ in row.cells
    )
    with ThreadPoolExecutor(int(os.environ.get("JOBS", "1"))) as pool:
        scores = dict(zip(runs, pool.map(lambda run: scores_of(run, work), runs), strict=True))
    for name, table in tables.items():
        print(f"\n{name}\n\n| {' | '.join(table.heading)} |\n|{'---|' * len(table.heading)}")
        for row in table.rows:
            cells = [
                " / ".join(f"{scores[run][m]:.2f}" for m in measures) for run, measures in row.cells
            ]
            print(f"| {' | '.join([*row.labels, *cells])} |")


if __name__ == "__main__":
    if len(sys.argv) < 3 or not set(sys.argv[3:]) <= set(TABLES):
        sys.exit(f"{__doc__}\nThe tables are {', '.join(TABLES)}.")
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:] or list(TABLES))
