const MAX_REMEMBERED = 2000;
const MAX_NAME_LENGTH = 200;

export const columnKey = byName((name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));

/** The ordinary names of each column, best first. Case, spaces and punctuation do not count. */
export const COLUMNS = {
  id: keys("id user_id uid uuid local_id"),
  email: keys("email email_address primary_email_address primary_email user_email mail 邮箱"),
  emailVerified: keys(`email_verified is_email_verified email_verified_at email_confirmed email_confirmed_at
    is_email_confirmed verified_email email_verified_on email_confirmed_on`),
  verified: keys("verified is_verified verified_at confirmed is_confirmed confirmed_at"),
  username: keys("username login user_login login_name handle 用户名"),
  phone: keys("phone phone_number primary_phone_number mobile mobile_number mobile_phone telephone tel 手机号"),
  phoneVerified: keys(`phone_verified phone_number_verified is_phone_verified phone_verified_at phone_confirmed
    phone_number_confirmed phone_confirmed_at`),
  password: keys(`password_hash encrypted_password hashed_password password_digest crypted_password pass_hash pw_hash
    pwd_hash password passwd user_pass pwd hash 密码`),
  nickname: keys("display_name name full_name nickname nick 昵称 姓名"),
  firstName: keys("first_name given_name forename"),
  lastName: keys("last_name family_name surname"),
  avatarUrl: keys("avatar_url avatar picture photo_url photo image image_url profile_image_url"),
  bio: keys("bio biography about"),
  anonymous: keys("is_anonymous anonymous"),
  createdAt: keys(`created_at created created_timestamp created_on created_date create_time creation_date date_created
    date_joined joined joined_at inserted_at registered registered_at user_registered signup_date`),
  lastLoginAt: keys("last_login_at last_login last_sign_in_at last_signed_in_at last_login_date last_login_time"),
  totpSecret: keys("totp_secret otp_secret two_factor_secret mfa_secret"),
  identities: keys("identities"),
  roles: keys("roles role groups"),
  metadata: keys("metadata"),
};

export type Column = keyof typeof COLUMNS;

export const PROFILE_COLUMNS = ["nickname", "firstName", "lastName", "avatarUrl", "bio"] as const;

const firebaseProviders = (names: string): string[] =>
  names.split(" ").flatMap((provider) => ["Id", "Email", "DisplayName", "PhotoUrl"].map((part) => provider + part));

/** Firebase's CSV has no header. These are its columns, named as in its JSON. */
export const FIREBASE_COLUMNS = [
  ..."localId email emailVerified passwordHash salt displayName photoUrl".split(" "),
  ...firebaseProviders("google facebook twitter github"),
  ..."createdAt lastSignedInAt phoneNumber disabled customAttributes".split(" "),
];

/** Its tools have since added six providers, and quote the JSON that is no longer last. */
export const FIREBASE_LONG_COLUMNS = [
  ...FIREBASE_COLUMNS,
  ...firebaseProviders("apple microsoft gameCenter playGames linkedin yahoo"),
];

const columns = new Map(
  (Object.keys(COLUMNS) as Column[]).flatMap((column) => COLUMNS[column].map((key) => [key, column] as const)),
);

export function keys(names: string): string[] {
  return names.trim().split(/\s+/).map(columnKey);
}

export function columnOf(key: string): Column | undefined {
  return columns.get(key);
}

export function isLoginKey(key: string): boolean {
  const column = columns.get(key);
  return column === "email" || column === "username" || column === "phone";
}

/** In lower case, whether the name is `lockedUntil`, `locked_until` or `MFAOptions`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[^\p{L}\p{N}]+/gu, " ")
    .toLowerCase()
    .split(" ")
    .filter(Boolean);
}

/** Every row has the same few names, and a verdict on one takes some work. */
export function byName<Verdict>(judge: (name: string) => Verdict): (name: string) => Verdict {
  const verdicts = new Map<string, Verdict>();
  return (name) => {
    const known = verdicts.get(name);
    if (known !== undefined || verdicts.has(name)) return known as Verdict;
    const verdict = judge(name.slice(0, 5 * MAX_NAME_LENGTH));
    if (verdicts.size === MAX_REMEMBERED) verdicts.clear();
    if (name.length < MAX_NAME_LENGTH) verdicts.set(name, verdict);
    return verdict;
  };
}

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}
