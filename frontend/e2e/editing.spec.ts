import type { Page } from '@playwright/test';
import {
  button,
  confirm,
  enactedPrairie,
  expect,
  expectAccessible,
  expectMaps,
  expectVersion,
  field,
  figure,
  find,
  link,
  post,
  test,
} from './fixtures';

const populations = (page: Page) => page.getByRole('table', { name: 'Districts' }).locator('tbody td:nth-child(2)');

const mapBox = (page: Page) =>
  page.locator('canvas').evaluate((canvas) => canvas.getBoundingClientRect().toJSON() as DOMRect);

/** Drags between two points of the map, given as shares of its width and height. */
async function drag(page: Page, from: [number, number], to: [number, number]) {
  const box = await mapBox(page);
  await page.mouse.move(box.x + from[0] * box.width, box.y + from[1] * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + to[0] * box.width, box.y + to[1] * box.height, { steps: 3 });
  await page.mouse.up();
}

/** The color on screen at a point of the map. */
async function colorAt(page: Page, [x, y]: [number, number]): Promise<string> {
  const box = await mapBox(page);
  const pixel = await page.screenshot({
    clip: { x: box.x + x * box.width, y: box.y + y * box.height, width: 1, height: 1 },
  });
  return pixel.toString('base64');
}

test('paint, undo, reload, save against a newer version, compare and restore', async ({ page, request }) => {
  const plan = await enactedPrairie(request);
  await page.goto(`/#${plan}`);
  await expectMaps(page);
  const enacted = await populations(page).allTextContents();
  expect(enacted).toEqual(['240,647', '240,481', '241,633', '241,799']);

  await test.step('a brush stroke is one step to undo', async () => {
    const inDistrictOne: [number, number] = [0.7, 0.4];
    const start: [number, number] = [0.22, 0.4];
    const blue = await colorAt(page, inDistrictOne);
    expect(await colorAt(page, start)).not.toBe(blue);
    await button(page, 'Brush').click();
    await drag(page, start, [0.35, 0.4]);
    await expect.poll(() => colorAt(page, start)).toBe(blue);
    await expect(button(page, '1 detached piece')).toBeVisible();
    await expect(populations(page)).not.toHaveText(enacted);
    await expectAccessible(page);
    await page.keyboard.press('ControlOrMeta+z');
    await expect(populations(page)).toHaveText(enacted);
    await button(page, 'Redo').click();
    await expect(populations(page)).not.toHaveText(enacted);
    await button(page, 'Discard').click();
  });

  await test.step('a rectangle over everything passes over a locked district', async () => {
    await button(page, '2').click();
    await button(page, 'Lock').click();
    await button(page, '1').click();
    await button(page, 'Rectangle').click();
    await drag(page, [0.01, 0.85], [0.99, 0.15]);
    await expect(populations(page)).toHaveText(['724,079', '240,481', '0', '0']);
    await button(page, 'Discard').click();
  });

  await test.step('a draft survives a reload', async () => {
    await (await find(page, 'Township H5')).getByLabel('District', { exact: true }).selectOption('3');
    await button(page, 'Rename or recolor').click();
    await field(page, 'Name').fill('<b>North</b>');
    await confirm(page, 'Apply');
    await page.reload();
    await expect(page.getByText('1 unit moved')).toBeVisible();
  });

  await test.step('a save that lost a race is applied to the newer version', async () => {
    await post(request, `${plan}/versions`, { parent: 1, message: 'A5 goes east', moves: { A5: '4' } });
    await button(page, 'Save…').click();
    await page.getByLabel('What did you change').fill('H5 belongs to the west');
    await button(page, 'Save version').click();
    await expect(page.getByRole('alert')).toContainText('A5 goes east');
    await expectAccessible(page);
    await confirm(page, 'Apply my changes to version 2');
    await expectVersion(page, 3);
    await expect(button(page, '<b>North</b>')).toBeVisible();
  });

  await test.step('the comparison has both moves', async () => {
    await link(page, 'History').click();
    const first = page
      .getByRole('listitem')
      .filter({ hasText: 'As enacted' })
      .filter({ has: link(page, 'Compare') });
    await first.getByRole('link', { name: 'Compare' }).click();
    await expect(page.getByRole('table', { name: 'Moved units' }).getByRole('rowheader')).toHaveCount(2);
    await expect(figure(page, 'People moved')).toHaveText('20,103');
    await expectMaps(page, 2);
    await expectAccessible(page);
    await page.goBack();
    await first.getByRole('button', { name: 'Restore' }).click();
    await confirm(page, 'Restore');
    await expectVersion(page, 4);
    await expect(populations(page)).toHaveText(enacted);
  });
});

test('the solver finishes a plan that was begun by county, and leaves what is locked', async ({ page }) => {
  await page.goto('/');
  await link(page, /^Central New York/).click();
  await button(page, 'New plan').click();
  await confirm(page, 'Create', 'By hand');
  await button(page, /^Draw by hand/).click();
  await field(page, 'How many districts?').fill('5');
  await confirm(page, 'Start drawing');
  await expectMaps(page);

  const broome: [number, number] = [0.55, 0.86];
  await button(page, 'Whole county').click();
  await drag(page, broome, broome);
  await expect(populations(page).first()).toHaveText('213,648');
  await button(page, 'Lock').click();
  await button(page, 'Finish this plan').click();
  await field(page, 'Population tolerance').fill('2%');
  await field(page, 'Time limit (seconds)').fill('3');
  await button(page, 'Run').click();

  await expectVersion(page, 1);
  await expect(page.getByText('Nothing is unassigned or detached.')).toBeVisible();
  await expect(populations(page).first()).toHaveText('213,648');
  await expect(button(page, 'Save…')).toBeHidden();
});
