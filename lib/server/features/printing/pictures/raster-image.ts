import type { Bitmap } from './fill-outlines';

const DLE = 0x10;
/** After DLE, these are real-time commands: send the status, recover, and pulse the cash drawer. */
const REAL_TIME_COMMANDS = [0x04, 0x05, 0x14];

/** A printer obeys real-time commands even inside a picture, so one more dot breaks up each. */
function withoutCommands(dots: Uint8Array): Uint8Array {
  const safe = dots.slice();
  let previous = 0;
  for (let start = 0; start < dots.length; start += 8) {
    let byte = 0;
    for (let at = start; at < start + 8; at++) byte = (byte << 1) | (dots[at] ?? 0);
    // DLE's one dot is the fourth of its eight. This blackens the fifth.
    if (previous === DLE && REAL_TIME_COMMANDS.includes(byte)) safe[start - 4] = 1;
    previous = byte;
  }
  return safe;
}

/** A bitmap as the RGBA that the encoder takes. Its width must be a multiple of eight. */
export function rasterImage({ width, height, dots }: Bitmap): object {
  const data = new Uint8ClampedArray(dots.length * 4).fill(255);
  withoutCommands(dots).forEach((dot, at) => dot && data.fill(0, at * 4, at * 4 + 3));
  return { width, height, data };
}
