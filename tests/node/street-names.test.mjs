// Importing the map's entry here also shows that a server can.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StreetNames } from '../../dist/map.js';

const namesOf = (attributes, nameBy) =>
  new StreetNames({ segmentCount: Object.values(attributes)[0].length, attributes }, nameBy);
const ranked = (names, values, options) => names.rank(values, options).map(Object.values);

test('segments of one name are one street, ranked by the highest, with road numbers as a fallback', () => {
  const names = namesOf({
    osmid: [1, 2, 3, 4, 5],
    ref: ['A1', null, 'N3', null, null],
    name: ['Rue Léopold', 'Rue Léopold', null, null, 'Quai'],
    highway: ['primary', 'primary', 'trunk', 'living_street', 'path'],
  });
  assert.deepEqual(names.attributes, ['name', 'ref']);
  assert.deepEqual(ranked(names, [1, 7, 5, 9, Number.NaN]), [
    ['Rue Léopold', 7, 1],
    ['N3', 5, 2],
  ]);
  assert.deepEqual(ranked(names, [1, 7, 5, 9, 8], { search: 'LEOP' }), [['Rue Léopold', 7, 1]]);
  assert.deepEqual([names.segmentsOf(1), names.segmentsOf(3)], [[0, 1], [3]]);
  assert.equal(names.nameOf(3), 'Segment 3, living street');
});

test('names are found under their usual headings, and in their usual wrappings', () => {
  for (const heading of ['NAME', 'FULLNAME', 'st_name', 'Street Name', 'name1', 'NOM_VOIE', 'straatnaam'])
    assert.deepEqual(namesOf({ id: ['a1'], layer_name: ['roads'], [heading]: ['High St'] }).attributes, [
      heading,
    ]);
  const names = namesOf({ name: [`['B Road', "A's Way"]`, ["A's Way", 'B Road'], { primary: 'Kaari' }] });
  assert.deepEqual(
    [0, 1, 2].map((segment) => names.nameOf(segment)),
    ["A's Way / B Road", "A's Way / B Road", 'Kaari'],
  );
});

test('ids are never taken for names unasked, and equal values keep the order of the file', () => {
  const attributes = { name: ['1234567890', '1234567891', '1234567892'] };
  assert.deepEqual(ranked(namesOf(attributes), [2, 3, 2], { limit: 2 }), [
    ['Segment 1', 3, 1],
    ['Segment 0', 2, 0],
  ]);
  assert.equal(namesOf(attributes, 'name').nameOf(0), '1234567890');
  assert.throws(() => namesOf(attributes, 'nom'), /no attribute "nom".*there are: name/);
});
