import { type Context, feed, type Input, nameField } from "@pipewrench/core";
import { createChecker } from "./machine.js";
import type { StripOptions } from "./settings.js";
import { TextJudge } from "./text-judge.js";

/** Lists the input if --in-place would change it. */
export function checkInput(context: Context, input: Input, settings: StripOptions): void {
  const { out, report } = context;
  const judge = new TextJudge();
  let isFound = false;
  const checker = createChecker(settings.keep ?? [], () => (isFound = true), settings.unescape);
  // Standard input is never rewritten, so it can be read as in the other modes.
  input.decompresses = input.isStandard;
  feed(context, input, {
    inputBuffer: checker.inputBuffer,
    // A file may yet turn out to be binary, but a pipe may never end.
    get done(): boolean {
      return judge.notText !== undefined || (input.kind !== "file" && checker.done === true);
    },
    push(chunk) {
      judge.push(chunk);
      if (!checker.done) checker.push(chunk);
    },
    end() {
      judge.end();
      checker.end();
    },
  });
  if (judge.notText) {
    if (judge.mayHoldLog) report.noticeOnce(input.name, `is ${judge.notText}; such files are not checked`);
  } else if (isFound) {
    out.write(nameField(input.name, out.isTerminal));
    out.print("\n");
    report.negative();
  }
}
