// What the page's module and the workers' module have in common. native/host.hpp is the other side.

export interface FileSystem {
  mkdirTree(path: string): void;
  writeFile(path: string, bytes: Uint8Array | string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  readdir(path: string): string[];
  stat(path: string): { mode: number };
  isDir(mode: number): boolean;
  analyzePath(path: string): { exists: boolean };
}

export interface NativeModule {
  readonly FS: FileSystem;
  readonly HEAPU8: Uint8Array<ArrayBuffer>;
  _malloc(size: number): number;
  _free(address: number): void;
  /** Answers through the host's `reply`. */
  _request(address: number, size: number): void;
  _watchZ3?(available: number): void;
}

export type Factory = (options: object) => Promise<NativeModule>;

/** Contents by absolute path. */
export type Files = Record<string, Uint8Array | string>;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function encode(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(text);
}

/** A running module. */
export class Native {
  module!: NativeModule;
  #reply = new Uint8Array();

  /** `host` has the functions that the C++ calls. */
  async start(factory: Factory, code: WebAssembly.Module, host: object): Promise<void> {
    const reply = (address: number, size: number) => {
      this.#reply = this.bytes(address, size).slice();
    };
    this.module = await new Promise((resolve, reject) => {
      factory({
        host: { ...host, reply },
        instantiateWasm(imports: WebAssembly.Imports, receive: (made: object) => void) {
          WebAssembly.instantiate(code, imports).then(receive).catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
  }

  /** Valid until the next request. */
  bytes(address: number, size: number): Uint8Array<ArrayBuffer> {
    return this.module.HEAPU8.subarray(address, address + size);
  }

  text(address: number, size: number): string {
    return decode(this.bytes(address, size));
  }

  request(content: Uint8Array | string): Uint8Array<ArrayBuffer> {
    const bytes = typeof content === "string" ? encoder.encode(content) : content;
    const address = this.module._malloc(bytes.length + 1);
    if (address === 0) throw new RangeError("out of memory");
    this.module.HEAPU8.set(bytes, address);
    this.module._request(address, bytes.length);
    this.module._free(address);
    return this.#reply;
  }

  write(files: Files): void {
    for (const [path, content] of Object.entries(files)) {
      this.module.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      this.module.FS.writeFile(path, content);
    }
  }

  /** The files in and below `folder` whose names match. */
  read(folder: string, names: RegExp): Record<string, Uint8Array<ArrayBuffer>> {
    const { FS } = this.module;
    const files: Record<string, Uint8Array<ArrayBuffer>> = {};
    for (const name of FS.analyzePath(folder).exists ? FS.readdir(folder) : []) {
      const path = `${folder}/${name}`;
      if (name === "." || name === "..") continue;
      if (FS.isDir(FS.stat(path).mode)) Object.assign(files, this.read(path, names));
      else if (names.test(name)) files[path] = FS.readFile(path);
    }
    return files;
  }
}
