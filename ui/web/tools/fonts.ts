// Cuts the STIX fonts down to what the page shows.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

type Range = [first: number, last: number];

const latin: Range = [0x20, 0x17f];
const greek: Range = [0x370, 0x3ff];
const cyrillic: Range = [0x400, 0x45f];
const punctuationAndScripts: Range = [0x2000, 0x214f];
const arrowsAndOperators: Range = [0x2190, 0x23ff];
const shapes: Range = [0x25a0, 0x27ff];
const rareOperators: Range = [0x2980, 0x2aff];
/** It names the parts of a tree. */
const scriptD: Range = [0x1d49f, 0x1d49f];
const letters = [latin, greek, cyrillic, punctuationAndScripts];

const styles: Record<string, Range[]> = {
  Regular: [...letters, arrowsAndOperators, shapes, rareOperators, scriptD],
  Italic: letters,
  Bold: [latin],
};

export async function writeFonts(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [style, ranges] of Object.entries(styles)) {
    const characters = ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    );
    const font = await readFile(`/usr/share/fonts/opentype/stix/STIXGeneral-${style}.otf`);
    const subset = await subsetFont(font, characters.join(""), { targetFormat: "woff2" });
    await writeFile(`${folder}/logic-${style.toLowerCase()}.woff2`, subset);
  }
}
