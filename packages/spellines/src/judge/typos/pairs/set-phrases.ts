/** Pairs of right words that can only be slips. */
import { GAP, type Pair, type PairRule, startsSentence, type Verdict } from "./pair.js";

interface Phrase {
  /** The first word and the second, each with its alternatives. The wrong one is `wrong>right`. */
  readonly words: readonly [string, string];
  readonly unless?: (pair: Pair) => boolean;
  /** The right word is not the only one that could have been meant. */
  readonly isDoubtful?: true;
}

const follows = (pattern: RegExp) => (pair: Pair) => pattern.test(pair.before);
const precedes = (pattern: RegExp) => (pair: Pair) => pattern.test(pair.after);

/** `If it is larger then it is split.` */
const endsCondition = ({ before, after }: Pair): boolean =>
  /^ ?[,.:]/.test(after) ||
  (/\b(?:if|when|once|unless|the|each|and|or) $|\b(?:if|when|once|unless)\b(?:[^.]|\.\S)*$/i.test(before) &&
    !/^ (?:\d|one\b|once\b|zero\b|or\b)/.test(after));

const COMPARATIVES = `more|less|fewer|larger|smaller|greater|bigger|higher|lower|longer|shorter|faster|slower|better|\
worse|older|newer|easier|other`;

const PHRASES: readonly Phrase[] = [
  { words: ["it's>its", "own"] },
  {
    words: ["of|with|from|by|into|to", "it's>its"],
    unless: precedes(/^(?! [a-z])| (?:an?|the|not)\b/y),
    isDoubtful: true,
  },
  { words: ["its>it's", "not|a|an|the|been"], unless: precedes(/^ (?:being|having|yet|so|and|or)\b|^(?! [\w`])/) },
  {
    words: ["it", "its>is"],
    unless: follows(/\b(?:g[ia]v|tell|pass|send|assign|show|hand|set|mak|den)\w* $/i),
    isDoubtful: true,
  },
  { words: ["you're>your", "own"] },
  { words: ["your>you're", "not|an|going"], isDoubtful: true },
  { words: ["an>and", "the|we|you|they|then|this|that|there"], isDoubtful: true },
  { words: ["there>their", "own"] },
  { words: ["their>there", "is|are"] },
  {
    words: ["lets>let's", "say|see|start|try|take|look|go|assume|begin|make|do|get|use|add|create"],
    unless: (pair) => !startsSentence(pair) && !/\b(?:now|so|first|then),? $/i.test(pair.before),
  },
  { words: ["rather", "then>than"] },
  { words: [COMPARATIVES, "then>than"], unless: endsCondition },
  {
    words: ["could|should|would|must", "of>have"],
    unless: (pair) => /^ (?:course|necessity)/.test(pair.after) || /\b(?:a|the) $/i.test(pair.before),
  },
  { words: ["doesn't|don't|didn't", "exists>exist"] },
  { words: ["doesn't|don't|didn't", "has>have"] },
  { words: ["not", "exists>exist"], unless: (pair) => !/\b(?:do|does|did|may|might|must|should) $/i.test(pair.before) },
  { words: ["be|been", "send>sent"] },
  { words: ["be|been", "build>built"], unless: precedes(/^ (?!with|and|from|in|on|by|for|using|as|without)\w/) },
  { words: ["weather>whether", "or"], unless: (pair) => !/^ not\b/.test(pair.after) },
  { words: ["one|two", "ore>or"], unless: (pair) => !/^ (?:more|several|two|many)\b/.test(pair.after) },
  { words: ["at", "lease>least"], unless: (pair) => !/^ (?:\d|one|once|two|an?|the)\b/.test(pair.after) },
];

const written = (words: string): string => words.replace(/>.*/, "").replaceAll("'", "['’]");
const isWord = (words: string, text: string): boolean => new RegExp(`^(?:${written(words)})$`, "i").test(text);
const anyAt = (place: 0 | 1): string => [...new Set(PHRASES.map(({ words }) => written(words[place])))].join("|");
const ANY_PHRASE = PHRASES.map(({ words }) => words.map((word) => `(?:${written(word)})`).join(GAP)).join("|");

function verdictOf({ words: [first, second], isDoubtful }: Phrase): Verdict {
  const wrong = first.includes(">") ? "first" : "second";
  return { wrong, right: { first, second }[wrong].replace(/.*>/, ""), isSure: !isDoubtful };
}

export const setPhrases: PairRule = {
  pattern: new RegExp(String.raw`\b(?=(?:${ANY_PHRASE})(?![\w'’/-]))(${anyAt(0)})${GAP}(${anyAt(1)})(?![\w'’])`, "gi"),
  judge(pair) {
    const { first, second } = pair;
    // In capitals they are keywords or names.
    if (/[A-Z]/.test(first.text.slice(1) + second.text)) return undefined;
    const phrase = PHRASES.find(({ words }) => isWord(words[0], first.text) && isWord(words[1], second.text));
    return phrase && !phrase.unless?.(pair) ? verdictOf(phrase) : undefined;
  },
};
