// The parts that hq uses of libraries that ship no types.
declare module "lz4js" {
  const library: {
    decompressBlock(input: Uint8Array, output: Uint8Array, from: number, length: number, to: number): number;
  };
  export default library;
}

declare module "unbzip2-stream/lib/bit_iterator.js" {
  export default function bitsOf(nextBytes: () => Uint8Array): object;
}

declare module "unbzip2-stream/lib/bzip2.js" {
  const library: {
    /** The size of a block, in 100,000 bytes. */
    header(bits: object): number;
    /** Unpacks one block and returns the checksum so far, or null at the end of the stream. */
    decompress(bits: object, put: (byte: number) => void, block: Int32Array, size: number, sum: number): number | null;
  };
  export default library;
}

declare module "jpeg-lossless-decoder-js" {
  export class Decoder {
    decompress(buffer: ArrayBuffer): ArrayBuffer;
  }
}

declare module "@cornerstonejs/codec-openjpeg/decode" {
  export interface J2KDecoder {
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    getDecodedBuffer(): Uint8Array;
    delete(): void;
  }
  export default function start(hooks: {
    print(): void;
    printErr(): void;
  }): Promise<{ J2KDecoder: new () => J2KDecoder }>;
}
