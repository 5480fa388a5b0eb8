import type { Arranger } from "./arranger.js";
import type { TableListener } from "./listener.js";

/** Lets tables out in the order of their start tags: a nested one waits for the one that holds it. */
export class TableQueue {
  readonly #listener: TableListener;
  #waiting: Arranger[] = [];
  #next = 0;

  constructor(listener: TableListener) {
    this.#listener = listener;
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  add(table: Arranger): void {
    this.#waiting.push(table);
  }

  /** To be called when a table has gained a row or has ended. */
  advance(): void {
    for (let table = this.#waiting[this.#next]; table; table = this.#waiting[++this.#next]) {
      if (table.isReadyToStart) table.start(this.#listener);
      if (!table.isComplete && !table.isRejected) return;
      table.finish();
    }
    this.#waiting = [];
    this.#next = 0;
  }
}
