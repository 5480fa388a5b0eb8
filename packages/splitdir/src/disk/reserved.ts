/** The names that splitdir gives to things of its own. It never moves or counts them. */
import { type ByteString, bytes } from "@pipewrench/core";
import { nameOfAside } from "../system/rename.js";

export const LOCK_NAME = bytes`.splitdir.lock`;
export const WAITING_NAME = bytes`.splitdir.waiting`;

export function isReserved(name: ByteString): boolean {
  return name.startsWith(".") && (name === LOCK_NAME || name === WAITING_NAME || nameOfAside(name) !== undefined);
}
