/** An invented state of 12 by 8 townships, A1 in the northwest to L8. Each digit is a township's enacted district. */
const ENACTED = [
  '222222111111',
  '222222211111',
  '222221111111',
  '222222111111',
  '333333444444',
  '333333344444',
  '333334444444',
  '333333444444',
];
const [WIDTH, HEIGHT] = [0.5, 0.3125];

const townships = ENACTED.flatMap((line, row) =>
  Array.from(line, (district, column) => ({
    id: `${String.fromCharCode(65 + column)}${row + 1}`,
    row,
    column,
    district,
  })),
);

export const textFile = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

const features = townships.map(({ id, row, column }, index) => {
  const corner = (east: number, south: number) => [-96 + (column + east) * WIDTH, 43 - (row + south) * HEIGHT];
  return {
    type: 'Feature',
    properties: { id, name: `Township ${id}`, population: 10_000 + index },
    geometry: {
      type: 'Polygon',
      coordinates: [[corner(0, 0), corner(0, 1), corner(1, 1), corner(1, 0), corner(0, 0)]],
    },
  };
});

export const prairieMap = textFile('prairie.geojson', JSON.stringify({ type: 'FeatureCollection', features }));

export const enactedPlan = textFile(
  'enacted.csv',
  ['id,district', ...townships.map(({ id, district }) => `${id},${district}`)].join('\n'),
);

/** The north has grown, and townships differ enough for districts to be balanced again. */
export const nextCensus = textFile(
  'census.csv',
  [
    'id,population',
    ...townships.map(({ id, row }, index) => `${id},${9000 + 50 * ((37 * index) % 48) + (row < 4 ? 600 : 0)}`),
  ].join('\n'),
);
