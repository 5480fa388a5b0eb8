/** What the kernel is told about tags, attributes and --drop. */
import {
  BLOCK,
  CLOSES_P,
  FORMATTING,
  HEADING,
  hasRawText,
  LEAVES_FOREIGN,
  SILENT,
  SPECIAL,
  TAGS_BY_ID,
  type Tag,
  VOID,
} from "@pipewrench/html";
import type { Selector } from "css-what";
import { inlineStyle } from "../extract/style.js";
import type { Settings } from "../settings.js";
import { isBlock, RULE_BYTES, TagKind, Use, Verdict } from "./layout.js";

const KINDS: ReadonlyMap<string, TagKind> = new Map([
  ["a", TagKind.Anchor],
  ["nobr", TagKind.Anchor],
  ["sub", TagKind.Shifted],
  ["sup", TagKind.Shifted],
  ["base", TagKind.Other],
  ["details", TagKind.Other],
  ["dialog", TagKind.Other],
  ["style", TagKind.RawText],
  ["dd", TagKind.Item],
  ["dl", TagKind.List],
  ["dt", TagKind.Item],
  ["p", TagKind.Paragraph],
  ["ol", TagKind.List],
  ["ul", TagKind.List],
  ["li", TagKind.Item],
  ["br", TagKind.LineBreak],
  ["td", TagKind.DataCell],
  ["th", TagKind.HeaderCell],
  ["tr", TagKind.Row],
]);

function kindOf(tag: Tag): TagKind {
  const flags = tag.flags & ~LEAVES_FOREIGN;
  if (hasRawText(tag)) return flags & SILENT ? TagKind.Script : TagKind.RawText;
  if (flags & HEADING) return TagKind.Heading;
  if (flags === (SPECIAL | CLOSES_P | BLOCK)) return TagKind.Block;
  if (flags === VOID) return TagKind.Void;
  return flags === FORMATTING || tag.flags === LEAVES_FOREIGN ? TagKind.Inline : TagKind.Other;
}

/** Each known tag's kind, at its id. */
export const TAG_KINDS: readonly TagKind[] = TAGS_BY_ID.map((tag) => KINDS.get(tag.name) ?? kindOf(tag));

/** Whether a style leaves an element of this kind as it is, or hides it. */
export function judgeStyle(style: string, kind: TagKind, showsHidden: boolean): Verdict {
  const { display, hasItems, visibility, hidesContents, isOutOfFlow, shift } = inlineStyle(style);
  if (display === "none" && !showsHidden) return Verdict.Hide;
  if (hasItems || hidesContents || isOutOfFlow) return Verdict.Unsure;
  if (visibility || shift) {
    if (kind !== TagKind.Inline || display !== undefined) return Verdict.Unsure;
    if (!visibility) return Verdict.Shift;
    return visibility === "hidden" && !shift && !showsHidden ? Verdict.Blank : Verdict.Unsure;
  }
  if (display === undefined || kind >= TagKind.DataCell) return Verdict.Keep;
  return (isBlock(kind) ? display === "block" : display.startsWith("inline")) ? Verdict.Keep : Verdict.Unsure;
}

/** An element is dropped if it has this name and class, or if the rule is not sure, it may be. "" stands for any. */
export interface DropRule {
  readonly name: string;
  readonly className: string;
  readonly isSure: boolean;
}

export interface Rules {
  readonly attributes: ReadonlyMap<string, Use>;
  readonly drop: readonly DropRule[];
  readonly showsHidden: boolean;
}

const OWN_USES: ReadonlyMap<string, Use> = new Map([
  ["colspan", Use.Colspan],
  ["rowspan", Use.Rowspan],
  ["hidden", Use.StopsRow],
  ["popover", Use.StopsRow],
  ["scope", Use.Scope],
  ["class", Use.Class],
  ["id", Use.Id],
  ["role", Use.Role],
]);

const isCombinator = ({ type }: Selector): boolean => type === "child" || type === "descendant";

/** The rule for a selector, or the name of an attribute without which it can't match. */
function ruleFor(selector: readonly Selector[]): DropRule | string {
  const last = selector.slice(selector.findLastIndex(isCombinator) + 1);
  let [name, className] = ["", ""];
  for (const token of last) {
    if (token.type === "tag" && /^[\w:-]{1,15}$/.test(token.name)) name = token.name.toLowerCase();
    if (token.type !== "attribute") continue;
    const isClass = token.name === "class" && token.action === "element" && token.ignoreCase !== true;
    if (!isClass && name === "") return token.name.toLowerCase();
    if (isClass && /^[!-~]+$/.test(token.value) && token.value.length < RULE_BYTES / 2) className = token.value;
  }
  return { name, className, isSure: selector.length === [name, className].filter(Boolean).length };
}

export function rulesFor({ attributeNames, selectors, attribute, dropSelectors, hidden = false }: Settings): Rules {
  const attributes = new Map(attributeNames.map((name) => [name, Use.Reported | (OWN_USES.get(name) ?? 0)]));
  const needsEveryStyle = attribute === "style" || selectors?.attributeNames.has("style");
  attributes.set("style", Use.Style | (needsEveryStyle ? Use.Reported : 0));
  const drop: DropRule[] = [];
  for (const rule of dropSelectors.map(ruleFor)) {
    if (typeof rule === "string") attributes.set(rule, (attributes.get(rule) ?? 0) | Use.StopsRow);
    else drop.push(rule);
  }
  return { attributes, drop, showsHidden: hidden };
}
