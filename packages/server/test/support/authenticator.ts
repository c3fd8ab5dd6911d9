import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";
import { succeeds } from "./harness.ts";

const [PRESENT, VERIFIED, HAS_KEY] = [1, 4, 64];
const sha256 = (data) => createHash("sha256").update(data).digest();
const encode = (bytes) => Buffer.from(bytes).toString("base64url");

/** One passkey in software, for what Chromium's will not do. `quirks` make it misbehave for one answer. */
export function newAuthenticator(t, idBytes = 32) {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const id = randomBytes(idBytes);
  let userHandle = "";

  function answer(type, challenge, rpId, quirks, keyData = Buffer.alloc(0)) {
    const { origin = t.url.replace("127.0.0.1", "localhost"), isVerified = true, counter = 0, crossOrigin } = quirks;
    const state = Buffer.alloc(5);
    state[0] = PRESENT | (isVerified ? VERIFIED : 0) | (keyData.length > 0 ? HAS_KEY : 0);
    state.writeUInt32BE(counter, 1);
    return {
      clientData: Buffer.from(JSON.stringify({ type, challenge, origin, crossOrigin })),
      authData: Buffer.concat([sha256(quirks.rpId ?? rpId), state, keyData]),
    };
  }
  const wrap = (clientData, response) => ({
    id: encode(id),
    rawId: encode(id),
    type: "public-key",
    response: { clientDataJSON: encode(clientData), ...response },
  });

  async function create({ api }, quirks = {}) {
    const { challenge, rp, user } = (await succeeds(api.POST("/api/v1/users/me/passkeys/options"))).publicKey;
    userHandle = user.id;
    const { x, y } = publicKey.export({ format: "jwk" });
    const key = new Map().set(1, 2).set(3, -7).set(-1, 1);
    key.set(-2, Buffer.from(x, "base64url")).set(-3, Buffer.from(y, "base64url"));
    const keyData = Buffer.concat([Buffer.alloc(16), Buffer.of(idBytes >> 8, idBytes & 255), id, isoCBOR.encode(key)]);
    const { clientData, authData } = answer("webauthn.create", challenge, rp.id, quirks, keyData);
    const attestation = new Map().set("fmt", "none").set("attStmt", new Map()).set("authData", authData);
    return wrap(clientData, { attestationObject: encode(isoCBOR.encode(attestation)) });
  }

  async function get(quirks = {}) {
    const { challenge, rpId } = (await succeeds(t.api.POST("/api/v1/auth/passkey/options"))).publicKey;
    const { clientData, authData } = answer("webauthn.get", quirks.challenge ?? challenge, rpId, quirks);
    const signature = sign("sha256", Buffer.concat([authData, sha256(clientData)]), quirks.key ?? privateKey);
    const response = { authenticatorData: encode(authData), signature: encode(signature) };
    return wrap(clientData, { ...response, userHandle: "userHandle" in quirks ? quirks.userHandle : userHandle });
  }

  return {
    create,
    get,
    addTo: async (person, quirks = {}, name = undefined) => submitPasskey(person, await create(person, quirks), name),
    signIn: async (quirks = {}) => submitAssertion(t, await get(quirks)),
  };
}

export const submitPasskey = ({ api }, credential, name = undefined) =>
  api.POST("/api/v1/users/me/passkeys", { body: { credential, name } });

export const submitAssertion = ({ api }, credential) =>
  api.POST("/api/v1/auth/passkey/verify", { body: { credential } });
