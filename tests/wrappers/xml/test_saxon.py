"""The evaluator gives what Saxon gives for equivalent XQuery, in the same order."""

import pytest
from saxonche import PySaxonProcessor

from sourcewise.queries import parse
from sourcewise.wrappers.xml import evaluate
from tests.support.xmlql import canonical

CASES = {
    "selection along a reference": (
        '<Movie><Title>$t</><Director><Personalia><LastName>"Hitchcock"</></></></> CONSTRUCT <T>$t</T>',
        'for $m in //Movie[id(Director/@Personalia)/LastName = "Hitchcock"] return local:T($m/Title)',
    ),
    "attributes and defaults": (
        "<MovieDB><Movie Genre=$g Language=$l/></> CONSTRUCT <M genre=$g>$l</M>",
        'for $m in //Movie[@Genre] return <M genre="{$m/@Genre}">{string($m/@Language)}</M>',
    ),
    "distinct tuples": (
        "<Movie Language=$l/> CONSTRUCT <T>$l</T>",
        "distinct-values(//@Language) ! local:T(.)",
    ),
    "numbers and logic": (
        "<Movie><Title>$t</><RunningTime>$r</></>, $r < 100 OR NOT ($r <= 101 OR $t = Psycho) "
        "CONSTRUCT <T>$t</>",
        '//Movie[RunningTime < 100 or not(RunningTime <= 101 or contains(Title, "Psycho"))]/local:T(Title)',
    ),
    "the whole text of an element": (
        "<Movie><Title>$t</><ReleaseDate>$d</></>, $d >= 1946 CONSTRUCT <T>$t</T>",
        "//Movie[ReleaseDate >= 1946]/local:T(Title)",
    ),
    "a join within an element": (
        "<Movie><Title>$t</><Actor>$p</><Director>$p</></> CONSTRUCT <T>$t</T>",
        "//Movie[Actor/@Personalia = Director/@Personalia]/local:T(Title)",
    ),
    "a join by value": (
        "<Movie><Title>$t</><Actor Personalia=$p/></>, <Person ID=$p><LastName>$l</></> "
        "CONSTRUCT <T a=$l>$t</>",
        """for $m in //Movie, $a in $m/Actor, $p in //Person[@ID = $a/@Personalia]
           return <T a="{$p/LastName}">{normalize-space($m/Title)}</T>""",
    ),
    "a join by order": (
        "<Movie.RunningTime>$a</>, <Movie.RunningTime>$b</>, $a < $b CONSTRUCT <P a=$a b=$b/>",
        "for $a in //RunningTime, $b in //RunningTime where number($a) < number($b) "
        'return <P a="{$a}" b="{$b}"/>',
    ),
    "elements and content": (
        '<Movie Genre="Comedy"><Title/> ELEMENT_AS $e</> CONTENT_AS $c CONSTRUCT <A>$e</A><B>$c</B>',
        'for $m in //Movie[@Genre = "Comedy"] return (<A>{$m/Title}</A>, <B>{$m/node()}</B>)',
    ),
    "tag variables": (
        "<Movie><$r><Personalia><LastName>$l</></></></>, $r IN {Actor, Director}, $l > H "
        "CONSTRUCT <$r>$l</>",
        """for $r in //(Actor|Director), $l in id($r/@Personalia, $r)/LastName[. > "H"]
           group by $n := name($r), $v := string($l)
           order by count($r[1]/preceding::*) return element {$n} {$v}""",
    ),
    "any depth": (
        "<$*><Date|RunningTime>$v</></> ORDER-BY $v CONSTRUCT <T>$v</T>",
        "for $v in //(Date|RunningTime) order by number($v) return local:T($v)",
    ),
    "a closure over cyclic references": (
        "<Person ID=$p><Knows+.LastName>$l</></> CONSTRUCT <T of=$p>$l</T>",
        """for $p in //Person,
           $k in fold-left(1 to 6, (), function($known, $_) { id(($p|$known)/@Knows, $p) })
           return <T of="{$p/@ID}">{string($k/LastName)}</T>""",
    ),
    "nested queries": (
        """<Person ID=$p><LastName>$l</></> CONSTRUCT <P name=$l> {
             WHERE <Movie><Title>$t</><Actor Personalia=$p/></> ORDER-BY $t CONSTRUCT <T>$t</T> } </P>""",
        """for $p in //Person return <P name="{$p/LastName}">{
             for $t in //Movie[Actor/@Personalia = $p/@ID]/Title order by $t return local:T($t) }</P>""",
    ),
    "Skolem functions": (
        """<Movie><Title>$t</><Director.Personalia.LastName>$l</></>
           CONSTRUCT <D ID=F($l)><Name>$l</Name><T>$t</T></D>""",
        """for $m at $at in //Movie group by $l := id($m/Director/@Personalia)/LastName order by $at[1]
           return <D><Name>{$l}</Name>{$m/local:T(Title)}</D>""",
    ),
    "blocks": (
        """<Movie><Title>$t</></> CONTENT_AS $m
           { WHERE <RunningTime>$r</> IN $m, $r > 105 CONSTRUCT <T>$t</T> }
           { WHERE <ReleaseDate.Date>$d</> IN $m CONSTRUCT <T>$d</T> }""",
        "//Movie ! (.[RunningTime > 105]/local:T(Title), ReleaseDate/local:T(Date))",
    ),
    "totals": (
        """<Movie Language=$l><RunningTime>$r</></> CONSTRUCT
           <T n=count($l) languages=count(DISTINCT $l)>sum($r) "," min($r) "," max($r) "," avg($r)</T>""",
        """let $r := //RunningTime ! xs:decimal(.)
           return <T n="{count(//@Language)}" languages="{count(distinct-values(//@Language))}">{
             string-join((sum($r), min($r), max($r), avg($r)), ",") }</T>""",
    ),
    "groups in the order of an aggregate": (
        """<Movie><RunningTime>$r</><Director.Personalia.LastName>$l</></>
           ORDER-BY sum($r) DESCENDING CONSTRUCT <T by=$l>avg($r)</T>""",
        """for $m in //Movie group by $l := string(id($m/Director/@Personalia)/LastName)
           order by sum($m/RunningTime) descending return <T by="{$l}">{avg($m/RunningTime)}</T>""",
    ),
    "an aggregate in a merged element": (
        """<Movie Language=$l><Title>$t</><RunningTime>$r</></>
           CONSTRUCT <L ID=F($l) longest=max($r)><T>$t</T><N>count($t)</N></L>""",
        """for $m at $at in //Movie group by $l := string($m/@Language) order by $at[1]
           return <L longest="{max($m/RunningTime)}">{
             local:T($m[1]/Title), <N>{count($m)}</N>, tail($m) ! local:T(Title) }</L>""",
    ),
    "a count of nothing": (
        """<Person ID=$p/> CONSTRUCT <P id=$p> {
             WHERE <Movie><Title>$t</><Actor Personalia=$p/></> CONSTRUCT count($t) } </P>""",
        'for $p in //Person return <P id="{$p/@ID}">{count(//Movie[Actor/@Personalia = $p/@ID])}</P>',
    ),
    "LIKE and case": (
        """<Movie><Title>$t</></>, $t LIKE "*o?io*" OR $t ILIKE "ARS%" OR $t = "PSYCHO" IGNORING CASE
           OR $t LIKE "jour*" CONSTRUCT <T>$t</T>""",
        """//Title[matches(., "o.io") or matches(., "^ARS", "i") or upper-case(normalize-space()) = "PSYCHO"
             or starts-with(., "jour")] ! local:T(.)""",
    ),
    "numbers as text": (
        '<Movie.RunningTime>$r</>, $r > "110" AS TEXT CONSTRUCT <T>$r</T>',
        '//RunningTime[string() > "110"] ! local:T(.)',
    ),
    "words in a numeric test": (
        "<Movie><Title|RunningTime>$v</></>, $v > 105 CONSTRUCT <T>$v</T>",
        "//(Title|RunningTime)[number() > 105] ! local:T(.)",
    ),
    "a join on a list of IDs": (
        "<Person ID=$p Knows=$k/>, <Person ID=$k><LastName>$l</></> CONSTRUCT <T of=$p>$l</T>",
        """for $p in //Person, $k in tokenize($p/@Knows), $o in //Person[@ID = $k]
           return <T of="{$p/@ID}">{string($o/LastName)}</T>""",
    ),
    "document order": (
        "<Movie><Title[$i]>$t</><Actor[$j] Personalia=$p/></>, $i < $j CONSTRUCT <T a=$p>$t</T>",
        """for $m in //Movie, $a in $m/Actor where $m/Title << $a
           return <T a="{$a/@Personalia}">{normalize-space($m/Title)}</T>""",
    ),
    "order and index variables": (
        """<Movie><RunningTime>$r</><Actor[$i] Personalia=$p/></>
           ORDER-BY $i DESCENDING, $r CONSTRUCT <T at=$i>$p</T>""",
        """for $m in //Movie, $a at $i in $m/Actor order by $i descending, number($m/RunningTime)
           return <T at="{$i - 1}">{string($a/@Personalia)}</T>""",
    ),
}


@pytest.fixture(scope="module")
def saxon(films_file):
    processor = PySaxonProcessor(license=False)
    document = processor.parse_xml(xml_file_name=str(films_file))

    def run(body):
        xquery = processor.new_xquery_processor()
        xquery.set_context(xdm_item=document)
        helper = "declare function local:T($text) { <T>{normalize-space($text)}</T> };"
        return xquery.run_query_to_string(query_text=f"{helper} <XML>{{{body}}}</XML>")

    return run


@pytest.mark.parametrize(("xmlql", "xquery"), CASES.values(), ids=CASES)
def test_same_answer_as_saxon(xmlql, xquery, films, saxon):
    answer = canonical(evaluate(parse(f"WHERE {xmlql}"), films))
    assert answer == canonical(saxon(xquery))
    assert answer != "<XML></XML>"
