/** For each mask of 8 bits, the shuffle that moves the chosen bytes to the front. */
const SHUFFLES = memory.data(256 * 8);
for (let mask: usize = 0; mask < 256; mask++) {
  let entry = SHUFFLES + mask * 8;
  for (let bit: u8 = 0; bit < 8; bit++) if ((mask >> bit) & 1) store<u8>(entry++, bit);
}

function copyChosenOfEight(to: usize, from: usize, chosen: u64): usize {
  const mask = <usize>chosen & 0xff;
  v128.store64_lane(to, i8x16.swizzle(v128.load64_zero(from), v128.load64_zero(mask * 8, SHUFFLES)), 0);
  return to + popcnt(mask);
}

/** Copies the bytes of a window whose bits are set, and returns where they end. */
export function copyChosen(start: usize, from: usize, chosen: u64): usize {
  // Written out, since neither compiler unrolls the loop.
  let to = copyChosenOfEight(start, from, chosen);
  to = copyChosenOfEight(to, from + 8, chosen >> 8);
  to = copyChosenOfEight(to, from + 16, chosen >> 16);
  to = copyChosenOfEight(to, from + 24, chosen >> 24);
  to = copyChosenOfEight(to, from + 32, chosen >> 32);
  to = copyChosenOfEight(to, from + 40, chosen >> 40);
  to = copyChosenOfEight(to, from + 48, chosen >> 48);
  to = copyChosenOfEight(to, from + 56, chosen >> 56);
  return to;
}

export function copyWindow(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}
