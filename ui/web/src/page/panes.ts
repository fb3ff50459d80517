// The edges between the proof and the panels, which the user can drag. The browser keeps the sizes.
import { byId } from "./dom.ts";

const storedAs = "espalier layout";
const stride = 20;

function readSizes(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(storedAs) ?? "{}") };
  } catch {
    return {};
  }
}

function apply(name: string, size: unknown): void {
  const known = typeof size === "number";
  byId("app").style.setProperty(`--${name}`, known ? `${size}px` : "");
}

/** With no size, the pane takes what it needs. */
function keep(name: string, size?: number): void {
  apply(name, size);
  try {
    localStorage.setItem(storedAs, JSON.stringify({ ...readSizes(), [name]: size }));
  } catch {
    // The size then lasts as long as the page does.
  }
}

function makeDraggable(name: string, sizeAt: (event: PointerEvent, pane: DOMRect) => number): void {
  const edge = byId(`${name}-edge`);
  const pane = () => byId(name).getBoundingClientRect();
  const upright = edge.getAttribute("aria-orientation") === "vertical";
  const size = () => Math.round(upright ? pane().width : pane().height);
  new ResizeObserver(() => edge.setAttribute("aria-valuenow", `${size()}`)).observe(byId(name));
  edge.onpointerdown = (event) => {
    event.preventDefault();
    edge.setPointerCapture(event.pointerId);
  };
  edge.onpointermove = (event) => {
    if (edge.hasPointerCapture(event.pointerId)) keep(name, Math.max(0, sizeAt(event, pane())));
  };
  edge.ondblclick = () => keep(name);
  edge.onkeydown = (event) => {
    const way = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (way) keep(name, size() + way * stride);
  };
  apply(name, readSizes()[name]);
}

/** The second click would land on whatever the first has put in the button's place. */
function ignoreSecondClicks(): void {
  let guarded = false;
  const filter = (event: MouseEvent) => {
    if (event.detail === 1 && event.type === "mousedown") {
      const pressed = event.target as Element;
      guarded = !!pressed.closest(":is(#step, #messages) button:not(.symbol, .cell)");
    } else if (event.detail > 1 && guarded) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  for (const type of ["mousedown", "click", "dblclick"] as const)
    addEventListener(type, filter, { capture: true });
}

export function arrangePanes(): void {
  makeDraggable("column", (event, pane) => event.x - pane.left);
  makeDraggable("dock", (event, pane) => pane.bottom - event.y);
  ignoreSecondClicks();
  const toggle = byId("steps-title");
  const showSteps = (shown: boolean) => toggle.setAttribute("aria-expanded", `${shown}`);
  showSteps(readSizes().steps === 1);
  toggle.onclick = () => {
    const shown = toggle.getAttribute("aria-expanded") !== "true";
    showSteps(shown);
    keep("steps", shown ? 1 : 0);
  };
}
