import { json, toByteString } from "@pipewrench/core";
import type { Span } from "../judge/engines/engine.js";
import { describe, type Format } from "./format.js";
import type { Located } from "./locator.js";

const MISSPELLING = {
  id: "misspelling",
  shortDescription: { text: "The word is in no dictionary or personal list." },
  fullDescription: { text: "The word is in none of the chosen dictionaries, and no personal list accepts it." },
  help: { text: "Correct the word. If it is right, add it to the word list that spellines is given with -p." },
};
const TYPO = {
  id: "typo",
  shortDescription: { text: "The word is very likely a typo." },
  fullDescription: {
    text: "A common slip turns a common word into this one, or two right words can't stand together.",
  },
  help: { text: "Apply the fix. If the word is right, add it to the word list that spellines is given with -p." },
};

function uriOf(fileName: Buffer): string {
  const hex = (byte: string): string => byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  const path = toByteString(fileName).replace(/[^\w./~-]/g, (byte) => `%${hex(byte)}`);
  return path.startsWith("/") ? `file://${path}` : path.replace(/^(?:\.\/)+/, "");
}

function resultOf(finding: Located, ruleId: string, artifactLocation: object): object {
  const { line, column, suspect } = finding;
  const regionOf = ({ start, end }: Span): object => ({
    startLine: line,
    startColumn: column + start - suspect.start,
    endColumn: column + end - suspect.start,
  });
  const locations = [{ physicalLocation: { artifactLocation, region: regionOf(suspect) } }];
  const edits = suspect.edits ?? suspect.corrections?.map((text) => ({ ...suspect, text }));
  const fixes = edits?.map((edit, index) => ({
    description: { text: `Replace with "${suspect.corrections?.[index]}"` },
    artifactChanges: [
      { artifactLocation, replacements: [{ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }] },
    ],
  }));
  return { ruleId, level: "error", message: { text: describe(finding) }, locations, fixes };
}

/** One SARIF 2.1.0 log, written a result at a time. */
export const sarif: Format = ({ out, findsTypos }) => {
  const rule = findsTypos ? TYPO : MISSPELLING;
  const tool = { driver: { name: "spellines", rules: [rule] } };
  const opening = `{"version":"2.1.0","runs":[{"tool":${json(tool)},"columnKind":"unicodeCodePoints","results":[`;
  let hasResults = false;
  return {
    write(fileName, findings) {
      const artifactLocation = { uri: uriOf(fileName) };
      for (const finding of findings) {
        out.print(`${hasResults ? "," : opening}\n${json(resultOf(finding, rule.id, artifactLocation))}`);
        hasResults = true;
      }
    },
    end(isComplete) {
      out.print(`${hasResults ? "" : opening}\n],"invocations":[{"executionSuccessful":${isComplete}}]}]}\n`);
    },
  };
};
