// Short messages at the foot of the page.

import { button, byId, element } from './dom.js';

interface Action {
  label: string;
  run: () => void;
  /** Keeps the notice until the user answers it. */
  stays?: boolean;
}

const lifetimeMs = 8000;

/** Shows a message in the place of the last one. */
export function notify(message: string, action?: Action): void {
  const notice = element('div', action?.stays ? 'notice' : 'notice passing', element('span', '', message));
  const dismiss = (): void => {
    notice.remove();
  };
  if (action) {
    const answer = (): void => {
      dismiss();
      action.run();
    };
    notice.append(button('action', answer, action.label));
  }
  const close = button('', dismiss, '×');
  close.ariaLabel = 'Dismiss';
  notice.append(close);
  const notices = byId('notices', HTMLElement);
  notices.querySelector('.passing')?.remove();
  notices.append(notice);
  if (!action?.stays) setTimeout(dismiss, lifetimeMs);
}
