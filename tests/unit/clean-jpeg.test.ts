import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanJpeg } from '@/lib/server/features/proof/clean-jpeg';
import { DOOR_JPEG, PROGRESSIVE_JPEG } from '../support/doorstep';

const marker = (code) => Buffer.from([0xff, code]);
const segment = (code, text) =>
  Buffer.concat([marker(code), Buffer.from([0, text.length + 2]), Buffer.from(text, 'latin1')]);
const inserted = (file, at, bytes) =>
  Buffer.concat([file.subarray(0, at), bytes, file.subarray(at)]);
/** Both fixtures have all their metadata before their first quantisation table. */
const pictureOf = (file) =>
  Buffer.concat([marker(0xd8), file.subarray(file.indexOf(marker(0xdb)))]);

function withFrame(offset, ...bytes) {
  const file = Buffer.from(DOOR_JPEG);
  file.set(bytes, file.indexOf(marker(0xc0)) + offset);
  return file;
}

test('EXIF and comments go, and the picture stays byte for byte', () => {
  expect(DOOR_JPEG.toString('latin1')).toMatch(/Exif.*SecretPhone.*SecretComment/s);
  for (const file of [DOOR_JPEG, PROGRESSIVE_JPEG])
    expect(cleanJpeg(file)).toEqual(pictureOf(file));
});

test('so does whatever hides between scans, before the end or after it', () => {
  const file = PROGRESSIVE_JPEG;
  for (const hiding of [
    inserted(file, file.lastIndexOf(marker(0xda)), segment(0xe1, 'a thumbnail \xff\xd9')),
    inserted(file, file.length - 2, segment(0xfe, 'a comment')),
    inserted(file, file.length - 2, Buffer.from([0xff, 0xff])),
    Buffer.concat([file, Buffer.from('<html>'), DOOR_JPEG]),
  ]) {
    expect(cleanJpeg(hiding)).toEqual(pictureOf(file));
  }
});

test.for([
  ['nothing', Buffer.alloc(0)],
  ['another kind of file', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>')],
  ['half a photo', DOOR_JPEG.subarray(0, DOOR_JPEG.length / 2)],
  ['metadata alone', Buffer.concat([marker(0xd8), segment(0xfe, 'text'), marker(0xd9)])],
  ['an unknown segment', inserted(DOOR_JPEG, 2, segment(0xf7, 'text'))],
  ['a height of 65,535', withFrame(5, 0xff, 0xff)],
  ['a width of 2,049', withFrame(7, 0x08, 0x01)],
  ['a width of 0', withFrame(7, 0, 0)],
  ['12 bits a sample', withFrame(4, 12)],
  [
    'a thousand scans',
    inserted(DOOR_JPEG, DOOR_JPEG.length - 2, Buffer.concat(Array(1000).fill(segment(0xda, 'x')))),
  ],
])('%s is refused', ([, file]) => {
  expect(cleanJpeg(file)).toMatchObject({ code: 'unreadable_file' });
});

test('a damaged file is refused or cleaned for good, and never throws', () => {
  const damage = fc.array(fc.tuple(fc.nat(400), fc.constantFrom(0, 1, 0xd9, 0xda, 0xff)));
  fc.assert(
    fc.property(damage, fc.option(fc.nat(PROGRESSIVE_JPEG.length)), (changes, length) => {
      const file = Buffer.from(PROGRESSIVE_JPEG);
      for (const [at, byte] of changes) file[at] = byte;
      const cleaned = cleanJpeg(file.subarray(0, length ?? undefined));
      if (Buffer.isBuffer(cleaned)) expect(cleanJpeg(cleaned)).toEqual(cleaned);
      else expect(cleaned.code).toBe('unreadable_file');
    }),
    { seed: 1, numRuns: 500 },
  );
});
