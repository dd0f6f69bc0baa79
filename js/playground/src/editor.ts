// The source editor. Each file keeps its own undo history and cursor while another one is open.

import { indentWithTab } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { setDiagnostics, type Diagnostic as Squiggle } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Diagnostic, Location } from 'ccc-wasm';
import { basicSetup } from 'codemirror';
import { languages } from './languages.js';
import { cleanPath } from './listing.js';
import { lineMarks, setMarks, type Marks, type Pointer } from './marks.js';
import { kindOf } from './messages.js';
import type { SourceFile, SourceLine, Workspace } from './workspace.js';

export class Editor {
  readonly #view: EditorView;
  readonly #pointer: Pointer;
  readonly #onEdit: (file: SourceFile) => void;
  readonly #resting = new Map<string, EditorState>();
  #file: SourceFile = { name: '', text: '' };

  constructor(parent: HTMLElement, pointer: Pointer, onEdit: (file: SourceFile) => void) {
    this.#view = new EditorView({ parent });
    this.#pointer = pointer;
    this.#onEdit = onEdit;
  }

  /** Shows the workspace's open file. */
  show(work: Workspace): void {
    const file = work.files.find(({ name }) => name === work.open);
    if (!file || (file.name === this.#file.name && file.text === this.#file.text)) return;
    this.#resting.set(this.#file.name, this.#view.state);
    this.#file = file;
    const resting = this.#resting.get(file.name);
    this.#view.setState(resting?.doc.toString() === file.text ? resting : this.#newState(file));
    this.mark({ sourceOf: (line) => ({ file: file.name, line }) });
    this.#view.dispatch({ scrollIntoView: true });
    this.#pointer.choose(undefined);
  }

  mark(marks: Partial<Marks>): void {
    setMarks(this.#view, marks);
  }

  /** Underlines the places in the open file. A message about an included file goes on its #include. */
  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.#view;
    const squiggles = diagnostics.flatMap((diagnostic): Squiggle[] => {
      const severity = kindOf(diagnostic);
      const { message, option, notes = [], includedFrom = [] } = diagnostic;
      const place = [diagnostic, ...includedFrom].find(({ file }) => cleanPath(file) === this.#file.name);
      if (!place) return [];
      const { from, to } = tokenAt(state.doc, place);
      return [{
        from: from === to && place.column > 1 ? from - 1 : from, // something missing at a line's end
        to,
        severity: severity === 'note' ? 'info' : severity,
        message: [place === diagnostic ? message : `${diagnostic.file}: ${message}`, ...notes.map((note) => `note: ${note.message}`)].join('\n'),
        source: option,
      }];
    });
    this.#view.dispatch(setDiagnostics(state, squiggles));
  }

  /** Puts the cursor on a place in the open file. */
  goTo(place: Location): void {
    this.#view.dispatch({ selection: { anchor: tokenAt(this.#view.state.doc, place).from }, scrollIntoView: true });
    this.focus();
  }

  /** Scrolls a line into view, if it is in the open file. */
  reveal({ file, line }: SourceLine): void {
    const { doc } = this.#view.state;
    if (file !== this.#file.name || line < 1 || line > doc.lines) return;
    this.#view.dispatch({ effects: EditorView.scrollIntoView(doc.line(line).from, { yMargin: 60 }) });
  }

  focus(): void {
    this.#view.focus();
  }

  #newState({ name, text }: SourceFile): EditorState {
    return EditorState.create({
      doc: text,
      extensions: [
        basicSetup,
        EditorView.lineWrapping,
        keymap.of([indentWithTab]),
        indentUnit.of('    '),
        /\.s$/i.test(name) ? languages.assembly : languages.c,
        EditorView.contentAttributes.of({ 'aria-label': `Source of ${name}` }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          this.#file = { name, text: state.doc.toString() };
          this.#onEdit(this.#file);
        }),
        lineMarks(this.#pointer),
      ],
    });
  }
}

/** Returns the range of the word, literal or character at a place. The compiler's columns count code points. */
function tokenAt(doc: Text, { line, column }: Location): { from: number; to: number } {
  const { from, text } = doc.line(Math.min(Math.max(line, 1), doc.lines)); // #line can name any line
  const offset = Array.from(text).slice(0, Math.max(column - 1, 0)).join('').length;
  const token = /^(?:\w+|"(?:[^"\\]|\\.)*"|<[\w./-]+>|.?)/u.exec(text.slice(offset))?.[0] ?? '';
  return { from: from + offset, to: from + offset + token.length };
}
