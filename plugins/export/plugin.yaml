plugin: export
api: 2
version: "3.0"
summary: Sets proofs in type, as LaTeX, pictures and graphs
library: espalier-export

writers:
  latex: {label: LaTeX document (bussproofs), extension: tex, clipboard: text}
  latex-fragment: {label: LaTeX fragment (bussproofs), extension: tex, clipboard: text}
  ebproof: {label: LaTeX document (ebproof), extension: tex, clipboard: text}
  ebproof-fragment: {label: LaTeX fragment (ebproof), extension: tex, clipboard: text}
  forest: {label: LaTeX document of a tableau (forest), extension: tex, clipboard: text}
  forest-fragment: {label: LaTeX fragment of a tableau (forest), extension: tex, clipboard: text}
  beamer: {label: "LaTeX slides, a step each (beamer)", extension: tex, clipboard: text}
  svg: {label: SVG picture, extension: svg, clipboard: text}
  pdf: {label: PDF document, extension: pdf}
  png: {label: PNG picture, extension: png, clipboard: image}
  dot: {label: Graphviz graph, extension: dot, clipboard: text}
