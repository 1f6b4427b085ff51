import gzip
import random

import numpy as np
import pytest
from reference import TOY
from sarig_distil import conllu
from sarig_distil.advice import Advice, Weights
from sarig_distil.batches import by_length
from sarig_distil.conllu import Token, Word
from sarig_distil.errors import DistilError
from sarig_distil.scheme import Affix, Scheme
from sarig_distil.scoring import score
from sarig_distil.spelling import key
from sarig_distil.variations import varied

SENTENCES = list(conllu.read(TOY))
SCHEME = Scheme.learn(SENTENCES)
ROW = "1\tא\tא\tX\t_\t_\t0\troot\t_\t_"


def token(form, *forms):
    return Token(form, tuple(Word(own, own, "X", "_", "_") for own in forms))


def test_conllu_comes_back_as_written_also_compressed_and_from_windows(tmp_path):
    text = "\ufeff" + "".join(map(conllu.block, SENTENCES)).replace("\n", "\r\n")
    (tmp_path / "toy.gz").write_bytes(gzip.compress(text.encode()))
    assert list(conllu.read(tmp_path / "toy.gz")) == SENTENCES


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2\tב", "10 columns"),
        (ROW, "word 2 comes next"),
        (ROW.replace("1", "2").replace("0", "7"), "HEAD is 7"),
        (ROW.replace("1", "2-5"), "the range 2-5"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, cause):
    (tmp_path / "bad.conllu").write_text(f"# text\n{ROW}\n{row}\n", "utf-8")
    with pytest.raises(DistilError, match=f"bad.conllu, line 3: .*{cause}"):
        list(conllu.read(tmp_path / "bad.conllu"))


def test_another_encoding_is_named(tmp_path):
    (tmp_path / "old.conllu").write_text(ROW, "cp1255")
    with pytest.raises(DistilError, match="line 1: the text is not UTF-8"):
        list(conllu.read(tmp_path / "old.conllu"))


def test_spelling_drops_points_and_marks():
    typed = ["שָׁלוֹם", "צה״ל", "ג׳ק\u200f", "\u200f", "3–4"]
    assert list(map(key, typed)) == ["שלום", 'צה"ל', "ג'ק", "\u200f", "3-4"]


def test_a_cut_is_found_from_forms_alone():
    cut = SCHEME.cut("בעננו", ("ב", "ענ", "נו"))
    assert SCHEME.prefixes[cut.prefix] == Affix(("ב",), "ב")
    assert SCHEME.suffixes[cut.suffix] == Affix(("נו",), "נו")
    assert SCHEME.stem("בעננו", cut) == "ענ"
    assert not SCHEME.knows(SCHEME.cut("כשבא", ("כש", "באנו")))


def test_an_unwritten_word_asks_for_no_letters():
    scheme = Scheme.learn([[token("ב" + noun, "ב", "ה", noun)] for noun in ("בית", "גן", "רחוב")])
    assert scheme.prefixes[1:] == [Affix(("ב", "ה"), "ב")]


def test_advice_breaks_a_tie_and_gives_the_lemma_but_yields_to_a_sure_network():
    verb, noun = "VERB|Gender=Masc|Number=Sing|Tense=Past", "NOUN|Gender=Masc|Number=Sing"
    listed = (Word("ספר", "סיפר", "VERB", "VB", verb.partition("|")[2]),)
    advice = Advice(Token("ספר", listed), [listed])

    def tagged(lead_of_noun):
        scores = np.full(len(SCHEME.tags), -30, np.float32)
        scores[[SCHEME.tag_ids[verb], SCHEME.tag_ids[noun]]] = -lead_of_noun, 0
        return advice.tagged(SCHEME, advice.uncut(), [scores], Weights()).words[0]

    assert tagged(0.5) == listed[0]
    assert tagged(20)[:3] == ("ספר", "_", "NOUN")


def test_scores_count_a_wrong_cut_against_all_its_words():
    gold = [Token("בגן", (Word("ב", "", "ADP", "", "_", 2), Word("גן", "", "NOUN", "", "_", 0)))]
    gold.append(Token(".", (Word(".", "", "PUNCT", "", "_", 2),)))
    system = [Token("בגן", (Word("בגן", "", "NOUN", "", "_", 0),))]
    system.append(Token(".", (Word(".", "", "PUNCT", "", "_", 1),)))
    assert score([gold], [gold])["LAS"] == 100
    assert (score([gold], [system])["Words"], score([gold], [system])["UAS"]) == (40, 0)


def test_batches_hold_everything_once_within_their_budget():
    sizes = [5, 1, 30, 7, 7, 2, 9]
    groups = by_length(sizes, 16, seed=3)
    assert sorted(index for group in groups for index in group) == list(range(7))
    assert all(len(g) == 1 or len(g) * max(sizes[i] for i in g) <= 16 for g in groups)


def test_a_varied_sentence_loses_only_stops_and_keeps_its_arcs():
    rows = [("לא", 3), (",", 1), ("ישנתי", 0), ("!", 3), ("(", 3), (".", 3)]
    sentence = [Token(form, (Word(form, "_", "X", "_", "_", head),)) for form, head in rows]
    chance = random.Random(0)
    found = {
        tuple((word.form, word.head) for word in conllu.words_of(varied(sentence, chance)))
        for _ in range(300)
    }
    assert found == {tuple(rows), tuple(rows[:-1]), (("לא", 2), ("ישנתי", 0), ("(", 2))}
