// The tables of an object's sections and symbols.

import { count, element } from './dom.js';
import type { ObjectFile } from './elf.js';

/** Rows beyond these are only counted, since a table draws all that it holds. */
const maxRows = 2000;

export function objectTables({ sections, symbols, size }: ObjectFile): HTMLElement[] {
  const named = symbols.filter(({ name, type }) => type !== 'section' && type !== 'file' && !/^(?:\.L|\$[xd])/.test(name));
  return [
    ...table(
      'Sections',
      `${count(size, 'byte')} in the file`,
      ['Name', 'Size', 'Type', 'Flags', 'Align'],
      sections.map((s) => [s.name, s.size, s.type, s.flags, String(s.alignment)]),
    ),
    ...table(
      'Symbols',
      count(named.length, 'symbol'),
      ['Name', 'Size', 'Type', 'Binding', 'Section', 'Offset'],
      named.map((s) => [s.name, s.size, s.type, s.binding, s.section, s.section === 'undefined' ? '' : `0x${s.value.toString(16)}`]),
    ),
  ];
}

/** Makes a heading and a table. A cell that is a number gets a bar. */
function table(title: string, summary: string, columns: string[], rows: (string | number)[][]): HTMLElement[] {
  const largest = rows.flat().reduce<number>((most, cell) => (typeof cell === 'number' ? Math.max(most, cell) : most), 1);
  const cell = (value: string | number): HTMLElement => {
    if (typeof value === 'string') return element('td', '', value);
    const made = element('td', 'size', value.toLocaleString('en'));
    made.style.setProperty('--share', `${(100 * value) / largest}%`);
    return made;
  };
  const head = element('thead', '', element('tr', '', ...columns.map((name) => element('th', name.toLowerCase(), name))));
  const body = element('tbody', '', ...rows.slice(0, maxRows).map((row) => element('tr', '', ...row.map(cell))));
  const note = rows.length > maxRows ? `${summary}; the first ${count(maxRows, 'row')} are shown` : summary;
  return [element('div', 'pane-head', element('h2', '', title), element('span', 'summary', note)), element('table', '', head, body)];
}
