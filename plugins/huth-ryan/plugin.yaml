plugin: huth-ryan
api: 2
version: "3.0"
summary: Natural deduction as in Logic in Computer Science, by Huth and Ryan
requires: [nd]

calculi:
  huth-ryan:
    name: Huth and Ryan
    family: Natural deduction
    explain: The natural deduction of Logic in Computer Science, with its derived rules and identity. A fresh variable heads a box of its own.
    goal: Γ ⊢ A
    rules: ["*", nd.line, nd.weaken, nd.aside]
    views: [fitch, discharge]
    view: {premise: premise, assumption: assumption, repeat: copy, frames: true}
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      normal-forms: true
      with: book-search.fewest-lines
    examples:
      - p ∧ q, r ⊢ q ∧ r
      - p ⇒ q ⊢ ¬q ⇒ ¬p
      - p ∧ (q ∨ r) ⊢ (p ∧ q) ∨ (p ∧ r)
      - p ⇒ q ⊢ ¬p ∨ q
      - ∀x. (P(x) ⇒ Q(x)), ∀x. P(x) ⊢ ∀x. Q(x)
      - ∀x. (P(x) ⇒ Q(x)), ∃x. P(x) ⊢ ∃x. Q(x)
      - a = b ⊢ b = a
    tests:
      provable:
        - p ⇔ q ⊢ ¬q ⇔ ¬p
        - ¬∀x. P(x) ⊢ ∃x. ¬P(x)
      unprovable:
        - p ⇒ q, q ⊢ p
        - ∃x. P(x) ⊢ P(a)

rules:
  copy:
    label: copy
    group: Assumptions
    conclusion: Γ, A ⊢ A
    view: {role: assumption}
    explain: A line may be used again, unless its box has been closed.

  and-i:
    label: ∧i
    group: Introduction rules
    premises: ['Γ ⊢ A', 'Γ ⊢ B']
    conclusion: Γ ⊢ A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-i1:
    label: ∨i₁
    group: Introduction rules
    premises: ['Γ ⊢ A']
    conclusion: Γ ⊢ A ∨ B
    view: {also: vi1}
    explain: A disjunction follows from its left part.
  or-i2:
    label: ∨i₂
    group: Introduction rules
    premises: ['Γ ⊢ B']
    conclusion: Γ ⊢ A ∨ B
    view: {also: vi2}
    explain: A disjunction follows from its right part.
  implies-i:
    label: ⇒i
    group: Introduction rules
    premises: ['Γ, A ⊢ B']
    conclusion: Γ ⊢ A ⇒ B
    invertible: true
    explain: Open a box with the condition, and end it with the result.
  not-i:
    label: ¬i
    group: Introduction rules
    premises: ['Γ, A ⊢ ⊥']
    conclusion: Γ ⊢ ¬A
    invertible: true
    explain: Open a box with what is denied, and end it with a contradiction.
  forall-i:
    label: ∀i
    group: Introduction rules
    premises: ['Γ ⊢ A[y/x]']
    conclusion: Γ ⊢ ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    view: {box: y, also: [Ai, ∀x i, ∀y i, ∀z i]}
    explain: Open a box with a fresh variable, and end it with the formula about that variable.
  exists-i:
    label: ∃i
    group: Introduction rules
    premises: ['Γ ⊢ A[t/x]']
    conclusion: Γ ⊢ ∃x. A
    ask: {t: a term to put for the variable}
    view: {also: [Ei, ∃x i, ∃y i, ∃z i]}
    explain: What holds of some term holds of something.

  and-e1:
    label: ∧e₁
    group: Elimination rules
    premises: ['Γ ⊢ A ∧ B']
    conclusion: Γ ⊢ A
    ask: {B: the right part of the conjunction}
    suggest: [{when: "Γ, A ∧ B ⊢ A", B: B}]
    explain: Take the left part of a conjunction.
  and-e2:
    label: ∧e₂
    group: Elimination rules
    premises: ['Γ ⊢ A ∧ B']
    conclusion: Γ ⊢ B
    ask: {A: the left part of the conjunction}
    suggest: [{when: "Γ, A ∧ B ⊢ B", A: A}]
    explain: Take the right part of a conjunction.
  or-e:
    label: ∨e
    group: Elimination rules
    premises: ['Γ ⊢ F', 'Γ, A ⊢ C', 'Γ, B ⊢ C']
    conclusion: Γ ⊢ C
    ask: {F: {prompt: the disjunction, like: A ∨ B}}
    suggest: [{when: "Γ, A ∨ B ⊢ C", F: A ∨ B}]
    view: {also: ve}
    explain: Reach the goal from each part of a disjunction, in two boxes.
  implies-e:
    label: ⇒e
    group: Elimination rules
    premises: ['Γ ⊢ A ⇒ B', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {A: the condition}
    suggest: [{when: "Γ, A ⇒ B ⊢ B", A: A}]
    explain: Modus ponens. From an implication and its condition, take its result.
  not-e:
    label: ¬e
    group: Elimination rules
    premises: ['Γ ⊢ A', 'Γ ⊢ ¬A']
    conclusion: Γ ⊢ ⊥
    ask: {A: the formula that is both proved and denied}
    suggest: [{when: "Γ, ¬A ⊢ ⊥", A: A}]
    explain: A formula and its negation give a contradiction.
  false-e:
    label: ⊥e
    group: Elimination rules
    premises: ['Γ ⊢ ⊥']
    conclusion: Γ ⊢ C
    explain: Anything follows from a contradiction.
  not-not-e:
    label: ¬¬e
    group: Elimination rules
    premises: ['Γ ⊢ ¬¬A']
    conclusion: Γ ⊢ A
    explain: Two negations cancel. This is the one basic rule that is not intuitionistic.
  forall-e:
    label: ∀e
    group: Elimination rules
    premises: ['Γ ⊢ F']
    conclusion: Γ ⊢ A[t/x]
    ask: {F: {prompt: the universal formula, like: ∀x. A}, t: a term to put for the variable}
    suggest: [{when: "Γ, ∀x. A ⊢ C", F: ∀x. A}]
    view: {also: [Ae, ∀x e, ∀y e, ∀z e]}
    explain: What holds of everything holds of any term.
  exists-e:
    label: ∃e
    group: Elimination rules
    premises: ['Γ ⊢ F', 'Γ, A[y/x] ⊢ C']
    conclusion: Γ ⊢ C
    ask: {F: {prompt: the existential formula, like: ∃x. A}, y: a fresh variable}
    where: [fresh y]
    suggest: [{when: "Γ, ∃x. A ⊢ C", F: ∃x. A}]
    view: {box: y, also: [Ee, ∃x e, ∃y e, ∃z e]}
    explain: Open a box with a fresh variable and the formula about it, and end it with the goal.

  equal-i:
    label: '=i'
    group: Identity
    conclusion: Γ ⊢ t = t
    explain: Every term is equal to itself.
  equal-e:
    label: '=e'
    group: Identity
    premises: ['Γ ⊢ E', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {E: {prompt: the equation, like: s = t}, A: the formula that the equation turns into the goal}
    where: [equality.substitutes t s B A]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    suggest: [{when: "Γ, s = t ⊢ C", E: s = t}]
    search: {use: suggested}
    explain: Put the right side of an equation for its left side, in some or all places of a formula.

  mt:
    label: MT
    group: Derived rules
    kind: derived
    premises: ['Γ ⊢ A ⇒ B', 'Γ ⊢ ¬B']
    conclusion: Γ ⊢ ¬A
    ask: {B: the result of the implication}
    suggest: [{when: "Γ, A ⇒ B ⊢ ¬A", B: B}]
    search: {use: never}
    explain: Modus tollens. The result of an implication is false, so its condition is.
  not-not-i:
    label: ¬¬i
    group: Derived rules
    kind: derived
    premises: ['Γ ⊢ A']
    conclusion: Γ ⊢ ¬¬A
    search: {use: never}
    explain: What is true is not false.
  pbc:
    label: PBC
    group: Derived rules
    kind: derived
    premises: ['Γ, ¬A ⊢ ⊥']
    conclusion: Γ ⊢ A
    search: {use: last}
    explain: Proof by contradiction. Open a box with the negation of the goal, and end it with a contradiction.
  lem:
    label: LEM
    group: Derived rules
    kind: derived
    conclusion: Γ ⊢ A ∨ ¬A
    search: {use: never}
    explain: The law of the excluded middle. Use it with ∨e to take two cases.

  iff-i:
    label: ⇔i
    group: Beyond the book
    premises: ['Γ, A ⊢ B', 'Γ, B ⊢ A']
    conclusion: Γ ⊢ A ⇔ B
    invertible: true
    explain: Prove each side of an equivalence from the other, in two boxes.
  iff-e1:
    label: ⇔e₁
    group: Beyond the book
    premises: ['Γ ⊢ A ⇔ B', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {A: the left side}
    suggest: [{when: "Γ, A ⇔ B ⊢ B", A: A}]
    explain: Use an equivalence from left to right.
  iff-e2:
    label: ⇔e₂
    group: Beyond the book
    premises: ['Γ ⊢ A ⇔ B', 'Γ ⊢ B']
    conclusion: Γ ⊢ A
    ask: {B: the right side}
    suggest: [{when: "Γ, A ⇔ B ⊢ A", B: B}]
    explain: Use an equivalence from right to left.
  true-i:
    label: ⊤i
    group: Beyond the book
    conclusion: Γ ⊢ ⊤
    explain: Truth holds whatever is assumed.
