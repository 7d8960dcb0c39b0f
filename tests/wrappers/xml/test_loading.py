"""XML files as people save them, broken ones, and those that ask for more than their own DTD."""

import codecs
import gzip
import socket
import unicodedata

import pytest

from sourcewise.config.errors import InputError, LimitError
from sourcewise.queries import parse
from sourcewise.wrappers.xml import evaluate, load

DTD = """<!ENTITY % named "id ID #REQUIRED">
<!ENTITY who "Buñuel">
<!ATTLIST réalisateur %named;>
<!ATTLIST film par IDREF #REQUIRED langue CDATA "français">
"""
DATA = """<?xml version="1.0" encoding="{}"?>
<!DOCTYPE films SYSTEM "films.dtd">
<films><film par="é1"><titre>L'Âge <!-- sic -->d'<?pi?><![CDATA[or]]></titre></film>
<réalisateur id="é1">&who;</réalisateur></films>
"""
QUERY = parse("WHERE <film langue=$l><titre/> ELEMENT_AS $t <par>$p</></> CONSTRUCT $l $t $p")
EXPECTED = "<XML>français\n<titre>L'Âge d'or</titre>Buñuel</XML>"
UTF8 = DATA.format("UTF-8")


@pytest.fixture
def save(tmp_path):
    def write(content, name="films.xml"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


SAVED = {
    "plain": UTF8.encode(),
    "marked": codecs.BOM_UTF8 + UTF8.encode(),
    "utf-16": DATA.format("UTF-16").encode("utf-16"),
    "utf-16, declared otherwise": UTF8.encode("utf-16"),
    "utf-16, unmarked": UTF8.encode("utf-16-be"),
    "utf-32": UTF8.encode("utf-32"),
    "utf-8, declared otherwise": DATA.format("utf-16").encode(),
    "windows-1252": DATA.format("windows-1252").encode("cp1252"),
    "macintosh": DATA.format("macintosh").encode("mac-roman"),
    "crlf": UTF8.replace("\n", "\r\n").encode(),
    "nfd": unicodedata.normalize("NFD", UTF8).encode(),
    "blank first line": f"\n{UTF8}".encode(),
    "standalone": UTF8.replace("?>", ' standalone="yes"?>', 1).encode(),
    "gzip": gzip.compress(UTF8.encode(), mtime=0),
    "internal subset": UTF8.replace('SYSTEM "films.dtd"', f"[{DTD.replace('%named;', 'id ID #REQUIRED')}]"),
    "public id and address": UTF8.replace('SYSTEM "', 'PUBLIC "-//x//EN" "http://dtds.invalid/a/'),
    "windows path": UTF8.replace('SYSTEM "', 'SYSTEM "C:\\My Data\\'),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_gives_one_answer(save, content):
    save(DTD, "films.dtd")
    assert evaluate(QUERY, load(save(content))) == EXPECTED


@pytest.mark.parametrize(
    "dtd",
    [DTD.encode("utf-16"), f'<?xml encoding="ISO-8859-1"?>{DTD}'.encode("latin-1")],
    ids=["16", "latin"],
)
def test_a_dtd_has_its_own_encoding_and_any_name(save, dtd):
    dtd_file = save(dtd, "mes données.dtd")
    document = load(save(UTF8.replace("films.dtd", dtd_file.name)))
    assert evaluate(QUERY, document) == EXPECTED
    assert (document.dtd_file, document.references) == (dtd_file, {"film": {"par"}})


def test_a_doctype_that_names_no_file_does_not_load_the_dtd_beside_it(save):
    save("<|- broken", "actors.dtd")
    assert load(save("<!DOCTYPE actors.dtd><actors/>")).dtd_file is None


def test_references_are_inferred_only_where_no_dtd_could_declare_them(save):
    data = """<d><film by="ann" cast="ann bob" rank="1" tag="ann"/><film by="bob" cast="" tag="other"/>
              <person id="ann" login="ann"/><person id="bob" login="bob"/><list id="1"/></d>"""
    document = load(save(data))
    assert document.references == {"film": {"by", "cast"}}
    assert evaluate(parse("WHERE <film.by login=$l/> CONSTRUCT $l"), document) == "<XML>ann\nbob</XML>"
    assert not load(save(f"<!DOCTYPE d [<!ATTLIST film by CDATA #IMPLIED>]>{data}")).references


def test_the_first_of_two_ids_holds_and_a_dangling_reference_leads_nowhere(save):
    data = """<!DOCTYPE d [<!ATTLIST a to IDREFS #IMPLIED>]>
              <d><a to="none x"/><b xml:id="x">first</b><b xml:id="x">second</b></d>"""
    assert evaluate(parse("WHERE <a.to>$v</> CONSTRUCT $v"), load(save(data))) == "<XML>first</XML>"


@pytest.mark.parametrize("address", ["../own.dtd", "{outside}", "file://{outside}", "link.dtd", "gone.dtd"])
def test_a_dtd_elsewhere_is_not_read(save, address):
    outside = save('<!ATTLIST d from CDATA "outside">', "own.dtd")
    data = save(f'<!DOCTYPE d SYSTEM "{address.format(outside=outside)}"><d/>', "data/d.xml")
    data.with_name("link.dtd").symlink_to(outside)
    notes = []
    assert not load(data, notes.append).root.attrib
    assert "does not lie beside the data" in notes[0]


def test_no_address_is_fetched(save):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        address = f"http://127.0.0.1:{server.getsockname()[1]}/d.dtd"
        assert load(save(f'<!DOCTYPE d SYSTEM "{address}"><d/>')).dtd_file is None
        with pytest.raises(InputError, match="external"):
            load(save(f'<!DOCTYPE d [<!ENTITY e SYSTEM "{address}">]><d>&e;</d>'))
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize(
    "data",
    [
        '<!DOCTYPE d [\n<!ENTITY e SYSTEM "note.txt">]><d>&e;</d>',
        '<!DOCTYPE d [\n<!ENTITY e SYSTEM "{note}">]><d>&e;</d>',
        '<!DOCTYPE d [\n<!ENTITY % e SYSTEM "note.txt"> %e;]><d/>',
        '<!DOCTYPE d SYSTEM "note.txt" [\n<!ENTITY e SYSTEM "note.txt">]><d>&e;</d>',
        '<!DOCTYPE d SYSTEM "d.dtd"><d>&e;</d>',
    ],
)
def test_an_external_entity_is_refused(save, data):
    save('\n<!ENTITY e SYSTEM "note.txt">', "d.dtd")
    note = save("<!-- private -->", "note.txt")
    with pytest.raises(InputError, match=":2: the entity 'e' is external"):
        load(save(data.format(note=note)))


LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
BOMBS = {
    "nested entities": f"<!DOCTYPE d [{LAUGHS}]><d>&e10;</d>",
    "in an attribute": f'<!DOCTYPE d [{LAUGHS}]><d a="&e10;"/>',
    "in a default": f'<!DOCTYPE d [{LAUGHS}<!ATTLIST d a CDATA "&e10;">]><d/>',
    "one large entity": f'<!DOCTYPE d [<!ENTITY e "{"x" * 50_000}">]><d>{"<a>&e;</a>" * 5000}</d>',
    "a large default": f'<!DOCTYPE d [<!ATTLIST a k CDATA "{"x" * 50_000}">]><d>{"<a/>" * 5000}</d>',
    "entities beside a default": f'<!DOCTYPE d [{LAUGHS}<!ATTLIST d a CDATA "x">]><d>&e10;</d>',
    "depth": "<a>" * 300 + "</a>" * 300,
    "gzip": gzip.compress(b"<d>" + b"<a/>" * 5_000_000 + b"</d>", 6),
}


@pytest.mark.slow
def test_defaults_on_many_tiny_elements_are_no_bomb(save):
    start = (
        '<!DOCTYPE d [<!ATTLIST a language CDATA "English" kind CDATA "feature film">]><d>' + "<a/>" * 500_000
    )
    root = load(save(start + "</d>")).root
    assert (len(root), root[-1].get("kind")) == (500_000, "feature film")
    with pytest.raises(InputError, match=f":1:{len(start) + 5}: .* mismatch"):
        load(save(start + "</e>"))


@pytest.mark.parametrize("content", BOMBS.values(), ids=BOMBS)
def test_a_bomb_is_refused(save, content):
    with pytest.raises(LimitError, match=r"films\.xml"):
        load(save(content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "films.xml:1: the file is empty"),
        (
            "<d>\n<a>\n</d>",
            r"films.xml:3:\d+: not well-formed XML: Opening and ending tag mismatch: a line 2",
        ),
        ("<d>\nTom & Jerry</d>", r"films.xml:2:\d+: not well-formed XML: a bare &"),
        ("<d>\n&nbsp;</d>", r"films.xml:2:\d+: not well-formed XML: Entity 'nbsp' not defined"),
        ('<!DOCTYPE d SYSTEM "gone.dtd"><d>\n&eacute;</d>', r"films.xml:2:\d+: .*'eacute' not defined"),
        (b"<d>\n\xe9</d>", "films.xml:2: byte 0xE9 is not UTF-8"),
        ('<?xml version="1.0" encoding="klingon"?><d/>', "films.xml:1: unknown encoding 'klingon'"),
        ('<!DOCTYPE d SYSTEM "bad.dtd"><d/>', r"bad.dtd:2:\d+: broken DTD"),
        (gzip.compress(b"<d/>", mtime=0)[:-6], "films.xml: the gzip file is damaged"),
    ],
)
def test_a_broken_file_has_its_place_and_cause(save, content, message):
    save("<!ELEMENT d ANY>\n<!ELEMENT a>", "bad.dtd")
    with pytest.raises(InputError, match=message):
        load(save(content))
