// What an asker and a source share: logging in, and messages as docs/protocol.md describes them.

import { client, xml } from "@xmpp/client";

const FORM = "jabber:x:data";
export const SELECTOR = "selector@localhost";

/** Logs in on 127.0.0.1, and first makes the account if the server allows it. */
export async function connect(username, password, port, onMessage) {
  const xmpp = client({
    service: `xmpp://127.0.0.1:${port}`,
    domain: "localhost",
    timeout: 30_000,
    async credentials(authenticate, mechanisms) {
      const form = [xml("username", {}, username), xml("password", {}, password)];
      await xmpp.iqCaller.set(xml("query", { xmlns: "jabber:iq:register" }, form)).catch(() => {});
      await authenticate({ username, password }, mechanisms[0]);
    },
  });
  xmpp.on("error", (error) => console.error(error.message));
  xmpp.on("stanza", (stanza) => stanza.is("message") && onMessage(read(stanza)));
  await xmpp.start();
  return xmpp;
}

export function message(to, body, parameters) {
  const fields = Object.entries(parameters).map(([name, value]) =>
    xml("field", { var: name, type: "text-single" }, xml("value", {}, value)),
  );
  const form = xml("x", { xmlns: FORM, type: "form" }, xml("title", {}, "spade:x:metadata"), fields);
  return xml("message", { type: "chat", to }, xml("body", {}, body), form);
}

function read(stanza) {
  const fields = stanza.getChild("x", FORM)?.getChildren("field") ?? [];
  return {
    from: stanza.attrs.from,
    bounced: stanza.attrs.type === "error",
    body: stanza.getChildText("body") ?? "",
    parameters: Object.fromEntries(fields.map((field) => [field.attrs.var, field.getChildText("value")])),
  };
}
