import { keys } from "../columns.ts";
import { STATE } from "../draft.ts";
import { BOOKKEEPING, idOf, objectOf, textOf } from "../fields.ts";
import type { Format } from "./format.ts";

/** What the admin screens remember. */
const SETTINGS =
  /^(rich_editing|syntax_highlighting|comment_shortcuts|admin_color|use_ssl|show_\w+|dismissed_\w+|\w*(user_level|user-settings[\w-]*|persisted_preferences|dashboard_\w+))$/;
const GRANTED = /s:\d+:"([^"]+)";(?:b:1|i:1|s:1:"1")/g;

export const wordpress: Format = {
  recognises: (columns) =>
    columns.has("userlogin") && keys("user_pass user_nicename user_registered").some((key) => columns.has(key)),

  adapt({ fields, standings, nestedRoles }) {
    // WordPress itself only writes 0. A multisite marks spam with 1, and BuddyPress a signup that is not finished with 2.
    const status = idOf(fields.get("userstatus"));
    if (/^\d+$/.test(status) && fields.take(["userstatus"], STATE))
      standings.push(Number(status) === 0 ? "active" : "disabled");

    const meta = objectOf(fields.get("meta"));
    for (const [name, value] of Object.entries(meta)) {
      // The tables of a multisite's further sites have a number in their prefix.
      const isRoles = /^(?!.*_\d+_)\w*capabilities$/.test(name);
      if (isRoles) nestedRoles.push(...[...textOf(value).matchAll(GRANTED)].map(([, role]) => role));
      else if (name === "description") fields.set("bio", value);
      else if (!SETTINGS.test(name) && value !== "") continue;
      fields.note(`meta.${name}`, isRoles ? "roles" : name === "description" ? "bio" : BOOKKEEPING);
      delete meta[name];
    }
  },
};
