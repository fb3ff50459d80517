// Shows one of the workspace's panels, and keeps each control for as long as its key stays.
import { button, type Control, checkBox, selection, textField, type Wiring } from "./controls.ts";
import { isTextField, make, reveal, setAttributes, setChildren, setText } from "./dom.ts";
import { type Ask, Happening, type Panel, type Part } from "./state.ts";
import { setWords } from "./typeset.ts";

export type PaintPicture = (
  canvas: HTMLCanvasElement,
  panel: number,
  part: Pick<Part, "key" | "width" | "height">,
) => void;

interface Shown extends Control {
  part?: Part;
}

function words(tag: "h2" | "p"): Control {
  const [seen, heard] = [make("span"), make("span", "unseen")];
  const root = make(tag, "", seen, heard);
  return {
    root,
    update(part) {
      setWords(seen, part.label, part.runs);
      setText(heard, part.spoken);
      setAttributes(seen, { "aria-hidden": part.spoken && "true" });
      setAttributes(root, { title: part.tip });
      root.hidden = part.label === "";
    },
  };
}

function table(): Control {
  const root = make("table");
  return {
    root,
    update({ options, optionRuns, count }, before) {
      if (JSON.stringify(options) === JSON.stringify(before?.options)) return;
      root.replaceChildren();
      for (let i = 0; i < options.length; i += count) {
        const cell = (text: string, column: number) => {
          const made = make(i === 0 && text ? "th" : "td");
          setWords(made, text, optionRuns[i + column]);
          return made;
        };
        root.append(make("tr", "", ...options.slice(i, i + count).map(cell)));
      }
    },
  };
}

function progress(): Control {
  const root = make("progress");
  root.max = 100;
  return {
    root,
    update: (part) => setAttributes(root, { value: part.value, "aria-label": part.label }),
  };
}

export class PanelView {
  readonly #body = make("div", "body");
  readonly #footer = make("div", "footer");
  #shown = new Map<string, Shown>();
  #serial = 0;
  #lastField: HTMLInputElement | HTMLTextAreaElement | undefined;

  constructor(
    private readonly id: number,
    private readonly root: HTMLElement,
    private readonly ask: Ask,
    private readonly paintPicture: PaintPicture,
  ) {
    root.append(this.#body, this.#footer);
    root.addEventListener("focusin", ({ target }) => {
      if (isTextField(target) && !target.readOnly) this.#lastField = target;
    });
    root.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      ask({ kind: "dismiss", panel: id });
    });
  }

  show(panel: Panel): void {
    const old = panel.serial === this.#serial ? this.#shown : new Map<string, Shown>();
    this.#serial = panel.serial;
    this.#shown = new Map();
    setChildren(this.#body, [this.#show(panel.body, old)]);
    setChildren(this.#footer, [this.#show(panel.footer, old)]);
    this.#footer.hidden = panel.footer.children.length === 0;
    setAttributes(this.root, { "aria-label": panel.title });
    for (const [key, { part, root }] of this.#shown) {
      const isPrimary = part?.primary && part.kind === "button";
      const chosen = isPrimary && this.#wasPlain.has(key) && this.#body.contains(root);
      if (chosen) reveal(root, this.#body);
    }
    this.#wasPlain = new Set(
      [...this.#shown].filter(([, each]) => !each.part?.primary).map(([key]) => key),
    );
    // The keyboard scrolls only what it can reach.
    const scrolls = this.#body.scrollHeight > this.#body.clientHeight;
    setAttributes(this.#body, { tabindex: scrolls ? "0" : "" });
  }

  #wasPlain = new Set<string>();

  /** With a key that no control has, the first control takes the focus. */
  focus(key: string): void {
    const shown = this.#shown.get(key);
    const first = this.root.querySelector<HTMLElement>(
      ".body :is(input, select, textarea), .primary, .footer button",
    );
    const target = shown?.input ?? shown?.root ?? first;
    target?.focus();
    if (!(target instanceof HTMLInputElement) || target.type !== "text") return;
    const end = target.value.length;
    target.setSelectionRange(shown?.part?.events.includes(Happening.paste) ? end : 0, end);
  }

  repaintPictures(): void {
    for (const shown of this.#shown.values()) {
      if (shown.part?.kind === "picture") shown.update(shown.part, undefined);
    }
  }

  #show(part: Part, old: Map<string, Shown>): HTMLElement {
    const kept = old.get(part.key);
    const shown: Shown = kept?.part?.kind === part.kind ? kept : this.#make(part);
    this.#shown.set(part.key, shown);
    const flags = (["small", "primary", "math", "unlabelled"] as const).filter(
      (flag) => part[flag],
    );
    setAttributes(shown.root, { class: [part.kind, `tone-${part.tone}`, ...flags].join(" ") });
    const before = shown.part;
    shown.part = part;
    shown.update(part, before);
    if (shown.root instanceof HTMLDivElement) {
      const children = part.children.map((child) => this.#show(child, old));
      setChildren(shown.root, children);
      children.forEach((child, i) => {
        if (part.kind === "panes")
          child.style.setProperty("--weight", `${part.children[i]?.count}`);
      });
      shown.root.hidden = children.every((child) => child.hidden);
    }
    return shown.root;
  }

  #make({ kind, key }: Part): Control {
    const wiring: Wiring = {
      send: (event, value = "") => {
        const listens = this.#shown.get(key)?.part?.events.includes(event) ?? false;
        if (listens) this.ask({ kind: "send", panel: this.id, key, event, value });
        return listens;
      },
      insert: (text) => this.#insert(text),
      pressPrimary: () => this.#footer.querySelector<HTMLElement>(".primary")?.click(),
    };
    switch (kind) {
      case "heading":
        return words("h2");
      case "text":
      case "formula":
        return words("p");
      case "picture":
        return this.#picture();
      case "table":
        return table();
      case "progress":
        return progress();
      case "button":
        return button(wiring);
      case "field":
      case "textArea":
      case "number":
        return textField(wiring, kind);
      case "checkBox":
        return checkBox(wiring);
      case "choice":
      case "list":
        return selection(wiring, kind === "list");
      default: {
        const root = make("div");
        const update = ({ label }: Part) =>
          setAttributes(root, { role: label && "group", "aria-label": label });
        return { root, update };
      }
    }
  }

  #picture(): Control {
    const root = make("canvas");
    const look = (part?: Part) => `${part?.label} ${part?.width} ${part?.height}`;
    return {
      root,
      update: (part, before) => {
        setAttributes(root, { role: "img", "aria-label": part.spoken || part.label || "Picture" });
        root.style.width = `${part.width}px`;
        if (look(part) !== look(before)) this.paintPicture(root, this.id, part);
      },
    };
  }

  #insert(text: string): void {
    const field = this.#lastField?.isConnected
      ? this.#lastField
      : this.root.querySelector<HTMLInputElement>(".math :is(input, textarea)");
    if (!field || field.type === "number") return;
    field.focus();
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input"));
  }
}
