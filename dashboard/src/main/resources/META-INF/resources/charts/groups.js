const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond'];

/**
 * Networks grouped by their value of a label, each group with its own colour and shape. The largest groups get the
 * colours, and the rest share grey.
 * @param {import('./theme.js').Theme} theme
 * @param {{labels: Record<string, string>}[]} networks
 * @param {string} key empty for one group
 * @returns {{members: number[], series: object}[]} places in `networks`, and the start of an ECharts series
 */
export function groupsOf(theme, networks, key) {
  const group = (name, members, color, symbol) =>
    ({ members, series: { type: 'scatter', name, symbol, itemStyle: { color, opacity: 0.9 } } });
  const all = networks.map((network, i) => i);
  if (!key) return [group('', all, theme.series[0], SYMBOLS[0])];
  const valueOf = (i) => (Object.hasOwn(networks[i].labels, key) ? networks[i].labels[key] : undefined);
  const coloured = [...new Set(all.map(valueOf))]
    .filter((value) => value !== undefined)
    .map((value) => ({ value, members: all.filter((i) => valueOf(i) === value) }))
    .sort((a, b) => b.members.length - a.members.length || a.value.localeCompare(b.value))
    .slice(0, theme.series.length);
  const rest = all.filter((i) => !coloured.some(({ value }) => value === valueOf(i)));
  const restName = rest.some((i) => valueOf(i) !== undefined) ? '(others)' : '(no label)';
  return [
    ...coloured.map(({ value, members }, i) => group(value, members, theme.series[i], SYMBOLS[i % SYMBOLS.length])),
    ...(rest.length ? [group(restName, rest, theme.edge, SYMBOLS[0])] : []),
  ];
}

/**
 * Room for the groups' legend, which wraps.
 * @param {{series: {name: string}}[]} groups
 * @param {number} width
 */
export function legendHeight(groups, width) {
  let lines = 1;
  let used = 0;
  for (const { series } of groups) {
    const needed = 36 + Math.min(220, 7 * series.name.length);
    if (used + needed > width) [lines, used] = [lines + 1, 0];
    used += needed;
  }
  return groups.some(({ series }) => series.name) ? 8 + 26 * lines : 8;
}
