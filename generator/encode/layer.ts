import { GlyphcError, someOf } from "../base/error.js";
import { pooledBytes } from "../base/pool.js";
import type { Font } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { labelCode } from "../unicode/characters.js";
import { fitsEdges, packEdges } from "./edges.js";
import { LARGEST_FIELD } from "./format-numbers.js";
import { encodeKerning, type Kerning } from "./kerning.js";
import { type Block, FLAG, type Goal, HEADER_BYTES, type Layout, numberBytes, sizeOf } from "./layout.js";
import { chooseDictionary, codedPacker, packPlain, packRepeats } from "./packing.js";
import {
  cellColumns,
  croppedShape,
  type Frame,
  faultOfGlyph,
  frameOf,
  type Ink,
  inkOf,
  type Shape,
  shapeHeader,
} from "./shape.js";
import { assignSlots, encodeKeys, type Gaps, type Slots } from "./slots.js";
import { encodeTextTables } from "./text-tables.js";

/** The lit pixels of a font as one array of bytes. */
export interface Layer {
  readonly layout: Layout;
  readonly blocks: readonly Block[];
  readonly size: number;
  readonly kerning: "none" | "pairs" | "lists";
  /** Whether any character lies outside the direct range. */
  readonly hasKeys: boolean;
  /** Whether every field is small enough for the AVR assembly, which counts in single registers. */
  readonly narrow: boolean;
}

interface SharedShape {
  readonly shape: Shape;
  /** The characters that look like this; none for the placeholder. */
  readonly codes: number[];
}

const MOST_SLOTS = 0xffff;
const MOST_BYTES = 0xffffff;
/** Leaves a 16-bit coordinate room for a glyph's own offset and size. */
const FARTHEST = 16_384;
/** The assembly counts rows in a byte. A frame may start 7 rows into a page, and its last strip end 7 rows below it. */
const TALLEST_NARROW = LARGEST_FIELD - 7 - 7;

const labelOf = (code: number | undefined): string => (code === undefined ? "the placeholder" : labelCode(code));

/** Works out once what all layouts of a font share, so that each can be tried and the best one kept. */
export class LayerEncoder {
  private readonly font: Font;
  private readonly slots: Slots;
  private readonly hasGivenSlots: boolean;
  private readonly inks: Ink[];
  private readonly frame: Frame;
  private readonly fixedAdvance: number;
  private readonly kerning: Kerning;
  private readonly shapes: SharedShape[] = [];
  private readonly shapeOfSlot: number[];

  /** The layers of one font must have the same slots, so where there are two, `slots` are given. */
  constructor(font: Font, goal: Goal, slots?: Slots) {
    const placeholder = inkOf(placeholderOf(font), font.ascent);
    const inkOfCode = new Map<number | undefined, Ink>([[undefined, placeholder]]);
    for (const [code, glyph] of font.glyphs) inkOfCode.set(code, inkOf(glyph, font.ascent));
    const inks = [...inkOfCode.values()];
    const { advance } = placeholder.glyph;
    this.font = font;
    this.hasGivenSlots = slots !== undefined;
    this.frame = frameOf(inks);
    this.fixedAdvance = inks.every(({ glyph }) => glyph.advance === advance) ? advance : 0;
    const codes = [...font.glyphs.keys()].sort((a, b) => a - b);
    this.slots = slots ?? assignSlots(codes, goal === "size", this.allowedGaps(inks));
    if (this.slots.codes.length > MOST_SLOTS) {
      throw new GlyphcError(`${font.glyphs.size} glyphs are too many, as a font holds about 65,500; split it by range`);
    }
    this.inks = this.slots.codes.map((code) => inkOfCode.get(code) as Ink);
    const reach = Math.max(...[font.ascent, font.lineHeight, this.frame.left, this.frame.top].map(Math.abs));
    if (reach > FARTHEST)
      throw new GlyphcError(
        `the font reaches ${reach} pixels from the pen, and firmware holds ${FARTHEST}; use a smaller size`,
      );
    this.inks.forEach((ink, slot) => {
      const fault = faultOfGlyph(ink, this.frame);
      if (fault)
        throw new GlyphcError(`${labelOf(this.slots.codes[slot])} ${fault}; leave it out, or use a smaller size`);
    });
    this.kerning = encodeKerning(font, this.slots, goal);
    this.shapeOfSlot = this.shareShapes();
  }

  /** Cells need one advance and one strip. */
  private get hasCellShape(): boolean {
    const { frame } = this;
    return this.fixedAdvance > 0 && frame.height <= 8 && frame.width > 0 && frame.width <= LARGEST_FIELD;
  }

  /** A gap among cells is known by its pixels, so there can be none if a character looks like the placeholder. */
  private allowedGaps([placeholder, ...others]: readonly Ink[]): Gaps {
    if (!this.hasCellShape) return "in runs too";
    const cellOf = (ink: Ink): string => cellColumns(ink, this.frame).join();
    return others.map(cellOf).includes(cellOf(placeholder as Ink)) ? "nowhere" : "in the direct range";
  }

  private get hasGaps(): boolean {
    return this.slots.codes.length > this.font.glyphs.size + 1;
  }

  private shareShapes(): number[] {
    const known = new Map<string, number>();
    return this.inks.map((ink, slot) => {
      const code = this.slots.codes[slot];
      const shape = croppedShape(ink, this.frame);
      // The placeholder shares with no character: its offset is how the runtime knows a gap.
      const { advance, left, top, width, columns } = shape;
      const key =
        code === undefined
          ? ""
          : String.fromCharCode(advance, left, top, width) + Reflect.apply(String.fromCharCode, null, columns);
      const index = known.get(key) ?? this.shapes.push({ shape, codes: [] }) - 1;
      known.set(key, index);
      if (code !== undefined) this.shapes[index]?.codes.push(code);
      return index;
    });
  }

  fits(layout: Layout): boolean {
    if (layout === "edges") return this.shapes.every(({ shape }) => fitsEdges(shape));
    return layout !== "cells" || (this.hasCellShape && !(this.hasGaps && this.hasGivenSlots));
  }

  /** The height of the box around all glyphs. */
  get height(): number {
    return this.frame.height;
  }

  /** Near enough to choose by, and far cheaper than the labelled bytes. */
  sizeAs(layout: Layout): number {
    if (layout === "cells") return this.inks.length * this.frame.width;
    const dictionary = this.dictionaryFor(layout);
    let size = 2 * this.inks.length + dictionary.length;
    this.eachRecord(layout, dictionary, (record) => {
      size += record.length;
    });
    return size;
  }

  private dictionaryFor(layout: Layout): number[] {
    return layout === "coded" ? chooseDictionary(this.shapes.map(({ shape }) => shape)) : [];
  }

  encode(layout: Layout): Layer {
    const dictionary = this.dictionaryFor(layout);
    const records = layout === "cells" ? this.cellBlocks() : this.shapeBlocks(layout, dictionary);
    const hasTable = layout !== "cells";
    const wide =
      (this.slots.searched.at(-1) ?? 0) > 0xffff || (hasTable ? 2 * this.inks.length : 0) + sizeOf(records) > 0xffff;
    const numberSize = wide ? 3 : 2;

    const keys = encodeKeys(this.slots, numberSize);
    const textTables = encodeTextTables(this.font);
    const beforeTable: Block[] = [
      { label: keys.asRuns ? "runs of further characters" : "further characters", bytes: keys.bytes },
      ...textTables,
      ...this.kerning.blocks,
      { label: "common columns", bytes: Uint8Array.from(dictionary.toReversed()) },
    ];
    const flags =
      FLAG[layout] |
      (layout === "cells" && this.hasGaps ? FLAG.gaps : 0) |
      (textTables.length > 0 ? FLAG.textTables : 0) |
      (this.fixedAdvance ? FLAG.fixedAdvance : 0) |
      (keys.asRuns ? FLAG.runs : 0) |
      (this.inks[0]?.width === 0 ? FLAG.blankFirst : 0) |
      (wide ? FLAG.wide : 0);
    const blocks = [
      this.header(flags, HEADER_BYTES + sizeOf(beforeTable), keys.count),
      ...beforeTable,
      ...(hasTable ? [this.jumpTable(records, numberSize)] : []),
      ...records,
    ].filter(({ bytes }) => bytes.length > 0);

    const size = sizeOf(blocks);
    if (size > MOST_BYTES) {
      throw new GlyphcError(`the font needs ${size} bytes, and the format holds 16 MiB; take fewer characters`);
    }
    const narrow = !wide && this.frame.width <= LARGEST_FIELD && this.frame.height <= TALLEST_NARROW;
    const kerning = this.kerning.isLists ? "lists" : this.kerning.blocks.length > 0 ? "pairs" : "none";
    return { layout, blocks, size, kerning, hasKeys: keys.count > 0, narrow };
  }

  private cellBlocks(): Block[] {
    return this.inks.map((ink, slot) => ({
      label: labelOf(this.slots.codes[slot]),
      bytes: cellColumns(ink, this.frame),
    }));
  }

  private eachRecord(
    layout: Layout,
    dictionary: readonly number[],
    visit: (record: number[], codes: number[]) => void,
  ): void {
    const packers = { cells: packPlain, plain: packPlain, repeats: packRepeats, edges: packEdges };
    const pack = layout === "coded" ? codedPacker(dictionary) : packers[layout];
    for (const { shape, codes } of this.shapes) {
      const record = shapeHeader(shape, !this.fixedAdvance);
      pack(shape, record);
      visit(record, codes);
    }
  }

  private shapeBlocks(layout: Layout, dictionary: readonly number[]): Block[] {
    const blocks: Block[] = [];
    this.eachRecord(layout, dictionary, (record, codes) => {
      const bytes = pooledBytes(record.length);
      bytes.set(record);
      blocks.push({ label: someOf(codes.map(labelOf), 8) || labelOf(undefined), bytes });
    });
    return blocks;
  }

  private jumpTable(records: readonly Block[], numberSize: number): Block {
    let next = this.inks.length * numberSize;
    const offsets = records.map(({ bytes }) => {
      next += bytes.length;
      return next - bytes.length;
    });
    return {
      label: "jump table",
      bytes: numberBytes(
        this.shapeOfSlot.map((index) => offsets[index] as number),
        numberSize,
      ),
    };
  }

  private header(flags: number, tableAt: number, keyCount: number): Block {
    const { frame, font, slots } = this;
    const fields: [value: number, size: number][] = [
      [flags, 1],
      [slots.first, 1],
      [slots.count, 1],
      [this.fixedAdvance, 1],
      [frame.left, 2],
      [Math.min(frame.width, LARGEST_FIELD), 1],
      [tableAt, 3],
      [frame.top, 2],
      [Math.min(frame.height, LARGEST_FIELD), 1],
      [font.lineHeight, 2],
      [font.ascent, 2],
      [keyCount, 2],
    ];
    return {
      label: "header",
      bytes: Uint8Array.from(fields.flatMap(([value, size]) => [...numberBytes([value], size)])),
    };
  }
}
