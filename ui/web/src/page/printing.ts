// Prints the workspace's pages in place of the screen. The style is in print.css.
import { make } from "./dom.ts";

export interface Printing {
  kind: "print";
  title: string;
  pages: number;
  /** In points. */
  width: number;
  height: number;
  /** Of each ink on white paper, as 0xRRGGBB. */
  colours: number[];
}

const paper = new CSSStyleSheet();

export function print(order: Printing, paint: (canvas: HTMLCanvasElement, page: number) => void) {
  const sheets = make("div", "printed");
  for (let page = 0; page < order.pages; ++page) {
    paint(sheets.appendChild(make("canvas")), page);
  }
  paper.replaceSync(`@page { size: ${order.width}pt ${order.height}pt; margin: 0 }
    .printed canvas { width: ${order.width}pt; height: ${order.height - 1}pt }`);
  const { title } = document;
  // Browsers offer the title as the name of a PDF.
  document.title = order.title;
  document.querySelector(".printed")?.remove();
  document.body.append(sheets);
  document.adoptedStyleSheets = [paper];
  addEventListener(
    "afterprint",
    () => {
      sheets.remove();
      document.adoptedStyleSheets = [];
      document.title = title;
    },
    { once: true },
  );
  window.print();
}
