// Keys, as the workspace's command table spells them.
import { isTextField } from "./dom.ts";
import type { Command, Controls } from "./state.ts";

const onApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
const keyNames: Record<string, string> = {
  ArrowUp: "Up",
  ArrowDown: "Down",
  Delete: "Del",
  PageDown: "PgDn",
  PageUp: "PgUp",
};
const textEditing = ["Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+Y"];

export function shownKey(key: string): string {
  return onApple ? key.replace("Ctrl+", "⌘").replace("Shift+", "⇧").replace("Alt+", "⌥") : key;
}

function spell(event: KeyboardEvent): string {
  const control = event.ctrlKey || event.metaKey;
  // Another alphabet, or Option on a Mac, gives a letter's key another sign.
  const foreign = /^Key/.test(event.code) && !/^[ -~]$/.test(event.key);
  const key = foreign ? event.code.slice(3) : (keyNames[event.key] ?? event.key);
  const shift = event.shiftKey && /^([a-z]|..+)$/i.test(key);
  const name = key.length === 1 ? key.toUpperCase() : key;
  return `${control ? "Ctrl+" : ""}${event.altKey ? "Alt+" : ""}${shift ? "Shift+" : ""}${name}`;
}

export function commandFor(
  event: KeyboardEvent,
  controls: Controls | undefined,
): Command | undefined {
  const key = spell(event);
  const command = controls?.commands.find(({ keys }) => keys.includes(key));
  const { target } = event;
  // Only a field of several lines has a use for Page Up and Page Down.
  const inField = key.startsWith("Pg")
    ? target instanceof HTMLTextAreaElement
    : isTextField(target) || target instanceof HTMLSelectElement;
  const editsText =
    isTextField(target) &&
    target.value !== "" &&
    textEditing.includes(key) &&
    !(controls?.prompting && target.closest("#step"));
  const copiesText = key === "Ctrl+C" && getSelection()?.isCollapsed === false;
  return (command?.yieldsToFields && inField) || editsText || copiesText ? undefined : command;
}
