"""The regular inflection of Hebrew nouns, adjectives and prepositions, in unpointed spelling."""

from collections.abc import Iterator

# A form, and its features.
Form = tuple[str, str]

_MEDIAL = str.maketrans("ךםןףץ", "כמנפצ")

# Each possessor, and its suffix after a singular and after a plural's construct form.
_POSSESSORS = [
    ("Number[psor]=Sing|Person[psor]=1", "י", "י"),
    ("Gender[psor]=Masc|Number[psor]=Sing|Person[psor]=2", "ך", "ך"),
    ("Gender[psor]=Fem|Number[psor]=Sing|Person[psor]=2", "ך", "יך"),
    ("Gender[psor]=Masc|Number[psor]=Sing|Person[psor]=3", "ו", "ו"),
    ("Gender[psor]=Fem|Number[psor]=Sing|Person[psor]=3", "ה", "ה"),
    ("Number[psor]=Plur|Person[psor]=1", "נו", "נו"),
    ("Gender[psor]=Masc|Number[psor]=Plur|Person[psor]=2", "כם", "כם"),
    ("Gender[psor]=Fem|Number[psor]=Plur|Person[psor]=2", "כן", "כן"),
    ("Gender[psor]=Masc|Number[psor]=Plur|Person[psor]=3", "ם", "הם"),
    ("Gender[psor]=Fem|Number[psor]=Plur|Person[psor]=3", "ן", "הן"),
]

_LIKE_A_SINGULAR = (
    "אצל בגלל בשביל בעד עבור בעבור מול נגד כנגד ליד לצד בצד בתוך מתוך לתוך סביב מסביב למען לעומת "
    "לקראת בזכות במקום דרך בקרב לאורך בעזרת מטעם בין"
)
_LIKE_A_PLURAL = (
    "אל על מעל לפני אחרי מאחורי תחת מתחת בלעדי לגבי כלפי בידי מידי בפני מפני בעקבות אודות בין"
)


def stem_of(word: str) -> str:
    """The word with its last letter as it is written before a suffix."""
    return word.translate(_MEDIAL)


def _after_singular(stem: str) -> Iterator[Form]:
    return ((stem + suffix, possessor) for possessor, suffix, _ in _POSSESSORS)


def _after_plural(stem: str) -> Iterator[Form]:
    """The stem ends in a yod. Where the suffix begins with one too, many write only one."""
    for possessor, _, suffix in _POSSESSORS:
        yield stem + suffix, possessor
        if suffix.startswith("י"):
            yield stem + suffix[1:], possessor


def plurals(lemma: str) -> list[str]:
    """The plurals that a noun of this shape may have, the usual one first."""
    stem = stem_of(lemma)
    if lemma.endswith("תא"):
        return [lemma[:-1] + "ות", lemma[:-2] + "אות"]
    if lemma.endswith("ייה"):
        return [lemma[:-2] + "ות"]
    if lemma.endswith("ה"):
        return [stem[:-1] + "ות", stem[:-1] + "ים", stem[:-1] + "אות"]
    if lemma.endswith("ות"):
        return [stem[:-1] + "יות", stem + "ות"]
    if lemma.endswith("ת"):
        return [stem[:-1] + "ות", stem + "ות", stem + "ים"]
    if lemma.endswith("י"):
        return [stem + "ים", stem + "ם", stem + "ות"]
    return [stem + "ים", stem + "ות", stem + "יים"]


def noun(lemma: str, own_plurals: list[str]) -> Iterator[Form]:
    """The gender is a guess from the ending. Training learns how far to believe it."""
    in_he = lemma.endswith("ה")
    feminine = lemma.endswith(("ה", "ת", "תא")) and any(p.endswith("ות") for p in own_plurals)
    gender = "Gender=Fem" if feminine else "Gender=Masc"
    construct = lemma[:-1] + "ת" if in_he and feminine else lemma
    yield lemma, f"{gender}|Number=Sing"
    yield construct, f"Definite=Cons|{gender}|Number=Sing"
    stem = construct[:-1] if construct.endswith(("ה", "תא")) else stem_of(construct)
    for form, possessor in _after_singular(stem):
        yield form, f"{gender}|Number=Sing|{possessor}"
    for plural in own_plurals:
        construct = plural
        if plural.endswith("ם"):
            dual = plural.endswith("יים") and not lemma.endswith("י")
            construct = plural[: -2 if dual else -1]
        yield plural, f"{gender}|Number=Plur"
        yield construct, f"Definite=Cons|{gender}|Number=Plur"
        for form, possessor in _after_plural(construct + "י" * construct.endswith("ת")):
            yield form, f"{gender}|Number=Plur|{possessor}"


def adjective(lemma: str) -> Iterator[Form]:
    stem = stem_of(lemma.removesuffix("ה"))
    endings = (
        ["ת"] if lemma.endswith("י") else ["ה", "ת"] if lemma.startswith(("מ", "נ")) else ["ה"]
    )
    if len(lemma) == 4 and lemma[1] == "ו" and lemma[-1] not in "יה":
        endings = ["ת"]
    yield lemma, "Gender=Masc|Number=Sing"
    yield from ((stem + ending, "Gender=Fem|Number=Sing") for ending in endings)
    yield stem + "ים", "Gender=Masc|Number=Plur"
    yield stem + "ות", "Gender=Fem|Number=Plur"
    if not lemma.endswith("י"):
        yield lemma, "Definite=Cons|Gender=Masc|Number=Sing"
        yield stem + "ת", "Definite=Cons|Gender=Fem|Number=Sing"
        yield stem + "י", "Definite=Cons|Gender=Masc|Number=Plur"
        yield stem + "ות", "Definite=Cons|Gender=Fem|Number=Plur"


def prepositions() -> Iterator[tuple[str, Form]]:
    """Each preposition, with each of its forms that has a pronoun."""
    for lemma in _LIKE_A_SINGULAR.split():
        yield from ((lemma, form) for form in _after_singular(stem_of(lemma)))
    for lemma in _LIKE_A_PLURAL.split():
        yield from ((lemma, form) for form in _after_plural(stem_of(lemma).removesuffix("י") + "י"))
    for stem in ("אות", "אית"):
        yield from (("את", form) for form in _after_singular(stem))
    for lemma in ("ב", "ל", "של"):
        for possessor, short, long in _POSSESSORS:
            yield lemma, (lemma + (long if short in ("ם", "ן") else short), possessor)
