import { cutShortIf, type ForeignHash, fromBase64 } from "./family.ts";
import { pbkdf2Hash } from "./pbkdf2.ts";

/** A zero byte, 16 bytes of salt and 32 of key. */
const VERSION_2 = /^A[A-P][A-Za-z0-9+/]{64}==$/;
/** The byte 1, then the digest, the iterations and the salt's length in four bytes each, the salt and the key. */
const VERSION_3 = /^AQAAAA[A-Za-z0-9+/]{38,}={0,2}$/;
const DIGESTS = ["sha1", "sha256", "sha512"];
const HEADER_BYTES = 13;

/** ASP.NET Identity's PBKDF2, which is bytes in base64 with no name in front. */
export function readAspNet(text: string): ForeignHash | undefined {
  if (!VERSION_2.test(text) && !VERSION_3.test(text)) return undefined;
  const bytes = fromBase64(text);
  if (bytes[0] === 0) return pbkdf2Hash("sha1", 1000, bytes.subarray(1, 17), bytes.subarray(17));
  const digest = DIGESTS[bytes.readUInt32BE(1)];
  const keyStart = HEADER_BYTES + bytes.readUInt32BE(9);
  const [salt, key] = [bytes.subarray(HEADER_BYTES, keyStart), bytes.subarray(keyStart)];
  return digest ? cutShortIf(key.length % 16 !== 0, pbkdf2Hash(digest, bytes.readUInt32BE(5), salt, key)) : undefined;
}
