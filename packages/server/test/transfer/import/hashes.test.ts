import { createHash, createHmac, pbkdf2Sync, scryptSync } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { hash as argon2 } from "@node-rs/argon2";
import { hash as bcrypt } from "@node-rs/bcrypt";
import { expect, test, vi } from "vitest";
import { newEmail, outcome, race, succeeds } from "../../support/harness.ts";
import { FIREBASE, jsonLines, OLD_HASH, OLD_PASSWORD, startImporting } from "../../support/import.ts";

const REFUSED = "AUTH_INVALID_CREDENTIALS";
const OURS = /^\$argon2id\$v=19\$m=19456,t=2,p=1\$/;
const SUPABASE_ARGON2 =
  "$argon2id$v=19$m=32,t=3,p=2$SFVpOWJ0eXhjRzVkdGN1RQ$RXnb8rh7LaDcn07xsssqqulZYXOM/EUCEFMVcAcyYVk";
const BETTER_AUTH =
  "c8ab186de2b8ba2dbb43343ea18c295c:3bc0596d2cbfc0f9db9e61044dc2d844b14da803c9b99c718d5a596cc7c58e7d05962b3b10089ebc0f9c75fb7b098107c4603e2eae1609ed78e36ef9a091ca5e";
const ASPNET = "AQAAAAIAACcQAAAAEAABAgMEBQYHCAkKCwwNDg9B0Oxwty+PGIDSp95gcCfzeDvA4sGapUIUov8usXfD6A==";
const PHPASS = "$P$9IQRaTwmfeRo7ud9Fh4E2PdI0S3r.L0";
const SALT = Buffer.alloc(16, 7);
const t = await startImporting();

async function withHash(password_hash) {
  const email = newEmail();
  return { email, ...(await t.importText(jsonLines([{ email, password_hash }]))) };
}

// The literal hashes are their projects' published test values.
test.for([
  ["bcrypt 2y", "$2y$10$srNl09aPtc2qr.0Vl.NtjekJRt/NxRxYQm3qd3OvfcKsJgVnr6.Ve", "test"],
  ["bcrypt 2b", OLD_HASH, OLD_PASSWORD],
  ["bcrypt with the salt's spare bits set", OLD_HASH.replace("a8suzPw", "a8svzPw"), OLD_PASSWORD],
  ["argon2id", SUPABASE_ARGON2, "test"],
  ["argon2i in Django's form", `argon2${await argon2("pw", { algorithm: 1, memoryCost: 64 })}`, "pw"],
  ["Better Auth's scrypt", BETTER_AUTH, "password"],
  ["Django's PBKDF2", "pbkdf2_sha256$390000$seasalt$8xBlGd3jVgvJ+92hWPxi5ww0uuAuAnKgC45eudxro7c=", "lètmein"],
  [
    "Django's bcrypt",
    `bcrypt_sha256$${await bcrypt(createHash("sha256").update("pw").digest("hex"), { cost: 4 })}`,
    "pw",
  ],
  [
    "Django's scrypt",
    `scrypt$1024$salt$8$2$${scryptSync("pw", "salt", 64, { N: 1024, p: 2 }).toString("base64")}`,
    "pw",
  ],
  ["ASP.NET Identity 2", "AAABAgMEBQYHCAkKCwwNDg+ukCEMDf0yyQ29NYubggHIVY0sdEUfdyeM+E1LtH1uJg==", "my password"],
  ["Drupal 7's phpass", "$S$C33783772bRXEx1aCsvY.dqgaaSu76XmVlKrW9Qu8IQlvxHlmzLf", "hashcat"],
  [
    "Firebase's scrypt in the form of Ory Kratos",
    `$firescrypt$ln=14,r=8,p=1$42xEC+ixf3L2lw==$lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ==$Bw==$${FIREBASE.signerKey}`,
    "user1password",
  ],
  ["phpass", PHPASS, "test12345"],
  ["Spring's bcrypt", "{bcrypt}$2a$10$dXJ3SW6G7P50lGmMkkmwe.20cQQubK3.HZWzG3YB1tlRy.fqvM/BG", "password"],
  ["Spring's argon2", `{argon2@SpringSecurity_v5_8}${SUPABASE_ARGON2}`, "test"],
  [
    "Spring's PBKDF2",
    "{pbkdf2}5d923b44a6d129f3ddf3e3c8d29412723dcbde72445e8ef6bf3b508fbf17fa4ed4d6b99ca763d8dc",
    "password",
  ],
  [
    "Spring's newer PBKDF2",
    `{pbkdf2@SpringSecurity_v5_8}${Buffer.concat([SALT, pbkdf2Sync("pw", SALT, 310_000, 32, "sha256")]).toString("hex")}`,
    "pw",
  ],
  [
    "Spring's scrypt",
    "{scrypt}$e0801$8bWJaSu2IKSn9Z9kM+TPXfOc/9bdYSrN1oD9qfVThWEwdRTnO7re7Ei+fUZRJ68k9lTyuTeUp4of4g24hHnazw==$OAOec05+bXxvuu/1qZ6NUR+xQYvYv7BeL1QxwRpY5Pc=",
    "password",
  ],
  [
    "Firebase's scrypt in Supabase's form",
    `$fbscrypt$v=1,n=14,r=8,p=1,ss=Bw==,sk=${FIREBASE.signerKey}$42xEC+ixf3L2lw==$lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ==`,
    "user1password",
  ],
])("%s takes the old password, however weak, and becomes argon2id at the first sign-in", async ([, hash, password]) => {
  const { email } = await withHash(hash);
  expect(await t.tryLogIn(email, `${password}x`)).toBe(REFUSED);
  expect((await t.row(email)).password_hash).toMatch(/^imported:/);
  expect(await t.dump()).not.toContain(FIREBASE.signerKey.slice(0, 20));
  expect(await t.tryLogIn(email, password)).toBe(200);
  const { password_hash } = await t.row(email);
  expect(password_hash).toMatch(OURS);
  expect([await t.tryLogIn(email, password), await t.tryLogIn(email, `${password}x`)]).toEqual([200, REFUSED]);
  expect((await t.row(email)).password_hash).toBe(password_hash);
});

const toPasslib = (bytes) => bytes.toString("base64").replaceAll("+", ".").replaceAll("=", "");
const wordPress = async (password) =>
  `$wp${await bcrypt(createHmac("sha384", "wp-sha384").update(password).digest("base64"), { cost: 4 })}`;
const FURTHER_KINDS = [
  [ASPNET, "my password"],
  ["AQAAAAAAAAD6AAAAEAhftMyfTJylOlZT+eEotFXd1elee8ih5WsjXaR3PA9M", "my password"],
  [PHPASS.replace("$P$", "$H$"), "test12345"],
  ["$5$saltstring$5B8vYYiY.CVt1RlTTf8KbXBH3hsxY/GNooZaBBGWEc5", "Hello world!"],
  [
    "{CRYPT}$6$rounds=1400$anotherlongsalts$POfYwTEok97VWcjxIiSOjiykti.o/pQs.wPvMxQ6Fm7I6IoYN3CmLs66x9t0oSwbtEW7o7UmJEiDwGqd8p4ur1",
    "a very much longer text to encrypt.  This one even stretches over morethan one line.",
  ],
  [
    "$scrypt$ln=16384,r=8,p=1$2npRo7P03Mt8keSoMbyD/tKFWyUzjiQf2svUaNDSrhA=$MiCzNcIplSMqSBrm4HckjYqYhaVPPjTARTzwB1cVNYE=",
    "test",
  ],
  [`$scrypt$ln=6,r=8,p=1$${toPasslib(SALT)}$${toPasslib(scryptSync("pw", SALT, 32, { N: 64 }))}`, "pw"],
  [
    `$pbkdf2-sha512$10$${toPasslib(Buffer.alloc(16, 251))}$${toPasslib(pbkdf2Sync("pw", Buffer.alloc(16, 251), 10, 64, "sha512"))}`,
    "pw",
  ],
  [`pbkdf2:sha256:10$pinch$${pbkdf2Sync("pw", "pinch", 10, 32, "sha256").toString("hex")}`, "pw"],
  [`scrypt:64:8:1$pinch$${scryptSync("pw", "pinch", 64, { N: 64 }).toString("hex")}`, "pw"],
  [`pbkdf2_sha256$10$pinch$${pbkdf2Sync("pw", "pinch", 10, 32, "sha256").toString("base64")}`, "pw"],
  [`{SSHA}${Buffer.concat([createHash("sha1").update("pw").update(SALT).digest(), SALT]).toString("base64")}`, "pw"],
  [await wordPress("pw"), "pw"],
  [await wordPress("it\\'s"), "it's"],
  [SUPABASE_ARGON2, "test"],
];

test.for(FURTHER_KINDS)("%s matches its password and no other", async ([hash, password]) => {
  const verify = (typed) => t.services.hasher.verify(`imported:${hash}`, typed);
  expect([await verify(password), await verify(`${password}x`)]).toEqual([true, false]);
});

test("a hash of any kind that was cut short is reported, and a whole one is not", async () => {
  const records = (cut) =>
    FURTHER_KINDS.map(([hash]) => ({ email: newEmail(), password: hash.slice(0, hash.length - cut) }));
  for (const cut of [0, 3, 10]) {
    const { text, passwordsLost } = await t.importText(jsonLines(records(cut)), { dryRun: true });
    const expected = cut && FURTHER_KINDS.length;
    expect([passwordsLost, text.match(/cut short/g)?.length ?? 0]).toEqual([expected, expected]);
  }
});

test("the event loop goes on turning while a hash that is a loop in JavaScript is checked", async () => {
  let [turns, isDone] = [0, false];
  const check = t.services.hasher
    .verify(`imported:${PHPASS.replace("$P$9", "$P$D")}`, "pw")
    .finally(() => (isDone = true));
  for (; !isDone; turns++) await setImmediate();
  expect([await check, turns > 100]).toEqual([false, true]);
});

test("Meteor's bcrypt is checked against the password's digest", async () => {
  const email = newEmail();
  const password = { bcrypt: await bcrypt(createHash("sha256").update("pw").digest("hex"), { cost: 4 }) };
  await t.importText(jsonLines([{ emails: [{ address: email }], services: { password } }]));
  expect(await t.tryLogIn(email, "pw")).toBe(200);
});

test("Clerk's pbkdf2_sha512 has its salt as text and its key in hex", async () => {
  const email = newEmail();
  const password_digest = `pbkdf2_sha512$10$c0ffee$${pbkdf2Sync("pw", "c0ffee", 10, 64, "sha512").toString("hex")}`;
  await t.importText(jsonLines([{ email, password_digest, password_hasher: "pbkdf2_sha512" }]));
  expect(await t.tryLogIn(email, "pw")).toBe(200);
});

test.for([
  ["hex", SALT.toString("hex"), SALT],
  ["text", "seasalt", "seasalt"],
])("Clerk's pbkdf2_sha1 is checked with a salt in %s", async ([, written, salt]) => {
  const email = newEmail();
  const password_digest = `pbkdf2_sha1$10$${written}$${pbkdf2Sync("pw", salt, 10, 20, "sha1").toString("hex")}$20`;
  await t.importText(jsonLines([{ email, password_digest, password_hasher: "pbkdf2_sha1" }]));
  expect(await t.tryLogIn(email, "pw")).toBe(200);
});

test("a password is normalised as its source did, even in a hash with our own parameters", async () => {
  const combining = "cafe\u0301";
  const { email } = await withHash(await argon2(combining, { memoryCost: 19456, timeCost: 2, parallelism: 1 }));
  expect([await t.tryLogIn(email, "café"), await t.tryLogIn(email, combining)]).toEqual([REFUSED, 200]);
  expect([await t.tryLogIn(email, "café"), await t.tryLogIn(email, combining)]).toEqual([200, 200]);
  expect(await t.tryLogIn((await withHash(BETTER_AUTH)).email, "ｐａｓｓword")).toBe(200);
});

test.for(["", "{bcrypt@v2}"])("a typo that %sbcrypt could not see does not become the password", async (id) => {
  const start = `x${"é".repeat(36)}`;
  const { email } = await withHash(id + (await bcrypt(Buffer.from(start).subarray(0, 72), { cost: 4 })));
  expect(await t.tryLogIn(email, `${start}typo`)).toBe(200);
  expect((await t.row(email)).password_hash).toContain("$argon2id$");
  expect([await t.tryLogIn(email, `${start}right`), await t.tryLogIn(email, `y${start}`)]).toEqual([200, REFUSED]);
});

test.for([
  ["hunter2", "not a hash"],
  ["{noop}hunter2", "not a hash"],
  ["5f4dcc3b5aa765d61d8327deb882cf99", "not a hash"],
  [OLD_HASH.slice(0, -1), "not a hash"],
  ["pbkdf2_sha256$1000$salt$AA==", "not a hash"],
  [`pbkdf2_sha1$1000$salt$${"5f".repeat(20)}`, "not a hash"],
  [SUPABASE_ARGON2.replace("t=3", "t=0"), "not a hash"],
  [PHPASS.replace("$P$9", "$P$S"), "too costly"],
  [`$6$rounds=999999999$salt$${"a".repeat(86)}`, "too costly"],
  [OLD_HASH.replace("$04$", "$31$"), "too costly"],
  [SUPABASE_ARGON2.replace("m=32", "m=4194304"), "too costly"],
  [SUPABASE_ARGON2.replace("t=3", "t=4000000000"), "too costly"],
  [`pbkdf2_sha256$2000000000$salt$${"A".repeat(43)}=`, "too costly"],
  [`scrypt$1073741824$salt$8$1$${"A".repeat(43)}=`, "too costly"],
])("a user with the hash %s is imported without one, and reported", async ([hash, cause]) => {
  const { email, text, ...counts } = await withHash(hash);
  expect(counts).toEqual({ imported: 1, alreadyThere: 0, rejected: 0, passwordsLost: 1 });
  expect(text).toMatch(new RegExp(`line 1: ${email}: the password is not carried over: .*${cause}`));
  expect(text).not.toContain(hash);
  expect(await t.row(email)).toMatchObject({ password_hash: null, metadata: {} });
});

test("a user whose password was not carried over can reset it", async () => {
  const { email } = await withHash("md5$unknown");
  await succeeds(t.api.POST("/api/v1/auth/password-reset", { body: { email } }));
  const body = { email, code: await t.inbox.code(email), newPassword: "Str0ng!Pass" };
  await succeeds(t.api.POST("/api/v1/auth/password-reset/confirm", { body }));
  expect(await t.tryLogIn(email, "Str0ng!Pass")).toBe(200);
});

test("first sign-ins that race all succeed", async () => {
  const { email } = await withHash(OLD_HASH);
  expect(await race(8, () => t.logIn(email))).toEqual({ 200: 8 });
});

test("a first sign-in does not undo a change of the password that overtook it", async ({ onTestFinished }) => {
  const { email } = await withHash(OLD_HASH);
  const { hasher } = t.services;
  const { rehash } = hasher;
  const spy = vi.spyOn(hasher, "rehash").mockImplementationOnce(async (...given) => {
    await t.sql("update users set password_hash = $1 where email = $2", [await hasher.hash("Str0ng!Pass"), email]);
    return rehash(...given);
  });
  onTestFinished(() => spy.mockRestore());
  expect(await t.tryLogIn(email)).toBe(REFUSED);
  expect([await t.tryLogIn(email), await t.tryLogIn(email, "Str0ng!Pass")]).toEqual([REFUSED, 200]);
});

test("the old password also serves as the current one, to change it", async () => {
  const email = newEmail();
  await t.importText(jsonLines([{ email, email_verified: true, password_hash: OLD_HASH }]));
  const { api } = await t.signInByCode(email);
  const body = { currentPassword: OLD_PASSWORD, newPassword: "Str0ng!Pass" };
  expect(await outcome(api.POST("/api/v1/auth/change-password", { body }))).toBe(204);
  expect([await t.tryLogIn(email), await t.tryLogIn(email, "Str0ng!Pass")]).toEqual([REFUSED, 200]);
});
