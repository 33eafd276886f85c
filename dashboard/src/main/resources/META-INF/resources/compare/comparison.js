import { get } from '../app/api.js';

/** A matrix of more networks has cells too small to point at. */
export const MOST_NETWORKS = 200;

/**
 * @typedef {object} Comparison
 * @property {number} total how many networks match; above {@link MOST_NETWORKS} nothing else is loaded
 * @property {object[]} networks
 * @property {object[]} pending
 * @property {object[]} failed
 * @property {number[][]} values
 * @property {{merges: {left: number, right: number, height: number}[], order: number[]}} tree
 * @property {{x: number, y: number}[]} points
 */

const ids = ({ networks }) => networks.map(({ id }) => id).join();

/**
 * Loads the matrix, the tree and the map of one and the same list of networks.
 * @param {string} filter a query, with its question mark
 * @param {AbortSignal} signal
 * @param {Comparison} [before] its cells are reused if the list is the same, since a stored distance never changes
 * @returns {Promise<Comparison>}
 */
export async function loadComparison(filter, signal, before) {
  const { total } = await get(`stats${filter}&limit=1`, signal);
  if (total > MOST_NETWORKS) return { total };
  const { networks, merges, order, pending, failed } = await get(`distances/tree${filter}`, signal);
  const listed = { total, networks, pending, failed, tree: { merges, order } };
  if (before?.networks && ids(before) === ids(listed)) return { ...before, ...listed };
  const [matrix, map] = await Promise.all([get(`distances${filter}`, signal), get(`distances/map${filter}`, signal)]);
  if (ids(matrix) !== ids(listed) || ids(map) !== ids(listed)) {
    throw Object.assign(new Error('The library changed between the requests.'), { pending: true });
  }
  return { ...listed, values: matrix.values, points: map.points };
}

/**
 * Each label's key with its values. The keys that make the most useful colouring come first: those that split most
 * networks into a few groups.
 * @param {{labels: Record<string, string>}[]} networks
 * @returns {[string, string[]][]}
 */
export function labelsOf(networks) {
  const uses = new Map();
  for (const [key, value] of networks.flatMap(({ labels }) => Object.entries(labels))) {
    uses.set(key, [...(uses.get(key) ?? []), value]);
  }
  const merit = (values) => (new Set(values).size > 1 && new Set(values).size < values.length ? values.length : 0);
  return [...uses]
    .sort(([a, first], [b, second]) => merit(second) - merit(first) || a.localeCompare(b))
    .map(([key, values]) => [key, [...new Set(values)].sort()]);
}
