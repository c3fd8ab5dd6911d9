// Generated from openapi/openapi.yaml by `npm run generate`. Do not edit.

export interface OperationsByTag {
  "API keys": "listMyApiKeys" | "createMyApiKey" | "deleteMyApiKey" | "getCurrentApiKey" | "checkApiKeys" | "listUserApiKeys" | "deleteUserApiKey";
  "Accounts": "register" | "login" | "changePassword" | "reauthenticate" | "getAuthConfig" | "undoEmailChange";
  "Admin": "listUsers" | "createUser" | "updateUser" | "deleteUser" | "setUserRoles" | "listUserSessions" | "revokeUserSession" | "getUserSecurity" | "removeUserTotp" | "listUserPasskeys" | "removeUserPasskey" | "listUserIdentities" | "unlinkUserIdentity" | "secureUserAccount" | "listRoles" | "createRole" | "updateRole" | "deleteRole" | "listInvites" | "listInviteRoles" | "revokeInvite";
  "Apps": "listApps" | "createApp" | "getApp" | "updateApp" | "deleteApp" | "replaceAppSecret" | "listMyApps" | "revokeMyApp" | "previewAppRequest" | "authorizeApp" | "previewDeviceRequest" | "authorizeDevice";
  "Audit": "listMyAuditEvents" | "listAuditEvents" | "listSignInCounts";
  "Codes": "requestSignInCode" | "signInWithCode" | "signInWithLink" | "signInWithPhone" | "requestSignupCode" | "confirmSignup" | "requestPasswordReset" | "confirmPasswordReset" | "requestMyEmailCode" | "confirmMyEmail" | "requestMyPhoneCode" | "confirmMyPhone";
  "Forward auth": "checkForNginx" | "checkForCaddy" | "checkForTraefik" | "signInToHost";
  "Guests": "createGuestSession" | "bindUser";
  "Invites": "createInvite" | "previewInvite" | "requestInviteCode" | "confirmInvite";
  "OAuth": "getOpenIdConfiguration" | "getAuthorizationServerMetadata" | "getAppJwks" | "beginAuthorization" | "beginAuthorizationByForm" | "exchangeAppToken" | "getUserInfo" | "getUserInfoByForm" | "checkAppToken" | "checkAppTokenAsApp" | "revokeAppToken" | "beginDeviceAuthorization" | "registerApp" | "beginAppLogout" | "beginAppLogoutByForm";
  "Passkeys": "beginPasskeySignIn" | "signInWithPasskey" | "beginMyPasskeyRegistration" | "listMyPasskeys" | "addMyPasskey" | "renameMyPasskey" | "removeMyPasskey";
  "Providers": "beginProviderSignIn" | "finishProviderFlow" | "acceptProviderCallback" | "getProviderRefusal" | "listMyIdentities" | "beginMyIdentityLink" | "unlinkMyIdentity";
  "Second factors": "verifySecondFactor" | "beginMyTotp" | "removeMyTotp" | "confirmMyTotp" | "replaceMyRecoveryCodes" | "getMySecurity";
  "Service": "checkHealth" | "checkReadiness" | "getJwks" | "getOpenApiDocument";
  "Service accounts": "listServiceAccounts" | "createServiceAccount" | "getServiceAccount" | "updateServiceAccount" | "deleteServiceAccount" | "listServiceAccountApiKeys" | "createServiceAccountApiKey" | "deleteServiceAccountApiKey";
  "Sessions": "refreshSession" | "renewCookies" | "renewCookiesForForm" | "logout" | "logoutAll" | "getCurrentSession" | "checkSessions" | "getCsrfToken" | "listMySessions" | "revokeMySession";
  "Users": "secureMyAccount" | "exportMyData" | "getMe" | "updateMe" | "deleteMe" | "getUser";
}

export interface Defaults {
  refreshSession: {"body":{"rotate":true}};
  listMySessions: {"query":{"includeEnded":true,"limit":true}};
  beginProviderSignIn: {"query":{"provider":true}};
  listMyIdentities: {"query":{"limit":true}};
  beginMyIdentityLink: {"body":{"provider":true}};
  listMyPasskeys: {"query":{"limit":true}};
  listMyAuditEvents: {"query":{"limit":true}};
  secureMyAccount: {"body":{"keepPassword":true,"keepTotp":true,"keepPhone":true,"keepPendingEmail":true,"keepInvites":true}};
  listUsers: {"query":{"limit":true}};
  createUser: {"body":{"emailVerified":true}};
  listUserSessions: {"query":{"includeEnded":true,"limit":true}};
  listUserPasskeys: {"query":{"limit":true}};
  listUserIdentities: {"query":{"limit":true}};
  secureUserAccount: {"body":{"keepPassword":true,"keepTotp":true,"keepPhone":true,"keepPendingEmail":true,"keepInvites":true}};
  listInvites: {"query":{"limit":true}};
  listMyApiKeys: {"query":{"limit":true}};
  listUserApiKeys: {"query":{"limit":true}};
  listServiceAccounts: {"query":{"limit":true}};
  listServiceAccountApiKeys: {"query":{"limit":true}};
  listAuditEvents: {"query":{"limit":true}};
  listSignInCounts: {"query":{"days":true}};
  signInToHost: {"query":{"isRetry":true}};
  listApps: {"query":{"limit":true}};
  createApp: {"body":{"redirectUris":true,"grantTypes":true,"skipConsent":true,"postLogoutRedirectUris":true,"servedResources":true}};
  listMyApps: {"query":{"limit":true}};
}

export type AttachedHeader = "X-CSRF-Token" | "X-Request-Id" | "Accept-Language";
