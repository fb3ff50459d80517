// The browser's own control for each kind of part that has a value.
import { make, setAttributes } from "./dom.ts";
import { Happening, type Part } from "./state.ts";
import { setWords } from "./typeset.ts";

export interface Control {
  root: HTMLElement;
  /** What takes the focus, if that is not the root. */
  input?: HTMLElement;
  /** `before` is the part as it was last shown. */
  update(part: Part, before: Part | undefined): void;
}

export interface Wiring {
  /** Returns whether the part listens for it. */
  send(event: number, value?: string): boolean;
  insert(text: string): void;
  /** Enter in a tick box, or in a field that does not listen for it. */
  pressPrimary(): void;
}

export function button(wiring: Wiring): Control {
  const face = make("span");
  const root = make("button", "", face);
  let inserts = "";
  root.type = "button";
  root.onclick = () => (inserts ? wiring.insert(inserts) : wiring.send(Happening.change));
  // The field keeps the focus, and a phone its keyboard.
  root.onmousedown = (event) => void (inserts && event.preventDefault());
  root.onfocus = () => void wiring.send(Happening.point);
  // A cell of a table listens for these.
  root.onkeydown = (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const erases = key === "Backspace" || key === "Delete";
    const taken =
      key === "ArrowDown" || key === "ArrowUp"
        ? wiring.send(key === "ArrowDown" ? Happening.next : Happening.previous)
        : (erases || /^\S$/u.test(key)) && wiring.send(Happening.submit, erases ? "" : key);
    if (taken) event.preventDefault();
  };
  // A button that comes to lie under a resting pointer must not take the choice from the keyboard.
  root.onpointermove = (event) => {
    const moved = event.pointerType === "mouse" && !root.classList.contains("primary");
    if (moved) wiring.send(Happening.point);
  };
  return {
    root,
    update(part) {
      inserts = part.inserts;
      setWords(face, part.label, part.runs);
      setAttributes(face, { role: part.spoken && "img", "aria-label": part.spoken });
      setAttributes(root, { title: part.tip });
      root.classList.toggle("symbol", inserts !== "");
      root.classList.toggle("cell", part.events.includes(Happening.next));
      root.disabled = part.readOnly;
    },
  };
}

function labelled(input: HTMLElement, update: Control["update"], captionFirst = true): Control {
  const caption = make("span", "caption");
  const root = captionFirst ? make("label", "", caption, input) : make("label", "", input, caption);
  return {
    root,
    input,
    update(part, before) {
      setWords(caption, part.label, part.runs);
      caption.hidden = part.unlabelled;
      setAttributes(input, { "aria-label": part.spoken || part.label });
      setAttributes(root, { title: part.tip });
      update(part, before);
    },
  };
}

export function textField(wiring: Wiring, kind: "field" | "textArea" | "number"): Control {
  const input = make(kind === "textArea" ? "textarea" : "input");
  const type = { field: "text", number: "number", textArea: "" }[kind];
  setAttributes(input, { type, autocomplete: "off", autocapitalize: "off", autocorrect: "off" });
  input.spellcheck = false;
  let typing = false;
  input.oninput = () => {
    typing = true;
    wiring.send(Happening.change, input.value);
    typing = false;
  };
  input.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.trim().includes("\n") && wiring.send(Happening.paste, text)) event.preventDefault();
  };
  input.onkeydown = (event) => {
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    if (kind === "textArea" && event.key === "Enter") {
      // Where Enter submits, Shift+Enter starts a new line.
      if (!event.shiftKey && wiring.send(Happening.submit, input.value)) event.preventDefault();
    } else if (event.key === "Enter") {
      event.preventDefault();
      if (!wiring.send(Happening.submit, input.value)) wiring.pressPrimary();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const way = event.key === "ArrowDown" ? Happening.next : Happening.previous;
      if (wiring.send(way)) event.preventDefault();
    }
  };
  return labelled(input, (part, before) => {
    if (!typing && part.value !== before?.value && part.value !== input.value)
      input.value = part.value;
    input.readOnly = part.readOnly;
    setAttributes(input, {
      placeholder: part.tip,
      enterkeyhint: part.events.includes(Happening.paste) ? "enter" : "",
      rows: kind === "textArea" ? `${part.count}` : "",
    });
  });
}

export function checkBox(wiring: Wiring): Control {
  const input = make("input");
  input.type = "checkbox";
  input.onchange = () => wiring.send(Happening.change, `${input.checked}`);
  input.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    wiring.pressPrimary();
  };
  const update = (part: Part) => {
    input.checked = part.value === "true";
    input.indeterminate = part.value === "mixed";
    input.disabled = part.readOnly;
  };
  const control = labelled(input, update, false);
  input.onfocus = control.root.onpointerenter = () => void wiring.send(Happening.point);
  return control;
}

export function selection(wiring: Wiring, isList: boolean): Control {
  const input = make("select");
  const tell = (event: number) => wiring.send(event, `${input.selectedIndex}`);
  input.onchange = () => tell(Happening.change);
  if (isList) {
    input.ondblclick = () => tell(Happening.submit);
    input.onkeydown = (event) =>
      void (event.key === "Enter" && tell(Happening.submit) && event.preventDefault());
  }
  return labelled(input, (part) => {
    if (isList) {
      input.size = Math.max(2, part.count);
      input.parentElement?.style.setProperty("--rows", `${input.size}`);
    }
    input.length = part.options.length;
    part.options.forEach((text, i) => {
      setWords(input.options[i] as HTMLOptionElement, text, part.optionRuns[i]);
    });
    if (input.selectedIndex !== Number(part.value)) input.selectedIndex = Number(part.value);
    input.disabled = part.readOnly;
  });
}
