import type { Page } from '@playwright/test';
import { button, confirm, expect, expectAccessible, expectVersion, find, link, test } from './fixtures';
import { halvedTown } from './town';

async function moveEast(page: Page, ...wards: string[]) {
  for (const ward of wards) await (await find(page, ward)).getByLabel('District', { exact: true }).selectOption('East');
}

const expectMoved = (page: Page, words: string) => expect(page.getByText(`Unsaved · ${words} moved`)).toBeVisible();

async function newTab(beside: Page, path: string) {
  const tab = await beside.context().newPage();
  await tab.goto(`/#${path}`);
  return tab;
}

/** A window that a page opens gets a copy of its session storage, as a duplicated tab does. */
async function duplicate(page: Page) {
  const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  return copy;
}

test('a save in one tab leaves the other its draft, which outlasts that tab', async ({ page, request }) => {
  const { plan } = await halvedTown(request);
  await page.goto(`/#${plan}`);
  const other = await newTab(page, plan);
  await moveEast(page, 'Ward B');
  await moveEast(other, 'Ward F', 'Ward J');

  await button(page, 'Save…').click();
  await confirm(page, 'Save version', 'B goes east');
  await expectVersion(page, 2);
  await expect(page.getByText('Another open tab has a draft')).toBeVisible();
  await other.reload();
  await expectMoved(other, '2 units');

  await other.close();
  await page.reload();
  await expect(page.getByText('A draft is waiting')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Open the draft').click();
  await expectVersion(page, 1);
  await expectMoved(page, '2 units');
  await expect(page.getByText('A draft is waiting')).toBeHidden();
});

for (const hasLocks of [true, false]) {
  test(`a duplicated tab has a draft of its own, ${hasLocks ? 'with' : 'without'} locks`, async ({ page, request }) => {
    if (!hasLocks) await page.context().addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
    await page.goto(`/#${(await halvedTown(request)).plan}`);
    await moveEast(page, 'Ward B');
    const copy = await duplicate(page);
    await expectMoved(copy, '1 unit');

    await moveEast(copy, 'Ward F');
    await copy.reload();
    await expectMoved(copy, '2 units');
    await button(copy, 'Discard').click();
    await expect(button(copy, 'Discard')).toBeHidden();
    await page.reload();
    await expectMoved(page, '1 unit');
    await expect(button(page, 'Open a copy')).toBeHidden();
  });
}

test('a draft of release 0.1.0 is offered, and opening it sets the present one aside', async ({ page, request }) => {
  const { plan } = await halvedTown(request);
  await page.goto(`/#${plan}`);
  await moveEast(page, 'Ward B');
  await expectMoved(page, '1 unit');
  // That release kept the bare draft, under a key that named no tab.
  await page.evaluate(async () => {
    const result = <T>(asked: IDBRequest<T>) => new Promise<T>((got) => (asked.onsuccess = () => got(asked.result)));
    const store = (await result(indexedDB.open('keyval-store')))
      .transaction('keyval', 'readwrite')
      .objectStore('keyval');
    const [key] = (await result(store.getAllKeys())) as [string];
    const { work } = (await result(store.get(key))) as { work: object };
    await result(store.put(work, key.replace(/\/[^/]*$/, '')));
    await result(store.delete(key));
  });
  await page.reload();
  await moveEast(page, 'Ward F', 'Ward J');

  await button(page, 'Open the draft').click();
  await expectMoved(page, '1 unit');
  await expect(page.getByText('to version 1 (2 units moved)')).toBeVisible();
  await button(page, 'Delete…').click();
  await confirm(page, 'Delete');
  await page.reload();
  await expectMoved(page, '1 unit');
  await expect(page.getByText('A draft is waiting')).toBeHidden();
});

test('changes to neighbors outlast a reload, a save elsewhere and their tab', async ({ page, request }) => {
  const { dataset } = await halvedTown(request);
  await page.goto(`/#${dataset}/neighbors`);
  const other = await newTab(page, `${dataset}/neighbors`);
  for (const tab of [page, other]) {
    await find(tab, 'Ward A');
    await button(tab, 'Remove Ward B').click();
  }
  await find(other, 'Ward P');
  await button(other, 'Remove Ward O').click();
  await button(page, 'Save as a revision…').click();
  await confirm(page, 'Save revision', 'No bridge from A to B');

  await other.reload();
  await expect(button(other, /^Take back/)).toHaveCount(1);
  await other.close();
  await link(page, 'Plans').click();
  await page.reload();
  await button(page, 'Open the draft').click();
  await expect(button(page, 'Take back Ward P – Ward O')).toBeVisible();
});
