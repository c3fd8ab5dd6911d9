import type { FirebaseParameters } from "../../platform/crypto/imported/firebase.ts";

/** Other systems stand in the order in which they are tried. */
export const FORMAT_NAMES = [
  "tessera",
  "firebase",
  "keycloak",
  "clerk",
  "supabase",
  "cognito",
  "kratos",
  "django",
  "wordpress",
  "aspnet",
  "auth0",
  "better-auth",
  "table",
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface ImportOptions {
  dryRun?: boolean;
  format?: FormatName;
  /** The path of a second file. False goes ahead without what a source's hashes need. */
  passwords?: string | false;
  /** The paths of further tables, whose rows each name a user. */
  tables?: string[];
  firebase?: FirebaseParameters;
  /** Each of the source's roles, in lower case, with those that it earns here. */
  roles?: Map<string, string[]>;
  /** The source's providers, in lower case, with their names here. */
  providers?: Map<string, string>;
  /** Names, or paths such as `profile.notes`. */
  skippedColumns?: string[];
  mappings?: Mapping[];
  valueMappings?: ValueMapping[];
  /** The lists that hold the users, where their names do not say so. */
  lists?: string[];
  assumeVerified?: boolean;
  fillMissing?: boolean;
  encoding?: string;
  dates?: "dmy" | "mdy";
}

export interface Mapping {
  /** One of `COLUMNS`, `active`, `disabled`, `status`, or a provider. */
  target: string;
  path: string;
}

export interface ValueMapping {
  path: string;
  /** By the file's value in lower case, or `*` for any other. */
  values: Map<string, string>;
}
