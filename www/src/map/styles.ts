import { STYLES } from '../element/styles.js';

export const MAP_STYLES = `${STYLES}
.map { position: relative; display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; }
.window { position: relative; flex: 1; min-height: 0; }
.window .canvas { position: absolute; inset: 0; grid-area: auto; }
.canvas.pointing { cursor: pointer; }
.sheet { position: absolute; top: 0; left: 0; transform-origin: 0 0; pointer-events: none; }
.sheet canvas { position: absolute; inset: 0; width: 100%; height: 100%; }

.window .tools { position: absolute; right: 10px; bottom: 10px; display: grid; grid-area: auto; grid-template-columns: none; margin: 0; }

.strip { display: flex; gap: 4px 16px; align-items: center; justify-content: space-between; min-height: 64px; padding: 6px 14px; border-top: 1px solid var(--line); font-size: 11px; }
.keys { flex: 0 1 330px; min-width: 0; }
.keys .ramp { max-width: none; }
b { font-weight: 600; }
.measures { display: grid; flex: 0 1 auto; gap: 3px; justify-items: end; min-width: 110px; text-align: end; }
.scale-bar { padding-bottom: 2px; background: linear-gradient(currentColor, currentColor) left bottom / 1.5px 6px no-repeat, linear-gradient(currentColor, currentColor) right bottom / 1.5px 6px no-repeat; border-bottom: 1.5px solid; text-align: center; white-space: nowrap; }
.small-print { display: flex; flex-wrap: wrap; gap: 0 12px; justify-content: end; }
.credit { color: var(--quiet); font-size: 10px; }
.credit:empty { display: none; }
.credit a { color: inherit; }

.tip { top: 0; left: 0; translate: 10px 10px; }
.tip dl { grid-template-columns: auto auto; justify-content: space-between; }
.tip dt { white-space: normal; }
.tip dd { font-variant-numeric: tabular-nums; text-align: end; white-space: nowrap; }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.doubts { position: absolute; top: 10px; right: 10px; max-width: min(340px, 100% - 20px); max-height: 70%; padding: 5px 10px; overflow: auto; font-size: 12px; overflow-wrap: anywhere; }
.doubts summary { cursor: pointer; }
.doubts p { margin: 6px 0; }
/* Streets have long names. */
@container (min-width: 760px) { .frame > .ranking { flex-basis: 270px; } }
`;
