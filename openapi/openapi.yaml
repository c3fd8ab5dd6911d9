openapi: 3.1.0
info:
  title: Tessera
  version: 1.0.0
  summary: A self-hosted, contract-first authentication service.
  description: |
    Bodies are JSON of at most 64 KiB, and unknown fields are refused. Times are ISO 8601 in UTC. Every failure is an
    RFC 9457 problem: branch on its `code`, and show its `message`, which follows `Accept-Language`.

    In a request, `null` clears a field whose type includes it. For any other field, and for the whole body, it is read as
    absent. Free-form objects such as `metadata` keep their nulls.

    ## Policy fields

    Each operation states its own policy, and the server enforces it from this document:

    | Field | Says |
    |---|---|
    | `security` | Who may call. `[]` is anyone; the scopes are the permissions needed; `{}` makes the credential optional. |
    | `x-permissions-for-others` | The permissions needed when the input `userId` is not the caller's own. |
    | `x-bearer-only` | It takes no cookie on purpose. Otherwise `bearerAuth` needs `cookieAuth` beside it. |
    | `x-guests` | A guest session may call it too. |
    | `x-allow-expired` | The token only has to be genuine: it may have expired, and its session may have ended. |
    | `x-recent-sign-in` | Needs a sign-in within 10 minutes: always (`true`), or to set the listed body fields. |
    | `x-recent-factor` | Likewise needs a second factor or passkey within 10 minutes, to change one's own account if it has an authenticator app. |
    | `x-grants-permissions` | Needs a recent sign-in, and the caller's second factor if they have one, when it gives someone a permission that this document names, or opens an account that holds one. |
    | `x-sign-in-methods` | One of these must be in `SIGN_IN_METHODS`: always (a list), or to send a body field (a list for each field). |
    | `x-protocol` | `oauth`: it speaks that protocol. Unknown query parameters are ignored, any origin may call it without cookies, and a failure is an `OAuthError`. A body says by its own media types and schema that it is a form, and that unknown fields are ignored. |
    | `x-rate-limit` | Its class under `x-rate-limits`, or `none`. |
    | `x-error-codes` | Its own error codes. Those that its policy implies are marked `x-implied-by` in `ErrorCode`. |
servers:
  - url: /
tags:
  - name: Accounts
    description: Creating an account and signing in with a password.
  - name: Codes
    description: |
      Proving an email or phone. A code has 6 digits, lasts 10 minutes, works once, and serves one purpose and address.
      A resend leaves earlier codes valid and shares their 5 tries; after the fifth wrong one, none works for 10 minutes.
  - name: Invites
    description: Bringing someone in with a role.
  - name: Sessions
    description: Keeping a session alive, and ending it.
  - name: Providers
    description: Signing in with a provider, such as GitHub, Apple or any that speaks OpenID Connect, and linking it to an account.
  - name: Second factors
    description: An authenticator app (TOTP) and its recovery codes. The owner is told of every change.
  - name: Passkeys
    description: WebAuthn. `@tessera-auth/client/passkeys` makes these calls for you.
  - name: Guests
    description: Sessions without a user, which keep their id when the guest signs in.
  - name: Users
    description: Profiles.
  - name: Admin
    description: Managing users, roles and invites. Nobody can grant a permission they lack, or change an account that holds one.
  - name: API keys
    description: Credentials for scripts. A key reaches only the operations that name `apiKeyAuth`.
  - name: Service accounts
    description: Owners of keys and roles that are not people. They cannot sign in, and outlive whoever made them.
  - name: Apps
    description: The applications that sign their users in through Tessera, and what each user has allowed them.
  - name: OAuth
    description: |
      OAuth 2.1 and OpenID Connect, for apps. The issuer is `PUBLIC_URL`. An app's tokens open nothing under `/api/v1`.
  - name: Audit
    description: Who did what, written in the transaction of each change.
  - name: Forward auth
    description: |
      What a reverse proxy asks before it passes a request on to a host in `FORWARD_AUTH_HOSTS`. Each proxy has its own
      path, which reads only the headers that this proxy overwrites. The credential is a cookie of the protected host.
  - name: Webhooks
    description: |
      Sent to `WEBHOOK_URL` and signed as Standard Webhooks says. Each arrives at least once, in any order, under one
      `webhook-id`.
  - name: Service
    description: What operators and other backends read.

x-permissions:
  INVITE_CREATE: Send, list and revoke invites.
  TESSERA_SERVICE_ACCOUNTS: Manage service accounts and their API keys.
  SESSION_REVOKE_ALL: End other users' sessions.
  USER_READ: Read other users in full, with their sessions.
  USER_WRITE: Create, change, disable and delete users.
  ROLE_WRITE: Edit roles, and set the roles of users.
  AUDIT_READ: Read the audit log.
  TESSERA_APPS: Register, change and delete the apps that sign in through Tessera.

# Requests allowed in one window. `perAddress` counts a network address, or an IPv6 /64. A request with an API key
# counts against `perKey` alone.
x-rate-limits:
  sign-in: { windowSeconds: 60, perAddress: 60, perSession: 10 }
  sign-up: { windowSeconds: 3600, perAddress: 100 }
  challenge: { windowSeconds: 60, perAddress: 120, perSession: 20 }
  guest: { windowSeconds: 600, perAddress: 100 }
  send: { windowSeconds: 600, perAddress: 60, perSession: 50, perKey: 1000 }
  refresh: { windowSeconds: 60, perAddress: 1200 }
  # Not by address: a backend asks for all its visitors.
  renew: { windowSeconds: 60, perSession: 300 }
  standard: { windowSeconds: 60, perAddress: 1200, perSession: 300, perKey: 6000 }
  # An app's server calls for all its users.
  app: { windowSeconds: 60, perAddress: 12000 }
  app-flow: { windowSeconds: 60, perAddress: 600 }
  app-registration: { windowSeconds: 3600, perAddress: 300 }

paths:
  /api/v1/auth/register:
    post:
      operationId: register
      tags: [Accounts]
      summary: Create an account with a username and password
      description: Signs the new user in. An email given here stays unverified until a code proves it.
      security: []
      x-sign-in-methods: [password]
      x-rate-limit: sign-up
      x-error-codes: [PASSWORD_VALIDATION_ERROR, AUTH_SIGNUP_DISABLED, USERNAME_IN_USE, EMAIL_IN_USE, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [username, password]
              properties:
                username: { $ref: "#/components/schemas/Username" }
                password: { $ref: "#/components/schemas/NewPassword" }
                email: { $ref: "#/components/schemas/Email" }
                nickname: { $ref: "#/components/schemas/Name" }
            example: { username: ada, password: SecurePass123, email: ada@example.com }
      responses:
        "201": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/login:
    post:
      operationId: login
      tags: [Accounts]
      summary: Sign in with a password
      description: Give either `email` or `username`. A wrong password and an unknown user get the same answer.
      security: []
      x-sign-in-methods: [password]
      x-rate-limit: sign-in
      x-error-codes: [AUTH_INVALID_CREDENTIALS, AUTH_ACCOUNT_LOCKED, AUTH_MFA_REQUIRED, USER_DISABLED, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [password]
              oneOf: [{ required: [email] }, { required: [username] }]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                username:
                  description: A username, an email or a proved phone number, so that one input serves all three.
                  type: string
                  minLength: 1
                  maxLength: 320
                password: { $ref: "#/components/schemas/Password" }
            example: { username: ada, password: SecurePass123 }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/change-password:
    post:
      operationId: changePassword
      tags: [Accounts]
      summary: Change my password
      description: Ends the user's other sessions and whatever was pending, such as a new email. This session goes on.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-factor: true
      x-sign-in-methods: [password]
      x-rate-limit: sign-in
      x-error-codes: [AUTH_CURRENT_PASSWORD_INVALID, PASSWORD_VALIDATION_ERROR, AUTH_ACCOUNT_LOCKED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [currentPassword, newPassword]
              properties:
                currentPassword: { $ref: "#/components/schemas/Password" }
                newPassword: { $ref: "#/components/schemas/NewPassword" }
            example: { currentPassword: SecurePass123, newPassword: Str0ng!Pass }
      responses:
        "204": { description: The password has changed. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/reauthenticate:
    post:
      operationId: reauthenticate
      tags: [Accounts]
      summary: Prove again who I am
      description: |
        Call it after `AUTH_REAUTH_REQUIRED`. The session then counts as recently signed in for 10 minutes. If the
        refusal had `params.methods`, show one of those: a password is not enough. A second factor or a passkey also
        adds `mfa` to the session's `amr`.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-sign-in-methods: { password: [password], passkey: [passkey] }
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_CURRENT_PASSWORD_INVALID, AUTH_VERIFICATION_CODE_INVALID, PASSKEY_INVALID, AUTH_ACCOUNT_LOCKED,
         AUTH_PHONE_INSUFFICIENT]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              oneOf:
                [{ required: [password] }, { required: [code] }, { required: [recoveryCode] }, { required: [passkey] }]
              properties:
                password: { $ref: "#/components/schemas/Password" }
                code:
                  description: |
                    The authenticator app's code, if the user has one. Otherwise a code that `POST /auth/otp/send` sent to
                    their verified email or phone.
                  $ref: "#/components/schemas/Code"
                channel:
                  description: Where `code` was sent. By default the verified email, or the phone of an account without one.
                  $ref: "#/components/schemas/Channel"
                recoveryCode: { $ref: "#/components/schemas/RecoveryCode" }
                passkey: { $ref: "#/components/schemas/PasskeyAssertion" }
            example: { password: SecurePass123 }
      responses:
        "204": { description: The sign-in is recent again. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/config:
    get:
      operationId: getAuthConfig
      tags: [Accounts]
      summary: Read which ways of signing in are on
      description: What a sign-in or signup form needs in order to draw itself.
      security: []
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The public part of the settings.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AuthConfig" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/otp/send:
    post:
      operationId: requestSignInCode
      tags: [Codes]
      summary: Send a sign-in code or a magic link
      description: |
        Give `email`, or `phone` for an SMS. Answers alike whether or not the address has an account. The mail has a code
        if `email-code` is on, and a link if `email-link` is.
      security: []
      x-sign-in-methods: { email: [email-code, email-link], phone: [sms-code] }
      x-rate-limit: send
      x-error-codes: [CHANNEL_NOT_CONFIGURED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              oneOf: [{ required: [email] }, { required: [phone] }]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
                redirectTo:
                  description: Where the page of a magic link goes on to. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`.
                  $ref: "#/components/schemas/RedirectTo"
            example: { email: ada@example.com }
      responses:
        "204": { description: The code is on its way. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/email-session:
    post:
      operationId: signInWithCode
      tags: [Codes]
      summary: Sign in with an emailed code
      description: |
        Creates the user the first time. An account that held the address without proving it is claimed: its password,
        passkeys, providers and sessions end. If it has an authenticator app, that happens only once its code is shown.
      security: []
      x-sign-in-methods: [email-code]
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, AUTH_INVALID_CREDENTIALS, AUTH_SIGNUP_DISABLED, AUTH_MFA_REQUIRED,
         USER_DISABLED, EMAIL_IN_USE, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [email, token]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                token: { $ref: "#/components/schemas/Code" }
            example: { email: ada@example.com, token: "023432" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/email-link-session:
    post:
      operationId: signInWithLink
      tags: [Codes]
      summary: Sign in with a magic link
      description: |
        Takes the `email` and `token` in the link's fragment, and otherwise acts as the emailed code does. Each spends
        the other. Call it only after a click on your page, since mail scanners open links and run their scripts.
      security: []
      x-sign-in-methods: [email-link]
      x-rate-limit: sign-in
      x-error-codes:
        [EMAIL_LINK_INVALID, AUTH_INVALID_CREDENTIALS, AUTH_SIGNUP_DISABLED, AUTH_MFA_REQUIRED, USER_DISABLED,
         EMAIL_IN_USE, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [email, token]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                token: { type: string, maxLength: 128, description: "The `token` in the link's fragment." }
            example: { email: ada@example.com, token: tsl_paste-the-token-here }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/phone-session:
    post:
      operationId: signInWithPhone
      tags: [Codes]
      summary: Sign in with a code sent by SMS
      description: |
        Creates the user the first time. Numbers pass to new owners, so a text message never opens an account that has
        both a verified email and a password: the right code then gets `AUTH_PHONE_INSUFFICIENT`.
      security: []
      x-sign-in-methods: [sms-code]
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, AUTH_PHONE_INSUFFICIENT, AUTH_INVALID_CREDENTIALS, AUTH_SIGNUP_DISABLED,
         AUTH_MFA_REQUIRED, USER_DISABLED, PHONE_IN_USE, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [phone, code]
              properties:
                phone: { $ref: "#/components/schemas/Phone" }
                code: { $ref: "#/components/schemas/Code" }
            example: { phone: "+14155550123", code: "023432" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/signup/request-code:
    post:
      operationId: requestSignupCode
      tags: [Codes]
      summary: Begin a signup by email or SMS
      description: |
        The first of two steps. Give `email`, or `phone` for an SMS. While passwords are off, a method that signs in by
        that kind of address must be on.
      security: []
      x-rate-limit: send
      x-error-codes:
        [AUTH_SIGNUP_DISABLED, AUTH_METHOD_DISABLED, EMAIL_IN_USE, PHONE_IN_USE, CHANNEL_NOT_CONFIGURED, AUTH_REFUSED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              oneOf:
                - required: [email]
                - { required: [phone], not: { required: [email], properties: { email: { type: string } } } }
              properties:
                channel: { $ref: "#/components/schemas/Channel" }
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
            example: { email: grace@example.com }
      responses:
        "204": { description: The code is on its way. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/signup/confirm:
    post:
      operationId: confirmSignup
      tags: [Codes]
      summary: Finish a signup
      description: |
        Creates the user with a proved address, and signs them in. `password` is required while passwords are on. With
        `channel: "email"`, a `phone` may be given too, and is kept unproved.
      security: []
      x-sign-in-methods: { password: [password] }
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, PASSWORD_VALIDATION_ERROR, AUTH_SIGNUP_DISABLED, EMAIL_IN_USE, PHONE_IN_USE,
         AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [code]
              oneOf:
                - required: [email]
                - { required: [phone], not: { required: [email], properties: { email: { type: string } } } }
              properties:
                channel: { $ref: "#/components/schemas/Channel" }
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
                code: { $ref: "#/components/schemas/Code" }
                password: { $ref: "#/components/schemas/NewPassword" }
                firstName: { $ref: "#/components/schemas/Name" }
                lastName: { $ref: "#/components/schemas/Name" }
            example: { email: grace@example.com, code: "023432", password: SecurePass123 }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/password-reset:
    post:
      operationId: requestPasswordReset
      tags: [Codes]
      summary: Send a code to reset a password
      description: Give `email`, or `phone` for an SMS. Answers alike whether or not the address has an account.
      security: []
      x-sign-in-methods: [password]
      x-rate-limit: send
      x-error-codes: [CHANNEL_NOT_CONFIGURED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              oneOf: [{ required: [email] }, { required: [phone] }]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
            example: { email: ada@example.com }
      responses:
        "204": { description: "If there is an account, the code is on its way." }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/password-reset/confirm:
    post:
      operationId: confirmPasswordReset
      tags: [Codes]
      summary: Set a new password with a reset code
      description: |
        Ends every session of the user, and signs nobody in. It also gives a first password to a user who has none.
        `EMAIL_NOT_VERIFIED` means that the account has an authenticator app and never proved this address: sign in by
        code first, or sign up if the account is someone else's. A `phone` resets only an account that has no verified
        email; any other gets `AUTH_PHONE_INSUFFICIENT`.
      security: []
      x-sign-in-methods: [password]
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, PASSWORD_VALIDATION_ERROR, USER_DISABLED, EMAIL_NOT_VERIFIED,
         AUTH_PHONE_INSUFFICIENT]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [code, newPassword]
              oneOf: [{ required: [email] }, { required: [phone] }]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
                code: { $ref: "#/components/schemas/Code" }
                newPassword: { $ref: "#/components/schemas/NewPassword" }
            example: { email: ada@example.com, code: "023432", newPassword: Str0ng!Pass }
      responses:
        "204": { description: The password has changed. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/email/request-code:
    post:
      operationId: requestMyEmailCode
      tags: [Codes]
      summary: Email a code that proves my address
      description: It goes to `pendingEmail` if there is one, and otherwise to `email`.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: send
      x-error-codes: [CHANNEL_NOT_CONFIGURED]
      responses:
        "204": { description: The code is on its way. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/email/confirm:
    post:
      operationId: confirmMyEmail
      tags: [Codes]
      summary: Prove my address
      description: |
        Marks `email` as verified, or replaces it with `pendingEmail`. The old address is then told and can undo the
        change for 7 days, and other sessions that it opened end.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: sign-in
      x-error-codes: [AUTH_VERIFICATION_CODE_INVALID, EMAIL_IN_USE]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [code]
              properties:
                code: { $ref: "#/components/schemas/Code" }
            example: { code: "023432" }
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/phone/request-code:
    post:
      operationId: requestMyPhoneCode
      tags: [Codes]
      summary: Text a code that proves my phone
      description: |
        It goes to `pendingPhone` if there is one, and otherwise to `phone`. It needs a recent sign-in, since a proved
        phone is a way into the account.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: send
      x-error-codes: [PHONE_IN_USE, CHANNEL_NOT_CONFIGURED]
      responses:
        "204": { description: The code is on its way. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/phone/confirm:
    post:
      operationId: confirmMyPhone
      tags: [Codes]
      summary: Prove my phone
      description: |
        Marks `phone` as verified, or replaces it with `pendingPhone`. The owner is told, and other sessions that the old
        number opened end.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: sign-in
      x-error-codes: [AUTH_VERIFICATION_CODE_INVALID, PHONE_IN_USE]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [code]
              properties:
                code: { $ref: "#/components/schemas/Code" }
            example: { code: "023432" }
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/email-change/undo:
    post:
      operationId: undoEmailChange
      tags: [Accounts]
      summary: Undo a change of email
      description: |
        Takes the token in the link that the old address was sent, which works once, for 7 days. The old address comes
        back. Every session ends, and the password and the passkeys and providers added since the change are removed,
        so go on with a password reset. The phone must be proved again. An authenticator app stays. `EMAIL_IN_USE` means
        that the old address has another account by now, and spends nothing.
      security: []
      x-rate-limit: sign-in
      x-error-codes: [UNDO_LINK_INVALID, EMAIL_IN_USE]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [token]
              properties:
                token: { type: string, maxLength: 128, description: "What follows `#token=` in the link." }
            example: { token: tsu_paste-the-token-here }
      responses:
        "200":
          description: The change is undone.
          content:
            application/json:
              schema:
                type: object
                required: [email]
                properties:
                  email: { $ref: "#/components/schemas/Email" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/invite:
    post:
      operationId: createInvite
      tags: [Invites]
      summary: Invite someone into a role
      description: |
        Sends a link that is valid for 7 days. You must hold every permission of the role, now and when the invite is
        accepted.
      security: [{ bearerAuth: [INVITE_CREATE] }, { cookieAuth: [INVITE_CREATE] }, { apiKeyAuth: [INVITE_CREATE] }]
      x-grants-permissions: true
      x-rate-limit: send
      x-error-codes: [EMAIL_IN_USE, PHONE_IN_USE, CHANNEL_NOT_CONFIGURED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [role]
              oneOf: [{ required: [email] }, { required: [phone] }]
              properties:
                email: { $ref: "#/components/schemas/Email" }
                phone: { $ref: "#/components/schemas/Phone" }
                role: { $ref: "#/components/schemas/RoleName" }
            example: { email: grace@example.com, role: user }
      responses:
        "201":
          description: The invite is on its way.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CreatedInvite" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/invite/preview:
    post:
      operationId: previewInvite
      tags: [Invites]
      summary: Read what an invite is for
      description: For the page that the link opens. It spends nothing.
      security: []
      x-rate-limit: sign-in
      x-error-codes: [INVITE_INVALID, INVITE_EXPIRED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [token]
              properties:
                token: { $ref: "#/components/schemas/InviteToken" }
            example: { token: tsi_paste-the-invite-token-here }
      responses:
        "200":
          description: The invite is open.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Invite" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/invite/request-code:
    post:
      operationId: requestInviteCode
      tags: [Invites]
      summary: Send a code to the invited address
      description: A link can be forwarded, so the code proves who is accepting.
      security: []
      x-rate-limit: send
      x-error-codes: [INVITE_INVALID, INVITE_EXPIRED, CHANNEL_NOT_CONFIGURED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [token]
              properties:
                token: { $ref: "#/components/schemas/InviteToken" }
                channel: { $ref: "#/components/schemas/Channel" }
            example: { token: tsi_paste-the-invite-token-here }
      responses:
        "204": { description: The code is on its way. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/invite/confirm:
    post:
      operationId: confirmInvite
      tags: [Invites]
      summary: Accept an invite
      description: |
        Creates the user with the role, also while signup is off, and signs them in. A `phone` given with an emailed
        invite is profile data only. `password` is required while passwords are on.
      security: []
      x-sign-in-methods: { password: [password] }
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, PASSWORD_VALIDATION_ERROR, INVITE_INVALID, INVITE_EXPIRED, EMAIL_IN_USE,
         PHONE_IN_USE, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [token, code]
              properties:
                token: { $ref: "#/components/schemas/InviteToken" }
                channel: { $ref: "#/components/schemas/Channel" }
                code: { $ref: "#/components/schemas/Code" }
                password: { $ref: "#/components/schemas/NewPassword" }
                firstName: { $ref: "#/components/schemas/Name" }
                lastName: { $ref: "#/components/schemas/Name" }
                phone: { $ref: "#/components/schemas/Phone" }
            example: { token: tsi_paste-the-invite-token-here, code: "023432", password: SecurePass123 }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/refresh:
    post:
      operationId: refreshSession
      tags: [Sessions]
      summary: Exchange a refresh token for new tokens
      description: |
        Safe to retry, and safe to call from several tabs at once. Always keep the refresh token of the latest answer:
        an older one that comes back after the grace time, once its successor was used, is stolen and ends the session.
        Without `refreshToken`, the cookie is used, and the answer sets new cookies.
      security: [{ refreshCookie: [] }, {}]
      x-guests: true
      x-allow-expired: true
      x-rate-limit: refresh
      x-error-codes:
        [AUTH_REFRESH_TOKEN_MISSING, AUTH_REFRESH_TOKEN_INVALID, AUTH_REFRESH_EXPIRED, AUTH_SESSION_EXPIRED]
      parameters:
        - $ref: "#/components/parameters/Transport"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                refreshToken: { $ref: "#/components/schemas/RefreshToken" }
                rotate:
                  description: With `false`, the refresh token stays the same.
                  type: boolean
                  default: true
            example: { refreshToken: tsr_paste-the-refresh-token-here }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/renew:
    get:
      operationId: renewCookies
      tags: [Sessions]
      summary: Renew the access cookie for a page that is rendered on a server
      description: |
        The guard sends a browser here, or passes its refresh cookie on. The refresh token is not spent, so any number
        of calls may race, and an answer may be lost. The cookies of a session that has ended are removed.
      security: [{ refreshCookie: [] }, {}]
      x-guests: true
      x-allow-expired: true
      x-rate-limit: renew
      x-error-codes: []
      parameters:
        - name: redirectTo
          in: query
          allowReserved: true
          schema: { $ref: "#/components/schemas/PageUrl" }
      responses:
        "200":
          description: There was no `redirectTo`. The token is in the cookie alone.
          content:
            application/json:
              schema:
                type: object
                required: [renewed]
                properties:
                  renewed: { type: boolean, description: False if the cookies name no live session., examples: [true] }
        "303":
          description: On to `redirectTo`, whether or not there was a session.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: renewCookiesForForm
      tags: [Sessions]
      summary: Renew the access cookie on a form's way to its app
      description: |
        As the `GET`, for a form that the guard has redirected here. The body is not read, and the browser posts it to
        `redirectTo` again. It uses the refresh cookie without a CSRF token, since it does no more than the `GET`.
      security: []
      x-rate-limit: refresh
      x-error-codes: []
      parameters:
        - name: redirectTo
          in: query
          required: true
          allowReserved: true
          schema: { $ref: "#/components/schemas/PageUrl" }
      responses:
        "307":
          description: On to `redirectTo`, whether or not there was a session.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/logout:
    post:
      operationId: logout
      tags: [Sessions]
      summary: End this session
      description: Either token identifies the session. It succeeds with an expired token, and for an ended session.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }, { refreshCookie: [] }, {}]
      x-guests: true
      x-allow-expired: true
      x-rate-limit: refresh
      x-error-codes: [AUTH_UNAUTHORIZED, AUTH_REFRESH_TOKEN_INVALID]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                refreshToken: { $ref: "#/components/schemas/RefreshToken" }
                accessToken:
                  description: In place of the `Authorization` header, where a proxy needs that for its own password.
                  type: string
                  maxLength: 16384
                  examples: [eyJhbGciOiJFUzI1NiJ9.e30.c2lnbmF0dXJl]
            example: {}
      responses:
        "200":
          description: The session is over.
          content:
            application/json:
              schema:
                type: object
                required: [revoked, sessionId, requestId]
                properties:
                  revoked: { type: boolean, description: False if it had ended before this call. }
                  sessionId: { $ref: "#/components/schemas/Id" }
                  requestId: { $ref: "#/components/schemas/RequestId" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/logout-all:
    post:
      operationId: logoutAll
      tags: [Sessions]
      summary: End every session of a user
      description: Your own, this one included, unless `userId` names someone else. The user's API keys end too.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }, { apiKeyAuth: [] }]
      x-permissions-for-others: [SESSION_REVOKE_ALL]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                userId: { $ref: "#/components/schemas/Id" }
            example: {}
      responses:
        "204": { description: The sessions are over. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/session/current:
    get:
      operationId: getCurrentSession
      tags: [Sessions]
      summary: Check the session behind a token
      description: Reads the session afresh on every call, so a logout or a change of role shows at once.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-guests: true
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The session is live.
          content:
            application/json:
              schema:
                type: object
                required: [session, requestId]
                properties:
                  session: { $ref: "#/components/schemas/AuthSession" }
                  requestId: { $ref: "#/components/schemas/RequestId" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/session/check:
    post:
      operationId: checkSessions
      tags: [Sessions]
      summary: Check the sessions behind several tokens
      description: |
        For a busy backend. Each token gets what `GET /auth/session/current` would say of it, read afresh, and is its own
        credential. The guard calls this for requests that arrive together.
      security: []
      x-rate-limit: none
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [checks]
              properties:
                checks:
                  type: array
                  maxItems: 100
                  items:
                    type: object
                    additionalProperties: false
                    required: [accessToken]
                    properties:
                      accessToken: { type: string, maxLength: 16384 }
                      requestId: { type: string, maxLength: 128, description: Your id for the request that brought it. It is logged. }
            example:
              checks: [{ accessToken: eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ, requestId: order-4711 }]
      responses:
        "200":
          description: A result for each check, in their order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SessionChecks" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/csrf:
    get:
      operationId: getCsrfToken
      tags: [Sessions]
      summary: Read the CSRF token of the session in my cookies
      description: For a page that has just loaded. It is the same for the whole session, and works with expired cookies.
      security: [{ cookieAuth: [] }, { refreshCookie: [] }, {}]
      x-guests: true
      x-allow-expired: true
      x-rate-limit: none
      x-error-codes: [AUTH_UNAUTHORIZED]
      responses:
        "200":
          description: The value for `X-CSRF-Token`.
          content:
            application/json:
              schema:
                type: object
                required: [csrfToken]
                properties:
                  csrfToken: { type: string, examples: [q3Zk8vN1xWc5Ty7LbR0aHs2JmE9uPd4GfK6oYiVnC1w] }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/session/guest:
    post:
      operationId: createGuestSession
      tags: [Guests]
      summary: Start a guest session
      description: What you pass is kept, and returned as `session.context`.
      security: []
      x-rate-limit: guest
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Transport"
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SessionContext" }
            example: { clientFingerprint: 3f9a1c }
      responses:
        "200":
          description: The session and its tokens.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AuthResult" }
              example:
                session:
                  sessionId: 7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8
                  userId: null
                  status: ACTIVE
                  authMode: hybrid
                  issuedAt: "2026-03-02T09:30:00.000Z"
                  expiresAt: "2026-03-16T09:30:00.000Z"
                  lastSeenAt: "2026-03-02T09:30:00.000Z"
                  scopes: []
                  amr: []
                  authenticatedAt: "2026-03-02T09:30:00.000Z"
                  mfaRequired: false
                  context: { clientFingerprint: 3f9a1c }
                tokens:
                  accessToken: eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ
                  accessTokenExpiresAt: "2026-03-02T10:00:00.000Z"
                  expiresIn: 1800
                  tokenType: Bearer
                  refreshToken: tsr_fR86UoxkTgm3o14snw1BuAuc
                  refreshTokenExpiresAt: "2026-03-16T09:30:00.000Z"
                user: null
                isNewUser: false
                requestId: c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/session/bind-user:
    post:
      operationId: bindUser
      tags: [Guests]
      summary: Sign a guest in, keeping the session
      description: |
        The `sessionId` stays, so whatever you stored under it now belongs to the user, new or existing. The guest's old
        tokens end. A failure leaves the guest as it was, and a session that already has a user gets `AUTH_FORBIDDEN`.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-guests: true
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, AUTH_INVALID_CREDENTIALS, AUTH_FORBIDDEN, AUTH_SIGNUP_DISABLED,
         AUTH_MFA_REQUIRED, USER_DISABLED, EMAIL_IN_USE, OAUTH2_TOKEN_ERROR, OAUTH2_USERINFO_ERROR,
         OAUTH2_NOT_CONFIGURED, OAUTH2_ENDPOINT_ERROR, AUTH_REFUSED, AUTH_METHOD_DISABLED]
      parameters:
        - $ref: "#/components/parameters/Transport"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [provider, providerToken]
              properties:
                provider: { type: string, enum: [email, internal, github, google, apple] }
                providerToken:
                  description: |
                    - `email`: the code from `POST /auth/otp/send`.
                    - `internal`: the refresh token or the access token of a signed-in session. The bound session
                      shares that sign-in: it is no more recent, lasts no longer, and ends when that session is revoked.
                      With an access token whose sign-in is over 10 minutes old, it ends when that token expires.
                    - `github`: an access token that GitHub issued to this app.
                    - `google`, `apple`: an ID token that the provider issued to this app. Each works once.
                  type: string
                  minLength: 1
                  maxLength: 8192
                email:
                  description: Required with the provider `email`.
                  $ref: "#/components/schemas/Email"
            example: { provider: email, providerToken: "023432", email: ada@example.com }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/sessions:
    get:
      operationId: listMySessions
      tags: [Sessions]
      summary: List where I am signed in
      description: Live sessions, newest first.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/IncludeEnded"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/SessionPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/sessions/{sessionId}:
    delete:
      operationId: revokeMySession
      tags: [Sessions]
      summary: End one of my sessions
      description: Signs out the device that holds it.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/SessionId"
      responses:
        "204": { description: The session is over. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/oauth2/authorize:
    get:
      operationId: beginProviderSignIn
      tags: [Providers]
      summary: Begin a sign-in with a provider
      description: Send the browser to `authorizeUrl`. The answer also sets a cookie that ties this flow to this browser.
      security: []
      x-rate-limit: challenge
      x-error-codes: [OAUTH2_NOT_CONFIGURED, OAUTH2_ENDPOINT_ERROR]
      parameters:
        - name: provider
          in: query
          schema: { $ref: "#/components/schemas/ProviderId" }
        - name: redirectTo
          in: query
          allowReserved: true
          schema: { $ref: "#/components/schemas/RedirectTo" }
        - $ref: "#/components/parameters/GuestToken"
      responses:
        "200": { $ref: "#/components/responses/ProviderFlow" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/oauth2/callback:
    get:
      operationId: finishProviderFlow
      tags: [Providers]
      summary: Finish a sign-in or a link with a provider
      description: |
        Pass on the query that the provider sent, with the flow's cookie or `X-OAuth-Verifier`. A `state` works once, for
        10 minutes. `EMAIL_IN_USE` means that an account has this email but the provider does not vouch for it: sign in
        to that account, and link the provider there.
      security: []
      x-rate-limit: challenge
      x-error-codes:
        [OAUTH2_STATE_ERROR, OAUTH2_TOKEN_ERROR, OAUTH2_USERINFO_ERROR, OAUTH2_ACCESS_DENIED, OAUTH2_NOT_CONFIGURED,
         OAUTH2_ENDPOINT_ERROR, AUTH_SESSION_EXPIRED, AUTH_INVALID_CREDENTIALS, AUTH_SIGNUP_DISABLED,
         AUTH_MFA_REQUIRED, USER_DISABLED, EMAIL_IN_USE, IDENTITY_IN_USE, AUTH_REFUSED]
      x-eov-allow-unknown-query-parameters: true
      parameters:
        - { name: code, in: query, allowReserved: true, allowEmptyValue: true, schema: { type: string, maxLength: 4096 },
            example: 5f1c8e7a92b04d36 }
        - { name: state, in: query, allowReserved: true, allowEmptyValue: true, schema: { type: string, maxLength: 512 },
            example: m8Tq2ZxK5vRb0WcN }
        - { name: iss, in: query, allowReserved: true, allowEmptyValue: true, schema: { type: string, maxLength: 512 } }
        - { name: error, in: query, allowReserved: true, allowEmptyValue: true, schema: { type: string, maxLength: 512 } }
        - $ref: "#/components/parameters/Verifier"
        - $ref: "#/components/parameters/Transport"
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        "204": { description: "The flow was begun by `POST /users/me/identities`, and the identity is now linked." }
        "303":
          description: |
            The flow had a `redirectTo`. A sign-in sets cookies, and a failure adds `error=<code>` to the URL. Where none
            is known, a browser that navigates here is sent to the sign-in page with its failure.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: acceptProviderCallback
      tags: [Providers]
      summary: Take a provider's answer that comes as a form
      description: |
        Apple has the browser post its answer, and a post from another site carries no cookie. So this signs nobody in,
        and sends the browser on to where any other provider would have sent it. Other fields are ignored.
      security: []
      x-rate-limit: challenge
      x-error-codes: []
      x-eov-allow-unknown-query-parameters: true
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              maxProperties: 32
              properties:
                # In ASCII, as RFC 6749 has them, and short enough to fit a URL together.
                code: { type: string, maxLength: 2048, pattern: "^[ -~]*$" }
                state: { type: string, maxLength: 512, pattern: "^[ -~]*$" }
                iss: { type: string, maxLength: 512, pattern: "^[ -~]*$" }
                error: { type: string, maxLength: 512, pattern: "^[ -~]*$" }
                user:
                  description: JSON with the person's name, which Apple sends only the first time. Its email is not used.
                  type: string
                  maxLength: 8192
            example: { code: 5f1c8e7a92b04d36, state: m8Tq2ZxK5vRb0WcN }
      responses:
        "303":
          description: On to the callback, or to `OAUTH2_CALLBACK_PATH`, with `code`, `state`, `iss` and `error` as its query.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/oauth2/refusal:
    get:
      operationId: getProviderRefusal
      tags: [Providers]
      summary: Read why a sign-in with a provider was refused
      description: |
        For a page that a flow with `redirectTo` reached with `error=AUTH_REFUSED`. The message is not in the URL, where
        anyone could write one. A cookie from the callback leads to it, for 2 minutes.
      security: []
      x-rate-limit: challenge
      x-error-codes: []
      responses:
        "200":
          description: This browser's last refusal.
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message:
                    description: Show it as text. Null if there is none, or it is too old.
                    type: [string, "null"]
                    examples: [Use your work account.]
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/identities:
    get:
      operationId: listMyIdentities
      tags: [Providers]
      summary: List the providers linked to my account
      description: Newest first.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of identities.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/IdentityPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: beginMyIdentityLink
      tags: [Providers]
      summary: Begin linking a provider to my account
      description: Goes on like a sign-in, through `authorizeUrl` and the callback. This session must still be live by then.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: challenge
      x-error-codes: [OAUTH2_NOT_CONFIGURED, OAUTH2_ENDPOINT_ERROR]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                provider: { $ref: "#/components/schemas/ProviderId" }
                redirectTo: { $ref: "#/components/schemas/RedirectTo" }
            example: { provider: github }
      responses:
        "200": { $ref: "#/components/responses/ProviderFlow" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/identities/{identityId}:
    delete:
      operationId: unlinkMyIdentity
      tags: [Providers]
      summary: Unlink a provider from my account
      description: Ends the other sessions that it opened. The last way to sign in cannot be removed.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND, LAST_SIGN_IN_METHOD]
      parameters:
        - { name: identityId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
      responses:
        "204": { description: The identity no longer signs in to this account. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/mfa/verify:
    post:
      operationId: verifySecondFactor
      tags: [Second factors]
      summary: Finish a sign-in with a second factor
      description: |
        Call it after `AUTH_MFA_REQUIRED`, within 5 minutes. Five wrong tries in a row lock the factor of that account
        for 5 minutes, and each further five for twice as long, up to a day.
      security: []
      x-rate-limit: sign-in
      x-error-codes:
        [AUTH_VERIFICATION_CODE_INVALID, AUTH_MFA_TOKEN_INVALID, AUTH_INVALID_CREDENTIALS, USER_DISABLED, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              oneOf: [{ required: [code] }, { required: [recoveryCode] }]
              properties:
                mfaToken:
                  description: From `params.mfaToken`. Leave it out after a provider's redirect, which put it in a cookie.
                  type: string
                  maxLength: 128
                code: { $ref: "#/components/schemas/Code" }
                recoveryCode: { $ref: "#/components/schemas/RecoveryCode" }
            example: { mfaToken: paste-the-mfa-token-here, code: "023432" }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/totp:
    post:
      operationId: beginMyTotp
      tags: [Second factors]
      summary: Begin setting up an authenticator app
      description: Nothing changes until it is confirmed, so an app that is already set up keeps working.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [EMAIL_NOT_VERIFIED]
      responses:
        "200":
          description: Show `otpauthUri` as a QR code.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TotpEnrolment" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: removeMyTotp
      tags: [Second factors]
      summary: Turn my second factor off
      description: The recovery codes go with it, and so do the other sessions that showed either.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      responses:
        "204": { description: A first factor is enough again. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/totp/confirm:
    post:
      operationId: confirmMyTotp
      tags: [Second factors]
      summary: Turn the authenticator app on
      description: Replaces any earlier app and its recovery codes, and ends the user's other sessions.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: sign-in
      x-error-codes: [AUTH_VERIFICATION_CODE_INVALID, EMAIL_NOT_VERIFIED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [code]
              properties:
                code: { $ref: "#/components/schemas/Code" }
            example: { code: "023432" }
      responses:
        "200":
          description: It is on.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RecoveryCodes" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/recovery-codes:
    post:
      operationId: replaceMyRecoveryCodes
      tags: [Second factors]
      summary: Make new recovery codes
      description: |
        The earlier ones stop working, and other sessions that used one end. `NOT_FOUND` means that the second factor is
        off.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      responses:
        "200":
          description: The new codes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/RecoveryCodes" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/security:
    get:
      operationId: getMySecurity
      tags: [Second factors]
      summary: Read how my account is protected
      description: What an account page needs besides the lists of passkeys and identities.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      responses:
        "200": { $ref: "#/components/responses/AccountSecurity" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/passkey/options:
    post:
      operationId: beginPasskeySignIn
      tags: [Passkeys]
      summary: Begin a sign-in with a passkey
      description: |
        No username is needed. The challenge works once, for 5 minutes, and also serves `POST /auth/reauthenticate`.
      security: []
      x-sign-in-methods: [passkey]
      x-rate-limit: challenge
      x-error-codes: []
      responses:
        "200":
          description: For `navigator.credentials.get`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PasskeyOptions" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/passkey/verify:
    post:
      operationId: signInWithPasskey
      tags: [Passkeys]
      summary: Sign in with a passkey
      description: The device verifies the user, so this counts as both factors.
      security: []
      x-sign-in-methods: [passkey]
      x-rate-limit: sign-in
      x-error-codes: [AUTH_INVALID_CREDENTIALS, USER_DISABLED, AUTH_REFUSED]
      parameters:
        - $ref: "#/components/parameters/Transport"
        - $ref: "#/components/parameters/GuestToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [credential]
              properties:
                credential: { $ref: "#/components/schemas/PasskeyAssertion" }
            example:
              credential:
                id: AQID
                rawId: AQID
                type: public-key
                response: { clientDataJSON: e30, authenticatorData: AQID, signature: AQID, userHandle: AQID }
      responses:
        "200": { $ref: "#/components/responses/SignedIn" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/passkeys/options:
    post:
      operationId: beginMyPasskeyRegistration
      tags: [Passkeys]
      summary: Begin adding a passkey
      description: The challenge works once, for 5 minutes.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-sign-in-methods: [passkey]
      x-rate-limit: standard
      x-error-codes: [EMAIL_NOT_VERIFIED]
      responses:
        "200":
          description: For `navigator.credentials.create`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PasskeyOptions" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/passkeys:
    get:
      operationId: listMyPasskeys
      tags: [Passkeys]
      summary: List my passkeys
      description: Newest first.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of passkeys.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PasskeyPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: addMyPasskey
      tags: [Passkeys]
      summary: Add a passkey
      description: An account can have 20.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-sign-in-methods: [passkey]
      x-rate-limit: standard
      x-error-codes: [PASSKEY_INVALID, EMAIL_NOT_VERIFIED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [credential]
              properties:
                credential: { $ref: "#/components/schemas/PasskeyAttestation" }
                name: { $ref: "#/components/schemas/Name" }
            example:
              name: Laptop
              credential:
                id: AQID
                rawId: AQID
                type: public-key
                response: { clientDataJSON: e30, attestationObject: AQID }
      responses:
        "201":
          description: The passkey.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Passkey" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/passkeys/{passkeyId}:
    patch:
      operationId: renameMyPasskey
      tags: [Passkeys]
      summary: Rename a passkey
      description: The name only helps its owner to tell their passkeys apart.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/PasskeyId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [name]
              properties:
                name: { $ref: "#/components/schemas/NullableName" }
            example: { name: Phone }
      responses:
        "200":
          description: The passkey.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Passkey" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: removeMyPasskey
      tags: [Passkeys]
      summary: Remove a passkey
      description: Ends the other sessions that it opened. The last way to sign in cannot be removed.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND, LAST_SIGN_IN_METHOD]
      parameters:
        - $ref: "#/components/parameters/PasskeyId"
      responses:
        "204": { description: It no longer signs in. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/audit-events:
    get:
      operationId: listMyAuditEvents
      tags: [Audit]
      summary: List what happened to my account
      description: Newest first. Where someone else acted, or may have, their address is left out.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/AuditEventPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/secure:
    post:
      operationId: secureMyAccount
      tags: [Users]
      summary: Secure my account
      description: |
        For after a break-in, once the password has been reset. Ends every session, this one included, and removes the
        passkeys, providers, API keys and pending changes that you do not keep.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [LAST_SIGN_IN_METHOD]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/KeptCredentials" }
            example: { keepPasskeyIds: [0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65], keepIdentityIds: [] }
      responses:
        "204": { description: Every session is over. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/export:
    get:
      operationId: exportMyData
      tags: [Users]
      summary: Download my data
      description: The account and the audit events about it, without secrets. Each list holds its newest 10,000 items.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-rate-limit: sign-in
      x-error-codes: []
      responses:
        "200":
          description: The data.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UserExport" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me:
    get:
      operationId: getMe
      tags: [Users]
      summary: Read my account
      description: The signed-in user, with roles and permissions.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: updateMe
      tags: [Users]
      summary: Change my profile
      description: |
        A field that is left out stays as it is, and `null` clears it. A new `email` waits in `pendingEmail`, and is sent
        a code for `POST /users/me/email/confirm`; giving the current one again cancels that. A new `phone` waits in
        `pendingPhone` in the same way, for `POST /users/me/phone/confirm`.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: [email, phone, username]
      x-recent-factor: [email, phone, username]
      x-rate-limit: standard
      x-error-codes: [EMAIL_IN_USE, PHONE_IN_USE, USERNAME_IN_USE, LAST_SIGN_IN_METHOD, CHANNEL_NOT_CONFIGURED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                nickname: { $ref: "#/components/schemas/NullableName" }
                firstName: { $ref: "#/components/schemas/NullableName" }
                lastName: { $ref: "#/components/schemas/NullableName" }
                avatarUrl: { $ref: "#/components/schemas/AvatarUrl" }
                bio: { $ref: "#/components/schemas/Bio" }
                email: { $ref: "#/components/schemas/NullableEmail" }
                phone: { $ref: "#/components/schemas/NullablePhone" }
                username: { $ref: "#/components/schemas/Username" }
            example: { nickname: Ada, bio: null }
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteMe
      tags: [Users]
      summary: Delete my account
      description: Removes the account and its sessions for good.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [LAST_ADMIN]
      responses:
        "204": { description: The account is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/{userId}:
    get:
      operationId: getUser
      tags: [Users]
      summary: Read a user
      description: The whole user for yourself or with `USER_READ`; otherwise the public profile.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }, { apiKeyAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
      responses:
        "200":
          description: As much of the user as you may see. Only the whole user has `roles`.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/User"
                  - $ref: "#/components/schemas/PublicProfile"
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users:
    get:
      operationId: listUsers
      tags: [Admin]
      summary: List and search users
      description: Newest first. The filters combine.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - name: search
          in: query
          description: Part of a username, email, phone or name, in any letter case. A user's id or whole email finds only them.
          allowEmptyValue: true
          allowReserved: true
          schema: { type: string, maxLength: 320 }
        - { name: role, in: query, schema: { $ref: "#/components/schemas/RoleName" } }
        - { name: isActive, in: query, schema: { type: boolean } }
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of users.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UserPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createUser
      tags: [Admin]
      summary: Create a user
      description: |
        Give a `username` or an `email`, or both. No mail is sent. Without a password, the user signs in by code or
        resets it. An address that you vouch for is taken from an account that never proved it.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }, { apiKeyAuth: [USER_WRITE] }]
      x-grants-permissions: true
      x-sign-in-methods: { password: [password] }
      x-rate-limit: standard
      x-error-codes: [PASSWORD_VALIDATION_ERROR, USERNAME_IN_USE, EMAIL_IN_USE, AUTH_REFUSED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                username: { $ref: "#/components/schemas/Username" }
                email: { $ref: "#/components/schemas/Email" }
                emailVerified: { type: boolean, default: false, description: You vouch for the address. }
                phone: { $ref: "#/components/schemas/Phone" }
                password: { $ref: "#/components/schemas/NewPassword" }
                nickname: { $ref: "#/components/schemas/Name" }
                firstName: { $ref: "#/components/schemas/Name" }
                lastName: { $ref: "#/components/schemas/Name" }
                metadata: { $ref: "#/components/schemas/Metadata" }
            example: { email: grace@example.com, emailVerified: true, metadata: { department: Research } }
      responses:
        "201": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}:
    patch:
      operationId: updateUser
      tags: [Admin]
      summary: Change, disable or enable a user
      description: |
        A field that is left out stays as it is, and `null` clears it. Disabling or a new password ends the user's
        sessions at once. A new email or phone is unproved, unless `emailVerified` says otherwise. The user is told of a
        new password or email, and when a verified phone goes.
        `metadata` is replaced whole. You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }, { apiKeyAuth: [USER_WRITE] }]
      x-recent-sign-in: [password, email]
      x-recent-factor: [password, email, emailVerified]
      x-grants-permissions: true
      x-sign-in-methods: { password: [password] }
      x-rate-limit: standard
      x-error-codes: [PASSWORD_VALIDATION_ERROR, NOT_FOUND, USERNAME_IN_USE, EMAIL_IN_USE, LAST_ADMIN]
      parameters:
        - $ref: "#/components/parameters/UserId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                isActive: { type: boolean }
                username: { $ref: "#/components/schemas/Username" }
                email: { $ref: "#/components/schemas/NullableEmail" }
                emailVerified: { type: boolean }
                phone: { $ref: "#/components/schemas/NullablePhone" }
                password: { $ref: "#/components/schemas/NewPassword" }
                nickname: { $ref: "#/components/schemas/NullableName" }
                firstName: { $ref: "#/components/schemas/NullableName" }
                lastName: { $ref: "#/components/schemas/NullableName" }
                avatarUrl: { $ref: "#/components/schemas/AvatarUrl" }
                bio: { $ref: "#/components/schemas/Bio" }
                metadata: { $ref: "#/components/schemas/Metadata" }
            example: { isActive: false }
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteUser
      tags: [Admin]
      summary: Delete a user
      description: Removes the account for good. You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }, { apiKeyAuth: [USER_WRITE] }]
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND, LAST_ADMIN]
      parameters:
        - $ref: "#/components/parameters/UserId"
      responses:
        "204": { description: The user is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/roles:
    put:
      operationId: setUserRoles
      tags: [Admin]
      summary: Set the roles of a user
      description: |
        Takes effect on their next request. You must hold every permission that the user has, before and after.
      security: [{ bearerAuth: [ROLE_WRITE] }, { cookieAuth: [ROLE_WRITE] }, { apiKeyAuth: [ROLE_WRITE] }]
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND, LAST_ADMIN]
      parameters:
        - $ref: "#/components/parameters/UserId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [roles]
              properties:
                roles: { type: array, maxItems: 25, uniqueItems: true, items: { $ref: "#/components/schemas/RoleName" } }
            example: { roles: [user] }
      responses:
        "200": { $ref: "#/components/responses/User" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/sessions:
    get:
      operationId: listUserSessions
      tags: [Admin]
      summary: List where a user is signed in
      description: Live sessions, newest first. `POST /auth/logout-all` ends them all.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/IncludeEnded"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/SessionPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/sessions/{sessionId}:
    delete:
      operationId: revokeUserSession
      tags: [Admin]
      summary: End one session of a user
      description: Signs out the device that holds it.
      security: [{ bearerAuth: [SESSION_REVOKE_ALL] }, { cookieAuth: [SESSION_REVOKE_ALL] }, { apiKeyAuth: [SESSION_REVOKE_ALL] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/SessionId"
      responses:
        "204": { description: The session is over. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/security:
    get:
      operationId: getUserSecurity
      tags: [Admin]
      summary: Read how an account is protected
      description: Whether it has a password and a second factor.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
      responses:
        "200": { $ref: "#/components/responses/AccountSecurity" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/totp:
    delete:
      operationId: removeUserTotp
      tags: [Admin]
      summary: Turn a user's second factor off
      description: |
        For someone who lost both their app and their recovery codes. They are told, and the sessions that showed either
        end. You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
      responses:
        "204": { description: A first factor is enough again. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/passkeys:
    get:
      operationId: listUserPasskeys
      tags: [Admin]
      summary: List a user's passkeys
      description: Newest first.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of passkeys.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PasskeyPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/passkeys/{passkeyId}:
    delete:
      operationId: removeUserPasskey
      tags: [Admin]
      summary: Remove a user's passkey
      description: |
        Ends the sessions that it opened, and tells the user. It may be their last way to sign in.
        You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/PasskeyId"
      responses:
        "204": { description: It no longer signs in. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/identities:
    get:
      operationId: listUserIdentities
      tags: [Admin]
      summary: List the providers linked to a user
      description: Newest first.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of identities.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/IdentityPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/identities/{identityId}:
    delete:
      operationId: unlinkUserIdentity
      tags: [Admin]
      summary: Unlink a provider from a user
      description: |
        Ends the sessions that it opened, and tells the user. It may be their last way to sign in.
        You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - { name: identityId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
      responses:
        "204": { description: The identity no longer signs in to this account. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/secure:
    post:
      operationId: secureUserAccount
      tags: [Admin]
      summary: Secure a user's account
      description: |
        For after a break-in. Ends every session, removes the passkeys, providers, API keys and pending changes that you do not
        keep, and tells the user. It may leave them no way to sign in until you set a password or an email.
        You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/KeptCredentials" }
            example: { keepPasskeyIds: [0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65], keepIdentityIds: [] }
      responses:
        "204": { description: Every session is over. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/roles:
    get:
      operationId: listRoles
      tags: [Admin]
      summary: List the roles
      description: All of them, by name, on one page. There can be at most 500.
      security: [{ bearerAuth: [ROLE_WRITE] }, { cookieAuth: [ROLE_WRITE] }, { apiKeyAuth: [ROLE_WRITE] }]
      x-rate-limit: standard
      x-error-codes: []
      responses:
        "200": { $ref: "#/components/responses/RolePage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createRole
      tags: [Admin]
      summary: Create a role
      description: |
        You must hold each of its permissions. An admin can also name new ones, which `admin` then holds too.
      security: [{ bearerAuth: [ROLE_WRITE] }, { cookieAuth: [ROLE_WRITE] }, { apiKeyAuth: [ROLE_WRITE] }]
      x-rate-limit: standard
      x-error-codes: [ROLE_NAME_IN_USE]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [name]
              properties:
                name: { $ref: "#/components/schemas/RoleName" }
                description: { $ref: "#/components/schemas/RoleDescription" }
                permissions: { $ref: "#/components/schemas/Permissions" }
            example: { name: CUSTOMER, permissions: [ORDER_READ] }
      responses:
        "201": { $ref: "#/components/responses/Role" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/roles/{role}:
    patch:
      operationId: updateRole
      tags: [Admin]
      summary: Change a role
      description: |
        Takes effect on its holders' next request. You must hold each of its permissions, before and after. Those of
        `admin` cannot be set.
      security: [{ bearerAuth: [ROLE_WRITE] }, { cookieAuth: [ROLE_WRITE] }, { apiKeyAuth: [ROLE_WRITE] }]
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/Role"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                description: { $ref: "#/components/schemas/RoleDescription" }
                permissions: { $ref: "#/components/schemas/Permissions" }
            example: { permissions: [ORDER_READ, ORDER_WRITE] }
      responses:
        "200": { $ref: "#/components/responses/Role" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteRole
      tags: [Admin]
      summary: Delete a role
      description: |
        Its holders lose it, and invites into it end. You must hold each of its permissions. Built-in roles stay.
      security: [{ bearerAuth: [ROLE_WRITE] }, { cookieAuth: [ROLE_WRITE] }, { apiKeyAuth: [ROLE_WRITE] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/Role"
      responses:
        "204": { description: The role is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/invites:
    get:
      operationId: listInvites
      tags: [Admin]
      summary: List the invites that wait
      description: Newest first. An expired one stays for 30 days.
      security: [{ bearerAuth: [INVITE_CREATE] }, { cookieAuth: [INVITE_CREATE] }, { apiKeyAuth: [INVITE_CREATE] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of invites.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/InvitePage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/invites/roles:
    get:
      operationId: listInviteRoles
      tags: [Admin]
      summary: List the roles that I can invite into
      description: Those whose every permission you hold, by name, on one page.
      security: [{ bearerAuth: [INVITE_CREATE] }, { cookieAuth: [INVITE_CREATE] }, { apiKeyAuth: [INVITE_CREATE] }]
      x-rate-limit: standard
      x-error-codes: []
      responses:
        "200": { $ref: "#/components/responses/RolePage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/invites/{inviteId}:
    delete:
      operationId: revokeInvite
      tags: [Admin]
      summary: Revoke an invite
      description: Its link stops working. You must hold every permission of its role.
      security: [{ bearerAuth: [INVITE_CREATE] }, { cookieAuth: [INVITE_CREATE] }, { apiKeyAuth: [INVITE_CREATE] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - { name: inviteId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
      responses:
        "204": { description: The invite is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/api-keys:
    get:
      operationId: listMyApiKeys
      tags: [API keys]
      summary: List my API keys
      description: Newest first, with their last use. An expired one stays for 30 days.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/ApiKeyPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createMyApiKey
      tags: [API keys]
      summary: Create an API key
      description: |
        You must hold each of its permissions, and can have 100 keys. It outlasts this session, but ends with a new password,
        with "sign out everywhere", and when a credential that this session showed is removed. You are told of it by mail.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewApiKey" }
            example: { name: Nightly report, permissions: [] }
      responses:
        "201": { $ref: "#/components/responses/CreatedApiKey" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/api-keys/{apiKeyId}:
    delete:
      operationId: deleteMyApiKey
      tags: [API keys]
      summary: Delete one of my API keys
      description: It stops working at once, and so do the invites that it sent.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ApiKeyId"
      responses:
        "204": { description: The key is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/api-key/current:
    get:
      operationId: getCurrentApiKey
      tags: [API keys]
      summary: Check an API key
      description: Says whose it is and what it may do. It is read afresh on every call, with its owner and their roles.
      security: [{ apiKeyAuth: [] }]
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The key works.
          content:
            application/json:
              schema:
                type: object
                required: [apiKey, requestId]
                properties:
                  apiKey: { $ref: "#/components/schemas/ApiKeyAccess" }
                  requestId: { $ref: "#/components/schemas/RequestId" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/api-key/check:
    post:
      operationId: checkApiKeys
      tags: [API keys]
      summary: Check several API keys
      description: |
        For a busy backend. Each key gets what `GET /auth/api-key/current` would say of it, and is its own credential. The
        guard calls this for requests that arrive together.
      security: []
      x-rate-limit: none
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [checks]
              properties:
                checks:
                  type: array
                  maxItems: 100
                  items:
                    type: object
                    additionalProperties: false
                    required: [key]
                    properties:
                      key: { type: string, maxLength: 256 }
                      requestId: { type: string, maxLength: 128, description: Your id for the request that brought it. It is logged. }
            example:
              checks: [{ key: tsk_0b9c6f0e5d2a4c7b9a413f8e2d1c7b65EXAMPLE, requestId: order-4711 }]
      responses:
        "200":
          description: A result for each check, in their order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ApiKeyChecks" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/api-keys:
    get:
      operationId: listUserApiKeys
      tags: [API keys]
      summary: List a user's API keys
      description: Newest first, with their last use.
      security: [{ bearerAuth: [USER_READ] }, { cookieAuth: [USER_READ] }, { apiKeyAuth: [USER_READ] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/ApiKeyPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/users/{userId}/api-keys/{apiKeyId}:
    delete:
      operationId: deleteUserApiKey
      tags: [API keys]
      summary: Delete a user's API key
      description: It stops working at once. You must hold every permission that the user holds.
      security: [{ bearerAuth: [USER_WRITE] }, { cookieAuth: [USER_WRITE] }, { apiKeyAuth: [USER_WRITE] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/UserId"
        - $ref: "#/components/parameters/ApiKeyId"
      responses:
        "204": { description: The key is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/service-accounts:
    get:
      operationId: listServiceAccounts
      tags: [Service accounts]
      summary: List the service accounts
      description: Newest first.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: One page of service accounts.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ServiceAccountPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createServiceAccount
      tags: [Service accounts]
      summary: Create a service account
      description: It has only the roles that you name, and you must hold each of their permissions.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [SERVICE_ACCOUNT_NAME_IN_USE]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [name]
              properties:
                name: { $ref: "#/components/schemas/Label" }
                description: { $ref: "#/components/schemas/ServiceAccountDescription" }
                roles: { $ref: "#/components/schemas/ServiceAccountRoles" }
            example: { name: billing-sync, roles: [] }
      responses:
        "201": { $ref: "#/components/responses/ServiceAccount" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/service-accounts/{serviceAccountId}:
    get:
      operationId: getServiceAccount
      tags: [Service accounts]
      summary: Read a service account
      description: With its roles, and the permissions that they give it now.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
      responses:
        "200": { $ref: "#/components/responses/ServiceAccount" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: updateServiceAccount
      tags: [Service accounts]
      summary: Change, disable or enable a service account
      description: |
        Takes effect on its keys' next request. They are refused while it is disabled, and work again once it is enabled.
        `roles` is replaced whole. You must hold every permission that it has, before and after.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-grants-permissions: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND, SERVICE_ACCOUNT_NAME_IN_USE]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name: { $ref: "#/components/schemas/Label" }
                description: { $ref: "#/components/schemas/ServiceAccountDescription" }
                roles: { $ref: "#/components/schemas/ServiceAccountRoles" }
                isActive: { type: boolean }
            example: { isActive: false }
      responses:
        "200": { $ref: "#/components/responses/ServiceAccount" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteServiceAccount
      tags: [Service accounts]
      summary: Delete a service account
      description: Its keys go with it. You must hold every permission that it holds.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
      responses:
        "204": { description: The service account is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/service-accounts/{serviceAccountId}/api-keys:
    get:
      operationId: listServiceAccountApiKeys
      tags: [Service accounts]
      summary: List a service account's API keys
      description: Newest first, with their last use. An expired one stays for 30 days.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/ApiKeyPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createServiceAccountApiKey
      tags: [Service accounts]
      summary: Create an API key for a service account
      description: |
        The account must hold each of the key's permissions, and you must hold all of the account's. It can have 100 keys.
        Nothing that later happens to your own account ends this one.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-recent-sign-in: true
      x-recent-factor: true
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NewApiKey" }
            example: { name: Nightly report, permissions: [] }
      responses:
        "201": { $ref: "#/components/responses/CreatedApiKey" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/service-accounts/{serviceAccountId}/api-keys/{apiKeyId}:
    delete:
      operationId: deleteServiceAccountApiKey
      tags: [Service accounts]
      summary: Delete a service account's API key
      description: It stops working at once. You must hold every permission that the account holds.
      security:
        - bearerAuth: [TESSERA_SERVICE_ACCOUNTS]
        - cookieAuth: [TESSERA_SERVICE_ACCOUNTS]
        - apiKeyAuth: [TESSERA_SERVICE_ACCOUNTS]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/ServiceAccountId"
        - $ref: "#/components/parameters/ApiKeyId"
      responses:
        "204": { description: The key is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/audit-events:
    get:
      operationId: listAuditEvents
      tags: [Audit]
      summary: Search the audit log
      description: Newest first. The filters combine. `since` is included, and `until` is not.
      security: [{ bearerAuth: [AUDIT_READ] }, { cookieAuth: [AUDIT_READ] }, { apiKeyAuth: [AUDIT_READ] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - { name: type, in: query, schema: { $ref: "#/components/schemas/AuditEventType" } }
        - { name: actorId, in: query, schema: { $ref: "#/components/schemas/Id" } }
        - { name: targetId, in: query, schema: { $ref: "#/components/schemas/Id" } }
        - { name: since, in: query, allowReserved: true, schema: { $ref: "#/components/schemas/Time" } }
        - { name: until, in: query, allowReserved: true, schema: { $ref: "#/components/schemas/Time" } }
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200": { $ref: "#/components/responses/AuditEventPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/sign-in-counts:
    get:
      operationId: listSignInCounts
      tags: [Audit]
      summary: Count sign-ins and failures by day
      description: One item for each UTC day, oldest first, up to today.
      security: [{ bearerAuth: [AUDIT_READ] }, { cookieAuth: [AUDIT_READ] }, { apiKeyAuth: [AUDIT_READ] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - { name: days, in: query, schema: { type: integer, minimum: 1, maximum: 90, default: 30 } }
      responses:
        "200":
          description: The counts, on one page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SignInCountPage" }
        default: { $ref: "#/components/responses/Problem" }

  /forward-auth/nginx:
    get:
      operationId: checkForNginx
      tags: [Forward auth]
      summary: Check a request for nginx's auth_request
      description: |
        nginx turns any status but 2xx, 401 and 403 into 500, so no other is sent, not even in an outage. Its
        configuration makes the visitor's answer from the headers of the refusal. The query is ignored.
      security: []
      x-rate-limit: none
      x-error-codes: [AUTH_UNAUTHORIZED, AUTH_FORBIDDEN, FORWARD_AUTH_HOST_UNLISTED, FORWARD_AUTH_HEADERS_INVALID, FORWARD_AUTH_CODE_INVALID]
      x-eov-allow-unknown-query-parameters: true
      parameters:
        - name: X-Original-Method
          in: header
          description: The method of the visitor's request.
          schema: { $ref: "#/components/schemas/ProxyHeader" }
        - name: X-Original-URL
          in: header
          description: The whole URL of the visitor's request.
          schema: { $ref: "#/components/schemas/ProxyHeader" }
      responses:
        "200": { $ref: "#/components/responses/VisitorAdmitted" }
        "401":
          description: The visitor is not signed in on this host yet.
          headers:
            X-Tessera-Status:
              required: true
              description: The status to give the visitor if there is no `Location`. It is 503 in an outage.
              schema: { type: string, examples: ["401"] }
            Location: { description: Where to redirect a browser that is opening a page., schema: { type: string } }
            Set-Cookie: { description: For the protected host. There is never more than one., schema: { type: string } }
        "403":
          description: The visitor may not pass.
          headers:
            X-Tessera-Status:
              required: true
              description: The status to give the visitor if there is no `Location`. It is 503 in an outage.
              schema: { type: string, examples: ["401"] }
            Location: { description: Where to redirect a browser that is opening a page., schema: { type: string } }
            Set-Cookie: { description: For the protected host. There is never more than one., schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /forward-auth/caddy:
    get:
      operationId: checkForCaddy
      tags: [Forward auth]
      summary: Check a request for Caddy's forward_auth
      description: Any answer but 200 is meant for the visitor, and the proxy relays it whole. The query is ignored.
      security: []
      x-rate-limit: none
      x-error-codes: [AUTH_UNAUTHORIZED, AUTH_FORBIDDEN, FORWARD_AUTH_HOST_UNLISTED, FORWARD_AUTH_HEADERS_INVALID, FORWARD_AUTH_CODE_INVALID]
      x-eov-allow-unknown-query-parameters: true
      parameters:
        - $ref: "#/components/parameters/ForwardedMethod"
        - $ref: "#/components/parameters/ForwardedProto"
        - $ref: "#/components/parameters/ForwardedHost"
        - $ref: "#/components/parameters/ForwardedUri"
      responses:
        "200": { $ref: "#/components/responses/VisitorAdmitted" }
        "302": { $ref: "#/components/responses/VisitorRedirected" }
        default: { $ref: "#/components/responses/Problem" }

  /forward-auth/traefik:
    get:
      operationId: checkForTraefik
      tags: [Forward auth]
      summary: Check a request for Traefik's forwardAuth
      description: Any answer but 200 is meant for the visitor, and the proxy relays it whole. The query is ignored.
      security: []
      x-rate-limit: none
      x-error-codes: [AUTH_UNAUTHORIZED, AUTH_FORBIDDEN, FORWARD_AUTH_HOST_UNLISTED, FORWARD_AUTH_HEADERS_INVALID, FORWARD_AUTH_CODE_INVALID]
      x-eov-allow-unknown-query-parameters: true
      parameters:
        - $ref: "#/components/parameters/ForwardedMethod"
        - $ref: "#/components/parameters/ForwardedProto"
        - $ref: "#/components/parameters/ForwardedHost"
        - $ref: "#/components/parameters/ForwardedUri"
      responses:
        "200": { $ref: "#/components/responses/VisitorAdmitted" }
        "302": { $ref: "#/components/responses/VisitorRedirected" }
        default: { $ref: "#/components/responses/Problem" }

  /forward-auth/sign-in:
    get:
      operationId: signInToHost
      tags: [Forward auth]
      summary: Take a browser's session to a protected host
      description: |
        A check sends the browser here, where its session cookies are. It goes on to the sign-in page or, with a code that
        works once within a minute, to `/_tessera/callback` on the host. The proxy's check of that URL sets the host's cookie.
      security: []
      x-rate-limit: standard
      x-error-codes: [AUTH_UNAUTHORIZED, AUTH_FORBIDDEN, FORWARD_AUTH_HOST_UNLISTED, FORWARD_AUTH_CODE_INVALID]
      parameters:
        - name: url
          in: query
          required: true
          allowReserved: true
          description: The page that the visitor asked for.
          schema: { type: string, maxLength: 4096, examples: ["https://wiki.example.com/pages?id=7"] }
        - name: challenge
          in: query
          description: The hash of a cookie that the check has set. Without it, the visitor is told that signing in failed.
          schema: { type: string, pattern: "^[A-Za-z0-9_-]{43}$", maxLength: 43 }
        - name: isRetry
          in: query
          description: The browser has come back without that cookie once already, and is not sent round a third time.
          schema: { type: boolean, default: false }
      responses:
        "303":
          description: On to the host, or to a page that comes first.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/Problem" }

  /healthz:
    get:
      operationId: checkHealth
      tags: [Service]
      summary: Check that the process is alive
      description: Does not touch the database, so it suits a liveness probe.
      security: []
      x-rate-limit: none
      x-error-codes: []
      x-eov-allow-unknown-query-parameters: true
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        default: { $ref: "#/components/responses/Problem" }

  /readyz:
    get:
      operationId: checkReadiness
      tags: [Service]
      summary: Check that requests can be served
      description: Answers 503 while the database does not answer.
      security: []
      x-rate-limit: none
      x-error-codes: []
      x-eov-allow-unknown-query-parameters: true
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/apps:
    get:
      operationId: listApps
      tags: [Apps]
      summary: List the apps
      description: Newest first, with those that registered themselves.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of apps.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppPage" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createApp
      tags: [Apps]
      summary: Register an app
      description: A confidential app gets a secret, which is shown only in this answer.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [name, type]
              properties:
                name: { $ref: "#/components/schemas/AppName" }
                type: { $ref: "#/components/schemas/AppType" }
                redirectUris: { $ref: "#/components/schemas/AppUris", default: [] }
                grantTypes: { $ref: "#/components/schemas/GrantTypes", default: [authorization_code, refresh_token] }
                skipConsent: { $ref: "#/components/schemas/SkipConsent", default: false }
                postLogoutRedirectUris: { $ref: "#/components/schemas/AppUris", default: [] }
                backchannelLogoutUri: { $ref: "#/components/schemas/BackchannelLogoutUri" }
                allowedScopes: { $ref: "#/components/schemas/AllowedScopes" }
                allowedResources: { $ref: "#/components/schemas/AllowedResources" }
                servedResources: { $ref: "#/components/schemas/ServedResources", default: [] }
            example: { name: Wiki, type: confidential, redirectUris: ["https://wiki.example.com/oidc/callback"] }
      responses:
        "201":
          description: The app.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppWithSecret" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/apps/{appId}:
    get:
      operationId: getApp
      tags: [Apps]
      summary: Read an app
      description: Its secret cannot be read again.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/AppId"
      responses:
        "200":
          description: The app.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/App" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: updateApp
      tags: [Apps]
      summary: Change an app
      description: |
        A field that is left out stays as it is. A scope or a resource that is taken away leaves the app's tokens at once.
        An app that a metadata document describes is changed in that document.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/AppId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name: { $ref: "#/components/schemas/AppName" }
                redirectUris: { $ref: "#/components/schemas/AppUris" }
                grantTypes: { $ref: "#/components/schemas/GrantTypes" }
                skipConsent: { $ref: "#/components/schemas/SkipConsent" }
                postLogoutRedirectUris: { $ref: "#/components/schemas/AppUris" }
                backchannelLogoutUri: { $ref: "#/components/schemas/BackchannelLogoutUri" }
                allowedScopes: { $ref: "#/components/schemas/AllowedScopes" }
                allowedResources: { $ref: "#/components/schemas/AllowedResources" }
                servedResources: { $ref: "#/components/schemas/ServedResources" }
            example: { skipConsent: true }
      responses:
        "200":
          description: The app.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/App" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteApp
      tags: [Apps]
      summary: Delete an app
      description: All its tokens end at once.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/AppId"
      responses:
        "204": { description: The app is gone. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/admin/apps/{appId}/secret:
    post:
      operationId: replaceAppSecret
      tags: [Apps]
      summary: Replace an app's secret
      description: The old secret stops working at once, and so do the tokens that the app got for itself. Its users stay signed in.
      security: [{ bearerAuth: [TESSERA_APPS] }, { cookieAuth: [TESSERA_APPS] }, { apiKeyAuth: [TESSERA_APPS] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/AppId"
      responses:
        "200":
          description: The app, with its new secret.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppWithSecret" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/apps:
    get:
      operationId: listMyApps
      tags: [Apps]
      summary: List the apps that I have allowed
      description: Newest first. Those that skip consent are among them, once used.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: []
      parameters:
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of allowed apps.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AllowedAppPage" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/users/me/apps/{appId}:
    delete:
      operationId: revokeMyApp
      tags: [Apps]
      summary: Withdraw what I allowed an app
      description: Its tokens for me end at once, and it must ask again.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [NOT_FOUND]
      parameters:
        - $ref: "#/components/parameters/AppId"
      responses:
        "204": { description: The app has no access any more. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/app-request/preview:
    post:
      operationId: previewAppRequest
      tags: [Apps]
      summary: Read what an app asks of me
      description: For the consent page. It spends nothing.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [APP_REQUEST_INVALID]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [request]
              properties:
                request: { $ref: "#/components/schemas/AppRequestToken" }
            example: { request: paste-the-request-here }
      responses:
        "200":
          description: What is asked.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppRequest" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/app-request/answer:
    post:
      operationId: authorizeApp
      tags: [Apps]
      summary: Allow or deny what an app asks
      description: |
        Works once. The page then goes to `redirectTo` by script, since a form's redirect would be blocked. What an app gets
        outlasts an access token, so allowing needs the refresh cookie or a recent sign-in. `AUTH_REAUTH_REQUIRED` also
        answers an app that demands a fresh sign-in.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: standard
      x-error-codes: [APP_REQUEST_INVALID, AUTH_REAUTH_REQUIRED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [request, allow]
              properties:
                request: { $ref: "#/components/schemas/AppRequestToken" }
                allow: { type: boolean }
            example: { request: paste-the-request-here, allow: true }
      responses:
        "200":
          description: The answer is made.
          content:
            application/json:
              schema:
                type: object
                required: [redirectTo]
                properties:
                  redirectTo: { type: string, description: "The app's redirect URI, with a code or an error.", examples: ["https://wiki.example.com/oidc/callback?error=access_denied"] }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/device-request/preview:
    post:
      operationId: previewDeviceRequest
      tags: [Apps]
      summary: Read what a device asks of me
      description: The code is then mine, and nobody else can answer it.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: sign-in
      x-error-codes: [APP_REQUEST_INVALID]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [userCode]
              properties:
                userCode: { $ref: "#/components/schemas/UserCode" }
            example: { userCode: WDJB-MJHT }
      responses:
        "200":
          description: What is asked.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppRequest" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/auth/device-request/answer:
    post:
      operationId: authorizeDevice
      tags: [Apps]
      summary: Allow or deny what a device asks
      description: Works once. Allowing needs the refresh cookie or a recent sign-in.
      security: [{ bearerAuth: [] }, { cookieAuth: [] }]
      x-rate-limit: sign-in
      x-error-codes: [APP_REQUEST_INVALID, AUTH_REAUTH_REQUIRED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [userCode, allow]
              properties:
                userCode: { $ref: "#/components/schemas/UserCode" }
                allow: { type: boolean }
            example: { userCode: WDJB-MJHT, allow: true }
      responses:
        "204": { description: The device learns it at its next poll. }
        default: { $ref: "#/components/responses/Problem" }

  /.well-known/openid-configuration:
    get:
      operationId: getOpenIdConfiguration
      tags: [OAuth]
      summary: Read the OpenID Connect metadata
      description: Most clients need only the issuer, and find the rest here.
      security: []
      x-protocol: oauth
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The metadata.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OAuthMetadata" }
        default: { $ref: "#/components/responses/OAuthError" }

  /.well-known/oauth-authorization-server:
    get:
      operationId: getAuthorizationServerMetadata
      tags: [OAuth]
      summary: Read the OAuth metadata
      description: The same, where RFC 8414 puts it.
      security: []
      x-protocol: oauth
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The metadata.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OAuthMetadata" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/jwks:
    get:
      operationId: getAppJwks
      tags: [OAuth]
      summary: Read the public keys of apps' tokens
      description: They sign ID tokens, access tokens and logout tokens, and never the token of a session.
      security: []
      x-protocol: oauth
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: An RFC 7517 key set.
          content:
            application/json:
              schema:
                type: object
                required: [keys]
                properties:
                  keys: { type: array, items: { $ref: "#/components/schemas/AppPublicKey" } }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/authorize:
    get:
      operationId: beginAuthorization
      tags: [OAuth]
      summary: Ask a user to sign in to an app
      description: |
        The app sends the browser here. It comes back to `redirect_uri` with `iss`, `state`, and a `code` or an `error`. An
        unknown app or redirect URI gets an error page, and no redirect. It reads the session's cookies, if there are any.
      security: []
      x-protocol: oauth
      x-rate-limit: app-flow
      x-error-codes: [APP_UNKNOWN, APP_REDIRECT_URI_UNKNOWN]
      parameters:
        - { name: client_id, in: query, required: true, schema: { $ref: "#/components/schemas/ClientId" } }
        - name: redirect_uri
          in: query
          description: One that is registered. It may be left out if there is only one.
          schema: { type: string, maxLength: 2048 }
        - name: response_type
          in: query
          description: Only `code`.
          schema: { type: string, maxLength: 64 }
        - name: response_mode
          in: query
          description: With `fragment`, the answer is in the fragment. With any other, it is in the query.
          schema: { type: string, maxLength: 64 }
        - { name: scope, in: query, schema: { $ref: "#/components/schemas/Scope" } }
        - { name: resource, in: query, schema: { $ref: "#/components/schemas/Resources" } }
        - { name: state, in: query, schema: { type: string, maxLength: 4096 } }
        - { name: nonce, in: query, schema: { type: string, maxLength: 1024 } }
        - name: code_challenge
          in: query
          description: Required of a public app, and with a redirect URI of an app's own scheme.
          schema: { type: string, maxLength: 128 }
        - name: code_challenge_method
          in: query
          description: Only `S256`.
          schema: { type: string, maxLength: 64 }
        - name: prompt
          in: query
          description: Any of `none`, `login`, `consent`, `select_account` and `create`.
          schema: { type: string, maxLength: 128 }
        - { name: max_age, in: query, schema: { type: integer, minimum: 0, maximum: 2147483647 } }
        - { name: id_token_hint, in: query, schema: { type: string, maxLength: 8192 } }
        - name: request
          in: query
          description: Refused, since request objects are not supported.
          schema: { type: string, maxLength: 8192 }
        - name: request_uri
          in: query
          description: Refused likewise.
          schema: { type: string, maxLength: 2048 }
      responses:
        "303":
          description: Back to the app, or on to sign in or consent.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/OAuthError" }
    post:
      operationId: beginAuthorizationByForm
      tags: [OAuth]
      summary: Ask the same with a form
      description: Another site's form carries no cookies, so the browser is sent on to the GET, with the same parameters.
      security: []
      x-protocol: oauth
      x-rate-limit: app-flow
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/ForwardedForm" }
            example: { client_id: 7c9e6679-7425-40de-944b-e07fc1f90ae7, response_type: code, scope: openid }
      responses:
        "303":
          description: On to `GET /oauth/authorize`.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/token:
    post:
      operationId: exchangeAppToken
      tags: [OAuth]
      summary: Get tokens
      description: |
        For a code, a refresh token, a device code, or the app's own credentials. A code works once, for a minute, and its
        second use ends what the first gave. A refresh token is replaced at each use. For 2 minutes the spent one still
        gets its successor; later it ends the grant.
      security: [{ appAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app
      x-error-codes:
        [APP_GRANT_INVALID, APP_GRANT_TYPE_UNSUPPORTED, APP_GRANT_TYPE_FORBIDDEN, APP_RESOURCE_INVALID, APP_SCOPE_INVALID,
         APP_DEVICE_PENDING, APP_DEVICE_TOO_FAST, APP_DEVICE_DENIED, APP_DEVICE_EXPIRED]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type]
              maxProperties: 50
              properties:
                grant_type: { type: string, maxLength: 128 }
                client_id: { $ref: "#/components/schemas/ClientId" }
                client_secret: { $ref: "#/components/schemas/ClientSecret" }
                code: { type: string, maxLength: 512 }
                code_verifier: { type: string, maxLength: 256 }
                redirect_uri: { type: string, maxLength: 2048 }
                refresh_token: { type: string, maxLength: 8192 }
                device_code: { type: string, maxLength: 512 }
                scope: { $ref: "#/components/schemas/Scope" }
                resource: { $ref: "#/components/schemas/Resources" }
            example: { grant_type: client_credentials, scope: "notes:read" }
      responses:
        "200":
          description: The tokens.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AppTokens" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/userinfo:
    get:
      operationId: getUserInfo
      tags: [OAuth]
      summary: Read the claims of a token's user
      description: The token must have the scope `openid`.
      security: [{ appTokenAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app
      x-error-codes: [APP_SCOPE_INSUFFICIENT]
      responses:
        "200":
          description: What the scopes allow.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UserInfo" }
        default: { $ref: "#/components/responses/OAuthError" }
    post:
      operationId: getUserInfoByForm
      tags: [OAuth]
      summary: Read the same with a POST
      description: The token is in the header, or else in the form.
      security: [{ appTokenAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app
      x-error-codes: [APP_SCOPE_INSUFFICIENT]
      requestBody:
        required: false
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              maxProperties: 50
              properties:
                access_token: { type: string, maxLength: 8192 }
            example: { access_token: paste-the-token-here }
      responses:
        "200":
          description: What the scopes allow.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/UserInfo" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/tokeninfo:
    get:
      operationId: checkAppToken
      tags: [OAuth]
      summary: Check that an access token is still good
      description: For a resource that was sent one, and that has no credentials of its own. The resource must compare `aud` itself.
      security: [{ appTokenAuth: [] }]
      x-protocol: oauth
      x-rate-limit: none
      x-error-codes: []
      responses:
        "200":
          description: The token is good.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenInfo" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/introspect:
    post:
      operationId: checkAppTokenAsApp
      tags: [OAuth]
      summary: Introspect a token
      description: |
        RFC 7662. A confidential app can read its own tokens, and access tokens for its `servedResources`. Any other token
        is `{"active": false}`, as a dead one is.
      security: [{ appAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token]
              maxProperties: 50
              properties:
                token: { type: string, maxLength: 8192, description: An access token or a refresh token. }
                client_id: { $ref: "#/components/schemas/ClientId" }
                client_secret: { $ref: "#/components/schemas/ClientSecret" }
            example: { token: paste-the-token-here }
      responses:
        "200":
          description: What is known of it.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/TokenInfo" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/revoke:
    post:
      operationId: revokeAppToken
      tags: [OAuth]
      summary: Revoke a token
      description: |
        RFC 7009. A user's token ends with the others of its grant. An unknown token, or another app's, changes nothing and
        gets the same answer.
      security: [{ appAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app
      x-error-codes: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token]
              maxProperties: 50
              properties:
                token: { type: string, maxLength: 8192, description: An access token or a refresh token. }
                client_id: { $ref: "#/components/schemas/ClientId" }
                client_secret: { $ref: "#/components/schemas/ClientSecret" }
            example: { token: paste-the-token-here }
      responses:
        "200": { description: The token is no longer good. }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/device:
    post:
      operationId: beginDeviceAuthorization
      tags: [OAuth]
      summary: Begin a sign-in on a device without a browser
      description: RFC 8628. Show `user_code` and `verification_uri`, and poll `/oauth/token`.
      security: [{ appAuth: [] }]
      x-protocol: oauth
      x-rate-limit: app-flow
      x-error-codes: [APP_GRANT_TYPE_FORBIDDEN, APP_RESOURCE_INVALID]
      requestBody:
        required: false
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              maxProperties: 50
              properties:
                client_id: { $ref: "#/components/schemas/ClientId" }
                client_secret: { $ref: "#/components/schemas/ClientSecret" }
                scope: { $ref: "#/components/schemas/Scope" }
                resource: { $ref: "#/components/schemas/Resources" }
            example: { client_id: 7c9e6679-7425-40de-944b-e07fc1f90ae7, scope: openid email }
      responses:
        "200":
          description: The codes, which last 10 minutes.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/DeviceAuthorization" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/register:
    post:
      operationId: registerApp
      tags: [OAuth]
      summary: Let an app register itself
      description: |
        RFC 7591, while `APPS_OPEN_REGISTRATION` is on. Such an app always needs a user's consent, and gets no tokens for
        itself. One that no user allows within 7 days is deleted.
      security: []
      x-protocol: oauth
      x-rate-limit: app-registration
      x-error-codes: [APP_REGISTRATION_DISABLED, APP_REDIRECT_URI_INVALID, APP_METADATA_INVALID]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/ClientMetadata" }
            example: { client_name: Editor, redirect_uris: ["http://127.0.0.1/callback"], token_endpoint_auth_method: none }
      responses:
        "201":
          description: What was registered.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/ClientRegistration" }
        default: { $ref: "#/components/responses/OAuthError" }

  /oauth/logout:
    get:
      operationId: beginAppLogout
      tags: [OAuth]
      summary: Sign a user out from an app
      description: |
        With the ID token of this very session, the user is signed out at once. Otherwise a page asks them. The browser
        then goes to `post_logout_redirect_uri`, which must be registered, or to the sign-in page.
      security: []
      x-protocol: oauth
      x-rate-limit: app-flow
      x-error-codes: [APP_UNKNOWN, APP_REDIRECT_URI_UNKNOWN]
      parameters:
        - name: id_token_hint
          in: query
          description: It may have expired.
          schema: { type: string, maxLength: 8192 }
        - { name: client_id, in: query, schema: { $ref: "#/components/schemas/ClientId" } }
        - { name: post_logout_redirect_uri, in: query, schema: { type: string, maxLength: 2048 } }
        - { name: state, in: query, schema: { type: string, maxLength: 4096 } }
      responses:
        "303":
          description: On to the app, or to the page that asks.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/OAuthError" }
    post:
      operationId: beginAppLogoutByForm
      tags: [OAuth]
      summary: Ask the same with a form
      description: The browser is sent on to the GET, with the same parameters.
      security: []
      x-protocol: oauth
      x-rate-limit: app-flow
      x-error-codes: []
      requestBody:
        required: false
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/ForwardedForm" }
            example: { client_id: 7c9e6679-7425-40de-944b-e07fc1f90ae7 }
      responses:
        "303":
          description: On to `GET /oauth/logout`.
          headers:
            Location: { required: true, schema: { type: string } }
        default: { $ref: "#/components/responses/OAuthError" }

  /.well-known/jwks.json:
    get:
      operationId: getJwks
      tags: [Service]
      summary: Read the public keys of access tokens
      description: For backends that verify tokens themselves. Such a check cannot see that a session has ended.
      security: []
      x-rate-limit: none
      x-error-codes: []
      x-eov-allow-unknown-query-parameters: true
      responses:
        "200":
          description: An RFC 7517 key set.
          content:
            application/json:
              schema:
                type: object
                required: [keys]
                properties:
                  keys: { type: array, items: { $ref: "#/components/schemas/PublicKey" } }
        default: { $ref: "#/components/responses/Problem" }

  /openapi.json:
    get:
      operationId: getOpenApiDocument
      tags: [Service]
      summary: Read this document
      description: As JSON, with each operation's error codes spelled out by status.
      security: []
      x-rate-limit: none
      x-error-codes: []
      x-eov-allow-unknown-query-parameters: true
      responses:
        "200":
          description: The OpenAPI 3.1 document.
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
              example: { openapi: 3.1.0, info: { title: Tessera, version: 1.0.0 }, paths: {} }
        default: { $ref: "#/components/responses/Problem" }

webhooks:
  user.created:
    post:
      operationId: userCreated
      tags: [Webhooks]
      summary: A user was created
      description: By any way but an import.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UserCreatedEvent" }
      responses:
        2XX: { $ref: "#/components/responses/Received" }
  user.updated:
    post:
      operationId: userUpdated
      tags: [Webhooks]
      summary: A user was changed
      description: Their profile, addresses, roles or disabled state. Editing or deleting a role sends none for its holders.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UserUpdatedEvent" }
      responses:
        2XX: { $ref: "#/components/responses/Received" }
  user.deleted:
    post:
      operationId: userDeleted
      tags: [Webhooks]
      summary: A user was deleted
      description: Their sessions went with them, and get no events of their own.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/UserDeletedEvent" }
      responses:
        2XX: { $ref: "#/components/responses/Received" }
  session.bound:
    post:
      operationId: sessionBound
      tags: [Webhooks]
      summary: A guest signed in
      description: What you stored under `sessionId` now belongs to `userId`.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SessionBoundEvent" }
      responses:
        2XX: { $ref: "#/components/responses/Received" }
  session.revoked:
    post:
      operationId: sessionRevoked
      tags: [Webhooks]
      summary: A session was revoked
      description: By a logout, an admin, a new credential or a stolen token. A session that merely expires gets no event.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/SessionRevokedEvent" }
      responses:
        2XX: { $ref: "#/components/responses/Received" }

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The `tokens.accessToken` of a sign-in.
    apiKeyAuth:
      type: http
      scheme: bearer
      bearerFormat: tsk_…
      description: |
        An API key. It holds its listed permissions as far as its owner still does, is never a recent sign-in, and changes
        nothing of its own owner. One that is unknown, deleted or expired, or whose owner is disabled, gets `AUTH_TOKEN_INVALID`.
    cookieAuth:
      type: apiKey
      in: cookie
      name: tessera_access
      description: |
        Set by a sign-in with `X-Auth-Transport: cookie`. A write also needs `X-CSRF-Token` and an allowed `Origin`. Over
        https the name starts with `__Host-`, or with `__Secure-` under `COOKIE_DOMAIN`. Cookies are ignored when a request
        carries a token of its own.
    refreshCookie:
      type: apiKey
      in: cookie
      name: tessera_refresh
      description: Set beside the access cookie, under the same rules, but never shared with another host.
    appAuth:
      type: http
      scheme: basic
      description: |
        An app's client id and secret, each form-encoded. It may send them as `client_id` and `client_secret` in the
        body instead. A public app sends its `client_id` alone.
    appTokenAuth:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: The `access_token` that `/oauth/token` gave an app.

  # No operation lists a header that has `x-applies-to`. The generator attaches it: everywhere for `all`, and otherwise
  # wherever one of the listed error codes can occur. Such a header is not validated, and handlers do not receive it.
  headers:
    X-Request-Id:
      x-applies-to: all
      description: The id under which the server logged this call.
      schema: { $ref: "#/components/schemas/RequestId" }
    Retry-After:
      x-applies-to: [AUTH_RATE_LIMITED, AUTH_ACCOUNT_LOCKED, AUTH_VERIFICATION_CODE_INVALID, AUTH_SERVICE_UNAVAILABLE]
      description: Seconds to wait before trying again. It is sent whenever the problem has `params.retryAfterSeconds`.
      schema: { type: integer, minimum: 1, examples: [30] }

  parameters:
    CsrfToken:
      name: X-CSRF-Token
      in: header
      x-applies-to: [AUTH_CSRF_INVALID]
      description: Needed when the credential is a cookie. It comes as `tokens.csrfToken`, or from `GET /auth/csrf`.
      schema: { type: string }
    RequestId:
      name: X-Request-Id
      in: header
      x-applies-to: all
      description: Your id for this call, echoed and logged. Anything but 1 to 128 visible ASCII characters is replaced.
      schema: { type: string }
    AcceptLanguage:
      name: Accept-Language
      in: header
      x-applies-to: all
      description: Chooses English or Simplified Chinese for a problem's `message`. Any other value gives English.
      schema: { type: string }
    Transport:
      name: X-Auth-Transport
      in: header
      description: With `cookie`, both tokens are set as HttpOnly cookies, and the refresh token stays out of the body.
      schema: { type: string, enum: [bearer, cookie] }
    GuestToken:
      name: X-Guest-Token
      in: header
      description: |
        A guest's unexpired access token. The sign-in then binds that guest, as `bindUser` does, also by way of a provider
        or a second factor. If the guest's session has ended or has a user by now, a new session is opened. If
        that happens while a second factor is awaited, the sign-in must start again.
      schema: { type: string, maxLength: 8192 }
    Verifier:
      name: X-OAuth-Verifier
      in: header
      description: The `verifier` from the start of the flow, for a frontend that has no cookies.
      schema: { type: string, maxLength: 128 }
    ForwardedMethod:
      { name: X-Forwarded-Method, in: header, schema: { $ref: "#/components/schemas/ProxyHeader" } }
    ForwardedProto:
      { name: X-Forwarded-Proto, in: header, schema: { $ref: "#/components/schemas/ProxyHeader" } }
    ForwardedHost:
      { name: X-Forwarded-Host, in: header, schema: { $ref: "#/components/schemas/ProxyHeader" } }
    ForwardedUri:
      { name: X-Forwarded-Uri, in: header, schema: { $ref: "#/components/schemas/ProxyHeader" } }
    UserId:
      { name: userId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    SessionId:
      { name: sessionId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    ApiKeyId:
      { name: apiKeyId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    ServiceAccountId:
      { name: serviceAccountId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    AppId:
      { name: appId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    PasskeyId:
      { name: passkeyId, in: path, required: true, schema: { $ref: "#/components/schemas/Id" } }
    Role:
      { name: role, in: path, required: true, schema: { $ref: "#/components/schemas/RoleName" } }
    IncludeEnded:
      name: includeEnded
      in: query
      description: Also lists the sessions that expired or were revoked within the last 7 days.
      schema: { type: boolean, default: false }
    Limit:
      name: limit
      in: query
      description: How many items a page holds at most.
      schema: { type: integer, minimum: 1, maximum: 100, default: 50 }
    Cursor:
      name: cursor
      in: query
      description: The `nextCursor` of the page before.
      schema: { type: string, format: cursor, maxLength: 64 }

  responses:
    VisitorAdmitted:
      description: The request may pass. Every header is always sent, empty if need be, and is percent-encoded UTF-8.
      headers:
        Remote-User: { required: true, description: The user's id., schema: { type: string } }
        Remote-Email: { required: true, description: Empty unless it is verified., schema: { type: string } }
        Remote-Name: { required: true, description: "The nickname, full name or username.", schema: { type: string } }
        Remote-Groups: { required: true, description: "The roles, separated by commas.", schema: { type: string } }
    VisitorRedirected:
      description: A browser that is opening a page goes to sign in, or comes back from there.
      headers:
        Location: { required: true, schema: { type: string } }
        Set-Cookie: { description: For the protected host., schema: { type: string } }
    Problem:
      description: A failure. The operation's `x-error-codes` and its policy say which codes can occur.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    OAuthError:
      description: A failure, as RFC 6749 section 5.2 writes it. A browser that navigates here gets a page.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OAuthError" }
    Ok:
      description: All is well.
      content:
        application/json:
          schema:
            type: object
            required: [status]
            properties:
              status: { type: string, const: ok }
    SignedIn:
      description: The session and its tokens.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AuthResult" }
    User:
      description: The user.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/User" }
    Role:
      description: The role.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Role" }
    RolePage:
      description: The roles.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RolePage" }
    ProviderFlow:
      description: The flow has begun.
      content:
        application/json:
          schema:
            type: object
            required: [authorizeUrl, returnUrl, state, verifier]
            properties:
              authorizeUrl:
                type: string
                format: uri
                examples: ["https://connect.linux.do/oauth2/authorize?response_type=code&state=m8Tq2ZxK5vRb0WcN"]
              returnUrl:
                type: string
                format: uri
                description: Where the browser will arrive with the provider's answer in the query.
                examples: ["https://auth.example.com/api/v1/auth/oauth2/callback"]
              state: { type: string, examples: [m8Tq2ZxK5vRb0WcN] }
              verifier:
                type: string
                description: Secret. Keep it under its `state`, for `X-OAuth-Verifier`.
                examples: [Dk7wP1yHs4LgE9uJ3nXf6aVo]
    Received:
      description: Anything else is retried for about three days, except 410, which drops the event.
    AccountSecurity:
      description: How the account is protected.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AccountSecurity" }
    ApiKeyPage:
      description: One page of API keys.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ApiKeyPage" }
    CreatedApiKey:
      description: The key. Only its hash is stored, so it cannot be shown again.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/CreatedApiKey" }
    ServiceAccount:
      description: The service account.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ServiceAccount" }
    AuditEventPage:
      description: One page of events.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AuditEventPage" }
    SessionPage:
      description: One page of sessions.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SessionPage" }

  schemas:
    Id:
      type: string
      format: uuid
      maxLength: 36
      examples: [0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65]
    RequestId:
      description: The `X-Request-Id` of this call, under which the server logged it.
      type: string
      maxLength: 128
      examples: [c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9]
    Time:
      type: string
      format: date-time
      maxLength: 40
      examples: ["2026-03-02T09:30:00.000Z"]
    NextCursor:
      description: Pass it as `cursor` for the next page. Null on the last one.
      type: [string, "null"]
      examples: [null]
    Username:
      description: 3 to 32 letters, digits or underscores, starting with a letter. Matched without regard to case.
      type: string
      format: username
      pattern: ^[A-Za-z][A-Za-z0-9_]*$
      minLength: 3
      maxLength: 32
      examples: [ada]
    Email:
      description: Trimmed and put in lower case. Plus tags and dots are kept, and international addresses are welcome.
      type: string
      format: email-address
      maxLength: 320
      examples: [ada@example.com]
    NullableEmail:
      type: [string, "null"]
      format: email-address
      maxLength: 320
      examples: [ada@example.com]
    Phone:
      description: With its country code. Spaces, dashes and brackets are dropped.
      type: string
      format: phone
      maxLength: 32
      examples: ["+14155550123"]
    NullablePhone:
      type: [string, "null"]
      format: phone
      maxLength: 32
      examples: ["+14155550123"]
    SignInMethodName:
      description: What `SIGN_IN_METHODS` can turn on. A provider is turned on by its own settings.
      type: string
      enum: [password, email-code, email-link, sms-code, passkey]
    Channel:
      description: How the code travels. It follows from the address, and must agree with it if given.
      type: string
      enum: [email, sms]
    Code:
      description: Six digits of any script, as a string. Pasted spaces are ignored.
      type: string
      minLength: 1
      maxLength: 32
      examples: ["023432"]
    RecoveryCode:
      description: Works once. Letter case, dashes and spaces do not matter.
      type: string
      minLength: 1
      maxLength: 64
    InviteToken:
      description: The `token` in the invite's link.
      type: string
      maxLength: 128
    Password:
      description: Never trimmed or cut. Composed and combining accents count as the same.
      type: string
      format: password
      minLength: 1
      maxLength: 4096
    NewPassword:
      description: Must meet the `passwordPolicy` of `GET /auth/config`, and must not be a common password.
      type: string
      format: password
      maxLength: 4096
      examples: [SecurePass123]
    RefreshToken:
      description: Opaque. Keep it as you would a password.
      type: string
      maxLength: 512
    Name:
      type: string
      maxLength: 64
      examples: [Ada]
    NullableName:
      type: [string, "null"]
      maxLength: 64
      examples: [Ada]
    AvatarUrl:
      description: An http or https URL.
      type: [string, "null"]
      format: http-url
      maxLength: 512
      examples: [https://example.com/ada.png]
    Bio:
      type: [string, "null"]
      maxLength: 500
      examples: [Writes programs for engines.]
    Metadata:
      description: Your own facts about a user, such as a department. The user can read them; only admins set them.
      type: object
      additionalProperties: true
      maxProperties: 100
      examples: [{ department: Research }]

    User:
      type: object
      required:
        [id, username, email, emailVerified, pendingEmail, phone, phoneVerified, pendingPhone, nickname, firstName,
         lastName, avatarUrl, bio, metadata, roles, permissions, isActive, createdAt, lastLoginAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        username: { type: [string, "null"], examples: [ada] }
        email: { type: [string, "null"], examples: [ada@example.com] }
        emailVerified: { type: boolean, description: "Until it is true, the email says nothing about who this is." }
        pendingEmail: { type: [string, "null"], description: A new email that waits for its code., examples: [null] }
        phone: { type: [string, "null"], description: In E.164 form., examples: ["+14155550123"] }
        phoneVerified: { type: boolean, description: "Until it is true, the phone is profile data and signs nobody in." }
        pendingPhone: { type: [string, "null"], description: A new phone that waits for its code., examples: [null] }
        nickname: { $ref: "#/components/schemas/NullableName" }
        firstName: { $ref: "#/components/schemas/NullableName" }
        lastName: { $ref: "#/components/schemas/NullableName", examples: [Lovelace] }
        avatarUrl: { $ref: "#/components/schemas/AvatarUrl" }
        bio: { $ref: "#/components/schemas/Bio" }
        metadata: { $ref: "#/components/schemas/Metadata" }
        roles: { type: array, items: { type: string }, examples: [[CUSTOMER]] }
        permissions:
          type: array
          items: { type: string }
          description: All that the roles grant.
          examples: [[orders.read]]
        isActive: { type: boolean, description: False while an admin has disabled the user. }
        createdAt: { $ref: "#/components/schemas/Time" }
        lastLoginAt: { type: [string, "null"], format: date-time }
    UserPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/User" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    PublicProfile:
      description: What any signed-in user may see of another.
      type: object
      required: [id, username, nickname, avatarUrl, bio, createdAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        username: { type: [string, "null"], examples: [ada] }
        nickname: { $ref: "#/components/schemas/NullableName" }
        avatarUrl: { $ref: "#/components/schemas/AvatarUrl" }
        bio: { $ref: "#/components/schemas/Bio" }
        createdAt: { $ref: "#/components/schemas/Time" }

    RoleName:
      description: Exact, with its letter case. No two roles differ in case alone.
      type: string
      pattern: ^[A-Za-z][A-Za-z0-9_-]*$
      maxLength: 64
      examples: [CUSTOMER]
    RoleDescription:
      type: [string, "null"]
      maxLength: 200
      examples: [Can place orders.]
    Permissions:
      type: array
      maxItems: 200
      uniqueItems: true
      items: { type: string, pattern: "^[A-Za-z][A-Za-z0-9_.:-]*$", maxLength: 64 }
    Role:
      type: object
      required: [name, description, permissions, isBuiltIn]
      properties:
        name: { $ref: "#/components/schemas/RoleName" }
        description: { $ref: "#/components/schemas/RoleDescription" }
        permissions: { type: array, items: { type: string }, examples: [[orders.read]] }
        isBuiltIn: { type: boolean, examples: [false] }
    RolePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 500, items: { $ref: "#/components/schemas/Role" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }

    Invite:
      type: object
      required: [id, email, phone, role, invitedBy, createdAt, expiresAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        email: { type: [string, "null"], examples: [ada@example.com] }
        phone: { type: [string, "null"], examples: [null] }
        role: { $ref: "#/components/schemas/RoleName" }
        invitedBy: { $ref: "#/components/schemas/Id", description: A user or a service account. }
        serviceAccountId: { $ref: "#/components/schemas/Id", description: Repeats `invitedBy` if that is a service account. }
        createdAt: { $ref: "#/components/schemas/Time" }
        expiresAt: { $ref: "#/components/schemas/Time", examples: ["2026-03-09T09:30:00.000Z"] }
    CreatedInvite:
      type: object
      required: [id, inviteToken, expiresAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        inviteToken:
          type: string
          description: Shown only here and in the link.
          examples: [Xr5mT0bQ8yLw2KcV7nHd4sZg1uJe9aPf3oWi6BxNtEk]
        expiresAt: { $ref: "#/components/schemas/Time", examples: ["2026-03-09T09:30:00.000Z"] }
    InvitePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Invite" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }

    BuiltInProviderId:
      description: Later releases can add providers, so keep a default branch.
      x-open: true
      type: string
      enum: [linuxdo, github, google, microsoft, apple, discord, gitlab, wechat, oidc]
    NamedProviderId:
      description: An OpenID Connect provider that the operator has named in `OIDC_PROVIDERS`.
      type: string
      pattern: ^oidc-[a-z0-9]+(-[a-z0-9]+)*$
      maxLength: 37
      examples: [oidc-okta]
    ProviderId:
      description: Later releases can add providers, so keep a default branch.
      x-open: true
      anyOf: [{ $ref: "#/components/schemas/BuiltInProviderId" }, { $ref: "#/components/schemas/NamedProviderId" }]
      default: linuxdo
    RedirectTo:
      description: Where the browser goes at the end, with cookies. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`.
      type: string
      format: http-url
      maxLength: 2048
      examples: [https://app.example.com/welcome]
    ProxyHeader:
      description: Part of the request that a proxy asks about. One that is missing, malformed or too long gets 403, never 400.
      type: string
      maxLength: 15000
    PageUrl:
      description: The page that the browser goes back to. A whole URL, on `PUBLIC_URL` or one of `CORS_ORIGINS`.
      type: string
      format: http-url
      maxLength: 8192
      examples: [https://app.example.com/orders]
    Identity:
      description: An account at a provider. `provider` and `subject` say who it is; the rest is as last seen.
      type: object
      required: [id, provider, subject, username, email, createdAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        provider: { type: string, examples: [github] }
        subject: { type: string, description: The provider's id for the person., examples: ["4815162"] }
        username: { type: [string, "null"], examples: [ada] }
        email: { type: [string, "null"], examples: [ada@example.com] }
        createdAt: { $ref: "#/components/schemas/Time" }
    IdentityPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Identity" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }

    AccountSecurity:
      type: object
      required: [hasPassword, totpEnabled, recoveryCodesLeft]
      properties:
        hasPassword: { type: boolean }
        totpEnabled: { type: boolean }
        recoveryCodesLeft: { type: integer, examples: [10] }
    KeptCredentials:
      description: |
        What stays when an account is secured. You name what to keep, so that a passkey or a provider which an intruder
        adds while you choose is removed too.
      type: object
      additionalProperties: false
      required: [keepPasskeyIds, keepIdentityIds]
      properties:
        keepPasskeyIds: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Id" } }
        keepIdentityIds: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Id" } }
        keepApiKeyIds: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Id" } }
        keepPassword: { type: boolean, default: true }
        keepTotp: { type: boolean, default: true, description: The authenticator app and its recovery codes. }
        keepPhone: { type: boolean, default: false, description: Otherwise the phone signs nobody in until it is proved again. }
        keepPendingEmail: { type: boolean, default: false, description: A new email that waits for its code. }
        keepInvites:
          description: The invites that the user sent. Those that grant one of Tessera's own permissions always end.
          type: boolean
          default: false
    TotpEnrolment:
      type: object
      required: [secret, otpauthUri]
      properties:
        secret:
          type: string
          description: "In base32, for typing in by hand."
          examples: [K5QXE3LFOJZWC5DJN5XGC3DMPFZXI2LD]
        otpauthUri:
          type: string
          examples: ["otpauth://totp/Tessera:ada?issuer=Tessera&secret=K5QXE3LFOJZWC5DJN5XGC3DMPFZXI2LD"]
    RecoveryCodes:
      type: object
      required: [recoveryCodes]
      properties:
        recoveryCodes:
          type: array
          items: { type: string }
          description: "Ten codes, shown only this once."
          examples: [[7k2mx9-qd4hvt-b3wnp5-rc8zje, n6ya2f-sg0d7w-mk3x9t-h5bq4v]]

    Passkey:
      type: object
      required: [id, name, isSynced, createdAt, lastUsedAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/NullableName", examples: [Work laptop] }
        isSynced: { type: boolean, description: "It is backed up, and so outlives the device." }
        createdAt: { $ref: "#/components/schemas/Time" }
        lastUsedAt: { type: [string, "null"], format: date-time }
    PasskeyPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Passkey" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    PasskeyOptions:
      type: object
      required: [publicKey]
      properties:
        publicKey:
          type: object
          additionalProperties: true
          description: WebAuthn's options in their JSON form.
          examples: [{ challenge: bH4tQ9xV2mKc7RwZ0yNf5sLd8aJg3uPe, timeout: 300000 }]
    Base64Url:
      type: string
      pattern: ^[A-Za-z0-9_-]*$
      maxLength: 16384
    PasskeyAssertion:
      description: What `navigator.credentials.get` gave, in WebAuthn's JSON form. Fields that browsers add are ignored.
      type: object
      additionalProperties: true
      maxProperties: 20
      required: [id, rawId, type, response]
      properties:
        id: { $ref: "#/components/schemas/Base64Url" }
        rawId: { $ref: "#/components/schemas/Base64Url" }
        type: { type: string, const: public-key }
        response:
          type: object
          additionalProperties: true
          maxProperties: 20
          required: [clientDataJSON, authenticatorData, signature]
          properties:
            clientDataJSON: { $ref: "#/components/schemas/Base64Url" }
            authenticatorData: { $ref: "#/components/schemas/Base64Url" }
            signature: { $ref: "#/components/schemas/Base64Url" }
            userHandle: { $ref: "#/components/schemas/Base64Url" }
    PasskeyAttestation:
      description: What `navigator.credentials.create` gave, in WebAuthn's JSON form. Fields that browsers add are ignored.
      type: object
      additionalProperties: true
      maxProperties: 20
      required: [id, rawId, type, response]
      properties:
        id: { $ref: "#/components/schemas/Base64Url" }
        rawId: { $ref: "#/components/schemas/Base64Url" }
        type: { type: string, const: public-key }
        response:
          type: object
          additionalProperties: true
          maxProperties: 20
          required: [clientDataJSON, attestationObject]
          properties:
            clientDataJSON: { $ref: "#/components/schemas/Base64Url" }
            attestationObject: { $ref: "#/components/schemas/Base64Url" }
            transports: { type: array, maxItems: 10, items: { type: string, maxLength: 32 } }

    Label:
      description: A name for people to read.
      type: string
      minLength: 1
      maxLength: 64
      pattern: ^ *[^\s\x00-\x1f][^\x00-\x1f]*$
      x-message: { en: must be one line of 1 to 64 characters, zh: 必须是 1 到 64 个字符的单行文字 }
      examples: [Nightly report]
    NewApiKey:
      type: object
      additionalProperties: false
      required: [name, permissions]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        permissions: { $ref: "#/components/schemas/Permissions" }
        expiresAt:
          description: A time in the future. Without it, the key works until it is deleted.
          $ref: "#/components/schemas/Time"
    ApiKey:
      type: object
      required: [id, name, prefix, permissions, createdBy, createdAt, expiresAt, lastUsedAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { $ref: "#/components/schemas/Label" }
        prefix: { type: string, description: How the key begins. It is no secret., examples: [tsk_0b9c6f0e] }
        permissions:
          description: Those that it was given. It holds them as far as its owner still does.
          type: array
          items: { type: string }
          examples: [[USER_READ]]
        createdBy: { type: [string, "null"], format: uuid, description: The user who made it. Null for the command line. }
        createdAt: { $ref: "#/components/schemas/Time" }
        expiresAt: { type: [string, "null"], format: date-time, examples: [null] }
        lastUsedAt: { type: [string, "null"], format: date-time, description: Exact to a minute. }
    CreatedApiKey:
      allOf:
        - $ref: "#/components/schemas/ApiKey"
        - type: object
          required: [key]
          properties:
            key: { type: string, description: Shown this once., examples: [tsk_0b9c6f0e5d2a4c7b9a413f8e2d1c7b65EXAMPLE] }
    ApiKeyPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/ApiKey" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    ApiKeyAccess:
      description: Whose a key is, and what it may do now. It has exactly one of the two owners.
      type: object
      required: [id, userId, serviceAccountId, permissions]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        userId: { type: [string, "null"], format: uuid }
        serviceAccountId: { type: [string, "null"], format: uuid, examples: [null] }
        permissions:
          description: Those of the key that its owner holds now.
          type: array
          items: { type: string }
          examples: [[USER_READ]]
    ApiKeyChecks:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            description: Has `apiKey` if the key works, and otherwise `code`.
            type: object
            properties:
              apiKey: { $ref: "#/components/schemas/ApiKeyAccess" }
              code: { type: string, enum: [AUTH_TOKEN_INVALID] }
    ServiceAccountDescription:
      type: [string, "null"]
      maxLength: 256
      examples: [Copies new customers to the billing system.]
    ServiceAccountRoles:
      type: array
      maxItems: 25
      uniqueItems: true
      items: { $ref: "#/components/schemas/RoleName" }
    ServiceAccount:
      type: object
      required: [id, name, description, isActive, roles, permissions, createdAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name:
          description: No two differ in letter case alone.
          $ref: "#/components/schemas/Label"
          examples: [billing-sync]
        description: { $ref: "#/components/schemas/ServiceAccountDescription" }
        isActive: { type: boolean }
        roles: { type: array, items: { $ref: "#/components/schemas/RoleName" } }
        permissions: { type: array, items: { type: string }, examples: [[USER_READ]] }
        createdAt: { $ref: "#/components/schemas/Time" }
    ServiceAccountPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/ServiceAccount" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }

    AuditEventType:
      description: Later releases can add types, so keep a default branch.
      x-open: true
      type: string
      enum:
        - sign_in.succeeded
        - sign_in.failed
        - session.reauthenticated
        - session.revoked
        - session.token_reused
        - host.signed_in
        - user.created
        - user.updated
        - user.claimed
        - user.secured
        - user.roles_changed
        - user.deleted
        - password.changed
        - email.changed
        - email.change_undone
        - totp.enabled
        - totp.removed
        - recovery_codes.replaced
        - passkey.added
        - passkey.removed
        - identity.linked
        - identity.unlinked
        - api_key.created
        - api_key.deleted
        - service_account.created
        - service_account.updated
        - service_account.deleted
        - role.created
        - role.updated
        - role.deleted
        - invite.created
        - invite.accepted
        - invite.revoked
        - app.created
        - app.updated
        - app.secret_replaced
        - app.deleted
        - app.allowed
        - app.denied
        - app.withdrawn
        - app.token_reused
        - users.imported
        - users.exported
    AuditEvent:
      type: object
      required: [id, type, createdAt, actorId, targetId, ipAddress, requestId, details]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        type:
          type: string
          description: "An `AuditEventType`, to which later releases can add."
          examples: [sign_in.succeeded]
        createdAt: { $ref: "#/components/schemas/Time" }
        actorId: { type: [string, "null"], format: uuid, description: "Null for a stranger, a guest or the command line." }
        targetId: { type: [string, "null"], format: uuid, description: The user or service account that it is about. }
        ipAddress: { type: [string, "null"], description: Removed when its user is deleted., examples: [203.0.113.7] }
        requestId: { type: [string, "null"], examples: [c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9] }
        details:
          $ref: "#/components/schemas/AuditDetails"
          examples: [{ sessionId: 7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8, amr: [pwd] }]
    AuditDetails:
      description: Never a name, an address or a secret.
      type: object
      properties:
        sessionId: { $ref: "#/components/schemas/Id" }
        amr: { $ref: "#/components/schemas/Amr" }
        code: { type: string, description: The error code of a failure. }
        emailWasUnverified: { type: boolean, description: "With `sign_in.failed`: it may have been the email's real owner." }
        provider: { type: string }
        fields: { type: array, items: { type: string }, description: The fields of the user or app that changed. }
        role: { type: string }
        host: { type: string, description: The origin of a host behind a proxy. }
        count: { type: integer, description: How many users were imported or exported. }
        inviteId: { $ref: "#/components/schemas/Id" }
        appId: { $ref: "#/components/schemas/Id" }
        scopes: { type: array, items: { type: string }, description: What an app was granted. }
        passkeyId: { $ref: "#/components/schemas/Id" }
        apiKeyId: { $ref: "#/components/schemas/Id", description: The key that was made or deleted. }
        serviceAccountId: { $ref: "#/components/schemas/Id", description: The target is this service account. }
        actingKeyId: { $ref: "#/components/schemas/Id", description: The API key with which the actor acted. }
        actorIsServiceAccount: { type: boolean }
        before: { type: array, items: { type: string }, description: A user's roles or a role's permissions. }
        after: { type: array, items: { type: string } }
    AuditEventPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/AuditEvent" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    SignInCount:
      type: object
      required: [day, succeeded, failed]
      properties:
        day: { type: string, format: date, examples: ["2026-03-02"] }
        succeeded: { type: integer, examples: [128] }
        failed: { type: integer, examples: [7] }
    SignInCountPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/SignInCount" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    UserExport:
      type: object
      required: [exportedAt, user, security, identities, passkeys, apiKeys, sessions, apps, auditEvents]
      properties:
        exportedAt: { $ref: "#/components/schemas/Time" }
        user: { $ref: "#/components/schemas/User" }
        security: { $ref: "#/components/schemas/AccountSecurity" }
        identities: { type: array, items: { $ref: "#/components/schemas/Identity" } }
        passkeys: { type: array, items: { $ref: "#/components/schemas/Passkey" } }
        apiKeys: { type: array, items: { $ref: "#/components/schemas/ApiKey" } }
        sessions: { type: array, items: { $ref: "#/components/schemas/DeviceSession" } }
        apps: { type: array, items: { $ref: "#/components/schemas/AllowedApp" } }
        auditEvents: { type: array, items: { $ref: "#/components/schemas/AuditEvent" } }

    WebhookEvent:
      description: Any webhook's body. Branch on `type`, and keep a default branch that ignores the types of later releases.
      x-open: true
      oneOf:
        - $ref: "#/components/schemas/UserCreatedEvent"
        - $ref: "#/components/schemas/UserUpdatedEvent"
        - $ref: "#/components/schemas/UserDeletedEvent"
        - $ref: "#/components/schemas/SessionBoundEvent"
        - $ref: "#/components/schemas/SessionRevokedEvent"
    UserCreatedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, const: user.created }
        timestamp: { $ref: "#/components/schemas/Time" }
        data: { $ref: "#/components/schemas/UserEventData" }
    UserUpdatedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, const: user.updated }
        timestamp: { $ref: "#/components/schemas/Time" }
        data: { $ref: "#/components/schemas/UserEventData" }
    UserDeletedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, const: user.deleted }
        timestamp: { $ref: "#/components/schemas/Time" }
        data: { $ref: "#/components/schemas/UserEventData" }
    SessionBoundEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, const: session.bound }
        timestamp: { $ref: "#/components/schemas/Time" }
        data: { $ref: "#/components/schemas/SessionEventData" }
    SessionRevokedEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, const: session.revoked }
        timestamp: { $ref: "#/components/schemas/Time" }
        data: { $ref: "#/components/schemas/SessionEventData" }
    UserEventData:
      type: object
      required: [userId, user]
      properties:
        userId: { $ref: "#/components/schemas/Id" }
        user:
          description: The user at the time of sending, so a late event brings nothing stale. Null once they are deleted.
          oneOf: [{ $ref: "#/components/schemas/User" }, { type: "null" }]
    SessionEventData:
      type: object
      required: [sessionId, userId]
      properties:
        sessionId: { $ref: "#/components/schemas/Id", examples: [7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8] }
        userId: { type: [string, "null"], format: uuid, description: Null for a guest. }

    Amr:
      description: |
        How a session signed in: `pwd`, `email`, `sms`, `oauth` or `passkey`; then `otp` or `recovery` for a second factor;
        and `mfa` if that makes two factors. Empty for a guest.
      type: array
      items: { type: string }
      examples: [[pwd]]
    AuthMode:
      description: How a guard treats a request without a live session.
      type: string
      enum: [legacy, guest, hybrid]
      examples: [hybrid]
    SessionStatus:
      description: A session is `IDLE` after 30 minutes unseen, and still usable.
      type: string
      enum: [ACTIVE, IDLE, EXPIRED, REVOKED]
    AuthSession:
      type: object
      required:
        [sessionId, userId, status, authMode, issuedAt, expiresAt, lastSeenAt, scopes, amr, authenticatedAt, mfaRequired,
         context]
      properties:
        sessionId: { $ref: "#/components/schemas/Id", examples: [7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8] }
        userId: { type: [string, "null"], format: uuid, description: Null for a guest. }
        status: { $ref: "#/components/schemas/SessionStatus" }
        authMode: { $ref: "#/components/schemas/AuthMode" }
        issuedAt: { $ref: "#/components/schemas/Time" }
        expiresAt:
          description: When the session ends unless it is refreshed.
          $ref: "#/components/schemas/Time"
          examples: ["2026-03-16T09:30:00.000Z"]
        lastSeenAt:
          description: Exact to a minute.
          $ref: "#/components/schemas/Time"
        scopes: { type: array, items: { type: string }, description: The user's permissions., examples: [[orders.read]] }
        amr: { $ref: "#/components/schemas/Amr" }
        authenticatedAt:
          description: When it signed in, or last reauthenticated.
          $ref: "#/components/schemas/Time"
        mfaRequired:
          description: The user holds one of `MFA_REQUIRED_ROLES`, so `scopes` is empty until this session has `mfa`.
          type: boolean
          examples: [false]
        context:
          description: What was passed when it began as a guest's. Null for other sessions.
          oneOf: [{ $ref: "#/components/schemas/SessionContext" }, { type: "null" }]
          examples: [null]
    SessionChecks:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            description: Has `session` if the session is live, and otherwise `code`.
            type: object
            properties:
              session: { $ref: "#/components/schemas/AuthSession" }
              code: { $ref: "#/components/schemas/SessionFault" }
    SessionFault:
      description: Why an access token opens no session. Each means what the error code of that name means.
      type: string
      enum: [AUTH_TOKEN_INVALID, AUTH_TOKEN_EXPIRED, AUTH_SESSION_EXPIRED]
    SessionContext:
      description: Your own notes on a guest. Tessera only keeps them, and the guest can have written anything.
      type: object
      additionalProperties: false
      properties:
        clientFingerprint: { type: string, maxLength: 256, examples: [9f2c41d7] }
        resumeId: { type: string, maxLength: 128, examples: [draft-42] }
        resumeVersionNo: { type: integer, minimum: 0, maximum: 2147483647, examples: [3] }
    AuthContext:
      description: What a guard tells a business route about its caller.
      type: object
      required: [sessionId, userId, authMode, authStatus]
      properties:
        sessionId: { type: [string, "null"], format: uuid }
        userId: { type: [string, "null"], format: uuid }
        authMode: { $ref: "#/components/schemas/AuthMode" }
        authStatus: { type: string, enum: [authenticated, guest, legacy, degraded] }
        apiKeyId: { $ref: "#/components/schemas/Id", description: Only for a caller with an API key. They have no session. }
        serviceAccountId: { $ref: "#/components/schemas/Id", description: Only for a service account's key. It has no user. }
    DeviceSession:
      description: A session as its owner would recognise it.
      type: object
      required: [sessionId, status, issuedAt, expiresAt, lastSeenAt, isCurrent, ipAddress, userAgent, device, context]
      properties:
        sessionId: { $ref: "#/components/schemas/Id", examples: [7d1f3a52-8c64-4e09-b7a3-5e2c9f0d41b8] }
        status: { $ref: "#/components/schemas/SessionStatus" }
        issuedAt: { $ref: "#/components/schemas/Time" }
        expiresAt: { $ref: "#/components/schemas/Time", examples: ["2026-03-16T09:30:00.000Z"] }
        lastSeenAt: { $ref: "#/components/schemas/Time" }
        isCurrent: { type: boolean, description: This is the session that asked. }
        ipAddress: { type: [string, "null"], description: Where it signed in from., examples: [203.0.113.7] }
        userAgent:
          type: [string, "null"]
          examples: ["Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:140.0) Gecko/20100101 Firefox/140.0"]
        context:
          description: What was passed when it began as a guest's.
          oneOf: [{ $ref: "#/components/schemas/SessionContext" }, { type: "null" }]
          examples: [null]
        device:
          description: What `userAgent` says, in plain words.
          type: object
          required: [browser, os]
          properties:
            browser: { type: [string, "null"], examples: [Firefox] }
            os: { type: [string, "null"], examples: [macOS] }
    SessionPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/DeviceSession" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    TokenBundle:
      type: object
      required: [accessToken, accessTokenExpiresAt, expiresIn, tokenType]
      properties:
        accessToken:
          type: string
          description: "Send it as `Authorization: Bearer …`."
          examples: [eyJhbGciOiJFUzI1NiJ9.eyJhdWQiOiJ0ZXNzZXJhIn0.Vd3kQ8mZ]
        accessTokenExpiresAt: { $ref: "#/components/schemas/Time", examples: ["2026-03-02T10:00:00.000Z"] }
        expiresIn:
          type: integer
          description: Seconds that the access token lasts. It needs no correct clock.
          examples: [1800]
        tokenType: { type: string, const: Bearer }
        refreshToken:
          type: string
          description: Opaque. Left out with cookies.
          examples: [tsr_fR86UoxkTgm3o14snw1BuAuc]
        refreshTokenExpiresAt:
          type: string
          format: date-time
          description: Left out with cookies.
          examples: ["2026-03-16T09:30:00.000Z"]
        csrfToken:
          type: string
          description: Only with cookies. Send it as `X-CSRF-Token` on every write.
          examples: [q3Zk8vN1xWc5Ty7LbR0aHs2JmE9uPd4GfK6oYiVnC1w]
    AuthResult:
      description: What every way of signing in returns.
      type: object
      required: [session, tokens, user, isNewUser, requestId]
      properties:
        session: { $ref: "#/components/schemas/AuthSession" }
        tokens: { $ref: "#/components/schemas/TokenBundle" }
        user:
          description: Null for a guest.
          oneOf: [{ $ref: "#/components/schemas/User" }, { type: "null" }]
        isNewUser: { type: boolean, description: This call created the user., examples: [false] }
        requestId: { $ref: "#/components/schemas/RequestId" }
    AccessTokenClaims:
      description: |
        The payload of an access token, an ES256 JWT. It shows the user as they were when it was issued. A deployment's
        `claims` hook may add more.
      type: object
      required: [iss, aud, sid, iat, exp, type, username, roles, is_superuser, oauth_provider, amr, csrf_hash]
      properties:
        iss: { type: string, description: The service's `PUBLIC_URL`. }
        aud: { type: string, const: tessera }
        sub: { type: string, format: uuid, description: The user's id. Absent for a guest. }
        sid: { type: string, format: uuid, description: The session's id. }
        iat: { type: integer }
        exp: { type: integer }
        auth_time:
          description: When the session signed in or last reauthenticated, in Unix seconds. Tokens of older releases lack it.
          type: integer
        type: { type: string, const: access }
        username: { type: [string, "null"] }
        roles: { type: array, items: { type: string } }
        is_superuser: { type: boolean, description: The user has the `admin` role. }
        oauth_provider: { type: [string, "null"], description: The provider through which this session signed in. }
        amr: { $ref: "#/components/schemas/Amr" }
        csrf_hash: { type: string, description: "SHA-256 of the session's CSRF token, in base64url, for backends to check it." }
    PublicKey:
      type: object
      required: [kid, kty, crv, x, y, alg, use]
      properties:
        kid: { type: string, examples: [Jt6yB1nWq8ZcX3vLm0RkE5sHd2uGa9oPf7iTbN4xYwC] }
        kty: { type: string, const: EC }
        crv: { type: string, const: P-256 }
        x: { type: string, examples: [Lw8cR2vYt5NqK0mZb7XhD3sJf9aUe1oGi6PnT4kVyBQ] }
        y: { type: string, examples: [Hn3xM7bQz1WdF5tKc9RvY0sLg8aJe2uPo4iEmZ6yTAk] }
        alg: { type: string, const: ES256 }
        use: { type: string, const: sig }

    AppName:
      description: Shown on the consent page.
      type: string
      minLength: 1
      maxLength: 100
      examples: [Wiki]
    AppType:
      description: A confidential app keeps a secret on its server. A public one runs on a user's device, and must use PKCE.
      type: string
      enum: [confidential, public]
    AppUris:
      description: |
        Whole URLs without a fragment, matched exactly. On `localhost`, `127.0.0.1` and `[::1]` any port matches. A native
        app may use a scheme of its own.
      type: array
      maxItems: 50
      items: { type: string, maxLength: 2048 }
      examples: [["https://wiki.example.com/oidc/callback"]]
    GrantTypes:
      description: With `refresh_token`, every sign-in gives one. `client_credentials` is for confidential apps.
      type: array
      maxItems: 4
      uniqueItems: true
      items:
        type: string
        enum: [authorization_code, refresh_token, client_credentials, "urn:ietf:params:oauth:grant-type:device_code"]
      examples: [[authorization_code, refresh_token]]
    SkipConsent:
      description: For your own apps. Users are not asked, except on a device.
      type: boolean
    BackchannelLogoutUri:
      description: Is sent a logout token when a session that signed in to the app ends.
      type: [string, "null"]
      format: http-url
      maxLength: 2048
      examples: ["https://wiki.example.com/oidc/logout"]
    AllowedScopes:
      description: The only scopes that the app is granted. With `null`, it may have any.
      type: [array, "null"]
      maxItems: 200
      items: { type: string, maxLength: 128 }
      examples: [[openid, email]]
    AllowedResources:
      description: The only ones of `APPS_RESOURCES` that the app gets tokens for. With `null`, it may have any.
      type: [array, "null"]
      maxItems: 100
      items: { type: string, format: http-url, maxLength: 2048 }
      examples: [["https://api.example.com"]]
    ServedResources:
      description: The ones of `APPS_RESOURCES` that this app is. It can introspect other apps' tokens for them.
      type: array
      maxItems: 100
      items: { type: string, format: http-url, maxLength: 2048 }
      examples: [[]]
    AppOrigin:
      description: |
        Who registered it: an `admin`, the app itself by `registration`, or a metadata `document` at its client id. Only
        an admin's app has a name that can be trusted.
      type: string
      enum: [admin, registration, document]
    App:
      type: object
      required:
        [id, clientId, name, type, origin, redirectUris, grantTypes, skipConsent, postLogoutRedirectUris,
         backchannelLogoutUri, allowedScopes, allowedResources, servedResources, createdAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        clientId: { $ref: "#/components/schemas/ClientId" }
        name: { $ref: "#/components/schemas/AppName" }
        type: { $ref: "#/components/schemas/AppType" }
        origin: { $ref: "#/components/schemas/AppOrigin" }
        redirectUris: { $ref: "#/components/schemas/AppUris" }
        grantTypes: { $ref: "#/components/schemas/GrantTypes" }
        skipConsent: { $ref: "#/components/schemas/SkipConsent" }
        postLogoutRedirectUris: { $ref: "#/components/schemas/AppUris" }
        backchannelLogoutUri: { $ref: "#/components/schemas/BackchannelLogoutUri" }
        allowedScopes: { $ref: "#/components/schemas/AllowedScopes" }
        allowedResources: { $ref: "#/components/schemas/AllowedResources" }
        servedResources: { $ref: "#/components/schemas/ServedResources" }
        createdAt: { $ref: "#/components/schemas/Time" }
    AppWithSecret:
      allOf:
        - $ref: "#/components/schemas/App"
        - type: object
          properties:
            clientSecret: { $ref: "#/components/schemas/ClientSecret" }
    AppPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/App" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    AllowedApp:
      type: object
      required: [id, clientId, name, origin, scopes, resources, createdAt, lastAuthorizedAt]
      properties:
        id: { $ref: "#/components/schemas/Id", description: The app's. }
        clientId: { $ref: "#/components/schemas/ClientId" }
        name: { $ref: "#/components/schemas/AppName" }
        origin: { $ref: "#/components/schemas/AppOrigin" }
        scopes: { type: array, items: { type: string }, examples: [[openid, email]] }
        resources: { type: array, items: { type: string }, examples: [[]] }
        createdAt: { $ref: "#/components/schemas/Time", description: When it was first allowed. }
        lastAuthorizedAt: { $ref: "#/components/schemas/Time" }
    AllowedAppPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/AllowedApp" } }
        nextCursor: { $ref: "#/components/schemas/NextCursor" }
    AppRequestToken:
      description: The `request` in the consent page's URL. It lasts an hour.
      type: string
      maxLength: 128
      examples: [paste-the-request-here]
    UserCode:
      description: As the device shows it. Letter case, spaces and dashes are ignored.
      type: string
      maxLength: 32
      examples: [WDJB-MJHT]
    AppRequest:
      type: object
      required: [name, clientId, origin, redirectUri, scopes, resources, outlastsSignOut, needsConsent]
      properties:
        name: { $ref: "#/components/schemas/AppName" }
        clientId: { $ref: "#/components/schemas/ClientId" }
        origin: { $ref: "#/components/schemas/AppOrigin" }
        redirectUri:
          description: Where the answer leads. Null for a device.
          type: [string, "null"]
          examples: ["https://wiki.example.com/oidc/callback"]
        scopes: { type: array, items: { type: string }, examples: [[openid, email]] }
        resources: { type: array, items: { type: string }, examples: [[]] }
        outlastsSignOut: { type: boolean, description: The app keeps its access when the user signs out of this browser. }
        needsConsent: { type: boolean, description: "If false, the page allows it without asking." }
    ClientId:
      description: The app's `id`, or the URL of its metadata document.
      type: string
      maxLength: 1024
      examples: [7c9e6679-7425-40de-944b-e07fc1f90ae7]
    ClientSecret:
      type: string
      maxLength: 512
      examples: [tss_paste-the-secret-here]
    Scope:
      description: |
        Separated by spaces: `openid`, `profile`, `email`, `phone`, `groups`, `offline_access`, and those of
        `APPS_RESOURCES`. Others are dropped.
      type: string
      maxLength: 4096
      examples: [openid email]
    Resources:
      description: RFC 8707. Some of `APPS_RESOURCES`, which become the access token's audience.
      type: array
      maxItems: 10
      items: { type: string, maxLength: 2048 }
      examples: [["https://api.example.com"]]
    ForwardedForm:
      description: The query parameters of the GET on the same path.
      type: object
      maxProperties: 50
      additionalProperties:
        oneOf:
          - { type: string, maxLength: 8192 }
          - { type: array, maxItems: 10, items: { type: string, maxLength: 8192 } }
    AppTokens:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: { type: string, description: An RFC 9068 JWT., examples: [eyJhbGciOiJSUzI1NiJ9.e30.c2ln] }
        token_type: { type: string, const: Bearer }
        expires_in: { type: integer, examples: [1800] }
        scope: { type: string, description: "What was granted, if anything.", examples: [openid email] }
        refresh_token: { type: string, examples: [tsa_an-opaque-token] }
        id_token: { type: string, description: With the scope `openid`., examples: [eyJhbGciOiJSUzI1NiJ9.e30.c2ln] }
    UserInfo:
      description: The ID token has the same claims. One without a value is left out.
      type: object
      required: [sub]
      properties:
        sub: { $ref: "#/components/schemas/Id" }
        name: { type: string, examples: [Ada Lovelace] }
        given_name: { type: string, examples: [Ada] }
        family_name: { type: string, examples: [Lovelace] }
        nickname: { type: string, examples: [Ada] }
        preferred_username: { type: string, description: Its user can change it., examples: [ada] }
        picture: { type: string, examples: ["https://example.com/ada.png"] }
        email: { type: string, examples: [ada@example.com] }
        email_verified: { type: boolean, description: "Until it is true, the email says nothing about who this is." }
        phone_number: { type: string, examples: ["+14155550123"] }
        phone_number_verified: { type: boolean }
        groups: { type: array, items: { type: string }, description: The user's roles., examples: [[user]] }
    TokenInfo:
      type: object
      required: [active]
      properties:
        active: { type: boolean }
        token_type: { type: string, description: "`Bearer`, for an access token.", examples: [Bearer] }
        iss: { type: string, examples: ["https://auth.example.com"] }
        sub: { type: string, description: "The user's id, or the client id if the app acts for itself.", examples: [7c9e6679-7425-40de-944b-e07fc1f90ae7] }
        client_id: { $ref: "#/components/schemas/ClientId" }
        aud: { type: array, items: { type: string }, examples: [["https://api.example.com"]] }
        scope: { type: string, examples: ["notes:read"] }
        groups: { type: array, items: { type: string }, description: "The user's roles now, with the scope `groups`.", examples: [[user]] }
        iat: { type: integer, examples: [1772443800] }
        exp: { type: integer, examples: [1772445600] }
    DeviceAuthorization:
      type: object
      required: [device_code, user_code, verification_uri, verification_uri_complete, expires_in, interval]
      properties:
        device_code: { type: string, examples: [tsd_an-opaque-code] }
        user_code: { $ref: "#/components/schemas/UserCode" }
        verification_uri: { type: string, examples: ["https://auth.example.com/oauth/activate"] }
        verification_uri_complete: { type: string, examples: ["https://auth.example.com/oauth/activate?user_code=WDJB-MJHT"] }
        expires_in: { type: integer, examples: [600] }
        interval: { type: integer, examples: [5] }
    ClientMetadata:
      description: RFC 7591, and the content of a metadata document. Unknown fields and grant types are ignored.
      type: object
      maxProperties: 100
      properties:
        client_name: { type: string, maxLength: 1024, examples: [Editor] }
        redirect_uris: { $ref: "#/components/schemas/AppUris" }
        grant_types: { type: array, maxItems: 20, items: { type: string, maxLength: 128 }, examples: [[authorization_code]] }
        token_endpoint_auth_method:
          description: "`none` for a public app, or else `client_secret_basic` or `client_secret_post`."
          type: string
          maxLength: 64
          examples: [none]
        post_logout_redirect_uris: { $ref: "#/components/schemas/AppUris" }
        backchannel_logout_uri: { type: string, format: http-url, maxLength: 2048, examples: ["https://wiki.example.com/oidc/logout"] }
    ClientRegistration:
      allOf:
        - $ref: "#/components/schemas/ClientMetadata"
        - type: object
          required: [client_id, client_id_issued_at, response_types]
          properties:
            client_id: { $ref: "#/components/schemas/ClientId" }
            client_id_issued_at: { type: integer, examples: [1772443800] }
            client_secret: { $ref: "#/components/schemas/ClientSecret" }
            client_secret_expires_at: { type: integer, const: 0 }
            response_types: { type: array, items: { type: string }, examples: [[code]] }
    OAuthMetadata:
      type: object
      required: [issuer, authorization_endpoint, token_endpoint, jwks_uri, response_types_supported]
      properties:
        issuer: { type: string, examples: ["https://auth.example.com"] }
        authorization_endpoint: { type: string, examples: ["https://auth.example.com/oauth/authorize"] }
        token_endpoint: { type: string, examples: ["https://auth.example.com/oauth/token"] }
        userinfo_endpoint: { type: string, examples: ["https://auth.example.com/oauth/userinfo"] }
        jwks_uri: { type: string, examples: ["https://auth.example.com/oauth/jwks"] }
        revocation_endpoint: { type: string, examples: ["https://auth.example.com/oauth/revoke"] }
        introspection_endpoint: { type: string, examples: ["https://auth.example.com/oauth/introspect"] }
        device_authorization_endpoint: { type: string, examples: ["https://auth.example.com/oauth/device"] }
        registration_endpoint: { type: string, examples: ["https://auth.example.com/oauth/register"] }
        end_session_endpoint: { type: string, examples: ["https://auth.example.com/oauth/logout"] }
        scopes_supported: { type: array, items: { type: string }, examples: [[openid]] }
        claims_supported: { type: array, items: { type: string }, examples: [[sub]] }
        response_types_supported: { type: array, items: { type: string }, examples: [[code]] }
        response_modes_supported: { type: array, items: { type: string }, examples: [[query]] }
        grant_types_supported: { type: array, items: { type: string }, examples: [[authorization_code]] }
        subject_types_supported: { type: array, items: { type: string }, examples: [[public]] }
        prompt_values_supported: { type: array, items: { type: string }, examples: [[none]] }
        code_challenge_methods_supported: { type: array, items: { type: string }, examples: [[S256]] }
        id_token_signing_alg_values_supported: { type: array, items: { type: string }, examples: [[RS256]] }
        token_endpoint_auth_methods_supported: { type: array, items: { type: string }, examples: [[none]] }
        revocation_endpoint_auth_methods_supported: { type: array, items: { type: string }, examples: [[none]] }
        introspection_endpoint_auth_methods_supported: { type: array, items: { type: string }, examples: [[client_secret_basic]] }
        authorization_response_iss_parameter_supported: { type: boolean }
        client_id_metadata_document_supported: { type: boolean }
        backchannel_logout_supported: { type: boolean }
        backchannel_logout_session_supported: { type: boolean }
        claims_parameter_supported: { type: boolean }
        request_parameter_supported: { type: boolean }
        request_uri_parameter_supported: { type: boolean }
    AppPublicKey:
      type: object
      required: [kid, kty, n, e, alg, use]
      properties:
        kid: { type: string, examples: [Jt6yB1nWq8ZcX3vLm0RkE5sHd2uGa9oPf7iTbN4xYwC] }
        kty: { type: string, const: RSA }
        n: { type: string, examples: [Lw8cR2vYt5NqK0mZb7XhD3sJf9aUe1oGi6PnT4kVyBQ] }
        e: { type: string, examples: [AQAB] }
        alg: { type: string, const: RS256 }
        use: { type: string, const: sig }
    OAuthError:
      type: object
      required: [error, error_description]
      properties:
        error: { type: string, description: The `x-oauth-error` of the error code., examples: [invalid_grant] }
        error_description: { type: string, description: "In English, for the app's developer.", examples: [The code has expired.] }

    AuthConfig:
      type: object
      required: [signupEnabled, authMode, methods, channels, providers, passkeyDomain, passwordPolicy]
      properties:
        signupEnabled: { type: boolean, description: "When false, only invites, admins and imports create users." }
        authMode: { $ref: "#/components/schemas/AuthMode" }
        methods:
          description: Each is true if it is in `SIGN_IN_METHODS` and can work here.
          type: object
          required: [password, emailCode, emailLink, smsCode, smsSignIn, passkey]
          properties:
            password: { type: boolean }
            emailCode: { type: boolean, description: The sign-in mail has a code. }
            emailLink: { type: boolean, description: The sign-in mail has a magic link. }
            passkey: { type: boolean }
            smsCode: { type: boolean, description: "A code by SMS can finish a signup. For signing in, see `smsSignIn`." }
            smsSignIn: { type: boolean, description: "`POST /auth/phone-session` works." }
        channels:
          description: "What can be sent: for invites, resets and proving an address, whichever methods are on."
          type: object
          required: [email, sms]
          properties:
            email: { type: boolean }
            sms: { type: boolean }
        providers:
          description: The OAuth2 providers that are on.
          type: array
          items:
            type: object
            required: [id, name]
            properties:
              id: { $ref: "#/components/schemas/ProviderId" }
              name: { type: string, description: For the button., examples: [Linux.do] }
        passkeyDomain:
          type: string
          description: Passkeys work on pages of this domain and its subdomains.
          examples: [example.com]
        passwordPolicy: { $ref: "#/components/schemas/PasswordPolicy" }
    PasswordPolicy:
      description: Lengths count Unicode code points. Letters and digits of any script count; anything else is special.
      type: object
      required: [minLength, maxLength, requireUppercase, requireLowercase, requireDigit, requireSpecial]
      properties:
        minLength: { type: integer, examples: [8] }
        maxLength: { type: integer, examples: [128] }
        requireUppercase: { type: boolean }
        requireLowercase: { type: boolean }
        requireDigit: { type: boolean }
        requireSpecial: { type: boolean, examples: [false] }

    Problem:
      description: An RFC 9457 problem.
      type: object
      required: [type, title, status, code, message, requestId]
      properties:
        type: { type: string, format: uri, examples: ["urn:tessera:error:NOT_FOUND"] }
        title: { type: string, description: The name of the HTTP status. }
        status: { type: integer }
        code: { $ref: "#/components/schemas/ErrorCode" }
        message: { type: string, description: "Fit to show to the user, in English or Simplified Chinese." }
        requestId: { $ref: "#/components/schemas/RequestId" }
        params: { $ref: "#/components/schemas/ProblemParams" }
        errors:
          description: What is wrong with each field.
          type: array
          items:
            type: object
            required: [field, message]
            properties:
              field: { type: string, description: "A parameter, a dotted path into the body, or `body` for all of it." }
              message: { type: string }
    ProblemParams:
      description: The facts behind `message`, for a frontend that writes its own.
      type: object
      properties:
        unmetRules:
          description: With `PASSWORD_VALIDATION_ERROR`. The keys of `passwordPolicy` that failed, and `notCommon`.
          type: array
          items: { type: string }
        minLength: { type: integer, description: With `PASSWORD_VALIDATION_ERROR`. }
        maxLength: { type: integer, description: With `PASSWORD_VALIDATION_ERROR`. }
        mfaToken: { type: string, description: "With `AUTH_MFA_REQUIRED`, for `POST /auth/mfa/verify`. It opens nothing else." }
        methods:
          description: |
            With `AUTH_MFA_REQUIRED`: `totp`, `recoveryCode`. With `AUTH_REAUTH_REQUIRED`, when only a second factor
            will do: those and `passkey`, as far as the user has them.
          type: array
          items: { type: string }
        canSignUp:
          description: |
            With `AUTH_MFA_REQUIRED` or `EMAIL_NOT_VERIFIED`: the account never proved this email, so if it is someone
            else's, signing up takes the address from it.
          type: boolean
        mfaRequired: { type: boolean, description: "With `AUTH_FORBIDDEN`: the session needs `mfa`. Show a factor, or enrol one." }
        triesLeft: { type: integer, description: "With `AUTH_VERIFICATION_CODE_INVALID`, while a code is waiting." }
        missingPermissions: { type: array, items: { type: string }, description: With `AUTH_FORBIDDEN`. }
        retryAfterSeconds: { type: integer, description: The same as the `Retry-After` header. }
    ErrorCode:
      description: New codes can appear in later releases, so keep a default branch.
      x-open: true
      # `description` is for the developer, and `x-message` for the person in front of the screen.
      type: string
      oneOf:
        - const: VALIDATION_ERROR
          x-status: 400
          x-oauth-error: invalid_request
          x-implied-by: always
          description: The request is malformed; see `errors`.
          x-message: { en: The request is not valid., zh: 请求无效。 }
        - const: PASSWORD_VALIDATION_ERROR
          x-status: 400
          description: The new password breaks the rules in `errors`.
          x-message: { en: Choose another password., zh: 请换一个密码。 }
        - const: AUTH_CURRENT_PASSWORD_INVALID
          x-status: 400
          description: The current password is wrong.
          x-message: { en: The current password is not right., zh: 当前密码不正确。 }
        - const: AUTH_VERIFICATION_CODE_INVALID
          x-status: 400
          description: The code is wrong, spent, expired or tried too often.
          x-message: { en: That code is wrong or has expired., zh: 验证码错误或已过期。 }
        - const: INVITE_INVALID
          x-status: 400
          description: The invite is unknown, accepted or revoked.
          x-message: { en: This invitation is no longer valid., zh: 此邀请已失效。 }
        - const: UNDO_LINK_INVALID
          x-status: 400
          description: The link is unknown, spent or more than 7 days old.
          x-message: { en: This link has expired or was already used., zh: 此链接已过期或已被使用。 }
        - const: EMAIL_LINK_INVALID
          x-status: 400
          description: The magic link is unknown or more than 10 minutes old, or it or its code was used.
          x-message: { en: This link has expired or was already used. Ask for a new one., zh: 此链接已过期或已被使用，请重新获取。 }
        - const: OAUTH2_STATE_ERROR
          x-status: 400
          description: The flow is unknown, spent, expired, or from another browser or provider.
          x-message: { en: This sign-in has expired. Please start again., zh: 本次登录已失效，请重新开始。 }
        - const: PASSKEY_INVALID
          x-status: 400
          description: The passkey does not verify, or is registered already.
          x-message: { en: That passkey could not be used., zh: 无法使用该通行密钥。 }
        - const: AUTH_UNAUTHORIZED
          x-status: 401
          x-implied-by: session
          description: No credential was sent.
          x-message: { en: Sign in to continue., zh: 请先登录。 }
        - const: AUTH_TOKEN_INVALID
          x-status: 401
          x-implied-by: session
          description: The access token is not genuine, or its key was withdrawn. Try a refresh. An API key that gets this does not work here.
          x-message: { en: The access token is not valid., zh: 访问令牌无效。 }
        - const: AUTH_TOKEN_EXPIRED
          x-status: 401
          x-implied-by: session
          description: Refresh and try again.
          x-message: { en: The access token has expired., zh: 访问令牌已过期。 }
        - const: AUTH_SESSION_EXPIRED
          x-status: 401
          x-implied-by: session
          description: The session has ended or was revoked.
          x-message: { en: Your session has ended. Sign in again., zh: 会话已结束，请重新登录。 }
        - const: AUTH_INVALID_CREDENTIALS
          x-status: 401
          description: The user is unknown or the credential is wrong.
          x-message: { en: Those sign-in details are not right., zh: 登录信息不正确。 }
        - const: AUTH_REFRESH_TOKEN_MISSING
          x-status: 401
          description: No refresh token was sent.
          x-message: { en: No refresh token was sent., zh: 缺少刷新令牌。 }
        - const: AUTH_REFRESH_TOKEN_INVALID
          x-status: 401
          description: The refresh token is not genuine, was reused, or is a bound guest's.
          x-message: { en: The refresh token is not valid. Sign in again., zh: 刷新令牌无效，请重新登录。 }
        - const: AUTH_REFRESH_EXPIRED
          x-status: 401
          description: The session went unused too long or reached its maximum age.
          x-message: { en: Your session has expired. Sign in again., zh: 会话已过期，请重新登录。 }
        - const: AUTH_MFA_TOKEN_INVALID
          x-status: 401
          description: The `mfaToken` is spent or expired. Sign in again.
          x-message: { en: This sign-in has expired. Please start again., zh: 本次登录已失效，请重新开始。 }
        - const: OAUTH2_TOKEN_ERROR
          x-status: 401
          description: The provider refused the code, or its token is not for this app.
          x-message: { en: The provider did not confirm this sign-in., zh: 第三方未能确认本次登录。 }
        - const: OAUTH2_USERINFO_ERROR
          x-status: 401
          description: The provider's profile is unusable or inactive.
          x-message: { en: Your account at the provider cannot be used., zh: 无法使用你的第三方账号。 }
        - const: AUTH_FORBIDDEN
          x-status: 403
          x-implied-by: restriction
          description: The caller is a guest or lacks a permission.
          x-message: { en: You are not allowed to do this., zh: 你没有执行此操作的权限。 }
        - const: FORWARD_AUTH_HOST_UNLISTED
          x-status: 403
          description: The scheme, host and port are not in `FORWARD_AUTH_HOSTS`.
          x-message: { en: This site is not set up for signing in., zh: 此站点尚未配置登录。 }
        - const: FORWARD_AUTH_HEADERS_INVALID
          x-status: 403
          description: The proxy did not say which request it asks about.
          x-message: { en: The proxy in front of this site is not set up correctly., zh: 此站点的代理配置不正确。 }
        - const: FORWARD_AUTH_CODE_INVALID
          x-status: 403
          description: The code is unknown, spent, expired, or for another browser or host.
          x-message:
            en: This sign-in has expired, or your browser did not keep a cookie. Allow cookies, and open the site again.
            zh: 本次登录已失效，或浏览器未保存 Cookie。请允许 Cookie 后重新打开该站点。
        - const: AUTH_CSRF_INVALID
          x-status: 403
          x-implied-by: cookie-write
          description: A write by cookie lacks its `X-CSRF-Token` or an allowed `Origin`.
          x-message: { en: The request did not come from a trusted page. Reload and try again., zh: 请求并非来自受信任的页面，请刷新后重试。 }
        - const: AUTH_REAUTH_REQUIRED
          x-status: 403
          x-implied-by: recent-sign-in
          description: Reauthenticate and try again.
          x-message: { en: Confirm that it is you to continue., zh: 请先验证身份再继续。 }
        - const: AUTH_MFA_REQUIRED
          x-status: 403
          description: The first factor was right. Go on with `params.mfaToken`.
          x-message: { en: Enter the code from your authenticator app., zh: 请输入身份验证器中的验证码。 }
        - const: EMAIL_NOT_VERIFIED
          x-status: 403
          description: Prove the account's email first.
          x-message: { en: Confirm your email first., zh: 请先验证邮箱。 }
        - const: AUTH_ACCOUNT_LOCKED
          x-status: 403
          description: Too many wrong passwords. A reset and the other ways to sign in still work.
          x-message: { en: Too many wrong passwords. Try again later., zh: 密码错误次数过多，请稍后再试。 }
        - const: AUTH_SIGNUP_DISABLED
          x-status: 403
          description: This service does not let people sign themselves up.
          x-message: { en: New accounts are by invitation only., zh: 目前仅限受邀注册。 }
        - const: AUTH_METHOD_DISABLED
          x-status: 403
          x-implied-by: sign-in-method
          description: That way of signing in is not in `SIGN_IN_METHODS`. `GET /auth/config` lists those that are.
          x-message: { en: That way of signing in is turned off., zh: 该登录方式已关闭。 }
        - const: AUTH_PHONE_INSUFFICIENT
          x-status: 403
          description: The code was right, but the number may have a new owner, and this account has a better way in.
          x-message:
            en: A text message is not enough for this account. Use its email.
            zh: 仅凭短信无法验证此账号，请使用其邮箱。
        - const: AUTH_REFUSED
          x-status: 403
          description: A hook or `SIGNUP_ALLOWED_DOMAINS` refused. Show `message` as text. No code or invite was spent.
          x-message: { en: This account is not allowed here., zh: 此账号不被允许使用本服务。 }
        - const: OAUTH2_ACCESS_DENIED
          x-status: 403
          description: The person refused consent at the provider.
          x-message: { en: The sign-in was cancelled., zh: 已取消登录。 }
        - const: USER_DISABLED
          x-status: 403
          description: An admin has disabled the user.
          x-message: { en: This account has been disabled., zh: 此账号已被停用。 }
        - const: NOT_FOUND
          x-status: 404
          description: There is no such thing.
          x-message: { en: That was not found., zh: 未找到相应内容。 }
        - const: METHOD_NOT_ALLOWED
          x-status: 405
          description: The path has other methods; see `Allow`.
          x-message: { en: This path does not take that method., zh: 此路径不支持该请求方法。 }
        - const: REQUEST_TIMEOUT
          x-status: 408
          description: The request arrived too slowly, before any operation began.
          x-message: { en: The request arrived too slowly., zh: 请求发送超时。 }
        - const: USERNAME_IN_USE
          x-status: 409
          description: Another account has this username.
          x-message: { en: That username is taken., zh: 该用户名已被使用。 }
        - const: EMAIL_IN_USE
          x-status: 409
          description: Another account has this email.
          x-message: { en: That email already has an account., zh: 该邮箱已被使用。 }
        - const: PHONE_IN_USE
          x-status: 409
          description: Another account has proved this phone.
          x-message: { en: That phone number already has an account., zh: 该手机号已被使用。 }
        - const: IDENTITY_IN_USE
          x-status: 409
          description: This provider account is linked to another user.
          x-message: { en: That account is linked to another user., zh: 该第三方账号已关联其他用户。 }
        - const: SERVICE_ACCOUNT_NAME_IN_USE
          x-status: 409
          description: Another service account has this name, in any letter case.
          x-message: { en: Another service account has that name., zh: 该服务账号名称已被使用。 }
        - const: ROLE_NAME_IN_USE
          x-status: 409
          description: Another role has this name.
          x-message: { en: A role with that name exists., zh: 已存在同名角色。 }
        - const: LAST_ADMIN
          x-status: 409
          description: This would leave no active admin.
          x-message: { en: Make someone else an admin first., zh: 请先将其他用户设为管理员。 }
        - const: LAST_SIGN_IN_METHOD
          x-status: 409
          description: This would leave the user no way to sign in.
          x-message: { en: Add another way to sign in first., zh: 请先添加其他登录方式。 }
        - const: INVITE_EXPIRED
          x-status: 410
          description: The invite is more than 7 days old.
          x-message: { en: This invitation has expired. Ask for a new one., zh: 此邀请已过期，请重新申请。 }
        - const: APP_REQUEST_INVALID
          x-status: 400
          description: The app's or device's request is unknown, answered or expired, or another user has entered its code.
          x-message: { en: "This request has expired or was already answered. Start again from the app.", zh: 此请求已过期或已被处理，请从应用重新开始。 }
        - const: APP_UNKNOWN
          x-status: 400
          x-oauth-error: invalid_client
          description: No app has this client id, or its metadata document cannot be used.
          x-message: { en: "The app that sent you here is not registered.", zh: 将你带到这里的应用尚未注册。 }
        - const: APP_REDIRECT_URI_UNKNOWN
          x-status: 400
          x-oauth-error: invalid_request
          description: The redirect URI is not one that the app has registered.
          x-message: { en: "The app asked to send you to an address that it has not registered.", zh: 该应用要求跳转到未注册的地址。 }
        - const: APP_GRANT_INVALID
          x-status: 400
          x-oauth-error: invalid_grant
          description: The code or token is unknown, spent, expired, revoked or another app's.
          x-message: { en: "The grant is not valid." }
        - const: APP_GRANT_TYPE_UNSUPPORTED
          x-status: 400
          x-oauth-error: unsupported_grant_type
          description: There is no such grant type here.
          x-message: { en: "That grant_type is not supported." }
        - const: APP_GRANT_TYPE_FORBIDDEN
          x-status: 400
          x-oauth-error: unauthorized_client
          description: It is not among the app's `grantTypes`.
          x-message: { en: "This app is not registered for that grant type." }
        - const: APP_RESOURCE_INVALID
          x-status: 400
          x-oauth-error: invalid_target
          description: The resource is not in `APPS_RESOURCES`, not allowed to the app, or not what the user approved.
          x-message: { en: "No token can be issued for that resource." }
        - const: APP_SCOPE_INVALID
          x-status: 400
          x-oauth-error: invalid_scope
          description: A refresh asked for more than the user approved.
          x-message: { en: "The scope exceeds what was granted." }
        - const: APP_DEVICE_PENDING
          x-status: 400
          x-oauth-error: authorization_pending
          description: Poll again after the interval.
          x-message: { en: "The user has not answered yet." }
        - const: APP_DEVICE_TOO_FAST
          x-status: 400
          x-oauth-error: slow_down
          description: The interval is now 5 seconds longer.
          x-message: { en: "Poll less often." }
        - const: APP_DEVICE_DENIED
          x-status: 400
          x-oauth-error: access_denied
          description: Stop polling.
          x-message: { en: "The user denied the request." }
        - const: APP_DEVICE_EXPIRED
          x-status: 400
          x-oauth-error: expired_token
          description: Begin again.
          x-message: { en: "The device code has expired." }
        - const: APP_REDIRECT_URI_INVALID
          x-status: 400
          x-oauth-error: invalid_redirect_uri
          description: An app may not register such a URI.
          x-message: { en: "A redirect URI is not allowed." }
        - const: APP_METADATA_INVALID
          x-status: 400
          x-oauth-error: invalid_client_metadata
          description: The registration asks for something that is not supported.
          x-message: { en: "The client metadata is not valid." }
        - const: APP_CREDENTIALS_INVALID
          x-status: 401
          x-oauth-error: invalid_client
          x-implied-by: app
          description: The app is unknown, or its secret is missing or wrong.
          x-message: { en: "The client id or secret is wrong." }
        - const: APP_TOKEN_INVALID
          x-status: 401
          x-oauth-error: invalid_token
          x-implied-by: app-token
          description: The access token is missing, expired, revoked or not an app's.
          x-message: { en: "The access token is not valid." }
        - const: APP_SCOPE_INSUFFICIENT
          x-status: 403
          x-oauth-error: insufficient_scope
          description: The token lacks a scope.
          x-message: { en: "The token needs the scope openid." }
        - const: APP_REGISTRATION_DISABLED
          x-status: 403
          x-oauth-error: access_denied
          description: "`APPS_OPEN_REGISTRATION` is off."
          x-message: { en: "Apps cannot register themselves here. Ask its operator for a client id." }
        - const: PAYLOAD_TOO_LARGE
          x-status: 413
          x-oauth-error: invalid_request
          x-implied-by: body
          description: The body is over 64 KiB.
          x-message: { en: The request body is larger than 64 KiB., zh: 请求体超过 64 KiB。 }
        - const: UNSUPPORTED_MEDIA_TYPE
          x-status: 415
          x-oauth-error: invalid_request
          x-implied-by: body
          description: The body is not of the operation's media type, in UTF-8.
          x-message: { en: "Send the body as application/json, in UTF-8 and uncompressed.", zh: 请求体必须是未压缩、UTF-8 编码的 application/json。 }
        - const: AUTH_RATE_LIMITED
          x-status: 429
          x-oauth-error: temporarily_unavailable
          x-implied-by: rate-limit
          description: Wait as long as `Retry-After` says.
          x-message: { en: Too many attempts. Wait a moment and try again., zh: 操作过于频繁，请稍后再试。 }
        - const: HEADERS_TOO_LARGE
          x-status: 431
          description: The headers are over 16 KiB, so no operation began.
          x-message: { en: The request headers are larger than 16 KiB., zh: 请求头超过 16 KiB。 }
        - const: INTERNAL_ERROR
          x-status: 500
          x-oauth-error: server_error
          x-implied-by: always
          description: A fault in the service.
          x-message: { en: Something went wrong on our side., zh: 服务器内部出错。 }
        - const: CHANNEL_NOT_CONFIGURED
          x-status: 503
          description: This service cannot send email, or SMS. Retrying will not help.
          x-message: { en: This service cannot send that kind of message., zh: 此服务未开通该消息渠道。 }
        - const: OAUTH2_NOT_CONFIGURED
          x-status: 503
          description: This provider is not turned on.
          x-message: { en: That provider is not turned on., zh: 未启用该登录方式。 }
        - const: OAUTH2_ENDPOINT_ERROR
          x-status: 503
          description: The provider did not answer, nor did its reserve.
          x-message: { en: The provider is not answering. Try again shortly., zh: 第三方暂无响应，请稍后再试。 }
        - const: AUTH_SERVICE_UNAVAILABLE
          x-status: 503
          x-oauth-error: temporarily_unavailable
          x-implied-by: always
          description: Try again shortly. Nobody has been signed out.
          x-message: { en: The service is unavailable. Try again shortly., zh: 服务暂时不可用，请稍后再试。 }
