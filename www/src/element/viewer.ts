/** The script of an exported page. It is bundled by itself, with no WebAssembly: the scores are in the page. */
import { contentOf } from './page-data.js';
import { View } from './view.js';

const host = document.getElementById('picture') as HTMLElement;
const view: View = new View(host, { onPick: (item) => view.select(item), onHover() {}, onLayout() {} });
view.show(contentOf(JSON.parse(document.getElementById('data')?.textContent ?? '')));
view.stage.picture.connect();
