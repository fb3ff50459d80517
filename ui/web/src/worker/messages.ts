import type { Files } from "../native.ts";

export interface ToWorker {
  request: Uint8Array | string;
  files: Files;
}

/** Why a job has no reply. native/page/services.cpp has the words for each. */
export type Failure = "offline" | "missing" | "memory" | "late" | "crashed";

export type FromWorker =
  /** The job's time does not run while Z3 is fetched. */
  | { kind: "fetching" | "working" }
  | { kind: "progress"; line: string }
  | { kind: "reply"; reply: Uint8Array }
  | { kind: "failed"; failure: Failure; detail: string };
