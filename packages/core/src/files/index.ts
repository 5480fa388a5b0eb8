/** The one place that moves, copies, locks and rewrites users' files. */
export { copyFile, requireCopyable } from "./copy.js";
export { type Bases, Directory } from "./directory.js";
export { hasNativeCalls } from "./libc.js";
export { type Lock, tryLock, waitForLock } from "./lock.js";
export { copyAccess, describeLoss, type Loss, mayOpenWider } from "./metadata.js";
export { asPrefix, baseName, existingRealPath, osPath, parentOf } from "./paths.js";
export { asideOf, hardLink, nameOfAside, removeIfUnchanged, renameNoReplace, restoreAside } from "./rename.js";
export { Replacement } from "./replacement.js";
export { Shortcuts } from "./shortcuts.js";
export { ifPossible, inspect, isSameFile, isUnchanged, succeeds, unreadBytes } from "./status.js";
export { syncDirectory, syncToDisk } from "./sync.js";
export { Writeback } from "./writeback.js";
