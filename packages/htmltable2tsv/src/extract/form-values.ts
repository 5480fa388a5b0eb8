/** What form controls show, for --form-values. */
import type { Attributes } from "@pipewrench/html";

export const FORM_ATTRIBUTES = [
  "checked",
  "disabled",
  "label",
  "multiple",
  "selected",
  "size",
  "type",
  "value",
] as const;

export function inputValue(attributes: Attributes): string {
  const type = attributes?.get("type")?.toLowerCase();
  const value = attributes?.get("value");
  if (type === "checkbox" || type === "radio") return attributes?.has("checked") ? (value ?? "on") : "";
  return type === "hidden" || type === "password" || type === "file" || type === "image" ? "" : (value ?? "");
}

/** Works out a select's chosen options: https://html.spec.whatwg.org/#selectedness-setting-algorithm */
export class Select {
  readonly #isMultiple: boolean;
  readonly #isDropDown: boolean;
  #selected: string[] = [];
  #firstEnabled: string | undefined;

  constructor(attributes: Attributes) {
    this.#isMultiple = attributes?.has("multiple") ?? false;
    this.#isDropDown = !this.#isMultiple && !(Number.parseInt(attributes?.get("size") ?? "", 10) > 1);
  }

  get chosen(): readonly string[] {
    if (this.#selected.length > 0) return this.#selected;
    return this.#isDropDown && this.#firstEnabled ? [this.#firstEnabled] : [];
  }

  addOption(attributes: Attributes, text: string): void {
    const label = attributes?.get("label") || text;
    if (!attributes?.has("disabled")) this.#firstEnabled ??= label;
    if (!attributes?.has("selected")) return;
    if (this.#isMultiple) this.#selected.push(label);
    else this.#selected = [label];
  }
}
