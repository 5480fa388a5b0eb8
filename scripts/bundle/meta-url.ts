// Stands in for import.meta.url in the CommonJS bundles, where yargs and its parser use it.
import { pathToFileURL } from "node:url";

export const metaUrl: string = pathToFileURL(__filename).href;
