// The edges layout. A column of a large glyph turns lit and dark at a few rows, which mostly go on as they were going.
import type { ByteList } from "../base/byte-list.js";
import { LARGEST_FIELD, MOST_EDGES } from "./format-numbers.js";
import type { Shape } from "./shape.js";

interface Edge {
  readonly row: number;
  /** How far it moved last time. */
  readonly slope: number;
}

/** The rows at which each column changes, from dark at its top. */
function edgeRows({ columns, width, strips }: Shape): number[][] {
  return Array.from({ length: width }, (_, x) => {
    const rows: number[] = [];
    for (let y = 0; y <= 8 * strips; y++) {
      const isLit = y < 8 * strips && ((columns[(y >> 3) * width + x] as number) >> (y & 7)) & 1;
      if (Number(isLit) !== rows.length % 2) rows.push(y);
    }
    return rows;
  });
}

export function fitsEdges(shape: Shape): boolean {
  return 8 * shape.strips <= LARGEST_FIELD && edgeRows(shape).every((rows) => rows.length <= MOST_EDGES);
}

/** An exponential Golomb code. Rows wrap around in a byte, as the runtime counts them. */
function numberCode(value: number, order: number): string {
  const digits = ((value & 0xff) + (1 << order)).toString(2).slice(1);
  return `${"1".repeat(digits.length - order)}0${digits}`;
}

const wrappedToByte = (value: number): number => (value << 24) >> 24;

function moveCode({ row, slope }: Edge, to: number): string {
  const change = wrappedToByte(to - row - slope);
  return change === 0 ? "0" : `1${Number(change < 0)}${numberCode(Math.abs(change) - 1, 0)}`;
}

const [MOVE, SAME, ADD, REMOVE] = ["0", "10", "111", "110"];
const ROW_ORDER = 3;

/** The cheapest bits from one column to the next: pairs of edges are added and removed, and then all edges move. */
function cheapestStep(from: readonly Edge[], to: readonly number[]): { bits: string; edges: Edge[] } {
  interface Way {
    readonly changes: string;
    readonly moves: string;
    /** The edges that the changes leave, before they move. */
    readonly edges: readonly Edge[];
  }
  const costOf = ({ changes, moves }: Way): number => changes.length + moves.length;
  // ways[old][new] has dealt with that many edges of each column.
  const ways: (Way | undefined)[][] = Array.from({ length: from.length + 3 }, () => []);
  const offer = (old: number, next: number, way: Way): void => {
    const row = ways[old] as (Way | undefined)[];
    const known = row[next];
    if (old <= from.length && next <= to.length && (!known || costOf(way) < costOf(known))) row[next] = way;
  };
  offer(0, 0, { changes: "", moves: "", edges: [] });
  for (let old = 0; old <= from.length; old++) {
    for (let next = 0; next <= to.length; next++) {
      const way = ways[old]?.[next];
      if (!way) continue;
      const { changes, moves, edges } = way;
      const [edge, row, below] = [from[old], to[next], to[next + 1]];
      const at = numberCode(next, 0);
      if (edge && row !== undefined) {
        offer(old + 1, next + 1, { changes, moves: moves + moveCode(edge, row), edges: [...edges, edge] });
      }
      offer(old + 2, next, { ...way, changes: changes + REMOVE + at });
      if (row !== undefined && below !== undefined && next + 2 + from.length - old <= MOST_EDGES) {
        const rows = numberCode(row - (edges.at(-1)?.row ?? 0), ROW_ORDER) + numberCode(below - row, ROW_ORDER);
        const added = [row, below].map((one) => ({ row: one, slope: 0 }));
        offer(old, next + 2, { changes: changes + ADD + at + rows, moves: `${moves}00`, edges: [...edges, ...added] });
      }
    }
  }
  const { changes, moves, edges } = (ways[from.length] as Way[])[to.length] as Way;
  if (edges.every(({ row }, index) => row === to[index])) return { bits: changes + SAME, edges: [...edges] };
  const moved = to.map((row, index) => ({ row, slope: wrappedToByte(row - (edges[index] as Edge).row) }));
  return { bits: changes + MOVE + moves, edges: moved };
}

export function packEdges(shape: Shape, out: ByteList): void {
  let [bits, edges]: [string, Edge[]] = ["", []];
  for (const rows of edgeRows(shape)) {
    const step = cheapestStep(edges, rows);
    bits += step.bits;
    edges = step.edges;
  }
  for (let at = 0; at < bits.length; at += 8) out.push(Number.parseInt(bits.slice(at, at + 8).padEnd(8, "0"), 2));
}
