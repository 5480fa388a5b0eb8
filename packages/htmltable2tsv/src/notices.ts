import type { Settings } from "./settings.js";

const MOST_SHOWN = 8;

/** "table 2 has" or "tables 2, 5 have". */
function tablesHave(numbers: readonly number[]): string {
  const shown = numbers.slice(0, MOST_SHOWN).join(", ") + (numbers.length > MOST_SHOWN ? " and more" : "");
  return numbers.length === 1 ? `table ${shown} has` : `tables ${shown} have`;
}

/** What may surprise in a page's output, gathered so that each kind is said once. */
export class Notices {
  readonly #settings: Settings;
  readonly #empty: number[] = [];
  readonly #onlyHeader: number[] = [];
  readonly #hidingSelectors = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Pages are full of empty and hidden tables, so only one that was asked for matters. */
  emptyTable(number: number): void {
    if (this.#settings.isAskedFor(number)) this.#empty.push(number);
  }

  onlyHeader(number: number): void {
    const { noHeader, names, list } = this.#settings;
    if (noHeader && !names && !list && this.#onlyHeader.length <= MOST_SHOWN) this.#onlyHeader.push(number);
  }

  hiddenText(selector: string): void {
    if (!this.#settings.list) this.#hidingSelectors.add(selector);
  }

  *messages(): Generator<string> {
    if (this.#hidingSelectors.size > 0) {
      yield `cells have text that a class hides; --drop '${[...this.#hidingSelectors].sort().join(", ")}' leaves it out`;
    }
    if (this.#empty.length > 0) yield `${tablesHave(this.#empty.sort((a, b) => a - b))} nothing visible`;
    if (this.#onlyHeader.length > 0) {
      yield `${tablesHave(this.#onlyHeader)} a header but no data; --header-rows 0 takes all rows for data`;
    }
  }
}
