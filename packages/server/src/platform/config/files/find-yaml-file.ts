import { existsSync } from "node:fs";
import { join } from "node:path";
import { extraProviderOf } from "../extra-providers.ts";
import { COMMON_NAME, mayBeGiven, warnOfSetting } from "../names.ts";
import type { Entry } from "../setting.ts";
import { StartupError } from "../startup-error.ts";
import { readSettingsFile } from "./settings-file.ts";
import { parseYamlFile } from "./yaml-file.ts";

const TOP_LEVEL_KEY = /^["']?([\w-]+)["']? *[:=]/gm;

/** Reads `config.yaml` or `config.yml`. The second may be another program's, in a folder that the two share. */
export function readYamlSettings(directory: string): Entry[] {
  const hasYaml = existsSync(join(directory, "config.yaml"));
  const fromYml = readSettingsFile(directory, "config.yml", (text) => parseIfOurs(text, hasYaml));
  if (hasYaml && fromYml.some(({ name }) => !extraProviderOf(name))) {
    throw new StartupError("Both config.yaml and config.yml hold settings. Move them into one of the two.");
  }
  return hasYaml ? readSettingsFile(directory, "config.yaml", (text) => parseYamlFile(text, "config.yaml")) : fromYml;
}

function parseIfOurs(text: string, hasYaml: boolean): Entry[] {
  try {
    return parseYamlFile(text, "config.yml");
  } catch (error) {
    const keys = [...text.matchAll(TOP_LEVEL_KEY)].map(([, key = ""]) => key.toUpperCase());
    const telling = keys.filter((key) => !extraProviderOf(key));
    const hasOwnKey = telling.some((key) => mayBeGiven(key) && !COMMON_NAME.test(key));
    const hasOnlySettings = telling.length > 0 && keys.every((key) => mayBeGiven(key));
    if (hasOnlySettings || (hasOwnKey && !hasYaml)) throw error;
    if (hasOwnKey || !hasYaml) {
      warnOfSetting(`config.yml is not read, since it seems to be another program's: ${(error as Error).message}`);
    }
    return [];
  }
}
