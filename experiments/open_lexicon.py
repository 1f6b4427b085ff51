#!/usr/bin/env python3
"""Writes the open Hebrew lexicon as a word list, for `sarig lexicon compile`.

    open_lexicon.py LEXICONS RAW > open.tsv

LEXICONS is the folder he-lexicons, and RAW is he-raw. The verbs come inflected. Nouns, adjectives
and prepositions are inflected here, by rule. Where the sources do not say what a word is, or which
plural it takes, the forms that occur in the raw text decide.
"""

import lzma
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import informal_words
from hebrew_inflection import Form, adjective, noun, plurals, prepositions, stem_of

Entry = tuple[str, str, str, str]

WORD = re.compile(r"[א-ת][א-ת\"']+")
# So many sightings show that a form is a word, and no slip.
ATTESTED = 2
UNIMORPH = {
    "1": "Person=1",
    "2": "Person=2",
    "3": "Person=3",
    "SG": "Number=Sing",
    "PL": "Number=Plur",
    "MASC": "Gender=Masc",
    "FEM": "Gender=Fem",
    "PST": "Tense=Past",
    "PRS": "Tense=Pres|VerbForm=Part",
    "FUT": "Tense=Fut",
    "IMP": "Mood=Imp",
    "NFIN": "VerbForm=Inf",
}


def rows(folder: Path, name: str) -> Iterator[list[str]]:
    """Yields the rows whose form and lemma are single words."""
    with lzma.open(folder / f"{name}.tsv.xz", "rt", encoding="utf-8") as file:
        for line in file:
            cells = line.rstrip("\n").split("\t")
            if WORD.fullmatch(cells[0]) and WORD.fullmatch(cells[1]):
                yield cells


def count_words(folder: Path) -> Counter[str]:
    counts: Counter[str] = Counter()
    for path in sorted(folder.glob("*.txt.xz")):
        with lzma.open(path, "rt", encoding="utf-8") as file:
            for line in file:
                counts.update(re.findall("[א-ת]+", line))
    return counts


def verbs(folder: Path) -> list[Entry]:
    """UniMorph has no binyan, so it gives only what the other list lacks."""
    entries = [
        (form, "יכל" if lemma == "יכול" else lemma, upos, features)
        for form, lemma, upos, features, _ in rows(folder, "tomer-verbs")
    ]
    known = {entry[:2] for entry in entries}
    for form, lemma, upos, tags in rows(folder, "unimorph"):
        first, *parts = tags.split(";")
        if first == "V" and (form, lemma) not in known and all(p in UNIMORPH for p in parts):
            entries.append((form, lemma, upos, "|".join(UNIMORPH[part] for part in parts)))
    return entries


def skeleton(word: str) -> str:
    return stem_of(word).replace("ו", "").replace("י", "")


def nominal(lemma: str, upos: str, listed: set[str], counts: Counter[str]) -> list[Form]:
    """Inflects a lemma, with the plurals that are listed or attested, or else the usual one."""
    if upos == "ADJ":
        return list(adjective(lemma))
    possible = plurals(lemma)
    chosen = [plural for plural in possible if plural in listed]
    chosen = chosen or [plural for plural in possible if counts["ה" + plural] >= ATTESTED]
    return list(noun(lemma, chosen or possible[:1]))


def guessed_classes(lemma: str, counts: Counter[str]) -> Iterator[str]:
    """A word that takes the article is a noun, and one with both genders' plurals an adjective."""
    forms = [form for form, features in adjective(lemma) if "Definite" not in features]
    inflects = sum(counts[form] + counts["ה" + form] >= ATTESTED for form in forms[1:])
    if inflects >= 3 and not lemma.endswith("ה"):
        yield "ADJ"
    if counts["ה" + lemma] >= ATTESTED or not counts[lemma]:
        yield "NOUN"


def nominals(folder: Path, verb_lemmas: set[str], counts: Counter[str]) -> Iterator[Entry]:
    classes, listed = defaultdict(set), defaultdict(set)
    for form, lemma, tags in rows(folder, "enwiktionary"):
        classes[lemma].update(tags.split(","))
        listed[lemma].add(form)
    for form, lemma, upos, tags in rows(folder, "unimorph"):
        if upos == "NOUN" and tags.endswith("NDEF"):
            classes[lemma].add(upos)
            listed[lemma].add(form)
    for _, lemma, kind, *_ in rows(folder, "hewiktionary-roots"):
        stated = {"noun": "NOUN", "adj": "ADJ", "proper_noun": "PROPN"}.get(kind)
        if stated:
            classes[lemma].add(stated)
        elif kind == "_" and not classes[lemma] - {"VERB"} and lemma.isalpha():
            guessed = set(guessed_classes(lemma, counts))
            classes[lemma] |= guessed or ({"X"} if lemma not in verb_lemmas else set())
    for lemma, own in sorted(classes.items()):
        for upos in sorted(own - {"VERB"}):
            if upos not in ("NOUN", "ADJ") or not lemma.isalpha():
                yield lemma, lemma, upos, "_"
                continue
            forms = nominal(lemma, upos, listed[lemma], counts)
            yield from ((form, lemma, upos, features) for form, features in forms)
            # Other spellings and irregular plurals. Beside a verb they may be that verb's forms.
            others = listed[lemma] - {form for form, _ in forms} if "VERB" not in own else set()
            for form in sorted(others):
                if skeleton(form).startswith(skeleton(lemma)[:2]):
                    yield form, lemma, upos, "_"


def entries(lexicons: Path, raw: Path) -> Iterator[Entry]:
    inflected = verbs(lexicons)
    yield from inflected
    yield from nominals(lexicons, {lemma for _, lemma, _, _ in inflected}, count_words(raw))
    yield from ((form, lemma, "ADP", features) for lemma, (form, features) in prepositions())
    for form, lemma, _, kind in rows(lexicons, "person-names"):
        yield form, lemma, "PROPN", "NameType=Giv" if kind == "first" else "NameType=Sur"
    for form, lemma, *_ in rows(lexicons, "cldr-places"):
        yield form, lemma, "PROPN", "NameType=Geo"
    yield from informal_words.entries()
    tagged = {entry[0] for entry in informal_words.entries()}
    for form, lemma, *_ in rows(lexicons, "acronyms"):
        if form not in tagged:
            yield form, lemma, "X", "Abbr=Yes"


def main(lexicons: Path, raw: Path) -> None:
    for form, lemma, upos, features in dict.fromkeys(entries(lexicons, raw)):
        ordered = "|".join(sorted(features.split("|"), key=str.lower))
        sys.stdout.buffer.write(f"{form}\t{lemma}\t{upos}\t{ordered}\n".encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
