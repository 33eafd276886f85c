import { color } from 'echarts';

const SHADES = 128;
const LEAST_PIXELS = 1200;

/**
 * A heat map as one picture, for a table whose cells would take many seconds to draw as shapes. Its series has an
 * invisible strip for each row, which gives the pointer and the arrow keys something to land on.
 * @param {(?number)[][]} shares from 0 to 1 along `colours`, bottom row first; null leaves a cell clear
 * @param {string[]} colours
 * @param {{x: number, y: number, width: number, height: number}} box
 */
export function raster(shares, colours, box) {
  const n = shares.length;
  const cell = Math.ceil(LEAST_PIXELS / n);
  const image = Object.assign(document.createElement('canvas'), { width: n * cell, height: n * cell });
  const pen = image.getContext('2d');
  const shades = Array.from({ length: SHADES + 1 }, (unused, i) => color.lerp(i / SHADES, colours));
  shares.forEach((row, y) => row.forEach((share, x) => {
    if (share === null) return;
    pen.fillStyle = shades[Math.round(SHADES * Math.max(0, Math.min(1, share)))];
    pen.fillRect(x * cell, (n - 1 - y) * cell, cell, cell);
  }));
  const height = box.height / n;
  const placeOf = (share) => Math.max(0, Math.min(n - 1, Math.floor(n * share)));
  return {
    graphic: { type: 'image', silent: true, z: 1, style: { image, ...box } },
    series: {
      type: 'custom',
      data: shares.map((row, y) => [y, y]),
      renderItem: ({ dataIndex }) => ({
        type: 'rect',
        shape: { ...box, y: box.y + box.height - (dataIndex + 1) * height, height },
        style: { fill: 'transparent' },
      }),
    },
    /** @type {(pointer: {x: number, y: number}) => number[]} its column and row */
    cellAt: ({ x, y }) => [placeOf((x - box.x) / box.width), placeOf(1 - (y - box.y) / box.height)],
  };
}
