/** Without a public identifier, or with XHTML's, a strict one or a system identifier. Older ones mean quirks. */
const STANDARD_DOCTYPE =
  /^doctype\s*html\s*(?:$|system|public\s*["'].*(?:XHTML|HTML 4\.01?\/\/|HTML 4\.01.*["']\s*["']))/is;

const IN_HEAD = /^(?:base|head|html|link|meta|noscript|script|style|template|title)$/;

/** What comes before a document's body. */
export class Prologue {
  /** Undefined until a doctype or a tag has come. */
  isQuirks: boolean | undefined;
  #isInHead = true;

  doctype(text: string): void {
    this.isQuirks ??= !STANDARD_DOCTYPE.test(text);
  }

  /** Takes a start tag that lies in no other element. Returns whether it is the first of the body. */
  startsBody(name: string): boolean {
    this.isQuirks ??= true;
    if (!this.#isInHead || IN_HEAD.test(name)) return false;
    this.#isInHead = false;
    return true;
  }
}
