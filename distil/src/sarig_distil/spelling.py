"""The spelling in which Sarig looks a token up, and in which the networks therefore read it."""

import re
import unicodedata
from functools import lru_cache

_CLEAN = re.compile(r"[א-ת!-&(-_a-~]*")
_POINTS = re.compile("[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7]")
_PRESENTATION_FORMS = re.compile("[\ufb00-\ufdff\ufe70-\ufefc]")
_INVISIBLE = re.compile("[\ufe00-\ufe0f\u034f]")
_PLAIN = str.maketrans(
    dict.fromkeys("׳‘’‚‛′´`ʼ", "'")
    | dict.fromkeys("״“”„‟″«»＂", '"')
    | dict.fromkeys("־‐‑‒–—―−", "-")
    | {"׃": ".", "װ": "וו", "ױ": "וי", "ײ": "יי"}
)


@lru_cache(maxsize=1 << 16)
def key(typed: str) -> str:
    """Gives ASCII quotes and hyphens, composed letters, and no points or invisible marks."""
    if _CLEAN.fullmatch(typed):
        return typed
    text = _PRESENTATION_FORMS.sub(lambda form: unicodedata.normalize("NFKC", form[0]), typed)
    text = _POINTS.sub("", unicodedata.normalize("NFC", text)).translate(_PLAIN)
    text = "".join(c for c in _INVISIBLE.sub("", text) if unicodedata.category(c) != "Cf")
    return text.replace("''", '"') or typed
