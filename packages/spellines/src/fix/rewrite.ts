import { ToolError, toByteString } from "@pipewrench/core";
import { type Loss, Replacement } from "@pipewrench/core/files";

/** Puts `after` in the place of a file that still holds `before`. Returns what the file has lost by it. */
export function rewrite(name: Buffer, before: Buffer, after: Buffer): Loss[] {
  const file = new Replacement(toByteString(name));
  try {
    if (!file.read().equals(before)) throw new ToolError("changed while it was checked, and is left as it is");
    file.write(after);
    return file.commit();
  } finally {
    file.close();
  }
}
