"""A summary arrives in a message, so reading one must be safe whatever it holds."""

import base64
import lzma
from random import Random

import pytest

from sourcewise.config.errors import InputError, LimitError
from sourcewise.profiles import estimate, packing, read_summary, without_summary
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import profile
from tests.support.profiles import where
from tests.support.tables import write_text

DATA = """<!DOCTYPE r [<!ATTLIST a id ID #REQUIRED to IDREF #IMPLIED>]>
<r><a id="x" to="y"><n>1</n><n>2</n><t>one</t></a><a id="y"><n>3</n></a><a id="z" to="y"><t>two</t></a></r>"""


@pytest.fixture
def line(tmp_path):
    return profile(open_source(write_text(tmp_path / "s.xml", DATA)), "s").summary


def line_of(data):
    return f"%summary 1 {base64.b64encode(packing.compress(data)).decode()}"


def test_a_description_may_have_no_summary():
    assert read_summary("charge(s,no).\n%summary of my own words\n", "s.lp") is None


def test_the_facts_keep_their_lines_without_the_summary(line):
    assert without_summary(f"a(s).\n{line}\r\nb(s).") == "a(s).\n\nb(s)."


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda line: line.replace(" 1 ", " 3 "), "reads summary formats 1 and 2, not 3"),
        (lambda line: line.replace(" 1 ", " 2 stale:"), "unknown mark"),
        (lambda line: line.replace(" 1 ", " 2 live,t4:"), "table that is not there"),
        (lambda line: f"{line}\n{line}", "at most one summary"),
        (lambda line: line + "é", "not base64"),
        (lambda line: line[:-8], "cut short"),
        (lambda line: "%summary 1 f39/", "cannot be decompressed"),
        (lambda line: line_of(bytes(20_000_000)), "unpacks to over"),
        (lambda line: line_of(b"\x01\xff\xff\xff\xff"), "cut short"),
    ],
)
def test_a_bad_summary_is_refused_with_its_place(line, change, cause):
    with pytest.raises(InputError, match=rf"^s\.lp:2: .*{cause}"):
        read_summary(f"charge(s,no).\n{change(line)}\n", "s.lp")


def test_a_summary_past_the_limit_is_refused():
    with pytest.raises(LimitError, match="2,000,000 bytes"):
        read_summary("%summary 1 " + "A" * 2_000_000, "s.lp")


@pytest.mark.slow
def test_a_damaged_summary_is_refused_or_can_be_used(line):
    data = lzma.decompress(base64.b64decode(line.split()[2]), lzma.FORMAT_RAW, filters=packing._FILTERS)
    queries = [
        parse(text)
        for text in (
            where("<a to=$i><n>$n</></> IN 'db', <a id=$i><$*.t>one</></>", "$n > 1"),
            where("<a><t>two</><to.n>$n</></> IN 'db', <$*><$>$n</></>", "$n != 2"),
            "SELECT * FROM a",
        )
    ]
    random, used = Random(0), 0
    for _ in range(1500):
        damaged = bytearray(data)
        for _ in range(random.randint(1, 2)):
            damaged[random.randrange(len(data))] = random.choice([0, 1, 2, 3, 9, 33, 255])
        try:
            summary = read_summary(line_of(bytes(damaged)), "s.lp")
        except InputError:
            continue
        used += all(estimate({"s": summary}, query) for query in queries)
    assert 100 < used < 1000
