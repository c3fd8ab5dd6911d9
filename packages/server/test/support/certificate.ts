import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { emptyFolder } from "./process.ts";

/**
 * Made anew for each run, so that the repository holds no private key. It signs itself unless it has an `issuer`, and a
 * process trusts it by `NODE_EXTRA_CA_CERTS`.
 */
export function newCertificate(hosts, issuer = undefined) {
  const folder = emptyFolder();
  const [keyFile, file] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
  const names = hosts.map((host) => `${/^[\d.]+$/.test(host) ? "IP" : "DNS"}:${host}`);
  const request = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${hosts[0]} -addext subjectAltName=${names}`;
  const signer = issuer ? ["-CA", issuer.file, "-CAkey", issuer.keyFile] : [];
  execFileSync("openssl", [...request.split(" "), ...signer, "-keyout", keyFile, "-out", file], { stdio: "pipe" });
  return { file, keyFile, key: readFileSync(keyFile), cert: readFileSync(file) };
}
