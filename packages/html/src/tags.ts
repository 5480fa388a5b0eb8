/** The groups of elements in the HTML standard's "Tree construction" section, and a few about rendering. */
import { NameTable } from "./name-table.js";

export const SPECIAL = 1 << 0;
/** An end tag can't reach past it. */
export const SCOPE = 1 << 1;
export const FORMATTING = 1 << 2;
/** Formatting that is open outside it does not reopen inside. */
export const MARKER = 1 << 3;
export const VOID = 1 << 4;
export const CLOSES_P = 1 << 5;
export const HEADING = 1 << 6;
/** Its start tag ends SVG or MathML. */
export const LEAVES_FOREIGN = 1 << 7;
/** Its edges are white space. */
export const BLOCK = 1 << 8;
/** It gives no text. */
export const SILENT = 1 << 9;
export const PREFORMATTED = 1 << 10;
/** Its text has no entities. */
export const RAW = 1 << 11;
/** Its start tag has a rule of its own in the tree builder. */
export const OWN_RULE = 1 << 12;
/** An SVG or MathML element. With SCOPE, its contents are HTML. */
export const FOREIGN = 1 << 13;
export const MATHML = 1 << 14;

/** Each of table, section, row and cell lies inside the one before, and the numbers say so. */
export enum Part {
  None,
  Table,
  Section,
  Row,
  Cell,
  Caption,
  Column,
}

export interface Tag {
  readonly name: string;
  /** A small number, or -1 for a name that the standard has no rule for. */
  readonly id: number;
  readonly flags: number;
  readonly part: Part;
}

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const CONTAINERS = `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
  footer form header hgroup hr li listing main menu nav ol p plaintext pre search section summary ul xmp ${HEADINGS}`;

const GROUPS: readonly (readonly [number, string])[] = [
  [SPECIAL | CLOSES_P | BLOCK, CONTAINERS],
  [SPECIAL | BLOCK, "table caption thead tbody tfoot tr td th"],
  [SPECIAL | SILENT, "iframe noembed noframes script style textarea title"],
  [SPECIAL, "applet body button col colgroup html marquee noscript object select template"],
  [SCOPE, "applet caption html marquee object table td th"],
  [FORMATTING, "a b big code em font i nobr s small strike strong tt u"],
  [MARKER, "applet caption marquee object td th"],
  [VOID, "area base basefont bgsound br embed hr image img input keygen link meta param source track wbr"],
  [HEADING, HEADINGS],
  [
    LEAVES_FOREIGN,
    `b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p pre ruby s
    small span strike strong sub sup table tt u ul var ${HEADINGS}`,
  ],
  [BLOCK, "legend optgroup option"],
  [PREFORMATTED, "listing plaintext pre xmp"],
  [RAW, "plaintext xmp"],
  [OWN_RULE, "a body button dd dt form frame frameset head html li nobr optgroup option rb rp rt select template"],
  [0, "audio canvas datalist math meter progress svg video"],
];

const PARTS: ReadonlyMap<string, Part> = new Map([
  ["table", Part.Table],
  ["thead", Part.Section],
  ["tbody", Part.Section],
  ["tfoot", Part.Section],
  ["tr", Part.Row],
  ["td", Part.Cell],
  ["th", Part.Cell],
  ["caption", Part.Caption],
  ["col", Part.Column],
  ["colgroup", Part.Column],
]);

function listTags(): Map<string, Tag> {
  const flagsByName = new Map<string, number>();
  for (const [flags, names] of GROUPS) {
    for (const name of names.split(/\s+/)) flagsByName.set(name, (flagsByName.get(name) ?? 0) | flags);
  }
  const tags = [...flagsByName].map(([name, flags], id) => ({ name, id, flags, part: PARTS.get(name) ?? Part.None }));
  return new Map(tags.map((tag) => [tag.name, tag]));
}

const BY_NAME = listTags();
export const KNOWN_TAGS = new NameTable(BY_NAME);
/** Each known tag, at its id. */
export const TAGS_BY_ID: readonly Tag[] = [...BY_NAME.values()];

/** Whether an HTML element's contents are text, whatever tags they seem to hold. */
export function hasRawText({ flags }: Tag): boolean {
  return (flags & (SILENT | RAW)) !== 0;
}

export function tagNamed(name: string): Tag {
  return BY_NAME.get(name) ?? { name, id: -1, flags: 0, part: Part.None };
}

/** SVG and MathML elements whose contents are HTML again. */
const HTML_IN_SVG = new Set(["foreignobject", "desc", "title"]);
const HTML_IN_MATHML = new Set(["mi", "mo", "mn", "ms", "mtext"]);
const SILENT_IN_FOREIGN = new Set(["annotation", "annotation-xml", "desc", "metadata", "script", "style", "title"]);

/** The same name inside SVG or MathML, where HTML's rules for it don't hold. `encoding` is its attribute. */
export function foreignTag({ name }: Tag, isMathMl: boolean, encoding = ""): Tag {
  let flags = isMathMl ? FOREIGN | MATHML : FOREIGN;
  const isHtmlAnnotation = name === "annotation-xml" && /^(?:text\/html|application\/xhtml\+xml)$/i.test(encoding);
  if (isMathMl ? HTML_IN_MATHML.has(name) || isHtmlAnnotation : HTML_IN_SVG.has(name)) flags |= SPECIAL | SCOPE;
  if (SILENT_IN_FOREIGN.has(name)) flags |= SILENT;
  return { name, id: -1, flags, part: Part.None };
}
