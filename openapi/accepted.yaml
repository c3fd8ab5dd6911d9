# Changes of the contract that a reviewer has accepted. A failing report prints the entries to add here.
# docs/contract.md describes the format.

- subject: Schema ErrorCode
  kind: breaking
  change: Is now open, so it may gain members.
  reason: Its description has always said that new codes can appear.

- subject: Schema WebhookEvent
  kind: breaking
  change: Is now open, so it may gain members.
  reason: Its description has always told receivers to ignore a type that they do not know.

- subject: Schema AuditEventType
  kind: breaking
  change: Is now open, so it may gain members.
  reason: Answers carry the type as a plain string, and have always said that later releases can add to it.

- subject: Schema ProviderId
  kind: breaking
  change: Is now open, so it may gain members.
  reason: A new provider appears in answers only once an operator has turned it on.

- subject: Schema ProviderId
  kind: breaking
  change: Changed type from `string` to anything.
  reason: It is still text. An id outside the old list appears only once an operator has turned that provider on.

- subject: Schema ProviderId
  kind: breaking
  change: Is no longer limited to `"linuxdo"`, `"github"`, `"google"` or `"oidc"`.
  reason: It is still text. An id outside the old list appears only once an operator has turned that provider on.

- subject: Schema ProviderId
  kind: breaking
  change: "Must now match at least one of: `BuiltInProviderId`; `NamedProviderId`."
  reason: Every value that was valid still is, and the ids of named OpenID Connect providers are added.

- subject: Rate limit send
  kind: loosened
  change: Changed from 60 per address and 50 per session in 600 s to 60 per address, 50 per session and 1000 per API key in 600 s.
  reason: It counts only requests with an API key, which no earlier program sends.

- subject: Rate limit standard
  kind: loosened
  change: Changed from 1200 per address and 300 per session in 60 s to 1200 per address, 300 per session and 6000 per API key in 60 s.
  reason: It counts only requests with an API key, which no earlier program sends.

- operation: createInvite
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: logoutAll
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: getUser
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listUsers
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: createUser
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: updateUser
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: deleteUser
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: setUserRoles
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listUserSessions
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: revokeUserSession
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: getUserSecurity
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listRoles
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: createRole
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: updateRole
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: deleteRole
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listInvites
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listInviteRoles
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: revokeInvite
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listAuditEvents
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: listSignInCounts
  kind: loosened
  change: Now accepts `apiKeyAuth`.
  reason: A script may manage users. No key exists until someone makes one, and it holds no more than they do.

- operation: changePassword
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: createInvite
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: A stolen session could make a second admin, who could then take over the first.

- operation: beginMyIdentityLink
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: unlinkMyIdentity
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: beginMyTotp
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: removeMyTotp
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: confirmMyTotp
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: replaceMyRecoveryCodes
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: beginMyPasskeyRegistration
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: addMyPasskey
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: removeMyPasskey
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: deleteMe
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: createUser
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: A stolen session could make a second admin, who could then take over the first.

- operation: updateUser
  kind: tightened
  change: Now needs a recent second factor of an account that has one to set `password`, `email` or `emailVerified`.
  reason: A session and the password were enough to get around an authenticator app.

- operation: updateUser
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: A stolen session could make a second admin, who could then take over the first.

- operation: deleteUser
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: setUserRoles
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: A stolen session could make a second admin, who could then take over the first.

- operation: removeUserTotp
  kind: tightened
  change: Now always needs a recent second factor of an account that has one.
  reason: A session and the password were enough to get around an authenticator app.

- operation: updateRole
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: A stolen session could make a second admin, who could then take over the first.

- operation: bindUser
  kind: tightened
  reason: An old sign-in's access token bought a refresh token. The bound session now ends with that access token.

- operation: logout
  kind: tightened
  reason: Revoking a session missed those bound from it by way of an expired one. It now reaches any depth.

- operation: finishProviderFlow
  kind: tightened
  reason: An identity was linked before the second factor was shown. It now waits for it.

- operation: signInWithCode
  kind: tightened
  reason: A mailbox claimed an account before its second factor was shown. The claim now waits for it.

- operation: confirmPasswordReset
  kind: tightened
  reason: A mailbox claimed an account that has a second factor. That now answers EMAIL_NOT_VERIFIED.

- operation: confirmPasswordReset
  kind: tightened
  reason: Codes, an unconfirmed authenticator app and invites into Tessera's own permissions outlasted a new password.

- operation: changePassword
  kind: tightened
  reason: A pending email, codes and other sessions' invites into Tessera's own permissions outlasted a new password.

- operation: removeMyPasskey
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: unlinkMyIdentity
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: removeMyTotp
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: removeUserTotp
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: replaceMyRecoveryCodes
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: confirmMyEmail
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: updateMe
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: updateUser
  kind: tightened
  reason: Whoever held the credential may be an intruder, so the other sessions that showed it end, with all that was pending.

- operation: login
  kind: tightened
  reason: A limit reached under one name showed which others belong to the account. They now answer as for a wrong password.

- operation: listMyAuditEvents
  kind: tightened
  reason: Someone who registered a stranger's email could read that stranger's network address.

- operation: exportMyData
  kind: tightened
  reason: Someone who registered a stranger's email could read that stranger's network address.

- operation: removeUserTotp
  kind: tightened
  change: Now needs a recent sign-in, with any second factor, to grant one of Tessera's own permissions.
  reason: An admin's session and password could open another admin's account, and remove their own factor from there.

- operation: register
  kind: tightened
  change: Now needs the method `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: login
  kind: tightened
  change: Now needs the method `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: changePassword
  kind: tightened
  change: Now needs the method `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: reauthenticate
  kind: tightened
  change: Now needs the method `password` to send `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: reauthenticate
  kind: tightened
  change: Now needs the method `passkey` to send `passkey`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: requestSignInCode
  kind: breaking
  change: "The request body must now match exactly one of: an object with `email`; an object with `phone`."
  reason: A body with `email` alone, which was the only valid one, still matches.

- operation: requestSignInCode
  kind: tightened
  change: Now needs the method `email-code` or `email-link` to send `email`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: requestSignInCode
  kind: tightened
  change: Now needs the method `sms-code` to send `phone`.
  reason: The field is new.

- operation: signInWithCode
  kind: tightened
  change: Now needs the method `email-code`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: requestSignupCode
  kind: breaking
  change: The request body can no longer be an object with `phone`.
  reason: A `phone` alone matches as before. Beside an `email` it was refused, and now matches the first alternative.

- operation: requestSignupCode
  kind: not-understood
  change: The request body can now be an object with `phone`, and a value that also matches another alternative is refused.
  reason: A `phone` alone matches as before. Beside an `email` it was refused, and now matches the first alternative.

- operation: confirmSignup
  kind: breaking
  change: The request body can no longer be an object with `phone`.
  reason: A `phone` alone matches as before. Beside an `email` it was refused, and now matches the first alternative.

- operation: confirmSignup
  kind: not-understood
  change: The request body can now be an object with `phone`, and a value that also matches another alternative is refused.
  reason: A `phone` alone matches as before. Beside an `email` it was refused, and now matches the first alternative.

- operation: confirmSignup
  kind: tightened
  change: Now needs the method `password` to send `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: requestPasswordReset
  kind: breaking
  change: "The request body must now match exactly one of: an object with `email`; an object with `phone`."
  reason: A body with `email` alone, which was the only valid one, still matches.

- operation: requestPasswordReset
  kind: tightened
  change: Now needs the method `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: confirmPasswordReset
  kind: breaking
  change: "The request body must now match exactly one of: an object with `email`; an object with `phone`."
  reason: A body with `email` alone, which was the only valid one, still matches.

- operation: confirmPasswordReset
  kind: tightened
  change: Now needs the method `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: confirmInvite
  kind: tightened
  change: Now needs the method `password` to send `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: beginPasskeySignIn
  kind: tightened
  change: Now needs the method `passkey`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: signInWithPasskey
  kind: tightened
  change: Now needs the method `passkey`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: beginMyPasskeyRegistration
  kind: tightened
  change: Now needs the method `passkey`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: addMyPasskey
  kind: tightened
  change: Now needs the method `passkey`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: updateMe
  kind: tightened
  change: Now needs a recent sign-in to set `phone` or `username`.
  reason: Both fields are new, and each is a name to sign in with.

- operation: updateMe
  kind: tightened
  change: Now needs a recent second factor of an account that has one to set `email`, `phone` or `username`.
  reason: A session and the password were enough to get around an authenticator app.

- operation: createUser
  kind: tightened
  change: Now needs the method `password` to send `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.

- operation: updateUser
  kind: tightened
  change: Now needs the method `password` to send `password`.
  reason: The method is on until an operator takes it out of SIGN_IN_METHODS.
