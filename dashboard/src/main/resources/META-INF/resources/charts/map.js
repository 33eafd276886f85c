import { versioned } from '../ui/format.js';
import { groupsOf, legendHeight } from './groups.js';
import { axis, legend, tip } from './theme.js';

const MOST_NAMED = 40;

/**
 * The networks on a plane. Both axes have one scale, so that lengths compare in any direction.
 * @param {import('./drawing.js').Frame} frame
 * @param {import('../compare/comparison.js').Comparison} comparison
 * @param {string} colourBy a label's key
 */
export function mapFigure({ theme, width }, { networks, points }, colourBy) {
  const groups = groupsOf(theme, networks, colourBy);
  const top = legendHeight(groups, width);
  const [xs, ys] = ['x', 'y'].map((key) => {
    const [min, max] = [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[key])));
    return { middle: (min + max) / 2, span: max - min };
  });
  const across = width - 58;
  const down = Math.min(520, Math.max(260, (across * ys.span) / (xs.span || 1) + 60));
  const unitsPerPixel = Math.max(xs.span / (across * 0.84), ys.span / (down * 0.84), 1e-6);
  const coordinate = (name, { middle }, pixels, nameGap) => axis(theme, name, {
    min: middle - (unitsPerPixel * pixels) / 2,
    max: middle + (unitsPerPixel * pixels) / 2,
    nameGap,
    axisLabel: { showMinLabel: false, showMaxLabel: false },
  });
  return {
    height: top + down + 46,
    option: {
      legend: legend(theme),
      grid: { left: 52, top, width: across, height: down, outerBoundsMode: 'none' },
      xAxis: coordinate('First coordinate', xs, across, 28),
      yAxis: coordinate('Second coordinate', ys, down, 36),
      series: groups.map(({ members, series }) => ({
        ...series,
        symbolSize: networks.length > MOST_NAMED ? 8 : 12,
        label: {
          show: networks.length <= MOST_NAMED,
          position: 'top',
          color: theme.ink,
          fontSize: 11,
          width: 170,
          overflow: 'truncate',
          formatter: ({ data }) => versioned(networks[data.place]),
        },
        labelLayout: { hideOverlap: true },
        data: members.map((place) => ({ value: [points[place].x, points[place].y], place })),
      })),
    },
    tip: ({ place }) => tip(versioned(networks[place]), ...Object.entries(networks[place].labels).map((pair) => pair.join(': '))),
    link: ({ place }) => `#/networks/${networks[place].id}`,
  };
}
