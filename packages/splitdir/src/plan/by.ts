/** `--by`: directories whose names follow from the files themselves. */
import { asByteString, type ByteString, fromByteString } from "@pipewrench/core";
import { baseName } from "@pipewrench/core/files";
import type { Buckets, GroupFacts, Layout, Naming } from "./layout.js";

export const BY_CHOICES = ["year", "month", "day", "hash"] as const;
export type By = (typeof BY_CHOICES)[number];

interface Key {
  /** What its directories are called. */
  readonly names: RegExp;
  readonly isDate: boolean;
  nameFor(group: GroupFacts): string;
}

/** A date's key takes so many characters of `2024-05-31`. */
function dateKey(names: RegExp, length: number): Key {
  return { names, isDate: true, nameFor: ({ mtime }) => dateOf(mtime).slice(0, length) };
}

const KEYS: Readonly<Record<By, Key>> = {
  year: dateKey(/^\d{4}$/, 4),
  month: dateKey(/^\d{4}-(0[1-9]|1[0-2])$/, 7),
  day: dateKey(/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/, 10),
  hash: { names: /^[\da-f]{2}$/, isDate: false, nameFor: ({ name }) => hashName(name) },
};

export const isByDate = (by: By | undefined): boolean => by !== undefined && KEYS[by].isDate;

const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");

function dateOf(mtime: number): string {
  const date = new Date(Math.floor(mtime));
  // A broken clock may give any year, or one that Date can't hold. The name must still be one of ours.
  const year = padded(Math.min(Math.max(date.getFullYear() || 0, 0), 9999), 4);
  return `${year}-${padded((date.getMonth() || 0) + 1, 2)}-${padded(date.getDate() || 1, 2)}`;
}

function hashName(name: ByteString): string {
  const { hash }: typeof import("node:crypto") = require("node:crypto");
  return hash("sha256", fromByteString(baseName(name))).slice(0, 2);
}

export function byNaming(by: By): Naming {
  return (name) => KEYS[by].names.test(name);
}

export function byLayout(by: By, buckets: Buckets): Layout {
  return { bucketFor: (group) => buckets.named(asByteString(KEYS[by].nameFor(group))) };
}
