/** For secret scanners, and what tells a key from an access token. */
export const API_KEY_PREFIX = "tsk_";

const API_KEY = /^tsk_([0-9a-f]{8})([0-9a-f]{4})([0-9a-f]{4})([0-9a-f]{4})([0-9a-f]{12})[0-9a-f]{48}$/;

/** The id that a key names before its secret, which says nothing of whether it is genuine. Undefined for any other text. */
export function apiKeyIdOf(key: string): string | undefined {
  const parts = API_KEY.exec(key);
  return parts ? `${parts[1]}-${parts[2]}-${parts[3]}-${parts[4]}-${parts[5]}` : undefined;
}

/** How the key with this id begins, by which people tell their keys apart. */
export function apiKeyPrefixOf(id: string): string {
  return API_KEY_PREFIX + id.slice(0, 8);
}
