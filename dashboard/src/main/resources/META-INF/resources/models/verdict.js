/** A job's result in words. Nothing here claims a significance that the result gives as null. */
import { html } from 'lit';
import { MEASURES } from '../network/measures.js';
import { pValue, zScore } from '../ui/format.js';

/** @typedef {Record<'observed' | 'mean' | 'sd' | 'z' | 'pGreater' | 'pLess' | 'rHat' | 'ess', ?number>} Summary */
/** @typedef {{converged: boolean, samples: number, observables: Record<string, Summary>}} Result */

/** Titles by JSON name. */
export const OBSERVABLES = {
  ...Object.fromEntries(['triangles', 'squares', 'transitivity', 'meanClustering', 'assortativity', 'wiringComplexity']
    .map((key) => [key, MEASURES[key].title])),
  hamming: 'Share of edges moved',
};

/** Each tail's half of a two-sided test at 5%. */
const TAIL = 0.025;

export const THRESHOLD_NOTE = `Expected is the samples’ mean ± sd. Above or below chance means a one-sided p of at most
  ${TAIL}, with no correction for testing several measures. p cannot fall below 1 / (samples + 1); z tells how far beyond.`;

const BADGES = {
  more: ['warm', '▲ above chance'],
  less: ['cool', '▼ below chance'],
  same: ['', 'within chance'],
  fixed: ['', 'same in all samples'],
  untested: ['', 'not tested'],
  unconverged: ['', 'not converged'],
  few: ['', 'too few samples'],
};

/**
 * @param {Result} result
 * @param {string} key an observable
 * @returns {keyof BADGES}
 */
export function verdictOf({ observables, converged, samples }, key) {
  const { pGreater, pLess, sd } = observables[key];
  if (pGreater === null || pLess === null) return 'untested';
  if (!converged) return 'unconverged';
  if (sd === 0 && pGreater === 1 && pLess === 1) return 'fixed';
  if (1 / (samples + 1) > TAIL) return 'few';
  return pGreater <= TAIL ? 'more' : pLess <= TAIL ? 'less' : 'same';
}

/** @type {(result: Result, key: string) => unknown} */
export function verdictBadge(result, key) {
  const [tone, text] = BADGES[verdictOf(result, key)];
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** The smaller tail's p-value, with its side; empty where there is none. @param {Summary} summary */
export function smallerTail({ pGreater, pLess }) {
  if (pGreater === null || pLess === null || Math.min(pGreater, pLess) === 1) return '';
  return pGreater <= pLess ? `p(≥) = ${pValue(pGreater)}` : `p(≤) = ${pValue(pLess)}`;
}

/** z and p, as far as they exist. @param {Summary} summary */
export const evidence = (summary) =>
  [summary.z === null ? '' : `z = ${zScore(summary.z)}`, smallerTail(summary)].filter(Boolean).join(', ');
