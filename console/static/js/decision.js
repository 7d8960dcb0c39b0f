// An explanation as a picture: the verdict, the rules wired to their sources, and why not the others.

import { breakable, byId, el, fill, pagedList } from "./dom.js";
import { some } from "./format.js";
import { ruleGraph, rulePlace } from "./graph.js";

// In the order in which they are listed: the nearest misses first.
const VERDICTS = {
  tied: ["tied", "good"],
  dearer: ["costs more", "warn"],
  outranked: ["outranked", "info"],
  ruled_out: ["ruled out", "bad"],
  down: ["down", "bad"],
  unticked: ["unticked", "warn"],
  never_proposed: ["never proposed", "plain"],
};
const UNTICKED = { verdict: "unticked", why: "taken to be down in this what-if" };
const NAMES_SHOWN = 4;
const LACKS_SHOWN = 3;
const HEADLINES = { no_source: "No source fits", no_answer_set: "The policy's rules clash" };

let drawn = null;

export function showNoDecision(why) {
  drawn = null;
  fill(byId("verdict"));
  fill(byId("reasons"), el("p.empty", why));
}

/** `down` and `up` name the sources that the what-if supposes to be so. */
export function showDecision(explanation, { down, up }) {
  // A redraw would close what the reader has opened.
  const wanted = JSON.stringify([explanation, down, up]);
  if (wanted === drawn) return;
  drawn = wanted;
  const warnings = (explanation.warnings ?? []).map((warning) => el("p.notice", `Warning: ${warning}`));
  fill(byId("verdict"), verdict(explanation, down, up), warnings);
  fill(
    byId("reasons"),
    explanation.rules.length > 0 && ruleGraph(explanation),
    section("Rules that clash", explanation.clash, ({ why }) => el("li", why)),
    section("Priorities dropped as a cycle", explanation.dropped, ({ better, worse, by }) =>
      el("li", el("span.name", `${better.name} over ${worse.name}`), el("span.pill", by)),
    ),
    whyNot(explanation, new Set(down)),
    el("details", el("summary", "In words"), el("pre.words", explanation.text.slice(0, 200).join("\n"))),
  );
}

function verdict({ status, selected, reason, sources, subqueries = {} }, down, up) {
  const whatIf = [down.length && `without ${some(down)}`, up.length && `with ${some(up)}`]
    .filter(Boolean)
    .join(", ");
  const parts = Object.entries(subqueries).map(
    ([query, part]) => `${query} → ${part.selected ?? "no source"}`,
  );
  return el(
    "div.verdict",
    { "data-tone": selected ? (whatIf ? "warn" : "good") : "bad" },
    el("p.eyebrow", whatIf ? `What if, ${whatIf}` : selected ? "Chosen source" : "No choice"),
    el("p.headline", selected ? breakable(selected) : (HEADLINES[status] ?? "No single source")),
    el("p", reason),
    parts.length > 0 && el("p", `Subqueries: ${some(parts, 12)}`),
    selected && lacking([{ name: selected, ...sources[selected] }]),
  );
}

/** What the sources' profiles say that they lack. A source with a similar name for it is likely the one meant. */
function lacking(sources) {
  const hasHint = (line) => Number(line.endsWith("?"));
  const lines = sources
    .flatMap(({ name, lacks = [] }) => lacks.map((what) => `${name}${what.startsWith("has ") ? "" : ":"} ${what}`))
    .sort((a, b) => hasHint(b) - hasHint(a));
  const rest = lines.slice(LACKS_SHOWN);
  return [
    lines.slice(0, LACKS_SHOWN).map((line) => el("p.lacks", line)),
    rest.length > 0 && el("details", el("summary", `${rest.length} more`), el("p.lacks", rest.join("\n"))),
  ];
}

/** A source's reason without its facts, which mostly name the source itself. */
const cause = ({ why, facts = [] }) =>
  facts.length ? why.slice(0, -`, given ${facts.join(", ")}`.length) : why;

/** Sources that lost for the same reason share an entry. */
function whyNot({ sources, selected }, unticked) {
  const order = Object.keys(VERDICTS);
  const others = Object.entries(sources)
    .filter(([, { verdict }]) => verdict !== "selected")
    .map(([name, source]) => ({ name, ...(unticked.has(name) ? UNTICKED : source) }))
    .sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict));
  const groups = [...Map.groupBy(others, cause).values()];
  return section(selected ? "Why not the others" : "Why none of them", groups, (group) => {
    const names = group.map(({ name }) => name);
    const [label, tone] = VERDICTS[group[0].verdict];
    const facts = new Set(group.map(({ facts = [] }) => facts.join(", ")).filter(Boolean));
    return el(
      "li",
      el("span.name", some(names, NAMES_SHOWN)),
      el("span.pill", { "data-tone": tone }, label),
      el("p", cause(group[0])),
      lacking(group),
      facts.size > 0 && el("details", el("summary", "Facts"), el("p.fired", [...facts].join("; "))),
      names.length > NAMES_SHOWN &&
        el("details", el("summary", `All ${names.length}`), el("p", names.join(", "))),
    );
  });
}

function section(title, items, draw) {
  return items.length > 0 && el("section", el("h3", title), pagedList("ul.why-not", items, draw, 8));
}
