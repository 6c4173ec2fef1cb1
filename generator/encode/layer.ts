import { describeCode } from "../font/characters.js";
import { GlyphcError, someOf } from "../font/error.js";
import { type Font, type Glyph, isBlank, trimGlyph } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { encodeKerning } from "./kerning.js";
import { type Block, FLAG, HEADER_BYTES, LARGEST_FIELD, type Layout, numberBytes, sizeOf } from "./layout.js";
import { chooseDictionary, codedPacker, packRepeats } from "./packing.js";
import { cellColumns, checkFits, croppedShape, type Frame, frameOf, type Shape, shapeHeader } from "./shape.js";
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
const TALLEST_NARROW = 224;

const labelOf = (code: number | undefined): string => (code === undefined ? "the placeholder" : describeCode(code));

/** Works out once what all layouts of a font share, so that each can be tried and the best one kept. */
export class LayerEncoder {
  private readonly font: Font;
  private readonly slots: Slots;
  private readonly glyphs: Glyph[];
  private readonly frame: Frame;
  private readonly fixedAdvance: number;
  private readonly kerning: Block[];
  private readonly shapes: SharedShape[] = [];
  private readonly shapeOfSlot: number[];

  constructor(font: Font) {
    this.font = font;
    this.slots = assignSlots([...font.glyphs.keys()].sort((a, b) => a - b));
    if (this.slots.codes.length > MOST_SLOTS) {
      throw new GlyphcError(`${font.glyphs.size} glyphs are too many, as a font holds about 65,500; split it by range`);
    }
    const placeholder = placeholderOf(font);
    this.glyphs = this.slots.codes.map((code) =>
      trimGlyph((code !== undefined && font.glyphs.get(code)) || placeholder),
    );
    this.frame = frameOf(this.glyphs, font.ascent);
    this.glyphs.forEach((glyph, slot) => {
      checkFits(glyph, () => labelOf(this.slots.codes[slot]), this.frame, font.ascent);
    });
    this.fixedAdvance = this.glyphs.every(({ advance }) => advance === placeholder.advance) ? placeholder.advance : 0;
    this.kerning = encodeKerning(font, this.slots);
    this.shapeOfSlot = this.shareShapes();
  }

  private shareShapes(): number[] {
    const known = new Map<string, number>();
    return this.glyphs.map((glyph, slot) => {
      const code = this.slots.codes[slot];
      const shape = croppedShape(glyph, this.frame, this.font.ascent);
      // The placeholder shares with no character: its offset is how the runtime knows a gap.
      const pixels: string = Reflect.apply(String.fromCharCode, null, shape.columns);
      const key = code === undefined ? "" : `${shapeHeader(shape, true)}:${pixels}`;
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

  /** The size alone, which costs far less than the labelled bytes. */
  sizeAs(layout: Layout): number {
    return this.encode(layout, false).size;
  }

  encode(layout: Layout, labelled = true): Layer {
    const dictionary = layout === "coded" ? chooseDictionary(this.shapes.map(({ shape }) => shape)) : [];
    const records = layout === "cells" ? this.cellBlocks() : this.shapeBlocks(layout, dictionary, labelled);
    const hasTable = layout !== "cells";
    const tableBytes = (size: number): number => (hasTable ? this.glyphs.length * size : 0);
    const wide = (this.slots.searched.at(-1) ?? 0) > 0xffff || tableBytes(2) + sizeOf(records) > 0xffff;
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
      (isBlank(this.glyphs[0] as Glyph) ? FLAG.blankFirst : 0) |
      (wide ? FLAG.wide : 0);
    const blocks = [
      this.header(flags, HEADER_BYTES + sizeOf(beforeTable), keys.count),
      ...beforeTable,
      ...(hasTable ? [this.jumpTable(records, numberSize)] : []),
      ...records,
    ].filter(({ bytes }) => bytes.length > 0);

    const size = sizeOf(blocks);
    if (size > MOST_BYTES && labelled) {
      throw new GlyphcError(`the font needs ${size} bytes, and the format holds 16 MiB; take fewer characters`);
    }
    const narrow = !wide && this.frame.width <= LARGEST_FIELD && this.frame.height <= TALLEST_NARROW;
    return { layout, blocks, size, kerned: this.kerning.length > 0, narrow };
  }

  private cellBlocks(): Block[] {
    return this.glyphs.map((glyph, slot) => ({
      label: labelOf(this.slots.codes[slot]),
      bytes: cellColumns(glyph, this.frame, this.font.ascent),
    }));
  }

  private shapeBlocks(layout: Layout, dictionary: readonly number[], labelled: boolean): Block[] {
    const pack =
      layout === "coded"
        ? codedPacker(dictionary)
        : layout === "repeats"
          ? packRepeats
          : ({ columns }: Shape, out: number[]): void => {
              for (const column of columns) out.push(column);
            };
    return this.shapes.map(({ shape, codes }) => {
      const out = shapeHeader(shape, !this.fixedAdvance);
      pack(shape, out);
      const label = labelled ? someOf(codes.map(labelOf), 4) || labelOf(undefined) : "";
      return { label, bytes: new Uint8Array(out) };
    });
  }

  private jumpTable(records: readonly Block[], numberSize: number): Block {
    let next = this.glyphs.length * numberSize;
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
