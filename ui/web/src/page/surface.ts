// The workspace's Fonts and Surface on a 2D canvas. The colours are those of the style sheet.
import type { Native } from "../native.ts";

// These two have the order of Face and Ink in espalier/figure.hpp.
const faces = [
  (size: number) => `${size}px "Espalier Logic", serif`,
  (size: number) => `italic ${size}px "Espalier Logic", serif`,
  (size: number) => `bold ${size}px "Espalier Logic", serif`,
  (size: number) => `${size}px system-ui, "Espalier Logic", sans-serif`,
  (size: number) => `600 ${size}px system-ui, "Espalier Logic", sans-serif`,
];
const inks = [
  ...["text", "muted", "faint", "accent", "on-accent", "hole", "good", "bad", "unknown", "paper"],
  ...["selected", "principal", "fitting", "failing"],
];
const measuringSize = 200;

/** Text must not be measured before its font has come. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled(faces.slice(0, 3).map((face) => document.fonts.load(face(16))));
}

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

export class Surface {
  readonly #ruler = contextOf(document.createElement("canvas"));
  readonly #texts = new Map<number, string>();
  #context = this.#ruler;
  #colours: string[] = [];
  #font = "";

  constructor(private readonly native: Native) {
    this.readColours();
  }

  readColours(): void {
    const style = getComputedStyle(document.documentElement);
    this.#colours = inks.map((ink) => style.getPropertyValue(`--${ink}`));
  }

  /** Clears `canvas` and paints on it from now on. The size is in CSS pixels. */
  begin(canvas: HTMLCanvasElement, width: number, height: number, ratio = devicePixelRatio): void {
    const [across, down] = [width, height].map((side) => Math.round(side * ratio));
    if (canvas.width !== across) canvas.width = across ?? 0;
    if (canvas.height !== down) canvas.height = down ?? 0;
    const context = contextOf(canvas);
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    context.lineCap = context.lineJoin = "round";
    // Letters must keep their measured widths at every zoom.
    context.textRendering = "geometricPrecision";
    this.#context = context;
    this.#font = "";
  }

  /** The same for a sheet whose size is in points. `readColours` brings back the screen's. */
  beginPaper(canvas: HTMLCanvasElement, width: number, height: number, colours: number[]): void {
    const pixelsPerPoint = 4;
    this.begin(canvas, width, height, pixelsPerPoint);
    this.#colours = colours.map((colour) => `#${colour.toString(16).padStart(6, "0")}`);
  }

  #textAt(address: number, size: number): string {
    const text = this.#texts.get(address) ?? this.native.text(address, size);
    this.#texts.set(address, text);
    return text;
  }

  #finishPath(ink: number, line: number): void {
    const context = this.#context;
    if (line === 0) {
      context.fillStyle = this.#colours[ink] ?? "";
      context.fill();
    } else {
      context.strokeStyle = this.#colours[ink] ?? "";
      context.lineWidth = line;
      context.stroke();
    }
  }

  /** What native/page_host.hpp declares. */
  readonly host = {
    widthOf: (address: number, size: number, face: number) => {
      this.#ruler.font = faces[face]?.(measuringSize) ?? "";
      return this.#ruler.measureText(this.#textAt(address, size)).width / measuringSize;
    },
    text: (
      at: number,
      size: number,
      face: number,
      height: number,
      x: number,
      y: number,
      ink: number,
    ) => {
      const font = faces[face]?.(height) ?? "";
      if (font !== this.#font) this.#context.font = this.#font = font;
      this.#context.fillStyle = this.#colours[ink] ?? "";
      this.#context.fillText(this.#textAt(at, size), x, y);
    },
    box: (
      x: number,
      y: number,
      width: number,
      height: number,
      ink: number,
      radius: number,
      line: number,
    ) => {
      if (radius <= 0 && line === 0) {
        this.#context.fillStyle = this.#colours[ink] ?? "";
        this.#context.fillRect(x, y, width, height);
        return;
      }
      this.#context.beginPath();
      this.#context.roundRect(x, y, width, height, Math.max(radius, 0));
      this.#finishPath(ink, line);
    },
    stroke: (address: number, count: number, ink: number, line: number) => {
      const values = new Float64Array(this.native.module.HEAPU8.buffer, address, count);
      this.#context.beginPath();
      for (let i = 0; i < count; i += 2) this.#context.lineTo(values[i] ?? 0, values[i + 1] ?? 0);
      this.#finishPath(ink, line);
    },
  };
}
