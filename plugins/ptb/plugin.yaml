plugin: ptb
api: 2
version: "3.0"
summary: Opens the files of Proof Tree Builder
requires: [lk]
library: espalier-ptb

readers:
  file: {label: Proof Tree Builder, extension: proof}
