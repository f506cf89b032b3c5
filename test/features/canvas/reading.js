// Looks at a canvas without the geometry of the code under test.
import { expect } from 'vitest';

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const isInside = (a, b) =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

export const nameOf = (node) => node.file?.replace(/.*\/|\.md$/g, '') ?? node.label ?? node.text;
export const find = ({ nodes }, name) => nodes.find((node) => nameOf(node) === name);

/** Each edge as `from > to`, with any label. */
export function edgesOf({ nodes, edges }) {
  const name = (id) => nameOf(nodes.find((node) => node.id === id));
  return edges.map(({ fromNode, toNode, fromEnd, label }) =>
    [name(fromNode), fromEnd === 'arrow' ? '<>' : '>', name(toNode), label && `(${label})`]
      .filter(Boolean)
      .join(' '),
  );
}

/** Pairs that overlap, other than a group and what it holds. */
export const clashesIn = ({ nodes }) =>
  nodes.flatMap((a, index) =>
    nodes
      .slice(index + 1)
      .filter((b) => overlap(a, b) && !(a.type === 'group' && isInside(b, a)))
      .map((b) => [nameOf(a), nameOf(b)]),
  );

export function expectWellDrawn(canvas) {
  const { nodes, edges } = canvas;
  const ids = [...nodes, ...edges].map(({ id }) => id);
  expect(ids.filter((id) => !/^[\da-f]{16}$/.test(id))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(
    edges.filter(({ fromNode, toNode }) => !ids.includes(fromNode) || !ids.includes(toNode)),
  ).toEqual([]);
  expect(
    nodes.filter(({ x, y, width, height }) =>
      [x, y, width, height].some((value) => value % 20 !== 0),
    ),
  ).toEqual([]);
  expect(nodes.map(({ type }) => (type === 'group' ? 'g' : 'c')).join('')).toMatch(/^g*c*$/);
  expect(clashesIn(canvas)).toEqual([]);
}

/** Runs an action that draws `Map.canvas`, and reads that. */
export async function drawn(vault, kind, inputs) {
  const { plan } = await vault.perform(`canvas ${kind}`, { ...inputs, out: 'Map' });
  return { ...JSON.parse(vault.read('Map.canvas')), warnings: plan.warnings };
}
