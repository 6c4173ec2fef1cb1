// The widest arguments that a variant can be drawn with.
import type { Font } from "../font/font.js";
import { textWidth } from "../render/measure.js";
import { type Argument, likelyWidest, numberText } from "./arguments.js";
import type { Sample } from "./layout.js";
import type { Variant } from "./variants.js";

const SAMPLE_WORD = "Abcdefghijklmnopqrstuvwxyz";

export class Sampler {
  private readonly font: Font;
  private readonly known = new Map<string, (Sample & { number: string })[]>();

  constructor(font: Font) {
    this.font = font;
  }

  private widestFirst(argument: Argument, sign: string): (Sample & { number: string })[] {
    const { least, most, decimals } = argument;
    const name = `${least} ${most} ${decimals} ${sign}`;
    const samples =
      this.known.get(name) ??
      likelyWidest(argument, (digit) => textWidth(this.font, digit))
        .map((value) => ({ value, number: numberText(value, decimals), text: numberText(value, decimals, sign) }))
        .map((sample) => ({ ...sample, width: textWidth(this.font, sample.text) }))
        .sort((a, b) => b.width - a.width || Math.abs(b.value) - Math.abs(a.value));
    this.known.set(name, samples);
    return samples;
  }

  private ofString(width: number): Sample {
    let text = "";
    for (const letter of SAMPLE_WORD.repeat(8)) {
      if (textWidth(this.font, text + letter) > width) break;
      text += letter;
    }
    return { text, width };
  }

  /** A variant that no value in range leads to is still laid out, for firmware that leaves the range. */
  samplesFor(
    list: readonly Argument[],
    { conditions }: Variant,
    sign: string,
  ): { samples: Sample[]; isReached: boolean } {
    let isReached = true;
    const samples = list.map((argument): Sample => {
      if (argument.width !== undefined) return this.ofString(argument.width);
      const candidates = this.widestFirst(argument, sign);
      const own = conditions.filter(({ name }) => name === argument.name);
      const found = candidates.find(({ number }) => own.every(({ holds }) => holds(number)));
      isReached &&= found !== undefined;
      return found ?? (candidates[0] as Sample);
    });
    return { samples, isReached };
  }
}
