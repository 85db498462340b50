// SQLite's write-ahead log (sqlite.org/fileformat2.html). While QGIS has a GeoPackage open, its edits are there.

const [LOG_HEADER, FRAME_HEADER] = [32, 24];

/** The database with the log's committed pages put in, and marked as needing no log. It may be changed in place. */
export function withLog(database: Uint8Array, log: Uint8Array | undefined): Uint8Array {
  let bytes = database;
  if (log && log.length > LOG_HEADER) {
    const view = new DataView(log.buffer, log.byteOffset, log.length);
    const pageSize = view.getUint32(8);
    const pages = new Map<number, number>();
    let pending: number[] = [];
    let pageCount = 0;
    for (let at = LOG_HEADER; at + FRAME_HEADER + pageSize <= log.length; at += FRAME_HEADER + pageSize) {
      // Frames with another salt are left from before the last checkpoint.
      if (view.getBigUint64(at + 8) !== view.getBigUint64(16)) break;
      pending.push(at);
      if (view.getUint32(at + 4) === 0) continue;
      pageCount = view.getUint32(at + 4);
      for (const frame of pending) pages.set(view.getUint32(frame), frame + FRAME_HEADER);
      pending = [];
    }
    if (pageCount > 0) {
      bytes = new Uint8Array(Math.min(pageCount * pageSize, database.length + log.length));
      bytes.set(database.subarray(0, bytes.length));
      for (const [page, at] of pages) {
        if (page > 0 && page * pageSize <= bytes.length)
          bytes.set(log.subarray(at, at + pageSize), (page - 1) * pageSize);
      }
    }
  }
  return bytes.fill(1, 18, 20);
}
