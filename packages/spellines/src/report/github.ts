import { describe, type Format } from "./format.js";

const escapeMessage = (text: string): string => text.replace(/[%\0-\x1f\x7f-\x9f]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

/** GitHub Actions' workflow commands, which become annotations on the diff. */
export const github: Format = ({ out }) => ({
  write(fileName, findings) {
    const file = escapeProperty(fileName.toString().replace(/^(?:\.\/)+/, ""));
    for (const finding of findings) {
      const { line, column, endColumn } = finding;
      const place = `file=${file},line=${line},col=${column},endColumn=${endColumn - 1}`;
      out.print(`::error ${place},title=Spelling::${escapeMessage(describe(finding))}\n`);
    }
  },
});
