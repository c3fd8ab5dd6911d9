import { readArgon2 } from "./argon2.ts";
import { readAspNet } from "./aspnet.ts";
import { readBcrypt } from "./bcrypt.ts";
import type { Family, ForeignHash } from "./family.ts";
import { readFirebaseScrypt } from "./firebase.ts";
import { readSaltedSha, withoutLdapId } from "./ldap.ts";
import { readPasslibPbkdf2, readPbkdf2, readWerkzeugPbkdf2 } from "./pbkdf2.ts";
import { readBetterAuthScrypt, readDjangoScrypt, readPhcScrypt, readWerkzeugScrypt } from "./scrypt.ts";
import { readShaCrypt } from "./sha-crypt.ts";
import { readSpring, withoutSpringId } from "./spring.ts";
import { readPhpass, readWordPressBcrypt } from "./wordpress.ts";

const MAX_LENGTH = 1024;
const families: Family[] = [
  readBcrypt,
  readArgon2,
  readPbkdf2,
  readBetterAuthScrypt,
  readDjangoScrypt,
  readFirebaseScrypt,
  readPasslibPbkdf2,
  readWerkzeugPbkdf2,
  readWerkzeugScrypt,
  readPhcScrypt,
  readAspNet,
  readWordPressBcrypt,
  readPhpass,
  readShaCrypt,
  readSaltedSha,
];

/** Databases and exports hold these texts, so whatever is read here must be read by every later release. */
export function readForeignHash(text: string): ForeignHash | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const bare = withoutLdapId(withoutSpringId(text));
  for (const read of families) {
    const hash = read(bare);
    if (hash) return hash;
  }
  return readSpring(text);
}
