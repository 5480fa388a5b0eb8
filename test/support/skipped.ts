import type { Reporter, TestModule, Vitest } from "vitest/node";

/** Names each skipped test at the end of a run, where vitest only counts them. */
export class SkippedReporter implements Reporter {
  #isFiltered = false;

  onInit({ config }: Vitest): void {
    this.#isFiltered = config.testNamePattern !== undefined;
  }

  onTestRunEnd(modules: readonly TestModule[]): void {
    // With -t, nearly all are skipped.
    if (this.#isFiltered) return;
    for (const { relativeModuleId, children } of modules) {
      for (const { fullName } of children.allTests("skipped"))
        console.log(`Skipped: ${relativeModuleId} > ${fullName}`);
    }
  }
}
