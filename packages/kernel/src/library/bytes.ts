// Every JavaScript host has these two, but the language's own library does not declare them.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export class ByteWriter {
  private buffer = new Uint8Array(1 << 12);
  length = 0;

  /** A natural number, seven bits to a byte; the high bit says that more follow. */
  number(value: number): void {
    this.reserve(8);
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.buffer[this.length++] = (rest % 0x80) | 0x80;
    this.buffer[this.length++] = rest;
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  json(value: unknown): void {
    const bytes = encoder.encode(JSON.stringify(value));
    this.number(bytes.length);
    this.bytes(bytes);
  }

  written(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

export class ByteReader {
  constructor(
    private readonly buffer: Uint8Array,
    public offset: number,
  ) {}

  number(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 0x80) {
      const byte: number | undefined = this.buffer[this.offset++];
      if (byte === undefined) throw new RangeError("read outside a library");
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
  }

  json(): unknown {
    const length = this.number();
    const bytes = this.buffer.subarray(this.offset, (this.offset += length));
    return JSON.parse(decoder.decode(bytes));
  }
}
