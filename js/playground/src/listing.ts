// Turning the compiler's text into the lines that a pane shows, each with the source line it came from.

import type { SourceLine } from './workspace.js';

export interface Line {
  readonly text: string;
  readonly source?: SourceLine | undefined;
}

export type Listing = readonly Line[];

export interface AssemblyFilter {
  /** Keeps all directives and labels, and not only data and the labels that something uses. */
  directives: boolean;
  /** Keeps what -g adds, which the playground otherwise asks for only to learn the source lines. */
  debug: boolean;
}

interface Statement extends Line {
  readonly kind: 'label' | 'instruction' | 'data' | 'directive';
  readonly debug: boolean;
}

const dataDirective = /^\.(?:[248]?byte|short|value|half|[hxd]?word|long|quad|octa|zero|ascii|asciz|string|float|double|l?comm|set)$/;
const sectionDirective = /^\.(?:section|text|data|bss)$/;
const stringLiteral = /"(?:[^"\\]|\\.)*"/g;

export function assemblyListing(text: string, filter: AssemblyFilter): Listing {
  const statements = parseAssembly(text);
  const usedByCode = localLabelsUsed(statements.filter((s) => !s.debug && s.kind !== 'directive'));
  const usedByDebug = localLabelsUsed(statements.filter((s) => s.debug));
  const keep = ({ kind, text, debug }: Statement): boolean => {
    if (filter.directives && filter.debug) return true;
    if (debug) return false;
    if (kind !== 'label' || !text.startsWith('.L')) return filter.directives || kind !== 'directive';
    const name = text.slice(0, -1);
    return usedByCode.has(name) || (filter.directives && !usedByDebug.has(name));
  };
  const lines: Line[] = [];
  for (const statement of statements.filter(keep)) {
    const startsSymbol = statement.kind === 'label' && !statement.text.startsWith('.L');
    if (startsSymbol && !filter.directives && lines.length > 0) lines.push({ text: '' });
    lines.push(statement);
  }
  return lines;
}

export function instructionCount(listing: Listing): number {
  return listing.filter(({ text }) => /^ +[^ .#]/.test(text)).length;
}

function parseAssembly(text: string): Statement[] {
  const statements: Statement[] = [];
  const files = new Map<string, string>();
  let source: SourceLine | undefined;
  let inDebugSection = false;
  for (const line of text.split('\n')) {
    const [, word, operands = ''] = /^\s*(\S+)\s*(.*)/s.exec(line) ?? [];
    if (word === undefined) continue;
    if (sectionDirective.test(word)) inDebugSection = /^"?\.debug_/.test(operands);
    if (word === '.cfi_endproc' || word === '.size') source = undefined;
    const [, number, rest = ''] = word === '.file' || word === '.loc' ? (/^(\d+)\s+(.*)/s.exec(operands) ?? []) : [];
    if (number !== undefined && word === '.file') {
      files.set(number, fileName(rest));
    } else if (number !== undefined) {
      source = { file: files.get(number) ?? '', line: parseInt(rest, 10) };
    }
    const debug = inDebugSection || number !== undefined;
    if (line.trim().endsWith(':')) {
      statements.push({ kind: 'label', text: line.trim(), debug });
      continue;
    }
    const kind = dataDirective.test(word) ? 'data' : /^[.#]/.test(word) ? 'directive' : 'instruction';
    const aligned = `  ${word.padEnd(7)} ${operands}`.trimEnd();
    statements.push({ kind, text: aligned, debug, source: kind === 'instruction' ? source : undefined });
  }
  return statements;
}

function localLabelsUsed(statements: readonly Statement[]): Set<string> {
  const uses = statements.filter(({ kind }) => kind !== 'label');
  return new Set(uses.flatMap(({ text }) => text.replace(stringLiteral, '').match(/\.L[\w.$]+/g) ?? []));
}

/** Returns the path in the last string literal of the text, whose octal escapes are bytes of UTF-8. */
function fileName(text: string): string {
  const literal = text.match(stringLiteral)?.at(-1)?.slice(1, -1) ?? '';
  const decode = (escapes: string): string =>
    new TextDecoder().decode(Uint8Array.from(escapes.split('\\').slice(1), (digits) => parseInt(digits, 8)));
  return cleanPath(literal.replace(/(?:\\[0-7]{3})+|\\(.)/g, (escapes, char?: string) => char ?? decode(escapes)));
}

/** Returns the workspace's name for a path that the compiler reports, such as "src/../a.h". */
export function cleanPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Lists the output of -E without its line markers, and with no two empty lines in a row. */
export function preprocessedListing(text: string, systemHeaders: boolean): Listing {
  const lines: Line[] = [];
  let file = '';
  let line = 1;
  for (const content of text.split('\n')) {
    const marker = /^# (\d+) (".*")/.exec(content);
    if (marker) {
      line = Number(marker[1]);
      file = fileName(marker[2] ?? '');
      continue;
    }
    const source = { file, line: line++ };
    if (file.startsWith('<ccc>/') && !systemHeaders) continue;
    if (content.trim()) lines.push({ text: content, source });
    else if (lines.at(-1)?.text) lines.push({ text: '' });
  }
  return lines;
}

export function plainListing(text: string): Listing {
  return text.trimEnd().split('\n').map((line) => ({ text: line }));
}
