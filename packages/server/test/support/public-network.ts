import { once } from "node:events";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { connect } from "node:tls";
import { newCertificate } from "./certificate.ts";
import { cleanUp } from "./harness.ts";
import { html } from "./providers/stand-in.ts";

/** Only ever compared. Whatever address is asked for, the connection goes to the stand-in on loopback. */
export const PUBLIC_ADDRESS = "93.184.215.14";

/**
 * A made-up internet with one host, `client.example`. `addresses` is its DNS, `answers` holds a function of the response
 * for each path, `dialled` lists the addresses that were asked for, and `calls` what arrived.
 */
export async function startPublicNetwork() {
  const { key, cert } = newCertificate(["client.example"]);
  const [addresses, answers, dialled, calls] = [{ "client.example": [PUBLIC_ADDRESS] }, {}, [], []];
  const server = createServer({ key, cert }, async (request, response) => {
    calls.push({ path: request.url, headers: request.headers, body: await text(request) });
    (answers[request.url] ?? html(404))(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  cleanUp(() => void server.close().closeAllConnections());
  const publicNetwork = {
    resolve: async (hostname) => addresses[hostname] ?? Promise.reject(new Error("There is no such host.")),
    connect(options) {
      dialled.push(options.host);
      return connect({ ...options, host: "127.0.0.1", port: server.address().port, ca: cert });
    },
  };
  return { publicNetwork, addresses, answers, dialled, calls };
}
