// Generated from openapi/openapi.yaml by `npm run generate`. Do not edit.

export interface paths {
    "/api/v1/auth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account with a username and password
         * @description Signs the new user in. An email given here stays unverified until a code proves it.
         */
        post: operations["register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a password
         * @description Give either `email` or `username`. A wrong password and an unknown user get the same answer.
         */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/change-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change my password
         * @description Ends the user's other sessions and whatever was pending, such as a new email. This session goes on.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/reauthenticate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove again who I am
         * @description Call it after `AUTH_REAUTH_REQUIRED`. The session then counts as recently signed in for 10 minutes. If the
         *     refusal had `params.methods`, show one of those: a password is not enough. A second factor or a passkey also
         *     adds `mfa` to the session's `amr`.
         */
        post: operations["reauthenticate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/config": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read which ways of signing in are on
         * @description What a sign-in or signup form needs in order to draw itself.
         */
        get: operations["getAuthConfig"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/otp/send": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a sign-in code or a magic link
         * @description Give `email`, or `phone` for an SMS. Answers alike whether or not the address has an account. The mail has a code
         *     if `email-code` is on, and a link if `email-link` is.
         */
        post: operations["requestSignInCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email-session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with an emailed code
         * @description Creates the user the first time. An account that held the address without proving it is claimed: its password,
         *     passkeys, providers and sessions end. If it has an authenticator app, that happens only once its code is shown.
         */
        post: operations["signInWithCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email-link-session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a magic link
         * @description Takes the `email` and `token` in the link's fragment, and otherwise acts as the emailed code does. Each spends
         *     the other. Call it only after a click on your page, since mail scanners open links and run their scripts.
         */
        post: operations["signInWithLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/phone-session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a code sent by SMS
         * @description Creates the user the first time. Numbers pass to new owners, so a text message never opens an account that has
         *     both a verified email and a password: the right code then gets `AUTH_PHONE_INSUFFICIENT`.
         */
        post: operations["signInWithPhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/signup/request-code": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a signup by email or SMS
         * @description The first of two steps. Give `email`, or `phone` for an SMS. While passwords are off, a method that signs in by
         *     that kind of address must be on.
         */
        post: operations["requestSignupCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/signup/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a signup
         * @description Creates the user with a proved address, and signs them in. `password` is required while passwords are on. With
         *     `channel: "email"`, a `phone` may be given too, and is kept unproved.
         */
        post: operations["confirmSignup"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a code to reset a password
         * @description Give `email`, or `phone` for an SMS. Answers alike whether or not the address has an account.
         */
        post: operations["requestPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password-reset/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password with a reset code
         * @description Ends every session of the user, and signs nobody in. It also gives a first password to a user who has none.
         *     `EMAIL_NOT_VERIFIED` means that the account has an authenticator app and never proved this address: sign in by
         *     code first, or sign up if the account is someone else's. A `phone` resets only an account that has no verified
         *     email; any other gets `AUTH_PHONE_INSUFFICIENT`.
         */
        post: operations["confirmPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/email/request-code": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Email a code that proves my address
         * @description It goes to `pendingEmail` if there is one, and otherwise to `email`.
         */
        post: operations["requestMyEmailCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/email/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove my address
         * @description Marks `email` as verified, or replaces it with `pendingEmail`. The old address is then told and can undo the
         *     change for 7 days, and other sessions that it opened end.
         */
        post: operations["confirmMyEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/phone/request-code": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Text a code that proves my phone
         * @description It goes to `pendingPhone` if there is one, and otherwise to `phone`. It needs a recent sign-in, since a proved
         *     phone is a way into the account.
         */
        post: operations["requestMyPhoneCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/phone/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove my phone
         * @description Marks `phone` as verified, or replaces it with `pendingPhone`. The owner is told, and other sessions that the old
         *     number opened end.
         */
        post: operations["confirmMyPhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email-change/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a change of email
         * @description Takes the token in the link that the old address was sent, which works once, for 7 days. The old address comes
         *     back. Every session ends, and the password and the passkeys and providers added since the change are removed,
         *     so go on with a password reset. The phone must be proved again. An authenticator app stays. `EMAIL_IN_USE` means
         *     that the old address has another account by now, and spends nothing.
         */
        post: operations["undoEmailChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite someone into a role
         * @description Sends a link that is valid for 7 days. You must hold every permission of the role, now and when the invite is
         *     accepted.
         */
        post: operations["createInvite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invite/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read what an invite is for
         * @description For the page that the link opens. It spends nothing.
         */
        post: operations["previewInvite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invite/request-code": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a code to the invited address
         * @description A link can be forwarded, so the code proves who is accepting.
         */
        post: operations["requestInviteCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/invite/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept an invite
         * @description Creates the user with the role, also while signup is off, and signs them in. A `phone` given with an emailed
         *     invite is profile data only. `password` is required while passwords are on.
         */
        post: operations["confirmInvite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Exchange a refresh token for new tokens
         * @description Safe to retry, and safe to call from several tabs at once. Always keep the refresh token of the latest answer:
         *     an older one that comes back after the grace time, once its successor was used, is stolen and ends the session.
         *     Without `refreshToken`, the cookie is used, and the answer sets new cookies.
         */
        post: operations["refreshSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/renew": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Renew the access cookie for a page that is rendered on a server
         * @description The guard sends a browser here, or passes its refresh cookie on. The refresh token is not spent, so any number
         *     of calls may race, and an answer may be lost. The cookies of a session that has ended are removed.
         */
        get: operations["renewCookies"];
        put?: never;
        /**
         * Renew the access cookie on a form's way to its app
         * @description As the `GET`, for a form that the guard has redirected here. The body is not read, and the browser posts it to
         *     `redirectTo` again. It uses the refresh cookie without a CSRF token, since it does no more than the `GET`.
         */
        post: operations["renewCookiesForForm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End this session
         * @description Either token identifies the session. It succeeds with an expired token, and for an ended session.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/logout-all": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End every session of a user
         * @description Your own, this one included, unless `userId` names someone else.
         */
        post: operations["logoutAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/session/current": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the session behind a token
         * @description Reads the session afresh on every call, so a logout or a change of role shows at once.
         */
        get: operations["getCurrentSession"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/session/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check the sessions behind several tokens
         * @description For a busy backend. Each token gets what `GET /auth/session/current` would say of it, read afresh, and is its own
         *     credential. The guard calls this for requests that arrive together.
         */
        post: operations["checkSessions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/csrf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the CSRF token of the session in my cookies
         * @description For a page that has just loaded. It is the same for the whole session, and works with expired cookies.
         */
        get: operations["getCsrfToken"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/session/guest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a guest session
         * @description What you pass is kept, and returned as `session.context`.
         */
        post: operations["createGuestSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/session/bind-user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign a guest in, keeping the session
         * @description The `sessionId` stays, so whatever you stored under it now belongs to the user, new or existing. The guest's old
         *     tokens end. A failure leaves the guest as it was, and a session that already has a user gets `AUTH_FORBIDDEN`.
         */
        post: operations["bindUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List where I am signed in
         * @description Live sessions, newest first.
         */
        get: operations["listMySessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/sessions/{sessionId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one of my sessions
         * @description Signs out the device that holds it.
         */
        delete: operations["revokeMySession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/oauth2/authorize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Begin a sign-in with a provider
         * @description Send the browser to `authorizeUrl`. The answer also sets a cookie that ties this flow to this browser.
         */
        get: operations["beginProviderSignIn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/oauth2/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Finish a sign-in or a link with a provider
         * @description Pass on the query that the provider sent, with the flow's cookie or `X-OAuth-Verifier`. A `state` works once, for
         *     10 minutes. `EMAIL_IN_USE` means that an account has this email but the provider does not vouch for it: sign in
         *     to that account, and link the provider there.
         */
        get: operations["finishProviderFlow"];
        put?: never;
        /**
         * Take a provider's answer that comes as a form
         * @description Apple has the browser post its answer, and a post from another site carries no cookie. So this signs nobody in,
         *     and sends the browser on to where any other provider would have sent it. Other fields are ignored.
         */
        post: operations["acceptProviderCallback"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/oauth2/refusal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read why a sign-in with a provider was refused
         * @description For a page that a flow with `redirectTo` reached with `error=AUTH_REFUSED`. The message is not in the URL, where
         *     anyone could write one. A cookie from the callback leads to it, for 2 minutes.
         */
        get: operations["getProviderRefusal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the providers linked to my account
         * @description Newest first.
         */
        get: operations["listMyIdentities"];
        put?: never;
        /**
         * Begin linking a provider to my account
         * @description Goes on like a sign-in, through `authorizeUrl` and the callback. This session must still be live by then.
         */
        post: operations["beginMyIdentityLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/identities/{identityId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink a provider from my account
         * @description Ends the other sessions that it opened. The last way to sign in cannot be removed.
         */
        delete: operations["unlinkMyIdentity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/mfa/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in with a second factor
         * @description Call it after `AUTH_MFA_REQUIRED`, within 5 minutes. Five wrong tries in a row lock the factor of that account
         *     for 5 minutes, and each further five for twice as long, up to a day.
         */
        post: operations["verifySecondFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin setting up an authenticator app
         * @description Nothing changes until it is confirmed, so an app that is already set up keeps working.
         */
        post: operations["beginMyTotp"];
        /**
         * Turn my second factor off
         * @description The recovery codes go with it, and so do the other sessions that showed either.
         */
        delete: operations["removeMyTotp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/totp/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn the authenticator app on
         * @description Replaces any earlier app and its recovery codes, and ends the user's other sessions.
         */
        post: operations["confirmMyTotp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make new recovery codes
         * @description The earlier ones stop working, and other sessions that used one end. `NOT_FOUND` means that the second factor is
         *     off.
         */
        post: operations["replaceMyRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/security": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how my account is protected
         * @description What an account page needs besides the lists of passkeys and identities.
         */
        get: operations["getMySecurity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkey/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a sign-in with a passkey
         * @description No username is needed. The challenge works once, for 5 minutes, and also serves `POST /auth/reauthenticate`.
         */
        post: operations["beginPasskeySignIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkey/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a passkey
         * @description The device verifies the user, so this counts as both factors.
         */
        post: operations["signInWithPasskey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/passkeys/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin adding a passkey
         * @description The challenge works once, for 5 minutes.
         */
        post: operations["beginMyPasskeyRegistration"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List my passkeys
         * @description Newest first.
         */
        get: operations["listMyPasskeys"];
        put?: never;
        /**
         * Add a passkey
         * @description An account can have 20.
         */
        post: operations["addMyPasskey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/passkeys/{passkeyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a passkey
         * @description Ends the other sessions that it opened. The last way to sign in cannot be removed.
         */
        delete: operations["removeMyPasskey"];
        options?: never;
        head?: never;
        /**
         * Rename a passkey
         * @description The name only helps its owner to tell their passkeys apart.
         */
        patch: operations["renameMyPasskey"];
        trace?: never;
    };
    "/api/v1/users/me/audit-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what happened to my account
         * @description Newest first. Where someone else acted, or may have, their address is left out.
         */
        get: operations["listMyAuditEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/secure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Secure my account
         * @description For after a break-in, once the password has been reset. Ends every session, this one included, and removes the
         *     passkeys, providers and pending changes that you do not keep.
         */
        post: operations["secureMyAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download my data
         * @description The account and the audit events about it, without secrets. Each list holds its newest 10,000 items.
         */
        get: operations["exportMyData"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read my account
         * @description The signed-in user, with roles and permissions.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        /**
         * Delete my account
         * @description Removes the account and its sessions for good.
         */
        delete: operations["deleteMe"];
        options?: never;
        head?: never;
        /**
         * Change my profile
         * @description A field that is left out stays as it is, and `null` clears it. A new `email` waits in `pendingEmail`, and is sent
         *     a code for `POST /users/me/email/confirm`; giving the current one again cancels that. A new `phone` waits in
         *     `pendingPhone` in the same way, for `POST /users/me/phone/confirm`.
         */
        patch: operations["updateMe"];
        trace?: never;
    };
    "/api/v1/users/{userId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a user
         * @description The whole user for yourself or with `USER_READ`; otherwise the public profile.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List and search users
         * @description Newest first. The filters combine.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description Give a `username` or an `email`, or both. No mail is sent. Without a password, the user signs in by code or
         *     resets it. An address that you vouch for is taken from an account that never proved it.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a user
         * @description Removes the account for good. You must hold every permission that the user holds.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change, disable or enable a user
         * @description A field that is left out stays as it is, and `null` clears it. Disabling or a new password ends the user's
         *     sessions at once. A new email or phone is unproved, unless `emailVerified` says otherwise. The user is told of a
         *     new password or email, and when a verified phone goes.
         *     `metadata` is replaced whole. You must hold every permission that the user holds.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set the roles of a user
         * @description Takes effect on their next request. You must hold every permission that the user has, before and after.
         */
        put: operations["setUserRoles"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List where a user is signed in
         * @description Live sessions, newest first. `POST /auth/logout-all` ends them all.
         */
        get: operations["listUserSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/sessions/{sessionId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one session of a user
         * @description Signs out the device that holds it.
         */
        delete: operations["revokeUserSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/security": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how an account is protected
         * @description Whether it has a password and a second factor.
         */
        get: operations["getUserSecurity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Turn a user's second factor off
         * @description For someone who lost both their app and their recovery codes. They are told, and the sessions that showed either
         *     end. You must hold every permission that the user holds.
         */
        delete: operations["removeUserTotp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user's passkeys
         * @description Newest first.
         */
        get: operations["listUserPasskeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/passkeys/{passkeyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a user's passkey
         * @description Ends the sessions that it opened, and tells the user. It may be their last way to sign in.
         *     You must hold every permission that the user holds.
         */
        delete: operations["removeUserPasskey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the providers linked to a user
         * @description Newest first.
         */
        get: operations["listUserIdentities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/identities/{identityId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink a provider from a user
         * @description Ends the sessions that it opened, and tells the user. It may be their last way to sign in.
         *     You must hold every permission that the user holds.
         */
        delete: operations["unlinkUserIdentity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{userId}/secure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Secure a user's account
         * @description For after a break-in. Ends every session, removes the passkeys, providers and pending changes that you do not
         *     keep, and tells the user. It may leave them no way to sign in until you set a password or an email.
         *     You must hold every permission that the user holds.
         */
        post: operations["secureUserAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the roles
         * @description All of them, by name, on one page. There can be at most 500.
         */
        get: operations["listRoles"];
        put?: never;
        /**
         * Create a role
         * @description You must hold each of its permissions. An admin can also name new ones, which `admin` then holds too.
         */
        post: operations["createRole"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/roles/{role}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a role
         * @description Its holders lose it, and invites into it end. You must hold each of its permissions. Built-in roles stay.
         */
        delete: operations["deleteRole"];
        options?: never;
        head?: never;
        /**
         * Change a role
         * @description Takes effect on its holders' next request. You must hold each of its permissions, before and after. Those of
         *     `admin` cannot be set.
         */
        patch: operations["updateRole"];
        trace?: never;
    };
    "/api/v1/admin/invites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the invites that wait
         * @description Newest first. An expired one stays for 30 days.
         */
        get: operations["listInvites"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/invites/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the roles that I can invite into
         * @description Those whose every permission you hold, by name, on one page.
         */
        get: operations["listInviteRoles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/invites/{inviteId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke an invite
         * @description Its link stops working. You must hold every permission of its role.
         */
        delete: operations["revokeInvite"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search the audit log
         * @description Newest first. The filters combine. `since` is included, and `until` is not.
         */
        get: operations["listAuditEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/sign-in-counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count sign-ins and failures by day
         * @description One item for each UTC day, oldest first, up to today.
         */
        get: operations["listSignInCounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the process is alive
         * @description Does not touch the database, so it suits a liveness probe.
         */
        get: operations["checkHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that requests can be served
         * @description Answers 503 while the database does not answer.
         */
        get: operations["checkReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the public keys of access tokens
         * @description For backends that verify tokens themselves. Such a check cannot see that a session has ended.
         */
        get: operations["getJwks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read this document
         * @description As JSON, with each operation's error codes spelled out by status.
         */
        get: operations["getOpenApiDocument"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "user.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A user was created
         * @description By any way but an import.
         */
        post: operations["userCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A user was changed
         * @description Their profile, addresses, roles or disabled state. Editing or deleting a role sends none for its holders.
         */
        post: operations["userUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.deleted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A user was deleted
         * @description Their sessions went with them, and get no events of their own.
         */
        post: operations["userDeleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "session.bound": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A guest signed in
         * @description What you stored under `sessionId` now belongs to `userId`.
         */
        post: operations["sessionBound"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "session.revoked": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A session was revoked
         * @description By a logout, an admin, a new credential or a stolen token. A session that merely expires gets no event.
         */
        post: operations["sessionRevoked"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        /**
         * Format: uuid
         * @example 0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65
         */
        Id: string;
        /**
         * @description The `X-Request-Id` of this call, under which the server logged it.
         * @example c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9
         */
        RequestId: string;
        /**
         * Format: date-time
         * @example 2026-03-02T09:30:00.000Z
         */
        Time: string;
        /**
         * @description Pass it as `cursor` for the next page. Null on the last one.
         * @example null
         */
        NextCursor: string | null;
        /**
         * Format: username
         * @description 3 to 32 letters, digits or underscores, starting with a letter. Matched without regard to case.
         * @example ada
         */
        Username: string;
        /**
         * Format: email-address
         * @description Trimmed and put in lower case. Plus tags and dots are kept, and international addresses are welcome.
         * @example ada@example.com
         */
        Email: string;
        /**
         * Format: email-address
         * @example ada@example.com
         */
        NullableEmail: string | null;
        /**
         * Format: phone
         * @description With its country code. Spaces, dashes and brackets are dropped.
         * @example +14155550123
         */
        Phone: string;
        /**
         * Format: phone
         * @example +14155550123
         */
        NullablePhone: string | null;
        /**
         * @description What `SIGN_IN_METHODS` can turn on. A provider is turned on by its own settings.
         * @enum {string}
         */
        SignInMethodName: "password" | "email-code" | "email-link" | "sms-code" | "passkey";
        /**
         * @description How the code travels. It follows from the address, and must agree with it if given.
         * @enum {string}
         */
        Channel: "email" | "sms";
        /**
         * @description Six digits of any script, as a string. Pasted spaces are ignored.
         * @example 023432
         */
        Code: string;
        /** @description Works once. Letter case, dashes and spaces do not matter. */
        RecoveryCode: string;
        /** @description The `token` in the invite's link. */
        InviteToken: string;
        /**
         * Format: password
         * @description Never trimmed or cut. Composed and combining accents count as the same.
         */
        Password: string;
        /**
         * Format: password
         * @description Must meet the `passwordPolicy` of `GET /auth/config`, and must not be a common password.
         * @example SecurePass123
         */
        NewPassword: string;
        /** @description Opaque. Keep it as you would a password. */
        RefreshToken: string;
        /** @example Ada */
        Name: string;
        /** @example Ada */
        NullableName: string | null;
        /**
         * Format: http-url
         * @description An http or https URL.
         * @example https://example.com/ada.png
         */
        AvatarUrl: string | null;
        /** @example Writes programs for engines. */
        Bio: string | null;
        /**
         * @description Your own facts about a user, such as a department. The user can read them; only admins set them.
         * @example {
         *       "department": "Research"
         *     }
         */
        Metadata: {
            [key: string]: unknown;
        };
        User: {
            id: components["schemas"]["Id"];
            /** @example ada */
            username: string | null;
            /** @example ada@example.com */
            email: string | null;
            /** @description Until it is true, the email says nothing about who this is. */
            emailVerified: boolean;
            /**
             * @description A new email that waits for its code.
             * @example null
             */
            pendingEmail: string | null;
            /**
             * @description In E.164 form.
             * @example +14155550123
             */
            phone: string | null;
            /** @description Until it is true, the phone is profile data and signs nobody in. */
            phoneVerified: boolean;
            /**
             * @description A new phone that waits for its code.
             * @example null
             */
            pendingPhone: string | null;
            nickname: components["schemas"]["NullableName"];
            firstName: components["schemas"]["NullableName"];
            /** @example Lovelace */
            lastName: components["schemas"]["NullableName"];
            avatarUrl: components["schemas"]["AvatarUrl"];
            bio: components["schemas"]["Bio"];
            metadata: components["schemas"]["Metadata"];
            /**
             * @example [
             *       "CUSTOMER"
             *     ]
             */
            roles: string[];
            /**
             * @description All that the roles grant.
             * @example [
             *       "orders.read"
             *     ]
             */
            permissions: string[];
            /** @description False while an admin has disabled the user. */
            isActive: boolean;
            createdAt: components["schemas"]["Time"];
            /** Format: date-time */
            lastLoginAt: string | null;
        };
        UserPage: {
            items: components["schemas"]["User"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        /** @description What any signed-in user may see of another. */
        PublicProfile: {
            id: components["schemas"]["Id"];
            /** @example ada */
            username: string | null;
            nickname: components["schemas"]["NullableName"];
            avatarUrl: components["schemas"]["AvatarUrl"];
            bio: components["schemas"]["Bio"];
            createdAt: components["schemas"]["Time"];
        };
        /**
         * @description Exact, with its letter case. No two roles differ in case alone.
         * @example CUSTOMER
         */
        RoleName: string;
        /** @example Can place orders. */
        RoleDescription: string | null;
        Permissions: string[];
        Role: {
            name: components["schemas"]["RoleName"];
            description: components["schemas"]["RoleDescription"];
            /**
             * @example [
             *       "orders.read"
             *     ]
             */
            permissions: string[];
            /** @example false */
            isBuiltIn: boolean;
        };
        RolePage: {
            items: components["schemas"]["Role"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        Invite: {
            id: components["schemas"]["Id"];
            /** @example ada@example.com */
            email: string | null;
            /** @example null */
            phone: string | null;
            role: components["schemas"]["RoleName"];
            invitedBy: components["schemas"]["Id"];
            createdAt: components["schemas"]["Time"];
            /** @example 2026-03-09T09:30:00.000Z */
            expiresAt: components["schemas"]["Time"];
        };
        CreatedInvite: {
            id: components["schemas"]["Id"];
            /**
             * @description Shown only here and in the link.
             * @example Xr5mT0bQ8yLw2KcV7nHd4sZg1uJe9aPf3oWi6BxNtEk
             */
            inviteToken: string;
            /** @example 2026-03-09T09:30:00.000Z */
            expiresAt: components["schemas"]["Time"];
        };
        InvitePage: {
            items: components["schemas"]["Invite"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        /**
         * @description Later releases can add providers, so keep a default branch.
         * @default linuxdo
         * @enum {string}
         */
        ProviderId: "linuxdo" | "github" | "google" | "microsoft" | "apple" | "discord" | "gitlab" | "wechat" | "oidc";
        /**
         * @description An OpenID Connect provider that the operator has named in `OIDC_PROVIDERS`.
         * @example oidc-okta
         */
        NamedProviderId: `oidc-${string}`;
        /**
         * @description Later releases can add providers, so keep a default branch.
         * @default linuxdo
         */
        AnyProviderId: components["schemas"]["ProviderId"] | components["schemas"]["NamedProviderId"];
        /**
         * Format: http-url
         * @description Where the browser goes at the end, with cookies. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`.
         * @example https://app.example.com/welcome
         */
        RedirectTo: string;
        /**
         * Format: http-url
         * @description The page that the browser goes back to. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`.
         * @example https://app.example.com/orders
         */
        PageUrl: string;
        /** @description An account at a provider. `provider` and `subject` say who it is; the rest is as last seen. */
        Identity: {
            id: components["schemas"]["Id"];
            /** @example github */
            provider: string;
            /**
             * @description The provider's id for the person.
             * @example 4815162
             */
            subject: string;
            /** @example ada */
            username: string | null;
            /** @example ada@example.com */
            email: string | null;
            createdAt: components["schemas"]["Time"];
        };
        IdentityPage: {
            items: components["schemas"]["Identity"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        AccountSecurity: {
            hasPassword: boolean;
            totpEnabled: boolean;
            /** @example 10 */
            recoveryCodesLeft: number;
        };
        /**
         * @description What stays when an account is secured. You name what to keep, so that a passkey or a provider which an intruder
         *     adds while you choose is removed too.
         */
        KeptCredentials: {
            keepPasskeyIds: components["schemas"]["Id"][];
            keepIdentityIds: components["schemas"]["Id"][];
            /** @default true */
            keepPassword?: boolean;
            /**
             * @description The authenticator app and its recovery codes.
             * @default true
             */
            keepTotp?: boolean;
            /**
             * @description Otherwise the phone signs nobody in until it is proved again.
             * @default false
             */
            keepPhone?: boolean;
            /**
             * @description A new email that waits for its code.
             * @default false
             */
            keepPendingEmail?: boolean;
            /**
             * @description The invites that the user sent. Those that grant one of Tessera's own permissions always end.
             * @default false
             */
            keepInvites?: boolean;
        };
        TotpEnrolment: {
            /**
             * @description In base32, for typing in by hand.
             * @example K5QXE3LFOJZWC5DJN5XGC3DMPFZXI2LD
             */
            secret: string;
            /** @example otpauth://totp/Tessera:ada?issuer=Tessera&secret=K5QXE3LFOJZWC5DJN5XGC3DMPFZXI2LD */
            otpauthUri: string;
        };
        RecoveryCodes: {
            /**
             * @description Ten codes, shown only this once.
             * @example [
             *       "7k2mx9-qd4hvt-b3wnp5-rc8zje",
             *       "n6ya2f-sg0d7w-mk3x9t-h5bq4v"
             *     ]
             */
            recoveryCodes: string[];
        };
        Passkey: {
            id: components["schemas"]["Id"];
            /** @example Work laptop */
            name: components["schemas"]["NullableName"];
            /** @description It is backed up, and so outlives the device. */
            isSynced: boolean;
            createdAt: components["schemas"]["Time"];
            /** Format: date-time */
            lastUsedAt: string | null;
        };
        PasskeyPage: {
            items: components["schemas"]["Passkey"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        PasskeyOptions: {
            /**
             * @description WebAuthn's options in their JSON form.
             * @example {
             *       "challenge": "bH4tQ9xV2mKc7RwZ0yNf5sLd8aJg3uPe",
             *       "timeout": 300000
             *     }
             */
            publicKey: {
                [key: string]: unknown;
            };
        };
        Base64Url: string;
        /** @description What `navigator.credentials.get` gave, in WebAuthn's JSON form. Fields that browsers add are ignored. */
        PasskeyAssertion: {
            id: components["schemas"]["Base64Url"];
            rawId: components["schemas"]["Base64Url"];
            /** @constant */
            type: "public-key";
            response: {
                clientDataJSON: components["schemas"]["Base64Url"];
                authenticatorData: components["schemas"]["Base64Url"];
                signature: components["schemas"]["Base64Url"];
                userHandle?: components["schemas"]["Base64Url"];
            } & {
                [key: string]: unknown;
            };
        } & {
            [key: string]: unknown;
        };
        /** @description What `navigator.credentials.create` gave, in WebAuthn's JSON form. Fields that browsers add are ignored. */
        PasskeyAttestation: {
            id: components["schemas"]["Base64Url"];
            rawId: components["schemas"]["Base64Url"];
            /** @constant */
            type: "public-key";
            response: {
                clientDataJSON: components["schemas"]["Base64Url"];
                attestationObject: components["schemas"]["Base64Url"];
                transports?: string[];
            } & {
                [key: string]: unknown;
            };
        } & {
            [key: string]: unknown;
        };
        /**
         * @description Later releases can add types, so keep a default branch.
         * @enum {string}
         */
        AuditEventType: "sign_in.succeeded" | "sign_in.failed" | "session.reauthenticated" | "session.revoked" | "session.token_reused" | "user.created" | "user.updated" | "user.claimed" | "user.secured" | "user.roles_changed" | "user.deleted" | "password.changed" | "email.changed" | "email.change_undone" | "totp.enabled" | "totp.removed" | "recovery_codes.replaced" | "passkey.added" | "passkey.removed" | "identity.linked" | "identity.unlinked" | "role.created" | "role.updated" | "role.deleted" | "invite.created" | "invite.accepted" | "invite.revoked" | "users.imported" | "users.exported";
        AuditEvent: {
            id: components["schemas"]["Id"];
            /**
             * @description An `AuditEventType`, to which later releases can add.
             * @example sign_in.succeeded
             */
            type: string;
            createdAt: components["schemas"]["Time"];
            /**
             * Format: uuid
             * @description Null for a stranger, a guest or the command line.
             */
            actorId: string | null;
            /**
             * Format: uuid
             * @description The user whom it is about.
             */
            targetId: string | null;
            /**
             * @description Removed when its user is deleted.
             * @example 203.0.113.7
             */
            ipAddress: string | null;
            /** @example c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9 */
            requestId: string | null;
            /**
             * @example {
             *       "sessionId": "7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8",
             *       "amr": [
             *         "pwd"
             *       ]
             *     }
             */
            details: components["schemas"]["AuditDetails"];
        };
        /** @description Never a name, an address or a secret. */
        AuditDetails: {
            sessionId?: components["schemas"]["Id"];
            amr?: components["schemas"]["Amr"];
            /** @description The error code of a failure. */
            code?: string;
            /** @description With `sign_in.failed`: it may have been the email's real owner. */
            emailWasUnverified?: boolean;
            provider?: string;
            /** @description The fields of the user that changed. */
            fields?: string[];
            role?: string;
            /** @description How many users were imported or exported. */
            count?: number;
            inviteId?: components["schemas"]["Id"];
            passkeyId?: components["schemas"]["Id"];
            /** @description A user's roles or a role's permissions. */
            before?: string[];
            after?: string[];
        };
        AuditEventPage: {
            items: components["schemas"]["AuditEvent"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        SignInCount: {
            /**
             * Format: date
             * @example 2026-03-02
             */
            day: string;
            /** @example 128 */
            succeeded: number;
            /** @example 7 */
            failed: number;
        };
        SignInCountPage: {
            items: components["schemas"]["SignInCount"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        UserExport: {
            exportedAt: components["schemas"]["Time"];
            user: components["schemas"]["User"];
            security: components["schemas"]["AccountSecurity"];
            identities: components["schemas"]["Identity"][];
            passkeys: components["schemas"]["Passkey"][];
            sessions: components["schemas"]["DeviceSession"][];
            auditEvents: components["schemas"]["AuditEvent"][];
        };
        /** @description Any webhook's body. Branch on `type`, and keep a default branch that ignores the types of later releases. */
        WebhookEvent: components["schemas"]["UserCreatedEvent"] | components["schemas"]["UserUpdatedEvent"] | components["schemas"]["UserDeletedEvent"] | components["schemas"]["SessionBoundEvent"] | components["schemas"]["SessionRevokedEvent"];
        UserCreatedEvent: {
            /** @constant */
            type: "user.created";
            timestamp: components["schemas"]["Time"];
            data: components["schemas"]["UserEventData"];
        };
        UserUpdatedEvent: {
            /** @constant */
            type: "user.updated";
            timestamp: components["schemas"]["Time"];
            data: components["schemas"]["UserEventData"];
        };
        UserDeletedEvent: {
            /** @constant */
            type: "user.deleted";
            timestamp: components["schemas"]["Time"];
            data: components["schemas"]["UserEventData"];
        };
        SessionBoundEvent: {
            /** @constant */
            type: "session.bound";
            timestamp: components["schemas"]["Time"];
            data: components["schemas"]["SessionEventData"];
        };
        SessionRevokedEvent: {
            /** @constant */
            type: "session.revoked";
            timestamp: components["schemas"]["Time"];
            data: components["schemas"]["SessionEventData"];
        };
        UserEventData: {
            userId: components["schemas"]["Id"];
            /** @description The user at the time of sending, so a late event brings nothing stale. Null once they are deleted. */
            user: components["schemas"]["User"] | null;
        };
        SessionEventData: {
            /** @example 7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8 */
            sessionId: components["schemas"]["Id"];
            /**
             * Format: uuid
             * @description Null for a guest.
             */
            userId: string | null;
        };
        /**
         * @description How a session signed in: `pwd`, `email`, `sms`, `oauth` or `passkey`; then `otp` or `recovery` for a second factor;
         *     and `mfa` if that makes two factors. Empty for a guest.
         * @example [
         *       "pwd"
         *     ]
         */
        Amr: string[];
        /**
         * @description How a guard treats a request without a live session.
         * @example hybrid
         * @enum {string}
         */
        AuthMode: "legacy" | "guest" | "hybrid";
        /**
         * @description A session is `IDLE` after 30 minutes unseen, and still usable.
         * @enum {string}
         */
        SessionStatus: "ACTIVE" | "IDLE" | "EXPIRED" | "REVOKED";
        AuthSession: {
            /** @example 7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8 */
            sessionId: components["schemas"]["Id"];
            /**
             * Format: uuid
             * @description Null for a guest.
             */
            userId: string | null;
            status: components["schemas"]["SessionStatus"];
            authMode: components["schemas"]["AuthMode"];
            issuedAt: components["schemas"]["Time"];
            /**
             * @description When the session ends unless it is refreshed.
             * @example 2026-03-16T09:30:00.000Z
             */
            expiresAt: components["schemas"]["Time"];
            /** @description Exact to a minute. */
            lastSeenAt: components["schemas"]["Time"];
            /**
             * @description The user's permissions.
             * @example [
             *       "orders.read"
             *     ]
             */
            scopes: string[];
            amr: components["schemas"]["Amr"];
            /** @description When it signed in, or last reauthenticated. */
            authenticatedAt: components["schemas"]["Time"];
            /**
             * @description The user holds one of `MFA_REQUIRED_ROLES`, so `scopes` is empty until this session has `mfa`.
             * @example false
             */
            mfaRequired: boolean;
            /**
             * @description What was passed when it began as a guest's. Null for other sessions.
             * @example null
             */
            context: components["schemas"]["SessionContext"] | null;
        };
        SessionChecks: {
            results: {
                session?: components["schemas"]["AuthSession"];
                code?: components["schemas"]["SessionFault"];
            }[];
        };
        /**
         * @description Why an access token opens no session. Each means what the error code of that name means.
         * @enum {string}
         */
        SessionFault: "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
        /** @description Your own notes on a guest. Tessera only keeps them, and the guest can have written anything. */
        SessionContext: {
            /** @example 9f2c41d7 */
            clientFingerprint?: string;
            /** @example draft-42 */
            resumeId?: string;
            /** @example 3 */
            resumeVersionNo?: number;
        };
        /** @description What a guard tells a business route about its caller. */
        AuthContext: {
            /** Format: uuid */
            sessionId: string | null;
            /** Format: uuid */
            userId: string | null;
            authMode: components["schemas"]["AuthMode"];
            /** @enum {string} */
            authStatus: "authenticated" | "guest" | "legacy" | "degraded";
        };
        /** @description A session as its owner would recognise it. */
        DeviceSession: {
            /** @example 7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8 */
            sessionId: components["schemas"]["Id"];
            status: components["schemas"]["SessionStatus"];
            issuedAt: components["schemas"]["Time"];
            /** @example 2026-03-16T09:30:00.000Z */
            expiresAt: components["schemas"]["Time"];
            lastSeenAt: components["schemas"]["Time"];
            /** @description This is the session that asked. */
            isCurrent: boolean;
            /**
             * @description Where it signed in from.
             * @example 203.0.113.7
             */
            ipAddress: string | null;
            /** @example Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:140.0) Gecko/20100101 Firefox/140.0 */
            userAgent: string | null;
            /**
             * @description What was passed when it began as a guest's.
             * @example null
             */
            context: components["schemas"]["SessionContext"] | null;
            /** @description What `userAgent` says, in plain words. */
            device: {
                /** @example Firefox */
                browser: string | null;
                /** @example macOS */
                os: string | null;
            };
        };
        SessionPage: {
            items: components["schemas"]["DeviceSession"][];
            nextCursor: components["schemas"]["NextCursor"];
        };
        TokenBundle: {
            /**
             * @description Send it as `Authorization: Bearer …`.
             * @example eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ
             */
            accessToken: string;
            /** @example 2026-03-02T10:00:00.000Z */
            accessTokenExpiresAt: components["schemas"]["Time"];
            /**
             * @description Seconds that the access token lasts. It needs no correct clock.
             * @example 1800
             */
            expiresIn: number;
            /** @constant */
            tokenType: "Bearer";
            /**
             * @description Opaque. Left out with cookies.
             * @example tsr_fR86UoxkTgm3o14snw1BuAuc
             */
            refreshToken?: string;
            /**
             * Format: date-time
             * @description Left out with cookies.
             * @example 2026-03-16T09:30:00.000Z
             */
            refreshTokenExpiresAt?: string;
            /**
             * @description Only with cookies. Send it as `X-CSRF-Token` on every write.
             * @example q3Zk8vN1xWc5Ty7LbR0aHs2JmE9uPd4GfK6oYiVnC1w
             */
            csrfToken?: string;
        };
        /** @description What every way of signing in returns. */
        AuthResult: {
            session: components["schemas"]["AuthSession"];
            tokens: components["schemas"]["TokenBundle"];
            /** @description Null for a guest. */
            user: components["schemas"]["User"] | null;
            /**
             * @description This call created the user.
             * @example false
             */
            isNewUser: boolean;
            requestId: components["schemas"]["RequestId"];
        };
        /**
         * @description The payload of an access token, an ES256 JWT. It shows the user as they were when it was issued. A deployment's
         *     `claims` hook may add more.
         */
        AccessTokenClaims: {
            /** @description The service's `PUBLIC_URL`. */
            iss: string;
            /** @constant */
            aud: "tessera";
            /**
             * Format: uuid
             * @description The user's id. Absent for a guest.
             */
            sub?: string;
            /**
             * Format: uuid
             * @description The session's id.
             */
            sid: string;
            iat: number;
            exp: number;
            /** @description When the session signed in or last reauthenticated, in Unix seconds. Tokens of older releases lack it. */
            auth_time?: number;
            /** @constant */
            type: "access";
            username: string | null;
            roles: string[];
            /** @description The user has the `admin` role. */
            is_superuser: boolean;
            /** @description The provider through which this session signed in. */
            oauth_provider: string | null;
            amr: components["schemas"]["Amr"];
            /** @description SHA-256 of the session's CSRF token, in base64url, for backends to check it. */
            csrf_hash: string;
        };
        PublicKey: {
            /** @example Jt6yB1nWq8ZcX3vLm0RkE5sHd2uGa9oPf7iTbN4xYwC */
            kid: string;
            /** @constant */
            kty: "EC";
            /** @constant */
            crv: "P-256";
            /** @example Lw8cR2vYt5NqK0mZb7XhD3sJf9aUe1oGi6PnT4kVyBQ */
            x: string;
            /** @example Hn3xM7bQz1WdF5tKc9RvY0sLg8aJe2uPo4iEmZ6yTAk */
            y: string;
            /** @constant */
            alg: "ES256";
            /** @constant */
            use: "sig";
        };
        AuthConfig: {
            /** @description When false, only invites, admins and imports create users. */
            signupEnabled: boolean;
            authMode: components["schemas"]["AuthMode"];
            /** @description Each is true if it is in `SIGN_IN_METHODS` and can work here. */
            methods: {
                password: boolean;
                /** @description The sign-in mail has a code. */
                emailCode: boolean;
                /** @description The sign-in mail has a magic link. */
                emailLink: boolean;
                passkey: boolean;
                /** @description A code by SMS can finish a signup. For signing in, see `smsSignIn`. */
                smsCode: boolean;
                /** @description `POST /auth/phone-session` works. */
                smsSignIn: boolean;
            };
            /** @description What can be sent: for invites, resets and proving an address, whichever methods are on. */
            channels: {
                email: boolean;
                sms: boolean;
            };
            /** @description The OAuth2 providers that are on. */
            providers: {
                /** @default linuxdo */
                id: components["schemas"]["AnyProviderId"];
                /**
                 * @description For the button.
                 * @example Linux.do
                 */
                name: string;
            }[];
            /**
             * @description Passkeys work on pages of this domain and its subdomains.
             * @example example.com
             */
            passkeyDomain: string;
            passwordPolicy: components["schemas"]["PasswordPolicy"];
        };
        /** @description Lengths count Unicode code points. Letters and digits of any script count; anything else is special. */
        PasswordPolicy: {
            /** @example 8 */
            minLength: number;
            /** @example 128 */
            maxLength: number;
            requireUppercase: boolean;
            requireLowercase: boolean;
            requireDigit: boolean;
            /** @example false */
            requireSpecial: boolean;
        };
        /** @description An RFC 9457 problem. */
        Problem: {
            /**
             * Format: uri
             * @example urn:tessera:error:NOT_FOUND
             */
            type: string;
            /** @description The name of the HTTP status. */
            title: string;
            status: number;
            code: components["schemas"]["ErrorCode"];
            /** @description Fit to show to the user, in English or Simplified Chinese. */
            message: string;
            requestId: components["schemas"]["RequestId"];
            params?: components["schemas"]["ProblemParams"];
            /** @description What is wrong with each field. */
            errors?: {
                /** @description A parameter, a dotted path into the body, or `body` for all of it. */
                field: string;
                message: string;
            }[];
        };
        /** @description The facts behind `message`, for a frontend that writes its own. */
        ProblemParams: {
            /** @description With `PASSWORD_VALIDATION_ERROR`. The keys of `passwordPolicy` that failed, and `notCommon`. */
            unmetRules?: string[];
            /** @description With `PASSWORD_VALIDATION_ERROR`. */
            minLength?: number;
            /** @description With `PASSWORD_VALIDATION_ERROR`. */
            maxLength?: number;
            /** @description With `AUTH_MFA_REQUIRED`, for `POST /auth/mfa/verify`. It opens nothing else. */
            mfaToken?: string;
            /**
             * @description With `AUTH_MFA_REQUIRED`: `totp`, `recoveryCode`. With `AUTH_REAUTH_REQUIRED`, when only a second factor
             *     will do: those and `passkey`, as far as the user has them.
             */
            methods?: string[];
            /**
             * @description With `AUTH_MFA_REQUIRED` or `EMAIL_NOT_VERIFIED`: the account never proved this email, so if it is someone
             *     else's, signing up takes the address from it.
             */
            canSignUp?: boolean;
            /** @description With `AUTH_FORBIDDEN`: the session needs `mfa`. Show a factor, or enrol one. */
            mfaRequired?: boolean;
            /** @description With `AUTH_VERIFICATION_CODE_INVALID`, while a code is waiting. */
            triesLeft?: number;
            /** @description With `AUTH_FORBIDDEN`. */
            missingPermissions?: string[];
            /** @description The same as the `Retry-After` header. */
            retryAfterSeconds?: number;
        };
        /** @description New codes can appear in later releases, so keep a default branch. */
        ErrorCode: string & ("VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_CURRENT_PASSWORD_INVALID" | "AUTH_VERIFICATION_CODE_INVALID" | "INVITE_INVALID" | "UNDO_LINK_INVALID" | "EMAIL_LINK_INVALID" | "OAUTH2_STATE_ERROR" | "PASSKEY_INVALID" | "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED" | "AUTH_INVALID_CREDENTIALS" | "AUTH_REFRESH_TOKEN_MISSING" | "AUTH_REFRESH_TOKEN_INVALID" | "AUTH_REFRESH_EXPIRED" | "AUTH_MFA_TOKEN_INVALID" | "OAUTH2_TOKEN_ERROR" | "OAUTH2_USERINFO_ERROR" | "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "AUTH_MFA_REQUIRED" | "EMAIL_NOT_VERIFIED" | "AUTH_ACCOUNT_LOCKED" | "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_PHONE_INSUFFICIENT" | "AUTH_REFUSED" | "OAUTH2_ACCESS_DENIED" | "USER_DISABLED" | "NOT_FOUND" | "METHOD_NOT_ALLOWED" | "REQUEST_TIMEOUT" | "USERNAME_IN_USE" | "EMAIL_IN_USE" | "PHONE_IN_USE" | "IDENTITY_IN_USE" | "ROLE_NAME_IN_USE" | "LAST_ADMIN" | "LAST_SIGN_IN_METHOD" | "INVITE_EXPIRED" | "PAYLOAD_TOO_LARGE" | "UNSUPPORTED_MEDIA_TYPE" | "AUTH_RATE_LIMITED" | "HEADERS_TOO_LARGE" | "INTERNAL_ERROR" | "CHANNEL_NOT_CONFIGURED" | "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ENDPOINT_ERROR" | "AUTH_SERVICE_UNAVAILABLE");
    };
    responses: {
        /** @description A failure. The operation's `x-error-codes` and its policy say which codes can occur. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description All is well. */
        Ok: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /** @constant */
                    status: "ok";
                };
            };
        };
        /** @description The session and its tokens. */
        SignedIn: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["AuthResult"];
            };
        };
        /** @description The user. */
        User: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["User"];
            };
        };
        /** @description The role. */
        Role: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Role"];
            };
        };
        /** @description The roles. */
        RolePage: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["RolePage"];
            };
        };
        /** @description The flow has begun. */
        ProviderFlow: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": {
                    /**
                     * Format: uri
                     * @example https://connect.linux.do/oauth2/authorize?response_type=code&state=m8Tq2ZxK5vRb0WcN
                     */
                    authorizeUrl: string;
                    /**
                     * Format: uri
                     * @description Where the browser will arrive with the provider's answer in the query.
                     * @example https://auth.example.com/api/v1/auth/oauth2/callback
                     */
                    returnUrl: string;
                    /** @example m8Tq2ZxK5vRb0WcN */
                    state: string;
                    /**
                     * @description Secret. Keep it under its `state`, for `X-OAuth-Verifier`.
                     * @example Dk7wP1yHs4LgE9uJ3nXf6aVo
                     */
                    verifier: string;
                };
            };
        };
        /** @description Anything else is retried for about three days, except 410, which drops the event. */
        Received: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description How the account is protected. */
        AccountSecurity: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["AccountSecurity"];
            };
        };
        /** @description One page of events. */
        AuditEventPage: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["AuditEventPage"];
            };
        };
        /** @description One page of sessions. */
        SessionPage: {
            headers: {
                "X-Request-Id": components["headers"]["X-Request-Id"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SessionPage"];
            };
        };
    };
    parameters: {
        /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
        CsrfToken: string;
        /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
        RequestId: string;
        /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
        AcceptLanguage: string;
        /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
        Transport: "bearer" | "cookie";
        /**
         * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
         *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
         *     that happens while a second factor is awaited, the sign-in must start again.
         */
        GuestToken: string;
        /** @description The `verifier` from the start of the flow, for a frontend that has no cookies. */
        Verifier: string;
        UserId: components["schemas"]["Id"];
        SessionId: components["schemas"]["Id"];
        PasskeyId: components["schemas"]["Id"];
        Role: components["schemas"]["RoleName"];
        /** @description Also lists the sessions that expired or were revoked within the last 7 days. */
        IncludeEnded: boolean;
        /** @description How many items a page holds at most. */
        Limit: number;
        /** @description The `nextCursor` of the page before. */
        Cursor: string;
    };
    requestBodies: never;
    headers: {
        /** @description The id under which the server logged this call. */
        "X-Request-Id": components["schemas"]["RequestId"];
        /** @description Seconds to wait before trying again. It is sent whenever the problem has `params.retryAfterSeconds`. */
        "Retry-After": number;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    register: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "username": "ada",
                 *       "password": "SecurePass123",
                 *       "email": "ada@example.com"
                 *     }
                 */
                "application/json": {
                    username: components["schemas"]["Username"];
                    password: components["schemas"]["NewPassword"];
                    email?: components["schemas"]["Email"];
                    nickname?: components["schemas"]["Name"];
                };
            };
        };
        responses: {
            201: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SIGNUP_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_SIGNUP_DISABLED",
                     *       "message": "New accounts are by invitation only.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED";
                    };
                };
            };
            /**
             * @description - `USERNAME_IN_USE`: Another account has this username.
             *     - `EMAIL_IN_USE`: Another account has this email.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:USERNAME_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "USERNAME_IN_USE",
                     *       "message": "That username is taken.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "USERNAME_IN_USE" | "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "username": "ada",
                 *       "password": "SecurePass123"
                 *     }
                 */
                "application/json": {
                    email?: components["schemas"]["Email"];
                    /** @description A username, an email or a proved phone number, so that one input serves all three. */
                    username?: string;
                    password: components["schemas"]["Password"];
                } & (unknown | unknown);
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS";
                    };
                };
            };
            /**
             * @description - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_ACCOUNT_LOCKED`: Too many wrong passwords. A sign-in code or a reset still works.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_MFA_REQUIRED" | "AUTH_ACCOUNT_LOCKED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currentPassword": "SecurePass123",
                 *       "newPassword": "Str0ng!Pass"
                 *     }
                 */
                "application/json": {
                    currentPassword: components["schemas"]["Password"];
                    newPassword: components["schemas"]["NewPassword"];
                };
            };
        };
        responses: {
            /** @description The password has changed. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             *     - `AUTH_CURRENT_PASSWORD_INVALID`: The current password is wrong.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_CURRENT_PASSWORD_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `AUTH_ACCOUNT_LOCKED`: Too many wrong passwords. A sign-in code or a reset still works.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_ACCOUNT_LOCKED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_ACCOUNT_LOCKED",
                     *       "message": "Too many wrong passwords. Try again later, or use an emailed code.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "AUTH_ACCOUNT_LOCKED" | "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    reauthenticate: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "password": "SecurePass123"
                 *     }
                 */
                "application/json": {
                    password?: components["schemas"]["Password"];
                    /**
                     * @description The authenticator app's code, if the user has one. Otherwise a code that `POST /auth/otp/send` sent to
                     *     their verified email or phone.
                     */
                    code?: components["schemas"]["Code"];
                    /** @description Where `code` was sent. By default the verified email, or the phone of an account without one. */
                    channel?: components["schemas"]["Channel"];
                    recoveryCode?: components["schemas"]["RecoveryCode"];
                    passkey?: components["schemas"]["PasskeyAssertion"];
                } & (unknown | unknown | unknown | unknown);
            };
        };
        responses: {
            /** @description The sign-in is recent again. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_CURRENT_PASSWORD_INVALID`: The current password is wrong.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             *     - `PASSKEY_INVALID`: The passkey does not verify, or is registered already.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_CURRENT_PASSWORD_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_CURRENT_PASSWORD_INVALID",
                     *       "message": "The current password is not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_CURRENT_PASSWORD_INVALID" | "AUTH_VERIFICATION_CODE_INVALID" | "PASSKEY_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_ACCOUNT_LOCKED`: Too many wrong passwords. A sign-in code or a reset still works.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_PHONE_INSUFFICIENT`: The code was right, but the number may have a new owner, and this account has a better way in.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_ACCOUNT_LOCKED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_ACCOUNT_LOCKED",
                     *       "message": "Too many wrong passwords. Try again later, or use an emailed code.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_ACCOUNT_LOCKED" | "AUTH_METHOD_DISABLED" | "AUTH_PHONE_INSUFFICIENT";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getAuthConfig: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The public part of the settings. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuthConfig"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestSignInCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com"
                 *     }
                 */
                "application/json": {
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                    /** @description Where the page of a magic link goes on to. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`. */
                    redirectTo?: components["schemas"]["RedirectTo"];
                } & (unknown | unknown);
            };
        };
        responses: {
            /** @description The code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_METHOD_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_METHOD_DISABLED",
                     *       "message": "That way of signing in is turned off.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    signInWithCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com",
                 *       "token": "023432"
                 *     }
                 */
                "application/json": {
                    email: components["schemas"]["Email"];
                    token: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /** @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS";
                    };
                };
            };
            /**
             * @description - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_MFA_REQUIRED" | "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `EMAIL_IN_USE`: Another account has this email. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    signInWithLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com",
                 *       "token": "tsl_paste-the-token-here"
                 *     }
                 */
                "application/json": {
                    email: components["schemas"]["Email"];
                    /** @description The `token` in the link's fragment. */
                    token: string;
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `EMAIL_LINK_INVALID`: The magic link is unknown or more than 10 minutes old, or it or its code was used.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_LINK_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "EMAIL_LINK_INVALID",
                     *       "message": "This link has expired or was already used. Ask for a new one.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "EMAIL_LINK_INVALID";
                    };
                };
            };
            /** @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS";
                    };
                };
            };
            /**
             * @description - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_MFA_REQUIRED" | "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `EMAIL_IN_USE`: Another account has this email. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    signInWithPhone: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "phone": "+14155550123",
                 *       "code": "023432"
                 *     }
                 */
                "application/json": {
                    phone: components["schemas"]["Phone"];
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /** @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS";
                    };
                };
            };
            /**
             * @description - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_PHONE_INSUFFICIENT`: The code was right, but the number may have a new owner, and this account has a better way in.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_MFA_REQUIRED" | "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_PHONE_INSUFFICIENT" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `PHONE_IN_USE`: Another account has proved this phone. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PHONE_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "PHONE_IN_USE",
                     *       "message": "That phone number already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestSignupCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "grace@example.com"
                 *     }
                 */
                "application/json": {
                    channel?: components["schemas"]["Channel"];
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                } & (unknown | unknown);
            };
        };
        responses: {
            /** @description The code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SIGNUP_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_SIGNUP_DISABLED",
                     *       "message": "New accounts are by invitation only.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED";
                    };
                };
            };
            /**
             * @description - `EMAIL_IN_USE`: Another account has this email.
             *     - `PHONE_IN_USE`: Another account has proved this phone.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE" | "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmSignup: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "grace@example.com",
                 *       "code": "023432",
                 *       "password": "SecurePass123"
                 *     }
                 */
                "application/json": {
                    channel?: components["schemas"]["Channel"];
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                    code: components["schemas"]["Code"];
                    password?: components["schemas"]["NewPassword"];
                    firstName?: components["schemas"]["Name"];
                    lastName?: components["schemas"]["Name"];
                } & (unknown | unknown);
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SIGNUP_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_SIGNUP_DISABLED",
                     *       "message": "New accounts are by invitation only.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED";
                    };
                };
            };
            /**
             * @description - `EMAIL_IN_USE`: Another account has this email.
             *     - `PHONE_IN_USE`: Another account has proved this phone.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE" | "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestPasswordReset: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com"
                 *     }
                 */
                "application/json": {
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                } & (unknown | unknown);
            };
        };
        responses: {
            /** @description If there is an account, the code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_METHOD_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_METHOD_DISABLED",
                     *       "message": "That way of signing in is turned off.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmPasswordReset: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com",
                 *       "code": "023432",
                 *       "newPassword": "Str0ng!Pass"
                 *     }
                 */
                "application/json": {
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                    code: components["schemas"]["Code"];
                    newPassword: components["schemas"]["NewPassword"];
                } & (unknown | unknown);
            };
        };
        responses: {
            /** @description The password has changed. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `EMAIL_NOT_VERIFIED`: Prove the account's email first.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_PHONE_INSUFFICIENT`: The code was right, but the number may have a new owner, and this account has a better way in.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_NOT_VERIFIED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "EMAIL_NOT_VERIFIED",
                     *       "message": "Confirm your email first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_NOT_VERIFIED" | "AUTH_METHOD_DISABLED" | "AUTH_PHONE_INSUFFICIENT" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestMyEmailCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmMyEmail: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "023432"
                 *     }
                 */
                "application/json": {
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            200: components["responses"]["User"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `EMAIL_IN_USE`: Another account has this email. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestMyPhoneCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `PHONE_IN_USE`: Another account has proved this phone. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PHONE_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "PHONE_IN_USE",
                     *       "message": "That phone number already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmMyPhone: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "023432"
                 *     }
                 */
                "application/json": {
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            200: components["responses"]["User"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `PHONE_IN_USE`: Another account has proved this phone. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PHONE_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "PHONE_IN_USE",
                     *       "message": "That phone number already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    undoEmailChange: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "tsu_paste-the-token-here"
                 *     }
                 */
                "application/json": {
                    /** @description What follows `#token=` in the link. */
                    token: string;
                };
            };
        };
        responses: {
            /** @description The change is undone. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        email: components["schemas"]["Email"];
                    };
                };
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `UNDO_LINK_INVALID`: The link is unknown, spent or more than 7 days old.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNDO_LINK_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "UNDO_LINK_INVALID",
                     *       "message": "This link has expired or was already used.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "UNDO_LINK_INVALID";
                    };
                };
            };
            /** @description - `EMAIL_IN_USE`: Another account has this email. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    createInvite: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "grace@example.com",
                 *       "role": "user"
                 *     }
                 */
                "application/json": {
                    email?: components["schemas"]["Email"];
                    phone?: components["schemas"]["Phone"];
                    role: components["schemas"]["RoleName"];
                } & (unknown | unknown);
            };
        };
        responses: {
            /** @description The invite is on its way. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedInvite"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /**
             * @description - `EMAIL_IN_USE`: Another account has this email.
             *     - `PHONE_IN_USE`: Another account has proved this phone.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE" | "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    previewInvite: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "tsi_paste-the-invite-token-here"
                 *     }
                 */
                "application/json": {
                    token: components["schemas"]["InviteToken"];
                };
            };
        };
        responses: {
            /** @description The invite is open. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invite"];
                };
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `INVITE_INVALID`: The invite is unknown, accepted or revoked.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INVITE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "INVITE_INVALID",
                     *       "message": "This invitation is no longer valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "INVITE_INVALID";
                    };
                };
            };
            /** @description - `INVITE_EXPIRED`: The invite is more than 7 days old. */
            410: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INVITE_EXPIRED",
                     *       "title": "Gone",
                     *       "status": 410,
                     *       "code": "INVITE_EXPIRED",
                     *       "message": "This invitation has expired. Ask for a new one.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INVITE_EXPIRED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    requestInviteCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "tsi_paste-the-invite-token-here"
                 *     }
                 */
                "application/json": {
                    token: components["schemas"]["InviteToken"];
                    channel?: components["schemas"]["Channel"];
                };
            };
        };
        responses: {
            /** @description The code is on its way. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `INVITE_INVALID`: The invite is unknown, accepted or revoked.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INVITE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "INVITE_INVALID",
                     *       "message": "This invitation is no longer valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "INVITE_INVALID";
                    };
                };
            };
            /** @description - `INVITE_EXPIRED`: The invite is more than 7 days old. */
            410: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INVITE_EXPIRED",
                     *       "title": "Gone",
                     *       "status": 410,
                     *       "code": "INVITE_EXPIRED",
                     *       "message": "This invitation has expired. Ask for a new one.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INVITE_EXPIRED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmInvite: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "tsi_paste-the-invite-token-here",
                 *       "code": "023432",
                 *       "password": "SecurePass123"
                 *     }
                 */
                "application/json": {
                    token: components["schemas"]["InviteToken"];
                    channel?: components["schemas"]["Channel"];
                    code: components["schemas"]["Code"];
                    password?: components["schemas"]["NewPassword"];
                    firstName?: components["schemas"]["Name"];
                    lastName?: components["schemas"]["Name"];
                    phone?: components["schemas"]["Phone"];
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             *     - `INVITE_INVALID`: The invite is unknown, accepted or revoked.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID" | "INVITE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFUSED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_REFUSED",
                     *       "message": "This account is not allowed here.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_METHOD_DISABLED" | "AUTH_REFUSED";
                    };
                };
            };
            /**
             * @description - `EMAIL_IN_USE`: Another account has this email.
             *     - `PHONE_IN_USE`: Another account has proved this phone.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE" | "PHONE_IN_USE";
                    };
                };
            };
            /** @description - `INVITE_EXPIRED`: The invite is more than 7 days old. */
            410: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INVITE_EXPIRED",
                     *       "title": "Gone",
                     *       "status": 410,
                     *       "code": "INVITE_EXPIRED",
                     *       "message": "This invitation has expired. Ask for a new one.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INVITE_EXPIRED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    refreshSession: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "refreshToken": "tsr_paste-the-refresh-token-here"
                 *     }
                 */
                "application/json": {
                    refreshToken?: components["schemas"]["RefreshToken"];
                    /**
                     * @description With `false`, the refresh token stays the same.
                     * @default true
                     */
                    rotate?: boolean;
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             *     - `AUTH_REFRESH_TOKEN_MISSING`: No refresh token was sent.
             *     - `AUTH_REFRESH_TOKEN_INVALID`: The refresh token is not genuine, was reused, or is a bound guest's.
             *     - `AUTH_REFRESH_EXPIRED`: The session went unused too long or reached its maximum age.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFRESH_TOKEN_MISSING",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_REFRESH_TOKEN_MISSING",
                     *       "message": "No refresh token was sent.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SESSION_EXPIRED" | "AUTH_REFRESH_TOKEN_MISSING" | "AUTH_REFRESH_TOKEN_INVALID" | "AUTH_REFRESH_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_CSRF_INVALID",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_CSRF_INVALID",
                     *       "message": "The request did not come from a trusted page. Reload and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    renewCookies: {
        parameters: {
            query?: {
                redirectTo?: components["schemas"]["PageUrl"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description There was no `redirectTo`. The token is in the cookie alone. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description False if the cookies name no live session.
                         * @example true
                         */
                        renewed: boolean;
                    };
                };
            };
            /** @description On to `redirectTo`, whether or not there was a session. */
            303: {
                headers: {
                    Location: string;
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    renewCookiesForForm: {
        parameters: {
            query: {
                redirectTo: components["schemas"]["PageUrl"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description On to `redirectTo`, whether or not there was a session. */
            307: {
                headers: {
                    Location: string;
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    refreshToken?: components["schemas"]["RefreshToken"];
                    /**
                     * @description In place of the `Authorization` header, where a proxy needs that for its own password.
                     * @example eyJhbGciOiJFUzI1NiJ9.e30.c2lnbmF0dXJl
                     */
                    accessToken?: string;
                };
            };
        };
        responses: {
            /** @description The session is over. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description False if it had ended before this call. */
                        revoked: boolean;
                        sessionId: components["schemas"]["Id"];
                        requestId: components["schemas"]["RequestId"];
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_REFRESH_TOKEN_INVALID`: The refresh token is not genuine, was reused, or is a bound guest's.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFRESH_TOKEN_INVALID",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_REFRESH_TOKEN_INVALID",
                     *       "message": "The refresh token is not valid. Sign in again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_REFRESH_TOKEN_INVALID";
                    };
                };
            };
            /** @description - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_CSRF_INVALID",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_CSRF_INVALID",
                     *       "message": "The request did not come from a trusted page. Reload and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    logoutAll: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    userId?: components["schemas"]["Id"];
                };
            };
        };
        responses: {
            /** @description The sessions are over. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getCurrentSession: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session is live. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        session: components["schemas"]["AuthSession"];
                        requestId: components["schemas"]["RequestId"];
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    checkSessions: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "checks": [
                 *         {
                 *           "accessToken": "eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ",
                 *           "requestId": "order-4711"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    checks: {
                        accessToken: string;
                        /** @description Your id for the request that brought it. It is logged. */
                        requestId?: string;
                    }[];
                };
            };
        };
        responses: {
            /** @description A result for each check, in their order. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionChecks"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getCsrfToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The value for `X-CSRF-Token`. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @example q3Zk8vN1xWc5Ty7LbR0aHs2JmE9uPd4GfK6oYiVnC1w */
                        csrfToken: string;
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_UNAUTHORIZED`: No credential was sent. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    createGuestSession: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "clientFingerprint": "3f9a1c"
                 *     }
                 */
                "application/json": components["schemas"]["SessionContext"];
            };
        };
        responses: {
            /** @description The session and its tokens. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "session": {
                     *         "sessionId": "7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8",
                     *         "userId": null,
                     *         "status": "ACTIVE",
                     *         "authMode": "hybrid",
                     *         "issuedAt": "2026-03-02T09:30:00.000Z",
                     *         "expiresAt": "2026-03-16T09:30:00.000Z",
                     *         "lastSeenAt": "2026-03-02T09:30:00.000Z",
                     *         "scopes": [],
                     *         "amr": [],
                     *         "authenticatedAt": "2026-03-02T09:30:00.000Z",
                     *         "mfaRequired": false,
                     *         "context": {
                     *           "clientFingerprint": "3f9a1c"
                     *         }
                     *       },
                     *       "tokens": {
                     *         "accessToken": "eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ",
                     *         "accessTokenExpiresAt": "2026-03-02T10:00:00.000Z",
                     *         "expiresIn": 1800,
                     *         "tokenType": "Bearer",
                     *         "refreshToken": "tsr_fR86UoxkTgm3o14snw1BuAuc",
                     *         "refreshTokenExpiresAt": "2026-03-16T09:30:00.000Z"
                     *       },
                     *       "user": null,
                     *       "isNewUser": false,
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/json": components["schemas"]["AuthResult"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    bindUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "email",
                 *       "providerToken": "023432",
                 *       "email": "ada@example.com"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    provider: "email" | "internal" | "github" | "google" | "apple";
                    /**
                     * @description - `email`: the code from `POST /auth/otp/send`.
                     *     - `internal`: the refresh token or the access token of a signed-in session. The bound session
                     *       shares that sign-in: it is no more recent, lasts no longer, and ends when that session is revoked.
                     *       With an access token whose sign-in is over 10 minutes old, it ends when that token expires.
                     *     - `github`: an access token that GitHub issued to this app.
                     *     - `google`, `apple`: an ID token that the provider issued to this app. Each works once.
                     */
                    providerToken: string;
                    /** @description Required with the provider `email`. */
                    email?: components["schemas"]["Email"];
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             *     - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong.
             *     - `OAUTH2_TOKEN_ERROR`: The provider refused the code, or its token is not for this app.
             *     - `OAUTH2_USERINFO_ERROR`: The provider's profile is unusable or inactive.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED" | "AUTH_INVALID_CREDENTIALS" | "OAUTH2_TOKEN_ERROR" | "OAUTH2_USERINFO_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_MFA_REQUIRED" | "AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `EMAIL_IN_USE`: Another account has this email. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `OAUTH2_NOT_CONFIGURED`: This provider is not turned on.
             *     - `OAUTH2_ENDPOINT_ERROR`: The provider did not answer, nor did its reserve.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:OAUTH2_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "OAUTH2_NOT_CONFIGURED",
                     *       "message": "That provider is not turned on.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ENDPOINT_ERROR" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listMySessions: {
        parameters: {
            query?: {
                /** @description Also lists the sessions that expired or were revoked within the last 7 days. */
                includeEnded?: components["parameters"]["IncludeEnded"];
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SessionPage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    revokeMySession: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                sessionId: components["parameters"]["SessionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session is over. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    beginProviderSignIn: {
        parameters: {
            query?: {
                provider?: components["schemas"]["AnyProviderId"];
                redirectTo?: components["schemas"]["RedirectTo"];
            };
            header?: {
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ProviderFlow"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `OAUTH2_NOT_CONFIGURED`: This provider is not turned on.
             *     - `OAUTH2_ENDPOINT_ERROR`: The provider did not answer, nor did its reserve.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:OAUTH2_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "OAUTH2_NOT_CONFIGURED",
                     *       "message": "That provider is not turned on.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ENDPOINT_ERROR" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    finishProviderFlow: {
        parameters: {
            query?: {
                /** @example 5f1c8e7a92b04d36 */
                code?: string;
                /** @example m8Tq2ZxK5vRb0WcN */
                state?: string;
                iss?: string;
                error?: string;
            };
            header?: {
                /** @description The `verifier` from the start of the flow, for a frontend that has no cookies. */
                "X-OAuth-Verifier"?: components["parameters"]["Verifier"];
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SignedIn"];
            /** @description The flow was begun by `POST /users/me/identities`, and the identity is now linked. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description The flow had a `redirectTo`. A sign-in sets cookies, and a failure adds `error=<code>` to the URL. Where none
             *     is known, a browser that navigates here is sent to the sign-in page with its failure.
             */
            303: {
                headers: {
                    Location: string;
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `OAUTH2_STATE_ERROR`: The flow is unknown, spent, expired, or from another browser or provider.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:OAUTH2_STATE_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "OAUTH2_STATE_ERROR",
                     *       "message": "This sign-in has expired. Please start again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "OAUTH2_STATE_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             *     - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong.
             *     - `OAUTH2_TOKEN_ERROR`: The provider refused the code, or its token is not for this app.
             *     - `OAUTH2_USERINFO_ERROR`: The provider's profile is unusable or inactive.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SESSION_EXPIRED" | "AUTH_INVALID_CREDENTIALS" | "OAUTH2_TOKEN_ERROR" | "OAUTH2_USERINFO_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_MFA_REQUIRED`: The first factor was right. Go on with `params.mfaToken`.
             *     - `AUTH_SIGNUP_DISABLED`: This service does not let people sign themselves up.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `OAUTH2_ACCESS_DENIED`: The person refused consent at the provider.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_MFA_REQUIRED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_MFA_REQUIRED",
                     *       "message": "Enter the code from your authenticator app.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_MFA_REQUIRED" | "AUTH_SIGNUP_DISABLED" | "AUTH_REFUSED" | "OAUTH2_ACCESS_DENIED" | "USER_DISABLED";
                    };
                };
            };
            /**
             * @description - `EMAIL_IN_USE`: Another account has this email.
             *     - `IDENTITY_IN_USE`: This provider account is linked to another user.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "EMAIL_IN_USE",
                     *       "message": "That email already has an account.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "EMAIL_IN_USE" | "IDENTITY_IN_USE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `OAUTH2_NOT_CONFIGURED`: This provider is not turned on.
             *     - `OAUTH2_ENDPOINT_ERROR`: The provider did not answer, nor did its reserve.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:OAUTH2_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "OAUTH2_NOT_CONFIGURED",
                     *       "message": "That provider is not turned on.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ENDPOINT_ERROR" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    acceptProviderCallback: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "5f1c8e7a92b04d36",
                 *       "state": "m8Tq2ZxK5vRb0WcN"
                 *     }
                 */
                "application/x-www-form-urlencoded": {
                    code?: string;
                    state?: string;
                    iss?: string;
                    error?: string;
                    /** @description JSON with the person's name, which Apple sends only the first time. Its email is not used. */
                    user?: string;
                };
            };
        };
        responses: {
            /** @description On to the callback, or to `OAUTH2_CALLBACK_PATH`, with `code`, `state`, `iss` and `error` as its query. */
            303: {
                headers: {
                    Location: string;
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getProviderRefusal: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description This browser's last refusal. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Show it as text. Null if there is none, or it is too old.
                         * @example Use your work account.
                         */
                        message: string | null;
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listMyIdentities: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of identities. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentityPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    beginMyIdentityLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "github"
                 *     }
                 */
                "application/json": {
                    /** @default linuxdo */
                    provider?: components["schemas"]["AnyProviderId"];
                    redirectTo?: components["schemas"]["RedirectTo"];
                };
            };
        };
        responses: {
            200: components["responses"]["ProviderFlow"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `OAUTH2_NOT_CONFIGURED`: This provider is not turned on.
             *     - `OAUTH2_ENDPOINT_ERROR`: The provider did not answer, nor did its reserve.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:OAUTH2_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "OAUTH2_NOT_CONFIGURED",
                     *       "message": "That provider is not turned on.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ENDPOINT_ERROR" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    unlinkMyIdentity: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                identityId: components["schemas"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The identity no longer signs in to this account. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `LAST_SIGN_IN_METHOD`: This would leave the user no way to sign in. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_SIGN_IN_METHOD",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_SIGN_IN_METHOD",
                     *       "message": "Add another way to sign in first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_SIGN_IN_METHOD";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    verifySecondFactor: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "mfaToken": "paste-the-mfa-token-here",
                 *       "code": "023432"
                 *     }
                 */
                "application/json": {
                    /** @description From `params.mfaToken`. Leave it out after a provider's redirect, which put it in a cookie. */
                    mfaToken?: string;
                    code?: components["schemas"]["Code"];
                    recoveryCode?: components["schemas"]["RecoveryCode"];
                } & (unknown | unknown);
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong.
             *     - `AUTH_MFA_TOKEN_INVALID`: The `mfaToken` is spent or expired. Sign in again.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS" | "AUTH_MFA_TOKEN_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFUSED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_REFUSED",
                     *       "message": "This account is not allowed here.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    beginMyTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Show `otpauthUri` as a QR code. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TotpEnrolment"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `EMAIL_NOT_VERIFIED`: Prove the account's email first.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_NOT_VERIFIED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "EMAIL_NOT_VERIFIED",
                     *       "message": "Confirm your email first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "EMAIL_NOT_VERIFIED";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    removeMyTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A first factor is enough again. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    confirmMyTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "023432"
                 *     }
                 */
                "application/json": {
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            /** @description It is on. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `AUTH_VERIFICATION_CODE_INVALID`: The code is wrong, spent, expired or tried too often.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_VERIFICATION_CODE_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "AUTH_VERIFICATION_CODE_INVALID",
                     *       "message": "That code is wrong or has expired.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "AUTH_VERIFICATION_CODE_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `EMAIL_NOT_VERIFIED`: Prove the account's email first.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_NOT_VERIFIED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "EMAIL_NOT_VERIFIED",
                     *       "message": "Confirm your email first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "EMAIL_NOT_VERIFIED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    replaceMyRecoveryCodes: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The new codes. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getMySecurity: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["AccountSecurity"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    beginPasskeySignIn: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description For `navigator.credentials.get`. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyOptions"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_METHOD_DISABLED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_METHOD_DISABLED",
                     *       "message": "That way of signing in is turned off.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    signInWithPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body. */
                "X-Auth-Transport"?: components["parameters"]["Transport"];
                /**
                 * @description A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
                 *     or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
                 *     that happens while a second factor is awaited, the sign-in must start again.
                 */
                "X-Guest-Token"?: components["parameters"]["GuestToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "credential": {
                 *         "id": "AQID",
                 *         "rawId": "AQID",
                 *         "type": "public-key",
                 *         "response": {
                 *           "clientDataJSON": "e30",
                 *           "authenticatorData": "AQID",
                 *           "signature": "AQID",
                 *           "userHandle": "AQID"
                 *         }
                 *       }
                 *     }
                 */
                "application/json": {
                    credential: components["schemas"]["PasskeyAssertion"];
                };
            };
        };
        responses: {
            200: components["responses"]["SignedIn"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `AUTH_INVALID_CREDENTIALS`: The user is unknown or the credential is wrong. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_INVALID_CREDENTIALS",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_INVALID_CREDENTIALS",
                     *       "message": "Those sign-in details are not right.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_INVALID_CREDENTIALS";
                    };
                };
            };
            /**
             * @description - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             *     - `USER_DISABLED`: An admin has disabled the user.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFUSED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_REFUSED",
                     *       "message": "This account is not allowed here.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "USER_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    beginMyPasskeyRegistration: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description For `navigator.credentials.create`. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyOptions"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `EMAIL_NOT_VERIFIED`: Prove the account's email first.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_NOT_VERIFIED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "EMAIL_NOT_VERIFIED",
                     *       "message": "Confirm your email first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "EMAIL_NOT_VERIFIED" | "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listMyPasskeys: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of passkeys. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    addMyPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Laptop",
                 *       "credential": {
                 *         "id": "AQID",
                 *         "rawId": "AQID",
                 *         "type": "public-key",
                 *         "response": {
                 *           "clientDataJSON": "e30",
                 *           "attestationObject": "AQID"
                 *         }
                 *       }
                 *     }
                 */
                "application/json": {
                    credential: components["schemas"]["PasskeyAttestation"];
                    name?: components["schemas"]["Name"];
                };
            };
        };
        responses: {
            /** @description The passkey. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"];
                };
            };
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSKEY_INVALID`: The passkey does not verify, or is registered already.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSKEY_INVALID",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSKEY_INVALID",
                     *       "message": "That passkey could not be used.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSKEY_INVALID";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `EMAIL_NOT_VERIFIED`: Prove the account's email first.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:EMAIL_NOT_VERIFIED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "EMAIL_NOT_VERIFIED",
                     *       "message": "Confirm your email first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "EMAIL_NOT_VERIFIED" | "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    removeMyPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                passkeyId: components["parameters"]["PasskeyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It no longer signs in. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `LAST_SIGN_IN_METHOD`: This would leave the user no way to sign in. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_SIGN_IN_METHOD",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_SIGN_IN_METHOD",
                     *       "message": "Add another way to sign in first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_SIGN_IN_METHOD";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    renameMyPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                passkeyId: components["parameters"]["PasskeyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Phone"
                 *     }
                 */
                "application/json": {
                    name: components["schemas"]["NullableName"];
                };
            };
        };
        responses: {
            /** @description The passkey. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listMyAuditEvents: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["AuditEventPage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    secureMyAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "keepPasskeyIds": [
                 *         "0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65"
                 *       ],
                 *       "keepIdentityIds": []
                 *     }
                 */
                "application/json": components["schemas"]["KeptCredentials"];
            };
        };
        responses: {
            /** @description Every session is over. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `LAST_SIGN_IN_METHOD`: This would leave the user no way to sign in. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_SIGN_IN_METHOD",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_SIGN_IN_METHOD",
                     *       "message": "Add another way to sign in first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_SIGN_IN_METHOD";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    exportMyData: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The data. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserExport"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["User"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    deleteMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The account is gone. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `LAST_ADMIN`: This would leave no active admin. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_ADMIN",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_ADMIN",
                     *       "message": "Make someone else an admin first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_ADMIN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    updateMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "nickname": "Ada",
                 *       "bio": null
                 *     }
                 */
                "application/json": {
                    nickname?: components["schemas"]["NullableName"];
                    firstName?: components["schemas"]["NullableName"];
                    lastName?: components["schemas"]["NullableName"];
                    avatarUrl?: components["schemas"]["AvatarUrl"];
                    bio?: components["schemas"]["Bio"];
                    email?: components["schemas"]["NullableEmail"];
                    phone?: components["schemas"]["NullablePhone"];
                    username?: components["schemas"]["Username"];
                };
            };
        };
        responses: {
            200: components["responses"]["User"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /**
             * @description - `USERNAME_IN_USE`: Another account has this username.
             *     - `EMAIL_IN_USE`: Another account has this email.
             *     - `PHONE_IN_USE`: Another account has proved this phone.
             *     - `LAST_SIGN_IN_METHOD`: This would leave the user no way to sign in.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:USERNAME_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "USERNAME_IN_USE",
                     *       "message": "That username is taken.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "USERNAME_IN_USE" | "EMAIL_IN_USE" | "PHONE_IN_USE" | "LAST_SIGN_IN_METHOD";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /**
             * @description - `CHANNEL_NOT_CONFIGURED`: This service cannot send email, or SMS. Retrying will not help.
             *     - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out.
             */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:CHANNEL_NOT_CONFIGURED",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "CHANNEL_NOT_CONFIGURED",
                     *       "message": "This service cannot send that kind of message.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "CHANNEL_NOT_CONFIGURED" | "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description As much of the user as you may see. Only the whole user has `roles`. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"] | components["schemas"]["PublicProfile"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description Part of a username, email, phone or name, in any letter case. A user's id or whole email finds only them. */
                search?: string;
                role?: components["schemas"]["RoleName"];
                isActive?: boolean;
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of users. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "grace@example.com",
                 *       "emailVerified": true,
                 *       "metadata": {
                 *         "department": "Research"
                 *       }
                 *     }
                 */
                "application/json": {
                    username?: components["schemas"]["Username"];
                    email?: components["schemas"]["Email"];
                    /**
                     * @description You vouch for the address.
                     * @default false
                     */
                    emailVerified?: boolean;
                    phone?: components["schemas"]["Phone"];
                    password?: components["schemas"]["NewPassword"];
                    nickname?: components["schemas"]["Name"];
                    firstName?: components["schemas"]["Name"];
                    lastName?: components["schemas"]["Name"];
                    metadata?: components["schemas"]["Metadata"];
                };
            };
        };
        responses: {
            201: components["responses"]["User"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             *     - `AUTH_REFUSED`: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_REFUSED",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_REFUSED",
                     *       "message": "This account is not allowed here.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED";
                    };
                };
            };
            /**
             * @description - `USERNAME_IN_USE`: Another account has this username.
             *     - `EMAIL_IN_USE`: Another account has this email.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:USERNAME_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "USERNAME_IN_USE",
                     *       "message": "That username is taken.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "USERNAME_IN_USE" | "EMAIL_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user is gone. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `LAST_ADMIN`: This would leave no active admin. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_ADMIN",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_ADMIN",
                     *       "message": "Make someone else an admin first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_ADMIN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "isActive": false
                 *     }
                 */
                "application/json": {
                    isActive?: boolean;
                    username?: components["schemas"]["Username"];
                    email?: components["schemas"]["NullableEmail"];
                    emailVerified?: boolean;
                    phone?: components["schemas"]["NullablePhone"];
                    password?: components["schemas"]["NewPassword"];
                    nickname?: components["schemas"]["NullableName"];
                    firstName?: components["schemas"]["NullableName"];
                    lastName?: components["schemas"]["NullableName"];
                    avatarUrl?: components["schemas"]["AvatarUrl"];
                    bio?: components["schemas"]["Bio"];
                    metadata?: components["schemas"]["Metadata"];
                };
            };
        };
        responses: {
            200: components["responses"]["User"];
            /**
             * @description - `VALIDATION_ERROR`: The request is malformed; see `errors`.
             *     - `PASSWORD_VALIDATION_ERROR`: The new password breaks the rules in `errors`.
             */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PASSWORD_VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "PASSWORD_VALIDATION_ERROR",
                     *       "message": "Choose another password.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             *     - `AUTH_METHOD_DISABLED`: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED" | "AUTH_METHOD_DISABLED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /**
             * @description - `USERNAME_IN_USE`: Another account has this username.
             *     - `EMAIL_IN_USE`: Another account has this email.
             *     - `LAST_ADMIN`: This would leave no active admin.
             */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:USERNAME_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "USERNAME_IN_USE",
                     *       "message": "That username is taken.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "USERNAME_IN_USE" | "EMAIL_IN_USE" | "LAST_ADMIN";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    setUserRoles: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "roles": [
                 *         "user"
                 *       ]
                 *     }
                 */
                "application/json": {
                    roles: components["schemas"]["RoleName"][];
                };
            };
        };
        responses: {
            200: components["responses"]["User"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `LAST_ADMIN`: This would leave no active admin. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:LAST_ADMIN",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "LAST_ADMIN",
                     *       "message": "Make someone else an admin first.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "LAST_ADMIN";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listUserSessions: {
        parameters: {
            query?: {
                /** @description Also lists the sessions that expired or were revoked within the last 7 days. */
                includeEnded?: components["parameters"]["IncludeEnded"];
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SessionPage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    revokeUserSession: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
                sessionId: components["parameters"]["SessionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session is over. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getUserSecurity: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["AccountSecurity"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    removeUserTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A first factor is enough again. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listUserPasskeys: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of passkeys. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    removeUserPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
                passkeyId: components["parameters"]["PasskeyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It no longer signs in. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listUserIdentities: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of identities. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentityPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    unlinkUserIdentity: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
                identityId: components["schemas"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The identity no longer signs in to this account. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    secureUserAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "keepPasskeyIds": [
                 *         "0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65"
                 *       ],
                 *       "keepIdentityIds": []
                 *     }
                 */
                "application/json": components["schemas"]["KeptCredentials"];
            };
        };
        responses: {
            /** @description Every session is over. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listRoles: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["RolePage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    createRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "CUSTOMER",
                 *       "permissions": [
                 *         "ORDER_READ"
                 *       ]
                 *     }
                 */
                "application/json": {
                    name: components["schemas"]["RoleName"];
                    description?: components["schemas"]["RoleDescription"];
                    permissions?: components["schemas"]["Permissions"];
                };
            };
        };
        responses: {
            201: components["responses"]["Role"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `ROLE_NAME_IN_USE`: Another role has this name. */
            409: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:ROLE_NAME_IN_USE",
                     *       "title": "Conflict",
                     *       "status": 409,
                     *       "code": "ROLE_NAME_IN_USE",
                     *       "message": "A role with that name exists.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "ROLE_NAME_IN_USE";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    deleteRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                role: components["parameters"]["Role"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The role is gone. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    updateRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                role: components["parameters"]["Role"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "permissions": [
                 *         "ORDER_READ",
                 *         "ORDER_WRITE"
                 *       ]
                 *     }
                 */
                "application/json": {
                    description?: components["schemas"]["RoleDescription"];
                    permissions?: components["schemas"]["Permissions"];
                };
            };
        };
        responses: {
            200: components["responses"]["Role"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             *     - `AUTH_REAUTH_REQUIRED`: Reauthenticate and try again.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID" | "AUTH_REAUTH_REQUIRED";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `PAYLOAD_TOO_LARGE`: The body is over 64 KiB. */
            413: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:PAYLOAD_TOO_LARGE",
                     *       "title": "Payload Too Large",
                     *       "status": 413,
                     *       "code": "PAYLOAD_TOO_LARGE",
                     *       "message": "The request body is larger than 64 KiB.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
            /** @description - `UNSUPPORTED_MEDIA_TYPE`: The body is not of the operation's media type, in UTF-8. */
            415: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:UNSUPPORTED_MEDIA_TYPE",
                     *       "title": "Unsupported Media Type",
                     *       "status": 415,
                     *       "code": "UNSUPPORTED_MEDIA_TYPE",
                     *       "message": "Send the body as application/json, in UTF-8 and uncompressed.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listInvites: {
        parameters: {
            query?: {
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One page of invites. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitePage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listInviteRoles: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["RolePage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    revokeInvite: {
        parameters: {
            query?: never;
            header?: {
                /** @description Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`. */
                "X-CSRF-Token"?: components["parameters"]["CsrfToken"];
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                inviteId: components["schemas"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The invite is gone. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /**
             * @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission.
             *     - `AUTH_CSRF_INVALID`: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
             */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN" | "AUTH_CSRF_INVALID";
                    };
                };
            };
            /** @description - `NOT_FOUND`: There is no such thing. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:NOT_FOUND",
                     *       "title": "Not Found",
                     *       "status": 404,
                     *       "code": "NOT_FOUND",
                     *       "message": "That was not found.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "NOT_FOUND";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listAuditEvents: {
        parameters: {
            query?: {
                type?: components["schemas"]["AuditEventType"];
                actorId?: components["schemas"]["Id"];
                targetId?: components["schemas"]["Id"];
                since?: components["schemas"]["Time"];
                until?: components["schemas"]["Time"];
                /** @description How many items a page holds at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["AuditEventPage"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    listSignInCounts: {
        parameters: {
            query?: {
                days?: number;
            };
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The counts, on one page. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInCountPage"];
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /**
             * @description - `AUTH_UNAUTHORIZED`: No credential was sent.
             *     - `AUTH_TOKEN_INVALID`: The access token is not genuine, or its key was withdrawn. Try a refresh.
             *     - `AUTH_TOKEN_EXPIRED`: Refresh and try again.
             *     - `AUTH_SESSION_EXPIRED`: The session has ended or was revoked.
             */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_UNAUTHORIZED",
                     *       "title": "Unauthorized",
                     *       "status": 401,
                     *       "code": "AUTH_UNAUTHORIZED",
                     *       "message": "Sign in to continue.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_UNAUTHORIZED" | "AUTH_TOKEN_INVALID" | "AUTH_TOKEN_EXPIRED" | "AUTH_SESSION_EXPIRED";
                    };
                };
            };
            /** @description - `AUTH_FORBIDDEN`: The caller is a guest or lacks a permission. */
            403: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_FORBIDDEN",
                     *       "title": "Forbidden",
                     *       "status": 403,
                     *       "code": "AUTH_FORBIDDEN",
                     *       "message": "You are not allowed to do this.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_FORBIDDEN";
                    };
                };
            };
            /** @description - `AUTH_RATE_LIMITED`: Wait as long as `Retry-After` says. */
            429: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_RATE_LIMITED",
                     *       "title": "Too Many Requests",
                     *       "status": 429,
                     *       "code": "AUTH_RATE_LIMITED",
                     *       "message": "Too many attempts. Wait a moment and try again.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_RATE_LIMITED";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    checkHealth: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Ok"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    checkReadiness: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Ok"];
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getJwks: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An RFC 7517 key set. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        keys: components["schemas"]["PublicKey"][];
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    getOpenApiDocument: {
        parameters: {
            query?: never;
            header?: {
                /** @description Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced. */
                "X-Request-Id"?: components["parameters"]["RequestId"];
                /** @description Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The OpenAPI 3.1 document. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "openapi": "3.1.0",
                     *       "info": {
                     *         "title": "Tessera",
                     *         "version": "1.0.0"
                     *       },
                     *       "paths": {}
                     *     }
                     */
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description - `VALIDATION_ERROR`: The request is malformed; see `errors`. */
            400: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:VALIDATION_ERROR",
                     *       "title": "Bad Request",
                     *       "status": 400,
                     *       "code": "VALIDATION_ERROR",
                     *       "message": "The request is not valid.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "VALIDATION_ERROR";
                    };
                };
            };
            /** @description - `INTERNAL_ERROR`: A fault in the service. */
            500: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:INTERNAL_ERROR",
                     *       "title": "Internal Server Error",
                     *       "status": 500,
                     *       "code": "INTERNAL_ERROR",
                     *       "message": "Something went wrong on our side.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "INTERNAL_ERROR";
                    };
                };
            };
            /** @description - `AUTH_SERVICE_UNAVAILABLE`: Try again shortly. Nobody has been signed out. */
            503: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Retry-After": components["headers"]["Retry-After"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "type": "urn:tessera:error:AUTH_SERVICE_UNAVAILABLE",
                     *       "title": "Service Unavailable",
                     *       "status": 503,
                     *       "code": "AUTH_SERVICE_UNAVAILABLE",
                     *       "message": "The service is unavailable. Try again shortly.",
                     *       "requestId": "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9"
                     *     }
                     */
                    "application/problem+json": components["schemas"]["Problem"] & {
                        /** @enum {string} */
                        code: "AUTH_SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
    };
    userCreated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserCreatedEvent"];
            };
        };
        responses: {
            "2XX": components["responses"]["Received"];
        };
    };
    userUpdated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserUpdatedEvent"];
            };
        };
        responses: {
            "2XX": components["responses"]["Received"];
        };
    };
    userDeleted: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserDeletedEvent"];
            };
        };
        responses: {
            "2XX": components["responses"]["Received"];
        };
    };
    sessionBound: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SessionBoundEvent"];
            };
        };
        responses: {
            "2XX": components["responses"]["Received"];
        };
    };
    sessionRevoked: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SessionRevokedEvent"];
            };
        };
        responses: {
            "2XX": components["responses"]["Received"];
        };
    };
}
