// What the bundler makes of the files that are not TypeScript.
/** The address of the script that download.ts takes it from, beside the bundle. */
declare module "*.wasm" {
  const address: string;
  export default address;
}
declare module "*.mjs" {
  const factory: import("./native.ts").Factory;
  export default factory;
}
declare module "*.css";
