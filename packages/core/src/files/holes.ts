/** Writing a sparse file's contents without filling its holes. */
import { type BigIntStats, writeSync } from "node:fs";

/** The size of a hole that most file systems can make. */
const BLOCK_BYTES = 4096;
const ZERO_BLOCK = /* @__PURE__ */ Buffer.alloc(BLOCK_BYTES);
/** The unit of `stat`'s count of blocks. */
const SECTOR_BYTES = 512;

export function isSparse({ size, blocks }: BigIntStats): boolean {
  return size > BLOCK_BYTES && Number(blocks) * SECTOR_BYTES < size;
}

/** With `makesHoles`, zeros that would fill a block are passed over: the file must be new, and get its size at the end. */
export function writeAt(fd: number, data: Buffer, position: number, makesHoles: boolean): void {
  let written = 0;
  function writeUpTo(end: number): void {
    while (written < end) written += writeSync(fd, data, written, end - written, position + written);
  }
  for (let start = 0, end = 0; makesHoles && start < data.length; start = end) {
    end = Math.min(data.length, start + BLOCK_BYTES - ((position + start) % BLOCK_BYTES));
    if (ZERO_BLOCK.compare(data, start, end, 0, end - start) !== 0) continue;
    writeUpTo(start);
    written = end;
  }
  writeUpTo(data.length);
}
