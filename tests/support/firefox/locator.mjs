// The part of Playwright's Locator that the tests use, over a Puppeteer page.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../waiting.mjs';
import { find } from './find.mjs';

const toJson = (value) =>
  JSON.stringify(value, (_, each) => (each instanceof RegExp ? [each.source, each.flags] : each));

/** A step for each descendant, so that a selector leads into shadow roots as Playwright's does. */
function stepsOf(selector) {
  const parts = selector.match(/(\[.*?\]|\(.*?\)|\S)+/g);
  const isPlain = !parts.some((part) => /^[>+~]$|,$/.test(part));
  return (isPlain ? parts : [selector]).flatMap((css) =>
    css.endsWith(':visible') ? [{ css: css.replace(':visible', '') }, { visible: true }] : [{ css }],
  );
}

export async function press(keyboard, keys) {
  const [key, ...held] = keys.split(/\+(?=.)/).reverse();
  for (const each of held) await keyboard.down(each);
  await keyboard.press(key);
  for (const each of held) await keyboard.up(each);
}

export class Locator {
  #page;
  #folder;
  #steps;

  /** `folder` takes the files that are given to the page. */
  constructor(page, folder, steps = []) {
    [this.#page, this.#folder, this.#steps] = [page, folder, steps];
  }

  #and = (...steps) => new Locator(this.#page, this.#folder, [...this.#steps, ...steps]);
  getByRole = (role, options) => this.#and({ role, ...options });
  getByLabel = (label, options) => this.#and({ label, ...options });
  getByText = (text, options) => this.#and({ text, ...options });
  locator = (selector, options) => this.#and(...stepsOf(selector)).filter(options);
  filter = (options = {}) => this.#and(...Object.entries(options).map(([key, value]) => ({ [key]: value })));
  nth = (nth) => this.#and({ nth });
  first = () => this.nth(0);
  last = () => this.nth(-1);
  toString = () => toJson(this.#steps);

  evaluateAll = (use, value) => this.#page.evaluate(`(${use})((${find})(${this}), ${toJson(value)})`);
  count = () => this.evaluateAll((all) => all.length);
  allTextContents = () => this.evaluateAll((all) => all.map((each) => each.textContent));
  isVisible = async () => (await this.filter({ visible: true }).count()) > 0;

  waitFor({ state = 'visible' } = {}) {
    const sought = state === 'visible' || state === 'hidden' ? this.filter({ visible: true }) : this;
    const isWanted = state === 'visible' || state === 'attached';
    return until(`${this} is ${state}`, async () => (await sought.count()) > 0 === isWanted);
  }

  /** Waits for the one element. With `toUse`, until it is also visible and enabled. */
  #element(toUse) {
    const sole = (all, mustBeUsable) => {
      if (all.length > 1) throw new Error(`${all.length} elements match`);
      return !mustBeUsable || (all[0]?.checkVisibility() && !all[0].matches(':disabled')) ? all[0] : null;
    };
    const code = `(${sole})((${find})(${this}), ${toUse})`;
    return until(`${this} is there`, async () => (await this.#page.evaluateHandle(code)).asElement());
  }

  evaluate = async (use, value) => (await this.#element(false)).evaluate(use, value);
  textContent = () => this.evaluate((element) => element.textContent);
  inputValue = () => this.evaluate((element) => element.value);
  isChecked = () => this.evaluate((element) => element.checked);
  isDisabled = () => this.evaluate((element) => element.matches(':disabled'));
  getAttribute = (name) => this.evaluate((element, key) => element.getAttribute(key), name);
  boundingBox = async () => (await this.#element(true)).boundingBox();

  focus = async () => (await this.#element(true)).focus();
  hover = async () => (await this.#element(true)).hover();
  press = (keys) => this.focus().then(() => press(this.#page.keyboard, keys));
  check = async () => (await this.isChecked()) || this.click();
  uncheck = async () => (await this.isChecked()) && this.click();

  async click({ position, trial } = {}) {
    const element = await this.#element(true);
    await element.evaluate((each) => each.scrollIntoView({ block: 'nearest' }));
    if (!trial) await element.click({ offset: position });
  }

  async fill(text) {
    await this.focus();
    const isTyped = await this.evaluate((field) => field.type !== 'range' && (field.select() ?? true));
    if (isTyped) return text === '' ? this.press('Delete') : this.#page.keyboard.type(text);
    await this.#set(text);
  }

  /** By its value or its label. */
  async selectOption(wanted) {
    const offered = (select, text) =>
      [...select.options]
        .filter(({ value, label }) => value === text || label === text)
        .map(({ value }) => value);
    const [value] = await until(`${this} offers ${toJson(wanted)}`, async () => {
      const values = await this.evaluate(offered, wanted.label ?? wanted);
      return values.length > 0 && values;
    });
    await this.#set(value);
  }

  #set(value) {
    return this.evaluate((field, text) => {
      field.value = text;
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }, value);
  }

  /** Paths, or `{ name, buffer }`. */
  async setInputFiles(files) {
    const folder = mkdtempSync(join(this.#folder, 'upload-'));
    const paths = [files].flat().map((file) => {
      if (file.buffer) writeFileSync(join(folder, file.name), file.buffer);
      return file.buffer ? join(folder, file.name) : file;
    });
    await (await this.#element(false)).uploadFile(...paths);
  }
}
