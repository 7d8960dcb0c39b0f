// The rules in their order of priority, wired to the sources that they propose, with what each candidate costs.

import { breakable, el, fill, svg } from "./dom.js";
import { some } from "./format.js";

const MAX_RULES = 12;
const MAX_SOURCES = 8;
const MAX_LOST_WIRES = 2; // a rule that proposes more in vain shows its wires only under the pointer

export const rulePlace = ({ file, line }) => `${file}:${line}`;

let resizing = null;

export function ruleGraph(explanation) {
  const { costs, selected } = explanation;
  const rules = withoutRepeats(explanation.rules);
  const levels = [...new Set(Object.values(costs).flatMap(Object.keys))].sort((a, b) => b - a);
  const names = rankedSources(explanation, levels);
  const shown = names.slice(0, MAX_SOURCES);
  const sourceNodes = new Map(shown.map((name) => [name, sourceNode(name, explanation, levels, shown)]));
  const ranks = [...new Set(rules.map(({ rank }) => rank))];
  // However many rules there are, those that chose are drawn.
  const drawnRules = rules.filter(({ wins }, index) => index < MAX_RULES || wins.includes(selected));
  const ruleNodes = drawnRules.map((rule) => ruleNode(rule, ranks.indexOf(rule.rank) + 1, explanation));

  const wires = drawnRules.flatMap(({ proposes, wins }, index) =>
    shown
      .filter((name) => proposes.includes(name))
      .map((name) => ({
        from: ruleNodes[index],
        to: sourceNodes.get(name),
        kind: !wins.includes(name) ? "lost" : name === selected ? "chosen" : "won",
        quiet: !wins.includes(name) && proposes.length > MAX_LOST_WIRES,
      })),
  );
  const canvas = svg("svg", { class: "wires", "aria-hidden": "true" });
  const rest = (count) => count > 0 && el("li.hint", `and ${count.toLocaleString("en")} more`);
  const graph = el(
    "div.graph",
    el("h3", "Rules, by priority"),
    el("ol.rules", ruleNodes, rest(rules.length - drawnRules.length)),
    canvas,
    el("h3", "Candidates and costs"),
    el("ol.candidates", [...sourceNodes.values()], rest(names.length - shown.length)),
  );
  graph.addEventListener("pointerover", ({ target }) => drawWires(canvas, wires, target.closest(".node")));
  graph.addEventListener("pointerleave", () => drawWires(canvas, wires));
  resizing?.disconnect();
  resizing = new ResizeObserver(() => drawWires(canvas, wires));
  for (const node of [graph, ...ruleNodes, ...sourceNodes.values()]) resizing.observe(node);
  return graph;
}

/** A rule's instances may rank differently. Those that win nothing and propose nothing new are left out. */
function withoutRepeats(rules) {
  const seen = new Set();
  return rules.filter(({ rule, proposes, wins }) => {
    const key = JSON.stringify([rule, proposes]);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew || wins.length > 0;
  });
}

/** The chosen source, the other candidates from the cheapest, and then the proposals that lost. */
function rankedSources({ candidates, costs, selected, rules }, levels) {
  const byCost = (a, b) =>
    levels.map((level) => (costs[a]?.[level] ?? 0) - (costs[b]?.[level] ?? 0)).find((gap) => gap !== 0) ?? 0;
  const ranked = candidates.toSorted(byCost);
  return [
    ...new Set([...(selected ? [selected] : []), ...ranked, ...rules.flatMap((rule) => rule.proposes)]),
  ];
}

function ruleNode({ rule, proposes, wins }, priority, { selected, chosen_by: chosenBy }) {
  const same = (other) => other.rule.name === rule.name && rulePlace(other.rule) === rulePlace(rule);
  const facts = wins.includes(selected) ? (chosenBy.find(same)?.facts ?? []) : [];
  return el(
    `li.node.${wins.includes(selected) ? "chosen" : wins.length ? "won" : "lost"}`,
    el("span.rank", { title: `Priority ${priority}` }, priority),
    el(
      "div",
      el(
        "span.name",
        breakable(rule.name),
        proposes.length > MAX_LOST_WIRES &&
          el("span.count", { "aria-hidden": "true" }, `→ ${proposes.length}`),
      ),
      el("span.hint", breakable(rulePlace(rule))),
      el("span.unseen", `proposes ${some(proposes, MAX_SOURCES)}`),
      facts.length > 0 &&
        el(
          "details",
          el("summary", "Facts"),
          el(
            "ul.fired",
            facts.map((fact) => el("li", breakable(fact))),
          ),
        ),
    ),
  );
}

function sourceNode(name, { candidates, costs, selected, sources }, levels, shown) {
  if (!candidates.includes(name)) {
    const verdict = sources[name]?.verdict.replace("_", " ") ?? "not registered";
    return el("li.node.lost", el("div", el("span.name", breakable(name)), el("span.hint", verdict)));
  }
  const bar = (level) => {
    const weight = costs[name]?.[level] ?? 0;
    const most = Math.max(1, ...shown.map((other) => Math.abs(costs[other]?.[level] ?? 0)));
    return el(
      "div.cost",
      el("span.hint", `level ${level}`),
      el("span.meter", { "--share": Math.abs(weight) / most, "data-tone": weight < 0 ? "good" : "warn" }),
      el("strong", weight),
    );
  };
  const charges = (sources[name]?.pays ?? []).map(({ rule, level, weight, times }) =>
    el("li", `${times > 1 ? `${times} × ` : ""}${weight}@${level} to `, breakable(rulePlace(rule))),
  );
  return el(
    `li.node.${name === selected ? "chosen" : "won"}`,
    el(
      "div",
      el("span.name", breakable(name)),
      levels.length ? levels.map(bar) : el("span.hint", "costs nothing"),
      charges.length > 0 && el("details", el("summary", "Costs"), el("ul.fired", charges)),
    ),
  );
}

function drawWires(canvas, wires, pointedAt = null) {
  const { top, width } = canvas.getBoundingClientRect();
  const height = (node) => node.getBoundingClientRect().top - top + 20;
  const path = ({ from, to, kind }) => {
    const [start, end] = [height(from), height(to)];
    const d = `M0 ${start} C${width / 2} ${start} ${width / 2} ${end} ${width} ${end}`;
    return svg("path", { class: kind, d });
  };
  const visible = wires.filter(({ from, to, quiet }) => !quiet || from === pointedAt || to === pointedAt);
  fill(canvas, visible.toSorted((a, b) => (a.kind === "chosen") - (b.kind === "chosen")).map(path));
}
