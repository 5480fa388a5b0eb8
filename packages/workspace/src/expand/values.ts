import { existsSync } from "node:fs";
import { homedir } from "node:os";
import type { Environment } from "@pipewrench/core";
import { split } from "@pipewrench/quoteargs";
import { checkVariableName } from "@pipewrench/tmux";
import { homeOf, resolvePath } from "../paths.js";
import type { OptionSetting, Placed } from "../types.js";
import { type Field, reportingAt } from "./field.js";

/** Reads the values in which variables are expanded and paths resolved. */
export class Values {
  readonly #environment: Environment;
  readonly #directory: string;
  readonly #isVerbatim: boolean;

  /** `directory` is the file's. In a verbatim workspace, no text is changed. */
  constructor(environment: Environment, directory: string, isVerbatim: boolean) {
    this.#isVerbatim = isVerbatim;
    this.#environment = environment;
    this.#directory = directory;
  }

  text(field: Field): string | undefined {
    const text = this.variablesIn(field);
    return text && this.#withHome(text);
  }

  /** Its text with variables expanded, and `~` as it is. */
  variablesIn(field: Field): string | undefined {
    const text = field.text();
    return text && !this.#isVerbatim ? this.#withVariables(text) : text;
  }

  /** A relative one builds on the level above, and the topmost on the file's directory. */
  directory(field: Field, above: Placed<string> | undefined): Placed<string> | undefined {
    const [written = "", expanded] = [field.text(), this.text(field)];
    if (!expanded) return above;
    const base = above?.value ?? this.#directory;
    const [literal, path] = [resolvePath(base, written), resolvePath(base, expanded)];
    // The format can't escape $, and directories such as routes/$id are real.
    return field.placed(literal !== path && !existsSync(path) && existsSync(literal) ? literal : path);
  }

  environment(field: Field, isTop = false): Record<string, string> | undefined {
    const variables = field.entries().map(([name, value]) => {
      reportingAt(value.where, () => checkVariableName(name));
      return [name, this.#setting(value, isTop)];
    });
    return field.isAbsent ? undefined : Object.fromEntries(variables);
  }

  options(field: Field, isTop = false): OptionSetting[] {
    return field.entries().map(([name, value]) => {
      const text = this.#setting(value, isTop);
      // tmux's own switches need on or off. A plugin's option may need the very word, so quotes keep that.
      const isText = (name.startsWith("@") || this.#isVerbatim) && value.isQuoted;
      return { name, ...value.placed(isText ? text : text.replace(/^true$/i, "on").replace(/^false$/i, "off")) };
    });
  }

  /** A program and its arguments. No shell sees them. */
  script(field: Field): Placed<string[]> | undefined {
    const line = this.variablesIn(field) ?? "";
    const [program, ...args] = reportingAt(field.where, () => split(line)).map((word) => this.#withHome(word));
    return program === undefined ? undefined : field.placed([this.#fromFile(program), ...args]);
  }

  #setting(field: Field, isTop: boolean): string {
    const text = this.text(field) ?? "";
    return isTop && !this.#isVerbatim ? this.#fromFile(text) : text;
  }

  #fromFile(text: string): string {
    return text.startsWith(".") ? resolvePath(this.#directory, text) : text;
  }

  #withHome(text: string): string {
    if (this.#isVerbatim) return text;
    return text.replace(/^~([^/]*)/, (written, user: string) =>
      user === "" ? (this.#environment.HOME ?? homedir()) : (homeOf(user) ?? written),
    );
  }

  #withVariables(text: string): string {
    return text.replace(/\$(?:(\w+)|\{(\w+)\})/g, (written, bare?: string, braced?: string) => {
      const name = bare ?? braced ?? "";
      return (Object.hasOwn(this.#environment, name) ? this.#environment[name] : undefined) ?? written;
    });
  }
}
