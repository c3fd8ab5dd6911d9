let sharedHash: string | undefined;

/**
 * Users who are only a test's set-up share one real hash of the usual password, which is the costliest part of making
 * one. A test of hashing itself posts to `/register`, or passes a `password`.
 */
export function withSharedHash(hasher, register, usualPassword) {
  const { hash } = hasher;
  let settingUp = 0;
  hasher.hash = async (password) => {
    if (settingUp === 0 || password !== usualPassword) return hash(password);
    sharedHash ??= await hash(password);
    return sharedHash;
  };
  return (fields = {}) => {
    if (fields.password) return register(fields);
    settingUp++;
    return register(fields).finally(() => settingUp--);
  };
}

/**
 * Each distinct input reaches argon2 once, and is then answered from memory. Not for a test of races or of load, which
 * needs the time that a hash takes.
 */
export function rememberHashes({ services: { hasher } }) {
  for (const name of ["hash", "verify"]) {
    const [compute, results] = [hasher[name], new Map()];
    hasher[name] = async (...input) => {
      const key = JSON.stringify(input);
      if (!results.has(key)) results.set(key, await compute(...input));
      return results.get(key);
    };
  }
}
