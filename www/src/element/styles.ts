import { DARK, LIGHT, type Palette } from './palette.js';
import { LARGEST_RADIUS } from './scene.js';

const themed = (colour: keyof Palette): string => `light-dark(${LIGHT[colour]}, ${DARK[colour]})`;

export const STYLES = `
:host {
  display: block;
  height: 480px;
  container-type: inline-size;
  font-family: system-ui, sans-serif;
}
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
.frame {
  --line: light-dark(#dfe3ea, #2a3242);
  --quiet: light-dark(#566176, #a0abbf);
  --paper: ${themed('background')};
  display: flex;
  height: 100%;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--paper);
  color: ${themed('text')};
  font-size: 13px;
  line-height: 1.4;
  text-align: start;
  /* The transition's end tells the element that the page changed its colour scheme. */
  transition: color 1ms;
}
:focus-visible { outline: 2px solid light-dark(#2456c7, #8ab4ff); outline-offset: -2px; }
button { border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
button:hover, button[aria-pressed='true'] { background: light-dark(#eef2f8, #212938); }

.stage { position: relative; display: grid; flex: 1; grid-template: 'canvas canvas' minmax(0, 1fr) 'legend tools' auto / minmax(0, 1fr) auto; min-width: 0; min-height: 0; }
/* One finger scrolls the page. */
.canvas { position: relative; grid-area: canvas; overflow: hidden; cursor: grab; touch-action: pan-x pan-y; -webkit-user-select: none; user-select: none; }
.canvas > canvas { position: absolute; width: 100%; height: 100%; }
.canvas:focus-visible { outline: 0; }
.canvas:focus-visible::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 2px solid light-dark(#2456c7, #8ab4ff);
  pointer-events: none;
}
.card {
  position: absolute;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: color-mix(in srgb, var(--paper) 92%, transparent);
}
.tools { position: static; grid-area: tools; display: flex; align-self: end; margin: 0 10px 10px 0; overflow: hidden; }
.tools button { width: 32px; height: 32px; padding: 8px; }
.tools svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.legend { grid-area: legend; display: flex; flex-wrap: wrap; align-content: end; align-items: start; gap: 4px 20px; padding: 4px 12px 8px; font-size: 11px; }
.legend:empty, .message:empty, .hint:empty { display: none; }
.legend > * { max-width: 100%; }
.legend b, .key span span { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.legend b { font-weight: 600; }
.ramp { flex: 1 1 112px; min-width: 0; max-width: 180px; }
.key > div { display: flex; flex-wrap: wrap; gap: 0 10px; }
.key > div > span { display: flex; align-items: center; gap: 4px; max-width: min(100%, 200px); }
.key i { flex: none; width: 10px; aspect-ratio: 1; border-radius: 50%; }
.rings i { border: 1.75px solid; }
.sizes i { border: 1px solid var(--quiet); }
/* Its size must not follow the picture's, which follows the legend's. */
.sizes > div { flex-wrap: nowrap; align-items: center; margin-top: 2px; width: 200px; height: ${2 * LARGEST_RADIUS}px; gap: 6px; }
.note { flex-basis: 100%; overflow-wrap: anywhere; }
.details { z-index: 3; width: max-content; max-width: min(280px, 100%); padding: 6px 10px; background: var(--paper); box-shadow: 0 2px 10px #0002; font-size: 12px; overflow-wrap: anywhere; pointer-events: none; }
/* It stays in the page, or a screen reader would not speak it. */
.details:empty { padding: 0; border: 0; }
dl { display: grid; grid-template-columns: auto minmax(0, auto); justify-content: start; gap: 0 10px; margin: 2px 0 0; }
dt { color: var(--quiet); white-space: nowrap; }
dd { margin: 0; }
.hint { grid-area: canvas; bottom: 8px; left: 50%; margin: 0; padding: 4px 10px; translate: -50%; white-space: nowrap; pointer-events: none; }
.bar { height: 8px; margin: 3px 0 2px; border-radius: 4px; }
.bar.edges { border-radius: 0; clip-path: polygon(0 40%, 100% 0, 100% 100%, 0 60%); }
.ticks { display: flex; justify-content: space-between; }
.ticks, .note, .score, .place { color: var(--quiet); font-variant-numeric: tabular-nums; }
.message { top: 50%; left: 50%; width: max-content; max-width: 85%; margin: 0; padding: 10px 14px; translate: -50% -50%; overflow-wrap: anywhere; }
.message[role='alert'] { color: light-dark(#b3261e, #ffb4ab); }
progress { position: absolute; top: 0; left: 0; width: 100%; height: 4px; }

.frame > .ranking, .lists { flex: 0 0 210px; overflow: auto; border-left: 1px solid var(--line); }
.lists:not(:has(> :not([hidden]))) { display: none; }
.ranking { padding: 10px 6px; }
.ranking > b { display: block; padding: 0 8px 6px; font-weight: 600; }
ol { margin: 0; padding: 0; list-style: none; }
li button { display: flex; gap: 8px; width: 100%; padding: 5px 8px; border-radius: 6px; text-align: start; }
.place { min-width: 20px; text-align: end; }
.place::after { content: '.'; }
.label { flex: 1; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; overflow-wrap: anywhere; font-weight: 500; }

@container (max-width: 900px) {
  .tools { display: grid; grid-template-columns: repeat(3, auto); margin: 0 6px 6px 0; }
  .tools button { width: 28px; height: 28px; padding: 6px; }
  .arranging { grid-template-columns: repeat(4, auto); }
  .arranging > :first-child { grid-area: 2 / 1; }
  .arranging > :nth-child(3n + 2) { grid-column: 2; }
}
@container (max-width: 560px) {
  .frame { flex-direction: column; }
  .frame > .ranking, .lists { flex: 0 1 auto; max-height: 26%; border-top: 1px solid var(--line); border-left: 0; }
  .legend { gap: 2px 12px; padding-inline: 10px 8px; font-size: 10px; }
  .ramp { flex-basis: 96px; }
  .sizes > div { width: 112px; }
  .sizes > div > :nth-child(2) { display: none; }
}
`;
