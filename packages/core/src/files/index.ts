/** The one place that moves, copies, locks and rewrites users' files. */
export { copyFile } from "./copy.js";
export { hasNativeCalls } from "./libc.js";
export { type Lock, tryLock, waitForLock } from "./lock.js";
export { copyMetadata, describeLoss, type Loss } from "./metadata.js";
export { asPrefix, baseName, osPath, parentOf } from "./paths.js";
export { Directory, nameOfAside, removeIfUnchanged, renameNoReplace, restoreAside } from "./rename.js";
export { Replacement } from "./replacement.js";
export { inspect, isSameFile, isUnchanged } from "./status.js";
export { syncDirectory, syncToDisk } from "./sync.js";
