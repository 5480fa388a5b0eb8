/** What LaTeX's commands and environments take as arguments, where that is not prose. */
import { byName, wordSet } from "../../patterns.js";

/** The arguments in braces that follow a name. Whatever comes after them is prose, and those in brackets are skipped. */
export interface Arguments {
  /** A key is also any setting. `notes and key` has prose in its brackets, and `prose and key` in its first braces. */
  readonly kind: "key" | "code" | "notes and key" | "prose and key";
  readonly count: number;
}

export const keys = (count: number): Arguments => ({ kind: "key", count });
export const ALL_KEYS = keys(Infinity);

const COMMANDS = byName<Arguments>([
  [
    keys(1),
    `label documentclass documentstyle usepackage RequirePackage LoadClass input include includeonly subfile
    includegraphics includepdf includesvg bibliography bibliographystyle addbibresource bibitem hspace vspace addvspace
    pagestyle thispagestyle pagenumbering color textcolor colorbox pagecolor rowcolor cellcolor hyperlink hypertarget
    selectlanguage foreignlanguage ensuremath hyphenation graphicspath lstinputlisting verbatiminput parbox raisebox
    scalebox rotatebox cline cmidrule stepcounter refstepcounter value arabic roman Roman alph Alph fnsymbol newtheorem
    theoremstyle phantom hphantom vphantom fontfamily fontseries fontshape fontencoding email orcid doi num si unit ang
    ce bibfield bibinfo tag nomenclature enlargethispage`,
  ],
  [keys(2), "multicolumn multirow resizebox addcontentsline fcolorbox inputminted SI qty newacronym"],
  [{ kind: "code", count: 1 }, "texttt code cmd cs file filename command option pkg env"],
  [{ kind: "prose and key", count: 1 }, "texorpdfstring"],
  [keys(0), "hyperref makebox framebox linebreak pagebreak nopagebreak footnotemark printbibliography toprule midrule"],
  [ALL_KEYS, "rule fontsize usefont numberwithin counterwithin captionof xymatrix special typeout directlua"],
]);

const FAMILIES: readonly (readonly [RegExp, Arguments])[] = [
  [/(?:ref|refrange|cites|label|import)$|^index|index$|^(?:gls|acr(?:short|long|full)|ac[slfp]?$)/i, ALL_KEYS],
  [/cite/i, { kind: "notes and key", count: 1 }],
  [/^if(?:\w*tag|toggle|bool|thenelse|def\w*|cs\w+)$/, keys(1)],
  [
    /^(?:re)?(?:set|addto|use|new|define)\w*(?:length|counter|width|height|depth|box|font|color|list|theme|library)$/,
    ALL_KEYS,
  ],
  [
    /^(?:Declare|Provides|Pass|tikz|pgf|setbeamer|newcolumntype|newglossary)|(?:(?:lst|ps)set|setup|style|geometry)$/,
    ALL_KEYS,
  ],
  [/equation|^math|^infer/, ALL_KEYS],
];

/** Their argument is prose, even if it looks like a key or a setting. */
export const TEXT_COMMAND = /^(?:emph|text|foot|caption|title)|(?:section|chapter|paragraph)$/;

export function argumentsOf(command: string): Arguments | undefined {
  return COMMANDS.get(command) ?? FAMILIES.find(([family]) => family.test(command))?.[1];
}

/** These are followed by the name that they define. */
export const DEFINITION =
  /^(?:(?:re)?new|provide)(?:command|robustcmd|environment)$|^(?:New|Renew|Provide|Declare)\w*(?:Command|Environment|Operator)$|^(?:lstnewenvironment|DefineVerbatimEnvironment)$/;

/** In the preamble, only these commands' arguments are printed. */
export const PRINTED_FROM_PREAMBLE = /title|author|abstract|date|thanks|institut|affil|address|keywords|dedicat/i;

/** Packages and authors name their own environments after the standard ones. */
export const MATHS_ENVIRONMENT =
  /equation|eqn|align|math(?:par\w*)?$|multline|gather|array|matrix|^(?:cases|split|CD|xy|axis|forest|dot2tex|asy)$|tikz|picture|tree$|proof.*tree|tableau|derivation/i;
export const CODE_ENVIRONMENT =
  /verbatim|lstlisting|minted|alltt|code(?:block)?$|^filecontents|^S(?:in|out)put$|^pycon/i;
/** A wrapper that lets several formulas share a number, with prose between them. */
export const PROSE_ENVIRONMENTS = wordSet("subequations");

export const ENVIRONMENTS = byName<Arguments>([
  [
    keys(1),
    "tabular longtable tabu minipage multicols thebibliography subfigure subtable otherlanguage spacing column",
  ],
  [keys(2), "tabularx tabulary wrapfigure wraptable list adjustwidth restatable"],
  [
    keys(0),
    "figure table sidewaysfigure sidewaystable enumerate itemize description algorithm algorithmic frame columns",
  ],
]);

/** Pairs that authors commonly define for displayed formulas, often in another file. */
export const MATHS_SHORTHANDS: ReadonlyMap<string, RegExp> = new Map([
  ["be", /\\ee\b/g],
  ["beq", /\\eeq\b/g],
  ["bea", /\\eea\b/g],
  ["beqa", /\\eeqa\b/g],
]);
