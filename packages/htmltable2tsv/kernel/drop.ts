// --drop, for selectors that end in a type or a class.

import { DROP_RULES, RULE_BYTES, RULE_CLASS, RULE_CLASS_LENGTH, RULE_IS_SURE, Use, Verdict } from "../src/fast/layout";
import { AMPERSAND, byteAt, find, isSpace } from "./bytes";
import { isSameKey } from "./names";
import { classEnd, classStart, tagKey, uses } from "./tags";

let rulesEnd: usize = DROP_RULES;

export function clearDropRules(): void {
  rulesEnd = DROP_RULES;
}

/** Returns where the rule is to be written. */
export function addDropRule(): usize {
  rulesEnd += RULE_BYTES;
  return rulesEnd - RULE_BYTES;
}

function hasClass(name: usize, length: usize): bool {
  for (let word = classStart; word < classEnd; ) {
    let wordEnd = word;
    while (wordEnd < classEnd && !isSpace(byteAt(wordEnd))) wordEnd++;
    if (wordEnd - word === length && memory.compare(word, name, length) === 0) return true;
    word = wordEnd + 1;
  }
  return false;
}

/** Whether the start tag that was read last is dropped. */
export function judgeTag(): Verdict {
  let verdict = Verdict.Keep;
  for (let rule: usize = DROP_RULES; rule < rulesEnd; rule += RULE_BYTES) {
    if (byteAt(rule) !== 0 && !isSameKey(v128.load(rule), tagKey)) continue;
    const classLength = byteAt(rule + RULE_CLASS_LENGTH);
    if (classLength > 0) {
      if (!(uses & Use.Class)) continue;
      if (find(AMPERSAND, classStart, classEnd) < classEnd) return Verdict.Unsure;
      if (!hasClass(rule + RULE_CLASS, classLength)) continue;
    }
    if (byteAt(rule + RULE_IS_SURE) === 1) return Verdict.Drop;
    verdict = Verdict.Unsure;
  }
  return verdict;
}
