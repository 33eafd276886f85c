/** @typedef {{x: number, y: number, width: number, height: number}} Box */

const LINE_HEIGHT = 13;
const MARK = 12;
const GAPS = [8, 20, 34, 48];
/** In turns: the sides first, then the corners, then between them. */
const DIRECTIONS = [0, 8, 12, 4, 14, 2, 10, 6, 15, 1, 9, 7, 13, 3, 11, 5].map((step) => step / 16);

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * Puts each point's name in the nearest spot that covers no point and no other name. ECharts can only hide names that
 * collide, which are those of the very clusters that a reader looks for.
 * @param {{x: number, y: number, width: number}[]} points in pixels, each with the width of its name
 * @param {{width: number, height: number}} room
 * @returns {(Box & {far: boolean} | undefined)[]} none where there is no room; `far` ones need a line to their point
 */
export function placeNames(points, room) {
  const taken = points.map(({ x, y }) => ({ x: x - MARK / 2, y: y - MARK / 2, width: MARK, height: MARK }));
  const free = (box) => box.x >= 0 && box.y >= 0 && box.x + box.width <= room.width && box.y + box.height <= room.height
    && !taken.some((other) => overlap(box, other));
  return points.map(({ x, y, width }) => {
    const crowded = points.filter((other) => Math.hypot(other.x - x, other.y - y) < 2 * MARK).length > 1;
    const spot = GAPS.slice(crowded ? 1 : 0).flatMap((gap) => DIRECTIONS.map((turn) => {
      const [right, down] = [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)];
      const side = Math.abs(right) < 0.1 ? 0 : Math.sign(right);
      return {
        x: x + gap * right + ((side - 1) * width) / 2,
        y: y + gap * down + ((down - 1) * LINE_HEIGHT) / 2,
        width,
        height: LINE_HEIGHT,
        far: gap > GAPS[0],
      };
    })).find(free);
    if (spot) taken.push(spot);
    return spot;
  });
}
