// A pane of output text. It is a read-only editor, which draws only what is in view and brings search.

import { standardKeymap } from '@codemirror/commands';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { element } from './dom.js';
import type { Listing } from './listing.js';
import { lineKey, lineMarks, setMarks, type Marks, type Pointer } from './marks.js';
import type { SourceLine } from './workspace.js';

export class Pane {
  readonly element = element('div', 'pane');
  readonly #view: EditorView;
  readonly #title = element('h2');
  readonly #summary = element('span', 'summary');
  #listing: Listing = [];

  constructor(label: string, language: Extension, pointer: Pointer) {
    this.element.append(element('div', 'pane-head', this.#title, this.#summary));
    this.#view = new EditorView({
      parent: this.element,
      extensions: [
        language,
        EditorState.readOnly.of(true),
        // The text takes a cursor, for the keyboard's sake, but must not raise a phone's keyboard.
        EditorView.contentAttributes.of({ 'aria-label': label, inputmode: 'none' }),
        keymap.of([...standardKeymap, ...searchKeymap]),
        highlightSelectionMatches({ highlightWordAroundCursor: true, wholeWords: true }),
        lineMarks(pointer),
      ],
    });
  }

  get listing(): Listing {
    return this.#listing;
  }

  /** Says what the pane is about. The output of another subject is dropped. */
  setTitle(title: string): void {
    if (this.#title.textContent === title) return;
    this.#title.textContent = title;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length } });
    this.#listing = [];
  }

  /** Replaces only what differs, so that the scroll position outlasts an edit. */
  show(listing: Listing, summary: string): void {
    const before = this.#view.state.doc.toString();
    const after = listing.map(({ text }) => text).join('\n');
    let from = 0;
    while (from < before.length && before[from] === after[from]) from++;
    const { scrollTop } = this.#view.scrollDOM;
    this.#view.dispatch({ changes: { from, to: before.length, insert: after.slice(from) } });
    this.#view.scrollDOM.scrollTop = scrollTop;
    this.#listing = listing;
    this.#summary.textContent = summary;
    this.element.classList.remove('stale');
    this.mark({ sourceOf: (line) => listing[line - 1]?.source });
  }

  /** Keeps the last good output, dimmed. */
  showStale(): void {
    this.#summary.textContent = this.#listing.length > 0 ? 'from before the errors' : 'no output';
    this.element.classList.add('stale');
    this.mark({ sourceOf: () => undefined });
  }

  mark(marks: Partial<Marks>): void {
    setMarks(this.#view, marks);
  }

  /** Scrolls to a source line's output, unless some of it is in view. */
  reveal(source: SourceLine): void {
    const { state, scrollDOM } = this.#view;
    const key = lineKey(source);
    const starts = this.#listing.flatMap((line, index) => (lineKey(line.source) === key ? [state.doc.line(index + 1).from] : []));
    const inView = (start: number): boolean => {
      const { top, bottom } = this.#view.lineBlockAt(start);
      return top >= scrollDOM.scrollTop && bottom <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    };
    if (starts[0] === undefined || starts.some(inView)) return;
    // scrollIntoView would also scroll the row of panes sideways.
    scrollDOM.scrollTop = this.#view.lineBlockAt(starts[0]).top - 2 * this.#view.defaultLineHeight;
  }
}
