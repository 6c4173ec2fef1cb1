import { labelCode } from "../font/characters.js";
import { GlyphcError, someOf } from "../font/error.js";
import type { Font } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { pooledBytes } from "../font/pool.js";
import { encodeKerning } from "./kerning.js";
import {
  type Block,
  FLAG,
  type Goal,
  HEADER_BYTES,
  LARGEST_FIELD,
  type Layout,
  numberBytes,
  sizeOf,
} from "./layout.js";
import { chooseDictionary, codedPacker, packPlain, packRepeats } from "./packing.js";
import {
  cellColumns,
  croppedShape,
  type Frame,
  faultOf,
  frameOf,
  type Ink,
  inkOf,
  type Shape,
  shapeHeader,
} from "./shape.js";
import { assignSlots, encodeKeys, type Slots } from "./slots.js";

/** The lit pixels of a font as one array of bytes. */
export interface Layer {
  readonly layout: Layout;
  readonly blocks: readonly Block[];
  readonly size: number;
  readonly kerned: boolean;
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
const TALLEST_NARROW = 224;

const labelOf = (code: number | undefined): string => (code === undefined ? "the placeholder" : labelCode(code));

/** Works out once what all layouts of a font share, so that each can be tried and the best one kept. */
export class LayerEncoder {
  private readonly font: Font;
  private readonly slots: Slots;
  private readonly inks: Ink[];
  private readonly frame: Frame;
  private readonly fixedAdvance: number;
  private readonly kerning: Block[];
  private readonly shapes: SharedShape[] = [];
  private readonly shapeOfSlot: number[];

  constructor(font: Font, goal: Goal) {
    this.font = font;
    this.slots = assignSlots(
      [...font.glyphs.keys()].sort((a, b) => a - b),
      goal === "size",
    );
    if (this.slots.codes.length > MOST_SLOTS) {
      throw new GlyphcError(`${font.glyphs.size} glyphs are too many, as a font holds about 65,500; split it by range`);
    }
    const placeholder = placeholderOf(font);
    this.inks = this.slots.codes.map((code) =>
      inkOf((code !== undefined && font.glyphs.get(code)) || placeholder, font.ascent),
    );
    this.frame = frameOf(this.inks);
    const reach = Math.max(...[font.ascent, font.lineHeight, this.frame.left, this.frame.top].map(Math.abs));
    if (reach > FARTHEST)
      throw new GlyphcError(
        `the font reaches ${reach} pixels from the pen, and firmware holds ${FARTHEST}; use a smaller size`,
      );
    this.inks.forEach((ink, slot) => {
      const fault = faultOf(ink, this.frame);
      if (fault)
        throw new GlyphcError(`${labelOf(this.slots.codes[slot])} ${fault}; leave it out, or use a smaller size`);
    });
    this.fixedAdvance = this.inks.every(({ glyph }) => glyph.advance === placeholder.advance) ? placeholder.advance : 0;
    this.kerning = encodeKerning(font, this.slots);
    this.shapeOfSlot = this.shareShapes();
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

  /** Cells need one advance, one strip, and no gap in the direct range. */
  get fitsCells(): boolean {
    const { frame, slots } = this;
    const gapless = slots.codes.indexOf(undefined) === slots.count;
    return this.fixedAdvance > 0 && frame.height <= 8 && frame.width > 0 && frame.width <= LARGEST_FIELD && gapless;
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
    const beforeTable: Block[] = [
      { label: keys.asRuns ? "runs of further characters" : "further characters", bytes: keys.bytes },
      ...this.kerning,
      { label: "common columns", bytes: Uint8Array.from(dictionary.toReversed()) },
    ];
    const flags =
      (layout === "plain" ? 0 : FLAG[layout]) |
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
    return { layout, blocks, size, kerned: this.kerning.length > 0, narrow };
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
    const pack = layout === "coded" ? codedPacker(dictionary) : layout === "repeats" ? packRepeats : packPlain;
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
