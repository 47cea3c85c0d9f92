import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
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
import { example, onPath, skips } from './prerequisites';

test('from a shapefile to a plan that is drawn, downloaded and found again', async ({ page }, info) => {
  test.skip(onPath('ogr2ogr') === undefined && skips('GDAL’s ogr2ogr is not on PATH.'));
  execFileSync('ogr2ogr', ['-t_srs', 'EPSG:26918', info.outputPath('tracts.shp'), example('new-york-tracts.geojson')]);
  await page.goto('/');
  await expectMaps(page);
  await expectAccessible(page);

  await upload(
    page,
    ['shp', 'shx', 'dbf', 'prj'].map((extension) => info.outputPath(`tracts.${extension}`)),
  );
  await expect(page.locator('.stats')).toContainText('1,057,673');
  await expectMaps(page);
  await expectAccessible(page);
  await storeAndBeginPlan(page, 'Four for New York');
  await button(page, /^Compute a plan/).click();
  await button(page, /compact districts/).click();

  await test.step('an impossible request says why', async () => {
    await field(page, 'Districts').fill('200');
    await expectAccessible(page);
    await button(page, 'Run').click();
    await expect(page.getByRole('alert')).toContainText('No plan can meet these rules');
    await button(page, 'Change the settings').click();
  });

  await test.step('a run that is stopped keeps its best plan', async () => {
    await field(page, 'Districts').fill('4');
    await field(page, 'Objective').selectOption('polsby-popper');
    await field(page, 'Time limit (seconds)').fill('200');
    await button(page, 'Run').click();
    await expect(page.getByRole('img', { name: /^Chart of Best plan/ })).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Stop and keep the best').click();
    await expectVersion(page, 1);
    await expect(page.getByRole('img', { name: 'Contiguous' })).toHaveCount(4);
  });

  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await button(page, /CSV/).click();
  const rows = (await readFile(await (await download).path(), 'utf8')).trim().split('\n');
  expect(rows).toHaveLength(1 + 281);

  await link(page, 'Bailiwick').click();
  await page.reload();
  await link(page, /^Four for New York/)
    .first()
    .click();
  await expectVersion(page, 1);
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Datasets and plans' })).toBeVisible();
});
