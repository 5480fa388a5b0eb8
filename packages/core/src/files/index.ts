/** What the commands that move or rewrite users' files have in common. */
export { isSparse, writeAt } from "./holes.js";
export {
  type Call,
  callInBackground,
  cString,
  declare,
  everywhere,
  failedWith,
  failure,
  flistxattr,
  hasNativeCalls,
  IS_MAC,
  isRefused,
  systemError,
} from "./libc.js";
export { copyAccess, copyOwner, describeLoss, type Loss, mayOpenWider, ownershipLost } from "./metadata.js";
export { asPrefix, baseName, beside, existingRealPath, osPath, parentOf } from "./paths.js";
export { Replacement } from "./replacement.js";
export { ifPossible, inspect, isSameFile, isUnchanged, looksLike, succeeds } from "./status.js";
