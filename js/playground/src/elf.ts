// Reads the sections and symbols of a little-endian ELF object of either width.

export interface Section {
  name: string;
  type: string;
  /** As readelf writes them: "AX". */
  flags: string;
  size: number;
  alignment: number;
}

export interface ObjectSymbol {
  name: string;
  type: string;
  binding: string;
  section: string;
  value: number;
  size: number;
}

export interface ObjectFile {
  size: number;
  sections: Section[];
  symbols: ObjectSymbol[];
}

const sectionTypes: Partial<Record<number, string>> = {
  1: 'progbits', 2: 'symtab', 3: 'strtab', 4: 'rela', 7: 'note', 8: 'nobits', 9: 'rel', 14: 'init_array', 15: 'fini_array',
  17: 'group', 0x70000001: 'unwind', 0x70000003: 'attributes',
};
const sectionFlags = ['W', 'A', 'X', '', 'M', 'S', 'I', 'L', 'O', 'G', 'T']; // by bit number
const symbolTypes: Partial<Record<number, string>> = {
  0: '', 1: 'object', 2: 'function', 3: 'section', 4: 'file', 5: 'common', 6: 'thread-local', 10: 'indirect',
};
const bindings = ['local', 'global', 'weak'];
const specialSections: Partial<Record<number, string>> = { 0: 'undefined', 0xfff1: 'absolute', 0xfff2: 'common' };

/** Where the fields lie in the file header, a section header and a symbol, for each class of file. */
const layouts = {
  narrow: {
    file: { sections: 32, sectionSize: 46, sectionCount: 48, names: 50 },
    section: { flags: 8, offset: 16, size: 20, link: 24, alignment: 32 },
    symbol: { value: 4, size: 8, info: 12, section: 14, length: 16 },
  },
  wide: {
    file: { sections: 40, sectionSize: 58, sectionCount: 60, names: 62 },
    section: { flags: 8, offset: 24, size: 32, link: 40, alignment: 48 },
    symbol: { value: 8, size: 16, info: 4, section: 6, length: 24 },
  },
};

export function isELF(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === '\x7fELF';
}

export function readObject(bytes: Uint8Array): ObjectFile {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = bytes[4] === 2;
  const { file, section, symbol } = wide ? layouts.wide : layouts.narrow;
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const word = (at: number): number => (wide ? Number(view.getBigUint64(at, true)) : u32(at));
  const header = (index: number): number => word(file.sections) + index * u16(file.sectionSize);
  const decoder = new TextDecoder();
  const string = (table: number, offset: number): string => {
    const start = word(header(table) + section.offset) + offset;
    return decoder.decode(bytes.subarray(start, bytes.indexOf(0, start)));
  };

  const sections = Array.from({ length: u16(file.sectionCount) }, (_, index): Section => {
    const at = header(index);
    return {
      name: string(u16(file.names), u32(at)),
      type: sectionTypes[u32(at + 4)] ?? `0x${u32(at + 4).toString(16)}`,
      flags: sectionFlags.filter((_, bit) => (u32(at + section.flags) >> bit) & 1).join(''),
      size: word(at + section.size),
      alignment: word(at + section.alignment),
    };
  });

  const table = sections.findIndex(({ type }) => type === 'symtab');
  const symbols = Array.from({ length: (sections[table]?.size ?? 0) / symbol.length }, (_, index): ObjectSymbol => {
    const at = word(header(table) + section.offset) + index * symbol.length;
    const info = view.getUint8(at + symbol.info);
    const home = u16(at + symbol.section);
    return {
      name: string(u32(header(table) + section.link), u32(at)),
      type: symbolTypes[info & 15] ?? String(info & 15),
      binding: bindings[info >> 4] ?? String(info >> 4),
      section: specialSections[home] ?? sections[home]?.name ?? '',
      value: word(at + symbol.value),
      size: word(at + symbol.size),
    };
  });
  return { size: bytes.length, sections: sections.slice(1), symbols: symbols.slice(1) }; // entry 0 is a placeholder
}
