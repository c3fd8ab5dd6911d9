import { byName, columnKey, keys, wordSet, wordsOf } from "../columns.ts";
import { OTHER_THINGS } from "../records/containers.ts";
import { ACTIVE_WORDS, BARRED, BARRED_WORDS, DISABLED, DISABLED_WORDS } from "./bar-words.ts";

/** What a field's name says about whether its user may sign in. */
export interface Meaning {
  /** `until` is when a bar ends, and `expiry` when the account does. A `trace`, such as a reason, tells of a bar. */
  kind: "bars" | "admits" | "until" | "expiry" | "status" | "trace";
  /** False if the name has other words too, as `shadow_banned` has. */
  isSure: boolean;
  /** Its word is seldom used of anything but a person. */
  isStrong: boolean;
}

const CLASSES = {
  strong: wordSet(`${BARRED_WORDS} block ban bans lock lockout suspend suspension suspensions deactivate deactivation`),
  weak: wordSet(`${DISABLED_WORDS} disable deleted delete deletion del removed discarded trashed erased revoked expired
    deprovisioned prohibit spam spammer 删除 注销`),
  admit: wordSet(`${ACTIVE_WORDS} enable`),
  valid: wordSet("valid"),
  status: wordSet("status state estado statut stato статус 状态"),
  entry: wordSet("login logon signin sign log access auth 登录"),
  neutral:
    wordSet(`is was has been user account acct member record in out of for the as flag marked currently temporarily temp
    permanently permanent soft manually admin custom cognito 是否 已 账号 用户`),
  time: wordSet("at on date time timestamp datetime since utc ts dt 时间"),
  until: wordSet("until till til end ends to through lifted"),
  expiry: wordSet("expires expire expiry expiration termination"),
  negation: wordSet("non not un"),
  may: wordSet("can allow allowed may able self should"),
  trace: wordSet("reason by"),
  detail:
    wordSet(`count attempts version token code message note notes comment type duration threshold policy seconds minutes
    days history last ids id list changed updated requested`),
};
type WordClass = keyof typeof CLASSES;

const classes = new Map(
  (Object.keys(CLASSES) as WordClass[]).flatMap((name) => [...CLASSES[name]].map((word) => [word, name] as const)),
);
const STRONG_WITHIN = /banned|blocked|suspended|deactivated|restricted|quarantined/;
const OTHER_WORDS = wordSet(
  "email emails mail sms phone push password credentials pin two avatar photo upload ads ip url tax",
);
const MAX_WORD_LENGTH = 40;
/** The names that LDAP directories use, whose words alone would mislead. */
const DIRECTORY_LOCKS = keys("nsAccountLock pwdAccountLockedTime");
export const ACCOUNT_CONTROL = "useraccountcontrol";
const BAR_LISTS = keys("deleted removed bans ban_list blacklist blocklist denylist suspensions");

/** Undefined for a name that bars nobody, such as `lockout_enabled`, `lock_version` or `newsletter_disabled`. */
export const meaningOf = byName((name): Meaning | undefined => {
  if (DIRECTORY_LOCKS.includes(columnKey(name))) return { kind: "bars", isSure: true, isStrong: true };
  if (columnKey(name) === ACCOUNT_CONTROL) return { kind: "status", isSure: true, isStrong: false };
  const words = wordsOf(name).flatMap((word) => (word.length <= MAX_WORD_LENGTH && split(word)) || word);
  const strange = words.filter((word) => !classes.has(word));
  const has = (name: WordClass): boolean => words.some((word) => classes.get(word) === name);
  if (has("detail") || strange.some((word) => OTHER_THINGS.has(word) || OTHER_WORDS.has(word))) return undefined;
  const isStrong = has("strong") || strange.some((word) => STRONG_WITHIN.test(word));
  const meaning = (kind: Meaning["kind"], isSure = strange.length === 0): Meaning => ({ kind, isSure, isStrong });
  const ends = has("until") || has("expiry");

  if (isStrong || has("weak")) {
    const onlyAllows =
      has("may") ||
      (words.includes("enabled") && words.some((word) => /^(lock|lockout|delete|deletion|spam)$/.test(word)));
    if (onlyAllows) return undefined;
    if (has("trace") && !words.includes("admin")) return meaning("trace");
    // `unlock_at` is when a lock will end, and `ban_expired` says that a ban has.
    if (ends || (has("negation") && has("time") && has("strong"))) return meaning("until");
    return meaning(has("negation") || (isStrong && words.includes("expired")) ? "admits" : "bars");
  }
  if (has("trace")) return undefined;
  if (has("status")) return has("time") ? undefined : meaning("status");
  if (strange.length > 0) return undefined;
  if (has("valid"))
    return ends || !has("time") ? meaning(ends ? "expiry" : has("negation") ? "bars" : "admits", false) : undefined;
  if (has("admit") && ends) return meaning("expiry");
  if (has("admit") || (has("may") && has("entry")))
    return words.includes("admin") ? undefined : meaning(has("negation") ? "bars" : "admits");
  // A plain `expires_at` may be a token's or a plan's.
  return has("expiry") ? meaning("expiry", words.includes("account") || words.includes("user")) : undefined;
});

/** Whether all in a list are barred by its name, as those in `banned_users` or `users.disabled` are. */
export const isBarredList = byName((path) =>
  path.split(".").some((name) => {
    const key = columnKey(name).replace(/users?|accounts?|members|customers|people|emails|ids$/g, "");
    return BARRED.has(key) || DISABLED.has(key) || BAR_LISTS.includes(key);
  }),
);

/** A name that was folded to one case, such as `lockoutend`, has lost the marks between its words. */
function split(word: string): string[] | undefined {
  if (word === "" || classes.has(word)) return word ? [word] : [];
  for (let length = word.length - 1; length > 0; length--) {
    const rest = classes.has(word.slice(0, length)) && split(word.slice(length));
    if (!rest) continue;
    // In `inactiva` and `invalid`, the start is no word of its own.
    const isNegated = word.slice(0, length) === "in" && /admit|valid/.test(classes.get(rest[0] ?? "") ?? "");
    return [isNegated ? "not" : word.slice(0, length), ...rest];
  }
}
