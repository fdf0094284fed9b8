// Turns the way that the pointer has gone into a move that gives round numbers, or that lines the item up with others.

import { rounded } from "./dom.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

// In pixels: a hand that strays less has kept its direction, and an edge that is nearer pulls.
const STEADY = 7;
const PULL = 4;

// In the room's unit.
const FINEST_STEP = 0.01;

/**
 * @param {Sheet} sheet @param {FloorView} floor @param {ItemView} item
 * @param {0 | 1} axis @param {number} way In metres. @param {boolean} isFree Whether snapping is off.
 * @returns {{ by: number, guide: number | null }} The move, and the line that it has snapped to, in metres.
 */
export function snap(sheet, floor, item, axis, way, isFree) {
  const unit = floor.metersPerUnit;
  const perMeter = Math.abs(sheet.scale);
  if (isFree) return { by: stepped(way, FINEST_STEP * unit), guide: null };
  if (Math.abs(way) * perMeter < STEADY) return { by: 0, guide: null };

  // Where a Gap or a wall holds the item, the move itself must be round for the written number to be so.
  const isByNumbers = item.pose && !(item.numbers && "Gap" in item.numbers);
  const start = isByNumbers && item.pose ? item.pose[axis] - (axis === 1 ? floor.front : 0) : 0;
  const onGrid = stepped(start + way, unit === 1 ? 0.1 : unit / 4) - start;
  const nearest = item.pose ? nearestGuide(sheet, floor, item, axis, way) : null;
  if (!nearest || Math.abs(nearest.by - way) * perMeter > PULL) return { by: onGrid, guide: null };
  return nearest;
}

/** @param {number} length @param {number} step */
const stepped = (length, step) => Math.round(length / step) * step;

/**
 * Edges go to edges, and middles to middles.
 * @param {Sheet} sheet @param {FloorView} floor @param {ItemView} item @param {0 | 1} axis @param {number} way
 */
function nearestGuide(sheet, floor, item, axis, way) {
  const [low, high] = [item.bounds[axis], item.bounds[axis + 2]];
  const others = sheet.picture.items.filter(other => other.index !== item.index && other.pose).map(other => other.bounds);
  const choices = [floor.bounds, ...others].flatMap(bounds => {
    const [from, to] = [bounds[axis], bounds[axis + 2]];
    const pairs = [[(low + high) / 2, (from + to) / 2], [low, from], [high, to], [low, to], [high, from]];
    return pairs.map(([own, guide]) => ({ by: guide - own, guide }));
  });

  // The edge of a slanted item would give a number with many digits.
  const round = choices.filter(({ by }) => Math.abs(by - stepped(by, (FINEST_STEP * floor.metersPerUnit) / 2)) < 1e-6);
  return round.sort((one, other) => rounded(Math.abs(one.by - way) - Math.abs(other.by - way), 6))[0];
}
