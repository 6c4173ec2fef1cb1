// The recorded figures are the docs' own tables, which this writes.
import { geometricMean } from "./simulated.js";

const cell = (value) => (typeof value === "number" ? value.toLocaleString("en-US") : value);
export const times = (ratio) => `${ratio.toFixed(1)}x`;

export function table(heading, rows) {
  const line = (cells) => `| ${cells.map(cell).join(" | ")} |`;
  return [line(heading), `|---|${"--:|".repeat(heading.length - 1)}`, ...rows.map(line)].join("\n");
}

const speedUp = ({ speed, fastest }) => fastest / speed.cycles;
const overU8g2 = (goal) => (row) => row.u8g2.cycles / row[goal].cycles;
const overBaseline = ({ arm }) => arm.baseline / arm.cycles;

export function sceneSections(rows) {
  const mean = (ratio) => times(geometricMean(rows.map(ratio)));
  const span = (ratio, format) => [Math.min, Math.max].map((pick) => format(pick(...rows.map(ratio)))).join(" to ");
  const saving = (goal) => `${span((row) => 100 - (100 * row[goal].flash) / row.u8g2.flash, Math.round)}% less`;
  const peer = (row, name) => row.peers[name]?.cycles ?? "-";
  return {
    speed: table(
      ["Scene", "Layout", "Cycles", "Over lcdgfx", "Over u8g2", "Stack", "Data", "Flash", "u8g2's flash"],
      [
        ...rows.map((row) => [
          row.name,
          row.speed.layout,
          row.speed.cycles,
          times(speedUp(row)),
          times(overU8g2("speed")(row)),
          row.speed.stack,
          row.speed.data,
          row.speed.flash,
          row.u8g2.flash,
        ]),
        ["geometric mean", "", "", mean(speedUp), mean(overU8g2("speed")), "", "", "", ""],
      ],
    ),
    size: table(
      ["Scene", "Layout", "Cycles", "Over u8g2", "Stack", "Data", "u8g2's data", "Flash", "Of u8g2's flash"],
      rows.map((row) => [
        row.name,
        row.size.layout,
        row.size.cycles,
        times(overU8g2("size")(row)),
        row.size.stack,
        row.size.data,
        row.u8g2.data,
        row.size.flash,
        `${Math.round((100 * row.size.flash) / row.u8g2.flash)}%`,
      ]),
    ),
    others: table(
      ["Scene", "lcdgfx", "ThingPulse", "Adafruit GFX", "u8g2"],
      rows.map((row) => [row.name, ...["lcdgfx", "thingpulse", "adafruit", "u8g2"].map((name) => peer(row, name))]),
    ),
    arm: table(
      ["Scene", "Cycles", "Baseline's cycles", "Over the baseline", "Flash"],
      [
        ...rows.map((row) => [row.name, row.arm.cycles, row.arm.baseline, times(overBaseline(row)), row.arm.flash]),
        ["geometric mean", "", "", mean(overBaseline), ""],
      ],
    ),
    headline: table(
      [
        "Eight screens, simulated ATmega328P",
        "Speed over lcdgfx, the fastest other",
        "Speed over u8g2",
        "Flash against u8g2",
      ],
      [
        [
          "`--optimize speed` (default)",
          `${mean(speedUp)} (${span(speedUp, times)})`,
          mean(overU8g2("speed")),
          saving("speed"),
        ],
        [
          "`--optimize size`",
          mean(({ size, fastest }) => fastest / size.cycles),
          mean(overU8g2("size")),
          saving("size"),
        ],
      ],
    ),
  };
}

/** Milliseconds at 16 MHz, as bars on one linear scale. */
export function chart(rows) {
  const series = [
    ["glyphc", "#1a7f37", (row) => row.speed.cycles],
    ["lcdgfx", "#8c959f", (row) => row.fastest],
    ["u8g2", "#c9d1d9", (row) => row.u8g2.cycles],
  ];
  const scale = 540 / Math.max(...rows.map(({ u8g2 }) => u8g2.cycles));
  const text = (x, y, words, more = "") => `<text x="${x}" y="${y}"${more}>${words}</text>`;
  const bars = rows.flatMap((row, index) => [
    text(76, 66 + 48 * index, row.name, ' text-anchor="end" font-weight="bold"'),
    ...series.map(([name, colour, cycles], at) => {
      const [y, width] = [44 + 48 * index + 13 * at, Math.round(cycles(row) * scale)];
      return `<rect x="84" y="${y}" width="${width}" height="11" fill="${colour}"/>${text(90 + width, y + 10, `${name} ${(cycles(row) / 16000).toFixed(1)} ms`)}`;
    }),
  ]);
  const title = "Time to draw a screen on a simulated ATmega328P at 16 MHz";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="740" height="${48 + 48 * rows.length}" font-family="sans-serif" font-size="11" fill="#24292f">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(84, 26, title, ' font-size="14" font-weight="bold"'),
    ...bars,
    "</svg>\n",
  ].join("\n");
}

/** Replaces what stands between <!-- name --> and <!-- /name -->. */
export function withSections(markdown, sections) {
  return markdown.replace(/<!-- (\w+) -->\n[\s\S]*?<!-- \/\1 -->/g, (whole, name) =>
    name in sections ? `<!-- ${name} -->\n${sections[name]}\n<!-- /${name} -->` : whole,
  );
}
