import { FLAGS, type Flag, GROUPS } from './flags.js';

const WIDTH = 80;
const INDENT = 26;

const ABOUT = `Scores the nodes of the graph in FILE by betweenness centrality. FILE may be
gzipped, and - is standard input. For a street map, see betweenness streets --help.`;

const EXAMPLES = `Examples:
  betweenness friends.csv
  betweenness roads.gml --weight-column km --normalized > scores.csv
  betweenness network.gexf --edge-scores --output scored.graphml`;

function describe(name: string, { short, value, help }: Flag): string {
  const head = `  ${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
  const lines = help.match(new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?= |$)`, 'g')) ?? [];
  const margin = `\n${' '.repeat(INDENT)}`;
  return (head.length < INDENT - 1 ? head.padEnd(INDENT) : head + margin) + lines.join(margin);
}

/** `usages` finish the line that starts with the command's name. */
export function help(usages: string[], known = FLAGS, about = ABOUT, examples = EXAMPLES): string {
  const usage = `Usage: ${usages.map((line) => `betweenness ${line}`).join('\n       ')}`;
  const sections = Object.entries(GROUPS).flatMap(([group, heading]) => {
    const flags = Object.entries(known).filter(([, flag]) => flag.group === group);
    if (flags.length === 0) return [];
    return [`${heading}:`, ...flags.map(([name, flag]) => describe(name, flag))].join('\n');
  });
  return `${[usage, about, ...sections, examples].join('\n\n')}\n`;
}
