// What the element draws, read from its exports.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { laidOut, MARKUP } from '../../support/playground.mjs';
import { band, figureWith, withPage } from './setup.mjs';

const GREY = '#c3c9d4';
const line = (length) => Array.from({ length }, (_, node) => [node, node + 1]);

function spanOf(nodes, axis) {
  const values = nodes.map((node) => node[axis]);
  return Math.max(...values) - Math.min(...values);
}

test('the picture', (t) =>
  withPage('<betweenness-graph list="0" style="width: 800px"></betweenness-graph>', async (page, element) => {
    const figure = (changes) => element.evaluate(figureWith, changes);

    await t.test(
      'categories, numbers and missing values get colours, and sizes stay the scores',
      async () => {
        const kinds = [...'aabbccddeeffgghhiijj', 'rare', 'rarer', null];
        const nodes = kinds.map((kind, id) => ({
          id,
          kind,
          year: id > 0 ? 1900 + id : null,
          class: id % 2,
          x: id,
          y: id % 3,
        }));
        const plain = await figure({ graph: { nodes, edges: line(22) } });
        const fillsOf = (drawn) => drawn.nodes.toSorted((a, b) => a.x - b.x).map(({ fill }) => fill);

        const byKind = await figure({ attributes: { 'color-by': 'kind' } });
        assert.deepEqual(byKind.legend.slice(0, 14), [
          'kind',
          ...'abcdefghij',
          'Other (2 more)',
          'No value',
          'Size: node betweenness',
        ]);
        const swatchOf = (_, id) => byKind.swatches[id < 22 ? id >> 1 : 11];
        assert.deepEqual(fillsOf(byKind), kinds.map(swatchOf));
        assert.deepEqual([new Set(byKind.swatches.slice(0, 12)).size, byKind.swatches[11]], [12, GREY]);
        const sizesOf = (drawn) => drawn.nodes.map(({ r }) => Math.round((10 * r) / drawn.nodes[0].r));
        assert.deepEqual(sizesOf(byKind), sizesOf(plain));

        const byYear = await figure({ attributes: { 'color-by': 'year' } });
        assert.deepEqual(byYear.legend.slice(0, 5), ['year', '1901', '1912', '1922', 'No value']);
        assert.deepEqual(
          [0, 1, 22].map((id) => fillsOf(byYear)[id]),
          [GREY, '#94d3c1', '#141c5e'],
        );
        assert.deepEqual((await figure({ attributes: { 'color-by': 'class' } })).legend.slice(0, 3), [
          'class',
          '0',
          '1',
        ]);

        const part = { nodes: nodes.slice(4, 8), edges: line(7).slice(4) };
        const kept = await figure({ attributes: { 'color-by': 'kind' }, graph: part, colorDomain: kinds });
        assert.deepEqual(fillsOf(kept), fillsOf(byKind).slice(4, 8));
        assert.deepEqual(kept.legend.slice(0, 4), ['kind', 'c', 'd', 'Size: node betweenness']);

        await figure({ attributes: { 'color-by': 'kinf' }, colorDomain: null });
        await element
          .getByText('`color-by` is "kinf"; give an attribute of the nodes, such as "kind"')
          .waitFor();
      },
    );

    await t.test('no label of a lesser node stands beside a top one', async () => {
      // A chain whose second node lies under its middle one.
      const nodes = Array.from({ length: 21 }, (_, id) => ({
        id,
        x: id === 1 ? 10.01 : id,
        y: id === 1 ? 0 : 5 * (id % 2),
      }));
      const graph = { nodes, edges: nodes.slice(1).map(({ id }) => [id - 1, id]) };
      const { labels } = await figure({ graph, attributes: { 'color-by': null } });
      assert.deepEqual(
        ['10', '19', '1'].map((id) => labels.includes(id)),
        [true, true, false],
      );
    });

    await t.test('top nodes are labelled first, none overlap, and labels can be chosen', async () => {
      const nodes = Array.from({ length: 121 }, (_, id) => ({
        id,
        label: `Person number ${id}`,
        code: `c${id}`,
        x: id % 11,
        y: id / 11,
      }));
      const graph = { nodes, edges: band(119) };
      const { labels, boxes } = await figure({ graph, attributes: { 'color-by': null, labels: '30' } });
      const top = await element.evaluate((view) =>
        view.result.top(30).map(({ id }) => `Person number ${id}`),
      );
      assert.deepEqual(labels.slice(0, 12), top.slice(0, 12));
      assert.ok(labels.length > 20 && labels.every((label) => top.includes(label)), `${labels}`);
      const meet = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      assert.deepEqual(
        boxes.filter((a) => boxes.some((b) => meet(a, b))),
        [],
      );

      assert.deepEqual((await figure({ attributes: { labels: 'none' } })).labels, []);
      const chosen = await figure({
        attributes: { labelled: '0', 'label-by': 'code' },
        marked: { title: 'Key', ids: [7, 3] },
      });
      assert.deepEqual([chosen.labels, chosen.legend.at(-1)], [['1. c7', '2. c3', 'c0'], 'Key']);
    });

    await t.test('the line to a label runs through no other label', async () => {
      const { labels, boxes, leads } = await figure({
        attributes: { labelled: null, 'label-by': null },
        marked: { title: 'Key', ids: [60, 59, 61, 37, 39, 81, 83] },
      });
      const isWrittenOver = ({ x, y }) =>
        boxes.some((box) => box.left + 2 < x && x < box.right - 2 && box.top + 2 < y && y < box.bottom - 2);
      assert.equal(labels.length, 7);
      assert.ok(leads.length > 0);
      assert.deepEqual(leads.filter(isWrittenOver), []);
    });

    await t.test('SVG has every edge and arrow, and any text', async () => {
      const label = `${MARKUP}&\u0001]]>`;
      const drawn = await figure({
        attributes: { labels: null, labelled: null, 'label-by': null },
        marked: null,
        graph: {
          directed: true,
          nodes: [{ id: 1, label }],
          edges: [[0, 1], [1, 2], [1, 2], [2, 2], { source: 2, target: 3, directed: false }],
        },
        options: { width: 900, height: 300 },
      });
      assert.deepEqual([drawn.size, drawn.edges], [[900, 300], { lines: 4, heads: 3, loops: 1 }]);
      assert.ok(drawn.labels.includes(label.replace('\u0001', '\ufffd')), `${drawn.labels}`);
    });

    await t.test('a PNG that is asked for during the layout has its size, and is the SVG', async () => {
      const outcome = await element.evaluate(
        async (view, edges) => {
          view.graph = { edges };
          const size = { width: 1000, height: 700 };
          const png = await createImageBitmap(await view.toPng(size));
          const svg = Object.assign(new Image(), {
            src: `data:image/svg+xml,${encodeURIComponent(await view.toSvg(size))}`,
          });
          await svg.decode();
          const [one, other] = [png, svg].map((image) => {
            const context = new OffscreenCanvas(1000, 700).getContext('2d');
            context.drawImage(image, 0, 0);
            return context.getImageData(0, 0, 1000, 560).data.filter((_, at) => at % 4 === 0);
          });
          const inked = one.filter((red) => red < 200).length;
          const unlike = one.filter((red, at) => Math.abs(red - other[at]) > 100).length;
          return {
            size: [png.width, png.height],
            inked,
            unlike,
            refusal: await view.toPng({ width: 0 }).catch(({ code }) => code),
          };
        },
        band(40).concat(band(20).map(([from, to]) => [from, to + 15])),
      );
      assert.deepEqual([outcome.size, outcome.refusal], [[1000, 700], 'INVALID_OPTION']);
      assert.ok(outcome.inked > 5000 && outcome.unlike < outcome.inked / 5, JSON.stringify(outcome));
    });

    await t.test(
      'degrees are projected, also across the 180th meridian, and other positions are not',
      async () => {
        const aspectOf = async (nodes) => {
          const drawn = await figure({
            graph: { nodes: nodes.map((node, id) => ({ id, ...node })), edges: line(2) },
          });
          // The middle node, which is the highest, lies in the north-east.
          assert.ok(drawn.nodes.every(({ x, y }) => x <= drawn.nodes[0].x && y >= drawn.nodes[0].y));
          return Number((spanOf(drawn.nodes, 'x') / spanOf(drawn.nodes, 'y')).toFixed(2));
        };
        const corners = (x, y, west, east, more) =>
          [
            [west, 61],
            [east, 61],
            [east, 59],
          ].map(([a, b]) => ({ [x]: a, [y]: b, ...more }));
        assert.equal(await aspectOf(corners('Longitude', 'Latitude', 10, 12)), 0.5);
        assert.equal(await aspectOf(corners('x', 'y', 10, 12)), 1);
        assert.equal(await aspectOf(corners('lon', 'lat', 179, -179)), 0.5);
        assert.equal(await aspectOf(corners('x', 'y', 20, 22, { street_count: 3 })), 0.5);
      },
    );

    await t.test('neither a far node nor many small components shrink the picture', async () => {
      const nodes = Array.from({ length: 30 }, (_, id) => ({
        id: `${id}`,
        x: id < 29 ? id % 6 : 1e5,
        y: id / 6,
      }));
      const stray = await figure({ graph: { nodes, edges: line(29).map((edge) => edge.map(String)) } });
      assert.ok(
        spanOf(stray.nodes, 'y') > 300 && stray.legend.includes('1 far node lies outside the frame.'),
      );

      const hub = Array.from({ length: 120 }, (_, node) => [node >> 2, node + 1]);
      const pairs = Array.from({ length: 30 }, (_, pair) => [`a${pair}`, `b${pair}`]);
      const { nodes: drawn } = await figure({ graph: { edges: [...hub, ...pairs] } });
      assert.ok(spanOf(drawn.slice(0, 121), 'x') > spanOf(drawn, 'x') * 0.6);
      const gaps = drawn
        .slice(121)
        .flatMap((a) =>
          drawn.filter((b) => b !== a).map((b) => Math.hypot(a.x - b.x, a.y - b.y) - a.r - b.r),
        );
      assert.ok(Math.min(...gaps) > 0);
    });

    await t.test('the legend stays off the picture in a narrow column', async () => {
      await element.evaluate((view) => view.style.setProperty('width', '280px'));
      await laidOut(page);
      const [canvas, legend] = await Promise.all(
        ['[role=img]', '[part=legend]'].map((part) => element.locator(part).boundingBox()),
      );
      assert.ok(canvas.height > 300 && legend.y >= canvas.y + canvas.height);
    });
  }));
