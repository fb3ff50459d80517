plugin: logic-notations
api: 2
version: "3.0"
summary: The notations of logic textbooks and tools
requires: [lk]

notations:
  open-logic:
    name: Open Logic Project
    explain: ⇒ is the sequent arrow, and → or ⊃ is implication. Square brackets group.
    forms:
      lk.sequent: [formula* ⇒ formula*, formula* => formula*, 'formula* \Rightarrow formula*', formula* ⟹ formula*]
      lk.implies: formula → formula
      lk.iff: formula ↔ formula
    brackets: ["[ ]"]
    quantifiers: tight
  buss:
    name: Buss
    explain: → is the sequent arrow, and ⊃ is implication.
    forms:
      lk.sequent: [formula* → formula*, formula* -> formula*, formula* ⟶ formula*, 'formula* \to formula*', 'formula* \rightarrow formula*']
      lk.implies: formula ⊃ formula
      lk.iff: formula ↔ formula
    brackets: ["[ ]"]
    quantifiers: bracketed
  forallx:
    name: forall x
    explain: Names are one letter, so Rxy is read as R(x, y). Square brackets group.
    forms:
      lk.implies: formula → formula
      lk.iff: formula ↔ formula
    brackets: ["[ ]"]
    letters: true
    calls: either
    mixes: false
    variables: stuvwxyz
    quantifiers: tight
  carnap:
    name: Carnap
    explain: Ax and Ey are the quantifiers, and - is negation. Names are one letter.
    forms:
      lk.implies: [formula -> formula, formula > formula]
      lk.iff: [formula <-> formula, formula <> formula]
      lk.greater: term >> term
      lk.false: [⊥, "!?", _|_]
      lk.and: formula /\ formula
      lk.or: formula \/ formula
      lk.not: "- formula"
      lk.forall: A bound:term . formula
      lk.exists: E bound:term . formula
    letters: true
    quantifiers: tight
  carnap-2:
    name: Carnap, with comparisons
    explain: As Carnap's, but > and <> compare terms.
    forms:
      lk.implies: formula -> formula
      lk.iff: formula <-> formula
      lk.and: formula /\ formula
      lk.or: formula \/ formula
      lk.not: "- formula"
      lk.forall: A bound:term . formula
      lk.exists: E bound:term . formula
    letters: true
    quantifiers: tight
  logitext:
    name: Logitext
    explain: A quantifier with a dot runs as far right as it can.
    forms:
      lk.implies: formula → formula
      lk.iff: formula ↔ formula
    quantifiers: wide
  lean:
    name: Lean
    explain: A quantifier ∀ x, runs as far right as it can, and application is written R (f x) y.
    forms:
      lk.implies: formula → formula
      lk.iff: formula ↔ formula
      lk.forall: "∀ bound:term , formula"
      lk.exists: "∃ bound:term , formula"
      lk.true: "True"
      lk.false: "False"
    calls: spaced
    quantifiers: wide
  proof-tree-builder:
    name: Proof Tree Builder
    explain: The standard notation, except that a goal with two readings is not refused. A quantifier stops at an arrow, a body runs on over a semicolon, and Fx is one name.
    lenient: true
