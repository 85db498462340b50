/** Tells maps from other network files, without loading their readers. */
const MAP_ENDING = /\.(geojson[ls]?|osm|pbf|shp|shx|dbf|prj|gpkg|(geo)?parquet)(\.gz)?$/i;
const GLANCE = 2 ** 16;

async function anyOf(files: File[], test: (file: File) => Promise<boolean>): Promise<boolean> {
  // A file that cannot be read is left to the reader, which says why.
  return (await Promise.all(files.map((file) => test(file).catch(() => false)))).includes(true);
}

/** Whether only the Streets view can open these. */
export function isMap(files: File[]): Promise<boolean> {
  return anyOf(files, async (file) => {
    if (MAP_ENDING.test(file.name)) return true;
    // A zip archive lists its files at its end.
    if (/\.zip$/i.test(file.name)) return /\.(shp|gpkg|geojson)/i.test(await file.slice(-GLANCE).text());
    return /^\s*\{.*"type"\s*:\s*"FeatureCollection"|<osm[\s>]/s.test(await file.slice(0, GLANCE).text());
  });
}

/** Whether these hold lines, as OSMnx's GraphML and a table with WKT do. Both views can open such files. */
export function hasLines(files: File[]): Promise<boolean> {
  return anyOf(files, async (file) =>
    /LINESTRING[ ZM]*\(|attr\.name="osmid"/i.test(await file.slice(0, GLANCE).text()),
  );
}
