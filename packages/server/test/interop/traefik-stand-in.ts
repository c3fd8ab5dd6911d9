import { once } from "node:events";
import { request as send } from "node:http";
import { createServer } from "node:https";
import { cleanUp } from "../support/harness.ts";

/** Does what Traefik's documentation says of the routers and the `forwardAuth` options that the guide uses. */
export async function imitateTraefik({ routers, middlewares, services }, { port, certificate }) {
  async function serve(request, response) {
    const { method, url, headers } = request;
    const rule = `Host(\`${headers.host.replace(/:\d+$/, "")}\`)`;
    const router = Object.values(routers).find((each) => each.rule === rule);
    if (!router) return response.writeHead(404).end();
    const { address, trustForwardHeader, authResponseHeadersRegex } = middlewares[router.middlewares[0]].forwardAuth;
    const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));

    const { host, "content-length": _length, "transfer-encoding": _encoding, ...passed } = headers;
    const own = {
      "x-forwarded-method": method,
      "x-forwarded-proto": "https",
      "x-forwarded-host": host,
      "x-forwarded-uri": url,
    };
    const asking = trustForwardHeader ? { ...own, ...passed } : { ...passed, ...own };
    const [verdict] = await once(send(address, { headers: asking }).end(), "response");
    if (verdict.statusCode >= 300) return relay(verdict);

    const isCopied = ([name]) => new RegExp(authResponseHeadersRegex, "i").test(name);
    const onward = [
      ...Object.entries(headers).filter((header) => !isCopied(header)),
      ...Object.entries(verdict.resume().headers).filter(isCopied),
    ];
    const [{ url: app }] = services[router.service].loadBalancer.servers;
    request.pipe(send(app, { method, path: url, headers: Object.fromEntries(onward) }, relay));
  }

  const server = createServer(certificate, (request, response) =>
    serve(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  cleanUp(() => void server.close().closeAllConnections());
}
