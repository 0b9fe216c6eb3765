import { crc32, deflateSync, inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Rows of dots, in which 1 is black, as an 8-bit grey PNG. */
export function toPng(dots) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(dots[0].length, 0);
  header.writeUInt32BE(dots.length, 4);
  const scans = Buffer.from(dots.flatMap((row) => [0, ...row.map((dot) => (dot ? 0 : 255))]));
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(scans))];
  return Buffer.concat([SIGNATURE, ...chunks, chunk('IEND', Buffer.alloc(0))]);
}

/** The pixels of a file that `toPng` made. Versions of Node compress them differently. */
export function pixelsOf(png) {
  return inflateSync(png.subarray(png.indexOf('IDAT') + 4, png.lastIndexOf('IEND') - 8));
}
