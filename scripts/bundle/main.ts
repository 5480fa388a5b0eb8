// Makes all of dist/ but types/, from the workspaces.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { commands, dist, FRONT_COMMAND, specOf, subcommands } from "../project.js";
import { bundleCode } from "./code.js";
import { writeLicences } from "./licences.js";
import { copyNative } from "./native.js";
import { writeShared } from "./share.js";
import { wordSources } from "./word-data.js";

mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist)) if (name !== "types") rmSync(join(dist, name), { recursive: true });
writeLicences([...(await bundleCode()), ...copyNative(), ...wordSources()]);
for (const command of commands) {
  writeShared({ ...(await specOf(command)), ...(command === FRONT_COMMAND && { subcommands: await subcommands() }) });
}
