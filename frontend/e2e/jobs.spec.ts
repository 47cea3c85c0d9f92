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
  storeAndBeginPlan,
  test,
  upload,
} from './fixtures';
import { enactedPlan, nextCensus, prairieMap } from './prairie';
import { example } from './prerequisites';

test('a planner improves on the enacted plan, and rebalances it on new populations', async ({ page }) => {
  await upload(page, prairieMap);
  await expect(figure(page, 'People')).toHaveText('964,560');
  await storeAndBeginPlan(page, 'Congress');
  await button(page, /^Import an assignment file/).click();
  await field(page, 'Assignment file').setInputFiles(enactedPlan);
  await confirm(page, 'Import');
  await expect(figure(page, 'Cut edges')).toHaveText('28');

  await button(page, 'Improve what is unlocked').click();
  await field(page, 'Objective').selectOption('cut-edges');
  await field(page, 'Time limit (seconds)').fill('3');
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  expect(Number(await figure(page, 'Cut edges').textContent())).toBeLessThan(28);

  const district = (await find(page, 'Township H5')).getByLabel('District', { exact: true });
  await district.selectOption({ index: (await district.locator(':checked').textContent()) === '1' ? 2 : 1 });
  await button(page, 'Save…').click();
  await confirm(page, 'Save version', 'Move H5');
  await link(page, 'History').click();
  await link(page, 'Compare').first().click();
  await expect(figure(page, 'People moved')).toHaveText('10,055');
  await link(page, 'Report').click();
  await expectMaps(page, 2);
  await expectAccessible(page);
  await link(page, 'Congress').click();

  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await button(page, /^Shapefile/).click();
  expect((await download).suggestedFilename()).toMatch(/\.zip$/);

  await button(page, 'More actions').click();
  await button(page, 'Load new populations').click();
  await field(page, 'Table').setInputFiles(nextCensus);
  await expect(page.getByText('1,005,600 people in all')).toBeVisible();
  await confirm(page, 'Store and rescore');
  await expect(figure(page, 'Ideal population')).toHaveText('251,400');
  await button(page, 'Rebalance with least change').click();
  await field(page, 'Time limit (seconds)').fill('3');
  await button(page, 'Run').click();
  await expectVersion(page, 5);
  expect(parseFloat((await figure(page, 'Largest deviation').textContent()) ?? '')).toBeLessThanOrEqual(0.5);
});

test('a network admin places replicas, learns why, and tries a failure', async ({ page }) => {
  await upload(page, [example('backbone.graphml')]);
  await expect(figure(page, 'Nodes')).toHaveText('24');
  await storeAndBeginPlan(page, 'Mirrors');
  await button(page, /^Compute a plan/).click();
  await button(page, /^So that every computer gets/).click();
  await field(page, 'Bandwidth needed').fill('2G');
  await button(page, 'Run').click();
  await expect(page.getByText('Proven optimal')).toBeVisible();
  await page.getByRole('table', { name: 'Replicas' }).getByRole('button').first().click();
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('bit/s');

  // Another host voids the proof and its explanations, though no computer changes its replica.
  const host = await page.getByRole('table', { name: 'Replicas' }).getByRole('button').first().innerText();
  await (await find(page, host)).getByLabel('Center of its replica').uncheck();
  await expect(page.getByText('What the solver proved no longer applies.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Selection' })).not.toContainText('bit/s');
  await button(page, 'Undo').click();
  await expect(page.getByText('Proven optimal')).toBeVisible();

  await link(page, 'Solve').click();
  await button(page, /^So that every computer gets/).click();
  await field(page, 'Most computers per replica').fill('5');
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  const replicas = page.getByRole('table', { name: 'Replicas' });
  const sizes = await replicas.locator('tbody td:nth-child(2)').allTextContents();
  expect(Math.max(...sizes.map(Number))).toBe(5);

  await expectMaps(page);
  await expectAccessible(page);

  await link(page, 'What if').click();
  await button(page, /fail/).first().click();
  const failure = page.getByRole('table', { name: 'Answer' }).getByRole('button').first();
  await failure.click();
  await expect(failure).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
});

test('a reviewer follows a link, finds who moved a unit, comments, approves and prints', async ({ page, request }) => {
  const plan = await enactedPrairie(request);
  await post(request, `${plan}/versions`, { parent: 1, message: 'H5 commutes west', moves: { H5: '3' } });
  await post(request, `${plan}/versions/2/proposal`, {});

  await page.goto(`/#${plan}/versions/2`);
  await expect(page.locator('.panel-head')).toContainText('Proposed');
  const moves = (await find(page, 'Township H5')).getByRole('list', { name: 'Moves' }).getByRole('listitem');
  await expect(moves).toHaveText([/Version 2: 4 → 3.*H5 commutes west/, /Version 1/]);

  await link(page, 'Review').click();
  await field(page, 'Your comment').fill('Too large now?');
  await field(page, 'About').selectOption('District 3');
  await button(page, 'Add comment').click();
  await button(page, 'Approve').click();
  await page.getByRole('checkbox', { name: /^I know that this version does not keep/ }).check();
  await confirm(page, 'Approve', 'Agreed at the hearing');
  await expect(page.locator('.panel-head')).toContainText('Approved');
  await expectAccessible(page);
  await link(page, 'History').click();
  await button(page, 'Verify this history').click();
  await expect(page.getByText('are as they were saved')).toBeVisible();
  await expectAccessible(page);

  await link(page, 'Report').click();
  await expect(page.getByRole('article')).toContainText(/Reock.*Too large now\?.*Agreed at the hearing/);
  await expectMaps(page);
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('img', { name: /^Map of Congress/ })).toBeVisible();
  await expect(button(page, 'Print')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });

  await link(page, 'Prairie').click();
  for (const tab of ['Plans', 'Data', 'Neighbors']) {
    await link(page, tab).click();
    await expectAccessible(page);
  }
});
