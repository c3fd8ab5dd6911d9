export interface Parser<Value> {
  /** Completes "must be …" in an error, and is shown on the settings page. */
  readonly expected: string;
  /** Its items are separated by commas, and in `config.yaml` may be a YAML list. */
  readonly isList?: true;
  /** A file that holds its value may have several lines. */
  readonly isMultiline?: true;
  /** Returns undefined for text that is not a valid value. Relative paths start from `directory`. */
  parse(text: string, directory: string): Value | undefined;
}

export interface Setting {
  readonly parser: Parser<unknown>;
  /** Written as an operator would write it. Without one, the setting is undefined until it is set. */
  readonly default?: string;
  /** Markdown for the settings page. */
  readonly description: string;
  /** Keeps the value out of error messages, and lets `<NAME>_FILE` name a file that holds it. */
  readonly secret?: true;
  /** Other programs read it too, so it is also found under its name in lower case, and a mounted Tessera inherits it. */
  readonly shared?: true;
}

export type SettingGroup = Readonly<Record<string, Setting>>;

/** A value as it was written, before its parser has seen it. */
export interface Entry {
  readonly name: string;
  readonly text: string;
  /** Completes "PORT in …": "the environment", ".env line 3". */
  readonly origin: string;
  /** It stands in a place that no other program reads, so it can only have been meant for Tessera. */
  readonly isOwn?: true;
  /** For a name that a list of providers may yet make a setting: the entry, read as strictly as any setting's. */
  readonly asSetting?: () => Entry;
}
