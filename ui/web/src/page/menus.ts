// The menus, the toolbar and the context menu, all made from the workspace's commands.
import { byId, make, setAttributes, setChildren } from "./dom.ts";
import { shownKey } from "./shortcuts.ts";
import type { Command, Point } from "./state.ts";

const svg = "http://www.w3.org/2000/svg";

function icon(outline: string): SVGElement {
  const picture = document.createElementNS(svg, "svg");
  setAttributes(picture, { viewBox: "0 0 18 18", "aria-hidden": "true" });
  picture.appendChild(document.createElementNS(svg, "path")).setAttribute("d", outline);
  return picture;
}

export class Menus {
  readonly #bar = byId("menus");
  readonly #popup = byId("menu");
  readonly #tools = new Map<string, HTMLButtonElement>();
  #commands: Command[] = [];
  #opener: HTMLElement | undefined;

  /** `leave` gives the focus back to the proof. */
  constructor(
    private readonly run: (id: string) => void,
    private readonly leave: () => void,
  ) {
    this.#popup.onkeydown = (event) => this.#navigate(event);
    addEventListener("pointerdown", ({ target }) => {
      if (!(target as Element).closest?.("#menu, #menus")) this.#close();
    });
    addEventListener("blur", () => this.#close());
  }

  show(commands: Command[]): void {
    this.#commands = commands;
    if (this.#bar.children.length === 0) {
      const names = new Set(commands.map(({ menu }) => menu.split("/")[0] ?? ""));
      this.#bar.append(...[...names].map((name) => this.#title(name)));
    }
    const tools = commands
      .filter((each) => each.toolPlace > 0)
      .sort((a, b) => a.toolPlace - b.toolPlace);
    const group = (command?: Command) => Math.floor((command?.toolPlace ?? 0) / 10);
    const buttons = tools.map((command, i) => {
      const button = this.#tool(command);
      button.classList.toggle("starts-group", group(command) !== group(tools[i - 1]));
      return button;
    });
    setChildren(byId("tools"), buttons);
  }

  showContextMenu(at: Point): void {
    this.#close();
    const entries: HTMLElement[] = [];
    let [menu, parted] = ["", false];
    for (const command of this.#commands) {
      parted ||= command.startsGroup || command.menu !== menu;
      menu = command.menu;
      if (!command.inContextMenu) continue;
      if (parted && entries.length > 0) entries.push(make("hr"));
      parted = false;
      entries.push(this.#item(command));
    }
    this.#showPopup("What can be done here", entries, at);
  }

  #tool(command: Command): HTMLButtonElement {
    const { id, label, keys, checked, unavailable } = command;
    const button =
      this.#tools.get(id) ??
      make("button", "", icon(command.icon), make("span", "", command.toolLabel));
    this.#tools.set(id, button);
    button.onclick = (event) => {
      if (event.detail > 0) this.leave();
      this.run(id);
    };
    setAttributes(button, {
      title: unavailable || (keys[0] ? `${label} (${shownKey(keys[0])})` : label),
      "aria-label": command.toolLabel,
      "aria-disabled": unavailable && "true",
      "aria-pressed": `${checked ?? ""}`,
    });
    return button;
  }

  #title(name: string): HTMLButtonElement {
    const button = make("button", "", name);
    setAttributes(button, { "aria-haspopup": "menu", "aria-expanded": "false" });
    button.onclick = () => (this.#opener === button ? this.#close() : this.#openFrom(button));
    button.onpointerenter = (event) => {
      if (this.#opener && event.pointerType === "mouse") this.#openFrom(button);
    };
    button.onkeydown = (event) => {
      if (event.key !== "ArrowDown") return;
      event.preventDefault();
      this.#openFrom(button);
    };
    return button;
  }

  #openFrom(button: HTMLElement): void {
    const box = button.getBoundingClientRect();
    this.#open(button.textContent ?? "", { x: box.left, y: box.bottom + 2 }, button);
  }

  #entry(role: string, label: string, note: string, act: () => void): HTMLButtonElement {
    const entry = make("button", "", make("span", "", label), make("kbd", "", note));
    setAttributes(entry, { role, tabindex: "-1" });
    entry.onclick = act;
    entry.onpointermove = () => entry.focus();
    return entry;
  }

  #item({ id, label, keys, checked, unavailable }: Command): HTMLButtonElement {
    const role = checked === null ? "menuitem" : "menuitemcheckbox";
    const item = this.#entry(role, label, shownKey(keys[0] ?? ""), () => {
      this.#close();
      this.leave();
      this.run(id);
    });
    setAttributes(item, {
      title: unavailable,
      "aria-disabled": unavailable && "true",
      "aria-checked": `${checked ?? ""}`,
    });
    return item;
  }

  /** A submenu takes its menu's place, which also suits a narrow screen. */
  #open(menu: string, at: Point, opener?: HTMLElement): void {
    this.#close();
    const entries: HTMLElement[] = [];
    const [top = "", inner] = menu.split("/");
    if (inner)
      entries.push(
        this.#entry("menuitem", `Back to ${top}`, "‹", () => this.#open(top, at, opener)),
        make("hr"),
      );
    const submenus = new Set<string>();
    for (const command of this.#commands) {
      if (command.menu === menu) {
        if (command.startsGroup && entries.length > 0) entries.push(make("hr"));
        entries.push(this.#item(command));
      } else if (command.menu.startsWith(`${menu}/`) && !submenus.has(command.menu)) {
        submenus.add(command.menu);
        const entry = this.#entry("menuitem", command.menu.slice(menu.length + 1), "›", () =>
          this.#open(command.menu, at, opener),
        );
        entry.setAttribute("aria-haspopup", "menu");
        entries.push(entry);
      }
    }
    this.#showPopup(inner ?? top, entries, at, opener);
    if (inner) this.#popup.querySelectorAll("button")[1]?.focus();
  }

  #showPopup(name: string, entries: HTMLElement[], at: Point, opener?: HTMLElement): void {
    const popup = this.#popup;
    popup.replaceChildren(...entries);
    popup.setAttribute("aria-label", name);
    popup.hidden = false;
    popup.style.left = "0";
    popup.style.maxHeight = `${innerHeight - (opener ? at.y : 0) - 8}px`;
    popup.style.left = `${Math.max(0, Math.min(at.x, innerWidth - popup.offsetWidth - 4))}px`;
    popup.style.top = `${Math.max(0, Math.min(at.y, innerHeight - popup.offsetHeight - 4))}px`;
    popup.querySelector("button")?.focus();
    this.#opener = opener;
    opener?.setAttribute("aria-expanded", "true");
  }

  #close(): void {
    this.#opener?.setAttribute("aria-expanded", "false");
    this.#opener = undefined;
    this.#popup.hidden = true;
  }

  #navigate(event: KeyboardEvent): void {
    const items = [...this.#popup.querySelectorAll("button")];
    const item = event.target as HTMLButtonElement;
    const now = items.indexOf(item);
    const place = { ArrowDown: (now + 1) % items.length, ArrowUp: now - 1, Home: 0, End: -1 }[
      event.key
    ];
    const opener = this.#opener;
    if (place !== undefined) {
      items.at(place)?.focus();
    } else if (event.key === "ArrowRight" && item.hasAttribute("aria-haspopup")) {
      item.click();
    } else if (opener && (event.key === "ArrowRight" || event.key === "ArrowLeft")) {
      const titles = [...this.#bar.querySelectorAll<HTMLElement>("button")];
      const next = titles.at(
        (titles.indexOf(opener) + (event.key === "ArrowRight" ? 1 : -1)) % titles.length,
      );
      if (next) this.#openFrom(next);
    } else if (event.key === "Escape" || event.key === "Tab") {
      this.#close();
      if (opener) opener.focus();
      else this.leave();
    } else {
      return;
    }
    event.preventDefault();
  }
}
