/** @type {Record<string, {title: string, keeps: string, use: string}>} the null models, by their name in a request */
export const MODELS = {
  tailored: {
    title: 'Tailored',
    keeps: 'every degree, and the degree correlations on average',
    use: 'Asks whether a pattern is more than the way hubs and small nodes link.',
  },
  degree: {
    title: 'Degree',
    keeps: 'every degree, and nothing else',
    use: 'The usual rewiring. Asks whether a pattern is more than the hubs alone.',
  },
  'joint-degree': {
    title: 'Joint degree',
    keeps: 'every degree, and the degree correlations exactly',
    use: 'Asks the tailored model’s question, with no noise in the correlations.',
  },
  assortative: {
    title: 'Assortative',
    keeps: 'every degree, and favours links between like degrees',
    use: 'An edge weighs 1/(1+|k−k′|ⁿ).',
  },
  disassortative: {
    title: 'Disassortative',
    keeps: 'every degree, and favours links between unlike degrees',
    use: 'An edge weighs |k−k′|ⁿ.',
  },
  kernel: {
    title: 'Kernel',
    keeps: 'every degree, and weighs edges by your own table',
    use: 'You give a weight Q for each pair of degrees.',
  },
};

/** What a job was run on, in words. @param {{networkName: ?string, networkVersion: ?number}} job */
export function subjectOf({ networkName, networkVersion }) {
  if (networkName === null) return 'a degree distribution';
  return networkVersion > 1 ? `${networkName} v${networkVersion}` : networkName;
}
