import { document } from "@tessera-auth/contract/document";
import { Ajv } from "ajv";
import { formats } from "../../../platform/http/request/formats.ts";
import { findUnstorable } from "../../../platform/http/request/storable.ts";
import type { RoleLine, ServiceAccountLine, UserLine } from "../../export/format.ts";
import { Rejection } from "../errors.ts";

type Schema = Record<string, unknown>;

const { RoleName, RoleDescription, Permissions, NullableName, AvatarUrl, Bio, Label, ServiceAccountDescription } =
  document.components.schemas;
const ajv = new Ajv({ strict: false });
for (const [name, { validate }] of Object.entries(formats)) ajv.addFormat(name, validate);

const text = (format?: string): Schema => ({ type: "string", maxLength: 2048, format });
const orNull = (schema: Schema): Schema => ({ ...schema, type: [schema.type, "null"] });
const list = (items: Schema): Schema => ({ type: "array", items });
const whole = (maximum: number): Schema => ({ type: "integer", minimum: 0, maximum });
const object = (properties: Schema, optional: Schema = {}): Schema => ({
  type: "object",
  required: Object.keys(properties),
  properties: { ...properties, ...optional },
});
const flag = { type: "boolean" };
const id = text("uuid");
const time = { ...text("date-time"), pattern: "^[1-9]" };
const hex = { type: "string", pattern: "^([0-9a-f]{2})+$" };
const phone = { type: "string", pattern: "^\\+\\d{2,20}$" };
const name = { type: "string", minLength: 1, maxLength: 255 };

export const checkRoleLine = checker<RoleLine>({
  name: RoleName,
  description: RoleDescription,
  // The admin role holds those of all the others.
  permissions: list(Permissions.items),
});

const apiKeys = list(
  object({
    id,
    keyHash: { ...hex, minLength: 64, maxLength: 64 },
    name: Label,
    permissions: list(Permissions.items),
    createdBy: orNull(id),
    amr: orNull(list(name)),
    credentialIds: orNull(list(id)),
    oauthProvider: orNull(name),
    createdAt: time,
    expiresAt: orNull(time),
    lastUsedAt: orNull(time),
  }),
);

export const checkServiceAccountLine = checker<ServiceAccountLine>({
  id,
  name: Label,
  description: ServiceAccountDescription,
  isActive: flag,
  createdAt: time,
  roles: list(RoleName),
  apiKeys,
});

const USER_FIELDS = {
  id,
  username: orNull(text("username")),
  email: orNull(text("email-address")),
  emailVerified: flag,
  pendingEmail: orNull(text("email-address")),
  phone: orNull(phone),
  phoneVerified: flag,
  phoneVerifiedAt: orNull(time),
  pendingPhone: orNull(phone),
  passwordHash: orNull(text()),
  nickname: NullableName,
  firstName: NullableName,
  lastName: NullableName,
  avatarUrl: AvatarUrl,
  bio: Bio,
  metadata: { type: "object" },
  isActive: flag,
  createdAt: time,
  lastLoginAt: orNull(time),
  totpSecret: orNull({ type: "string", pattern: "^[A-Z2-7]+$" }),
  totpUsedSteps: orNull(list(whole(2 ** 31 - 1))),
  recoveryHashes: orNull(list(text())),
  roles: list(RoleName),
  identities: list(
    object(
      { id, provider: name, subject: name, username: orNull(text()), email: orNull(text()), createdAt: time },
      { aliases: list(name) },
    ),
  ),
  passkeys: list(
    object({
      id,
      credentialId: { ...hex, maxLength: 2046 },
      publicKey: hex,
      signCount: whole(2 ** 32),
      transports: list(text()),
      isSynced: flag,
      name: NullableName,
      createdAt: time,
      lastUsedAt: orNull(time),
    }),
  ),
  emailUndos: list(object({ email: text("email-address"), tokenHash: { ...hex, maxLength: 128 }, createdAt: time })),
  apiKeys,
};

export const checkUserLine = checker<UserLine>(USER_FIELDS);

/** Those that a later release has added. */
export function findUnknownFields(line: object): string[] {
  return Object.keys(line).filter((field) => field !== "type" && !Object.hasOwn(USER_FIELDS, field));
}

/** A file can be edited, and one value that PostgreSQL refuses would fail its whole batch. */
function checker<Line>(properties: Record<Exclude<keyof Line, "type">, unknown>): (values: unknown) => Line {
  const validate = ajv.compile<Line>(object(properties));
  return (values) => {
    const unstorable = findUnstorable(values);
    if (unstorable) throw new Rejection(`${unstorable.field} ${unstorable.message.en}`);
    if (validate(values)) return values;
    throw new Rejection(ajv.errorsText(validate.errors, { dataVar: "the record" }));
  };
}
