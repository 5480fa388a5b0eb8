import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

const MEMBER_DEFINITION = /\b(State|CharCodes)\[\1\["(\w+)"\] = (\d+)\]/g;
const MEMBER_USE = /\b(?:State|CharCodes)\.\w+/g;

/**
 * htmlparser2 ships its tokenizer's enums as objects, so each byte of input costs a chain of property loads.
 * With the numbers written in, its main switch becomes a jump table.
 */
export const inlineTokenizerEnums: Plugin = {
  name: "inline-tokenizer-enums",
  setup(bundler) {
    bundler.onLoad({ filter: /htmlparser2\/dist\/Tokenizer\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const values = new Map(
        Array.from(source.matchAll(MEMBER_DEFINITION), ([, of, name, value]) => [`${of}.${name}`, value]),
      );
      if (values.size === 0) throw new Error("htmlparser2's tokenizer has no enums to inline any more");
      return { contents: source.replace(MEMBER_USE, (use) => values.get(use) ?? use) };
    });
  },
};
