// The list of diagnostics under the editor, and the verdict in the status bar.

import type { Diagnostic, Location, Result } from 'ccc-wasm';
import { button, byId, count, element } from './dom.js';

const maxListed = 200;

/** The severity, with a fatal error counted as an error. */
export function kindOf({ severity }: Diagnostic): 'error' | 'warning' | 'note' {
  return severity === 'warning' || severity === 'note' ? severity : 'error';
}

/** Merges the diagnostics of several runs, which mostly repeat each other. */
export function distinctDiagnostics(results: readonly Result[]): Diagnostic[] {
  const all = results.flatMap((result) => result.diagnostics);
  return [...new Map(all.map((d) => [JSON.stringify([d.file, d.line, d.column, d.message]), d])).values()];
}

/** Lists the diagnostics, and below them the compiler's own text, which also holds dumps and timings. */
export function showMessages(diagnostics: readonly Diagnostic[], stderr: string, goTo: (place: Location) => void): void {
  const row = (diagnostic: Diagnostic): HTMLElement => {
    const { severity, file, line, column, message, option } = diagnostic;
    return button(
      `message ${kindOf(diagnostic)}`,
      () => { goTo(diagnostic); },
      element('span', 'severity', severity),
      element('span', 'text', message, element('span', 'option', option ? ` ${option}` : '')),
      element('span', 'place', line > 0 ? `${file}:${line}:${column}` : file),
    );
  };
  const rows = diagnostics.flatMap((diagnostic) => [diagnostic, ...(diagnostic.notes ?? [])]).slice(0, maxListed);
  byId('diagnostics', HTMLElement).replaceChildren(...rows.map(row));
  byId('stderr', HTMLElement).textContent = stderr;
  byId('raw', HTMLDetailsElement).open = rows.length === 0;
  byId('messages', HTMLElement).hidden = rows.length === 0 && !stderr;
}

export function showStatus(state: 'loading' | 'ok' | 'warning' | 'error', text: string): void {
  const status = byId('status', HTMLElement);
  status.className = state;
  status.textContent = text;
}

export function showVerdict(diagnostics: readonly Diagnostic[], unit: string, milliseconds: number): void {
  const [errors = 0, warnings = 0] = ['error', 'warning'].map((kind) => diagnostics.filter((d) => kindOf(d) === kind).length);
  const remark = warnings > 0 ? `, ${count(warnings, 'warning')}` : '';
  if (errors > 0) showStatus('error', count(errors, 'error') + remark);
  else showStatus(warnings > 0 ? 'warning' : 'ok', `Compiled ${unit} in ${Math.max(Math.round(milliseconds), 1)} ms${remark}`);
}
