# The language is ML4, from Atsushi Igarashi's course "Concepts of Programming Languages"
# (github.com/aigarashi/copl-tools).
plugin: ml
api: 2
version: "3.0"
summary: The expressions and side conditions that ML's evaluation and typing share
library: espalier-ml

sorts:
  expression: {names: true, numerals: true, variables: [e, x, y, n, c]}

notation:
  let: {form: let name:expression = expression in expression, level: 10}
  let-rec: {form: let rec name:expression = fun name:expression -> expression in expression, also: {"->": →}, latex: {"->": '\to'}, level: 10, spoken: {"->": to}}
  fun: {form: fun name:expression -> expression, also: {"->": →}, latex: {"->": '\to'}, level: 10, spoken: {"->": to}}
  if: {form: if expression then expression else expression, level: 10}
  match:
    form: "match expression with [] -> expression | name:expression :: name:expression -> expression"
    also: {"->": →}
    latex: {"->": '\to'}
    level: 10
    spoken: {"[]": nil, "->": to, "|": or, "::": cons}
  less: {form: expression < expression, level: 20, spoken: less than}
  cons: {form: "expression :: expression", level: 30, groups: right}
  plus: {form: expression + expression, level: 40, groups: left}
  minus: {form: expression - expression, also: [−], level: 40, groups: left}
  times: {form: expression * expression, level: 50, groups: left}
  apply: {form: expression expression, level: 60, groups: left}
  negative: {form: "- expression", also: [−], level: 70, sign: true, spoken: minus}
  nil: {form: "[]"}
  "true": {form: "true"}
  "false": {form: "false"}

habits:
  - {typed: ["["], for: expression, say: "a list is written 1 :: 2 :: []"}
  - {typed: ["=>", "λ", "\\"], say: "a function is written fun x -> e"}
  - {typed: [">", "<=", ">=", "=="], say: "the only comparison is <"}

conditions: [integer, boolean, less-than, lookup, plain, instance, generalises]
