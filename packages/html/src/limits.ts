import { formatSize, LimitError } from "@pipewrench/core";

/** docs/htmltable2tsv.md lists these. */
export const LIMITS = { attributeBytes: 16 * 1024 * 1024, tokenBytes: 128 * 1024 * 1024 } as const;

export function attributeTooLarge(name: string): LimitError {
  return new LimitError(
    `the attribute ${name} passes the limit of ${formatSize(LIMITS.attributeBytes)}; look for a missing quote`,
  );
}

export function tokenTooLong(): LimitError {
  return new LimitError(
    `a tag or comment passes the limit of ${formatSize(LIMITS.tokenBytes)}; look for a missing quote, > or -->`,
  );
}
