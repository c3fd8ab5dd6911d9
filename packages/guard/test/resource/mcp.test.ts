import * as current from "@modelcontextprotocol/client";
import { UnauthorizedError } from "@modelcontextprotocol/sdk/client/auth.js";
import { ClientCredentialsProvider } from "@modelcontextprotocol/sdk/client/auth-extensions.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import express from "express";
import { describe, expect, test } from "vitest";
import { appsOf } from "../../../server/test/support/apps.ts";
import { cleanUp, startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { createGuard } from "../../src/index.ts";
import { mountTessera, startApp } from "./support.ts";

const REDIRECT = "http://127.0.0.1:8976/callback";
const sdks = {
  "@modelcontextprotocol/sdk": { Client, StreamableHTTPClientTransport, ClientCredentialsProvider, UnauthorizedError },
  "@modelcontextprotocol/client": current,
};

const settingsFor = ({ url }) => ({ APPS_RESOURCES: `${url}/mcp read erase`, APPS_OPEN_REGISTRATION: "true" });

/** Both tools say who called them, and `erase` needs a scope of its own. */
function serveTools({ app, url }, guard) {
  const resource = guard.resource({ url: `${url}/mcp`, scopes: ["read", "erase"] });
  const mayErase = resource.requireScope("erase");
  app.use(resource.metadata).get("/mcp", (_, response) => response.sendStatus(405));
  app.post(
    "/mcp",
    resource.requireScope("read"),
    express.json(),
    (request, response, next) => (request.body.params?.name === "erase" ? mayErase(request, response, next) : next()),
    async (request, response) => {
      const server = new McpServer({ name: "notes", version: "1.0.0" });
      for (const name of ["read", "erase"]) {
        server.registerTool(name, {}, ({ authInfo }) => ({
          content: [{ type: "text", text: JSON.stringify(authInfo) }],
        }));
      }
      const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
      await server.connect(transport);
      await transport.handleRequest(request, response, request.body);
    },
  );
  return new URL(`${url}/mcp`);
}

const [apart, together] = [await startApp(), await startApp()];
const t = await startTessera(settingsFor(apart));
const admin = await t.register();
await t.makeAdmin(admin);
const mounted = await mountTessera(together, settingsFor(together));
const sites = {
  "on its own host": { tessera: { ...t, admin }, server: serveTools(apart, createGuard({ baseUrl: t.url })) },
  "mounted under a base path": { tessera: mounted, server: serveTools(together, mounted.guard) },
};

/** What an MCP host stores for a server. It begins with nothing. */
function newHost(grant_types) {
  const kept = {};
  const keep = (name) => (value) => void Object.assign(kept, { [name]: value });
  return {
    kept,
    redirectUrl: REDIRECT,
    clientMetadata: {
      client_name: "Editor",
      redirect_uris: [REDIRECT],
      grant_types,
      token_endpoint_auth_method: "none",
    },
    clientInformation: () => kept.client,
    saveClientInformation: keep("client"),
    tokens: () => kept.tokens,
    saveTokens: keep("tokens"),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: keep("verifier"),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: keep("discovery"),
    redirectToAuthorization: keep("opened"),
    invalidateCredentials: (name) => keep(name)(undefined),
  };
}

describe.each(Object.keys(sdks).flatMap((sdk) => Object.keys(sites).map((site) => [sdk, site])))(
  "%s, with Tessera %s,",
  (sdkName, siteName) => {
    const sdk = sdks[sdkName];
    const { tessera, server } = sites[siteName];
    const user = tessera.admin;
    const oauth = appsOf(tessera, user);

    function open(authProvider) {
      const transport = new sdk.StreamableHTTPClientTransport(server, { authProvider });
      const client = new sdk.Client({ name: "editor", version: "1.0.0" });
      cleanUp(() => client.close());
      const use = async (name) => JSON.parse((await client.callTool({ name })).content[0].text);
      return { transport, use, connect: () => client.connect(transport) };
    }

    /** The user's part, at the URL that the host has opened. */
    async function allow({ kept }, transport) {
      expect(kept.opened.origin + kept.opened.pathname).toBe(`${tessera.url}/oauth/authorize`);
      const query = Object.fromEntries(kept.opened.searchParams);
      expect(query).toMatchObject({ code_challenge_method: "S256", resource: server.href });
      const { code, iss } = await oauth.authorize({ redirectUris: [] }, user, query);
      await transport.finishAuth(code, iss);
    }

    async function signIn(host) {
      const first = open(host);
      await expect(first.connect()).rejects.toThrow(sdk.UnauthorizedError);
      await allow(host, first.transport);
      const session = open(host);
      await session.connect();
      return session;
    }

    test("finds Tessera from a 401, registers, calls a tool, refreshes, and is shut out by a withdrawal", async () => {
      const host = newHost(["authorization_code", "refresh_token"]);
      const { use } = await signIn(host);
      const { tokens, client } = host.kept;
      const caller = { clientId: client.client_id, resource: server.href, extra: { userId: user.user.id } };
      expect(await use("read")).toMatchObject({ ...caller, token: tokens.access_token });

      host.kept.tokens = { ...tokens, access_token: "no-longer-good" };
      expect(await use("read")).toMatchObject(caller);
      expect(host.kept.tokens.refresh_token).not.toBe(tokens.refresh_token);

      host.kept.opened = undefined;
      const params = { path: { appId: client.client_id } };
      await succeeds(user.api.DELETE("/api/v1/users/me/apps/{appId}", { params }));
      await expect(use("read")).rejects.toThrow(sdk.UnauthorizedError);
      expect(host.kept.opened).toBeDefined();
    });

    test("asks the user for a scope that a tool lacks, and keeps the one it had", async () => {
      // The older SDK answers a 403 with a refresh if it can, which never adds a scope.
      const host = newHost(sdk === current ? ["authorization_code", "refresh_token"] : ["authorization_code"]);
      const { use, transport } = await signIn(host);
      expect((await use("read")).scopes).not.toContain("erase");
      await expect(use("erase")).rejects.toThrow(sdk.UnauthorizedError);
      await allow(host, transport);
      expect((await use("erase")).scopes).toEqual(expect.arrayContaining(["read", "erase"]));
    });

    test("calls a tool for itself, with client credentials", async () => {
      const { clientId, clientSecret } = await oauth.newApp({ grantTypes: ["client_credentials"] });
      const { connect, use } = open(
        new sdk.ClientCredentialsProvider({ clientId, clientSecret, expectedIssuer: tessera.url }),
      );
      await connect();
      expect(await use("read")).toMatchObject({ clientId, extra: { userId: null } });
    });
  },
);
