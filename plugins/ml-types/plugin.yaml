# The system PolyTypingML4 of Atsushi Igarashi's course "Concepts of Programming Languages"
# (github.com/aigarashi/copl-tools), with its syntax and the names of its rules.
plugin: ml-types
api: 2
version: "3.0"
summary: The types of ML, with let-polymorphism
requires: [ml]

# A scheme has the sort of types. The condition "plain" keeps it out of the places where only a type
# may stand, which only T-Abs and T-Nil could fill freely.
sorts:
  type: {names: primed, variables: [τ, σ]}
  assumption: {}
  context: {variables: Γ}

judgements:
  has-type: {form: "context ⊢ expression : type", also: ["|-"], bare: true, spoken: {":": has the type}}

notation:
  empty: {form: ∅, also: ["{}"], sort: context, latex: '\emptyset'}
  extend: {form: "context , assumption", sort: context, level: 1, groups: left, omits: empty, spoken: and}
  assume: {form: "name:expression : type", sort: assumption, level: 2, spoken: has the type}
  scheme: {form: bound:type . type, sort: type, level: 5, groups: right, spoken: dot}
  arrow: {form: type -> type, also: [→], latex: '\to', sort: type, level: 6, groups: right, spoken: to}
  list: {form: type list, sort: type, level: 80, groups: left}
  int: {form: int, sort: type}
  bool: {form: bool, sort: type}

calculi:
  ml-types:
    name: ML typing
    family: Programming languages
    views: [tree, indented]
    explain: >
      Γ ⊢ e : τ says that the expression e has the type τ where its variables have the types in Γ.
      The scheme 'a. 'a -> 'a stands for that type with any type for 'a. Write _T for the type to have
      it worked out. The rules are those of PolyTypingML4, from Atsushi Igarashi's course Concepts of
      Programming Languages.
    search: {complete: true}
    examples:
      - "x : int ⊢ if x < 0 then 0 else x : _T"
      - "⊢ fun f -> fun x -> f (f x) : _T"
      - "⊢ let id = fun x -> x in if id true then id 1 else 0 : int"
      - "wrap : 'a. 'a -> 'a list ⊢ wrap (wrap 1) : _T"
      - "f : int -> bool ⊢ fun n -> if f n then n else n + 1 : _T"
      - "⊢ fun x -> fun y -> x :: y :: [] : _T"
      - "⊢ fun f -> fun g -> fun x -> g (f x) : _T"
      - "l : int list ⊢ match l with [] -> 0 | x :: y -> x * 2 : _T"
      - "⊢ let rec size = fun l -> match l with [] -> 0 | x :: y -> 1 + size y in size : _T"
    tests:
      unprovable: ["⊢ fun f -> f f : _T", "⊢ fun id -> if id true then id 1 else 0 : _T"]

rules:
  int:
    label: T-Int
    group: Constants and variables
    conclusion: "Γ ⊢ n : int"
    where: ml.integer n
    view: {provided: "n is an integer"}
    explain: An integer has the type int.
  bool:
    label: T-Bool
    group: Constants and variables
    conclusion: "Γ ⊢ c : bool"
    where: ml.boolean c
    view: {provided: "c is true or false"}
    explain: Each of true and false has the type bool.
  var:
    label: T-Var
    group: Constants and variables
    conclusion: "Γ ⊢ x : τ"
    finds: {σ: {prompt: the type or scheme that the context gives the variable, sort: type}}
    where: [variable x, ml.lookup Γ x σ, ml.instance σ τ]
    view: {provided: "Γ(x) = σ, and τ is an instance of σ"}
    explain: A variable has the type of its last entry in the context. If that is a scheme, it has any instance of it.

  plus:
    label: T-Plus
    group: Operators
    premises: &integers ["Γ ⊢ e₁ : int", "Γ ⊢ e₂ : int"]
    conclusion: "Γ ⊢ e₁ + e₂ : int"
    explain: The sum of two integers is an integer.
  minus:
    label: T-Minus
    group: Operators
    premises: *integers
    conclusion: "Γ ⊢ e₁ - e₂ : int"
    explain: The difference of two integers is an integer.
  times:
    label: T-Times
    group: Operators
    premises: *integers
    conclusion: "Γ ⊢ e₁ * e₂ : int"
    explain: The product of two integers is an integer.
  lt:
    label: T-Lt
    group: Operators
    premises: *integers
    conclusion: "Γ ⊢ e₁ < e₂ : bool"
    explain: To compare two integers gives a truth value.
  if:
    label: T-If
    group: Operators
    premises: ["Γ ⊢ e₁ : bool", "Γ ⊢ e₂ : τ", "Γ ⊢ e₃ : τ"]
    conclusion: "Γ ⊢ if e₁ then e₂ else e₃ : τ"
    explain: The test is a truth value, and both branches have one type.

  let:
    label: T-Let
    group: Definitions and functions
    premises: ["Γ ⊢ e₁ : τ₁", "Γ, x : σ ⊢ e₂ : τ₂"]
    conclusion: "Γ ⊢ let x = e₁ in e₂ : τ₂"
    finds: {τ₁: the type of the definition, σ: the scheme that the variable gets}
    where: ml.generalises Γ τ₁ σ
    view: {provided: "σ is τ₁ with variables bound that are not free in Γ"}
    explain: Find the type of the definition first. Its type variables that are not free in the context may then stand for any type in the body.
  abs:
    label: T-Abs
    group: Definitions and functions
    premises: ["Γ, x : τ₁ ⊢ e : τ₂"]
    conclusion: "Γ ⊢ fun x -> e : τ₁ -> τ₂"
    where: ml.plain τ₁
    view: {provided: "τ₁ is a type and no scheme"}
    explain: Find the type of the body, given that of the parameter. A parameter has one type, and never a scheme.
  app:
    label: T-App
    group: Definitions and functions
    premises: ["Γ ⊢ e₁ : τ₁ -> τ₂", "Γ ⊢ e₂ : τ₁"]
    conclusion: "Γ ⊢ e₁ e₂ : τ₂"
    finds: {τ₁: the type of the argument}
    explain: The argument must have the type that the function takes.
  let-rec:
    label: T-LetRec
    group: Definitions and functions
    premises: ["Γ, x : τ₁ -> τ₂, y : τ₁ ⊢ e₁ : τ₂", "Γ, x : σ ⊢ e₂ : τ"]
    conclusion: "Γ ⊢ let rec x = fun y -> e₁ in e₂ : τ"
    finds: {τ₁: the type of the parameter, τ₂: the type of the result, σ: the scheme that the function gets}
    where: ml.generalises Γ τ₁ τ₂ σ
    view: {provided: "σ is τ₁ -> τ₂ with variables bound that are not free in Γ"}
    explain: Inside its own definition the function has one type. In the body it has that type's scheme, as with T-Let.

  nil:
    label: T-Nil
    group: Lists
    conclusion: "Γ ⊢ [] : τ list"
    where: ml.plain τ
    view: {provided: "τ is a type and no scheme"}
    explain: The empty list is a list of any type.
  cons:
    label: T-Cons
    group: Lists
    premises: ["Γ ⊢ e₁ : τ", "Γ ⊢ e₂ : τ list"]
    conclusion: "Γ ⊢ e₁ :: e₂ : τ list"
    explain: The head has the type of the items of the tail.
  match:
    label: T-Match
    group: Lists
    premises: ["Γ ⊢ e₁ : τ₁ list", "Γ ⊢ e₂ : τ", "Γ, x : τ₁, y : τ₁ list ⊢ e₃ : τ"]
    conclusion: "Γ ⊢ match e₁ with [] -> e₂ | x :: y -> e₃ : τ"
    finds: {τ₁: the type of the list's items}
    explain: What is matched is a list, and both branches have one type.
