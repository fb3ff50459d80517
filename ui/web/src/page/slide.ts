// The slide of a dialog that fills the screen.
import { make } from "./dom.ts";
import type { PaintPicture } from "./panel.ts";
import { type Ask, Happening, PanelId } from "./state.ts";

const forwards = ["ArrowRight", "ArrowDown", "PageDown", " "];
const backwards = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"];
const buttons: Record<string, string> = { Home: "First", End: "Last" };

export class Slide {
  readonly #canvas = make("canvas", "slide");
  #shown = false;

  constructor(
    private readonly dialog: HTMLElement,
    private readonly ask: Ask,
    private readonly paintPicture: PaintPicture,
  ) {
    this.#canvas.hidden = true;
    this.#canvas.onclick = () => this.#send("slide", Happening.next);
    dialog.prepend(this.#canvas);
    new ResizeObserver(() => this.#paint()).observe(this.#canvas);
    addEventListener("keydown", (event) => this.#press(event));
    // In full screen the browser keeps Escape for itself.
    document.addEventListener("fullscreenchange", () => {
      if (this.#shown && !document.fullscreenElement)
        ask({ kind: "dismiss", panel: PanelId.dialog });
    });
  }

  show(shown: boolean): void {
    if (shown !== this.#shown) {
      this.#shown = shown;
      this.#canvas.hidden = !shown;
      this.dialog.classList.toggle("presenting", shown);
      // Where a browser refuses, the slide still fills the page.
      if (shown) document.documentElement.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) void document.exitFullscreen();
    }
    this.#paint();
  }

  #paint(): void {
    if (!this.#shown) return;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    this.paintPicture(this.#canvas, PanelId.dialog, { key: "slide", width, height });
  }

  #send(key: string, event: number): void {
    this.ask({ kind: "send", panel: PanelId.dialog, key, event, value: "" });
  }

  #press(event: KeyboardEvent): void {
    if (!this.#shown || event.ctrlKey || event.altKey || event.metaKey) return;
    const button = buttons[event.key];
    if (button) this.#send(button, Happening.change);
    else if (forwards.includes(event.key)) this.#send("slide", Happening.next);
    else if (backwards.includes(event.key)) this.#send("slide", Happening.previous);
    else return;
    event.preventDefault();
  }
}
