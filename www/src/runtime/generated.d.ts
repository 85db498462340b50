// Modules that `scripts/lib/bundle.mjs` supplies.

declare module 'generated:glue/*' {
  /** Each call gives bindings for a new instance. */
  export default function createBindings<Exports>(): import('./bindings.js').Bindings<Exports>;
}

/** The text of `worker.js`, or a `.wasm` file in base 64. */
declare module 'generated:embedded/*' {
  const content: string;
  export default content;
}

/** The coordinate systems, as JSON. */
declare module 'generated:table/crs' {
  const content: string;
  export default content;
}
