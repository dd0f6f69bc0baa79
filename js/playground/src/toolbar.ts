// The controls at the top of the page.

import type { Compiler, Result } from 'ccc-wasm';
import { commandLine, outputName, quoted, run } from './commands.js';
import { byId, element, reason } from './dom.js';
import { examples } from './examples.js';
import { kindOf } from './messages.js';
import { notify } from './notice.js';
import { fromFragment, isShared, toFragment } from './share.js';
import type { Store } from './store.js';
import { levels, targets, type Workspace } from './workspace.js';

export function setUpOptions(store: Store): void {
  addChoices(store, 'target', targets);
  addChoices(store, 'level', levels.map((id) => ({ id, label: id })));
  const flags = byId('flags', HTMLInputElement);
  flags.oninput = () => { store.update({ flags: flags.value }); };
  store.watch((work) => {
    if (flags.value !== work.flags) flags.value = work.flags;
    byId('command', HTMLElement).textContent = quoted(commandLine(work, work.view === 'targets' ? 'assembly' : work.view));
  });
}

/** Fills a group with radio buttons, so that any choice is one click away. */
function addChoices(store: Store, setting: 'target' | 'level', choices: readonly { id: string; label: string }[]): void {
  for (const { id, label } of choices) {
    const radio = Object.assign(element('input'), { type: 'radio', name: setting });
    radio.onchange = () => { store.update({ [setting]: id }); };
    store.watch((work) => { radio.checked = work[setting] === id; });
    byId(setting, HTMLElement).append(element('label', '', radio, label));
  }
}

export function setUpExamples(store: Store): void {
  const menu = byId('examples', HTMLSelectElement);
  const group = Object.assign(element('optgroup'), { label: 'Your earlier work' });
  menu.append(...examples.map(({ title }) => new Option(title)), group);
  let listed: readonly Workspace[] | undefined;
  store.watch(() => {
    if (listed === store.earlier) return;
    listed = store.earlier;
    group.hidden = listed.length === 0;
    group.replaceChildren(...listed.map((work) => new Option(caption(work))));
  });
  menu.onchange = () => {
    const index = menu.selectedIndex - 1; // the first option is the menu's title
    const example = examples[index];
    const earlier = store.earlier[index - examples.length];
    menu.selectedIndex = 0;
    if (example) store.replace({ files: example.files, open: '', unit: '' }, `Opened “${example.title}”.`);
    else if (earlier) store.restore(earlier);
  };
}

/** Names a workspace by its unit and the first line of code in it. */
function caption({ files, unit }: Workspace): string {
  const text = files.find(({ name }) => name === unit)?.text ?? '';
  return `${unit}: ${/^\w.*/m.exec(text)?.[0] ?? ''}`.slice(0, 48);
}

export function setUpDownloads(store: Store, compiler: Promise<Compiler>, onFailure: (work: Workspace, result: Result) => void): void {
  const download = async (product: 'assembly' | 'object' | 'executable'): Promise<void> => {
    const { work } = store;
    const name = outputName(work, product);
    const result = await run(await compiler, work, [...commandLine(work, product), '-o', name]);
    const bytes = result.files[name];
    if (result.exitCode !== 0 || !bytes) {
      onFailure(work, result);
      throw new Error(result.diagnostics.find((diagnostic) => kindOf(diagnostic) === 'error')?.message ?? 'the flags ask for no such file');
    }
    const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
    Object.assign(element('a'), { href, download: name }).click();
    setTimeout(() => { URL.revokeObjectURL(href); }, 60_000);
    if (product === 'executable') notify(`Run it on ${work.target} with: chmod +x ${name} && ./${name}`);
  };
  for (const product of ['assembly', 'object', 'executable'] as const) {
    byId(`download-${product}`, HTMLElement).onclick = () => {
      byId('downloads', HTMLElement).hidePopover();
      download(product).catch((error: unknown) => { notify(`No ${product} was made: ${reason(error)}`); });
    };
  }
}

/** Resolves once a link that the page was opened with is in the store. */
export async function setUpSharing(store: Store): Promise<void> {
  const share = async (): Promise<void> => {
    history.replaceState(null, '', await toFragment(store.work));
    try {
      await navigator.clipboard.writeText(location.href);
      notify('Link copied. It holds the code itself, and nothing was uploaded.');
    } catch {
      notify('The link is in the address bar.');
    }
  };
  byId('share', HTMLElement).onclick = () => void share();
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== 's') return;
    event.preventDefault();
    void share();
  });

  const follow = async (): Promise<void> => {
    if (!isShared(location.hash)) return;
    try {
      store.replace(await fromFragment(location.hash), 'Opened the shared code in the place of yours.');
    } catch (error) {
      notify(`The link cannot be opened: ${reason(error)}.`);
    }
  };
  addEventListener('hashchange', () => void follow());
  await follow();
  // A link left in the address bar would undo later edits at the next reload.
  store.watch(() => {
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  });
}
