import { json, toByteString } from "@pipewrench/core";
import { describe, type Format } from "./format.js";

const RULE = {
  id: "misspelling",
  shortDescription: { text: "The word is in no dictionary or personal list." },
  fullDescription: { text: "The word is in none of the chosen dictionaries, and no personal list accepts it." },
  help: { text: "Correct the word. If it is right, add it to the word list that spellines is given with -p." },
};
const TOOL = { driver: { name: "spellines", rules: [RULE] } };
const OPENING = `{"version":"2.1.0","runs":[{"tool":${json(TOOL)},"columnKind":"unicodeCodePoints","results":[`;

function uriOf(fileName: Buffer): string {
  const hex = (byte: string): string => byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  const path = toByteString(fileName).replace(/[^\w./~-]/g, (byte) => `%${hex(byte)}`);
  return path.startsWith("/") ? `file://${path}` : path.replace(/^(?:\.\/)+/, "");
}

/** One SARIF 2.1.0 log, written a result at a time. */
export const sarif: Format = ({ out }) => {
  let hasResults = false;
  return {
    write(fileName, findings) {
      const artifactLocation = { uri: uriOf(fileName) };
      for (const finding of findings) {
        const region = { startLine: finding.line, startColumn: finding.column, endColumn: finding.endColumn };
        const locations = [{ physicalLocation: { artifactLocation, region } }];
        const result = { ruleId: RULE.id, level: "error", message: { text: describe(finding) }, locations };
        out.print(`${hasResults ? "," : OPENING}\n${json(result)}`);
        hasResults = true;
      }
    },
    end(isComplete) {
      out.print(`${hasResults ? "" : OPENING}\n],"invocations":[{"executionSuccessful":${isComplete}}]}]}\n`);
    },
  };
};
