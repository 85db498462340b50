import { readStreets } from 'betweenness-wasm/streets';

window.metresIn = async (path) => {
  const { lengths } = await readStreets(await (await fetch(path)).blob());
  return [...lengths];
};
