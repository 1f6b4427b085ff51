#!/usr/bin/env python3
"""Runs UD's validator on a parse of Hebrew, and fails if too many of its sentences have an error.

validate_trees.py PARSED.conllu
"""

import sys
from collections import Counter

from udtools import Validator

MOST_FAULTY_SHARE = 0.02
# Levels 1 and 2 say whether a file is CoNLL-U and UD at all.
LAST_FORMAT_LEVEL = 2


def main(parsed: str) -> int:
    state = Validator(lang="he", output=None).validate_files([parsed])
    errors = [incident for incident in state.error_tracker if incident.is_error()]
    faulty, total = len({error.sentid for error in errors}), len(state.known_sent_ids)
    kinds = Counter(f"{error.testid} (level {error.level})" for error in errors)
    print(f"{parsed}: {faulty} of {total} sentences have an error: {dict(kinds.most_common())}")
    malformed = any(error.level <= LAST_FORMAT_LEVEL for error in errors)
    return int(malformed or faulty >= MOST_FAULTY_SHARE * total)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
