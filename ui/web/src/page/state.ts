// What the C++ describes and what it is asked. native/page/description.cpp and page.cpp are the
// other side, and ui/workspace says what each part means.

export type Tone = "plain" | "muted" | "good" | "open" | "bad";

export type Kind =
  | ("column" | "row" | "panes" | "card")
  | ("heading" | "text" | "formula" | "picture" | "table" | "progress")
  | ("button" | "field" | "textArea" | "checkBox" | "number" | "choice" | "list");

// These four have the order of their namesakes in the C++.
export const Happening = {
  change: 0,
  submit: 1,
  point: 2,
  next: 3,
  previous: 4,
  paste: 5,
} as const;
export const PanelId = { side: 0, step: 1, messages: 2, dialog: 3, reference: 4 } as const;
export const Modifier = { none: 0, shift: 1, alt: 2 } as const;
export const canvasKeys = [
  ...["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"],
  ...["Enter", "Escape", "Tab", "BackTab", "Backspace", "Delete"],
];

/** Text in one face, as the workspace's typesetter sets it. Lengths are in ems. */
export interface Run {
  text: string;
  face: number;
  scale: number;
  rise: number;
  unknown: boolean;
}

/** The workspace's `Element`. */
export interface Part {
  kind: Kind;
  key: string;
  label: string;
  /** If there are any, they are shown in place of the label, or of the option with that index. */
  runs: Run[];
  optionRuns: Record<number, Run[]>;
  value: string;
  spoken: string;
  tip: string;
  tone: Tone;
  small: boolean;
  primary: boolean;
  math: boolean;
  unlabelled: boolean;
  readOnly: boolean;
  inserts: string;
  options: string[];
  count: number;
  width: number;
  height: number;
  events: number[];
  children: Part[];
}

export interface Panel {
  serial: number;
  title: string;
  width: number;
  height: number;
  isSlide: boolean;
  body: Part;
  footer: Part;
}

export interface Command {
  id: string;
  menu: string;
  label: string;
  keys: string[];
  unavailable: string;
  checked: boolean | null;
  startsGroup: boolean;
  yieldsToFields: boolean;
  toolPlace: number;
  toolLabel: string;
  icon: string;
  inContextMenu: boolean;
}

export interface OutlineRow {
  node: number;
  level: number;
  text: string;
  status: string;
  selected: boolean;
}

export interface Controls {
  title: string;
  announcement: string;
  commands: Command[];
  outline: OutlineRow[];
  choosing: boolean;
  /** A prompt, a line or a form is open, and the workspace undoes what is typed into it. */
  prompting: boolean;
  panels: Panel[];
  status?: { name: string; words: string; tone: Tone };
}

export interface ScrollRange {
  position: number;
  page: number;
  length: number;
}

export interface Focus {
  target: "home" | "outline" | "control";
  panel: number;
  key: string;
}

export interface View {
  statusLine: string;
  cursor: string;
  across: ScrollRange;
  down: ScrollRange;
  focus?: Focus;
}

export interface Reply {
  controls?: Controls;
  view: View;
}

export interface Point {
  x: number;
  y: number;
}

export type Request =
  | {
      kind: "start";
      records: Record<string, string>;
      tab: string;
      linked: boolean;
      afresh: boolean;
    }
  | { kind: "tick" | "autosave" | "paint" | "pointerLeft" | "cancelDrag" | "notCopied" }
  | ({ kind: "resize" | "pan" | "pointerMoved" | "pointerReleased" } & Point)
  | ({ kind: "doubleClicked" | "selectAt" } & Point)
  | ({ kind: "pointerPressed"; panning: boolean } & Point)
  | ({ kind: "zoom"; factor: number } & Point)
  | { kind: "paintPage"; page: number }
  | { kind: "paintPicture"; panel: number; key: string; width: number; height: number }
  | { kind: "press"; key: number; modifier: number }
  | { kind: "type" | "pasted"; text: string }
  | { kind: "run"; command: string }
  | { kind: "send"; panel: number; key: string; event: number; value: string }
  | { kind: "dismiss"; panel: number }
  | { kind: "selectRow"; node: number }
  | { kind: "jobFetching" | "jobReply"; id: number }
  | { kind: "jobProgress"; id: number; line: string }
  | { kind: "jobFailed"; id: number; failure: string; detail: string }
  | { kind: "recordsChanged"; changes: Record<string, string | null> }
  | { kind: "delivered"; id: number; arrived: boolean; framed: boolean }
  | { kind: "notRead"; name: string; large: boolean }
  | { kind: "fetchedEverything"; kept: boolean }
  | { kind: "filesChosen"; paths: string[]; asked: boolean }
  | { kind: "nameChosen"; name: string }
  | { kind: "followLink"; link: string; text?: string; calculus?: string }
  | { kind: "linkMade"; address: string };

/** Puts a request to the C++, and shows what comes of it. */
export type Ask = (request: Request, bytes?: Uint8Array) => void;
