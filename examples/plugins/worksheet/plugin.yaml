plugin: worksheet
api: 2
version: "1.0"
summary: Shows a sequent proof as a numbered list
library: espalier-worksheet

views:
  numbered: {label: Numbered Steps, for: [lk]}
