import { MAX_PHOTO_PIXELS_A_SIDE } from '@/lib/api/limits';
import { refuse, type Refusal } from '../../platform/refusal';

// A JPEG is a series of segments: 0xFF, a marker, a length that counts itself, and the content.
// A scan's segment is followed by the picture's coded data, which runs up to the next marker.

const START = Buffer.from([0xff, 0xd8]);
const END = Buffer.from([0xff, 0xd9]);
const END_MARKER = 0xd9;
const SCAN = 0xda;
const QUANTISATION = 0xdb;
/** Baseline, extended and progressive, which are the kinds that browsers show. */
const FRAMES = [0xc0, 0xc1, 0xc2];
/** Quantisation tables, Huffman tables and the restart interval. */
const TABLES = [QUANTISATION, 0xc4, 0xdd];
/** Several times what any encoder writes. Thousands of scans take a viewer minutes to decode. */
const MAX_SEGMENTS = 200;

interface Segment {
  marker: number;
  bytes: Buffer;
}

/** Comments, and the application segments that hold EXIF, XMP, thumbnails and colour profiles. */
function isMetadata(marker: number): boolean {
  return marker === 0xfe || (marker >= 0xe0 && marker <= 0xef);
}

/** Inside coded data, 0xFF is followed only by a zero or a restart marker. */
function endOfCodedData(file: Buffer, start: number): number {
  for (let at = file.indexOf(0xff, start); at !== -1; at = file.indexOf(0xff, at + 2)) {
    const next = file[at + 1] ?? 0;
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
  return file.length;
}

/** Those between the start and the end marker, or null if the file does not reach that. */
function segmentsOf(file: Buffer): Segment[] | null {
  if (!file.subarray(0, START.length).equals(START)) return null;
  const segments: Segment[] = [];
  for (let at = START.length; file[at] === 0xff && segments.length <= MAX_SEGMENTS;) {
    // Any number of 0xFF may pad a marker.
    while (file[at + 1] === 0xff) at++;
    const marker = file[at + 1];
    if (marker === END_MARKER) return segments;
    if (marker === undefined || at + 4 > file.length) return null;
    const headerEnd = at + 2 + file.readUInt16BE(at + 2);
    const end = marker === SCAN ? endOfCodedData(file, headerEnd) : headerEnd;
    segments.push({ marker, bytes: file.subarray(at, end) });
    at = end;
  }
  return null;
}

/** The width and height, if the segments make one picture in grey or colour. */
function sidesOf(segments: Segment[]): number[] | null {
  const [frame, ...scans] = segments.filter(({ marker }) => !TABLES.includes(marker));
  const isPicture =
    frame &&
    FRAMES.includes(frame.marker) &&
    scans.length > 0 &&
    scans.every(({ marker }) => marker === SCAN) &&
    segments.some(({ marker }) => marker === QUANTISATION);
  if (!isPicture) return null;
  const { bytes } = frame;
  const [bitsPerSample, components = 0] = [bytes[4], bytes[9]];
  const isShowable =
    bitsPerSample === 8 && [1, 3].includes(components) && bytes.length === 10 + 3 * components;
  return isShowable ? [bytes.readUInt16BE(7), bytes.readUInt16BE(5)] : null;
}

/** The picture alone, without metadata or anything after its end. Its pixels are not decoded. */
export function cleanJpeg(file: Buffer): Buffer<ArrayBuffer> | Refusal {
  const segments = segmentsOf(file)?.filter(({ marker }) => !isMetadata(marker)) ?? [];
  const sides = sidesOf(segments);
  if (!sides) return refuse('unreadable_file', 'The photo must be a whole JPEG.');
  if (sides.some((pixels) => pixels === 0 || pixels > MAX_PHOTO_PIXELS_A_SIDE)) {
    return refuse(
      'unreadable_file',
      `The photo must have from 1 to ${MAX_PHOTO_PIXELS_A_SIDE} pixels a side, not ${sides.join(' by ')}.`,
    );
  }
  return Buffer.concat([START, ...segments.map(({ bytes }) => bytes), END]);
}
