# The system EvalML4 of Atsushi Igarashi's course "Concepts of Programming Languages"
# (github.com/aigarashi/copl-tools), with its syntax and the names of its rules.
plugin: ml-eval
api: 2
version: "3.0"
summary: Big-step evaluation of ML, with environments and closures
requires: [ml]

sorts:
  value: {numerals: true, variables: [v, i, b]}
  binding: {}
  environment: {variables: E}

judgements:
  evaluates: {form: environment ⊢ expression evalto value, also: ["|-"], bare: true, spoken: {evalto: evaluates to}}
  adds: {form: value plus value is value}
  subtracts: {form: value minus value is value}
  multiplies: {form: value times value is value}
  compares: {form: value less than value is value}

notation:
  empty: {form: ∅, also: ["{}"], sort: environment, latex: '\emptyset'}
  extend: {form: "environment , binding", sort: environment, level: 1, groups: left, omits: empty, spoken: and}
  bind: {form: name:expression = value, sort: binding, level: 2, spoken: is}
  cons: {form: "value :: value", sort: value, level: 30, groups: right}
  negative: {form: "- value", also: [−], sort: value, level: 70, sign: true, spoken: minus}
  closure:
    form: "environment [ fun name:expression -> expression ]"
    also: {"->": →}
    latex: {"->": '\to'}
    sort: value
    level: 80
    spoken: {"[": closing, "->": to, "]": ","}
  recursive-closure:
    form: "environment [ rec name:expression = fun name:expression -> expression ]"
    also: {"->": →}
    latex: {"->": '\to'}
    sort: value
    level: 80
    spoken: {"[": closing, "->": to, "]": ","}
  nil: {form: "[]", sort: value}
  "true": {form: "true", sort: value}
  "false": {form: "false", sort: value}

calculi:
  ml-eval:
    name: ML evaluation
    family: Programming languages
    views: [tree, indented]
    explain: >
      E ⊢ e evalto v says that the expression e has the value v where its variables have the values
      in E. Write _V for the value to have it worked out. The rules are those of EvalML4, from
      Atsushi Igarashi's course Concepts of Programming Languages.
    search: {complete: true}
    examples:
      - "x = 3 ⊢ x * 2 + 1 evalto _V"
      - "x = 4, y = 1 ⊢ if y < x then x - y else 0 evalto _V"
      - "⊢ let x = 1 + 2 in x * 4 evalto _V"
      - "⊢ let double = fun x -> x + x in double 4 evalto _V"
      - "⊢ let a = 3 in let f = fun y -> y * a in let a = 5 in f 4 evalto 12"
      - "⊢ match 1 :: 2 :: [] with [] -> 0 | x :: y -> x evalto _V"
      - "⊢ let rec f = fun n -> if n < 2 then 1 else n * f (n - 1) in f 2 evalto _V"
    tests:
      unprovable: ["x = 1, x = 2 ⊢ x evalto 1", "⊢ if 0 then 1 else 1 evalto _V"]

rules:
  int:
    label: E-Int
    group: Constants and variables
    conclusion: E ⊢ n evalto i
    where: ml.integer n i
    view: {provided: "n is the integer i"}
    explain: An integer is its own value.
  bool:
    label: E-Bool
    group: Constants and variables
    conclusion: E ⊢ c evalto b
    where: ml.boolean c b
    view: {provided: "c is the truth value b"}
    explain: Each of true and false is its own value.
  var:
    label: E-Var
    group: Constants and variables
    conclusion: E ⊢ x evalto v
    where: [variable x, ml.lookup E x v]
    view: {provided: "E(x) = v"}
    explain: A variable has the value of its last binding in the environment.

  plus:
    label: E-Plus
    group: Operators
    premises: [E ⊢ e₁ evalto i₁, E ⊢ e₂ evalto i₂, i₁ plus i₂ is i₃]
    conclusion: E ⊢ e₁ + e₂ evalto i₃
    finds: &operands {i₁: the value on the left, i₂: the value on the right}
    explain: Evaluate both sides, and add the results.
  minus:
    label: E-Minus
    group: Operators
    premises: [E ⊢ e₁ evalto i₁, E ⊢ e₂ evalto i₂, i₁ minus i₂ is i₃]
    conclusion: E ⊢ e₁ - e₂ evalto i₃
    finds: *operands
    explain: Evaluate both sides, and subtract the second result from the first.
  times:
    label: E-Times
    group: Operators
    premises: [E ⊢ e₁ evalto i₁, E ⊢ e₂ evalto i₂, i₁ times i₂ is i₃]
    conclusion: E ⊢ e₁ * e₂ evalto i₃
    finds: *operands
    explain: Evaluate both sides, and multiply the results.
  lt:
    label: E-Lt
    group: Operators
    premises: [E ⊢ e₁ evalto i₁, E ⊢ e₂ evalto i₂, i₁ less than i₂ is b]
    conclusion: E ⊢ e₁ < e₂ evalto b
    finds: *operands
    explain: Evaluate both sides, and compare the results.
  if-true:
    label: E-IfT
    group: Operators
    premises: [E ⊢ e₁ evalto true, E ⊢ e₂ evalto v]
    conclusion: E ⊢ if e₁ then e₂ else e₃ evalto v
    explain: Where the test is true, only the first branch is evaluated.
  if-false:
    label: E-IfF
    group: Operators
    premises: [E ⊢ e₁ evalto false, E ⊢ e₃ evalto v]
    conclusion: E ⊢ if e₁ then e₂ else e₃ evalto v
    explain: Where the test is false, only the second branch is evaluated.

  let:
    label: E-Let
    group: Definitions and functions
    premises: [E ⊢ e₁ evalto v₁, "E, x = v₁ ⊢ e₂ evalto v"]
    conclusion: E ⊢ let x = e₁ in e₂ evalto v
    finds: {v₁: the value that the variable gets}
    explain: Evaluate the definition, and then the body with the variable bound to the result.
  fun:
    label: E-Fun
    group: Definitions and functions
    conclusion: "E ⊢ fun x -> e evalto (E)[fun x -> e]"
    explain: The value of a function is a closure, which keeps the environment that it was made in.
  app:
    label: E-App
    group: Definitions and functions
    premises: ["E ⊢ e₁ evalto (E₂)[fun x -> e₀]", E ⊢ e₂ evalto v₂, "E₂, x = v₂ ⊢ e₀ evalto v"]
    conclusion: E ⊢ e₁ e₂ evalto v
    finds:
      E₂: the environment of the closure
      x: the parameter of the function
      e₀: the body of the function
      v₂: the value of the argument
    explain: Evaluate the function and its argument. The body runs in the closure's environment, not in the caller's.
  let-rec:
    label: E-LetRec
    group: Definitions and functions
    premises: ["E, x = (E)[rec x = fun y -> e₁] ⊢ e₂ evalto v"]
    conclusion: E ⊢ let rec x = fun y -> e₁ in e₂ evalto v
    explain: Bind the name to a recursive closure, and evaluate the body.
  app-rec:
    label: E-AppRec
    group: Definitions and functions
    premises:
      - "E ⊢ e₁ evalto (E₂)[rec x = fun y -> e₀]"
      - E ⊢ e₂ evalto v₂
      - "E₂, x = (E₂)[rec x = fun y -> e₀], y = v₂ ⊢ e₀ evalto v"
    conclusion: E ⊢ e₁ e₂ evalto v
    finds:
      E₂: the environment of the closure
      x: the name of the function
      y: the parameter of the function
      e₀: the body of the function
      v₂: the value of the argument
    explain: As E-App, for a function made by let rec. Its name is bound again, so that the body can call it.

  nil:
    label: E-Nil
    group: Lists
    conclusion: "E ⊢ [] evalto []"
    explain: The empty list is its own value.
  cons:
    label: E-Cons
    group: Lists
    premises: [E ⊢ e₁ evalto v₁, E ⊢ e₂ evalto v₂]
    conclusion: "E ⊢ e₁ :: e₂ evalto v₁ :: v₂"
    explain: Evaluate the head and the tail.
  match-nil:
    label: E-MatchNil
    group: Lists
    premises: ["E ⊢ e₁ evalto []", E ⊢ e₂ evalto v]
    conclusion: "E ⊢ match e₁ with [] -> e₂ | x :: y -> e₃ evalto v"
    explain: An empty list takes the first branch.
  match-cons:
    label: E-MatchCons
    group: Lists
    premises: ["E ⊢ e₁ evalto v₁ :: v₂", "E, x = v₁, y = v₂ ⊢ e₃ evalto v"]
    conclusion: "E ⊢ match e₁ with [] -> e₂ | x :: y -> e₃ evalto v"
    finds: {v₁: the head of the list, v₂: the tail of the list}
    explain: Any other list takes the second branch, with its head and its tail bound to the two variables.

  b-plus: {label: B-Plus, group: Arithmetic, conclusion: i₁ plus i₂ is i₃, where: sum i₁ i₂ i₃, view: {provided: "i₃ = i₁ + i₂"}, explain: The sum of two integers.}
  b-minus: {label: B-Minus, group: Arithmetic, conclusion: i₁ minus i₂ is i₃, where: difference i₁ i₂ i₃, view: {provided: "i₃ = i₁ − i₂"}, explain: The difference of two integers.}
  b-times: {label: B-Times, group: Arithmetic, conclusion: i₁ times i₂ is i₃, where: product i₁ i₂ i₃, view: {provided: "i₃ = i₁ × i₂"}, explain: The product of two integers.}
  b-lt: {label: B-Lt, group: Arithmetic, conclusion: i₁ less than i₂ is b, where: ml.less-than i₁ i₂ b, view: {provided: "b = (i₁ < i₂)"}, explain: Whether one integer is less than another.}
