"""Java is tested against committed files, so those must be what this code gives."""

import numpy as np
import reference
from sarig_distil import export


def test_the_committed_scores_are_pytorchs():
    committed = np.loadtxt(reference.JAVA / "scores.tsv")
    np.testing.assert_allclose(reference.scores(reference.student()), committed, atol=2e-4)


def test_the_committed_network_is_what_export_writes(tmp_path):
    export.write(reference.student(), reference.ABOUT, tmp_path / "tiny.network")
    committed = (reference.JAVA / "tiny.network").read_bytes()
    assert (tmp_path / "tiny.network").read_bytes() == committed
