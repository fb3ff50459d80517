// Files between the user's machine and the module's own folder.
import type { Native } from "../native.ts";
import { byId, make } from "./dom.ts";
import type { Ask } from "./state.ts";

type SaveDialog = (options: {
  suggestedName: string;
  types: { accept: Record<string, string[]> }[];
}) => Promise<FileSystemFileHandle>;

export const filesFolder = "/files";
const largestFile = 100 << 20;

function download(name: string, content: Blob): void {
  const link = make("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class UserFiles {
  readonly #input = byId<HTMLInputElement>("files");
  /** The workspace waits for a file, rather than being handed one. */
  #asked = false;
  #destination: FileSystemFileHandle | undefined;

  constructor(
    private readonly native: Native,
    private readonly ask: Ask,
  ) {
    const input = this.#input;
    input.onchange = () => {
      void this.#open([...(input.files ?? [])], this.#asked);
      this.#asked = false;
      input.value = "";
    };
    input.oncancel = () => {
      this.#asked = false;
    };
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
    addEventListener("dragover", (event) => void (hasFiles(event) && event.preventDefault()));
    addEventListener("drop", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      void this.#open([...(event.dataTransfer?.files ?? [])], false);
    });
  }

  choose(asked: boolean): void {
    this.#asked = asked;
    this.#input.click();
  }

  async chooseName(suggestedName: string): Promise<void> {
    const { showSaveFilePicker } = window as { showSaveFilePicker?: SaveDialog };
    // With this, the dialog adds the extension to a name that lacks it.
    const extension = suggestedName.slice(suggestedName.lastIndexOf("."));
    const types = [{ accept: { "application/x-espalier": [extension] } }];
    try {
      this.#destination = await showSaveFilePicker?.({ suggestedName, types });
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      // A page inside another site's has no such dialog.
      this.#destination = undefined;
    }
    this.ask({ kind: "nameChosen", name: this.#destination?.name ?? suggestedName });
  }

  /**
   * What cannot be written where the user chose is downloaded. Tells whether the file is known to
   * have arrived, which a download never is.
   */
  async deliver(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
    const destination = this.#destination?.name === name ? this.#destination : undefined;
    this.#destination = undefined;
    const content = new Blob([bytes], { type: "application/octet-stream" });
    const write = async (file: FileSystemFileHandle) =>
      content.stream().pipeTo(await file.createWritable());
    const written =
      destination &&
      (await write(destination).then(
        () => true,
        () => false,
      ));
    if (!written) download(name, content);
    return written ?? false;
  }

  async #open(files: File[], asked: boolean): Promise<void> {
    const contents: Record<string, Uint8Array> = {};
    for (const [index, file] of files.entries()) {
      const large = file.size > largestFile;
      const bytes = large ? undefined : await file.arrayBuffer().catch(() => undefined);
      if (!bytes) return this.ask({ kind: "notRead", name: file.name, large });
      // Every plugin's manifest has one name, so a later one of a drop gets a folder.
      const taken = `${filesFolder}/${file.name}` in contents;
      const folder = taken ? `${filesFolder}/${index}` : filesFolder;
      contents[`${folder}/${file.name}`] = new Uint8Array(bytes);
    }
    this.native.write(contents);
    if (files.length > 0) this.ask({ kind: "filesChosen", paths: Object.keys(contents), asked });
  }
}
