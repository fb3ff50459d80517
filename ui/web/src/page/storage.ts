// The workspace's records, in the browser's database. Every tab hears of every change.
import { decode, encode, type Files } from "../native.ts";

/** A key with no text is removed. */
export type Changes = Record<string, string | null>;

export type StorageState = "working" | "full" | "off";

/** What release 2.0 kept of one tab. */
interface Work {
  snapshot: Uint8Array;
  /** The files that it speaks of. */
  files: Files;
  time: number;
}

const openingTime = 5000;

function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function entriesOf<T>(store: IDBObjectStore): Promise<[string, T][]> {
  const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
  return keys.map((key, i) => [String(key), values[i]]);
}

export class Storage {
  state: StorageState = "working";
  onState = () => {};

  #database: IDBDatabase | undefined;
  #channel: BroadcastChannel | undefined;
  #onChange: ((changes: Changes) => void) | undefined;
  /** What other tabs have changed before anyone listened. */
  readonly #unheard: Changes = {};
  /** Each transaction writes all of these, so one that fails is made good by the next. */
  readonly #unstored = new Map<string, string | null>();
  /** For the record of each snapshot of release 2.0, its key in the store "work". */
  readonly #snapshots = new Map<string, string>();

  /** Returns every record, and the files that the snapshots speak of. */
  async open(): Promise<{ records: Record<string, string>; files: Files }> {
    // Sites that share a host each have their own database.
    const name = `espalier ${new URL(".", location.href).pathname}`;
    try {
      // A new version would have to wait for every tab of release 2.0 to close.
      const request = indexedDB.open(name, 1);
      request.onupgradeneeded = () => {
        request.result.createObjectStore("work");
        request.result.createObjectStore("shared");
      };
      const late = new Promise<never>((_, reject) => setTimeout(reject, openingTime));
      this.#database = await Promise.race([result(request), late]);
      this.#channel = new BroadcastChannel(name);
      this.#channel.onmessage = ({ data }) => void this.#reread(data).catch(() => {});
      return await this.#readAll(this.#database);
    } catch {
      this.#database = undefined;
      this.state = "off";
      return { records: {}, files: {} };
    }
  }

  /** `listener` gets what other tabs have changed since `open`. */
  listen(listener: (changes: Changes) => void): void {
    this.#onChange = listener;
    listener(this.#unheard);
  }

  /** It waits for no answer from the database, so it succeeds even as the page is closed. */
  change(changes: Changes): void {
    for (const [key, text] of Object.entries(changes)) this.#unstored.set(key, text);
    const written = [...this.#unstored];
    const announce = () => this.#channel?.postMessage(written.map(([key]) => key));
    try {
      const transaction = this.#database?.transaction(["work", "shared"], "readwrite");
      if (!transaction) return;
      transaction.onabort = () => this.#fail(transaction.error);
      transaction.oncomplete = () => {
        for (const [key, text] of written) {
          if (this.#unstored.get(key) === text) this.#unstored.delete(key);
        }
        this.#become("working");
        announce();
      };
      // As a page closes, WebKit may commit only the first requests. So nothing is deleted before
      // what takes its place is there.
      for (const [key, text] of written) {
        if (text !== null) transaction.objectStore("shared").put(encode(text), key);
      }
      for (const [key, text] of written) {
        const snapshot = this.#snapshots.get(key);
        if (snapshot !== undefined) transaction.objectStore("work").delete(snapshot);
        else if (text === null) transaction.objectStore("shared").delete(key);
      }
      transaction.commit();
      // A page that is closing may never hear that the transaction is complete.
      announce();
    } catch (error) {
      this.#fail(error);
    }
  }

  async #readAll(database: IDBDatabase) {
    const transaction = database.transaction(["work", "shared"]);
    const [work, shared] = await Promise.all([
      entriesOf<Work>(transaction.objectStore("work")),
      entriesOf<Uint8Array>(transaction.objectStore("shared")),
    ]);
    const records = Object.fromEntries(shared.map(([key, bytes]) => [key, decode(bytes)]));
    const files: Files = {};
    for (const [id, tab] of work.sort(([, a], [, b]) => a.time - b.time)) {
      const key = `snapshot/${tab.time} ${id}`;
      this.#snapshots.set(key, id);
      records[key] = decode(tab.snapshot);
      Object.assign(files, tab.files);
    }
    return { records, files };
  }

  async #reread(keys: string[]): Promise<void> {
    const store = this.#database?.transaction("shared").objectStore("shared");
    if (!store) return;
    const values = await Promise.all(keys.map((key) => result(store.get(key))));
    const changes: Changes = this.#onChange ? {} : this.#unheard;
    keys.forEach((key, i) => {
      // This tab's own change comes later than what has just been read.
      if (!this.#unstored.has(key)) changes[key] = values[i] ? decode(values[i]) : null;
    });
    this.#onChange?.(changes);
  }

  #fail(error: unknown): void {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    this.#become(full ? "full" : "off");
  }

  #become(state: StorageState): void {
    if (state === this.state) return;
    this.state = state;
    this.onState();
  }
}
