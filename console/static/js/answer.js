// Asks the real society, and shows what came back.

import * as api from "./api.js";
import { byId, el, fill } from "./dom.js";
import { duration, size } from "./format.js";
import { colourAnswer } from "./highlight.js";

const SCROLLING = { tabindex: 0, role: "group" };

function rowsView({ columns, rows, count }) {
  const aligned = (tag, place) => (columns[place].numeric ? `${tag}.number` : tag);
  const cell = (text, place) => el(aligned("td", place), text ?? el("span.null", "NULL"));
  const head = columns.map(({ name }, place) => el(aligned("th", place), { scope: "col" }, name));
  const body = rows.map((row) => el("tr", row.map(cell)));
  const all = `${count.toLocaleString("en")} ${count === 1 ? "row" : "rows"}`;
  return [
    el(
      "div.answer.rows",
      { ...SCROLLING, "aria-label": "Answer rows" },
      el("table", el("thead", el("tr", head)), el("tbody", body)),
    ),
    rows.length < count ? `The first ${rows.length} of ${all}` : all,
  ];
}

function treeView(answer) {
  return [
    el("pre.answer", { ...SCROLLING, "aria-label": "Answer text" }, colourAnswer(answer.text)),
    answer.shown < answer.size ? `The first ${size(answer.shown)} of ${size(answer.size)}` : size(answer.size),
  ];
}

export class Answer {
  #turn = 0;
  #saved = null;

  constructor() {
    this.clear();
  }

  /** Also disowns an answer that is still on its way. */
  clear() {
    this.#turn += 1;
    this.#show("", el("p.empty", "Ask the society, and the chosen source's answer appears here."));
  }

  /** Resolves to the decision's id, if there is an answer and it is still wanted. */
  async ask(question) {
    this.clear();
    const turn = this.#turn;
    const start = performance.now();
    this.#show("Asking…", el("p.empty.waiting", "Waiting for the society…"));
    try {
      const answer = await api.ask(question);
      if (turn !== this.#turn) return null;
      const [view, extent] = answer.table ? rowsView(answer.table) : treeView(answer);
      const problem = el("div", { role: "alert" });
      const button = (format) =>
        el(
          "button",
          {
            type: "button",
            "aria-label": `Download as ${format.name}`,
            onclick: () => this.#download(answer.decision, format, problem),
          },
          format.name,
        );
      this.#show(
        [
          answer.incomplete && [el("span.pill", { "data-tone": "warn" }, "incomplete"), " "],
          ["from ", el("strong", answer.source), ` in ${duration((performance.now() - start) / 1000)}`],
        ],
        view,
        answer.notes.map((note) => el("p.notice", `Note: ${note}`)),
        el("p.hint.answer-foot", extent, el("span.downloads", "Download", answer.formats.map(button))),
        problem,
      );
      return answer.decision;
    } catch (error) {
      if (turn === this.#turn) this.#show("No answer", el("p.notice.bad", error.message));
      return null;
    }
  }

  /** A plain link could not carry the console's token. */
  async #download(decision, format, problem) {
    fill(problem);
    try {
      const content = await api.download(decision, format.name);
      if (this.#saved) URL.revokeObjectURL(this.#saved);
      this.#saved = URL.createObjectURL(content.slice(0, content.size, format.type));
      el("a", { href: this.#saved, download: `answer${format.suffix}` }).click();
    } catch (error) {
      fill(problem, el("p.notice.bad", error.message));
    }
  }

  #show(status, ...content) {
    fill(byId("answer-status"), status);
    fill(byId("answer"), content);
  }
}
