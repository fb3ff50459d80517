plugin: worksheet
api: 2
version: "1.0"
summary: Shows a sequent proof as a numbered list, and has students sort items into groups
library: espalier-worksheet

views:
  numbered: {label: Numbered Steps, for: [lk]}

exercises:
  sort:
    name: Sort items into groups
    keys:
      items: {label: Items, type: list}
      groups: {label: Groups, type: list}
      solution: {label: Solution, type: list}
