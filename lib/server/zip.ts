import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each with its width in bytes. */
function record(...fields: (readonly [value: number, bytes: number])[]): Buffer {
  return Buffer.concat(
    fields.map(([value, bytes]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

const [VERSION, DEFLATE, FIRST_OF_1980] = [20, 8, 0x21];

/** A ZIP archive of texts, by their names, which must be ASCII. */
export function zip(files: ReadonlyMap<string, string>): Buffer {
  const [entries, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, text] of files) {
    const [name, plain] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(plain);
    const header = Buffer.concat([
      record([VERSION, 2], [0, 2], [DEFLATE, 2], [0, 2], [FIRST_OF_1980, 2]),
      record([crc32(plain), 4], [packed.length, 4], [plain.length, 4], [name.length, 2], [0, 2]),
    ]);
    entries.push(Buffer.concat([record([0x04034b50, 4]), header, name, packed]));
    directory.push(
      record([0x02014b50, 4], [VERSION, 2]),
      header,
      Buffer.alloc(10),
      record([offset, 4]),
      name,
    );
    offset += entries.at(-1)!.length;
  }
  const listing = Buffer.concat(directory);
  const end = record(
    [0x06054b50, 4],
    [0, 4],
    [files.size, 2],
    [files.size, 2],
    [listing.length, 4],
    [offset, 4],
    [0, 2],
  );
  return Buffer.concat([...entries, listing, end]);
}
