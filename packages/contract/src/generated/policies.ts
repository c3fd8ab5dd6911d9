// Generated from openapi/openapi.yaml by `npm run generate`. Do not edit.

export const permissions = [
  "INVITE_CREATE",
  "TESSERA_SERVICE_ACCOUNTS",
  "SESSION_REVOKE_ALL",
  "USER_READ",
  "USER_WRITE",
  "ROLE_WRITE",
  "AUDIT_READ",
  "TESSERA_APPS"
] as const;

export const permissionDescriptions = {
  "INVITE_CREATE": "Send, list and revoke invites.",
  "TESSERA_SERVICE_ACCOUNTS": "Manage service accounts and their API keys.",
  "SESSION_REVOKE_ALL": "End other users' sessions.",
  "USER_READ": "Read other users in full, with their sessions.",
  "USER_WRITE": "Create, change, disable and delete users.",
  "ROLE_WRITE": "Edit roles, and set the roles of users.",
  "AUDIT_READ": "Read the audit log.",
  "TESSERA_APPS": "Register, change and delete the apps that sign in through Tessera."
} as const;

export const errorStatuses = {
  "VALIDATION_ERROR": 400,
  "PASSWORD_VALIDATION_ERROR": 400,
  "AUTH_CURRENT_PASSWORD_INVALID": 400,
  "AUTH_VERIFICATION_CODE_INVALID": 400,
  "INVITE_INVALID": 400,
  "UNDO_LINK_INVALID": 400,
  "EMAIL_LINK_INVALID": 400,
  "OAUTH2_STATE_ERROR": 400,
  "PASSKEY_INVALID": 400,
  "AUTH_UNAUTHORIZED": 401,
  "AUTH_TOKEN_INVALID": 401,
  "AUTH_TOKEN_EXPIRED": 401,
  "AUTH_SESSION_EXPIRED": 401,
  "AUTH_INVALID_CREDENTIALS": 401,
  "AUTH_REFRESH_TOKEN_MISSING": 401,
  "AUTH_REFRESH_TOKEN_INVALID": 401,
  "AUTH_REFRESH_EXPIRED": 401,
  "AUTH_MFA_TOKEN_INVALID": 401,
  "OAUTH2_TOKEN_ERROR": 401,
  "OAUTH2_USERINFO_ERROR": 401,
  "AUTH_FORBIDDEN": 403,
  "FORWARD_AUTH_HOST_UNLISTED": 403,
  "FORWARD_AUTH_HEADERS_INVALID": 403,
  "FORWARD_AUTH_CODE_INVALID": 403,
  "AUTH_CSRF_INVALID": 403,
  "AUTH_REAUTH_REQUIRED": 403,
  "AUTH_MFA_REQUIRED": 403,
  "EMAIL_NOT_VERIFIED": 403,
  "AUTH_ACCOUNT_LOCKED": 403,
  "AUTH_SIGNUP_DISABLED": 403,
  "AUTH_METHOD_DISABLED": 403,
  "AUTH_PHONE_INSUFFICIENT": 403,
  "AUTH_REFUSED": 403,
  "OAUTH2_ACCESS_DENIED": 403,
  "USER_DISABLED": 403,
  "NOT_FOUND": 404,
  "METHOD_NOT_ALLOWED": 405,
  "REQUEST_TIMEOUT": 408,
  "USERNAME_IN_USE": 409,
  "EMAIL_IN_USE": 409,
  "PHONE_IN_USE": 409,
  "IDENTITY_IN_USE": 409,
  "SERVICE_ACCOUNT_NAME_IN_USE": 409,
  "ROLE_NAME_IN_USE": 409,
  "LAST_ADMIN": 409,
  "LAST_SIGN_IN_METHOD": 409,
  "INVITE_EXPIRED": 410,
  "APP_REQUEST_INVALID": 400,
  "APP_UNKNOWN": 400,
  "APP_REDIRECT_URI_UNKNOWN": 400,
  "APP_GRANT_INVALID": 400,
  "APP_GRANT_TYPE_UNSUPPORTED": 400,
  "APP_GRANT_TYPE_FORBIDDEN": 400,
  "APP_RESOURCE_INVALID": 400,
  "APP_SCOPE_INVALID": 400,
  "APP_DEVICE_PENDING": 400,
  "APP_DEVICE_TOO_FAST": 400,
  "APP_DEVICE_DENIED": 400,
  "APP_DEVICE_EXPIRED": 400,
  "APP_REDIRECT_URI_INVALID": 400,
  "APP_METADATA_INVALID": 400,
  "APP_CREDENTIALS_INVALID": 401,
  "APP_TOKEN_INVALID": 401,
  "APP_SCOPE_INSUFFICIENT": 403,
  "APP_REGISTRATION_DISABLED": 403,
  "PAYLOAD_TOO_LARGE": 413,
  "UNSUPPORTED_MEDIA_TYPE": 415,
  "AUTH_RATE_LIMITED": 429,
  "HEADERS_TOO_LARGE": 431,
  "INTERNAL_ERROR": 500,
  "CHANNEL_NOT_CONFIGURED": 503,
  "OAUTH2_NOT_CONFIGURED": 503,
  "OAUTH2_ENDPOINT_ERROR": 503,
  "AUTH_SERVICE_UNAVAILABLE": 503
} as const;

export const errorMessages = {
  "VALIDATION_ERROR": {
    "en": "The request is not valid.",
    "zh": "请求无效。"
  },
  "PASSWORD_VALIDATION_ERROR": {
    "en": "Choose another password.",
    "zh": "请换一个密码。"
  },
  "AUTH_CURRENT_PASSWORD_INVALID": {
    "en": "The current password is not right.",
    "zh": "当前密码不正确。"
  },
  "AUTH_VERIFICATION_CODE_INVALID": {
    "en": "That code is wrong or has expired.",
    "zh": "验证码错误或已过期。"
  },
  "INVITE_INVALID": {
    "en": "This invitation is no longer valid.",
    "zh": "此邀请已失效。"
  },
  "UNDO_LINK_INVALID": {
    "en": "This link has expired or was already used.",
    "zh": "此链接已过期或已被使用。"
  },
  "EMAIL_LINK_INVALID": {
    "en": "This link has expired or was already used. Ask for a new one.",
    "zh": "此链接已过期或已被使用，请重新获取。"
  },
  "OAUTH2_STATE_ERROR": {
    "en": "This sign-in has expired. Please start again.",
    "zh": "本次登录已失效，请重新开始。"
  },
  "PASSKEY_INVALID": {
    "en": "That passkey could not be used.",
    "zh": "无法使用该通行密钥。"
  },
  "AUTH_UNAUTHORIZED": {
    "en": "Sign in to continue.",
    "zh": "请先登录。"
  },
  "AUTH_TOKEN_INVALID": {
    "en": "The access token is not valid.",
    "zh": "访问令牌无效。"
  },
  "AUTH_TOKEN_EXPIRED": {
    "en": "The access token has expired.",
    "zh": "访问令牌已过期。"
  },
  "AUTH_SESSION_EXPIRED": {
    "en": "Your session has ended. Sign in again.",
    "zh": "会话已结束，请重新登录。"
  },
  "AUTH_INVALID_CREDENTIALS": {
    "en": "Those sign-in details are not right.",
    "zh": "登录信息不正确。"
  },
  "AUTH_REFRESH_TOKEN_MISSING": {
    "en": "No refresh token was sent.",
    "zh": "缺少刷新令牌。"
  },
  "AUTH_REFRESH_TOKEN_INVALID": {
    "en": "The refresh token is not valid. Sign in again.",
    "zh": "刷新令牌无效，请重新登录。"
  },
  "AUTH_REFRESH_EXPIRED": {
    "en": "Your session has expired. Sign in again.",
    "zh": "会话已过期，请重新登录。"
  },
  "AUTH_MFA_TOKEN_INVALID": {
    "en": "This sign-in has expired. Please start again.",
    "zh": "本次登录已失效，请重新开始。"
  },
  "OAUTH2_TOKEN_ERROR": {
    "en": "The provider did not confirm this sign-in.",
    "zh": "第三方未能确认本次登录。"
  },
  "OAUTH2_USERINFO_ERROR": {
    "en": "Your account at the provider cannot be used.",
    "zh": "无法使用你的第三方账号。"
  },
  "AUTH_FORBIDDEN": {
    "en": "You are not allowed to do this.",
    "zh": "你没有执行此操作的权限。"
  },
  "FORWARD_AUTH_HOST_UNLISTED": {
    "en": "This site is not set up for signing in.",
    "zh": "此站点尚未配置登录。"
  },
  "FORWARD_AUTH_HEADERS_INVALID": {
    "en": "The proxy in front of this site is not set up correctly.",
    "zh": "此站点的代理配置不正确。"
  },
  "FORWARD_AUTH_CODE_INVALID": {
    "en": "This sign-in has expired, or your browser did not keep a cookie. Allow cookies, and open the site again.",
    "zh": "本次登录已失效，或浏览器未保存 Cookie。请允许 Cookie 后重新打开该站点。"
  },
  "AUTH_CSRF_INVALID": {
    "en": "The request did not come from a trusted page. Reload and try again.",
    "zh": "请求并非来自受信任的页面，请刷新后重试。"
  },
  "AUTH_REAUTH_REQUIRED": {
    "en": "Confirm that it is you to continue.",
    "zh": "请先验证身份再继续。"
  },
  "AUTH_MFA_REQUIRED": {
    "en": "Enter the code from your authenticator app.",
    "zh": "请输入身份验证器中的验证码。"
  },
  "EMAIL_NOT_VERIFIED": {
    "en": "Confirm your email first.",
    "zh": "请先验证邮箱。"
  },
  "AUTH_ACCOUNT_LOCKED": {
    "en": "Too many wrong passwords. Try again later.",
    "zh": "密码错误次数过多，请稍后再试。"
  },
  "AUTH_SIGNUP_DISABLED": {
    "en": "New accounts are by invitation only.",
    "zh": "目前仅限受邀注册。"
  },
  "AUTH_METHOD_DISABLED": {
    "en": "That way of signing in is turned off.",
    "zh": "该登录方式已关闭。"
  },
  "AUTH_PHONE_INSUFFICIENT": {
    "en": "A text message is not enough for this account. Use its email.",
    "zh": "仅凭短信无法验证此账号，请使用其邮箱。"
  },
  "AUTH_REFUSED": {
    "en": "This account is not allowed here.",
    "zh": "此账号不被允许使用本服务。"
  },
  "OAUTH2_ACCESS_DENIED": {
    "en": "The sign-in was cancelled.",
    "zh": "已取消登录。"
  },
  "USER_DISABLED": {
    "en": "This account has been disabled.",
    "zh": "此账号已被停用。"
  },
  "NOT_FOUND": {
    "en": "That was not found.",
    "zh": "未找到相应内容。"
  },
  "METHOD_NOT_ALLOWED": {
    "en": "This path does not take that method.",
    "zh": "此路径不支持该请求方法。"
  },
  "REQUEST_TIMEOUT": {
    "en": "The request arrived too slowly.",
    "zh": "请求发送超时。"
  },
  "USERNAME_IN_USE": {
    "en": "That username is taken.",
    "zh": "该用户名已被使用。"
  },
  "EMAIL_IN_USE": {
    "en": "That email already has an account.",
    "zh": "该邮箱已被使用。"
  },
  "PHONE_IN_USE": {
    "en": "That phone number already has an account.",
    "zh": "该手机号已被使用。"
  },
  "IDENTITY_IN_USE": {
    "en": "That account is linked to another user.",
    "zh": "该第三方账号已关联其他用户。"
  },
  "SERVICE_ACCOUNT_NAME_IN_USE": {
    "en": "Another service account has that name.",
    "zh": "该服务账号名称已被使用。"
  },
  "ROLE_NAME_IN_USE": {
    "en": "A role with that name exists.",
    "zh": "已存在同名角色。"
  },
  "LAST_ADMIN": {
    "en": "Make someone else an admin first.",
    "zh": "请先将其他用户设为管理员。"
  },
  "LAST_SIGN_IN_METHOD": {
    "en": "Add another way to sign in first.",
    "zh": "请先添加其他登录方式。"
  },
  "INVITE_EXPIRED": {
    "en": "This invitation has expired. Ask for a new one.",
    "zh": "此邀请已过期，请重新申请。"
  },
  "APP_REQUEST_INVALID": {
    "en": "This request has expired or was already answered. Start again from the app.",
    "zh": "此请求已过期或已被处理，请从应用重新开始。"
  },
  "APP_UNKNOWN": {
    "en": "The app that sent you here is not registered.",
    "zh": "将你带到这里的应用尚未注册。"
  },
  "APP_REDIRECT_URI_UNKNOWN": {
    "en": "The app asked to send you to an address that it has not registered.",
    "zh": "该应用要求跳转到未注册的地址。"
  },
  "APP_GRANT_INVALID": {
    "en": "The grant is not valid.",
    "zh": "The grant is not valid."
  },
  "APP_GRANT_TYPE_UNSUPPORTED": {
    "en": "That grant_type is not supported.",
    "zh": "That grant_type is not supported."
  },
  "APP_GRANT_TYPE_FORBIDDEN": {
    "en": "This app is not registered for that grant type.",
    "zh": "This app is not registered for that grant type."
  },
  "APP_RESOURCE_INVALID": {
    "en": "No token can be issued for that resource.",
    "zh": "No token can be issued for that resource."
  },
  "APP_SCOPE_INVALID": {
    "en": "The scope exceeds what was granted.",
    "zh": "The scope exceeds what was granted."
  },
  "APP_DEVICE_PENDING": {
    "en": "The user has not answered yet.",
    "zh": "The user has not answered yet."
  },
  "APP_DEVICE_TOO_FAST": {
    "en": "Poll less often.",
    "zh": "Poll less often."
  },
  "APP_DEVICE_DENIED": {
    "en": "The user denied the request.",
    "zh": "The user denied the request."
  },
  "APP_DEVICE_EXPIRED": {
    "en": "The device code has expired.",
    "zh": "The device code has expired."
  },
  "APP_REDIRECT_URI_INVALID": {
    "en": "A redirect URI is not allowed.",
    "zh": "A redirect URI is not allowed."
  },
  "APP_METADATA_INVALID": {
    "en": "The client metadata is not valid.",
    "zh": "The client metadata is not valid."
  },
  "APP_CREDENTIALS_INVALID": {
    "en": "The client id or secret is wrong.",
    "zh": "The client id or secret is wrong."
  },
  "APP_TOKEN_INVALID": {
    "en": "The access token is not valid.",
    "zh": "The access token is not valid."
  },
  "APP_SCOPE_INSUFFICIENT": {
    "en": "The token needs the scope openid.",
    "zh": "The token needs the scope openid."
  },
  "APP_REGISTRATION_DISABLED": {
    "en": "Apps cannot register themselves here. Ask its operator for a client id.",
    "zh": "Apps cannot register themselves here. Ask its operator for a client id."
  },
  "PAYLOAD_TOO_LARGE": {
    "en": "The request body is larger than 64 KiB.",
    "zh": "请求体超过 64 KiB。"
  },
  "UNSUPPORTED_MEDIA_TYPE": {
    "en": "Send the body as application/json, in UTF-8 and uncompressed.",
    "zh": "请求体必须是未压缩、UTF-8 编码的 application/json。"
  },
  "AUTH_RATE_LIMITED": {
    "en": "Too many attempts. Wait a moment and try again.",
    "zh": "操作过于频繁，请稍后再试。"
  },
  "HEADERS_TOO_LARGE": {
    "en": "The request headers are larger than 16 KiB.",
    "zh": "请求头超过 16 KiB。"
  },
  "INTERNAL_ERROR": {
    "en": "Something went wrong on our side.",
    "zh": "服务器内部出错。"
  },
  "CHANNEL_NOT_CONFIGURED": {
    "en": "This service cannot send that kind of message.",
    "zh": "此服务未开通该消息渠道。"
  },
  "OAUTH2_NOT_CONFIGURED": {
    "en": "That provider is not turned on.",
    "zh": "未启用该登录方式。"
  },
  "OAUTH2_ENDPOINT_ERROR": {
    "en": "The provider is not answering. Try again shortly.",
    "zh": "第三方暂无响应，请稍后再试。"
  },
  "AUTH_SERVICE_UNAVAILABLE": {
    "en": "The service is unavailable. Try again shortly.",
    "zh": "服务暂时不可用，请稍后再试。"
  }
} as const;

export const oauthErrors = {
  "VALIDATION_ERROR": "invalid_request",
  "APP_UNKNOWN": "invalid_client",
  "APP_REDIRECT_URI_UNKNOWN": "invalid_request",
  "APP_GRANT_INVALID": "invalid_grant",
  "APP_GRANT_TYPE_UNSUPPORTED": "unsupported_grant_type",
  "APP_GRANT_TYPE_FORBIDDEN": "unauthorized_client",
  "APP_RESOURCE_INVALID": "invalid_target",
  "APP_SCOPE_INVALID": "invalid_scope",
  "APP_DEVICE_PENDING": "authorization_pending",
  "APP_DEVICE_TOO_FAST": "slow_down",
  "APP_DEVICE_DENIED": "access_denied",
  "APP_DEVICE_EXPIRED": "expired_token",
  "APP_REDIRECT_URI_INVALID": "invalid_redirect_uri",
  "APP_METADATA_INVALID": "invalid_client_metadata",
  "APP_CREDENTIALS_INVALID": "invalid_client",
  "APP_TOKEN_INVALID": "invalid_token",
  "APP_SCOPE_INSUFFICIENT": "insufficient_scope",
  "APP_REGISTRATION_DISABLED": "access_denied",
  "PAYLOAD_TOO_LARGE": "invalid_request",
  "UNSUPPORTED_MEDIA_TYPE": "invalid_request",
  "AUTH_RATE_LIMITED": "temporarily_unavailable",
  "INTERNAL_ERROR": "server_error",
  "AUTH_SERVICE_UNAVAILABLE": "temporarily_unavailable"
} as const;

export const cookieNames = {
  "cookieAuth": "tessera_access",
  "refreshCookie": "tessera_refresh"
} as const;

export const rateLimits = {
  "sign-in": {
    "windowSeconds": 60,
    "perAddress": 60,
    "perSession": 10
  },
  "sign-up": {
    "windowSeconds": 3600,
    "perAddress": 100
  },
  "challenge": {
    "windowSeconds": 60,
    "perAddress": 120,
    "perSession": 20
  },
  "guest": {
    "windowSeconds": 600,
    "perAddress": 100
  },
  "send": {
    "windowSeconds": 600,
    "perAddress": 60,
    "perSession": 50,
    "perKey": 1000
  },
  "refresh": {
    "windowSeconds": 60,
    "perAddress": 1200
  },
  "renew": {
    "windowSeconds": 60,
    "perSession": 300
  },
  "standard": {
    "windowSeconds": 60,
    "perAddress": 1200,
    "perSession": 300,
    "perKey": 6000
  },
  "app": {
    "windowSeconds": 60,
    "perAddress": 12000
  },
  "app-flow": {
    "windowSeconds": 60,
    "perAddress": 600
  },
  "app-registration": {
    "windowSeconds": 3600,
    "perAddress": 300
  }
} as const;

export const policies = {
  "register": {
    "method": "POST",
    "path": "/api/v1/auth/register",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "password"
    ],
    "rateLimit": "sign-up",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USERNAME_IN_USE",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "login": {
    "method": "POST",
    "path": "/api/v1/auth/login",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "password"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_MFA_REQUIRED",
      "AUTH_ACCOUNT_LOCKED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "changePassword": {
    "method": "POST",
    "path": "/api/v1/auth/change-password",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": true,
    "grantsPermissions": false,
    "signInMethods": [
      "password"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_CURRENT_PASSWORD_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "AUTH_ACCOUNT_LOCKED",
      "AUTH_METHOD_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "reauthenticate": {
    "method": "POST",
    "path": "/api/v1/auth/reauthenticate",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": {
      "password": [
        "password"
      ],
      "passkey": [
        "passkey"
      ]
    },
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_CURRENT_PASSWORD_INVALID",
      "AUTH_VERIFICATION_CODE_INVALID",
      "PASSKEY_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_ACCOUNT_LOCKED",
      "AUTH_METHOD_DISABLED",
      "AUTH_PHONE_INSUFFICIENT",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getAuthConfig": {
    "method": "GET",
    "path": "/api/v1/auth/config",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestSignInCode": {
    "method": "POST",
    "path": "/api/v1/auth/otp/send",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": {
      "email": [
        "email-code",
        "email-link"
      ],
      "phone": [
        "sms-code"
      ]
    },
    "rateLimit": "send",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_METHOD_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "signInWithCode": {
    "method": "POST",
    "path": "/api/v1/auth/email-session",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "email-code"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_MFA_REQUIRED",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "signInWithLink": {
    "method": "POST",
    "path": "/api/v1/auth/email-link-session",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "email-link"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "EMAIL_LINK_INVALID",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_MFA_REQUIRED",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "signInWithPhone": {
    "method": "POST",
    "path": "/api/v1/auth/phone-session",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "sms-code"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_MFA_REQUIRED",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_PHONE_INSUFFICIENT",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "PHONE_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestSignupCode": {
    "method": "POST",
    "path": "/api/v1/auth/signup/request-code",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "send",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "EMAIL_IN_USE",
      "PHONE_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmSignup": {
    "method": "POST",
    "path": "/api/v1/auth/signup/confirm",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": {
      "password": [
        "password"
      ]
    },
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "EMAIL_IN_USE",
      "PHONE_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestPasswordReset": {
    "method": "POST",
    "path": "/api/v1/auth/password-reset",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "password"
    ],
    "rateLimit": "send",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_METHOD_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmPasswordReset": {
    "method": "POST",
    "path": "/api/v1/auth/password-reset/confirm",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "password"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "EMAIL_NOT_VERIFIED",
      "AUTH_METHOD_DISABLED",
      "AUTH_PHONE_INSUFFICIENT",
      "USER_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestMyEmailCode": {
    "method": "POST",
    "path": "/api/v1/users/me/email/request-code",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "send",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmMyEmail": {
    "method": "POST",
    "path": "/api/v1/users/me/email/confirm",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestMyPhoneCode": {
    "method": "POST",
    "path": "/api/v1/users/me/phone/request-code",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "send",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "PHONE_IN_USE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmMyPhone": {
    "method": "POST",
    "path": "/api/v1/users/me/phone/confirm",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "PHONE_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "undoEmailChange": {
    "method": "POST",
    "path": "/api/v1/auth/email-change/undo",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "UNDO_LINK_INVALID",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createInvite": {
    "method": "POST",
    "path": "/api/v1/auth/invite",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "INVITE_CREATE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "rateLimit": "send",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "EMAIL_IN_USE",
      "PHONE_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "previewInvite": {
    "method": "POST",
    "path": "/api/v1/auth/invite/preview",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INVITE_INVALID",
      "INVITE_EXPIRED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "requestInviteCode": {
    "method": "POST",
    "path": "/api/v1/auth/invite/request-code",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "send",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INVITE_INVALID",
      "INVITE_EXPIRED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmInvite": {
    "method": "POST",
    "path": "/api/v1/auth/invite/confirm",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": {
      "password": [
        "password"
      ]
    },
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "INVITE_INVALID",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "EMAIL_IN_USE",
      "PHONE_IN_USE",
      "INVITE_EXPIRED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "refreshSession": {
    "method": "POST",
    "path": "/api/v1/auth/refresh",
    "credential": "optional",
    "schemes": [
      "refreshCookie"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": true,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "refresh",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_SESSION_EXPIRED",
      "AUTH_REFRESH_TOKEN_MISSING",
      "AUTH_REFRESH_TOKEN_INVALID",
      "AUTH_REFRESH_EXPIRED",
      "AUTH_CSRF_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "renewCookies": {
    "method": "GET",
    "path": "/api/v1/auth/renew",
    "credential": "optional",
    "schemes": [
      "refreshCookie"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": true,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "renew",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "renewCookiesForForm": {
    "method": "POST",
    "path": "/api/v1/auth/renew",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "refresh",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "logout": {
    "method": "POST",
    "path": "/api/v1/auth/logout",
    "credential": "optional",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "refreshCookie"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": true,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "refresh",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_REFRESH_TOKEN_INVALID",
      "AUTH_CSRF_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "logoutAll": {
    "method": "POST",
    "path": "/api/v1/auth/logout-all",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [
      "SESSION_REVOKE_ALL"
    ],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getCurrentSession": {
    "method": "GET",
    "path": "/api/v1/auth/session/current",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkSessions": {
    "method": "POST",
    "path": "/api/v1/auth/session/check",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getCsrfToken": {
    "method": "GET",
    "path": "/api/v1/auth/csrf",
    "credential": "optional",
    "schemes": [
      "cookieAuth",
      "refreshCookie"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": true,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createGuestSession": {
    "method": "POST",
    "path": "/api/v1/auth/session/guest",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "guest",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "bindUser": {
    "method": "POST",
    "path": "/api/v1/auth/session/bind-user",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": true,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_INVALID_CREDENTIALS",
      "OAUTH2_TOKEN_ERROR",
      "OAUTH2_USERINFO_ERROR",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_MFA_REQUIRED",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "OAUTH2_NOT_CONFIGURED",
      "OAUTH2_ENDPOINT_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMySessions": {
    "method": "GET",
    "path": "/api/v1/users/me/sessions",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "revokeMySession": {
    "method": "DELETE",
    "path": "/api/v1/users/me/sessions/{sessionId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginProviderSignIn": {
    "method": "GET",
    "path": "/api/v1/auth/oauth2/authorize",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "challenge",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "OAUTH2_NOT_CONFIGURED",
      "OAUTH2_ENDPOINT_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "finishProviderFlow": {
    "method": "GET",
    "path": "/api/v1/auth/oauth2/callback",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "challenge",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "OAUTH2_STATE_ERROR",
      "AUTH_SESSION_EXPIRED",
      "AUTH_INVALID_CREDENTIALS",
      "OAUTH2_TOKEN_ERROR",
      "OAUTH2_USERINFO_ERROR",
      "AUTH_MFA_REQUIRED",
      "AUTH_SIGNUP_DISABLED",
      "AUTH_REFUSED",
      "OAUTH2_ACCESS_DENIED",
      "USER_DISABLED",
      "EMAIL_IN_USE",
      "IDENTITY_IN_USE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "OAUTH2_NOT_CONFIGURED",
      "OAUTH2_ENDPOINT_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "acceptProviderCallback": {
    "method": "POST",
    "path": "/api/v1/auth/oauth2/callback",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "challenge",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getProviderRefusal": {
    "method": "GET",
    "path": "/api/v1/auth/oauth2/refusal",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "challenge",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMyIdentities": {
    "method": "GET",
    "path": "/api/v1/users/me/identities",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginMyIdentityLink": {
    "method": "POST",
    "path": "/api/v1/users/me/identities",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "challenge",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "OAUTH2_NOT_CONFIGURED",
      "OAUTH2_ENDPOINT_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "unlinkMyIdentity": {
    "method": "DELETE",
    "path": "/api/v1/users/me/identities/{identityId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "LAST_SIGN_IN_METHOD",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "verifySecondFactor": {
    "method": "POST",
    "path": "/api/v1/auth/mfa/verify",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_MFA_TOKEN_INVALID",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginMyTotp": {
    "method": "POST",
    "path": "/api/v1/users/me/totp",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "EMAIL_NOT_VERIFIED",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "removeMyTotp": {
    "method": "DELETE",
    "path": "/api/v1/users/me/totp",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "confirmMyTotp": {
    "method": "POST",
    "path": "/api/v1/users/me/totp/confirm",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_VERIFICATION_CODE_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "EMAIL_NOT_VERIFIED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "replaceMyRecoveryCodes": {
    "method": "POST",
    "path": "/api/v1/users/me/recovery-codes",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getMySecurity": {
    "method": "GET",
    "path": "/api/v1/users/me/security",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginPasskeySignIn": {
    "method": "POST",
    "path": "/api/v1/auth/passkey/options",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "passkey"
    ],
    "rateLimit": "challenge",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_METHOD_DISABLED",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "signInWithPasskey": {
    "method": "POST",
    "path": "/api/v1/auth/passkey/verify",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "signInMethods": [
      "passkey"
    ],
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_INVALID_CREDENTIALS",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USER_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginMyPasskeyRegistration": {
    "method": "POST",
    "path": "/api/v1/users/me/passkeys/options",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "signInMethods": [
      "passkey"
    ],
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "EMAIL_NOT_VERIFIED",
      "AUTH_METHOD_DISABLED",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMyPasskeys": {
    "method": "GET",
    "path": "/api/v1/users/me/passkeys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "addMyPasskey": {
    "method": "POST",
    "path": "/api/v1/users/me/passkeys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "signInMethods": [
      "passkey"
    ],
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSKEY_INVALID",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "EMAIL_NOT_VERIFIED",
      "AUTH_METHOD_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "renameMyPasskey": {
    "method": "PATCH",
    "path": "/api/v1/users/me/passkeys/{passkeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "removeMyPasskey": {
    "method": "DELETE",
    "path": "/api/v1/users/me/passkeys/{passkeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "LAST_SIGN_IN_METHOD",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMyAuditEvents": {
    "method": "GET",
    "path": "/api/v1/users/me/audit-events",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "secureMyAccount": {
    "method": "POST",
    "path": "/api/v1/users/me/secure",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "LAST_SIGN_IN_METHOD",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "exportMyData": {
    "method": "GET",
    "path": "/api/v1/users/me/export",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_REAUTH_REQUIRED",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getMe": {
    "method": "GET",
    "path": "/api/v1/users/me",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "updateMe": {
    "method": "PATCH",
    "path": "/api/v1/users/me",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": [
      "email",
      "phone",
      "username"
    ],
    "recentFactor": [
      "email",
      "phone",
      "username"
    ],
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "USERNAME_IN_USE",
      "EMAIL_IN_USE",
      "PHONE_IN_USE",
      "LAST_SIGN_IN_METHOD",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "CHANNEL_NOT_CONFIGURED",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteMe": {
    "method": "DELETE",
    "path": "/api/v1/users/me",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "LAST_ADMIN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getUser": {
    "method": "GET",
    "path": "/api/v1/users/{userId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listUsers": {
    "method": "GET",
    "path": "/api/v1/admin/users",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createUser": {
    "method": "POST",
    "path": "/api/v1/admin/users",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "signInMethods": {
      "password": [
        "password"
      ]
    },
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "AUTH_METHOD_DISABLED",
      "AUTH_REFUSED",
      "USERNAME_IN_USE",
      "EMAIL_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "updateUser": {
    "method": "PATCH",
    "path": "/api/v1/admin/users/{userId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": [
      "password",
      "email"
    ],
    "recentFactor": [
      "password",
      "email",
      "emailVerified"
    ],
    "grantsPermissions": true,
    "signInMethods": {
      "password": [
        "password"
      ]
    },
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PASSWORD_VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "AUTH_METHOD_DISABLED",
      "NOT_FOUND",
      "USERNAME_IN_USE",
      "EMAIL_IN_USE",
      "LAST_ADMIN",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteUser": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "LAST_ADMIN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "setUserRoles": {
    "method": "PUT",
    "path": "/api/v1/admin/users/{userId}/roles",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "ROLE_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "LAST_ADMIN",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listUserSessions": {
    "method": "GET",
    "path": "/api/v1/admin/users/{userId}/sessions",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "revokeUserSession": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}/sessions/{sessionId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "SESSION_REVOKE_ALL"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getUserSecurity": {
    "method": "GET",
    "path": "/api/v1/admin/users/{userId}/security",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "removeUserTotp": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}/totp",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listUserPasskeys": {
    "method": "GET",
    "path": "/api/v1/admin/users/{userId}/passkeys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "removeUserPasskey": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}/passkeys/{passkeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listUserIdentities": {
    "method": "GET",
    "path": "/api/v1/admin/users/{userId}/identities",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "unlinkUserIdentity": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}/identities/{identityId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "secureUserAccount": {
    "method": "POST",
    "path": "/api/v1/admin/users/{userId}/secure",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listRoles": {
    "method": "GET",
    "path": "/api/v1/admin/roles",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "ROLE_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createRole": {
    "method": "POST",
    "path": "/api/v1/admin/roles",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "ROLE_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "ROLE_NAME_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "updateRole": {
    "method": "PATCH",
    "path": "/api/v1/admin/roles/{role}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "ROLE_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteRole": {
    "method": "DELETE",
    "path": "/api/v1/admin/roles/{role}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "ROLE_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listInvites": {
    "method": "GET",
    "path": "/api/v1/admin/invites",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "INVITE_CREATE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listInviteRoles": {
    "method": "GET",
    "path": "/api/v1/admin/invites/roles",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "INVITE_CREATE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "revokeInvite": {
    "method": "DELETE",
    "path": "/api/v1/admin/invites/{inviteId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "INVITE_CREATE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMyApiKeys": {
    "method": "GET",
    "path": "/api/v1/users/me/api-keys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createMyApiKey": {
    "method": "POST",
    "path": "/api/v1/users/me/api-keys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteMyApiKey": {
    "method": "DELETE",
    "path": "/api/v1/users/me/api-keys/{apiKeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getCurrentApiKey": {
    "method": "GET",
    "path": "/api/v1/auth/api-key/current",
    "credential": "required",
    "schemes": [
      "apiKeyAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkApiKeys": {
    "method": "POST",
    "path": "/api/v1/auth/api-key/check",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listUserApiKeys": {
    "method": "GET",
    "path": "/api/v1/admin/users/{userId}/api-keys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteUserApiKey": {
    "method": "DELETE",
    "path": "/api/v1/admin/users/{userId}/api-keys/{apiKeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "USER_WRITE"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listServiceAccounts": {
    "method": "GET",
    "path": "/api/v1/admin/service-accounts",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createServiceAccount": {
    "method": "POST",
    "path": "/api/v1/admin/service-accounts",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "SERVICE_ACCOUNT_NAME_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getServiceAccount": {
    "method": "GET",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "updateServiceAccount": {
    "method": "PATCH",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": true,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "SERVICE_ACCOUNT_NAME_IN_USE",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteServiceAccount": {
    "method": "DELETE",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listServiceAccountApiKeys": {
    "method": "GET",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}/api-keys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createServiceAccountApiKey": {
    "method": "POST",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}/api-keys",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": true,
    "recentFactor": true,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteServiceAccountApiKey": {
    "method": "DELETE",
    "path": "/api/v1/admin/service-accounts/{serviceAccountId}/api-keys/{apiKeyId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_SERVICE_ACCOUNTS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listAuditEvents": {
    "method": "GET",
    "path": "/api/v1/admin/audit-events",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "AUDIT_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listSignInCounts": {
    "method": "GET",
    "path": "/api/v1/admin/sign-in-counts",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "AUDIT_READ"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkForNginx": {
    "method": "GET",
    "path": "/forward-auth/nginx",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_FORBIDDEN",
      "FORWARD_AUTH_HOST_UNLISTED",
      "FORWARD_AUTH_HEADERS_INVALID",
      "FORWARD_AUTH_CODE_INVALID",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkForCaddy": {
    "method": "GET",
    "path": "/forward-auth/caddy",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_FORBIDDEN",
      "FORWARD_AUTH_HOST_UNLISTED",
      "FORWARD_AUTH_HEADERS_INVALID",
      "FORWARD_AUTH_CODE_INVALID",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkForTraefik": {
    "method": "GET",
    "path": "/forward-auth/traefik",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_FORBIDDEN",
      "FORWARD_AUTH_HOST_UNLISTED",
      "FORWARD_AUTH_HEADERS_INVALID",
      "FORWARD_AUTH_CODE_INVALID",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "signInToHost": {
    "method": "GET",
    "path": "/forward-auth/sign-in",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_FORBIDDEN",
      "FORWARD_AUTH_HOST_UNLISTED",
      "FORWARD_AUTH_CODE_INVALID",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkHealth": {
    "method": "GET",
    "path": "/healthz",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkReadiness": {
    "method": "GET",
    "path": "/readyz",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listApps": {
    "method": "GET",
    "path": "/api/v1/admin/apps",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "createApp": {
    "method": "POST",
    "path": "/api/v1/admin/apps",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getApp": {
    "method": "GET",
    "path": "/api/v1/admin/apps/{appId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "updateApp": {
    "method": "PATCH",
    "path": "/api/v1/admin/apps/{appId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "deleteApp": {
    "method": "DELETE",
    "path": "/api/v1/admin/apps/{appId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "replaceAppSecret": {
    "method": "POST",
    "path": "/api/v1/admin/apps/{appId}/secret",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth",
      "apiKeyAuth"
    ],
    "permissions": [
      "TESSERA_APPS"
    ],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "listMyApps": {
    "method": "GET",
    "path": "/api/v1/users/me/apps",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "revokeMyApp": {
    "method": "DELETE",
    "path": "/api/v1/users/me/apps/{appId}",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "NOT_FOUND",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "previewAppRequest": {
    "method": "POST",
    "path": "/api/v1/auth/app-request/preview",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "APP_REQUEST_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "authorizeApp": {
    "method": "POST",
    "path": "/api/v1/auth/app-request/answer",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "standard",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "APP_REQUEST_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "previewDeviceRequest": {
    "method": "POST",
    "path": "/api/v1/auth/device-request/preview",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "APP_REQUEST_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "authorizeDevice": {
    "method": "POST",
    "path": "/api/v1/auth/device-request/answer",
    "credential": "required",
    "schemes": [
      "bearerAuth",
      "cookieAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "sign-in",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "AUTH_UNAUTHORIZED",
      "AUTH_TOKEN_INVALID",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_SESSION_EXPIRED",
      "AUTH_FORBIDDEN",
      "AUTH_CSRF_INVALID",
      "AUTH_REAUTH_REQUIRED",
      "APP_REQUEST_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getOpenIdConfiguration": {
    "method": "GET",
    "path": "/.well-known/openid-configuration",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getAuthorizationServerMetadata": {
    "method": "GET",
    "path": "/.well-known/oauth-authorization-server",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getAppJwks": {
    "method": "GET",
    "path": "/oauth/jwks",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginAuthorization": {
    "method": "GET",
    "path": "/oauth/authorize",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-flow",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_UNKNOWN",
      "APP_REDIRECT_URI_UNKNOWN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginAuthorizationByForm": {
    "method": "POST",
    "path": "/oauth/authorize",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-flow",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "exchangeAppToken": {
    "method": "POST",
    "path": "/oauth/token",
    "credential": "required",
    "schemes": [
      "appAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_GRANT_INVALID",
      "APP_GRANT_TYPE_UNSUPPORTED",
      "APP_GRANT_TYPE_FORBIDDEN",
      "APP_RESOURCE_INVALID",
      "APP_SCOPE_INVALID",
      "APP_DEVICE_PENDING",
      "APP_DEVICE_TOO_FAST",
      "APP_DEVICE_DENIED",
      "APP_DEVICE_EXPIRED",
      "APP_CREDENTIALS_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getUserInfo": {
    "method": "GET",
    "path": "/oauth/userinfo",
    "credential": "required",
    "schemes": [
      "appTokenAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_TOKEN_INVALID",
      "APP_SCOPE_INSUFFICIENT",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getUserInfoByForm": {
    "method": "POST",
    "path": "/oauth/userinfo",
    "credential": "required",
    "schemes": [
      "appTokenAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_TOKEN_INVALID",
      "APP_SCOPE_INSUFFICIENT",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkAppToken": {
    "method": "GET",
    "path": "/oauth/tokeninfo",
    "credential": "required",
    "schemes": [
      "appTokenAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_TOKEN_INVALID",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "checkAppTokenAsApp": {
    "method": "POST",
    "path": "/oauth/introspect",
    "credential": "required",
    "schemes": [
      "appAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_CREDENTIALS_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "revokeAppToken": {
    "method": "POST",
    "path": "/oauth/revoke",
    "credential": "required",
    "schemes": [
      "appAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_CREDENTIALS_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginDeviceAuthorization": {
    "method": "POST",
    "path": "/oauth/device",
    "credential": "required",
    "schemes": [
      "appAuth"
    ],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-flow",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_GRANT_TYPE_FORBIDDEN",
      "APP_RESOURCE_INVALID",
      "APP_CREDENTIALS_INVALID",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "registerApp": {
    "method": "POST",
    "path": "/oauth/register",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-registration",
    "body": "required",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_REDIRECT_URI_INVALID",
      "APP_METADATA_INVALID",
      "APP_REGISTRATION_DISABLED",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginAppLogout": {
    "method": "GET",
    "path": "/oauth/logout",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-flow",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "APP_UNKNOWN",
      "APP_REDIRECT_URI_UNKNOWN",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "beginAppLogoutByForm": {
    "method": "POST",
    "path": "/oauth/logout",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "protocol": "oauth",
    "rateLimit": "app-flow",
    "body": "optional",
    "errorCodes": [
      "VALIDATION_ERROR",
      "PAYLOAD_TOO_LARGE",
      "UNSUPPORTED_MEDIA_TYPE",
      "AUTH_RATE_LIMITED",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getJwks": {
    "method": "GET",
    "path": "/.well-known/jwks.json",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  },
  "getOpenApiDocument": {
    "method": "GET",
    "path": "/openapi.json",
    "credential": "none",
    "schemes": [],
    "permissions": [],
    "permissionsForOthers": [],
    "guests": false,
    "allowExpired": false,
    "recentSignIn": false,
    "recentFactor": false,
    "grantsPermissions": false,
    "rateLimit": "none",
    "body": "none",
    "errorCodes": [
      "VALIDATION_ERROR",
      "INTERNAL_ERROR",
      "AUTH_SERVICE_UNAVAILABLE"
    ]
  }
} as const;
