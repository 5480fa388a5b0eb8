import type { Machine } from "../machine.js";

/** The machine for an input that starts like this, or "undecided" if only more bytes can tell. */
type Chooser = (start: Buffer) => Machine | "undecided";

/** Sends an input to `next`, directly or through a converter that its first bytes call for. */
export class Gate implements Machine {
  readonly #next: Machine;
  readonly #choose: Chooser;
  #held = Buffer.alloc(0);
  #route: Machine | undefined;

  constructor(next: Machine, choose: Chooser) {
    this.#next = next;
    this.#choose = choose;
  }

  get done(): boolean {
    return this.#next.done ?? false;
  }

  get inputBuffer(): Buffer | undefined {
    return this.#next.inputBuffer;
  }

  push(chunk: Buffer): void {
    if (this.#route) this.#route.push(chunk);
    else this.#chooseRoute(chunk);
  }

  #chooseRoute(chunk: Buffer): void {
    const start = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const route = this.#choose(start);
    if (route === "undecided") {
      this.#held = Buffer.from(start);
      return;
    }
    this.#route = route;
    route.push(start);
  }

  end(): void {
    if (!this.#route && this.#held.length > 0) this.#next.push(this.#held);
    (this.#route ?? this.#next).end();
  }
}
