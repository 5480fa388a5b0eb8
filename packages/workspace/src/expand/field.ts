import { causeOf, concernsOneSubject, nearest, quoted } from "@pipewrench/core";
import { WorkspaceError } from "@pipewrench/tmux";
import { origins } from "../read/origins.js";
import type { Placed } from "../types.js";

/** Does `step`. A failure is reported at that place in the workspace. */
export function reportingAt<Result>(where: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw concernsOneSubject(error) ? new WorkspaceError(`${where}: ${causeOf(error)}`) : error;
  }
}

/** A place in workspace data, which may hold nothing. It reads the value as a type, or says where that fails. */
export class Field {
  readonly value: unknown;
  /** Whether it is text by the writer's choice: quoted in a file, or a string in plain data. */
  readonly isQuoted: boolean;
  readonly #path: string;
  /** `file:line`, or empty for data that came from no file. */
  readonly #position: string;

  private constructor(value: unknown, path: string, position: string, isUnquoted = false) {
    this.isQuoted = typeof value === "string" && !isUnquoted;
    this.value = value;
    this.#path = path;
    this.#position = position;
  }

  static root(data: object): Field {
    const file = origins.get(data)?.file;
    return new Field(data, "", file === undefined ? "" : `${file}:1`);
  }

  get where(): string {
    return [this.#position, this.#path].filter(Boolean).join(": ");
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get isMapping(): boolean {
    return typeof this.value === "object" && this.value !== null && !Array.isArray(this.value);
  }

  fail(cause: string): never {
    throw new WorkspaceError([this.where, cause].filter(Boolean).join(": "));
  }

  placed<Value>(value: Value): Placed<Value> {
    return { value, where: this.where };
  }

  /** Absent if this is no mapping. */
  get(key: string): Field {
    return this.#child(key, this.#path === "" ? key : `${this.#path}.${key}`, this.isMapping);
  }

  entries(): [string, Field][] {
    if (!this.isAbsent && !this.isMapping) this.fail("needs a mapping of names to values");
    return Object.keys(this.value ?? {}).map((key) => [key, this.get(key)]);
  }

  /** Warns of each key that is not among these. */
  expectKeys(known: readonly string[], warn: (message: string) => void): void {
    for (const [key, field] of this.entries().filter(([name]) => !known.includes(name))) {
      const meant = nearest(key, known);
      warn(
        `${field.where}: ${PYTHON_KEYS.includes(key) ? "needs Python" : "unknown key"}, ignored${meant ? `; did you mean ${meant}?` : ""}`,
      );
    }
  }

  list(): Field[] {
    if (this.isAbsent) return [];
    if (!Array.isArray(this.value)) this.fail("needs a list");
    return this.value.map((_, index) => this.#child(index, `${this.#path}[${index}]`, true));
  }

  /** A lone value counts as a list of one. */
  oneOrList(): Field[] {
    return this.isAbsent || Array.isArray(this.value) ? this.list() : [this];
  }

  text(): string | undefined {
    if (this.isAbsent) return undefined;
    if (typeof this.value === "object")
      this.fail("needs text; put quotes around text that holds ': ' or starts with [ or {");
    if (String(this.value).includes("\0")) this.fail("can't hold NUL");
    return String(this.value);
  }

  switch(): boolean | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    if (!/^(?:true|yes|on|false|no|off)$/i.test(text)) this.fail(`needs true or false, not ${quoted(text)}`);
    return /^(?:true|yes|on)$/i.test(text);
  }

  /** A number that has the given form, which `what` describes. */
  number(form: RegExp, what: string): number | undefined {
    const text = this.text();
    if (text !== undefined && !form.test(text)) this.fail(`needs ${what}, not ${quoted(text)}`);
    return text === undefined ? undefined : Number(text);
  }

  #child(key: string | number, path: string, canHaveIt: boolean): Field {
    const holder =
      canHaveIt && typeof this.value === "object" && this.value && Object.hasOwn(this.value, key)
        ? this.value
        : undefined;
    const origin = holder && origins.get(holder);
    return new Field(
      holder && Reflect.get(holder, key),
      path,
      origin ? `${origin.file}:${origin.lines.get(key)}` : this.#position,
      origin?.unquoted?.has(key),
    );
  }
}

const PYTHON_KEYS = ["plugins", "workspace_builder", "workspace_builder_paths"];
