// Runs one job after another in a web worker.
import z3Address from "z3-solver/build/z3-built.wasm";
import { DownloadError, download } from "../download.ts";
import { type Factory, Native } from "../native.ts";
import { type CallZ3, connectZ3 } from "../z3/calls.ts";
import { loadZ3, type Z3 } from "../z3/load.ts";
import type { Failure, FromWorker, ToWorker } from "./messages.ts";

/** Ends a job at its first call of Z3, so that it can start again when Z3 has been fetched. */
class Z3Needed extends Error {}

const tell = (message: FromWorker) => postMessage(message);
/** A worker is named by the address of its script, which its own address may not be. */
const beside = (address: string) => new URL(address, self.name);

function failureOf(error: unknown): Failure {
  if (error instanceof DownloadError) return error.message as Failure;
  return /memory|OOM|call stack|recursion/i.test(String(error)) ? "memory" : "crashed";
}

export function serve(factory: Factory, codeAddress: string): void {
  let code: WebAssembly.Module | undefined;
  let native: Native | undefined;
  let z3: Z3 | undefined;

  const start = async (): Promise<Native> => {
    code ??= await WebAssembly.compile(await download(beside(codeAddress)));
    const started = new Native();
    let call: CallZ3 | undefined;
    await started.start(factory, code, {
      progress(address: number, size: number) {
        tell({ kind: "progress", line: started.text(address, size) });
      },
      callZ3(name: string, signature: string, values: number[]) {
        if (!z3) throw new Z3Needed();
        call ??= connectZ3(z3, started.module);
        return call(name, signature, values);
      },
    });
    return started;
  };

  const fetchZ3 = async (): Promise<Z3> => {
    const bytes = await download(beside(z3Address));
    return loadZ3(bytes, (available) => native?.module._watchZ3?.(available));
  };

  const run = async (job: ToWorker): Promise<Uint8Array> => {
    native ??= await start();
    native.write(job.files);
    tell({ kind: "working" });
    try {
      return native.request(job.request);
    } catch (error) {
      // The C++ was left halfway.
      native = undefined;
      if (!(error instanceof Z3Needed)) throw error;
    }
    tell({ kind: "fetching" });
    z3 = await fetchZ3();
    return run(job);
  };

  addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
    run(data).then(
      (reply) => tell({ kind: "reply", reply }),
      (error) => tell({ kind: "failed", failure: failureOf(error), detail: String(error) }),
    );
  });
}
