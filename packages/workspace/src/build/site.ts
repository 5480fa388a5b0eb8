import type { Connection } from "@pipewrench/tmux";
import type { Site } from "./plan.js";

/** Looks at the session that windows are to go into. With `placeholder`, that is its only window. */
export async function surveySite(
  connection: Connection,
  session: string,
  placeholder: number | undefined,
): Promise<Site> {
  const [base = "", indexes = ""] = await connection.runAll([
    ["show-options", "-Av", "-t", session, "base-index"],
    ["list-windows", "-t", session, "-F", "#{window_index}"],
  ]);
  const usedIndexes = placeholder === undefined ? (indexes.match(/\d+/g) ?? []).map(Number) : [];
  return { session, baseIndex: Number(base), usedIndexes, placeholder };
}
