import { verify } from "@node-rs/argon2";
import { type ForeignHash, fromBase64, isKeySized, looksCut, MAX_MEMORY_BYTES, toBase64 } from "./family.ts";

// Django puts its own "argon2" in front. Libraries differ in the order of the costs, and in padding.
const PHC = /^(?:argon2)?\$(argon2(?:id|i|d))\$(?:v=(16|19)\$)?((?:[mtp]=\d{1,10},?){3})\$([\w+/-]+)=*\$([\w+/-]+)=*$/;
const MAX_KIB_TIMES_PASSES = 2 * 2 ** 20;
const MAX_LANES = 64;

export function readArgon2(text: string): ForeignHash | undefined {
  const [, type, version = "16", costs = "", saltText = "", keyText = ""] = PHC.exec(text) ?? [];
  if (!type) return undefined;
  const { m = 0, t = 0, p = 0 } = Object.fromEntries(costs.split(",").map((cost) => [cost[0], Number(cost.slice(2))]));
  const [salt, key] = [fromBase64(saltText), fromBase64(keyText)];
  // RFC 9106, section 3.1.
  if (t < 1 || p < 1 || m < 8 * p || salt.length < 8 || salt.length > 1024 || !isKeySized(key)) return undefined;
  return {
    isTooCostly: m * 1024 > MAX_MEMORY_BYTES || m * t > MAX_KIB_TIMES_PASSES || p > MAX_LANES,
    isCutShort: looksCut(keyText),
    hasOddLength: key.length % 16 !== 0,
    matches: (password) =>
      verify(`$${type}$v=${version}$m=${m},t=${t},p=${p}$${toBase64(salt)}$${toBase64(key)}`, password),
  };
}
