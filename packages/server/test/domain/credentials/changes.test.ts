import { expect, test } from "vitest";
import { rememberHashes } from "../../support/hashes.ts";
import { newAccount, saveState, t } from "./account.ts";
import { changes } from "./changes.ts";
import { outstanding } from "./outstanding.ts";

rememberHashes(t);

// What each change to an account (changes.ts) does to everything that can be outstanding on it (outstanding.ts).
// A dash marks what the row's account cannot have. A new row or column fails until each of its cells is decided here.

/** Sessions. */
const SESSIONS = `
                            | caller password recovery email passkey passkey2 provider provider2 boundToCaller boundToPasskey
  password changed          | kept   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  password reset            | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  password set by admin     | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  email changed             | kept   kept     kept     ENDS  kept    kept     kept     kept      kept          kept
  email changed by admin    | kept   kept     kept     ENDS  kept    kept     kept     kept      kept          kept
  email removed             | kept   kept     kept     ENDS  kept    kept     kept     kept      kept          kept
  email change undone       | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  phone changed             | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  phone changed by admin    | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  phone removed             | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  username changed and back | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  app added                 | kept   ENDS     -        ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  app replaced              | kept   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  app removed               | kept   ENDS     ENDS     ENDS  kept    kept     ENDS     ENDS      ENDS          kept
  app removed by admin      | ENDS   ENDS     ENDS     ENDS  kept    kept     ENDS     ENDS      ENDS          kept
  recovery codes replaced   | kept   kept     ENDS     kept  kept    kept     kept     kept      kept          kept
  passkey added             | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  passkey removed           | kept   kept     kept     kept  ENDS    kept     kept     kept      kept          ENDS
  passkey removed by admin  | kept   kept     kept     kept  ENDS    kept     kept     kept      kept          ENDS
  provider added            | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  provider removed          | kept   kept     kept     kept  kept    kept     ENDS     kept      kept          kept
  provider removed by admin | kept   kept     kept     kept  kept    kept     ENDS     kept      kept          kept
  allowed app withdrawn     | kept   kept     kept     kept  kept    kept     kept     kept      kept          kept
  claimed                   | ENDS   ENDS     -        ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  claimed with the app      | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  secured                   | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  secured, keeping all      | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  secured by admin          | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  recovered by operator     | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  signed out everywhere     | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  disabled, then enabled    | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  deleted                   | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
  deleted by admin          | ENDS   ENDS     ENDS     ENDS  ENDS    ENDS     ENDS     ENDS      ENDS          ENDS
`;

/**
 * What was begun and waits for its last step. Codes belong to a mailbox, and open nothing of a deleted account. An undo
 * link outlasts whatever an intruder could do to end it.
 */
const PENDING = `
                            | signInCode resetCode mfaToken linkFlow newPasskey newApp newEmail undoLink
  password changed          | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  password reset            | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  password set by admin     | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  email changed             | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  email changed by admin    | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     ENDS
  email removed             | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  email change undone       | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     ENDS
  phone changed             | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  phone changed by admin    | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  phone removed             | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  username changed and back | kept       kept      kept     kept     kept       kept   kept     kept
  app added                 | ENDS       ENDS      -        ENDS     ENDS       ENDS   kept     kept
  app replaced              | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  app removed               | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  app removed by admin      | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  recovery codes replaced   | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  passkey added             | kept       kept      kept     kept     kept       kept   kept     kept
  passkey removed           | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  passkey removed by admin  | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  provider added            | kept       kept      kept     kept     kept       kept   kept     kept
  provider removed          | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  provider removed by admin | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  allowed app withdrawn     | kept       kept      kept     kept     kept       kept   kept     kept
  claimed                   | ENDS       ENDS      -        ENDS     ENDS       ENDS   ENDS     kept
  claimed with the app      | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  secured                   | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  secured, keeping all      | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   kept     kept
  secured by admin          | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  recovered by operator     | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     ENDS
  signed out everywhere     | kept       kept      ENDS     ENDS     ENDS       kept   kept     kept
  disabled, then enabled    | ENDS       ENDS      ENDS     ENDS     ENDS       ENDS   ENDS     kept
  deleted                   | kept       kept      ENDS     ENDS     ENDS       ENDS   ENDS     ENDS
  deleted by admin          | kept       kept      ENDS     ENDS     ENDS       ENDS   ENDS     ENDS
`;

/** The phone, with what it opened or was sent, and the magic link. */
const PHONE_AND_LINK = `
                            | sms  phone newPhone smsCode smsReset magicLink
  password changed          | ENDS kept  ENDS     ENDS    ENDS     ENDS
  password reset            | ENDS kept  ENDS     ENDS    ENDS     ENDS
  password set by admin     | ENDS kept  ENDS     ENDS    ENDS     ENDS
  email changed             | kept kept  ENDS     ENDS    ENDS     ENDS
  email changed by admin    | kept kept  ENDS     ENDS    ENDS     ENDS
  email removed             | kept kept  ENDS     ENDS    ENDS     ENDS
  email change undone       | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  phone changed             | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  phone changed by admin    | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  phone removed             | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  username changed and back | kept kept  kept     kept    kept     kept
  app added                 | ENDS kept  ENDS     ENDS    ENDS     ENDS
  app replaced              | ENDS kept  ENDS     ENDS    ENDS     ENDS
  app removed               | ENDS kept  ENDS     ENDS    ENDS     ENDS
  app removed by admin      | ENDS kept  ENDS     ENDS    ENDS     ENDS
  recovery codes replaced   | kept kept  ENDS     ENDS    ENDS     ENDS
  passkey added             | kept kept  kept     kept    kept     kept
  passkey removed           | kept kept  ENDS     ENDS    ENDS     ENDS
  passkey removed by admin  | kept kept  ENDS     ENDS    ENDS     ENDS
  provider added            | kept kept  kept     kept    kept     kept
  provider removed          | kept kept  ENDS     ENDS    ENDS     ENDS
  provider removed by admin | kept kept  ENDS     ENDS    ENDS     ENDS
  allowed app withdrawn     | kept kept  kept     kept    kept     kept
  claimed                   | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  claimed with the app      | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  secured                   | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  secured, keeping all      | ENDS kept  ENDS     ENDS    ENDS     ENDS
  secured by admin          | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  recovered by operator     | ENDS ENDS  ENDS     ENDS    ENDS     ENDS
  signed out everywhere     | ENDS kept  kept     kept    kept     kept
  disabled, then enabled    | ENDS kept  ENDS     ENDS    ENDS     ENDS
  deleted                   | ENDS ENDS  ENDS     kept    kept     kept
  deleted by admin          | ENDS ENDS  ENDS     kept    kept     kept
`;

/** The cookies of a host behind a proxy, from the sessions `caller` and `password`. */
const HOSTS = `
                            | callersHostCookie hostCookie
  password changed          | kept              ENDS
  password reset            | ENDS              ENDS
  password set by admin     | ENDS              ENDS
  email changed             | kept              kept
  email changed by admin    | kept              kept
  email removed             | kept              kept
  email change undone       | ENDS              ENDS
  phone changed             | kept              kept
  phone changed by admin    | kept              kept
  phone removed             | kept              kept
  username changed and back | kept              kept
  app added                 | kept              ENDS
  app replaced              | kept              ENDS
  app removed               | kept              ENDS
  app removed by admin      | ENDS              ENDS
  recovery codes replaced   | kept              kept
  passkey added             | kept              kept
  passkey removed           | kept              kept
  passkey removed by admin  | kept              kept
  provider added            | kept              kept
  provider removed          | kept              kept
  provider removed by admin | kept              kept
  allowed app withdrawn     | kept              kept
  claimed                   | ENDS              ENDS
  claimed with the app      | ENDS              ENDS
  secured                   | ENDS              ENDS
  secured, keeping all      | ENDS              ENDS
  secured by admin          | ENDS              ENDS
  recovered by operator     | ENDS              ENDS
  signed out everywhere     | ENDS              ENDS
  disabled, then enabled    | ENDS              ENDS
  deleted                   | ENDS              ENDS
  deleted by admin          | ENDS              ENDS
`;

/** Invites, locks and personal data. */
const OTHER = `
                            | adminInvite callersAdminInvite userInvite inviteReceived passwordLock factorTries profile devices
  password changed          | ENDS        kept               kept       kept           ENDS         kept        kept    kept
  password reset            | ENDS        ENDS               kept       kept           ENDS         kept        kept    kept
  password set by admin     | ENDS        ENDS               kept       kept           ENDS         kept        kept    kept
  email changed             | ENDS        kept               kept       kept           kept         kept        kept    kept
  email changed by admin    | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  email removed             | ENDS        kept               kept       kept           kept         kept        kept    kept
  email change undone       | ENDS        ENDS               kept       kept           ENDS         kept        kept    kept
  phone changed             | ENDS        kept               kept       kept           kept         kept        kept    kept
  phone changed by admin    | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  phone removed             | ENDS        kept               kept       kept           kept         kept        kept    kept
  username changed and back | kept        kept               kept       kept           kept         kept        kept    kept
  app added                 | ENDS        kept               kept       kept           kept         -           kept    kept
  app replaced              | ENDS        kept               kept       kept           kept         ENDS        kept    kept
  app removed               | ENDS        kept               kept       kept           kept         ENDS        kept    kept
  app removed by admin      | ENDS        ENDS               kept       kept           kept         ENDS        kept    kept
  recovery codes replaced   | ENDS        kept               kept       kept           kept         kept        kept    kept
  passkey added             | kept        kept               kept       kept           kept         kept        kept    kept
  passkey removed           | ENDS        kept               kept       kept           kept         kept        kept    kept
  passkey removed by admin  | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  provider added            | kept        kept               kept       kept           kept         kept        kept    kept
  provider removed          | ENDS        kept               kept       kept           kept         kept        kept    kept
  provider removed by admin | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  allowed app withdrawn     | kept        kept               kept       kept           kept         kept        kept    kept
  claimed                   | ENDS        ENDS               kept       kept           ENDS         -           kept    ENDS
  claimed with the app      | ENDS        ENDS               kept       kept           ENDS         ENDS        kept    ENDS
  secured                   | ENDS        ENDS               ENDS       kept           kept         kept        kept    kept
  secured, keeping all      | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  secured by admin          | ENDS        ENDS               ENDS       kept           kept         kept        kept    kept
  recovered by operator     | ENDS        ENDS               ENDS       kept           ENDS         ENDS        kept    kept
  signed out everywhere     | kept        kept               kept       kept           kept         kept        kept    kept
  disabled, then enabled    | ENDS        ENDS               kept       kept           kept         kept        kept    kept
  deleted                   | ENDS        ENDS               ENDS       ENDS           ENDS         ENDS        ENDS    ENDS
  deleted by admin          | ENDS        ENDS               ENDS       ENDS           ENDS         ENDS        ENDS    ENDS
`;

/** API keys, by the session that made them. The last belongs to a service account, and this user only made it. */
const API_KEYS = `
                            | callersKey passwordKey emailKey smsKey passkeyKey providerKey serviceKey
  password changed          | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  password reset            | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  password set by admin     | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  email changed             | kept       kept        ENDS     kept   kept       kept        kept
  email changed by admin    | kept       kept        ENDS     kept   kept       kept        kept
  email removed             | kept       kept        ENDS     kept   kept       kept        kept
  email change undone       | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  phone changed             | kept       kept        kept     ENDS   kept       kept        kept
  phone changed by admin    | kept       kept        kept     ENDS   kept       kept        kept
  phone removed             | kept       kept        kept     ENDS   kept       kept        kept
  username changed and back | kept       kept        kept     kept   kept       kept        kept
  app added                 | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  app replaced              | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  app removed               | ENDS       ENDS        ENDS     ENDS   kept       ENDS        kept
  app removed by admin      | ENDS       ENDS        ENDS     ENDS   kept       ENDS        kept
  recovery codes replaced   | kept       kept        kept     kept   kept       kept        kept
  passkey added             | kept       kept        kept     kept   kept       kept        kept
  passkey removed           | kept       kept        kept     kept   ENDS       kept        kept
  passkey removed by admin  | kept       kept        kept     kept   ENDS       kept        kept
  provider added            | kept       kept        kept     kept   kept       kept        kept
  provider removed          | kept       kept        kept     kept   kept       ENDS        kept
  provider removed by admin | kept       kept        kept     kept   kept       ENDS        kept
  allowed app withdrawn     | kept       kept        kept     kept   kept       kept        kept
  claimed                   | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  claimed with the app      | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  secured                   | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  secured, keeping all      | kept       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  secured by admin          | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  recovered by operator     | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  signed out everywhere     | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  disabled, then enabled    | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  deleted                   | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
  deleted by admin          | ENDS       ENDS        ENDS     ENDS   ENDS       ENDS        kept
`;

/**
 * What an app holds through the password's session (the first two, and the code), the passkey's and the caller's. Its
 * consent goes when a change of credentials ends every session, and with them all its tokens.
 */
const APPS = `
                            | appSignIn appOffline passkeyOffline callersOffline appCode appConsent
  password changed          | ENDS      ENDS       ENDS           kept           ENDS    kept
  password reset            | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  password set by admin     | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  email changed             | kept      kept       kept           kept           kept    kept
  email changed by admin    | kept      kept       kept           kept           kept    kept
  email removed             | kept      kept       kept           kept           kept    kept
  email change undone       | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  phone changed             | kept      kept       kept           kept           kept    kept
  phone changed by admin    | kept      kept       kept           kept           kept    kept
  phone removed             | kept      kept       kept           kept           kept    kept
  username changed and back | kept      kept       kept           kept           kept    kept
  app added                 | ENDS      ENDS       ENDS           kept           ENDS    kept
  app replaced              | ENDS      ENDS       ENDS           kept           ENDS    kept
  app removed               | ENDS      ENDS       kept           kept           ENDS    kept
  app removed by admin      | ENDS      ENDS       kept           ENDS           ENDS    kept
  recovery codes replaced   | kept      kept       kept           kept           kept    kept
  passkey added             | kept      kept       kept           kept           kept    kept
  passkey removed           | kept      kept       ENDS           kept           kept    kept
  passkey removed by admin  | kept      kept       ENDS           kept           kept    kept
  provider added            | kept      kept       kept           kept           kept    kept
  provider removed          | kept      kept       kept           kept           kept    kept
  provider removed by admin | kept      kept       kept           kept           kept    kept
  allowed app withdrawn     | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  claimed                   | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  claimed with the app      | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  secured                   | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  secured, keeping all      | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  secured by admin          | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  recovered by operator     | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  signed out everywhere     | ENDS      ENDS       ENDS           ENDS           ENDS    kept
  disabled, then enabled    | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  deleted                   | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
  deleted by admin          | ENDS      ENDS       ENDS           ENDS           ENDS    ENDS
`;

const expected = {};
for (const grid of [SESSIONS, HOSTS, PENDING, PHONE_AND_LINK, API_KEYS, APPS, OTHER]) {
  const [[, header], ...rows] = grid
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("|").map((part) => part.trim()));
  const columns = header.split(/ +/);
  for (const [name, cells] of rows) {
    const entries = cells.split(/ +/).map((cell, index) => [columns[index], cell]);
    expected[name] = { ...expected[name], ...Object.fromEntries(entries) };
  }
}

async function newBusyAccount(hasApp) {
  const account = { ...(await newAccount(hasApp)), held: {} };
  for (const [column, { begin }] of Object.entries(outstanding)) account.held[column] = await begin(account);
  return account;
}

const [withApp, withoutApp] = [await newBusyAccount(true), await newBusyAccount(false)];
const restoreState = await saveState();

test("the grids have a row for every change, and no other", () => {
  expect(Object.keys(expected).sort()).toEqual(Object.keys(changes).sort());
});

test.for(Object.keys(changes))("%s: what is outstanding ends or is kept as its row says", async (name) => {
  const { make, after, hasApp } = changes[name];
  await restoreState();
  const account = { ...(hasApp ? withApp : withoutApp) };

  await make(account);
  Object.assign(account, after);

  const found = {};
  for (const [column, { isKept }] of Object.entries(outstanding)) {
    const held = account.held[column];
    found[column] = held ? ((await isKept(held, account)) ? "kept" : "ENDS") : "-";
  }
  expect(found).toEqual(expected[name]);
});
