// Formulas in controls, set as those of the tree are.
import { make, setText } from "./dom.ts";
import type { Run } from "./state.ts";

/** In the order of Face in espalier/surface.hpp. */
const faceClasses = ["roman", "italic", "keyword", "prose", "prose strong"];
const shown = new WeakMap<Element, string>();

function spanOf({ text, face, scale, rise, unknown }: Run): HTMLElement {
  const span = make("span", `run ${faceClasses[face]}${unknown ? " unknown" : ""}`, text);
  if (scale !== 1) span.style.fontSize = `${scale}em`;
  if (rise !== 0) span.style.top = `${-rise / scale}em`;
  return span;
}

/** Shows the runs if there are any, and otherwise the text. */
export function setWords(element: Element, text: string, runs: Run[] = []): void {
  const wanted = JSON.stringify(runs);
  if ((shown.get(element) ?? "[]") !== wanted) element.replaceChildren(...runs.map(spanOf));
  shown.set(element, wanted);
  if (runs.length === 0) setText(element, text);
}
