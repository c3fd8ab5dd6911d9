import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { json, newId } from "./stand-in.ts";

const header = { alg: "RS256", kid: "one" };
// One for all stand-ins of a file, since making an RSA key is slow. Their tokens differ in `iss` and `aud`.
const { privateKey, publicKey } = await generateKeyPair("RS256");
const keys = [{ ...(await exportJWK(publicKey)), ...header, use: "sig" }];

export const listKeys = () => json(200, { keys });

export async function signIdToken(standIn, claims) {
  const iat = Math.floor(Date.now() / 1000);
  const usual = { aud: standIn.clientId, iat, exp: iat + 3600, jti: `${newId()}` };
  const token = await new SignJWT({ ...usual, ...claims }).setProtectedHeader(header).sign(privateKey);
  standIn.secrets.push(token.split(".")[1]);
  return token;
}
