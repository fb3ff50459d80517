plugin: tptp
api: 2
version: "3.0"
summary: Reads first-order problems in the TPTP's FOF and CNF dialects
library: espalier-tptp
requires: [lk]

readers:
  problem: {label: TPTP problem, extension: p}
