// The link between source lines and their output, the same in the editor and in every pane: lines
// that belong together share a tint, and pointing at one marks them all.

import { RangeSetBuilder, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { SourceLine } from './workspace.js';

export interface Marks {
  /** The source line that a line of the document stands for, if it has one. */
  sourceOf(line: number): SourceLine | undefined;
  /** The tint of each source line that has output, by `lineKey`. */
  tints: ReadonlyMap<string, number>;
  pointed: SourceLine | undefined;
}

/** How the user points: `hover` ends with undefined, and `choose` is a click or a move of the cursor. */
export interface Pointer {
  hover(source: SourceLine | undefined): void;
  choose(source: SourceLine | undefined): void;
}

/** The number of tint-N classes in code.css. */
const tintCount = 5;

export function lineKey(source: SourceLine | undefined): string {
  return source ? `${source.line}:${source.file}` : '';
}

/** Gives the lines tints in source order, so that neighbours differ. */
export function assignTints(sources: readonly SourceLine[]): Map<string, number> {
  const sorted = [...sources].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return new Map([...new Set(sorted.map(lineKey))].map((key, index) => [key, index % tintCount]));
}

const change = StateEffect.define<Partial<Marks>>();

const marks = StateField.define<Marks>({
  create: () => ({ sourceOf: () => undefined, tints: new Map(), pointed: undefined }),
  update: (value, { effects }) => effects.reduce((all, effect) => (effect.is(change) ? { ...all, ...effect.value } : all), value),
});

export function setMarks(view: EditorView, value: Partial<Marks>): void {
  view.dispatch({ effects: change.of(value) });
}

/** Decorates only the lines in view, so that pointing costs the same in a listing of any length. */
const decorations = EditorView.decorations.of((view) => {
  const current = view.state.field(marks);
  const { doc } = view.state;
  const builder = new RangeSetBuilder<Decoration>();
  for (let line = doc.lineAt(view.viewport.from).number; line <= doc.lineAt(view.viewport.to).number; line++) {
    const key = lineKey(current.sourceOf(line));
    const tint = current.tints.get(key);
    if (tint === undefined) continue;
    const { from } = doc.line(line);
    builder.add(from, from, Decoration.line({ class: `tint tint-${tint}${key === lineKey(current.pointed) ? ' pointed' : ''}` }));
  }
  return builder.finish();
});

export function lineMarks(pointer: Pointer): Extension {
  const sourceAt = (view: EditorView, position: number): SourceLine | undefined =>
    view.state.field(marks).sourceOf(view.state.doc.lineAt(position).number);
  return [
    marks,
    decorations,
    EditorView.domEventObservers({
      mousemove(event, view) {
        const height = event.clientY - view.documentTop;
        const block = view.lineBlockAtHeight(height);
        pointer.hover(height <= block.bottom ? sourceAt(view, block.from) : undefined);
      },
      mouseleave() {
        pointer.hover(undefined);
      },
    }),
    EditorView.updateListener.of(({ view, selectionSet, state }) => {
      if (selectionSet) pointer.choose(sourceAt(view, state.selection.main.head));
    }),
  ];
}
