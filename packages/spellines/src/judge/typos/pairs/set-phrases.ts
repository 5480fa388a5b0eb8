/** Pairs of right words that can only be slips. */
import { GAP, type Pair, type PairRule, startsSentence, type Verdict } from "./pair.js";

interface Phrase {
  /** The first word and the second, each with its alternatives. The wrong one is written `wrong>right`. */
  readonly words: string;
  /** What the text before the two words, and after them, must match. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  readonly unless?: (pair: Pair) => boolean;
  /** The right word is not the only one that could have been meant. */
  readonly isDoubtful?: true;
  /** It is sure only if the text after it matches this. */
  readonly sureIf?: RegExp;
}

/** `If it is larger then it is split`, but not `if it has more then one`. */
function endsCondition({ before, after }: Pair): boolean {
  if (/^ (?:\d|one\b|once\b|zero\b|or\b)/.test(after)) return false;
  return /\b(?:the|each|and|or) $|\b(?:if|when|once|unless|until|while)\b(?:[^.]|\.\S)*$/i.test(before);
}

const COMPARATIVES =
  "more|less|fewer|larger|smaller|greater|bigger|higher|lower|longer|shorter|faster|slower|better|worse|older|newer|other";
/** Anything else may be the next step: `make it larger then save it`. */
const COMPARED = /^ (?:[^a-z]|(?:the|an?|one|once|two|zero|or|that|this|its|your|our|their|what|expected)\b)/;
const NO_DETERMINER = /(?<!\b(?:in|an?|the|its) )$/i;

const PHRASES: readonly Phrase[] = [
  { words: "it's>its own" },
  { words: "of|with|from|by|into|to it's>its", after: /^ (?!(?:an?|the|not)\b)[a-z]/, isDoubtful: true },
  {
    words: "its>it's not|a|an|the|been|also|still",
    after: /^ (?!(?:being|having|yet|so|and|or|images?|frames?|life)\b)[\w`]/,
  },
  {
    words: "it its>is",
    before: /(?<!\b(?:g[ia]v|tell|pass|send|assign|show|hand|set|mak|den)\w* )$/i,
    isDoubtful: true,
  },
  { words: "you're>your own" },
  { words: "your>you're not|an|going", isDoubtful: true },
  { words: "there>their own" },
  { words: "their>there is|are" },
  { words: "an>and the|we|you|they|then|this|that|there", isDoubtful: true },
  {
    words: "lets>let's say|see|start|try|take|look|go|assume|begin|make|do|get|use|add|create",
    unless: (pair) => !startsSentence(pair) && !/\b(?:now|so|first|then),? $/i.test(pair.before),
    isDoubtful: true,
  },
  { words: "even through>though", after: /^ (?:we|you|they|there|this|it's)\b/, isDoubtful: true },
  { words: "rather then>than" },
  { words: `${COMPARATIVES} then>than`, after: /^ [^,.:]/, unless: endsCondition, sureIf: COMPARED },
  { words: "could|should|would|must of>have", before: NO_DETERMINER, after: /^ (?!course|necessity)/ },
  {
    words: "to>too big|large|small|late|early|high|low|old",
    before: /\b(?:is|are|was|be|far|it's) $/,
    isDoubtful: true,
  },
  {
    words: "copied|taken|derived|removed|returned|received|loaded|inherited|obtained|comes|away form>from",
    before: NO_DETERMINER,
    after: /^ (?:the|an?|this|it)\b/,
  },
  { words: "doesn't|don't|didn't exists>exist" },
  { words: "doesn't|don't|didn't has>have" },
  { words: "not exists>exist", before: /\b(?:do|does|did|may|might|must|should) $/i },
  {
    words: "be|been|gets send>sent",
    after: /^(?! (?!to|as|by|with|from|in|on|over|out|back|when|if|and|via|after|before)\w)/,
  },
  { words: "be|been build>built", after: /^(?! (?!with|and|from|in|on|by|for|using|as)\w)/ },
  { words: "weather>whether or", after: /^ not\b/ },
  { words: "one|two ore>or", after: /^ (?:more|several|two|many)\b/ },
  { words: "at lease>least", after: /^ (?:\d|one|once|two|an?|the)\b/ },
];

/** The alternatives for each of its two words, as they are mistakenly written. */
const wordsOf = ({ words }: Phrase): string[][] =>
  words
    .replace(/>\S+/, "")
    .split(" ")
    .map((word) => word.split("|"));

/** By its two words, in lower case. */
const BY_WORDS = new Map<string, Phrase>(
  PHRASES.flatMap((phrase) => {
    const [firsts = [], seconds = []] = wordsOf(phrase);
    return firsts.flatMap((first) => seconds.map((second) => [`${first} ${second}`, phrase] as const));
  }),
);

const WORD = "([A-Za-z'’]+)";
const ANY_PHRASE = PHRASES.map((phrase) =>
  wordsOf(phrase)
    .map((words) => `(?:${words.join("|")})\\b`)
    .join("[^a-z]+"),
)
  .join("|")
  .replaceAll("'", "['’]");

function fits({ before, after, unless }: Phrase, pair: Pair): boolean {
  return (before?.test(pair.before) ?? true) && (after?.test(pair.after) ?? true) && !unless?.(pair);
}

function verdictOf({ words, isDoubtful, sureIf }: Phrase, { after }: Pair): Verdict {
  const wrong = words.indexOf(">") < words.indexOf(" ") ? "first" : "second";
  return { wrong, right: words.replace(/.*>(\S+).*/, "$1"), isSure: !isDoubtful && (sureIf?.test(after) ?? true) };
}

export const setPhrases: PairRule = {
  firstWords: PHRASES.flatMap((phrase) => wordsOf(phrase)[0] ?? []),
  // The lookahead only saves time.
  pattern: new RegExp(String.raw`\b(?=${ANY_PHRASE})${WORD}${GAP}${WORD}(?![\w'’/-])`, "iy"),
  judge(pair) {
    const { first, second } = pair;
    // In capitals they are keywords or names.
    const words = `${first.text.charAt(0).toLowerCase()}${first.text.slice(1)} ${second.text}`;
    const phrase = BY_WORDS.get(words.replaceAll("’", "'"));
    return phrase && fits(phrase, pair) ? verdictOf(phrase, pair) : undefined;
  },
};
