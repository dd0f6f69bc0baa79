// The page's side of working offline. service-worker.ts has the other.

import { byId } from './dom.js';
import { notify } from './notice.js';

/** Registers the service worker once `loaded` settles, so that its download does not compete with the page's. */
export async function keepOffline(loaded: Promise<unknown>): Promise<void> {
  if (!('serviceWorker' in navigator)) return; // only HTTPS and localhost have one
  const { serviceWorker } = navigator;
  let touched = false;
  for (const type of ['keydown', 'pointerdown', 'input', 'drop']) addEventListener(type, () => (touched = true), { capture: true });

  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    const reload = (): void => { location.reload(); };
    if (controlled && touched) notify('A new version of the playground is ready.', { label: 'Reload', run: reload, stays: true });
    else if (controlled) reload();
    controlled = true;
  });

  await Promise.allSettled([loaded]);
  // Without a network these fail, and the version that is installed goes on serving.
  await serviceWorker.register('service-worker.js').then((registration) => registration.update()).catch(() => undefined);
  await serviceWorker.ready;
  byId('offline', HTMLElement).hidden = false;
}
