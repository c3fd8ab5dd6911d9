import { expect } from "vitest";
import { resetPassword, totpAt } from "../../support/factors.ts";
import { AUTH_SECRET, newEmail, succeeds } from "../../support/harness.ts";
import { newPhone } from "../../support/phones.ts";
import { runTessera } from "../../support/process.ts";
import { addIdentity, addPasskey, post, signIn, t, tryCodeSignIn } from "./account.ts";

const NEW_PASSWORD = "AnotherPass456";
const KEEP_NONE = { keepPasskeyIds: [], keepIdentityIds: [] };

const own = ({ caller }, method, path, body = undefined) =>
  succeeds(caller.api[method](`/api/v1/users/me${path}`, { body }));
const byAdmin = ({ admin, user }, method, path, body = undefined) =>
  succeeds(admin.api[method](`/api/v1/admin/users/${user.id}${path}`, { body }));

/** `after` is what the account signs in with afterwards, as far as that differs. */
const change = (make, after = {}) => ({ make, after, hasApp: true });
const withoutApp = (row) => ({ ...row, hasApp: false });

async function enrolApp(account) {
  account.secret = (await own(account, "POST", "/totp")).secret;
  await own(account, "POST", "/totp/confirm", { code: totpAt(account.secret, t.clock.now().getTime()) });
}

async function claim(account) {
  await byAdmin(account, "PATCH", "", { emailVerified: false });
  await signIn(account, tryCodeSignIn(account.email), { recoveryCode: account.recoveryCodes?.at(-1) });
}

/** The rows of the grids. */
export const changes = {
  "password changed": change(
    ({ caller, password }) =>
      succeeds(post(caller, "/auth/change-password", { currentPassword: password, newPassword: NEW_PASSWORD })),
    { password: NEW_PASSWORD },
  ),
  "password reset": change(({ email }) => resetPassword(t, email, NEW_PASSWORD), { password: NEW_PASSWORD }),
  "password set by admin": change((account) => byAdmin(account, "PATCH", "", { password: NEW_PASSWORD }), {
    password: NEW_PASSWORD,
  }),

  "email changed": change((account) => own(account, "POST", "/email/confirm", { code: account.held.newEmail.code })),
  "email changed by admin": change((account) =>
    byAdmin(account, "PATCH", "", { email: newEmail(), emailVerified: true }),
  ),
  "email removed": change((account) => own(account, "PATCH", "", { email: null })),
  "email change undone": change(
    async (account) => {
      account.email = (await succeeds(post(t, "/auth/email-change/undo", { token: account.undoToken }))).email;
    },
    { password: null },
  ),

  "phone changed": change((account) => own(account, "POST", "/phone/confirm", { code: account.held.newPhone.code })),
  "phone changed by admin": change((account) => byAdmin(account, "PATCH", "", { phone: newPhone() })),
  "phone removed": change((account) => own(account, "PATCH", "", { phone: null })),
  "username changed and back": change(async (account) => {
    for (const username of ["renamed", account.user.username]) await own(account, "PATCH", "", { username });
  }),

  "app added": withoutApp(change(enrolApp)),
  "app replaced": change(enrolApp),
  "app removed": change((account) => own(account, "DELETE", "/totp")),
  "app removed by admin": change((account) => byAdmin(account, "DELETE", "/totp")),
  "recovery codes replaced": change((account) => own(account, "POST", "/recovery-codes")),

  "passkey added": change(({ caller }) => addPasskey(caller)),
  "passkey removed": change((account) => own(account, "DELETE", `/passkeys/${account.passkeys[0].id}`)),
  "passkey removed by admin": change((account) => byAdmin(account, "DELETE", `/passkeys/${account.passkeys[0].id}`)),
  "provider added": change(({ caller }) => addIdentity(caller)),
  "provider removed": change((account) => own(account, "DELETE", `/identities/${account.identities[0].id}`)),
  "provider removed by admin": change((account) =>
    byAdmin(account, "DELETE", `/identities/${account.identities[0].id}`),
  ),

  "allowed app withdrawn": change((account) => own(account, "DELETE", `/apps/${account.allowedApp.id}`)),

  claimed: withoutApp(change(claim, { password: null })),
  "claimed with the app": change(claim, { password: null }),
  secured: change((account) => own(account, "POST", "/secure", KEEP_NONE)),
  "secured, keeping all": change((account) =>
    own(account, "POST", "/secure", {
      keepPasskeyIds: account.passkeys.map(({ id }) => id),
      keepIdentityIds: account.identities.map(({ id }) => id),
      keepApiKeyIds: [account.held.callersKey.id],
      keepPhone: true,
      keepPendingEmail: true,
      keepInvites: true,
    }),
  ),
  "secured by admin": change((account) => byAdmin(account, "POST", "/secure", KEEP_NONE)),
  "recovered by operator": change(
    async ({ user }) => {
      const options = { env: { DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET }, input: NEW_PASSWORD };
      const result = await runTessera(["user", "recover", "--id", user.id, "--password-stdin"], options);
      expect(result).toMatchObject({ code: 0 });
    },
    { password: NEW_PASSWORD },
  ),

  "signed out everywhere": change(({ caller }) => succeeds(post(caller, "/auth/logout-all"))),
  "disabled, then enabled": change(async (account) => {
    for (const isActive of [false, true]) await byAdmin(account, "PATCH", "", { isActive });
  }),
  deleted: change((account) => own(account, "DELETE", "")),
  "deleted by admin": change((account) => byAdmin(account, "DELETE", "")),
};
