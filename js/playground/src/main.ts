// The playground's entry point, which joins the store, the compiler and the two sides of the page.

import { load, type Location, type Result } from 'ccc-wasm';
import { byId, reason } from './dom.js';
import { Editor } from './editor.js';
import { setUpFiles } from './files.js';
import { setUpDivider, setUpTheme } from './layout.js';
import { cleanPath } from './listing.js';
import { LiveCompiler, type Build } from './live.js';
import { assignTints, lineKey, type Marks } from './marks.js';
import { distinctDiagnostics, showMessages, showStatus, showVerdict } from './messages.js';
import { keepOffline } from './offline.js';
import { Output } from './output.js';
import { Store } from './store.js';
import { setUpDownloads, setUpExamples, setUpOptions, setUpSharing } from './toolbar.js';
import type { SourceLine, Workspace } from './workspace.js';

/** The size of ccc.wasm, which a compressing server does not tell. The build supplies it. */
declare const MODULE_SIZE: number;

class Playground {
  readonly #store: Store;
  readonly #editor: Editor;
  readonly #output: Output;
  /** The line of the cursor, which is marked while the mouse is over no other. */
  #chosen: SourceLine | undefined;
  #hovered: SourceLine | undefined;
  /** The work whose download failed. Its live compile may end later, and knows nothing of linking. */
  #failed: Workspace | undefined;

  constructor(store: Store) {
    this.#store = store;
    const hover = (source: SourceLine | undefined): void => {
      if (lineKey(source) === lineKey(this.#hovered)) return;
      this.#hovered = source;
      this.#mark({});
    };
    const pointer = (reveal: (source: SourceLine) => void) => ({
      hover,
      choose: (source: SourceLine | undefined) => {
        [this.#chosen, this.#hovered] = [source, undefined];
        this.#mark({});
        if (source) reveal(source);
      },
    });
    const revealOutput = (source: SourceLine): void => {
      for (const pane of this.#output.panes) pane.reveal(source);
    };
    const revealAll = (source: SourceLine): void => {
      this.#editor.reveal(source);
      revealOutput(source);
    };
    this.#output = new Output(store, pointer(revealAll));
    this.#editor = new Editor(byId('editor', HTMLElement), pointer(revealOutput), (edited) => {
      store.update({ files: store.work.files.map((file) => (file.name === edited.name ? edited : file)) });
    });
    store.watch((work) => { this.#editor.show(work); });
  }

  show(build: Build): void {
    const diagnostics = distinctDiagnostics([build.main, ...build.shown]);
    this.#output.show(build);
    this.#editor.showDiagnostics(diagnostics);
    if (build.work !== this.#failed) showMessages(diagnostics, build.main.stderr, this.goTo);
    showVerdict(diagnostics, build.work.unit, build.milliseconds);
    const current = this.#output.panes.filter((_, index) => build.shown[index]?.exitCode === 0);
    this.#mark({ tints: assignTints(current.flatMap((pane) => pane.listing.flatMap(({ source }) => source ?? []))) });
  }

  showFailedDownload(work: Workspace, result: Result): void {
    this.#failed = work;
    showMessages(result.diagnostics, result.stderr, this.goTo);
  }

  readonly goTo = (place: Location): void => {
    const open = cleanPath(place.file);
    if (!this.#store.work.files.some(({ name }) => name === open)) return;
    if (open !== this.#store.work.open) this.#store.update({ open });
    this.#editor.goTo(place);
  };

  #mark(marks: Partial<Marks>): void {
    for (const side of [this.#editor, ...this.#output.panes]) side.mark({ ...marks, pointed: this.#hovered ?? this.#chosen });
  }
}

async function start(): Promise<void> {
  const compiler = load({
    onProgress({ loaded }) {
      byId('progress', HTMLProgressElement).value = loaded / MODULE_SIZE;
    },
  });
  void keepOffline(compiler);
  setUpTheme();
  setUpDivider();
  const store = new Store();
  await setUpSharing(store);
  setUpOptions(store);
  setUpExamples(store);
  setUpFiles(store);
  const playground = new Playground(store);
  setUpDownloads(store, compiler, (work, result) => { playground.showFailedDownload(work, result); });

  const output = byId('output', HTMLElement);
  const live = new LiveCompiler(compiler, {
    started() {
      output.ariaBusy = 'true';
    },
    finished(build) {
      playground.show(build);
      output.ariaBusy = 'false';
    },
    failed(error) {
      showStatus('error', `The compiler cannot run: ${reason(error)}`);
      output.ariaBusy = 'false';
    },
  });
  store.watch((work) => { live.request(work); });
}

await start();
