/** A gettext catalogue is English only in its `msgid`s, and in the comments that were extracted with them. */

const MESSAGE = /^msgid "/m;
const TRANSLATION = /^msgstr[ []/m;
const IS_ENGLISH = /^"Language: *en(?![a-z])/m;
/** A translation with its further lines; a translator's comment, a reference, or a message that is out of use. */
const NOT_ENGLISH = /^(?:msgstr.*(?:\r?\n".*)*|#[ :|~].*)/gm;

/** The text with blanks in their place, so that every offset stays. Any other text is returned as it is. */
export function withoutTranslations(source: string): string {
  if (!TRANSLATION.test(source) || !MESSAGE.test(source) || IS_ENGLISH.test(source)) return source;
  return source.replace(NOT_ENGLISH, (written) => " ".repeat(written.length));
}
