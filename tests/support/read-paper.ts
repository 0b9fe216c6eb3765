import iconv from 'iconv-lite';

/** By their numbers in `ESC t`. */
const EPSON_PAGES = {
  0: 'cp437',
  13: 'cp857',
  14: 'cp737',
  16: 'windows1252',
  17: 'cp866',
  18: 'cp852',
  19: 'cp858',
  33: 'cp775',
  46: 'windows1251',
  47: 'windows1253',
};

function pictureOf(data, width, height) {
  const bit = (at) => (data[at >> 3] >> (7 - (at % 8))) & 1;
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => bit(y * width + x)),
  );
}

/**
 * What a printer makes of a job: `{ text, isInverted, isLarge }` for each row of text, and
 * `{ dots }` for each picture. It ignores a code page that is not in `pages`, as a cheap printer
 * does, and throws at any command that a ticket has no need of.
 */
export function readPaper(bytes, pages = EPSON_PAGES) {
  const rows = [];
  const reset = { page: 'cp437', isInverted: false, isLarge: false };
  let state = { ...reset };
  let row = null;
  let at = 0;
  const take = (count) => bytes.subarray(at, (at += count));
  const next = () => take(1)[0];

  const commands = {
    '\x1b@': () => (state = { ...reset }),
    '\x1c.': () => {},
    '\x1bM': next,
    '\x1bt': () => (state.page = pages[next()] ?? state.page),
    '\x1dB': () => (state.isInverted = next() === 1),
    '\x1d!': () => (state.isLarge = next() === 0x11),
    '\x1dV': next,
    '\x1dv': () => {
      const header = take(6);
      const [widthBytes, height] = [header.readUInt16LE(2), header.readUInt16LE(4)];
      if (row) throw new Error('A printer ignores a picture in the middle of a row of text.');
      rows.push({ dots: pictureOf(take(widthBytes * height), widthBytes * 8, height) });
    },
  };

  while (at < bytes.length) {
    if (bytes[at] >= 0x20) {
      row ??= { text: '', isInverted: state.isInverted, isLarge: state.isLarge };
      row.text += iconv.decode(take(1), state.page);
    } else if (bytes[at] === 0x0a || bytes[at] === 0x0d) {
      if (next() === 0x0a && row) rows.push({ ...row, text: row.text.trimEnd() });
      row = null;
    } else {
      const name = take(2).toString('latin1');
      if (!commands[name]) throw new Error(`Unexpected command ${JSON.stringify(name)}`);
      commands[name]();
    }
  }
  return rows;
}

export const textOf = (rows) => rows.flatMap(({ text }) => text ?? []).join('\n');

export const picturesOf = (rows) => rows.filter(({ dots }) => dots).map(({ dots }) => dots);
