"""What clingo would drop in silence, and its harmless look-alikes."""

from pathlib import Path

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.kb.checks import check_base
from tests.support.bases import write_base

pytestmark = pytest.mark.slow

ORDER = 'WHERE <Order> <Id> $i </> <Customer> <Country> "DE" </> </> </> IN "db" CONSTRUCT <Id> $i </>'
ANY = "query_source(S,Q) :- name(any(Q)), source(S), query(Q).\n"
BY_PRICE = ":~ query_source(S,Q), price(S,P). [P@1]"
BAN = "-query_source(S,Q) :- query(Q), "


def findings(folder, rules, a="", b="", domain="", defaults="", first=ANY):
    files = {
        "policy.lp": first + rules,
        "domain.lp": f'class("Order";"Customer").\n{domain}',
        "defaults.lp": defaults,
        "sources/a.lp": a,
        "sources/b.lp": b,
    }
    return [
        f"{Path(found.file).relative_to(folder)}:{found.line}: {found.severity}: {found.message}"
        for found in check_base(write_base(folder, files))
    ]


@pytest.mark.parametrize(
    ("rules", "facts", "message"),
    [
        (BY_PRICE, 'price(a,"9.99").', 'weight P can be "9.99" (from price(a,"9.99") in sources/a.lp:1)'),
        (":~ query_source(S,Q), charge(S,G). [G@1]", "charge(a,high).", "weight G can be high"),
        (":~ query_source(S,Q), tier(S,T). [1@T]", "tier(a,gold).", "level T can be gold"),
        (":~ query_source(S,Q), price(S,P). [2*P+1@1]", 'price(a,"3").', 'weight P can be "3"'),
        (":~ query_source(S,Q), price(S,P), W = P. [W@1]", "price(a,eur(3)).", "weight W can be eur(3)"),
        ("#minimize { P@1,S : query_source(S,Q), price(S,P) }.", "price(a,free).", "weight P can be free"),
        (':~ query_source(a,Q). ["5"@1]', "", 'weight "5" is no integer'),
        (":~ query_source(a,Q). [1@top]", "", "level top is no integer: no #const defines it"),
        (":~ query_source(a,Q). [penalti@1] #const penalty = 3.", "", "did you mean penalty?"),
        (':~ query_source(a,Q). [fee@1] #const fee = "3".', "", "is no integer"),
        (":~ query_source(S,Q), W = #min { P : price(S,P) }. [W@1]", "price(a,3).", "W can be #sup"),
        (
            "cost(S,O,P) :- cref(O,_,_,_), price(S,P). :~ query_source(S,Q), cost(S,_,C). [C@1]",
            'price(a,"9.99").',
            'weight C can be "9.99"',
        ),
        (
            "cents(S,P*100) :- price(S,P). :~ query_source(S,Q), cents(S,C). [C@1]",
            'price(a,"9.99").',
            'operand P can be "9.99"',
        ),
        (
            ":~ query_source(S,Q), T = #sum { P,I : fee(S,I,P) }. [T@1]",
            'fee(a,setup,"1.5"). fee(a,use,2).',
            'summand P can be "1.5"',
        ),
        (f"{BAN}lag(S,L), L > maxlag. #const max_lag = 20.", "lag(a,500).", "did you mean max_lag?"),
        (f"{BAN}lag(S,L), maxlag <= L.", "lag(a,500).", "with the constant maxlag"),
        (f"{BAN}lag(S,L), L = maxlag.", "lag(a,500).", "with the constant maxlag"),
        (f"{BAN}lag(S,L), L != maxlag.", "lag(a,500).", "with the constant maxlag"),
        (f"{BAN}lag(S,L), L != maxlag. #const max_lag = 2.", "lag(a,500).", "with the constant maxlag"),
        (f"{BAN}lag(S,L), L > 2*maxlag.", "lag(a,500).", "operand maxlag is no integer"),
        (f"{BAN}lag(S,1..maxlag).", "lag(a,500).", "operand maxlag is no integer"),
        (f'{BAN}lag(S,L), L > "20".', "lag(a,500).", 'compares a number with "20"'),
        (f"{BAN}expected_rows(S,Q,N), N < enough.", "", "with the constant enough"),
        (f"{BAN}source(S), #count {{ T : covers(S,T,_) }} < few.", "", "with the constant few"),
        (f"{BAN}source(S), 1 {{ lag(S,L) : lag(S,L), L > most }}.", "lag(a,5).", "with the constant most"),
        (f"{BAN}lag(S,L), cap(M), L > M. cap(maxlag). #const max_lag = 2.", "lag(a,5).", "max_lag?"),
        (f"{BAN}lag(S,L), M = maxlag, L > M.", "lag(a,5).", "compares a number with maxlag"),
        (f"{BAN}source(S), calender_year(_,Y), Y = cutoff.", "", "with the constant cutoff"),
        (":~ query_source(S,Q), avg_download_time(S,T). [T@1]", "", "weight T can be high"),
        (":~ query_source(S,Q), cref(_,C,_,Q). [1@C]", "", 'level C can be "Concept"'),
        ('-query_source(home,Q) :- query(Q). #const home = "a".', "", '"a" is a string'),
        ('-query_source("a",Q) :- query(Q).', "", '"a" is a string, and not the source a'),
        (f'{BAN}source(S), S != "a".', "", '"a" is a string'),
        (f'{BAN}banned(S). banned("a").', "", '"a" is a string'),
        (f'{BAN}banned(T), source(S), S = T. banned("a").', "", '"a" is a string'),
        (f'{BAN}source(S), lag("a",_).', "lag(a,5).", '"a" is a string'),
        ('query_source(S,Q) :- name(own(S)), source(S). prefer(own("a"), any(_)).', "", '"a" is a string'),
    ],
)
def test_a_mistake_fails_the_check_at_its_rule(tmp_path, rules, facts, message):
    (found,) = findings(tmp_path, rules, facts)
    assert found.startswith("policy.lp:2: error: ")
    assert message in found


@pytest.mark.parametrize(
    ("rules", "facts"),
    [
        (BY_PRICE, "price(a,-3)."),
        (":~ query_source(S,Q), has(S,price,P). [P@1]", "has(a,price,3). has(a,colour,red)."),
        (":~ query_source(S,Q), price(S,P), P != unknown. [P@1]", "price(a,unknown)."),
        (":~ query_source(S,Q), price(S,P), P != unknown. [P@1]", "price(a,3)."),
        (":~ query_source(S,Q), price(S,P), P+0 = P. [P@1]", "price(a,unknown)."),
        (f"{BY_PRICE}\n{BAN}price(S,unknown).", "price(a,unknown)."),
        (":~ query_source(S,Q), charge(S,G), worth(G,W). [W@1] worth(high,5).", "charge(a,high)."),
        (":~ query_source(a,Q), selects(_,equal,V). [V@1]", ""),
        (":~ query_source(a,Q). [fee@rank] #const fee = 3. #const rank = 2.", ""),
        (f"{BAN}lag(S,L), L > max_lag. #const max_lag = 20.", "lag(a,500)."),
        (f"{BAN}source(S), S < b.", ""),
        (f"{BAN}source(S), source(T), S < T.", ""),
        (f'{BAN}last_update(S,D), D < "2020-01-01".', 'last_update(a,"2019-05-01").'),
        (f"{BAN}source(S), M = #min {{ L : lag(S,L) }}, M > 5.", "lag(a,9)."),
        (f'{BAN}covers(S,"a",low).', 'covers(a,"a",low).'),
        (f'{BAN}occurs(_,"a"), source(S), not specialized(S,"a").', ""),
        ("audited(S) :- lag(S,_). #show audited/1.", "lag(a,1)."),
        (f"{BAN}lag(S,L), L = unknown.", "lag(a,1)."),
        (":~ query_source(S,Q), avg_download_time(S,T). [T@1]", "avg_download_time(a,120)."),
        ("#defined owner/2.", "owner(a,sales)."),
        (f"n(0). n(N+1) :- n(N), N < 5. {BAN}lag(S,L), n(L).", "lag(a,1)."),
    ],
)
def test_a_look_alike_raises_no_alarm(tmp_path, rules, facts):
    assert findings(tmp_path, rules, facts) == []


def test_a_value_that_is_no_number_in_a_comparison_is_a_warning(tmp_path):
    (found,) = findings(tmp_path, f"{BAN}lag(S,L), L > 20.", 'lag(a,"5").')
    assert found.startswith('policy.lp:2: warning: L > 20 compares a number with "5" (from lag(a,"5")')


def test_grades_have_no_order(tmp_path):
    (found,) = findings(tmp_path, f"{BAN}reliable(S,G), G < med.")
    assert found.startswith("policy.lp:2: warning: G < med compares grades by their spelling")


def test_a_misspelt_source_in_the_administrators_own_predicate_is_a_warning(tmp_path):
    (found,) = findings(tmp_path, "", defaults="-up(S) :- maintenance(S).\nmaintenance(a;c).")
    assert found.startswith("defaults.lp:2: warning: rules read c in maintenance(c) as a source")


def test_a_predicate_that_nothing_reads_is_a_warning_wherever_it_stands(tmp_path):
    found = findings(
        tmp_path,
        f"{BAN}region(S,us).\nspare(S) :- source(S).",
        a="regoin(a,us). regoin(a,ca).",
        b="region(b,eu).",
        defaults="region(a).",
        domain="capital(no,oslo).",
    )
    assert [each.partition(", so it has no effect; ")[::2] for each in found] == [
        ("defaults.lp:1: warning: no rule reads region/1", "did you mean region/2?"),
        ("policy.lp:3: warning: no rule reads spare/1", "if that is meant, write '#defined spare/1.'"),
        ("sources/a.lp:1: warning: no rule reads regoin/2", "did you mean region/2?"),
    ]


@pytest.mark.parametrize(
    ("rules", "facts", "domain", "cause"),
    [
        ("", "\nprice(b,5).", "stocked(lamp). price(lamp,3). cheap(X) :- stocked(X), price(X,_).", "price/2"),
        (":- charge(S,high).", "\ncharge(b,high).", "", "this constraint is violated (policy.lp:2)"),
    ],
)
def test_a_description_that_a_selector_refuses_fails_the_check(tmp_path, rules, facts, domain, cause):
    (found,) = findings(tmp_path, rules, b=facts, domain=domain)
    assert found.startswith("sources/b.lp:")
    assert "error: a selector refuses the description of b" in found
    assert cause in found


def test_up_is_not_for_a_description_or_a_rule_to_say(tmp_path):
    in_defaults, in_description = findings(tmp_path, "", a="-up(a).", b="up(b).", defaults="up(b).")
    assert in_defaults.startswith("defaults.lp:1: warning: this is ignored")
    assert in_description.endswith("write -up(a). in defaults.lp")


BY_COUNTRY = 'cref(O,"Order","Customer/Country",Q)'


@pytest.mark.parametrize(
    ("context", "exclusion", "clashes"),
    [
        (BY_COUNTRY, 'cref(O,"Customer",P,Q), region(S,us)', True),
        (BY_COUNTRY, 'cref(O,C,P,Q), C != "Order", region(S,us)', True),
        (BY_COUNTRY, 'default_class(O,"Customer",Q), region(S,us)', True),
        ('cref(O,"Order",P,Q)', 'cref(O,"Customer",P,Q), region(S,us)', True),
        (BY_COUNTRY, 'cref(O,"Order",P,Q), region(S,us)', False),
        (BY_COUNTRY, 'about(Q,"Customer"), region(S,us)', False),
        ('cref(O,"Order","Id",Q)', 'cref(O,"Customer",P,Q), region(S,us)', False),
    ],
)
def test_an_exclusion_is_warned_of_if_it_leaves_no_answer_set(tmp_path, context, exclusion, clashes):
    rules = (
        f"query_source(a,Q) :- name(specific(Q)), {context}.\n"
        'query_source(b,Q) :- name(fallback(Q)), default_path(O,"Id",Q).\n'
        f"-query_source(S,Q) :- name(residency), {exclusion}."
    )
    found = findings(tmp_path, rules, "region(a,us).", domain="about(Q,C) :- cref(_,C,_,Q).", first="")
    selection = SelectionBase.load(tmp_path).select(ORDER)
    assert (selection.status, selection.selected) == (
        ("no_answer_set", None) if clashes else ("selected", "b")
    )
    assert ["residency (policy.lp:3), which ranks below it" in each for each in found] == [True] * clashes


def test_an_exclusion_that_needs_the_selection_is_a_warning(tmp_path):
    (found,) = findings(tmp_path, "-query_source(S,Q) :- query_source(S,Q), lag(S,9).", "lag(a,9).")
    assert found.startswith("policy.lp:2: warning: this exclusion needs query_source(S,Q)")


@pytest.mark.parametrize(
    "recursion", ["depth(P,N+1) :- depth(C,N), is_a(C,P).", "depth(P,M) :- depth(C,N), is_a(C,P), M = N+1."]
)
def test_unbounded_recursion_is_a_warning_and_the_check_ends(tmp_path, recursion):
    rules = f"depth(x,0). {recursion}\n:~ query_source(S,Q), specialized(S,T), depth(T,N). [N@1]"
    (found,) = findings(tmp_path, rules, "specialized(a,y).", domain="is_a(x,y). is_a(y,x).")
    assert found.startswith("policy.lp:2: warning: this recursive rule computes ever new values for depth/2")
