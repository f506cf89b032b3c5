// Finds room on a canvas whose cards must stay where they are.
import { getOrAdd } from '../../../core/collections';
import {
  bottomOf,
  type Box,
  boundsOf,
  centreOf,
  distance,
  encloses,
  GAP,
  GRID,
  grown,
  intersects,
  PADDING,
  type Point,
  rightOf,
  type Size,
  snap,
  snapDown,
  snapUp,
} from './geometry';

/** Boxes are filed under the squares of this size that they touch. */
const SQUARE = 800;
/** A box that touches more squares than this is simply always looked at. */
const MAX_SQUARES = 400;

export class Space {
  private readonly boxes: Box[] = [];
  private readonly huge: Box[] = [];
  private readonly squares = new Map<string, Box[]>();

  constructor(boxes: Iterable<Box> = []) {
    for (const box of boxes) this.add(box);
  }

  add(box: Box): void {
    this.boxes.push(box);
    const squares = squaresOf(box);
    if (!squares) this.huge.push(box);
    for (const square of squares ?? []) getOrAdd(this.squares, square, () => []).push(box);
  }

  /** The boxes that overlap this one. A large one may come more than once. */
  touching(box: Box): Box[] {
    const near = squaresOf(box)?.flatMap((square) => this.squares.get(square) ?? []) ?? this.boxes;
    return [...near, ...this.huge].filter((other) => intersects(box, other));
  }

  /**
   * The free place on the grid whose centre is nearest the target. `homes` are the groups that it may
   * lie in. It goes into the first of them if there is room.
   */
  place(size: Size, target: Point, homes: readonly Box[] = []): Box {
    const isFree = (box: Box) =>
      this.touching(grown(box, GAP)).every(
        (other) => homes.includes(other) && encloses(other, grown(box, GRID)),
      );
    const spots = this.spotsFor(size, target, homes)
      .map((spot) => ({ ...spot, width: size.width, height: size.height }))
      .map((box) => ({ box, away: distance(centreOf(box), target) }))
      .sort((a, b) => a.away - b.away)
      .map(({ box }) => box);

    const [home] = homes;
    const inside = home && spots.find((box) => encloses(home, box) && isFree(box));
    const all = boundsOf(this.boxes);
    const beyond = { ...size, x: snapUp(rightOf(all) + GAP), y: snap(all.y) };
    return inside ?? spots.find(isFree) ?? beyond;
  }

  /** The target itself, the corners of the homes, and the places flush with each side of each box. */
  private spotsFor({ width, height }: Size, target: Point, homes: readonly Box[]): Point[] {
    const wanted = { x: snap(target.x - width / 2), y: snap(target.y - height / 2) };
    const beside = (box: Box): Point[] => [
      ...[snap(box.x), snap(rightOf(box) - width)].flatMap((x) => [
        { x, y: snapUp(bottomOf(box) + GAP) },
        { x, y: snapDown(box.y - GAP - height) },
      ]),
      ...[snap(box.y), snap(bottomOf(box) - height)].flatMap((y) => [
        { x: snapUp(rightOf(box) + GAP), y },
        { x: snapDown(box.x - GAP - width), y },
      ]),
    ];
    const corners = homes.map(({ x, y }) => ({ x: snapUp(x + PADDING), y: snapUp(y + PADDING) }));
    return [wanted, ...corners, ...this.boxes.flatMap(beside)];
  }
}

function squaresOf(box: Box): string[] | undefined {
  const [left, top] = [Math.floor(box.x / SQUARE), Math.floor(box.y / SQUARE)];
  const columns = Math.max(1, Math.floor(rightOf(box) / SQUARE) - left + 1);
  const rows = Math.max(1, Math.floor(bottomOf(box) / SQUARE) - top + 1);
  if (columns * rows > MAX_SQUARES) return undefined;
  return Array.from(
    { length: columns * rows },
    (_, index) => `${left + (index % columns)} ${top + Math.floor(index / columns)}`,
  );
}
