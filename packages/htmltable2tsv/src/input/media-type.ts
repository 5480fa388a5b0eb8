import { declaredEncoding } from "@pipewrench/core";

/** What is known of a page from outside it. */
export interface MediaType {
  /** The WHATWG name of its encoding. */
  readonly charset?: string | undefined;
  readonly isXhtml?: boolean | undefined;
}

/** From a Content-Type header. */
export function mediaTypeOf(header: string): MediaType {
  const label = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(header)?.[1];
  return { charset: declaredEncoding(label), isXhtml: /^\s*application\/xhtml\+xml/i.test(header) };
}

export function mediaTypeByName(name: Buffer): MediaType {
  return { isXhtml: /\.xht(?:ml)?(?:\.gz)?$/i.test(name.toString("latin1")) };
}
