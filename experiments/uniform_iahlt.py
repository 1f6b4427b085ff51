#!/usr/bin/env python3
"""Joins CoNLL-U files of the IAHLT scheme, and evens out what its revisions mark differently.

    uniform_iahlt.py FILE... > train.conllu

A network would otherwise learn to tell the documents apart, and guess which revision to follow.
"""

import sys
from collections import Counter
from pathlib import Path

FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL = range(1, 8)

# Features that the current guidelines always give these words.
ALWAYS = {
    ("ADV", "לא"): ["Polarity=Neg"],
    ("VERB", "אין"): ["Polarity=Neg"],
    ("VERB", "יש"): ["Polarity=Pos"],
    ("DET", "ה"): ["Definite=Def", "PronType=Art"],
    ("DET", "כול"): ["PronType=Tot"],
    ("PRON", "כך"): ["PronType=Dem"],
    ("PRON", "כן"): ["PronType=Dem"],
}

Row = list[str]


def features(row: Row) -> dict[str, str]:
    return dict(pair.split("=") for pair in row[FEATS].split("|") if pair != "_")


def usual_num_types(words: list[Row]) -> dict[tuple[str, str], str | None]:
    """The NumType that most occurrences of each lemma have, or None if most have none."""
    counts = Counter((w[UPOS], w[LEMMA], features(w).get("NumType")) for w in words)
    return {(upos, lemma): value for (upos, lemma, value), _ in reversed(counts.most_common())}


def even_out(word: Row, head: Row | None, num_type: str | None) -> None:
    own = features(word)
    own.pop("NumType", None)
    if num_type:
        own["NumType"] = num_type
    for pair in ALWAYS.get((word[UPOS], word[LEMMA]), []):
        own.setdefault(*pair.split("="))
    if (word[UPOS], word[LEMMA]) == ("ADP", "את") and head and head[DEPREL] == "obj":
        own["Case"] = "Acc"
    if word[UPOS] == "VERB" and own.get("VerbType") == "Cop":
        del own["VerbType"]
    if word[LEMMA] == "יכול":
        word[LEMMA] = "יכל"
    word[FEATS] = "|".join(f"{name}={own[name]}" for name in sorted(own, key=str.lower)) or "_"
    word[DEPREL] = word[DEPREL].replace(":tmod", ":unmarked").replace(":npmod", ":unmarked")


def mark_outer_subjects(words: list[Row]) -> None:
    """The current guidelines give a head one subject. Any before it is an outer one."""
    heads = set()
    for word in reversed(words):
        kind = word[DEPREL].removesuffix(":pass")
        if kind in ("nsubj", "csubj"):
            if word[HEAD] in heads:
                word[DEPREL] = kind + ":outer"
            heads.add(word[HEAD])


def main(paths: list[str]) -> None:
    blocks = [b for p in paths for b in Path(p).read_text("utf-8").strip().split("\n\n")]
    sentences = [[line.split("\t") for line in block.split("\n")] for block in blocks]
    num_types = usual_num_types([row for rows in sentences for row in rows if row[0].isdecimal()])
    for rows in sentences:
        words = {row[0]: row for row in rows if row[0].isdecimal()}
        for word in words.values():
            even_out(word, words.get(word[HEAD]), num_types[word[UPOS], word[LEMMA]])
        mark_outer_subjects(list(words.values()))
        sys.stdout.buffer.write(("".join("\t".join(row) + "\n" for row in rows) + "\n").encode())


if __name__ == "__main__":
    main(sys.argv[1:])
