/** A workspace as tmuxp's files have it: plain data, with any of their shorthands. */
export type WorkspaceData = Readonly<Record<string, unknown>>;

/** A value, and where it was written, such as `dev.yaml:7: windows[0].layout`. */
export interface Placed<Value> {
  readonly value: Value;
  readonly where: string;
}

export interface OptionSetting extends Placed<string> {
  readonly name: string;
}

export interface WorkspaceCommand {
  readonly text: string;
  readonly enter: boolean;
  /** In seconds. */
  readonly sleepBefore: number;
  readonly sleepAfter: number;
}

export interface WorkspacePane {
  readonly where: string;
  readonly startDirectory: Placed<string>;
  readonly shell: string | undefined;
  readonly title?: string | undefined;
  /** On top of the session's. */
  readonly environment: Readonly<Record<string, string>>;
  /** With those it inherits first. */
  readonly commands: readonly WorkspaceCommand[];
  readonly suppressHistory: boolean;
  readonly focus: boolean;
}

export interface WorkspaceWindow {
  readonly where: string;
  readonly name: string | undefined;
  readonly index: Placed<number> | undefined;
  readonly layout: Placed<string> | undefined;
  readonly options: readonly OptionSetting[];
  readonly optionsAfter: readonly OptionSetting[];
  readonly focus: boolean;
  /** At least one. */
  readonly panes: readonly WorkspacePane[];
}

/** A checked workspace, with shorthands written out, variables expanded and inheritance applied. */
export interface Workspace {
  readonly sessionName: Placed<string>;
  readonly startDirectory: Placed<string>;
  /** The directory of its file. */
  readonly directory: string;
  readonly beforeScript: Placed<readonly string[]> | undefined;
  readonly globalOptions: readonly OptionSetting[];
  readonly options: readonly OptionSetting[];
  readonly environment: Readonly<Record<string, string>>;
  readonly waitsForPrompts: boolean;
  readonly windows: readonly WorkspaceWindow[];
}
