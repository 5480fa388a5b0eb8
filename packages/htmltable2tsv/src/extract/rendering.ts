/** How an element's text shows: https://html.spec.whatwg.org/multipage/rendering.html, and its `style` attribute. */
import { BLOCK, FOREIGN, MATHML, Part, PREFORMATTED, SILENT, TAGS_BY_ID, type Tag } from "@pipewrench/html";
import type { Element } from "../parse/open-elements.js";
import { type InlineStyle, inlineStyle } from "./style.js";

/** An element's rendering is a sum of these. */
export enum Rendering {
  Inline = 0,
  /** It takes no room. */
  Hidden = 1 << 0,
  /** It is no text for a reader, even with --hidden. */
  Silent = 1 << 1,
  /** It takes room, but shows nothing until something inside is `Visible`. */
  Invisible = 1 << 2,
  Visible = 1 << 3,
  /** Its edges part the text. */
  Block = 1 << 4,
  /** Its children are blocks, as flex and grid items are. */
  HasItems = 1 << 5,
  Preformatted = 1 << 6,
  Raised = 1 << 7,
  Lowered = 1 << 8,
  /** It opens on a click or a search, as `details` does. Until then it shows only a summary. */
  Folded = 1 << 9,
  Denominator = 1 << 10,
  /** A row or row group that is not shown, though spans still count it. */
  Collapsed = 1 << 11,
  /** Its edges part digits but no other text, since pages float a `$` or the decimals beside their number. */
  OutOfFlow = 1 << 12,
}

/** What `renderingOf` reads, besides `style` and `hidden` and `popover`, which bear on any element. */
export const SPECIAL_ATTRIBUTES = ["aria-hidden", "data", "display", "encoding", "open"] as const;

const each = (names: string, rendering: Rendering): [string, Rendering][] =>
  names.split(" ").map((name) => [name, rendering]);

const IN_HTML = new Map([
  ...each("audio canvas datalist meter progress video", Rendering.Hidden),
  ...each("rp", Rendering.Silent),
  ...each("sup", Rendering.Raised),
  ...each("sub", Rendering.Lowered),
]);
const IN_SVG = new Map([
  ...each("clippath defs marker mask pattern symbol", Rendering.Hidden),
  ...each("foreignobject text", Rendering.Block),
]);
const IN_MATHML = new Map([...each("mphantom", Rendering.Invisible), ...each("mspace mtd mtr", Rendering.Block)]);

/** For the second and the third child of these MathML elements. */
const LATER_CHILDREN: ReadonlyMap<string, readonly Rendering[]> = new Map([
  ["maction", [Rendering.Hidden, Rendering.Hidden]],
  ["semantics", [Rendering.Silent, Rendering.Silent]],
  ["mfrac", [Rendering.Denominator]],
  ["mroot", [Rendering.Raised]],
  ["msub", [Rendering.Lowered]],
  ["msup", [Rendering.Raised]],
  ["msubsup", [Rendering.Lowered, Rendering.Raised]],
]);

function byName({ name, flags }: Tag): Rendering {
  return (
    ((flags & MATHML ? IN_MATHML : flags & FOREIGN ? IN_SVG : IN_HTML).get(name) ?? 0) |
    (flags & SILENT ? Rendering.Silent : 0) |
    (flags & BLOCK ? Rendering.Block : 0) |
    (flags & PREFORMATTED ? Rendering.Preformatted : 0) |
    (name === "details" ? Rendering.Folded : 0) |
    (name === "dialog" ? Rendering.Hidden : 0)
  );
}

const BY_ID = TAGS_BY_ID.map(byName);

function withStyle(unstyled: Rendering, style: InlineStyle, { part }: Tag): Rendering {
  const { display, visibility, shift } = style;
  let rendering = unstyled;
  if (display === "none") rendering |= Rendering.Hidden;
  else if (display !== undefined) {
    const isInline = /^(?:(?:-webkit-)?inline|contents|ruby|math|initial|unset)/.test(display);
    rendering = isInline ? rendering & ~Rendering.Block : rendering | Rendering.Block;
  }
  if (style.hasItems && part === Part.None) rendering |= Rendering.HasItems;
  if (visibility === "collapse" && (part === Part.Row || part === Part.Section)) rendering |= Rendering.Collapsed;
  else if (visibility === "hidden" || visibility === "collapse") rendering |= Rendering.Invisible;
  else if (visibility === "visible" || visibility === "initial") rendering |= Rendering.Visible;
  if (style.isOutOfFlow) rendering |= Rendering.OutOfFlow;
  if (style.hidesContents && (rendering & Rendering.Block || display?.startsWith("inline-")))
    rendering |= Rendering.Invisible;
  if (shift && part === Part.None) rendering |= shift === "raised" ? Rendering.Raised : Rendering.Lowered;
  return rendering;
}

/** `outer` is the rendering of the element's parent. */
export function renderingOf<State>({ tag, attributes, parent, position }: Element<State>, outer: Rendering): Rendering {
  let rendering = tag.id >= 0 ? (BY_ID[tag.id] ?? 0) : tag.flags & FOREIGN ? byName(tag) : 0;
  if (parent.tag.flags & MATHML && position > 1) rendering |= LATER_CHILDREN.get(parent.tag.name)?.[position - 2] ?? 0;
  const isItem = (outer & Rendering.HasItems) !== 0;
  if (attributes === undefined) return isItem ? rendering | Rendering.Block : rendering;

  const style = inlineStyle(attributes.get("style"));
  const isOpenDialog = tag.name === "dialog" && attributes.has("open");
  const hidden = attributes.get("hidden")?.toLowerCase();
  if (isOpenDialog || (tag.name === "dialog" && style.display)) rendering &= ~Rendering.Hidden;
  if (attributes.has("open")) rendering &= ~Rendering.Folded;
  // The browser's own style sheet hides these two, so an inline `display` overrules it.
  const isClosed = (hidden !== undefined && hidden !== "until-found") || (attributes.has("popover") && !isOpenDialog);
  if ((isClosed && !style.display) || (tag.name === "object" && attributes.has("data"))) rendering |= Rendering.Hidden;
  const foreignDisplay = tag.flags & FOREIGN ? attributes.get("display") : undefined;
  if (foreignDisplay === "none") rendering |= Rendering.Hidden;
  else if (foreignDisplay === "block") rendering |= Rendering.Block;
  rendering = withStyle(rendering, style, tag);
  if (hidden === "until-found" && rendering & Rendering.Block && tag.part === Part.None) rendering |= Rendering.Folded;
  if (!isItem) return rendering;
  return rendering | (style.display === "contents" ? Rendering.HasItems : Rendering.Block);
}
