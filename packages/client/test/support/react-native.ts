import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createContext, runInContext } from "node:vm";
import { bundle } from "./bundle.ts";

const require = createRequire(import.meta.url);

/** The packages that React Native 0.86 installs as globals, and then the client. */
const POLYFILLS = await bundle(`
  import { AbortController, AbortSignal } from "abort-controller/dist/abort-controller.js";
  import Promise from "promise/setimmediate/es6-extensions.js";
  import "promise/setimmediate/finally.js";
  Object.assign(globalThis, { AbortController, AbortSignal, Promise, window: globalThis, self: globalThis });
`);
const CLIENT = await bundle(`
  import * as client from "./src/index.ts";
  import * as passkeys from "./src/passkeys/index.ts";
  import * as providers from "./src/providers/index.ts";
  Object.assign(globalThis, client, passkeys, providers);
`);

/**
 * React Native's own URL is in no package of its own. Like it, this one parses nothing: it never refuses a text, cuts
 * its parts out as they were written, and appends to the base whatever does not look like a public address.
 */
class TextUrl {
  constructor(text, base) {
    const looksPublic = /^https?:\/\/([\d.]+|([a-z\d-]+\.)*[a-z]{2,})(:\d+)?([/?#]|$)/.test(text);
    this.href = !base || looksPublic ? text : `${base}/${text.replace(/^\//, "")}`;
    const [, origin = "", path = ""] = /^(https?:\/\/[^/]+)([^?#]*)/.exec(this.href) ?? [];
    Object.assign(this, { origin, pathname: path || "/", protocol: /^[a-z]+:/i.exec(this.href)?.[0] ?? "" });
    this.hostname = origin.split(/[/:]+/)[1] ?? "";
  }
}

/** The part that is native on a phone. `route` says where a URL is served. */
function xhrThrough(route) {
  return class {
    #headers = {};
    #controller = new AbortController();
    open(method, url) {
      Object.assign(this, { method, responseURL: url });
    }
    setRequestHeader(name, value) {
      this.#headers[name] = value;
    }
    abort() {
      this.#controller.abort();
      this.onabort();
    }
    async send(body) {
      const { signal } = this.#controller;
      try {
        const answer = await fetch(route(this.responseURL), {
          method: this.method,
          headers: this.#headers,
          body,
          signal,
        });
        this.getAllResponseHeaders = () => [...answer.headers].map((pair) => pair.join(": ")).join("\r\n");
        Object.assign(this, { status: answer.status, responseText: await answer.text() });
      } catch {
        return signal.aborted || this.onerror();
      }
      this.onload();
    }
  };
}

/**
 * The global object of an app. It has the language and these, and so no DOMException, structuredClone, crypto, location,
 * BroadcastChannel, navigator.locks or streams. `logged` is what reached its console.
 */
export function startReactNative(route = (url) => url) {
  const logged = [];
  const log = (...values) => logged.push(values.join(" "));
  const app = createContext({
    console: { assert: console.assert, error: log, warn: log },
    navigator: { product: "ReactNative" },
    process: { env: {} },
    setTimeout: (...call) => Number(setTimeout(...call)),
    clearTimeout,
    setImmediate,
    queueMicrotask,
    FormData,
    URL: TextUrl,
    XMLHttpRequest: xhrThrough(route),
  });
  const fetchPolyfill = readFileSync(require.resolve("whatwg-fetch"), "utf8");
  for (const code of [POLYFILLS.code, fetchPolyfill, CLIENT.code]) runInContext(`(() => {${code}\n})()`, app);
  return Object.assign(app, { logged });
}
