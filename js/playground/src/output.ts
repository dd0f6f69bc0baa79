// The output side: its tabs, and the panes behind them.

import type { Result } from 'ccc-wasm';
import { asksForDebug } from './commands.js';
import { arrowKeysSelect, button, byId, count, element, markTab } from './dom.js';
import { isELF, readObject } from './elf.js';
import { languages } from './languages.js';
import { assemblyListing, instructionCount, plainListing, preprocessedListing, type Listing } from './listing.js';
import type { Build } from './live.js';
import type { Pointer } from './marks.js';
import { objectTables } from './object-view.js';
import { Pane } from './pane.js';
import type { Store } from './store.js';
import { targets, views, type View, type Workspace } from './workspace.js';

const titles: Record<View, string> = {
  assembly: 'Assembly',
  targets: 'All targets',
  ir: 'IR',
  preprocessed: 'Preprocessed',
  object: 'Object',
};

/** The setting behind the check box, for the views that have one. */
const filters: Partial<Record<View, { setting: 'directives' | 'systemHeaders'; label: string }>> = {
  assembly: { setting: 'directives', label: 'Directives' },
  targets: { setting: 'directives', label: 'Directives' },
  preprocessed: { setting: 'systemHeaders', label: 'System headers' },
};

export class Output {
  readonly #panel = byId('output', HTMLElement);
  readonly #panes: Record<View, Pane[]>;
  readonly #object = element('div', 'object');
  #view: View | undefined;

  constructor(store: Store, pointer: Pointer) {
    this.#panes = {
      assembly: [new Pane('Assembly', languages.assembly, pointer)],
      targets: targets.map(({ label }) => new Pane(label, languages.assembly, pointer)),
      ir: [new Pane('IR', languages.ir, pointer)],
      preprocessed: [new Pane('Preprocessed', languages.c, pointer)],
      object: [],
    };
    this.#object.tabIndex = 0;
    setUpTabs(store);
    setUpFilter(store);
  }

  /** The panes in view. */
  get panes(): readonly Pane[] {
    return this.#view ? this.#panes[this.#view] : [];
  }

  show({ work, shown }: Build): void {
    if (this.#view !== work.view) {
      this.#view = work.view;
      document.body.dataset.view = work.view;
      this.#panel.ariaLabel = titles[work.view];
      this.#panel.replaceChildren(...(work.view === 'object' ? [this.#object] : this.panes.map((pane) => pane.element)));
    }
    shown.forEach((result, index) => {
      const pane = this.panes[index];
      pane?.setTitle(paneTitle(work, index));
      if (!pane) this.#showObject(result);
      else if (result.exitCode !== 0) pane.showStale();
      else pane.show(...describe(work, result.stdout));
    });
  }

  #showObject({ exitCode, stdoutBytes }: Result): void {
    const made = exitCode === 0 && isELF(stdoutBytes);
    this.#object.replaceChildren(...(made ? objectTables(readObject(stdoutBytes)) : [element('p', 'empty', 'No object was made.')]));
  }
}

function paneTitle({ view, unit, target }: Workspace, index: number): string {
  const { label = '' } = (view === 'targets' ? targets[index] : targets.find(({ id }) => id === target)) ?? {};
  return view === 'targets' ? label : `${unit} for ${label}`;
}

/** Returns the lines of a text view, and a few words about them. */
function describe(work: Workspace, text: string): [Listing, string] {
  if (work.view === 'assembly' || work.view === 'targets') {
    const listing = assemblyListing(text, { directives: work.directives, debug: asksForDebug(work) });
    return [listing, count(instructionCount(listing), 'instruction')];
  }
  const listing = work.view === 'ir' ? plainListing(text) : preprocessedListing(text, work.systemHeaders);
  return [listing, count(listing.length, 'line')];
}

function setUpTabs(store: Store): void {
  const list = byId('views', HTMLElement);
  views.forEach((view, index) => {
    const tab = button('tab', () => { store.update({ view }); }, titles[view]);
    tab.title = `Alt+${index + 1}`;
    list.append(tab);
    store.watch((work) => { markTab(tab, work.view === view); });
    addEventListener('keydown', (event) => {
      if (!event.altKey || event.ctrlKey || event.code !== `Digit${index + 1}`) return;
      // Some layouts type brackets with Option and a digit.
      if (/^[[\]{}|#@\\~]$/.test(event.key)) return;
      event.preventDefault();
      tab.click();
    });
  });
  arrowKeysSelect(list);
}

function setUpFilter(store: Store): void {
  const box = byId('filter', HTMLInputElement);
  box.onchange = () => {
    const filter = filters[store.work.view];
    if (filter) store.update({ [filter.setting]: box.checked });
  };
  store.watch((work) => {
    const filter = filters[work.view];
    byId('filter-field', HTMLElement).hidden = !filter;
    byId('filter-label', HTMLElement).textContent = filter?.label ?? '';
    box.checked = filter !== undefined && work[filter.setting];
  });
}
