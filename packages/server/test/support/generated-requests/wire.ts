import { once } from "node:events";
import { Agent, request } from "node:http";
import { text as readText } from "node:stream/consumers";
import { Raw } from "./values.ts";

const agent = new Agent({ keepAlive: true });

const inUrl = (value) => (value instanceof Raw ? value.text : encodeURIComponent(String(value).toWellFormed()));
const present = (fields) => Object.entries(fields).filter(([, value]) => value !== undefined);

/** A list is its name repeated. An empty one would be no field at all, which `undefined` already tries. */
const toForm = (fields) =>
  present(fields)
    .flatMap(([name, value]) => (value?.map && value.length > 0 ? value.map((each) => [name, each]) : [[name, value]]))
    .map(
      ([name, value]) =>
        `${name}=${inUrl(typeof value === "object" && !(value instanceof Raw) ? toJson(value) : value)}`,
    )
    .join("&");

function toJson(value) {
  if (value instanceof Raw) return value.text;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return JSON.stringify(value);
  return `{${present(value).map(([key, each]) => `${JSON.stringify(key)}:${toJson(each)}`)}}`;
}

/** Not through fetch, which would mend or refuse what is broken on purpose, and follow redirects. */
export async function send(baseUrl, operation, { path, query, header, body }) {
  const target = `${operation.path.replace(/{(\w+)}/g, (_, name) => inUrl(path[name]))}?${toForm(query)}`;
  const isForm = operation.bodyType.endsWith("urlencoded") && body?.constructor === Object;
  const text = isForm ? toForm(body) : toJson(body);
  const options = { agent, method: operation.method, path: target, headers: Object.fromEntries(present(header)) };
  const outgoing = request(baseUrl, options);
  if (text) outgoing.setHeader("Content-Length", Buffer.byteLength(text));
  const [response] = await once(outgoing.end(text && Buffer.from(text)), "response");
  const answer = await readText(response);
  const { statusCode: status } = response;
  const code = status >= 400 && answer ? JSON.parse(answer)[operation.protocol ? "error" : "code"] : undefined;
  return { status, code, sent: `${target.slice(0, 200)} ${text?.slice(0, 300) ?? ""}` };
}
