/** What a stretch of a file is. A reader gives every UTF-16 unit one of these. */
export enum Region {
  Prose,
  /** The titles and descriptions in front matter. */
  Title,
  /** The rest of front matter. */
  FrontMatter,
  /** A comment or docstring in a source file. */
  Comment,
  /** A string in a source file. */
  String,
  /** The rest of a source file. */
  Code,
  /** A listing in a document or a comment. */
  CodeBlock,
  CodeBlockComment,
  InlineCode,
  /** A comment in a document's own markup, which its readers never see. */
  MarkupComment,
  /** Tags, commands, keys, link targets and maths. */
  Markup,
}

/** What the dictionary check reads unless it is asked for more. */
export const DEFAULT_REGIONS: readonly Region[] = [Region.Prose, Region.Comment, Region.String];

export const CODE_REGIONS: readonly Region[] = [Region.Code, Region.CodeBlock, Region.InlineCode];

/** All but markup. */
export const ALL_REGIONS: readonly Region[] = [
  ...DEFAULT_REGIONS,
  ...CODE_REGIONS,
  Region.Title,
  Region.FrontMatter,
  Region.CodeBlockComment,
  Region.MarkupComment,
];
