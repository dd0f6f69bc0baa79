// The current workspace: who hears of its changes, and how it outlives a reload.

import { reason } from './dom.js';
import { examples, isExample } from './examples.js';
import { notify } from './notice.js';
import { defaults, deserialize, sameFiles, serialize, settle, type Workspace } from './workspace.js';

const currentKey = 'ccc.work';
const earlierKeys = Array.from({ length: 8 }, (_, index) => `ccc.earlier.${index}`);

export class Store {
  #work: Workspace = load(currentKey) ?? settle({ ...defaults, files: examples[0].files });
  #earlier = loadEarlier();
  readonly #listeners: ((work: Workspace) => void)[] = [];
  #warned = false;

  get work(): Workspace {
    return this.#work;
  }

  /** The work that examples, links and removals took the place of, newest first. */
  get earlier(): readonly Workspace[] {
    return this.#earlier;
  }

  /** Calls the listener now, and after each change. */
  watch(listener: (work: Workspace) => void): void {
    this.#listeners.push(listener);
    listener(this.#work);
  }

  update(change: Partial<Workspace>): void {
    this.#work = settle({ ...this.#work, ...change });
    this.#save(currentKey, this.#work);
    for (const listener of this.#listeners) listener(this.#work);
  }

  /** Makes a change that drops text, and keeps a way back unless that text was only an example. */
  replace(change: Partial<Workspace>, message: string): void {
    const before = this.#work;
    if (!isExample(before.files) && !sameFiles(before.files, change.files ?? before.files)) {
      // Another tab may have added to the list.
      const all = [before, ...loadEarlier(), ...this.#earlier];
      this.#earlier = all.filter((work, index) => all.findIndex(({ files }) => sameFiles(files, work.files)) === index);
      earlierKeys.forEach((key, index) => {
        const work = this.#earlier[index];
        if (work) this.#save(key, work);
      });
      notify(message, { label: 'Undo', run: () => { this.restore(before); } });
    }
    this.update(change);
  }

  restore(work: Workspace): void {
    this.replace(work, 'Your earlier work is back.');
  }

  #save(key: string, work: Workspace): void {
    try {
      localStorage.setItem(key, serialize(work));
      this.#warned = false;
    } catch {
      if (!this.#warned) notify('This browser cannot keep your work: its storage is full or switched off.');
      this.#warned = true;
    }
  }
}

function loadEarlier(): Workspace[] {
  return earlierKeys.flatMap((key) => load(key) ?? []);
}

function load(key: string): Workspace | undefined {
  let text;
  try {
    text = localStorage.getItem(key);
    return text === null ? undefined : deserialize(text);
  } catch (error) {
    if (text) setAside(key, text, error);
    return undefined;
  }
}

/** Moves what this version cannot read out of the way of the next save. */
function setAside(key: string, text: string, error: unknown): void {
  localStorage.removeItem(key);
  localStorage.setItem(`${key}.unreadable`, text);
  notify(`Your saved work cannot be opened: ${reason(error)}. It is kept in local storage as ${key}.unreadable.`);
}
