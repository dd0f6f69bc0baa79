// The theme, and the divider between the two sides.

import { byId } from './dom.js';

const themeKey = 'ccc.theme';

/** The page follows the system's theme, unless the user has switched to the other one. */
export function setUpTheme(): void {
  const { dataset } = document.documentElement;
  const withStorage = (use: (storage: Storage) => void): void => {
    try {
      use(localStorage);
    } catch {
      // Without storage the choice lasts as long as the page.
    }
  };
  withStorage((storage) => { dataset.theme = storage.getItem(themeKey) ?? ''; });
  byId('theme', HTMLElement).onclick = () => {
    const [system, other] = matchMedia('(prefers-color-scheme: dark)').matches ? ['dark', 'light'] : ['light', 'dark'];
    const theme = !dataset.theme || dataset.theme === system ? other : '';
    dataset.theme = theme;
    withStorage((storage) => { storage.setItem(themeKey, theme); });
  };
}

export function setUpDivider(): void {
  const divider = byId('divider', HTMLElement);
  const sides = byId('sides', HTMLElement);
  const moveTo = (x: number, y: number): void => {
    const { left, top, width, height } = sides.getBoundingClientRect();
    const stacked = divider.offsetWidth > divider.offsetHeight;
    const percent = Math.min(Math.max(100 * (stacked ? (y - top) / height : (x - left) / width), 15), 85);
    sides.style.setProperty('--split', `${percent}%`);
    divider.ariaValueNow = percent.toFixed(0);
  };
  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = (event) => {
    if (divider.hasPointerCapture(event.pointerId)) moveTo(event.clientX, event.clientY);
  };
  divider.onkeydown = (event) => {
    const step = { ArrowLeft: -40, ArrowUp: -40, ArrowRight: 40, ArrowDown: 40 }[event.key];
    const { x, y } = divider.getBoundingClientRect();
    if (step) moveTo(x + step, y + step);
  };
  divider.ondblclick = () => { sides.style.removeProperty('--split'); };
}
