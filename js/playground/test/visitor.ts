// What a user does on the page, in the words of the tests.

import type { Browser, Page } from 'playwright-core';

export class Visitor {
  readonly page: Page;
  /** Uncaught errors, dialogs, and requests to any other server. */
  readonly faults: string[] = [];

  private constructor(page: Page, url: string) {
    this.page = page;
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('dialog', (dialog) => this.faults.push(dialog.message()));
    page.on('request', (request) => {
      if (!request.url().startsWith(url) && !/^(?:blob|data):/.test(request.url())) this.faults.push(request.url());
    });
  }

  /** Opens the page with empty storage. */
  static async arrive(browser: Browser, url: string): Promise<Visitor> {
    const visitor = new Visitor(await browser.newPage(), url);
    await visitor.page.goto(url);
    await visitor.#settled();
    return visitor;
  }

  /** Replaces the open file's text. */
  async type(text: string, wait = true): Promise<void> {
    await this.page.locator('#editor .cm-content').press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
    if (wait) await this.#settled();
  }

  async drop(files: Record<string, string>): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await this.page.dispatchEvent('#editor .cm-content', 'drop', { dataTransfer });
  }

  /** Returns the path of the downloaded file. */
  async download(product: string): Promise<string> {
    await this.page.getByRole('button', { name: 'Download' }).click();
    const choice = this.page.getByRole('button', { name: new RegExp(`^${product}`) });
    const [download] = await Promise.all([this.page.waitForEvent('download'), choice.click()]);
    return download.path();
  }

  /** Returns the text of all that a selector matches, once the compiler rests. */
  async text(selector: string): Promise<string> {
    await this.#settled();
    return (await this.page.locator(selector).allInnerTexts()).join('\n');
  }

  output(): Promise<string> {
    return this.text('#output');
  }

  status(): Promise<string> {
    return this.text('#status');
  }

  async #settled(): Promise<void> {
    await this.page.locator('#output[aria-busy=false]').waitFor();
  }
}
