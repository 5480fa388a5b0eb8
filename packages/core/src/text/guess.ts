import { converterFor, encodingForLabel } from "./encodings.js";

/** Enough for the detector, which is slow on more. */
const EVIDENCE_BYTES = 4096;

/** The letters beyond ASCII of each language that windows-1252 serves. */
const ALPHABETS = [
  "äöüßé",
  "àâæçéèêëîïôœùûüÿ",
  "áéíñóúüàèòçï",
  "áàâãçéêíóôõúü",
  "àèéìòù",
  "åäöæøéü",
  "áðéíóúýþæö",
  "äöõüšžé",
  "áéíóúäëïöüèêç",
];

/** What Western text lacks, and text in another encoding has when it is read as windows-1252. Slow to build. */
const signsOfGarbling = (): readonly RegExp[] => [
  // A byte that windows-1252 leaves as a control.
  /[\x80-\x9f]/,
  // A sign inside a word, or one that no unit such as m³ explains at its edge.
  /\p{L}[^\p{L}\0-\x7f\xa0\xad´·‘’“”„«»–—…®™°×]+\p{L}|[^\P{L}mt][³±¶]|[³¶]\p{L}|\p{L}¿/u,
  // A capital after a small letter.
  /\p{Ll}[À-ÖØ-ÞŠŒŽŸ]/u,
  // A word of nothing but accents and signs.
  /[À-ÿ¡-¿]{2}[À-ÿ]|[ƒˆ]/,
];

function looksWestern(text: string): boolean {
  const letters = [...new Set(text.toLowerCase().match(/[ß-öø-ÿšœž]/g))];
  const isOneLanguage = ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  return isOneLanguage && !signsOfGarbling().some((sign) => sign.test(text));
}

/** The detector's names for the encodings that we can read and that are still met. */
const CANDIDATES = `windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-1258 iso-8859-2 iso-8859-5 iso-8859-7 koi8-r koi8-u cp866 cp874 macroman
  cp932 euc-jp cp949 gb18030 big5`.split(/\s+/);

const decoded = (bytes: Buffer, encoding: string): string => converterFor(encoding, () => {})(bytes, true).toString();

/** The encoding that these bytes are likely to be in, if windows-1252 seems to misread them. */
function likelyEncoding(evidence: Buffer): string | undefined {
  const western = decoded(evidence, "windows-1252");
  if (looksWestern(western)) return undefined;
  const { detect }: typeof import("jschardet") = require("jschardet");
  const encoding = encodingForLabel(detect(evidence, { detectEncodings: CANDIDATES }).encoding ?? "");
  return encoding && decoded(evidence, encoding) !== western ? encoding : undefined;
}

export function guessWarning(encoding: string): string {
  return `declares no encoding, and looks like ${encoding}; if the text is garbled, use --encoding ${encoding}`;
}

/** The five to which windows-1252 gives no printable character. */
const UNUSED_BYTE = /[\x81\x8d\x8f\x90\x9d]/;

/** Markup would drown the words. `<` and `>` are never part of a character in these encodings. */
const PHRASE_END = /[<>\n]/;

/** Watches text that is being read as windows-1252 for want of a declaration, and warns once if it looks otherwise. */
export class GuessChecker {
  readonly #onWarning: (message: string) => void;
  #evidence = "";
  #unfinished = "";
  #hasJudged = false;

  constructor(onWarning: (message: string) => void) {
    this.#onWarning = onWarning;
  }

  watch(bytes: Buffer, isLast: boolean): void {
    if (this.#hasJudged) return;
    const phrases = (this.#unfinished + bytes.toString("latin1")).split(PHRASE_END);
    this.#unfinished = isLast ? "" : (phrases.pop() ?? "").slice(0, EVIDENCE_BYTES);
    for (const phrase of phrases) {
      if (this.#evidence.length < EVIDENCE_BYTES && /[\x80-\xff]/.test(phrase)) {
        this.#evidence += `${phrase.slice(0, EVIDENCE_BYTES)} `;
      }
    }
    this.#hasJudged = isLast || this.#evidence.length >= EVIDENCE_BYTES;
    if (!this.#hasJudged) return;
    const encoding = likelyEncoding(Buffer.from(this.#evidence, "latin1"));
    if (encoding) this.#onWarning(guessWarning(encoding));
    else if (UNUSED_BYTE.test(this.#evidence)) {
      this.#onWarning(
        "declares no encoding, and has bytes that windows-1252 lacks; name the right one with --encoding",
      );
    }
  }
}
