import { jsonLine, nameField } from "@pipewrench/core";
import type { Format } from "./format.js";

export const tsv: Format = ({ out }) => ({
  write(fileName, findings) {
    const name = nameField(fileName, out.isTerminal);
    for (const { line, column, word, suggestions } of findings) {
      out.write(name);
      out.print(`\t${line}\t${column}\t${word}\t${suggestions.join(", ")}\n`);
    }
  },
});

export const jsonl: Format = ({ out, findsTypos }) => ({
  write(fileName, findings) {
    const file = fileName.toString();
    for (const { line, column, word, suggestions, suspect } of findings)
      out.print(
        jsonLine({ file, line, column, word, suggestions, sure: findsTypos ? suspect.fix !== undefined : undefined }),
      );
  },
});

/** The distinct words of all files: a ready personal list. */
export const words: Format = ({ out }) => {
  const seen = new Set<string>();
  return {
    write(_fileName, findings) {
      for (const { word } of findings) seen.add(word);
    },
    // Words have no astral characters, so the order of UTF-16 is that of code points.
    end() {
      for (const word of [...seen].sort()) out.print(`${word}\n`);
    },
  };
};
