import { asByteString, type ByteString, bytes } from "@pipewrench/core";

export const NOTHING = bytes``;

export interface Csi {
  /** The private marker, intermediates and final byte, without the numbers: `H`, or `?h`. */
  readonly name: string;
  /** An omitted one is 0. */
  readonly numbers: readonly number[];
}

const CSI = /^(?:\x1b\[|\xc2\x9b)([<=>?]?)([\d:;]*)([ -/]*[@-~])$/;

export function parseCsi(sequence: ByteString): Csi | undefined {
  const [, marker, numbers = "", final] = CSI.exec(sequence) ?? [];
  if (!final) return undefined;
  return { name: marker + final, numbers: numbers.split(";").map((number) => Number.parseInt(number, 10) || 0) };
}

export function isColor(sequence: ByteString): boolean {
  return /^(?:\x1b\[|\xc2\x9b)[\d:;]*m$/.test(sequence);
}

/** Whether text is concealed after this SGR, given whether it was before. */
export function concealsAfter(color: ByteString, wasConcealed: boolean): boolean {
  if (!wasConcealed && !color.includes("8")) return false;
  const codes = color.slice(2, -1).split(";").map(Number);
  let isConcealed = wasConcealed;
  for (let at = 0; at < codes.length; at++) {
    const code = codes[at];
    if (code === 0 || code === 8 || code === 28) isConcealed = code === 8;
    // A colour follows, as 5;INDEX or 2;RED;GREEN;BLUE.
    else if (code === 38 || code === 48 || code === 58) at += codes[at + 1] === 5 ? 2 : codes[at + 1] === 2 ? 4 : 1;
  }
  return isConcealed;
}

/** The address that an OSC 8 opens, or "" if it closes one. */
export function linkAddress(sequence: ByteString): ByteString | undefined {
  const address = /^(?:\x1b\]|\xc2\x9d)8;[^;]*;(.*)(?:\x07|\x1b\\|\xc2\x9c)$/s.exec(sequence)?.[1];
  return address === undefined ? undefined : asByteString(address);
}

const ALTERNATE_SCREEN_MODES = [47, 1047, 1049];

/** True if the sequence enters the alternate screen, and false if it leaves it. */
export function alternateScreenSwitch({ name, numbers }: Csi): boolean | undefined {
  if (name !== "?h" && name !== "?l") return undefined;
  return numbers.some((mode) => ALTERNATE_SCREEN_MODES.includes(mode)) ? name === "?h" : undefined;
}

export const RESET = "\x1bc";
