plugin: resolution
api: 2
version: "3.0"
summary: Resolution on sets of clauses, with unification and factoring
requires: [lk]
library: espalier-resolution
conditions: [clashes, resolvent, factor]

sorts:
  clause: {}

judgements:
  refutes: {form: clause* ⊢ clause, also: ["|-"], latex: '\vdash'}

notation:
  clause: {form: "{ formula* }", sort: clause, spoken: {"{": clause, "}": end}}
  empty: {form: □, also: ["[]"], sort: clause, means: "{}"}

habits:
  - {typed: ["{"], for: formula, say: "write the clauses with no braces round them all, as in {p, q}, {¬p} ⊢ {}"}
  - {typed: ["∨", "||", "|", '\/'], say: "a clause has commas between its literals, as in {p, ¬q}"}
  - {typed: ["∧", "&&", "&", '/\'], say: "each part of a conjunction is a clause of its own, as in {p}, {¬q}"}

views:
  clauses: {label: Numbered Clauses}
  refutation: {label: Refutation Graph}

calculi:
  resolution:
    name: Resolution
    family: Resolution
    explain: Derive new clauses until you reach the empty one, which shows that the clauses cannot all be true. A term whose name starts with u, v, w, x, y or z is a variable, and each clause has its own variables.
    goal: "Γ ⊢ {}"
    notation: [refutes, clause, empty, lk.not]
    views: [clauses, refutation]
    semantics: clauses-true
    search: {with: resolution.search}
    examples:
      - "{p, ¬q}, {q}, {¬p} ⊢ {}"
      - "{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q} ⊢ {}"
      - "{¬Man(x), Mortal(x)}, {Man(socrates)}, {¬Mortal(socrates)} ⊢ {}"
      - "{Shaves(x, x), Shaves(b, x)}, {¬Shaves(b, y), ¬Shaves(y, y)} ⊢ {}"
    tests:
      provable:
        - "{R(x, f(x))}, {¬R(x, y), R(y, x)}, {¬R(y, a)} ⊢ {}"
      unprovable:
        - "{p, q}, {¬p, ¬q} ⊢ {}"
        - "{R(x, f(x))}, {¬R(y, y)} ⊢ {}"

rules:
  resolve:
    label: Resolve
    premises: ["Γ, C, D, R ⊢ {}"]
    conclusion: "Γ, C, D ⊢ {}"
    ask:
      L: {prompt: the literal to resolve on, sort: formula}
      R: the resolvent
    where: [clashes C D L, resolvent C D L R]
    view: {provided: "R is the resolvent of C and D on the literal L"}
    explain: Unify a literal of one clause with the opposite of a literal of another. The resolvent has the other literals of both, under the most general unifier.
  resolve-copy:
    label: Resolve with itself
    premises: ["Γ, C, R ⊢ {}"]
    conclusion: "Γ, C ⊢ {}"
    ask:
      L: {prompt: the literal to resolve on, sort: formula}
      R: the resolvent
    where: [clashes C C L, resolvent C C L R]
    view: {provided: "R is the resolvent of C and its copy on the literal L"}
    explain: Resolve a clause with a copy of itself, whose variables have other names.
  factor:
    label: Factor
    premises: ["Γ, C, R ⊢ {}"]
    conclusion: "Γ, C ⊢ {}"
    ask: {R: the factor}
    where: [factor C R]
    view: {provided: "R is a factor of C"}
    explain: Unify two literals of one clause, so that they become one.
  done:
    label: Done
    conclusion: "Γ, {} ⊢ {}"
    invertible: true
    view: {closing: true}
    explain: The empty clause is false, so the clauses that led to it cannot all be true.
