// Runs the workspace's slow work in web workers, which are ended when they are stopped or late.
import { hasNoOrigin } from "../download.ts";
import type { Files } from "../native.ts";
import type { Failure, FromWorker, ToWorker } from "../worker/messages.ts";
import { assetAddress } from "./assets.ts";

declare const WORKER_SCRIPT: string;

export interface Job {
  id: number;
  request: Uint8Array;
  seconds: number;
  /** It does not wait for other jobs. */
  urgent: boolean;
}

export interface JobListener {
  /** The plugins and course files that a worker must see. */
  files(): Files;
  fetching(id: number): void;
  progress(id: number, line: string): void;
  reply(id: number, reply: Uint8Array): void;
  failed(id: number, failure: Failure, detail: string): void;
}

interface Running {
  worker: Worker;
  timer?: number;
}

/** Each may hold a Z3 of its own. */
const mostIdleWorkers = 2;
const secondsOfGrace = 3;

/** A page with no origin can start a worker only from a script of its own making. */
function startWorker(): Worker {
  const address = assetAddress(WORKER_SCRIPT).href;
  if (!hasNoOrigin) return new Worker(address, { name: address });
  const script = encodeURIComponent(`importScripts(${JSON.stringify(address)})`);
  return new Worker(`data:text/javascript,${script}`, { name: address });
}

export class Jobs {
  readonly #waiting: Job[] = [];
  readonly #running = new Map<number, Running>();
  readonly #idle: Worker[] = [];

  /** No worker starts before `ready`, so that what it fetches is kept for use offline. */
  constructor(
    private readonly listener: JobListener,
    private readonly ready: Promise<unknown>,
  ) {}

  start(job: Job): void {
    this.#waiting.push(job);
    this.#advanceSoon();
  }

  cancel(id: number): void {
    const place = this.#waiting.findIndex((job) => job.id === id);
    if (place >= 0) this.#waiting.splice(place, 1);
    this.#finish(id)?.terminate();
  }

  #advanceSoon(): void {
    void this.ready.then(() => {
      for (const job of this.#waiting.splice(0)) {
        if (job.urgent || this.#running.size === 0) this.#run(job);
        else this.#waiting.push(job);
      }
    });
  }

  #finish(id: number): Worker | undefined {
    const running = this.#running.get(id);
    clearTimeout(running?.timer);
    this.#running.delete(id);
    this.#advanceSoon();
    return running?.worker;
  }

  #fail(id: number, failure: Failure, detail = ""): void {
    this.#finish(id)?.terminate();
    this.listener.failed(id, failure, detail);
  }

  #run(job: Job): void {
    const worker = this.#idle.pop() ?? startWorker();
    const running: Running = { worker };
    this.#running.set(job.id, running);
    worker.onerror = (event) => {
      event.preventDefault();
      // Only a script that could not be fetched fails without a message.
      const unfetched = navigator.onLine ? "missing" : "offline";
      this.#fail(job.id, event.message ? "crashed" : unfetched, event.message);
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (this.#running.get(job.id) === running) this.#hear(job, running, data);
    };
    worker.postMessage({ request: job.request, files: this.listener.files() } satisfies ToWorker);
  }

  #hear(job: Job, running: Running, message: FromWorker): void {
    switch (message.kind) {
      case "fetching":
        clearTimeout(running.timer);
        this.listener.fetching(job.id);
        break;
      case "working": {
        const milliseconds = Math.min(1000 * (job.seconds + secondsOfGrace), 2 ** 31 - 1);
        running.timer = window.setTimeout(() => this.#fail(job.id, "late"), milliseconds);
        break;
      }
      case "progress":
        this.listener.progress(job.id, message.line);
        break;
      case "reply":
        this.#finish(job.id);
        if (this.#idle.push(running.worker) > mostIdleWorkers) this.#idle.shift()?.terminate();
        this.listener.reply(job.id, message.reply);
        break;
      case "failed":
        this.#fail(job.id, message.failure, message.detail);
    }
  }
}
