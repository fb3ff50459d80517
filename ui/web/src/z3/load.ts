// Starts Z3's own WebAssembly build so that it can be interrupted without a second thread.
import initZ3 from "z3-solver/build/z3-built.js";

export type Z3Function = (...values: unknown[]) => number;

export interface Z3 {
  readonly functions: Readonly<Record<string, Z3Function | undefined>>;
  readonly memory: WebAssembly.Memory;
}

const pageSize = 65536;
const builtPages = 32768;
const callsPerGlance = 2048;
const millisecondsPerWatch = 10;

/** The build asks for 2 GB at once, which a tablet may refuse. */
function largestMemory(): WebAssembly.Memory {
  for (let pages = builtPages; ; pages /= 2) {
    try {
      return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    } catch (error) {
      if (pages <= builtPages / 8) throw error;
    }
  }
}

/** Lowers the least size that the module declares for its memory. */
function acceptMemory(code: Uint8Array, pages: number): void {
  const declaration = "memory\x02\x03";
  const at = String.fromCharCode(...code.subarray(0, 16384)).indexOf(declaration);
  if (at < 0) throw new Error("Z3 declares no shared memory");
  code.set([(pages & 127) | 128, ((pages >> 7) & 127) | 128, pages >> 14], at + declaration.length);
}

/**
 * Z3 makes every call that may throw through one of its `invoke_` imports. These stand in for them:
 * they call `watch` now and then, and leave out the originals' slow assertions.
 */
function replaceInvokers(env: WebAssembly.ModuleImports, z3: () => Z3, watch: () => void): void {
  const targets: Z3Function[] = [];
  let countdown = callsPerGlance;
  let due = 0;
  let stackPointer: Z3Function | undefined;
  const own = (name: string) => z3().functions[name] as Z3Function;
  const lookUp = (index: number): Z3Function => {
    const table = own("__indirect_function_table") as unknown as WebAssembly.Table;
    if (targets.length === 0) targets.length = table.length;
    targets[index] = table.get(index) as Z3Function;
    return targets[index];
  };
  const glance = () => {
    if (performance.now() >= due) {
      // `watch` calls Z3, and must not be entered again from there.
      countdown = 1 << 29;
      watch();
      due = performance.now() + millisecondsPerWatch;
    }
    countdown = callsPerGlance;
  };
  for (const name of Object.keys(env).filter((key) => key.startsWith("invoke_"))) {
    const nothing = name.startsWith("invoke_j") ? 0n : 0;
    env[name] = (index: number, ...values: unknown[]) => {
      if (--countdown < 0) glance();
      stackPointer ??= own("stackSave");
      const stack = stackPointer();
      try {
        return (targets[index] ?? lookUp(index))(...values);
      } catch (error) {
        // Only a C++ exception, which is thrown as its address, may be left to Z3's handlers.
        if (typeof error !== "number") throw error;
        own("stackRestore")(stack);
        own("setThrew")(1, 0);
        return nothing;
      }
    };
  }
}

/** `watch` is called many times a second while Z3 works, and is told the size of Z3's memory. */
export async function loadZ3(code: ArrayBuffer, watch: (bytes: number) => void): Promise<Z3> {
  const memory = largestMemory();
  const size = memory.buffer.byteLength;
  if (size < builtPages * pageSize) acceptMemory(new Uint8Array(code), size / pageSize);
  const module = await WebAssembly.compile(code);
  let z3: Z3 = { functions: {}, memory };
  await new Promise((resolve, reject) => {
    initZ3({
      wasmMemory: memory,
      instantiateWasm(imports, receive) {
        replaceInvokers(
          imports.env ?? {},
          () => z3,
          () => watch(size),
        );
        WebAssembly.instantiate(module, imports)
          .then((instance) => {
            z3 = { functions: instance.exports as Z3["functions"], memory };
            receive(instance, module);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return z3;
}
