// Small street files, and ways to look at a map's pixels.

/** GeoJSON of `[name, points]` pairs. The points are metres east and north of a place in Tromsø, at 69.65° N. */
export function geojsonOf(lines, properties = {}) {
  // The metres in a degree there, on the WGS 84 ellipsoid.
  const toDegrees = ([east, north]) => [18.95 + east / 38_826, 69.65 + north / 111_558];
  const features = lines.map(([name, points]) => ({
    type: 'Feature',
    properties: { name, ...properties },
    geometry: { type: 'LineString', coordinates: points.map(toDegrees) },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/**
 * Two roads of two segments each, joined by a bridge and by a long way round. The bridge carries the 4 trips between
 * the roads, and the inner segments of the roads 4 each. With the bridge closed, the way round carries its 4.
 */
export function twoBanks(bridge = 'Bridge', properties = {}) {
  const line = (name, ...flat) => [name, flat.flatMap((x, at) => (at % 2 ? [] : [[x, flat[at + 1]]]))];
  const lines = [
    line('West Road', 0, 0, 100, 0),
    line('West Road', 100, 0, 200, 0),
    line(bridge, 200, 0, 300, 0),
    line('East Road', 300, 0, 400, 0),
    line('East Road', 400, 0, 500, 0),
    line('Long Way', 200, 0, 200, 150, 300, 150, 300, 0),
  ];
  return geojsonOf(lines, properties);
}

/** Waits until the map has caught up with its streets, scores and view. */
export function drawn(page) {
  return page.locator('betweenness-map [role=img][aria-busy=false][aria-label^="A map"]').waitFor();
}

/**
 * Of a PNG: its size, the box around all that differs from its first pixel above the row `until`, and the number of
 * separate blots of such pixels.
 */
export function inkOf(page, png, until = Infinity) {
  const measure = async ([base64, until]) => {
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, Math.min(height, until));
    const ink = new Uint8Array(data.length / 4).map((_, at) => Math.abs(data[4 * at] - data[0]) > 12);
    const box = [width, height, 0, 0];
    let blots = 0;
    for (let first = ink.indexOf(1); first >= 0; first = ink.indexOf(1, first), blots++) {
      for (const stack = [first]; stack.length > 0; ) {
        const at = stack.pop();
        if (!ink[at]) continue;
        ink[at] = 0;
        const [x, y] = [at % width, Math.floor(at / width)];
        box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
        for (const row of [-width, 0, width]) stack.push(at + row - 1, at + row, at + row + 1);
      }
    }
    return { width, height, across: box[2] - box[0], down: box[3] - box[1], blots };
  };
  return page.evaluate(measure, [Buffer.from(png).toString('base64'), Math.min(until, 1e6)]);
}
