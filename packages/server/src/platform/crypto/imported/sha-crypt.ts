import { type ForeignHash, isSameKey, toCryptBase64 } from "./family.ts";
import { inThread } from "./thread.ts";

// Ory Kratos spells the kind out.
const SHA_CRYPT = /^\$(5|6|sha256-crypt|sha512-crypt)\$(?:rounds=(\d{1,9})\$)?([!-#%-~]{0,16})\$([./\w]+)$/;
const [MIN_ROUNDS, USUAL_ROUNDS, MAX_ROUNDS] = [1000, 5000, 1_000_000];
/** Each round digests the password twice, so a long one multiplies the cost. libxcrypt refuses these too. */
const MAX_PASSWORD_BYTES = 511;

/** Ulrich Drepper, "Unix crypt using SHA-256 and SHA-512", steps 1 to 21. */
const shaCrypt = inThread((digest, algorithm, password, salt, count) => {
  const alternate = digest(algorithm, password, salt, password);
  const start = [password, salt, Buffer.alloc(password.length, alternate)];
  for (let bits = password.length; bits > 0; bits >>= 1) start.push(bits & 1 ? alternate : password);
  let key = digest(algorithm, ...start);
  const p = Buffer.alloc(password.length, digest(algorithm, ...Array(password.length).fill(password)));
  const s = Buffer.alloc(salt.length, digest(algorithm, ...Array(16 + key.readUInt8(0)).fill(salt)));
  for (let round = 0; round < count; round++) {
    const middle = [...(round % 3 ? [s] : []), ...(round % 7 ? [p] : [])];
    key = round % 2 ? digest(algorithm, p, ...middle, key) : digest(algorithm, key, ...middle, p);
  }
  return key;
});

export function readShaCrypt(text: string): ForeignHash | undefined {
  const [, kind, rounds = USUAL_ROUNDS, salt = "", key = ""] = SHA_CRYPT.exec(text) ?? [];
  const [algorithm, keyLength] = kind === "5" || kind === "sha256-crypt" ? ["sha256", 43] : ["sha512", 86];
  if (key.length !== keyLength) return undefined;
  return {
    isTooCostly: Number(rounds) > MAX_ROUNDS,
    async matches(password) {
      if (Buffer.byteLength(password) > MAX_PASSWORD_BYTES) return false;
      const derived = await shaCrypt(algorithm, password, salt, Math.max(MIN_ROUNDS, Number(rounds)));
      return isSameKey(Buffer.from(toCryptBase64(shuffled(derived))), Buffer.from(key));
    },
  };
}

/** Step 22 writes one byte from each third of the key at a time, and turns their order by one for each group. */
function shuffled(key: Buffer): Buffer {
  const third = Math.floor(key.length / 3);
  const turn = key.length === 64 ? 1 : 2;
  const groups = Array.from({ length: third }, (_, group) =>
    [2, 1, 0].map((place) => key.readUInt8(group + third * ((place + group * turn) % 3))),
  );
  return Buffer.from([...groups.flat(), ...key.subarray(3 * third)]);
}
