import { runCommand } from "@pipewrench/core";
import { spec } from "./options.js";

// The readers' tables take a while to build, and help, completion and a usage error need none of them.
runCommand(spec, async (context) => (await import("./command/run.js")).run(context));
