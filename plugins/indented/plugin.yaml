plugin: indented
api: 2
version: "3.0"
summary: Shows any proof as indented lines, with each conclusion above its premises
library: espalier-indented

views:
  indented: {label: Indented Steps, for: ["*"]}
