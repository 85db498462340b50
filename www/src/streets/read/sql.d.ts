// The build of sql.js that needs none of Node's modules, and its WebAssembly in base 64.

declare module 'sql.js/dist/sql-wasm-browser.js' {
  export { type Database, default, type SqlValue } from 'sql.js';
}

declare module 'sql.js/dist/sql-wasm-browser.wasm' {
  const content: string;
  export default content;
}
