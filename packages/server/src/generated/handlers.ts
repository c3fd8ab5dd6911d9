// Generated from the tags of openapi/openapi.yaml by `npm run generate`. Do not edit.

import { handlers as api_keys_handlers } from "../features/api-keys/handlers.ts";
import { handlers as accounts_handlers } from "../features/accounts/handlers.ts";
import { handlers as admin_handlers } from "../features/admin/handlers.ts";
import { handlers as apps_handlers } from "../features/apps/handlers.ts";
import { handlers as audit_handlers } from "../features/audit/handlers.ts";
import { handlers as codes_handlers } from "../features/codes/handlers.ts";
import { handlers as forward_auth_handlers } from "../features/forward-auth/handlers.ts";
import { handlers as guests_handlers } from "../features/guests/handlers.ts";
import { handlers as invites_handlers } from "../features/invites/handlers.ts";
import { handlers as oauth_handlers } from "../features/oauth/handlers.ts";
import { handlers as passkeys_handlers } from "../features/passkeys/handlers.ts";
import { handlers as providers_handlers } from "../features/providers/handlers.ts";
import { handlers as second_factors_handlers } from "../features/second-factors/handlers.ts";
import { handlers as service_handlers } from "../features/service/handlers.ts";
import { handlers as service_accounts_handlers } from "../features/service-accounts/handlers.ts";
import { handlers as sessions_handlers } from "../features/sessions/handlers.ts";
import { handlers as users_handlers } from "../features/users/handlers.ts";
import type { Handlers } from "../platform/runtime/context.ts";

export const handlers: Handlers = {
  ...api_keys_handlers,
  ...accounts_handlers,
  ...admin_handlers,
  ...apps_handlers,
  ...audit_handlers,
  ...codes_handlers,
  ...forward_auth_handlers,
  ...guests_handlers,
  ...invites_handlers,
  ...oauth_handlers,
  ...passkeys_handlers,
  ...providers_handlers,
  ...second_factors_handlers,
  ...service_handlers,
  ...service_accounts_handlers,
  ...sessions_handlers,
  ...users_handlers,
};
