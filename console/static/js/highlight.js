// Colours for queries and answers. This is only a reader's aid: the selector does the parsing.

import { el } from "./dom.js";

const KEYWORDS =
  "WHERE|CONSTRUCT|FUNCTION|IN|ORDER-BY|ELEMENT_AS|CONTENT_AS|DESCENDING|AND|OR|NOT|" +
  "SELECT|FROM|JOIN|ON|AS|GROUP|ORDER|BY|HAVING|LIMIT|UNION|DISTINCT|LIKE|ILIKE|IGNORING|CASE|TEXT|" +
  "CONFORM_TO|ASCENDING|ASC|DESC|END|WHEN|THEN|ELSE|LEFT|BETWEEN|IS|NULL";
const AGGREGATES = "COUNT|SUM|MIN|MAX|AVG";
const inEitherCase = (words) => `(?:${words}|${words.toLowerCase()})`;
const PATTERNS = {
  comment: String.raw`^\s*(?://|--|%|/\*).*`,
  string: String.raw`"[^"]*"|(?<![\p{L}\p{N}])'[^']*'`,
  variable: String.raw`\$[\p{L}\p{N}_]+`,
  tag: String.raw`</?[\p{L}_:][\p{L}\p{N}_.:-]*/?>?|</>`,
  keyword: String.raw`\b(?:${inEitherCase(KEYWORDS)}\b|${inEitherCase(AGGREGATES)}(?=\())`,
};

function tokenizer(...kinds) {
  const pattern = new RegExp(kinds.map((kind) => `(?<${kind}>${PATTERNS[kind]})`).join("|"), "gu");
  return (text) => {
    const nodes = [];
    let end = 0;
    for (const match of text.matchAll(pattern)) {
      const kind = kinds.find((name) => match.groups[name] !== undefined);
      nodes.push(text.slice(end, match.index), el(`span.token-${kind}`, match[0]));
      end = match.index + match[0].length;
    }
    return [...nodes, text.slice(end)];
  };
}

export const colourQuery = tokenizer(...Object.keys(PATTERNS));
export const colourAnswer = tokenizer("tag");
