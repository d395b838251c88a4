// This file draws shapes and text as SVG. It uses presentation attributes, which every viewer and converter keeps.

import { darkStyle, INK } from "./ink.js";

type Attributes = Readonly<Record<string, string | number>>;

/** Keeps the style sheet to this picture where it is pasted into a page. */
export const SCOPE = "palstream";

/** Matches the characters that XML cannot hold, and those that would be invisible or would reorder a line. */
const UNDRAWABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeXml(text: string, standIn?: string): string {
  return text
    .replace(UNDRAWABLE, (found) => standIn ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/[&<>"]/g, (found) => ENTITIES[found]);
}

function rounded(value: string | number): string | number {
  return typeof value === "number" ? Math.round(value * 10) / 10 : value;
}

/** The columns of a drawing. Rows are labelled left of `left`, and an axis runs from there to `right`. */
export interface Frame {
  readonly width: number;
  readonly left: number;
  readonly right: number;
  /** On a narrow screen each label stands above its row instead, which leaves the whole width to the axis. */
  readonly hasLabelsAbove?: boolean;
}

export class Canvas {
  private readonly elements: string[] = [];

  constructor(readonly frame: Frame) {}

  /** `standIn` replaces each character that cannot be drawn, where an escape would not fit. */
  text(x: number, y: number, text: string, style: Attributes = {}, standIn?: string): void {
    this.add("text", { x, y, ...style }, escapeXml(text, standIn));
  }

  box(left: number, right: number, y: number, height: number, style: Attributes): void {
    this.add("rect", { x: left, y: y - height / 2, width: Math.max(1, right - left), height, ...style });
  }

  dot(x: number, y: number, radius: number, style: Attributes): void {
    this.add("circle", { cx: x, cy: y, r: radius, ...style });
  }

  /** Draws a triangle that points up at `x`. */
  pointer(x: number, y: number, style: Attributes): void {
    this.add("path", { d: `M${rounded(x)} ${y - 6}l5 11h-10z`, ...style });
  }

  diamond(x: number, y: number, style: Attributes): void {
    this.add("path", { d: `M${rounded(x)} ${y - 5}l4 5l-4 5l-4 -5z`, ...style });
  }

  /** Draws straight strokes, each from (x1, y1) to (x2, y2), as one path. */
  strokes(lines: readonly (readonly number[])[], stroke: string, style: Attributes = {}): void {
    const d = lines.map((line) => `M${line.map(rounded).join(" ")}`).join("");
    if (d) this.add("path", { d, stroke, fill: "none", ...style });
  }

  ticks(xs: readonly number[], y: number, height: number, stroke: string): void {
    this.strokes(
      xs.map((x) => [x, y - height / 2, x, y + height / 2]),
      stroke,
    );
  }

  /** Draws the upper half of an ellipse that stands on `y`. */
  arch(left: number, right: number, y: number, height: number, style: Attributes): void {
    const [from, to, radius] = [left, right, (right - left) / 2].map(rounded);
    this.add("path", {
      d: `M${from} ${y}A${radius} ${rounded(height)} 0 0 1 ${to} ${y}`,
      fill: "none",
      ...style,
    });
  }

  /** Gives a drawing to put inside a page, which supplies the background, the font and the dark style. */
  static inline(label: string, height: number, layers: readonly Canvas[]): string {
    const box = `0 0 ${layers[0].frame.width} ${height}`;
    const elements = layers.flatMap((layer) => layer.elements).join("");
    const content = `<g fill="${INK.text}">${elements}</g>`;
    return `<svg viewBox="${box}" class="${SCOPE}" role="img" aria-label="${escapeXml(label)}">${content}</svg>`;
  }

  /** `layers` are painted in order on an opaque card, so the picture is legible on any page. */
  static document(title: string, height: number, layers: readonly Canvas[]): string {
    const card = new Canvas(layers[0].frame);
    const { width } = card.frame;
    card.box(0.5, width - 0.5, height / 2, height - 1, { rx: 8, fill: INK.paper, stroke: INK.border });
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
        `class="${SCOPE}" role="img" font-family="DejaVu Sans, Verdana, sans-serif" font-size="11">`,
      `<title>${escapeXml(title)}</title>`,
      `<style>${darkStyle(SCOPE)}</style>`,
      `<g fill="${INK.text}">`,
      ...[card, ...layers].flatMap((layer) => layer.elements),
      "</g>",
      "</svg>\n",
    ].join("\n");
  }

  private add(name: string, attributes: Attributes, content?: string): void {
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${rounded(value)}"`);
    // A faulty engine's state can hold positions that lie on no axis.
    if (written.some((attribute) => /NaN|Infinity/.test(attribute))) return;
    this.elements.push(
      `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`,
    );
  }
}
