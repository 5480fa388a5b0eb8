import { homedir } from "node:os";
import { resolve } from "node:path";
import type { Environment } from "@pipewrench/core";
import { split } from "@pipewrench/quoteargs";
import { checkVariableName } from "@pipewrench/tmux";
import type { OptionSetting, Placed } from "../types.js";
import { blaming, type Field } from "./field.js";

/** Reads the values in which variables are expanded and paths resolved. */
export class Values {
  readonly #environment: Environment;
  readonly #directory: string;

  /** `directory` is the file's. */
  constructor(environment: Environment, directory: string) {
    this.#environment = environment;
    this.#directory = directory;
  }

  text(field: Field): string | undefined {
    const text = field.text();
    return text && this.#withHome(this.#withVariables(text));
  }

  /** A relative one builds on the level above, and the topmost on the file's directory. */
  directory(field: Field, above: Placed<string> | undefined): Placed<string> | undefined {
    const path = this.text(field);
    return path ? field.placed(resolve(above?.value ?? this.#directory, path)) : above;
  }

  environment(field: Field, isTop = false): Record<string, string> | undefined {
    const variables = field.entries().map(([name, value]) => {
      blaming(value.where, () => checkVariableName(name));
      return [name, this.#setting(value, isTop)];
    });
    return field.isAbsent ? undefined : Object.fromEntries(variables);
  }

  options(field: Field, isTop = false): OptionSetting[] {
    return field.entries().map(([name, value]) => {
      const text = this.#setting(value, isTop);
      return { name, ...value.placed(text.replace(/^true$/i, "on").replace(/^false$/i, "off")) };
    });
  }

  /** A program and its arguments. No shell sees them. */
  script(field: Field): Placed<string[]> | undefined {
    const line = this.#withVariables(field.text() ?? "");
    const [program, ...args] = blaming(field.where, () => split(line)).map((word) => this.#withHome(word));
    return program === undefined ? undefined : field.placed([this.#fromFile(program), ...args]);
  }

  #setting(field: Field, isTop: boolean): string {
    const text = this.text(field) ?? "";
    return isTop ? this.#fromFile(text) : text;
  }

  #fromFile(text: string): string {
    return text.startsWith(".") ? resolve(this.#directory, text) : text;
  }

  #withHome(text: string): string {
    return text.replace(/^~(?=\/|$)/, () => this.#environment.HOME ?? homedir());
  }

  #withVariables(text: string): string {
    return text.replace(/\$(?:(\w+)|\{(\w+)\})/g, (written, bare?: string, braced?: string) => {
      const name = bare ?? braced ?? "";
      return (Object.hasOwn(this.#environment, name) ? this.#environment[name] : undefined) ?? written;
    });
  }
}
