// A JavaScript agent asks a question. See README.md. Usage: node ask.js QUERY_FILE [PORT]

import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

import { SELECTOR, connect, message } from "./fipa.js";

const [file, port = 5222] = process.argv.slice(2);
const conversation = randomUUID();
const parts = new Map();

/** The whole body, or null while parts of a large one are missing. */
function wholeBody({ body, parameters }) {
  if (parameters.encoding !== "gzip+base64") return body;
  const [number, count] = parameters["x-part"].split("/").map(Number);
  parts.set(number, Buffer.from(body, "base64"));
  if (parts.size < count) return null;
  return gunzipSync(Buffer.concat(Array.from({ length: count }, (_, at) => parts.get(at + 1)))).toString();
}

const xmpp = await connect("js-asker", "secret", port, async (reply) => {
  const { performative, ...parameters } = reply.parameters;
  if (!reply.bounced && (parameters["conversation-id"] !== conversation || performative === "agree")) return;
  if (!reply.bounced && performative === "inform") {
    const answer = wholeBody(reply);
    if (answer === null) return;
    console.log(`${parameters["x-source"]} answers:\n${answer}`);
  } else {
    console.error(reply.bounced ? "The selector is not connected." : `${performative}: ${reply.body}`);
    process.exitCode = 1;
  }
  await xmpp.stop();
});

const parameters = { performative: "query-ref", language: "auto", "conversation-id": conversation };
await xmpp.send(message(SELECTOR, readFileSync(file, "utf8"), parameters));
