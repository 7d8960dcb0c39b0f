"""Random small bases that use the whole of the policy language, as a user of clingo would write it."""

from tests.support.bases import base_files

SOURCES = {"s1": "s1", "s2": "s2", "North; 1, A": '"North; 1, A"', "3": '"3"'}
"""Each name, and how rules write it."""
# Besides a usual name: words of the engine's own rules, and of the query's facts.
CONSTANTS = ["limit", "violated", "fires", "class", "costs", "discarded", "note", "relevant", "sql", "any"]
CONTEXTS = ['default_class(O,"Movie",Q)', 'cref(O,"Person","LastName",Q)', 'default_path(O,"Title",Q)']


def generate(random, plain):
    """The files of a base. If it is `plain`, it means to clingo what it means to the paper.

    Its rules then have no order, and each weak constraint states a tuple that no other statement has.
    """
    pick, chance = random.choice, lambda share: random.random() < share
    constant, other = random.sample(CONSTANTS, 2)
    terms = list(SOURCES.values())

    def number():
        return pick(["1", "2", "4", constant, other, f"{constant}+1", f"-{other}", f"2*{constant}"])

    def condition():
        choices = [
            f"lag(S,{number()})",
            f"lag(S,1..{number()})",
            f"lag(S,(1;3;{number()}))",
            f"lag(S,L), L {pick(['<', '<=', '>', '>=', '!='])} {number()}",
            "lag(S,L), price(S,P), L*2 > P-1",
            f"lag(S,L), M = L\\2+{number()}, M > 2",
            f"price(S,P), lag(S,P+{number()})",
            "window(Lo,Hi), lag(S,Lo..Hi)",
            "window(Lo,_), lag(S,Lo+1)",
            "window(Lo,Hi), lag(S,L), Lo <= L <= Hi",
            f"source(S), not lag(S,{number()})",
            f"source(S), S != {pick(terms)}",
            'tag(S,("a;b";"c:d"))',
            "tag(S,_)",
            "source(S), quick(S)",
            "source(S), not quick(S)",
        ]
        if plain:  # the literal evaluator has no aggregates
            choices += [
                "source(S), #count { T : tag(S,T) } > 1",
                "source(S), lag(S,L) : price(S,L)",
            ] * has_aggregates
        return pick(choices)

    def element(tag):
        weight = pick([number(), "5", "5", "W", "W", "W*2", "|W-4|", "W/2", "1..2", "4000", "W*1000"])
        level = pick(["1", "1", "1", "2", "0", "-1", constant, "W\\2"])
        body = pick(["query_source(S,Q)"] * 6 + ["query(Q), source(S)", "chosen(S), query(Q)"])
        body += f", {pick(['price', 'lag'])}(S,W)" if "W" in weight + level else ""
        body += f", {condition()}" if chance(0.6) else ""
        stated = pick([",S", ",S", ",S,Q", ",x", ",(S;x)", ",f(S),1..2"] + [""] * 3 * (not plain))
        if not stated and ".." in weight:
            weight = "3"
        return f"{weight}@{level}{stated and f',{tag}'}{stated}", body

    has_aggregates = plain and chance(0.3)
    policy = [
        f"#const {constant} = {pick([1, 2, 3, f'{other}+1'])}.",
        f"window({pick(['0', '1', '(0;2)'])},{number()}).",
        f"quick(S) :- lag(S,L), L < {number()}.",
    ]
    names = []
    for rule in range(random.randint(1, 3)):
        names.append(pick([f"r{rule}(Q)", f'"rule {rule}, in words"', f"r{rule}(Q,S)"]))
        context = "query(Q)" if plain or chance(0.5) else pick(CONTEXTS)
        body = condition() if chance(0.7) else "source(S)"
        policy.append(f"query_source(S,Q) :- name({names[-1]}), {context}, {body}.")
    if not plain and len(names) > 1 and chance(0.7):
        policy.append(f"prefer({names[0].replace('S', pick(['_', *terms]))}, {names[1].replace('S', '_')}).")
    if chance(0.4):
        policy.append(f"-query_source(S,Q) :- query(Q), {condition()}.")
    if chance(0.15):
        policy.append(f":- query_source(S,Q), {condition()}.")
    for tag in range(random.randint(1, 3)):
        if chance(0.5):
            policy.append(":~ {1}. [{0}]".format(*element(tag)))
        else:
            elements = ";\n    ".join("{} : {}".format(*element(tag)) for _ in range(random.randint(1, 3)))
            policy.append(f"{pick(['#minimize'] * 4 + ['#maximize'])} {{ {elements} }}.")
    if any("chosen" in line for line in policy):
        policy.append("chosen(S) :- query_source(S,Q).")
    # A conditional literal ends at the next semicolon.
    text = "\n".join(
        line for line in policy if "#m" not in line or not ("#count" in line or ": price" in line)
    )
    sources = {
        name: f"lag({term},{pick([1, 2, 3, 5, '2..3', other])}). price({term},{pick([0, 1, 5, 5, 7])})."
        + "".join(f"tag({term},{tag})." for tag in ('"a;b"', '"c:d"', "e") if chance(0.4))
        for name, term in SOURCES.items()
    }
    return base_files(text, sources, f"#const {other} = {pick([1, 2, 5])}.")
