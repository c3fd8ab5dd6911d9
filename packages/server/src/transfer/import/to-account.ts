import type { Secrets } from "../../platform/crypto/secrets.ts";
import { isUuid, uuidFromBytes } from "../../platform/identifiers/uuid.ts";
import type { Account } from "./account.ts";
import { COLUMNS } from "./columns.ts";
import type { Draft } from "./draft.ts";
import { ImportError, Rejection } from "./errors.ts";
import { idOf } from "./fields.ts";
import { isPresent, type Node } from "./records/nodes.ts";
import { isPlainEmail, quote } from "./redaction.ts";
import { describeDoubts } from "./survey/doubts.ts";
import { readIdentities } from "./values/identities.ts";
import { readLogins } from "./values/logins.ts";
import { readMetadata, storable } from "./values/metadata.ts";
import { dropMisplacedPasswords } from "./values/misplaced.ts";
import { carryPassword, findPassword } from "./values/password.ts";
import { readProfile, readTime } from "./values/profile.ts";
import { readRoles } from "./values/roles.ts";
import { readTotpSecret } from "./values/second-factor.ts";
import { isActive, readState } from "./values/state.ts";

const MAX_ID_LENGTH = 255;
/** A shorter id is likely a counter, which another table has given to someone else. */
const UNIQUE_ID_LENGTH = 16;

/** Reads the ordinary columns, into which each format has turned its own, and `nodes`, which are all the rest. */
export function toAccount(secrets: Secrets, draft: Draft, nodes: Node[], line: number): Account {
  const { remarks, now, options } = draft;
  const oldId = readOldId(draft);
  const state = readState(draft, nodes);
  // The survey has seen every row, so only a file that changed since can still have one.
  if (state.standing === "active" && state.doubts.length > 0)
    throw new ImportError(describeDoubts(state.doubts.map((doubt) => ({ ...doubt, line, count: 1 }))));
  const maySignIn = isActive(state);
  const identities = readIdentities(draft, nodes, oldId);
  const password = findPassword(draft, nodes);
  const totpSecret = readTotpSecret(draft, nodes);
  dropMisplacedPasswords(draft, nodes, password, identities.length > 0);
  const logins = readLogins(draft, identities.length > 0, () => hintAtEmail(nodes));
  const hint = logins.email ? undefined : hintAtEmail(nodes);
  if (hint) remarks.tallies.push(`Has no email. ${hint}`);
  const login = nameLogin(logins) ?? `identity ${identities[0]?.subject} at ${identities[0]?.provider}`;
  const keptId = oldId && isUuid(oldId) ? oldId.toLowerCase() : undefined;
  const origin = oldId ? `id ${keptId ?? oldId}` : login;
  const idFor = (login: string): string =>
    keptId ?? deriveId(secrets, !oldId ? login : oldId.length < UNIQUE_ID_LENGTH ? `${origin} ${login}` : origin);
  const id = idFor(login);
  const formerLogin = options.fillMissing && logins.email && nameLogin({ ...logins, email: null });
  const givenCreatedAt = readTime(draft, "createdAt");
  const createdAt = givenCreatedAt ?? now;
  const roles = readRoles(draft);
  return {
    line,
    origin,
    isDatedUuid: Boolean(keptId && givenCreatedAt),
    user: {
      id,
      ...logins,
      ...readProfile(draft),
      pendingEmail: null,
      pendingPhone: null,
      // Another system's word makes a phone verified, but it was not proved here.
      phoneVerifiedAt: null,
      passwordHash: carryPassword(password, remarks),
      isActive: maySignIn,
      createdAt,
      lastLoginAt: readTime(draft, "lastLoginAt"),
      totpSecret: totpSecret ? secrets.seal("totp", totpSecret) : null,
      totpUsedSteps: null,
      recoveryHashes: null,
      // Last, since it takes all that is left.
      metadata: readMetadata(draft, keptId ? undefined : oldId),
    },
    roles,
    identities: identities.map((identity) => ({ ...identity, userId: id, createdAt })),
    passkeys: [],
    remarks,
    passwordIds: draft.passwordIds ?? [oldId ?? ""],
    formerId: formerLogin ? idFor(formerLogin) : undefined,
  };
}

function hintAtEmail(nodes: Node[]): string | undefined {
  const node = nodes.find((node) => typeof node.value === "string" && isPlainEmail(node.value) && isPresent(node));
  return node && `If ${quote(node.path)} is the user's own, give --map ${quote(`email=${node.path}`)}`;
}

function readOldId({ fields }: Draft): string | undefined {
  const field = fields.take(COLUMNS.id);
  const id = field && storable(idOf(field.value));
  if (id === undefined || (id && id.length <= MAX_ID_LENGTH)) return id;
  throw new Rejection(`the id is not text of at most ${MAX_ID_LENGTH} characters`);
}

function nameLogin({
  email,
  username,
  phone,
}: Record<"email" | "username" | "phone", string | null>): string | undefined {
  if (email) return `email ${email}`;
  if (username) return `username ${username.toLowerCase()}`;
  return phone ? `phone ${phone}` : undefined;
}

/** The same on every run, so that a user is known again. Keyed, or an id, which is public, would confirm an email. */
function deriveId(secrets: Secrets, source: string): string {
  const bytes = secrets.mac("import", source).subarray(0, 16);
  // The version and variant of a random UUID, RFC 9562 section 5.4.
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x40, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  return uuidFromBytes(bytes);
}
