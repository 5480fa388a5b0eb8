/** `--by`: directories whose names follow from the files themselves. */
import { asByteString, type ByteString, fromByteString } from "@pipewrench/core";
import { baseName } from "@pipewrench/core/files";
import type { Buckets, GroupFacts, Layout, Naming } from "./layout.js";

export const BY_CHOICES = ["year", "month", "day", "hash"] as const;
export type By = (typeof BY_CHOICES)[number];

const NAMES: Readonly<Record<By, RegExp>> = {
  year: /^\d{4}$/,
  month: /^\d{4}-(0[1-9]|1[0-2])$/,
  day: /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/,
  hash: /^[\da-f]{2}$/,
};

const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");

function dateName(mtime: number, by: By): string {
  const date = new Date(Math.floor(mtime));
  // A broken clock may give any year, or one that Date can't hold. The name must still be one of ours.
  const year = padded(Math.min(Math.max(date.getFullYear() || 0, 0), 9999), 4);
  if (by === "year") return year;
  const month = `${year}-${padded((date.getMonth() || 0) + 1, 2)}`;
  return by === "month" ? month : `${month}-${padded(date.getDate() || 1, 2)}`;
}

function hashName(name: ByteString): string {
  const { hash }: typeof import("node:crypto") = require("node:crypto");
  return hash("sha256", fromByteString(baseName(name))).slice(0, 2);
}

export function byNaming(by: By): Naming {
  return (name) => NAMES[by].test(name);
}

function directoryBy(by: By, { name, mtime }: GroupFacts): ByteString {
  return asByteString(by === "hash" ? hashName(name) : dateName(mtime, by));
}

export function byLayout(by: By, buckets: Buckets): Layout {
  return { bucketFor: (group) => buckets.named(directoryBy(by, group)) };
}
