import { significant, versioned } from '../ui/format.js';
import { groupsOf, legendHeight } from './groups.js';
import { axis, caption, colourBar, legend, tip } from './theme.js';

/** Dark is near. Lightness alone carries the value. */
const SEQUENTIAL = ['#0b2f57', '#14609b', '#3f97bf', '#8cc7cf', '#d3e9dc', '#fbfbea'];
const SMALLEST_NAMED_CELL = 9;
const MOST_SVG_ROWS = 40;

/** One line through every branch, as [√height, row]. A null lifts the pen. */
function branches({ merges, order }) {
  const nodes = order.map((unused, leaf) => [0, order.indexOf(leaf) + 0.5]);
  return merges.flatMap(({ left, right, height }) => {
    const [a, b, x] = [nodes[left], nodes[right], Math.sqrt(height)];
    nodes.push([x, (a[1] + b[1]) / 2]);
    return [a, [x, a[1]], [x, b[1]], b, [null, null]];
  });
}

/** The ends of the colour scale, in log₁₀. It spans three decades at most, so that one close pair cannot flatten it. */
function logRange(values) {
  const positive = values.flat().filter((value) => value > 0);
  if (!positive.length) return [-1, 0];
  const high = Math.log10(positive.reduce((a, b) => Math.max(a, b)));
  const low = Math.log10(positive.reduce((a, b) => Math.min(a, b)));
  return [Math.min(Math.max(low, high - 3), high - 0.5), high];
}

/**
 * The distance matrix in the order of its tree, with the dendrogram at its side.
 * @param {import('./drawing.js').Frame} frame
 * @param {import('../compare/comparison.js').Comparison} comparison
 * @param {string} colourBy a label's key
 */
export function matrixFigure({ theme, width }, { networks, values, tree }, colourBy) {
  const { order } = tree;
  const n = order.length;
  const groups = groupsOf(theme, networks, colourBy);
  const treeWidth = Math.min(150, width * 0.15);
  const longest = Math.max(...networks.map((network) => versioned(network).length));
  const nameWidth = Math.min(16 + 6.8 * longest, 190, width * 0.3);
  const named = (width - treeWidth - nameWidth) / n >= SMALLEST_NAMED_CELL;
  const side = Math.min(width - treeWidth - 20 - (named ? nameWidth : 0), 56 * n, Math.max(600, 12 * n));
  const top = legendHeight(groups, width);
  const below = named ? nameWidth * (side / n < 18 ? 0.9 : 0.75) + 8 : 16;
  const left = treeWidth + 18;
  const [low, high] = logRange(values);
  const names = (more, axisLabel) => axis(theme, '', {
    type: 'category',
    data: order.map((unused, i) => i),
    axisLine: { show: false },
    ...more,
    axisLabel: {
      show: named,
      interval: 0,
      hideOverlap: false,
      color: theme.ink,
      fontSize: Math.min(12, Math.max(8, side / n - 2)),
      width: nameWidth - 10,
      overflow: 'truncate',
      formatter: (i) => versioned(networks[order[i]]),
      ...axisLabel,
    },
  });
  const inTree = { xAxisIndex: 1, yAxisIndex: 1, silent: true, clip: false };
  const bar = { x: left + 12, y: top + side + below + 22, width: Math.min(240, width - left - 40) };
  const ticks = [0, 0.5, 1].map((at) => [at, (at ? '' : '≤ ') + significant(10 ** (low + at * (high - low)), 2)]);
  const cells = order.flatMap((a, y) => order.map((b, x) => [x, y, Math.max(low, Math.log10(values[a][b]))]));
  return {
    height: bar.y + 30,
    columns: n,
    large: n > MOST_SVG_ROWS,
    option: {
      legend: legend(theme, { selectedMode: false, itemWidth: 10 }),
      grid: [{ left, width: side }, { left: 2, width: treeWidth + 6 }].map((box) => ({ ...box, top, height: side, outerBoundsMode: 'none' })),
      xAxis: [names({}, { rotate: side / n < 18 ? -90 : -45 }), { gridIndex: 1, show: false, inverse: true, min: 0, max: 'dataMax' }],
      yAxis: [names({ inverse: true, position: 'right' }), { gridIndex: 1, show: false, inverse: true, min: 0, max: n }],
      visualMap: { show: false, seriesIndex: 0, dimension: 2, min: low, max: high, inRange: { color: SEQUENTIAL } },
      graphic: [caption(theme, bar.x, bar.y - 16, 'Distance, on a log scale'), ...colourBar(theme, bar, SEQUENTIAL, ticks)],
      series: [
        {
          type: 'heatmap',
          data: cells,
          itemStyle: { borderColor: theme.surface, borderWidth: side / n > 12 ? 1 : 0 },
          emphasis: { itemStyle: { borderColor: theme.series[1], borderWidth: 2 } },
        },
        { type: 'line', ...inTree, symbol: 'none', lineStyle: { color: theme.muted, width: 1 }, data: branches(tree) },
        ...groups.map(({ members, series }) => ({
          ...series,
          ...inTree,
          z: 5,
          symbolSize: Math.min(11, Math.max(4, side / n - 2)),
          data: members.map((i) => [0, order.indexOf(i) + 0.5]),
        })),
      ],
    },
    tip: ([x, y]) => (x === y ? tip(versioned(networks[order[x]])) : tip(
      `Distance ${significant(values[order[y]][order[x]])}`, versioned(networks[order[y]]), versioned(networks[order[x]]))),
    link: ([x, y]) => (x === y ? `#/networks/${networks[order[x]].id}` : `#/compare/${networks[order[y]].id}/${networks[order[x]].id}`),
  };
}
