// Street scores from coordinates in metres, by listing every route. For a dozen lines or so.

const degrees = ([x0, y0], [x1, y1]) => (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
const hundredths = (from, to) => Math.round(100 * Math.abs(((to - from + 540) % 360) - 180));
const sum = (values) => values.reduce((all, value) => all + value, 0);

/** A line travelled in the order of these points. */
function pass(points, segment) {
  const steps = points.slice(1).map((point, index) => [points[index], point]);
  const headings = steps.map(([from, to]) => degrees(from, to));
  return {
    segment,
    from: String(points[0]),
    to: String(points.at(-1)),
    headings,
    length: Math.round(1000 * sum(steps.map(([[x0, y0], [x1, y1]]) => Math.hypot(x1 - x0, y1 - y0)))),
    bend: sum(headings.slice(1).map((heading, index) => hundredths(headings[index], heading))),
  };
}

/** Every route from a source that takes no line twice, with its costs from middle to middle. */
function routesFrom(source, passes) {
  const routes = [];
  const extend = (last, route) => {
    for (const next of passes) {
      if (next.from !== last.to || route.segments.includes(next.segment)) continue;
      const longer = {
        segments: [...route.segments, next.segment],
        length: route.length + (last.length + next.length) / 2,
        angle: route.angle + (last.bend + next.bend) / 2 + hundredths(last.headings.at(-1), next.headings[0]),
      };
      routes.push(longer);
      extend(next, longer);
    }
  };
  for (const first of passes)
    if (first.segment === source) extend(first, { segments: [source], length: 0, angle: 0 });
  return routes;
}

/** `masses` has one for each line. Those of `oneWay` run only as drawn; without it, scores are halved. */
export function streetScoresByDefinition(
  lines,
  { cost, radius, masses, decay = Infinity, closed = [], oneWay },
) {
  const passes = lines
    .flatMap((points, at) => [
      pass(points, at),
      ...(oneWay?.includes(at) ? [] : [pass(points.toReversed(), at)]),
    ])
    .filter(({ segment }) => !closed.includes(segment));
  const [choice, reach, farness] = [0, 0, 0].map(() => lines.map(() => 0));
  const compare = (a, b) => (cost === 'angular' && a.angle - b.angle) || a.length - b.length;
  for (const source of lines.keys()) {
    const routes = routesFrom(source, passes);
    const byTarget = lines.map((_, target) => routes.filter(({ segments }) => segments.at(-1) === target));
    const metres = byTarget.map((list) => Math.min(...list.map(({ length }) => length)) / 1000);
    for (const [target, list] of byTarget.entries()) {
      const near = list.filter(({ segments }) =>
        segments.slice(1).every((segment) => metres[segment] <= radius),
      );
      const best = near.sort(compare).filter((route) => compare(route, near[0]) === 0);
      if (best.length === 0) continue;
      reach[source] += masses[target];
      farness[source] += masses[target] * (cost === 'angular' ? best[0].angle / 100 : metres[target]);
      const trip = masses[source] * masses[target] * Math.exp(-metres[target] / decay);
      for (const segment of best.flatMap(({ segments }) => segments.slice(1, -1)))
        choice[segment] += trip / best.length;
    }
  }
  const nach = choice.map((trips, segment) => Math.log(trips + 1) / Math.log(farness[segment] / 90 + 3));
  const betweenness = choice.map((trips) => (oneWay ? trips : trips / 2));
  return { betweenness, reach, farness, ...(cost === 'angular' && { nach }) };
}
