// What the user is working on, and its stored form, which share links and saved work have in common.

export const targets = [
  { id: 'x86_64-linux-gnu', label: 'x86-64' },
  { id: 'i686-linux-gnu', label: 'i686' },
  { id: 'aarch64-linux-gnu', label: 'AArch64' },
  { id: 'riscv64-linux-gnu', label: 'RISC-V 64' },
] as const;
export const levels = ['-O0', '-O1', '-O2', '-O3', '-Os'] as const;
export const views = ['assembly', 'targets', 'ir', 'preprocessed', 'object'] as const;

export type Target = (typeof targets)[number]['id'];
export type View = (typeof views)[number];

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A line of a source file, counted from 1. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** A value that is replaced, never changed. It has at least one file, and no two with one name. */
export interface Workspace {
  readonly files: readonly SourceFile[];
  /** The file in the editor. */
  readonly open: string;
  /** The file whose output is shown: the C file that was open last. */
  readonly unit: string;
  readonly target: Target;
  readonly level: (typeof levels)[number];
  readonly flags: string;
  readonly view: View;
  readonly directives: boolean;
  readonly systemHeaders: boolean;
}

/** Changes when a field is removed or changes its meaning. A field that is absent takes its default. */
const formatVersion = 1;

export const defaults = {
  open: '',
  unit: '',
  target: 'x86_64-linux-gnu',
  level: '-O2',
  flags: '-Wall',
  view: 'assembly',
  directives: false,
  systemHeaders: false,
} as const;

/** Makes `open` and `unit` name files that exist. */
export function settle(work: Workspace): Workspace {
  const names = work.files.map((file) => file.name);
  const open = names.includes(work.open) ? work.open : (names[0] ?? '');
  const unit = [open, work.unit, ...names].find((name) => /\.[ci]$/.test(name) && names.includes(name)) ?? open;
  return { ...work, open, unit };
}

export function sameFiles(a: readonly SourceFile[], b: readonly SourceFile[]): boolean {
  return a.length === b.length && a.every(({ name, text }, index) => name === b[index]?.name && text === b[index].text);
}

/** Says what is wrong with a name for a new file, or returns ''. */
export function nameProblem(name: string, taken: readonly SourceFile[]): string {
  if (/^[-@]/.test(name)) return 'A name that starts with - or @ would be taken for an option.';
  if (name.split('/').some((part) => ['', '.', '..'].includes(part)) || /\p{Cc}/u.test(name)) {
    return 'Give a relative path, such as list.c or include/list.h.';
  }
  return taken.some((file) => file.name === name) ? 'Another file has this name.' : '';
}

export function serialize(work: Workspace): string {
  return JSON.stringify({ version: formatVersion, ...work });
}

/** Reads what `serialize` wrote. The text may come from anyone's link, so nothing in it is trusted. */
export function deserialize(text: string): Workspace {
  const stored = fields(JSON.parse(text));
  if (stored.version !== formatVersion) {
    throw new Error(`it has format ${String(stored.version)}, and this playground reads format ${formatVersion}`);
  }
  if (!Array.isArray(stored.files) || stored.files.length === 0) throw new Error('it holds no files');
  const files: SourceFile[] = [];
  for (const { name, text } of stored.files.map(fields)) {
    if (typeof name !== 'string' || typeof text !== 'string' || nameProblem(name, files)) throw new Error('it holds a damaged file');
    files.push({ name, text: withPlainNewlines(text) });
  }
  return settle({
    files,
    open: String(stored.open),
    unit: String(stored.unit),
    target: targets.find(({ id }) => id === stored.target)?.id ?? defaults.target,
    level: levels.find((level) => level === stored.level) ?? defaults.level,
    flags: typeof stored.flags === 'string' ? stored.flags : defaults.flags,
    view: views.find((view) => view === stored.view) ?? defaults.view,
    directives: stored.directives === true,
    systemHeaders: stored.systemHeaders === true,
  });
}

/** The editor's documents end their lines in LF, and a file's text must equal its document. */
export function withPlainNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function fields(value: unknown): Partial<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) throw new Error('it is damaged');
  return value;
}
