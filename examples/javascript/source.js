// A JavaScript agent joins a society as a source. See README.md. Usage: node source.js [PORT]
//
// It claims to specialise in Humphrey Bogart, and has one answer for every query. A real source would hand the
// query to its database here.

import { SELECTOR, connect, message } from "./fipa.js";

const NAME = "s_Bogart";
const DESCRIPTION = `specialized(${NAME},"Bogart"). covers(${NAME},"Person",low). query_language(${NAME},xml_ql).`;
const ANSWER = "<XML><Born>1899-12-25</Born></XML>";
const LEASE_SECONDS = 9;

let registered = false;
const xmpp = await connect("js-source", "secret", process.argv[2] ?? 5222, ({ from, body, parameters }) => {
  if (parameters.performative === "query-ref") {
    const reply = { performative: "inform", "conversation-id": parameters["conversation-id"] };
    xmpp.send(message(from, ANSWER, reply)).catch(console.error);
  } else if (parameters.performative === "inform" && !registered) {
    registered = true;
    console.log(`${NAME} is registered.`);
  } else if (parameters["x-reason"]) {
    console.error(`${parameters["x-reason"]}: ${body}`);
  }
});

// Registering again renews the lease, and also reaches a selector that has restarted.
function register() {
  const request = { performative: "request", "x-action": "register", "x-source": NAME };
  xmpp.send(message(SELECTOR, DESCRIPTION, { ...request, "x-lease": `${LEASE_SECONDS}` })).catch(console.error);
}
register();
setInterval(register, (LEASE_SECONDS * 1000) / 3);
