import {
  button,
  expect,
  expectAccessible,
  expectMaps,
  expectVersion,
  field,
  link,
  storeAndBeginPlan,
  test,
  upload,
} from './fixtures';
import { prairieMap } from './prairie';
import { example } from './prerequisites';

test('chosen sites become the centers of overlapping territories', async ({ page }) => {
  await upload(page, prairieMap);
  await storeAndBeginPlan(page, 'Clinics');
  await button(page, /^Compute a plan/).click();
  await expectAccessible(page);
  await button(page, /Where should the stations go/).click();
  await field(page, 'Number of new sites').fill('5');
  await button(page, /How does the radius fall/).click();
  await expect(page.getByRole('table', { name: 'Answer' }).locator('tbody tr')).toHaveCount(10);
  await expect(page.getByRole('img', { name: /^Chart/ })).toBeInViewport();
  await expectAccessible(page);
  await button(page, 'Run').click();
  await expect(page.getByText('Proven optimal')).toBeVisible();
  await expectMaps(page);
  await expectAccessible(page);

  await button(page, 'Overlapping territories').click();
  await field(page, 'Fewest centers per place').fill('2');
  await field(page, 'Most places per center').fill('30');
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('42 too many');
  await expectAccessible(page);
  await button(page, 'Change the settings').click();
  await field(page, 'Most places per center').fill('42');
  await expectAccessible(page);
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  await expect(page.getByText('Proven optimal')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('table').first().getByRole('button').first().click();
  await expectAccessible(page);
});

test('a tree problem names a cycle, and runs on the spanning tree', async ({ page }) => {
  await upload(page, [example('backbone.graphml')]);
  await storeAndBeginPlan(page, 'Crews');
  await button(page, /^Compute a plan/).click();
  await button(page, /stretches of even length/).click();
  await field(page, 'Number of stretches').fill('4');
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('cycle');
  await expectAccessible(page);
  await button(page, 'Use the minimum spanning tree').click();
  await expectVersion(page, 1);
  await expectMaps(page);
  await expectAccessible(page);

  await link(page, 'Solve').click();
  await button(page, /line of limited length/).click();
  await field(page, 'Longest facility').fill('600000');
  await field(page, 'Use the minimum spanning tree').check();
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  await expect(page.getByText('Proven optimal')).toBeVisible();
  await expectAccessible(page);
});
