"""Random small bases that reach the corners of the semantics."""

from tests.support.bases import HITCHCOCK, base_files

QUERIES = [
    HITCHCOCK,
    'WHERE <Movie><Title>$t</><Actor><Personalia><LastName>"Kelly"</></></></> IN "m" CONSTRUCT <Movie>$t</>',
    # The inner query is independent: both have a source.
    """WHERE <MovieDB><Movie><Title>$t</></></> IN "db"
       CONSTRUCT <Movie>$t { WHERE <Person><LastName>$n</></> IN "db" CONSTRUCT <Person>$n</> }</>""",
]
SOURCES = ["s1", "s2", "s3"]
TOPICS = ['"Movie"', '"Person"', '"Director"']
CONTEXTS = [
    "query(Q)",
    'default_class(O,"Movie",Q)',
    'default_class(O,"Person",Q)',
    'default_path(O,"Title",Q)',
    'default_path(O,"LastName",Q)',
    'cref(O,"Person",P,Q)',
    'cref(O,"Person","LastName",Q)',
    'cref(O,"Movie","Title",Q)',
    'cref(O,"Movie",P,Q)',
    'cref(O,"Title",P,Q)',
    'cref(O,"Director","Personalia/LastName",Q)',
]


def generate(random, copies=1):
    """The files of a base. `random` is a `random.Random`. Copies of a source differ only in their price."""
    pick, chance = random.choice, lambda share: random.random() < share
    exotic = chance(0.6)

    def context():
        second = pick(CONTEXTS).replace("(O,", pick(["(O,", "(O2,"])).replace(",P,", ",P2,")
        return pick(CONTEXTS) + (f", {second}" if chance(0.2) else "")

    def described():
        return pick([f"covers(S,{pick(TOPICS)},high)", "source(S)", "source(S), not reliable(S,low)"])

    def auxiliary(source, names=("good", "fresh")):
        choices = [f"{sign}{name}({source},Q)" for name in names for sign in ("", "", "not ")]
        if exotic:
            choices += ["weekday", "not weekday", "not query_source(s1,Q)", "-query_source(s2,Q)"]
            choices += [f"-good({source},Q)", f"up({source})", "not fresh(_,Q)"]
        return f", {pick(choices)}" if chance(0.45) else ""

    policy = [f"fresh(S,Q) :- {context()}, {described()}."]
    policy += [
        f"good(S,Q) :- {context()}, {described()}{auxiliary('S', ['fresh'])}." for _ in range(pick([1, 2]))
    ]
    if chance(0.4):
        policy.append(f"-query_source(S,Q) :- {context()}, {described()}, reliable(S,low){auxiliary('S')}.")
    if exotic:
        extras = [
            "day(Q) :- query(Q), not night(Q). night(Q) :- query(Q), not day(Q). good(s2,Q) :- day(Q).",
            f"-good(S,Q) :- {context()}, reliable(S,low), not good(S,Q).",
            "-good(s3,Q) :- query(Q), reliable(s3,low).",
            "pricey(Q) :- query_source(S,Q), reliable(S,high). :~ pricey(Q). [2@1]",
            ":- query_source(S,Q), reliable(S,low), not fresh(S,Q).",
            "fresh(S,Q) :- good(S,Q).",
            ":- weekend.",
            "odd :- weekday, not odd.",
            "on :- not off. off :- not on. fresh(s1,Q) :- on, query(Q). :~ off, query_source(s2,Q). [3@1]",
            f"good(S,Q) :- {context()}, source(S), not spare(S,Q). spare(s1,Q) :- query(Q), not good(s1,Q).",
            "safe(Q) :- query_source(S,Q), fresh(S,Q). :~ query(Q), not safe(Q). [1@2]",
            "risk(Q) :- query_source(s1,Q). -risk(Q) :- query(Q), not fresh(s1,Q).",
            f"seen(S) :- query_source(S,Q), {context()}. :~ seen(s2). [1@1]",
            ":~ good(S,Q), not query_source(S,Q). [1@1]",
        ]
        policy += [extra for extra in extras if chance(0.15)]
    names = []
    for number in range(random.randint(1, 5)):
        source = pick(["S", "S", *SOURCES, "nobody"])
        by_source = source == "S" and chance(0.5)
        names.append(
            [f"r{number}(Q,{each})" for each in ("S", "_", *SOURCES)] if by_source else [f"r{number}(Q)"]
        )
        body = f"{context()}{', ' + described() if source == 'S' else ''}{auxiliary(source)}"
        policy.append(f"query_source({source},Q) :- name({names[-1][0]}), {body}.")
    random.shuffle(names)
    for place, better in enumerate(names):
        for worse in (worse for worse in names[place + 1 :] if chance(0.35)):
            policy.append(f"prefer({pick(better)}, {pick(worse).replace('Q', '_' if chance(0.1) else 'Q')}).")
        if len(better) > 1 and chance(0.2):
            policy.append(f"prefer({better[2]}, {better[3]}).")
    for _ in range(random.randint(0, 3)):
        body = pick(["default_class(O,T,Q)", "class(T)", "cref(_,T,_,Q)"])
        body += pick(["", "", ", covers(S1,T,high)", ", good(S1,Q)"])
        payer = pick(["query_source(S,Q)"] * 5 + ["query(Q), source(S)"])
        cost = f"{pick([1, 2, 5, 4000])}@{pick([1, 1, 2])}{pick(['', '', ',T', ',S,T', ',T,Q'])}"
        policy.append(f":~ {payer}, {body}, not covers(S,T,high){auxiliary('S')}. [{cost}]")
    sources = {
        name: f"reliable({name},{pick(['low', 'high'])})."
        + "".join(f"covers({name},{topic},high)." for topic in TOPICS if chance(0.5))
        for name in SOURCES
    }
    if copies > 1:
        policy.append(f":~ query_source(S,Q), price(S,P). [{pick(['P@1', 'P@2,S', '3-P@1', 'P*900@1'])}]")
        policy += [":~ query(Q), #count { S : query_source(S,Q) } < 2. [6@1]"] * chance(0.3)
        for name, facts in list(sources.items()):
            for copy in (f"{name}_{number}" for number in range(1, copies)):
                sources[copy] = f"{facts.replace(name, copy)} price({copy},{random.randint(0, 9)})."
    domain = ""
    if exotic and chance(0.5):
        domain = 'weekday :- not weekend. weekend :- not weekday. covers(s1,"Movie",high) :- weekend.'
        domain += pick(["", "", ':- weekday, covers(s2,"Movie",high).', 'class("Title") :- weekend.'])
    return base_files("\n".join(policy), sources, domain)
