/** MurmurHash3's last step, after which each bit depends on all the others. */
function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * 53 well-spread bits from a seed and a string of bytes.
 *
 * `--sort shuffle` orders by this, and users rely on getting the same sets from later releases: it must never change.
 */
export function hashOf(name: string, seed = 0): number {
  let low = mixed(seed ^ 0x9e3779b9);
  let high = mixed(Math.floor(seed / 2 ** 32) ^ low);
  for (let at = 0; at < name.length; at++) {
    low = mixed(low ^ name.charCodeAt(at));
    high = (Math.imul(high, 0x01000193) + low) | 0;
  }
  return mixed(high) * 2 ** 21 + (low >>> 11);
}
