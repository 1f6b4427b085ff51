"""Makes XMI with dkpro-cassis, runs it through the command, and loads the result strictly."""

import subprocess
import sys
from pathlib import Path

import cassis

DKPRO = "de.tudarmstadt.ukp.dkpro.core.api."
ENTITY = DKPRO + "ner.type.NamedEntity"
ROOT = DKPRO + "syntax.type.dependency.ROOT"
TOPIC = "webanno.custom.Topic"
TEXT = "יעל נסעה לעכו.\n\nהיא חזרה בערב."


def export(directory: Path) -> dict[str, int]:
    """Writes a document as INCEpTION would, and returns the ids of its own annotations."""
    types = cassis.load_dkpro_core_typesystem()
    types.create_feature(types.create_type(TOPIC), "label", "uima.cas.String")
    cas = cassis.Cas(types)
    cas.sofa_string = TEXT
    cas.add(types.get_type(ENTITY)(begin=10, end=13, value="LOC"))
    cas.add(types.get_type(TOPIC)(begin=0, end=3, label="travel"))
    directory.mkdir()
    types.to_xml(directory / "TypeSystem.xml")
    cas.to_xmi(directory / "a.xmi")
    return {name: cas.select(name)[0].xmiID for name in (ENTITY, TOPIC)}


def check(file: Path, ids: dict[str, int]) -> None:
    types = cassis.load_typesystem(file.with_name("TypeSystem.xml"))
    cas = cassis.load_cas_from_xmi(file, typesystem=types, lenient=False)
    assert cas.sofa_string == TEXT
    assert {name: cas.select(name)[0].xmiID for name in ids} == ids
    assert cas.select(ENTITY)[0].get_covered_text() == "עכו"
    assert cas.select(TOPIC)[0].label == "travel"
    assert len(cas.select(ROOT)) == 2


def main(sarig: str) -> None:
    ids = export(Path("export"))
    formats = ["--from", "xmi", "--to", "xmi"]
    subprocess.run([sarig, "batch", *formats, "export", "batch"], check=True)
    check(Path("batch/a.xmi.xmi"), ids)
    Path("parse").mkdir()
    subprocess.run([sarig, "parse", *formats, "export/a.xmi", "-o", "parse/a.xmi"], check=True)
    check(Path("parse/a.xmi"), ids)


if __name__ == "__main__":
    main(sys.argv[1])
