import { randomUUID } from "node:crypto";
import { document } from "@tessera-auth/contract/document";
import type { IdentityRow } from "../../../domain/credentials/providers/queries.ts";
import { parseEmail } from "../../../platform/identifiers/email.ts";
import { isProviderId } from "../../../platform/identifiers/provider-id.ts";
import { fitText } from "../../../platform/identifiers/text.ts";
import { COLUMNS, columnKey, keys } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { BOOKKEEPING, type Field, type Fields, idOf, isNested, listOf, objectOf, textOf, toFields } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { isIdentityList, PROVIDER_KEYS, PROVIDER_NAMES } from "../records/containers.ts";
import { isPresent, type Node, take } from "../records/nodes.ts";
import { isUsualName, quote, shownKey } from "../redaction.ts";

type Identity = Omit<IdentityRow, "userId" | "createdAt">;

const { Name } = document.components.schemas;
const SUBJECT = keys("subject raw_id provider_user_id provider_account_id provider_uid provider_key");
const FLAT_SUBJECT = [...SUBJECT, ...keys("provider_id")];
/** In a user's own row, `account_id` or `uid` may name their team or themselves, and someone else at the provider. */
const NESTED_SUBJECT = [
  ...SUBJECT,
  ...keys("account_id provider_id sub uid external_id extern_uid remote_id oauth_id openid unionid user_id id"),
];
/** A `wechat_id` is the name that people give each other, which WeChat never sends. */
const ID_COLUMNS = PROVIDER_NAMES.map((name) => ({
  name,
  ids: ["sub", ...(name === "wechat" ? ["openid", "unionid"] : ["id", "uid", "userid", "oid"])].map(
    (part) => name + part,
  ),
}));
const ID_KEYS = new Set(ID_COLUMNS.flatMap(({ ids }) => ids));
const LISTS =
  /^(accounts|providers|logins|(external|linked|social|oauth|federated)?(identities|accounts|logins)|provider(data|userinfo)|authentications)$/;
const PROVIDER_HOLDERS = /^((services|providers|oauth|social|auth|accounts|identities|authdata)\.)?$/i;
/** What sources list beside providers, although it is their own sign-in. */
export const OWN_SIGN_IN = /^(auth0|email|phone|sms|password|credentials?|local|anonymous)$/;
const OTHER_SPELLINGS = new Map(
  Object.entries({
    "linux.do": "linuxdo",
    signinwithapple: "apple",
    "apple-id": "apple",
    "microsoft-graph": "microsoft",
    "microsoft-entra-id": "microsoft",
    weixin: "wechat",
  }),
);
/** At these providers an id is a number. A login name in its place would sign nobody in. */
const NUMBERED = ["github", "linuxdo", "discord", "gitlab"];
const SAME_ONLY: Record<string, string> = {
  apple: "the same Apple team",
  gitlab: "the same GitLab host",
  wechat: "the same WeChat developer account",
};
const MAX_SUBJECT_LENGTH = 255;
const FATE = "identities";

/** From lists and objects at any depth, from columns such as `github_id`, and from `provider` with `provider_id`. */
export function readIdentities(draft: Draft, nodes: Node[], ownId: string | undefined): Identity[] {
  const { fields } = draft;
  const inner = (item: unknown, path?: string): Fields =>
    path ? toFields(objectOf(item), (name) => `${path}.${shownKey(name)}`, fields.ledger) : toFields(objectOf(item));
  const column = fields.take(COLUMNS.identities);
  const given = listOf(column?.value).map((item) => inner(item, column?.path && `${column.path}[]`));

  for (const node of nodes) {
    if (!isNested(node.value) || node.isInList || !isPresent(node)) continue;
    if (LISTS.test(node.key) && node.scope === "own" && isIdentityList(node.value)) {
      given.push(...node.value.map((item) => inner(item, `${node.path}[]`)));
    } else if (
      PROVIDER_NAMES.includes(node.key) &&
      PROVIDER_HOLDERS.test(node.above) &&
      isObject(node.value) &&
      (node.value.id ?? node.value.sub)
    ) {
      given.push(inner(node.value, node.path));
      given.at(-1)?.add({ name: "provider", value: node.name });
    } else continue;
    take(fields, node);
  }
  for (const { name, ids } of nodes.some(({ field }) => ID_KEYS.has(columnKey(field.name))) ? ID_COLUMNS : []) {
    for (const { value: subject } of takeColumns(fields, nodes, ids))
      given.push(toFields({ provider: name, subject, email: takeColumns(fields, nodes, [`${name}email`])[0]?.value }));
  }
  const subject =
    fields.get("provider") && takeColumns(fields, nodes, FLAT_SUBJECT.filter(fields.get).slice(0, 1))[0]?.value;
  if (subject) given.push(toFields(identityFromCells(takeColumns(fields, nodes, ["provider"])[0]?.value, subject)));
  const identities = given.flatMap((identity) => readIdentity(draft, identity, ownId) ?? []);
  return [...new Map(identities.map((identity) => [`${identity.provider} ${identity.subject}`, identity])).values()];
}

function takeColumns(fields: Fields, nodes: Node[], keys: string[]): Field[] {
  const taken = fields.takeAll(keys, FATE);
  for (const node of nodes) if (taken.includes(node.field)) node.isGone = true;
  return taken;
}

/** Marked, since a cell may hold a password, and so the provider's name is not always shown. */
export function identityFromCells(provider: unknown, subject: unknown): Values {
  return { provider, subject, isFromCells: true };
}

function readIdentity(draft: Draft, fields: Fields, ownId: string | undefined): Identity | undefined {
  // A row from a table of identities has an id of its own, and names its user. Neither is known at the provider.
  if (ownId && idOf(fields.get("userid")) === ownId) fields.takeAll(["userid", "id"], BOOKKEEPING);
  const isFromCells = fields.get("isfromcells") === true;
  const name = fitText(fields.take(PROVIDER_KEYS, FATE)?.value, Name.maxLength)?.toLowerCase();
  const isOwn = !name || OWN_SIGN_IN.test(name);
  // Better Auth keeps the password among the providers.
  const password = isOwn ? fields.take(COLUMNS.password) : undefined;
  if (password && !COLUMNS.password.some(draft.fields.get)) draft.fields.set("password", password.value);
  const identity = isOwn && (name || password) ? undefined : toIdentity(draft, fields, name, isFromCells);
  for (const field of fields.rest()) field.fate = "left out: no part of an identity";
  return identity;
}

function toIdentity(
  draft: Draft,
  fields: Fields,
  name: string | undefined,
  isFromCells: boolean,
): Identity | undefined {
  const subject = idOf(fields.take(NESTED_SUBJECT, FATE)?.value);
  const provider = name && providerOf(draft, name);
  if (!name || !provider || !isSubject(provider, subject)) {
    const at = name ? ` at ${describeProvider(name, isFromCells)}` : "";
    draft.remarks.notes.push(`an identity${at} has no usable id, and is not carried over`);
    return undefined;
  }
  const { tallies } = draft.remarks;
  if (!isProviderId(provider))
    tallies.push(
      `Identity at ${describeProvider(plainName(name), isFromCells)} kept, but it signs nobody in unless --provider maps it`,
    );
  else if (SAME_ONLY[provider])
    tallies.push(`Identity at ${quote(provider)} kept, which is right only with ${SAME_ONLY[provider]}`);
  return {
    id: randomUUID(),
    provider,
    subject,
    username: fitText(fields.take(["username"], FATE)?.value, Name.maxLength),
    email: parseEmail(textOf(fields.take(COLUMNS.email, FATE)?.value)) ?? null,
  };
}

function isSubject(provider: string, subject: string): boolean {
  // A spreadsheet rounds a long id, as to 1.08E+20.
  if (fitText(subject, MAX_SUBJECT_LENGTH) !== subject || /^\d([.,]\d+)?e\+\d+$/i.test(subject)) return false;
  if (NUMBERED.includes(provider)) return /^\d+$/.test(subject);
  // Some libraries know a person by their address, which none of Tessera's providers has as the subject.
  return !PROVIDER_NAMES.includes(provider) || !isProviderId(provider) || !subject.includes("@");
}

function plainName(name: string): string {
  const plain = name.replace(/^oauth_|\.com$|-oauth2$/g, "");
  return OTHER_SPELLINGS.get(plain) ?? plain;
}

function providerOf({ options }: Draft, name: string): string {
  const plain = plainName(name);
  // Their "oidc" may be another issuer than ours, where the same subject is another person.
  return (
    options.providers?.get(name) ??
    options.providers?.get(plain) ??
    (/^oidc(-|$)/.test(plain) ? `imported-${plain}` : plain)
  );
}

function describeProvider(name: string, isFromCells: boolean): string {
  return !isFromCells || isUsualName(name) || PROVIDER_NAMES.includes(name) ? quote(name) : "another provider";
}
