import { generateKeyPairSync } from "node:crypto";
import Provider, { errors } from "oidc-provider";
import { Adapter, pool, SCHEMA } from "./adapter.js";

const { HOST, PORT, AUTH_SECRET, APPS_RESOURCES = "" } = process.env;
const [resource, ...scopes] = APPS_RESOURCES.split(" ");

if (process.argv[2] === "migrate") {
  await pool.query(SCHEMA);
  await pool.end();
} else {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const format = process.argv[2] === "jwt" ? { accessTokenFormat: "jwt", jwt: { sign: { alg: "RS256" } } } : {};
  const provider = new Provider(`http://${HOST}:${PORT}`, {
    adapter: Adapter,
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [AUTH_SECRET] },
    ttl: { ClientCredentials: 1800 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        getResourceServerInfo(_context, named) {
          if (named !== resource) throw new errors.InvalidTarget();
          return { scope: scopes.join(" "), ...format };
        },
      },
    },
  });
  // With no framework in front, and no request log: the cheapest way to serve it.
  provider.listen(Number(PORT), HOST);
}
