// Makes dist/, the whole of the installed package, from the workspaces.
import { rmSync } from "node:fs";
import { commands, dist, specOf } from "../project.js";
import { bundleCode } from "./code.js";
import { writeLicences } from "./licences.js";
import { copyNative } from "./native.js";
import { writeShared } from "./share.js";
import { digestOfSources, recordSources } from "./sources.js";
import { copyTypes } from "./types.js";
import { wordSources } from "./word-data.js";

const sources = digestOfSources();
rmSync(dist, { recursive: true, force: true });
writeLicences([...(await bundleCode()), ...copyNative(), ...wordSources()]);
copyTypes();
for (const command of commands) writeShared(await specOf(command));
recordSources(sources);
