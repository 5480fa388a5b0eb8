import type { Plugin } from "esbuild";

/** The entities package unpacks its table whenever it is loaded, which takes a tenth of Node's own start-up time. */
export const unpackEntities: Plugin = {
  name: "unpack-entities",
  setup(bundler) {
    bundler.onLoad({ filter: /entities\/dist\/generated\/decode-data-html\.js$/ }, async ({ path }) => {
      const { htmlDecodeTree }: { htmlDecodeTree?: Uint16Array } = await import(path);
      // htmlparser2's unused parts bring another version along.
      if (!htmlDecodeTree) return undefined;
      const bytes = `Buffer.from("${Buffer.from(htmlDecodeTree.buffer).toString("base64")}", "base64")`;
      return { contents: `export const htmlDecodeTree = new Uint16Array(new Uint8Array(${bytes}).buffer);` };
    });
  },
};
