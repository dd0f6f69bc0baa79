// The file tabs, and the ways in which files come and go.

import { arrowKeysSelect, button, byId, element, markTab } from './dom.js';
import { notify } from './notice.js';
import type { Store } from './store.js';
import { nameProblem, withPlainNewlines, type SourceFile, type Workspace } from './workspace.js';

export function setUpFiles(store: Store): void {
  const list = byId('files', HTMLElement);
  arrowKeysSelect(list);
  let drawn = '';
  store.watch((work) => {
    const wanted = JSON.stringify([work.open, ...work.files.map(({ name }) => name)]);
    if (wanted === drawn) return;
    drawn = wanted;
    const focused = list.contains(document.activeElement);
    list.replaceChildren(...work.files.map(({ name }) => fileTab(store, work, name)));
    const selected = list.querySelector<HTMLElement>('[aria-selected=true]');
    selected?.parentElement?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
    if (focused) selected?.focus();
  });

  byId('new-file', HTMLElement).onclick = () => {
    askName('New file', '', store.work.files, (name) => {
      store.update({ files: [...store.work.files, { name, text: '' }], open: name });
      document.querySelector<HTMLElement>('#editor .cm-content')?.focus();
    });
  };
  const picker = byId('picker', HTMLInputElement);
  byId('open-files', HTMLElement).onclick = () => { picker.click(); };
  picker.onchange = () => {
    void addFiles(store, [...(picker.files ?? [])]);
    picker.value = '';
  };
  acceptDrops(store);
}

function fileTab(store: Store, work: Workspace, name: string): HTMLElement {
  const selected = name === work.open;
  const others = (): SourceFile[] => store.work.files.filter((file) => file.name !== name);
  const rename = (): void => {
    askName('Rename file', name, others(), (to) => {
      store.update({ files: store.work.files.map((file) => (file.name === name ? { ...file, name: to } : file)), open: to });
    });
  };
  const tab = button('tab', selected ? rename : () => { store.update({ open: name }); }, name);
  markTab(tab, selected);
  if (selected) tab.title = 'Rename';
  const holder = element('div', 'file', tab);
  if (selected && work.files.length > 1) {
    const close = button('close', () => { store.replace({ files: others() }, `Removed ${name}.`); }, '×');
    close.title = close.ariaLabel = `Remove ${name}`;
    holder.append(close);
  }
  return holder;
}

function askName(title: string, initial: string, taken: readonly SourceFile[], accept: (name: string) => void): void {
  const dialog = byId('name-dialog', HTMLDialogElement);
  const input = byId('name', HTMLInputElement);
  byId('name-title', HTMLElement).textContent = title;
  const check = (): void => { input.setCustomValidity(nameProblem(input.value.trim(), taken)); };
  input.value = initial;
  input.oninput = check;
  check();
  byId('name-cancel', HTMLElement).onclick = () => { dialog.close(); };
  dialog.onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    accept(input.value.trim());
  };
  dialog.showModal();
  input.select();
}

/** Takes files dropped anywhere on the page, before the editor can paste their text. */
function acceptDrops(store: Store): void {
  const handle = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop') void addFiles(store, [...event.dataTransfer.files]);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle, { capture: true });
}

async function addFiles(store: Store, chosen: readonly File[]): Promise<void> {
  const added: SourceFile[] = [];
  const refused: string[] = [];
  for (const file of chosen) {
    const text = await readText(file);
    if (text === undefined || nameProblem(file.name, added)) refused.push(file.name);
    else added.push({ name: file.name, text });
  }
  const first = added.find(({ name }) => name.endsWith('.c')) ?? added[0];
  if (first) {
    const kept = store.work.files.filter((file) => !added.some(({ name }) => name === file.name));
    const change = { files: [...kept, ...added], open: first.name };
    if (kept.length === store.work.files.length) store.update(change);
    else store.replace(change, 'Files with the same names were replaced.');
  }
  if (refused.length > 0) notify(`Left out ${refused.join(', ')}: only UTF-8 text files with usable names can be added.`);
}

/** Returns undefined for a folder, and for bytes that decoding would change. */
async function readText(file: File): Promise<string | undefined> {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(await file.arrayBuffer());
    return text.includes('\0') ? undefined : withPlainNewlines(text);
  } catch {
    return undefined;
  }
}
