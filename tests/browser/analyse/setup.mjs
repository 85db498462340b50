import { after } from 'node:test';
import { ranks, startPlayground } from '../../support/playground.mjs';

const playground = await startPlayground();
after(playground.close);

export const { visit } = playground;
export const FLORENCE = '#v=1&sample=florentine';
export const MEDICI = [['Medici', '47.5']];

/** Runs `use(page)` once a small sample is scored. */
export const inPlayground = (use, options) =>
  visit(FLORENCE, (page) => ranks(page, MEDICI).then(() => use(page)), options);

export const click = (page, name) => page.getByRole('button', { name }).first().click();
export const facts = (page) => page.locator('.results .facts dd').allTextContents();
export const nodeCount = (page) => page.locator('.source dd').first().textContent();

export async function enter(page, label, text) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press('Tab');
}
