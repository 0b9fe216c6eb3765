// Whole numbers from 0 up, as base64 of seven bits to a byte, where the eighth bit says that more
// follow. A year of histograms is two million small numbers, which JSON is slow to parse.

const MORE = 128;

export function packVarints(numbers: number[]): string {
  const bytes: number[] = [];
  for (let rest of numbers) {
    for (; rest >= MORE; rest = Math.floor(rest / MORE)) bytes.push(MORE + (rest % MORE));
    bytes.push(rest);
  }
  return Buffer.from(bytes).toString('base64');
}

export function unpackVarints(text: string): number[] {
  const bytes = Buffer.from(text, 'base64');
  const numbers = new Array<number>(bytes.length);
  let length = 0;
  for (let index = 0, number = 0, weight = 1; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    number += (byte % MORE) * weight;
    weight *= MORE;
    if (byte >= MORE) continue;
    numbers[length++] = number;
    number = 0;
    weight = 1;
  }
  numbers.length = length;
  return numbers;
}
