import { expect, test } from 'vitest';
import { parseDecimal } from '@/lib/client/typed-decimal';
import { crossingEdges, withCornerInserted } from '@/lib/domain/outline';
import { addPostcodes } from '@/lib/domain/postcode-list';

const outline = (...pairs) => pairs.map(([lat, lng]) => ({ lat, lng }));

test('a bow tie crosses itself, and a concave outline does not', () => {
  expect(crossingEdges(outline([0, 0], [0, 2], [2, 0], [2, 2]))).toHaveLength(2);
  expect(crossingEdges(outline([0, 0], [0, 2], [1, 1], [2, 2], [2, 0]))).toEqual([]);
});

test('a corner added to a finished outline joins the nearest edge', () => {
  const square = outline([0, 0], [0, 2], [2, 2], [2, 0]);
  expect(withCornerInserted(square, { lat: 1, lng: 3 })[2]).toEqual({ lat: 1, lng: 3 });
});

test.each([
  ['28001 28002\n28003;28001', ['28001', '28002', '28003'], ''],
  ['sw1a 1aa e1 E14 5AB', ['SW1A 1AA', 'E1', 'E14 5AB'], ''],
  ['1012 AB, 114 55, D02 X285, 00-950', ['1012 AB', '114 55', 'D02 X285', '00-950'], ''],
  ['E1, 28*, , e1', ['E1'], '28*'],
  ['1001 1002 1003 1004 1005', ['1001', '1002', '1003', '1004'], '1005'],
])('%j becomes postcodes, and the rest comes back', (text, postcodes, rest) => {
  expect(addPostcodes([], text, 4)).toEqual({ postcodes, rest });
});

test('a decimal takes a point or a comma, and nothing unclear', () => {
  expect(['8,875', ' 2.5 ', ',5', '21'].map(parseDecimal)).toEqual([8.875, 2.5, 0.5, 21]);
  expect(['', '-1', '1,000.5', '1e2', '1.23456'].map(parseDecimal)).toEqual(Array(5).fill(null));
});
