/** Finding communities, and listing their members. */
import { groupColor } from 'betweenness-wasm/element';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  findCommunities,
  groupCount,
  groupOverlay,
  lastSplit,
  split,
  splitting,
} from '../state/communities.js';
import { look, restyle } from '../state/look.js';
import { labelsOf } from '../state/names.js';
import type { Scored } from '../state/store.js';
import { ErrorNotice, Facts, NumberField } from '../ui/fields.js';
import { count, number } from '../ui/format.js';
import { useOverlay } from '../ui/hooks.js';
import { RunButton } from '../ui/running.js';
import { inPlainWords, SETTING_LABELS } from '../ui/wording.js';
import { NodeTable } from './node-table.js';

const PAGE = 50;

function More({ left, onClick }: { left: number; onClick(): void }): JSX.Element | null {
  return left > 0 ? (
    <button type="button" onClick={onClick}>
      Show more ({number(left)} left)
    </button>
  ) : null;
}

function Group({
  network,
  result,
  group,
  members,
}: Scored & { group: number; members: number[] }): JSX.Element {
  const [listed, setListed] = useState(0);
  return (
    <details class="group" onToggle={(event) => setListed(event.currentTarget.open ? PAGE : 0)}>
      <summary>
        <span class="swatch" style={{ background: groupColor(group) }} /> Group {group + 1}{' '}
        <span class="quiet">
          {count(members.length, 'member')}, with {labelsOf(network)[members[0]]}
        </span>
      </summary>
      <NodeTable
        network={network}
        headings={[`Members of group ${group + 1}`, 'Score']}
        rows={members.slice(0, listed).map((node) => ({ node, text: number(result.scores[node]) }))}
      />
      <More left={members.length - (listed || members.length)} onClick={() => setListed(listed + PAGE)} />
    </details>
  );
}

async function find(): Promise<void> {
  await findCommunities();
  if (split.value && look.value.colorBy === undefined) restyle({ byCommunity: true });
}

export function Groups(now: Scored): JSX.Element {
  const [found, error, { scores }] = [split.value, splitting.error.value, now.result];
  const [listed, setListed] = useState(PAGE);
  useOverlay(now.network, groupOverlay.value ?? undefined);
  const groups = useMemo(() => {
    const lists: number[][] = [];
    found?.membership.forEach((group, node) => {
      lists[group] ??= [];
      lists[group].push(node);
    });
    return lists.map((members) => members.sort((a, b) => scores[b] - scores[a]));
  }, [found, scores]);

  return (
    <>
      <p class="quiet">
        Cuts the busiest edge again and again, until the network falls into groups. Slow beyond a few thousand
        edges.
      </p>
      <NumberField
        label="Number of groups"
        placeholder="The clearest split"
        value={groupCount.value}
        onChange={(wanted) => (groupCount.value = wanted)}
      />
      <RunButton task={splitting} label="Find groups" running="Cutting" onRun={find} />
      <ErrorNotice>
        {error && inPlainWords(error, { ...SETTING_LABELS, count: 'Number of groups' })}
      </ErrorNotice>
      <div role="status">
        {found && (
          <Facts facts={{ Groups: number(groups.length), Modularity: found.modularity.toFixed(3) }} />
        )}
        {!found && lastSplit.value && (
          <p class="quiet">The network or its options have changed since the groups were found.</p>
        )}
      </div>
      {groups.slice(0, listed).map((members, group) => (
        <Group key={group} {...now} group={group} members={members} />
      ))}
      <More left={groups.length - listed} onClick={() => setListed(listed + PAGE)} />
    </>
  );
}
