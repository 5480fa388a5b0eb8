import type { Element } from "../parse/open-elements.js";
import type { Settings } from "../settings.js";
import type { Select } from "./form-values.js";
import { Rendering } from "./rendering.js";
import { type Matches, NO_MATCHES } from "./selectors.js";
import type { ClassRule } from "./style-sheet.js";
import type { TableReader } from "./table-reader.js";
import type { TextBuffer } from "./text-buffer.js";

/** What an element passes on to those inside it. Most share their parent's. */
export interface Surroundings {
  /** Where text goes, if it is wanted. */
  readonly text: TextBuffer | undefined;
  /** The innermost table, if it is being read. */
  readonly table: TableReader | undefined;
  /** With --form-values, the select that gathers the options. */
  readonly select: Select | undefined;
  /** The element's own, which is not passed on. */
  readonly rendering: Rendering;
  readonly isHidden: boolean;
  readonly isInvisible: boolean;
  readonly isDropped: boolean;
  readonly isPreformatted: boolean;
  /** How many steps the text is raised above the line, or lowered if negative. */
  readonly level: number;
  readonly matches: Matches;
  /** The rule that hides the outermost element of a table that a class hides. */
  readonly hiddenBy: ClassRule | undefined;
}

export type Node = Element<Surroundings>;

export const OUTERMOST: Surroundings = {
  text: undefined,
  table: undefined,
  select: undefined,
  rendering: Rendering.Inline,
  isHidden: false,
  isInvisible: false,
  isDropped: false,
  isPreformatted: false,
  level: 0,
  matches: NO_MATCHES,
  hiddenBy: undefined,
};

/** Where the text of an element that shows goes. A folded `details` gives its cell only the summary. */
function textOf({ tag, parent }: Node, rendering: Rendering, outer: Surroundings): TextBuffer | undefined {
  if (rendering & Rendering.Folded) return undefined;
  return outer.rendering & Rendering.Folded && tag.name === "summary" ? parent.parent.state.text : outer.text;
}

export function surroundingsOf(
  element: Node,
  rendering: Rendering,
  outer: Surroundings,
  settings: Settings,
): Surroundings {
  const matches = settings.selectors?.match(element, outer.matches) ?? outer.matches;
  // Blocks inside blocks are the commonest case after plain text, and add nothing to each other.
  if (rendering === outer.rendering && (rendering & ~Rendering.Block) === 0 && matches === outer.matches) return outer;
  const isHidden = outer.isHidden || (rendering & (Rendering.Hidden | Rendering.Silent)) !== 0;
  const isDropped =
    matches.within === outer.matches.within ? outer.isDropped : (matches.within & settings.dropBits) !== 0n;
  return {
    text: isHidden || isDropped ? undefined : textOf(element, rendering, outer),
    table: outer.table,
    select: outer.select,
    rendering,
    isHidden,
    isInvisible: (rendering & Rendering.Invisible) !== 0 || (outer.isInvisible && !(rendering & Rendering.Visible)),
    isDropped,
    isPreformatted: outer.isPreformatted || (rendering & Rendering.Preformatted) !== 0,
    level: outer.level + (rendering & Rendering.Raised ? 1 : rendering & Rendering.Lowered ? -1 : 0),
    matches,
    hiddenBy: outer.hiddenBy,
  };
}
