import { significant } from '../ui/format.js';
import { axis, caption, colourBar, tip } from './theme.js';

/** @typedef {{degrees: {from: number, to: number}[], values: number[][]}} Correlations */

/** Blue to orange through white, over log₂ Π from −3 to 3. One scale for all maps lets the eye compare them. */
const DIVERGING = ['#0b4f8a', '#3f8fc5', '#a8cfe5', '#fbfaf7', '#fbc98c', '#e6852b', '#9c3d06'];
const OCTAVES = 3;
const MOST_SVG_ROWS = 40;

export const HOW_TO_READ_PI = 'Orange: nodes of these two degrees are linked more often than their degrees alone would '
  + 'make them. Blue: less often. The scale is logarithmic.';

const label = ({ from, to }) => (from === to ? `${from}` : `${from}–${to}`);

/**
 * A heat map of Π(k,k′).
 * @param {import('./drawing.js').Frame} frame
 * @param {string} name whose it is
 * @param {Correlations} table
 * @param {...?Correlations} beside tables that are shown next to it, whose rows it takes too, so that cells line up
 */
export function correlationsFigure({ theme, width }, name, table, ...beside) {
  const ranges = [table, ...beside].flatMap((other) => other?.degrees ?? []).sort((a, b) => a.from - b.from);
  const labels = [...new Set(ranges.map(label))];
  const places = table.degrees.map((range) => labels.indexOf(label(range)));
  const data = table.values.flatMap((row, a) =>
    row.flatMap((pi, b) => (pi > 0 ? [[places[b], places[a], Math.log2(pi), pi]] : [])));
  const side = Math.min(width - 76, 400);
  const left = 68 + Math.max(0, (width - 76 - side) / 2 - 20);
  const bar = { x: left + 8, y: side + 76, width: side - 100 };
  const degrees = (title, more) => axis(theme, title, { type: 'category', data: labels, axisLine: { show: false }, ...more });
  return {
    height: side + 106,
    large: labels.length > MOST_SVG_ROWS,
    option: {
      grid: { left, top: 4, width: side, height: side, show: true, borderWidth: 0, backgroundColor: theme.absent, outerBoundsMode: 'none' },
      xAxis: degrees('Degree k', { nameGap: 48, nameMoveOverlap: false, axisLabel: { rotate: 45, fontSize: 10 } }),
      yAxis: degrees('Degree k′', { nameGap: 54, nameMoveOverlap: false, axisLabel: { fontSize: 10, margin: 4 } }),
      visualMap: { show: false, dimension: 2, min: -OCTAVES, max: OCTAVES, inRange: { color: DIVERGING } },
      graphic: [
        ...colourBar(theme, bar, DIVERGING, [[0, '≤ 1/8'], [0.5, 'Π = 1'], [1, '≥ 8']]),
        { type: 'rect', silent: true, shape: { x: left + side - 50, y: bar.y, width: 24, height: 9 }, style: { fill: theme.absent } },
        caption(theme, left + side - 38, bar.y + 14, 'no edges', 'center'),
      ],
      series: [{
        type: 'heatmap',
        data,
        cursor: 'default',
        progressive: 10_000,
        progressiveThreshold: 20_000,
        emphasis: { itemStyle: { borderColor: '#000', borderWidth: 1.5 } },
      }],
    },
    tip: ([x, y, , pi]) => tip(name, `Degrees ${labels[x]} and ${labels[y]}`, `Π = ${significant(pi)}`),
  };
}
