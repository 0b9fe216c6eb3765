import { SaxesParser } from 'saxes';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import type { OnRead } from './table';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, which differs between the programs that write them. */
export interface XmlListener {
  open: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts inside an .xlsx file. None is ever held whole. */
export class XlsxArchive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<XlsxArchive> {
    const zip = await fromBufferPromise(bytes);
    const parts = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
    return new XlsxArchive(zip, parts);
  }

  /** As the archive declares it. A part that turns out to be larger fails as it is read. */
  get unpackedBytes(): number {
    return [...this.parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  }

  /** Parses a part a piece at a time, and yields after each. */
  async *scan(path: string, listener: XmlListener, onRead?: OnRead): AsyncGenerator<void> {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw new Error(`it has no ${path}. Save it again as .xlsx or CSV.`);
    const parser = new SaxesParser({ xmlns: false, position: false });
    parser.on('opentag', ({ name, attributes }) => listener.open(unprefixed(name), attributes));
    parser.on('closetag', ({ name }) => listener.close?.(unprefixed(name)));
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    const decoder = new TextDecoder();
    let done = 0;
    for await (const chunk of await this.zip.openReadStreamPromise(part)) {
      parser.write(decoder.decode(chunk, { stream: true }));
      onRead?.((done += chunk.length), part.uncompressedSize);
      yield;
    }
    parser.close();
  }

  async read(path: string, listener: XmlListener): Promise<void> {
    const pieces = this.scan(path, listener);
    while (!(await pieces.next()).done);
  }

  /** The attributes of each element of one name. */
  async elements(path: string, wanted: string): Promise<Attributes[]> {
    const found: Attributes[] = [];
    await this.read(path, {
      open: (name, attributes) => name === wanted && found.push(attributes),
    });
    return found;
  }
}
