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
PLAIN = "--learner plain --no-align --no-merge --update early --md-beam 32"
CONVERGED = "--stop-after-two-drops --md-epochs 40"

MD = ("MD-Full", "MD-POS")
DEP = ("Dep-U", "Dep-L")
UD_COLUMNS = ("Infused", "Uninfused", "Known tokens")

Scores = dict[str, float]


@dataclass(frozen=True)
class Rescoring:
    """A further way to score a model. Its name stands before those of its measures."""

    name: str
    decoding: tuple[str | Path, ...]
    scoring: tuple[str | Path, ...] = ()


@dataclass(frozen=True)
class Run:
    """One training."""

    name: str
    train: Path
    dev: Path
    options: tuple[str, ...]
    rescorings: tuple[Rescoring, ...] = ()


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
        for rescoring in run.rescorings:
            output = sarig(*rescoring.decoding, "--model", model, "--threads", "1")
            own = sarig("evaluate", run.dev, "-", "--json", *rescoring.scoring, given=output)
            scores |= {f"{rescoring.name} {k}": v for k, v in json.loads(own).items()}
        result.write_text(json.dumps(scores), "utf-8")
        print("done:", run.name, file=sys.stderr)
    return dict(json.loads(result.read_text("utf-8")))


def named(rescoring: str, measures: Sequence[str]) -> list[str]:
    return [f"{rescoring} {measure}" for measure in measures]


def templates(unit: str, groups: int, padding: str) -> str:
    names = [f"{unit[0]}b-{group}" for group in GROUPS[unit][:groups]]
    names += ["pop"] if padding == "endtoken" else []
    return f"--unit {unit} --padding {padding} --md-templates {','.join(names)}"


def on_heblex(data: Path, name: str, options: str) -> Run:
    """As in YAP, the training lattices are always infused. So one model serves both settings."""
    train, dev = (data / f"he-spmrl/{part}.conllu" for part in ("train", "dev"))
    lattices = {part: data / f"heblex/spmrl-{part}.lattices.bz2" for part in ("train", "dev")}
    tokens = data / "heblex/spmrl-dev.tokens"
    command = "tag" if "--method md" in options else "parse"
    rescorings = [
        Rescoring("uninfused", (command, lattices["dev"], "--from", "lattice", "--tokens", tokens))
    ]
    if command == "parse":
        rescorings += [Rescoring("gold", (command, dev, "--from", "conllu", "--gold-morphology"))]
    files = [f"--{part}-lattices={file}" for part, file in lattices.items()]
    own = f"--infuse --jackknife 1 {PLAIN} {options}".split()
    return Run(name, train, dev, (*files, *own), tuple(rescorings))


def disambiguator(data: Path, unit: str, groups: int, padding: str) -> Run:
    options = f"--method md {templates(unit, groups, padding)} {CONVERGED}"
    return on_heblex(data, f"{unit}-{groups}-{padding}", options)


def word_against_morpheme(data: Path, _work: Path) -> Table:
    def row(unit: str, groups: int) -> Row:
        runs = [disambiguator(data, unit, groups, padding) for padding in ("none", "endtoken")]
        return Row([unit, "+ " + GROUPS[unit][groups - 1]], [(run, MD) for run in runs])

    rows = [row(unit, groups) for unit, groups in product(GROUPS, range(1, 7))]
    return Table(["Unit", "Templates", "Without ENDTOKEN", "With"], rows)


def idle(data: Path, _work: Path) -> Table:
    runs = {pad: disambiguator(data, "morpheme", 5, pad) for pad in ("none", "idle", "endtoken")}
    rows = [Row([pad], [(run, MD), (run, named("uninfused", MD))]) for pad, run in runs.items()]
    return Table(["Padding", "Infused", "Uninfused"], rows)


def gold_segmented(treebank: Path, work: Path) -> Path:
    """Makes each word a token."""
    copy = work / f"{treebank.parent.name}-{treebank.stem}"
    with bz2.open(treebank, "rt", encoding="utf-8") as lines:
        copy.write_text("".join(line for line in lines if not re.match(r"\d+-|#", line)), "utf-8")
    return copy


def on_dictionary(name: str, train: Path, dev: Path, chosen_templates: str) -> Run:
    options = f"--method md --analyzer dictionary --open-class-training --infuse {PLAIN}"
    # Tamil's dev set is so small that two chance drops end a run while it still gains.
    epochs = "--md-epochs 30" if name.startswith("ta-") else CONVERGED
    tag = ("tag", dev, "--from", "conllu")
    return Run(
        name,
        train,
        dev,
        tuple(f"{options} {chosen_templates} {epochs}".split()),
        (Rescoring("uninfused", tag), Rescoring("known", tag, ("--tokens-of", train))),
    )


def ud_files(data: Path, name: str) -> list[Path]:
    return [data / "ud1.3" / name / f"{part}.conllu.bz2" for part in ("train", "dev")]


def ud_row(labels: Sequence[str], run: Run) -> Row:
    return Row(labels, [(run, MD), (run, named("uninfused", MD)), (run, named("known", MD))])


def universal(data: Path, work: Path) -> Table:
    def row(name: str, segmented: bool, padding: str) -> Row:
        files = ud_files(data, name)
        train, dev = [gold_segmented(file, work) for file in files] if segmented else files
        own = f"{name}-{'words' if segmented else 'tokens'}-{padding}"
        run = on_dictionary(own, train, dev, templates("morpheme", 5, padding))
        return ud_row([name, "gold words" if segmented else "tokens", padding], run)

    settings = [(name, False, "none") for name in UNSEGMENTED]
    for name in SEGMENTED:
        # ENDTOKEN never comes where each token is one word.
        settings += [(name, True, "none"), (name, False, "none"), (name, False, "endtoken")]
    return Table(["Treebank", "Input", "Padding", *UD_COLUMNS], [row(*own) for own in settings])


def endings(data: Path, _work: Path) -> Table:
    """The appendix's templates see no letter of an unknown token. The set `unigram` does."""

    def row(name: str) -> Row:
        train, dev = ud_files(data, name)
        more = templates("morpheme", 5, "none") + ",unigram"
        return ud_row([name], on_dictionary(f"{name}-endings", train, dev, more))

    return Table(["Treebank", *UD_COLUMNS], [row(name) for name in ("ga", "hu", "lv")])


def joint_run(data: Path, strategy: str, system: str) -> Run:
    options = f"{templates('morpheme', 5, 'endtoken')} --strategy {strategy} --no-pruning"
    options += f" --arc-system {system} --dep-templates {ARC_SYSTEMS[system]} --beam 32"
    if strategy == "pipeline":
        # Two chance drops end its parser while it still gains, which flatters the joint ones.
        options += " --md-epochs 10 --epochs 30"
    else:
        # A joint parser of whole lattices makes no use of the standalone disambiguator.
        options += " --md-epochs 1 --stop-after-two-drops --epochs 40"
    return on_heblex(data, f"{strategy}-{system}", options)


def joint(data: Path, _work: Path) -> Table:
    rows = []
    for lattices, strategy, system in product(
        ("infused", "uninfused"), ("pipeline", "mdfirst", "arcgreedy"), ARC_SYSTEMS
    ):
        run = joint_run(data, strategy, system)
        cells = [(run, own if lattices == "infused" else named(lattices, own)) for own in (MD, DEP)]
        rows.append(Row([lattices, strategy, system], cells))
    return Table(["Lattices", "Strategy", "Arc system", "MD", "Dep"], rows)


def gold_morphology(data: Path, _work: Path) -> Table:
    runs = {system: joint_run(data, "pipeline", system) for system in ARC_SYSTEMS}
    rows = [Row([system], [(run, named("gold", ("UAS", "LAS")))]) for system, run in runs.items()]
    return Table(["Arc system", "UAS / LAS"], rows)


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
    "endings": endings,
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
