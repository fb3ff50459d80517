// Puts what the C++ describes into the document, and moves the focus as it asks.
import { CanvasView } from "./canvas.ts";
import { byId, setAttributes, setText } from "./dom.ts";
import { listenForKeys } from "./keys.ts";
import { Menus } from "./menus.ts";
import { Outline } from "./outline.ts";
import { type PaintPicture, PanelView } from "./panel.ts";
import { arrangePanes } from "./panes.ts";
import { commandFor } from "./shortcuts.ts";
import { Slide } from "./slide.ts";
import { type Ask, type Controls, type Focus, PanelId, type Reply } from "./state.ts";

export class Screen {
  readonly canvas: CanvasView;
  readonly #outline: Outline;
  readonly #menus: Menus;
  readonly #panels: PanelView[];
  readonly #dialog = byId<HTMLDialogElement>("dialog");
  readonly #slide: Slide;
  #controls: Controls | undefined;
  /** The canvas or the outline, whichever had the focus last. */
  #home: HTMLElement;

  constructor(
    private readonly ask: Ask,
    paintPicture: PaintPicture,
  ) {
    this.#menus = new Menus(
      (command) => ask({ kind: "run", command }),
      () => this.goHome(),
    );
    this.canvas = new CanvasView(ask, (at) => this.#menus.showContextMenu(at));
    this.#outline = new Outline(ask);
    this.#home = this.canvas.root;
    arrangePanes();
    this.#panels = Object.entries(PanelId).map(
      ([name, id]) => new PanelView(id, byId(name), ask, paintPicture),
    );
    this.#slide = new Slide(this.#dialog, ask, paintPicture);
    for (const element of [this.canvas.root, this.#outline.root]) {
      listenForKeys(
        element,
        ask,
        () => `${this.#controls?.outline.find((row) => row.selected)?.node}`,
      );
      element.addEventListener("focus", () => {
        this.#home = element;
      });
    }
    // A dialog closes only when the workspace says so, since it may first have a question.
    this.#dialog.oncancel = (event) => {
      event.preventDefault();
      ask({ kind: "dismiss", panel: PanelId.dialog });
    };
    this.#dialog.onclose = () => {
      if (this.#controls?.panels[PanelId.dialog]?.serial && !this.#dialog.open)
        this.#dialog.showModal();
    };
    byId("close-reference").onclick = () => ask({ kind: "dismiss", panel: PanelId.reference });
    byId("drawer").onclick = () =>
      this.#showDrawer(byId("drawer").getAttribute("aria-expanded") !== "true");
    this.canvas.root.addEventListener("focus", () => this.#showDrawer(false));
    byId("step").addEventListener("pointerdown", () => this.#showDrawer(false));
    addEventListener("keydown", (event) => this.#shortcut(event), { capture: true });
  }

  /** Whether the form of a problem has taken the canvas's place. */
  get #answering(): boolean {
    return getComputedStyle(byId("stage")).visibility === "hidden";
  }

  goHome(): void {
    if (this.#answering) {
      const form = byId("step").querySelector(".body");
      form?.scrollTo(0, 0);
      // On a phone, the keyboard would cover the problem before it has been read.
      if (matchMedia("(pointer: fine)").matches)
        form?.querySelector<HTMLElement>("input, select, textarea, button")?.focus();
      return;
    }
    const home = this.#home.offsetParent ? this.#home : this.canvas.root;
    home.focus({ preventScroll: true });
  }

  repaintPictures(): void {
    for (const panel of this.#panels) panel.repaintPictures();
  }

  show({ controls, view }: Reply): void {
    const focused = document.activeElement as HTMLElement | null;
    if (controls) this.#showControls(controls);
    this.canvas.show(view);
    setText(byId("advice"), view.statusLine);
    const lost =
      controls &&
      focused !== document.body &&
      (!focused?.isConnected ||
        !focused.getClientRects().length ||
        (focused === this.canvas.root && this.#answering));
    if (view.focus) this.#focus(view.focus);
    else if (lost && this.#dialog.open) this.#panels[PanelId.dialog]?.focus("");
    else if (lost) this.goHome();
  }

  #showControls(controls: Controls): void {
    this.#controls = controls;
    const [dialog, reference] = [
      controls.panels[PanelId.dialog],
      controls.panels[PanelId.reference],
    ];
    if (dialog?.serial) {
      setText(byId("dialog-title"), dialog.title);
      // A question has its title as its first line too, for a window manager that shows none.
      if (dialog.body.children[0]?.label === dialog.title) dialog.body.children.shift();
      this.#dialog.style.width = dialog.isSlide ? "" : `${dialog.width || 480}px`;
      this.#dialog.style.height = dialog.height ? `${dialog.height + 60}px` : "";
      if (!this.#dialog.open) this.#dialog.showModal();
    } else if (this.#dialog.open) {
      this.#dialog.close();
    }
    byId("reference").hidden = !reference?.serial;
    setText(byId("reference-title"), reference?.title ?? "");
    controls.panels.forEach((panel, id) => {
      this.#panels[id]?.show(panel);
    });
    this.#slide.show(dialog?.isSlide ?? false);
    this.#menus.show(controls.commands);
    this.#outline.show(controls.outline, controls.choosing);

    const { status } = controls;
    document.title = controls.title;
    setText(byId("status"), status?.words ?? "");
    setAttributes(byId("status"), {
      "data-status": status?.name ?? "",
      class: `tone-${status?.tone ?? "plain"}`,
    });
    setText(byId("announcement"), controls.announcement);
  }

  #focus({ target, panel, key }: Focus): void {
    if (target === "control") {
      this.#panels[panel]?.focus(key);
    } else if (this.#dialog.open) {
      this.#panels[PanelId.dialog]?.focus("");
    } else {
      if (target === "outline") {
        this.#home =
          document.activeElement === this.#outline.root ? this.canvas.root : this.#outline.root;
        this.#showDrawer(true);
      }
      this.goHome();
    }
  }

  /** On a narrow screen, the side panel lies over the proof while it is wanted. */
  #showDrawer(shown: boolean): void {
    byId("drawer").setAttribute("aria-expanded", `${shown}`);
  }

  #shortcut(event: KeyboardEvent): void {
    const command = this.#dialog.open ? undefined : commandFor(event, this.#controls);
    // The browser then sends `paste`, which needs no permission.
    if (!command || command.id === "paste-goal") return;
    event.preventDefault();
    this.ask({ kind: "run", command: command.id });
  }
}
