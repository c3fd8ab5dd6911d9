import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { emptyFolder } from "../support/process.ts";
import { findProgram, requireProgram, startProgram } from "./programs.ts";
import { imitateTraefik } from "./traefik-stand-in.ts";

const GUIDE = readFileSync(new URL("../../../../docs/forward-auth.md", import.meta.url), "utf8");

/** The guide's configuration, once for each host. Only names, ports and files are changed. */
function samples(language, { names, port, tessera, app }) {
  const sample = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(GUIDE)[1];
  return names.map((name) =>
    sample
      .replace(/(?<=:\/\/)wiki\.(example\.com|localhost:8000)/g, `${name}:${port}`)
      .replaceAll("wiki.example.com", name)
      .replace(/127\.0\.0\.1:(3000|8080)/g, (_, usual) => new URL(usual === "3000" ? tessera : app).host),
  );
}

function writeInto(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** It also serves Tessera itself, as `auth.localhost`, under the base path `/sso`. */
export function startNginx(site) {
  const { port, certificate, tessera } = site;
  const folder = emptyFolder();
  // Started by root, the workers run as nobody.
  chmodSync(folder, 0o755);
  const servers = samples("nginx", site).map((server) =>
    server
      .replace("listen 443", `listen 127.0.0.1:${port}`)
      .replace("/etc/ssl/wiki.pem", certificate.file)
      .replace("/etc/ssl/wiki.key", certificate.keyFile),
  );
  const config = `
    daemon off; pid nginx.pid; error_log stderr; events {}
    http {
      access_log off;
      ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`).join(" ")}
      ${servers.join("\n").replaceAll("location / {", "location / { client_max_body_size 8m;")}
      server {
        listen 127.0.0.1:${port} ssl;
        server_name auth.localhost;
        ssl_certificate ${certificate.file};
        ssl_certificate_key ${certificate.keyFile};
        location /sso/ { proxy_set_header Host $http_host; proxy_pass ${tessera}/; }
      }
    }`;
  const args = ["-p", folder, "-e", "stderr", "-c", writeInto(folder, "nginx.conf", config)];
  return startProgram(requireProgram("nginx"), args, { port });
}

export function startCaddy(site) {
  const folder = emptyFolder();
  const sites = samples("caddyfile", site).map((text) => text.replace("{\n", "{\n\tbind 127.0.0.1\n"));
  const file = writeInto(folder, "Caddyfile", `{\n\tadmin off\n\tauto_https off\n}\n${sites.join("\n")}`);
  const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
  return startProgram(requireProgram("caddy"), ["run", "--config", file], { port: site.port, env });
}

export const TRAEFIK = findProgram("traefik");

export async function startTraefik(site) {
  const configs = samples("yaml", site).map((text) => parse(text).http);
  const routers = Object.fromEntries(configs.map(({ routers }, index) => [`host${index}`, routers.wiki]));
  const http = { ...configs[0], routers };
  if (!TRAEFIK) return imitateTraefik(http, site);
  const file = writeInto(emptyFolder(), "dynamic.yaml", stringify({ http }));
  const args = [
    `--entryPoints.secure.address=127.0.0.1:${site.port}`,
    `--providers.file.filename=${file}`,
    "--global.checkNewVersion=false",
    "--global.sendAnonymousUsage=false",
  ];
  return startProgram(TRAEFIK, args, { port: site.port });
}
