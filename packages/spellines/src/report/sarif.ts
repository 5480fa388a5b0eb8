import { json, toByteString } from "@pipewrench/core";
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
  fullDescription: { text: "The word is not English, and a common slip turns a common word into it." },
  help: { text: "Apply the fix. If the word is right, add it to the word list that spellines is given with -p." },
};

function uriOf(fileName: Buffer): string {
  const hex = (byte: string): string => byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  const path = toByteString(fileName).replace(/[^\w./~-]/g, (byte) => `%${hex(byte)}`);
  return path.startsWith("/") ? `file://${path}` : path.replace(/^(?:\.\/)+/, "");
}

function resultOf(finding: Located, ruleId: string, artifactLocation: object): object {
  const region = { startLine: finding.line, startColumn: finding.column, endColumn: finding.endColumn };
  const locations = [{ physicalLocation: { artifactLocation, region } }];
  const fixes = finding.suspect.corrections?.map((text) => ({
    description: { text: `Replace with "${text}"` },
    artifactChanges: [{ artifactLocation, replacements: [{ deletedRegion: region, insertedContent: { text } }] }],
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
