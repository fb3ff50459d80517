/** The address of a file that the build has put beside the page's script. */
export function assetAddress(name: string): URL {
  return new URL(`assets/${name}`, location.href);
}
