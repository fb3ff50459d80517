plugin: forallx
api: 2
version: "3.0"
summary: "Natural deduction as in forall x: Calgary, by Magnus, Button, Trueman and Zach"
requires: [equality]

calculi:
  forallx:
    name: "forall x: Calgary"
    family: Natural deduction
    explain: "The basic and derived rules of forall x: Calgary, with identity. A line that you already have is cited, and closes its goal by R."
    goal: Γ ⊢ A
    views: [fitch, discharge]
    view: {names: abcdefghijklmnopqr, bound-names: true}
    semantics: lk.first-order
    search:
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      normal-forms: true
      with: book-search.fewest-lines
    examples:
      - p ∧ q ⊢ q ∧ p
      - p ⇒ q, q ⇒ r ⊢ p ⇒ r
      - p ∨ q, ¬p ⊢ q
      - ⊢ p ∨ ¬p
      - ∀x. (F(x) ⇒ G(x)), ∃x. F(x) ⊢ ∃x. G(x)
      - a = b, F(a) ⊢ F(b)
    tests:
      provable:
        - ¬(p ∧ q) ⊢ ¬p ∨ ¬q
        - ⊢ ∀x, y. (x = y ⇒ y = x)
      unprovable:
        - p ⇒ q, q ⊢ p

rules:
  reiterate:
    label: R
    group: Lines
    conclusion: Γ, A ⊢ A
    view: {role: assumption}
    explain: A line that you have may be used again.
  and-i:
    label: ∧I
    group: Introduction rules
    premises: ['Γ ⊢ A', 'Γ ⊢ B']
    conclusion: Γ ⊢ A ∧ B
    invertible: true
    explain: Join two lines into their conjunction.
  or-i1:
    label: ∨I
    view: {also: vI, form: left}
    group: Introduction rules
    premises: ['Γ ⊢ A']
    conclusion: Γ ⊢ A ∨ B
    explain: A disjunction follows from its left part.
  or-i2:
    label: ∨I
    view: {also: vI, form: right}
    group: Introduction rules
    premises: ['Γ ⊢ B']
    conclusion: Γ ⊢ A ∨ B
    explain: A disjunction follows from its right part.
  implies-i:
    label: ⇒I
    group: Introduction rules
    premises: ['Γ, A ⊢ B']
    conclusion: Γ ⊢ A ⇒ B
    invertible: true
    explain: Open a subproof with the antecedent, and reach the consequent.
  iff-i:
    label: ⇔I
    group: Introduction rules
    premises: ['Γ, A ⊢ B', 'Γ, B ⊢ A']
    conclusion: Γ ⊢ A ⇔ B
    invertible: true
    explain: Prove each side from the other, in two subproofs.
  not-i:
    label: ¬I
    view: {also: "-I"}
    group: Introduction rules
    premises: ['Γ, A ⊢ ⊥']
    conclusion: Γ ⊢ ¬A
    invertible: true
    explain: Open a subproof with what is denied, and reach a contradiction.
  forall-i:
    label: ∀I
    view: {also: AI}
    group: Introduction rules
    premises: ['Γ ⊢ A[c/x]']
    conclusion: Γ ⊢ ∀x. A
    ask: {c: a new name}
    where: [fresh c]
    invertible: true
    explain: Prove it of a name that occurs in no open assumption and not in the goal.
  exists-i:
    label: ∃I
    view: {also: EI}
    group: Introduction rules
    premises: ['Γ ⊢ A[c/x]']
    conclusion: Γ ⊢ ∃x. A
    ask: {c: the name or term that is the example}
    explain: What holds of some name holds of something.
  true-i:
    label: ⊤I
    group: Introduction rules
    conclusion: Γ ⊢ ⊤
    explain: The book has no ⊤. This rule is here for goals that do.
  and-e1:
    label: ∧E
    view: {form: left}
    group: Elimination rules
    premises: ['Γ ⊢ A ∧ B']
    conclusion: Γ ⊢ A
    ask: {B: the right part of the conjunction}
    suggest: [{when: "Γ, A ∧ B ⊢ A", B: B}]
    explain: Take the left part of a conjunction.
  and-e2:
    label: ∧E
    view: {form: right}
    group: Elimination rules
    premises: ['Γ ⊢ A ∧ B']
    conclusion: Γ ⊢ B
    ask: {A: the left part of the conjunction}
    suggest: [{when: "Γ, A ∧ B ⊢ B", A: A}]
    explain: Take the right part of a conjunction.
  or-e:
    label: ∨E
    view: {also: vE}
    group: Elimination rules
    premises: ['Γ ⊢ F', 'Γ, A ⊢ C', 'Γ, B ⊢ C']
    conclusion: Γ ⊢ C
    ask: {F: {prompt: the disjunction, like: A ∨ B}}
    suggest: [{when: "Γ, A ∨ B ⊢ C", F: A ∨ B}]
    explain: Reach the goal from each part of a disjunction, in two subproofs.
  implies-e:
    label: ⇒E
    group: Elimination rules
    premises: ['Γ ⊢ A ⇒ B', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {A: the antecedent}
    suggest: [{when: "Γ, A ⇒ B ⊢ B", A: A}]
    explain: From a conditional and its antecedent, take the consequent.
  iff-e1:
    label: ⇔E
    view: {form: left to right}
    group: Elimination rules
    premises: ['Γ ⊢ A ⇔ B', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {A: the left side}
    suggest: [{when: "Γ, A ⇔ B ⊢ B", A: A}]
    explain: Use a biconditional from left to right.
  iff-e2:
    label: ⇔E
    view: {form: right to left}
    group: Elimination rules
    premises: ['Γ ⊢ A ⇔ B', 'Γ ⊢ B']
    conclusion: Γ ⊢ A
    ask: {B: the right side}
    suggest: [{when: "Γ, A ⇔ B ⊢ A", B: B}]
    explain: Use a biconditional from right to left.
  not-e:
    label: ¬E
    view: {also: "-E"}
    group: Elimination rules
    premises: ['Γ ⊢ ¬A', 'Γ ⊢ A']
    conclusion: Γ ⊢ ⊥
    ask: {A: the sentence that is both denied and proved}
    suggest: [{when: "Γ, ¬A ⊢ ⊥", A: A}]
    explain: A sentence and its negation give a contradiction.
  forall-e:
    label: ∀E
    view: {also: AE}
    group: Elimination rules
    premises: ['Γ ⊢ F']
    conclusion: Γ ⊢ A[c/x]
    ask: {F: {prompt: the universal sentence, like: ∀x. A}, c: the name or term to put for the variable}
    suggest: [{when: "Γ, ∀x. A ⊢ C", F: ∀x. A}]
    explain: What holds of everything holds of any name.
  exists-e:
    label: ∃E
    view: {also: EE}
    group: Elimination rules
    premises: ['Γ ⊢ F', 'Γ, A[c/x] ⊢ C']
    conclusion: Γ ⊢ C
    ask: {F: {prompt: the existential sentence, like: ∃x. A}, c: a new name}
    where: [fresh c]
    suggest: [{when: "Γ, ∃x. A ⊢ C", F: ∃x. A}]
    explain: Open a subproof with an instance under a new name, and reach the goal.
  explosion:
    label: X
    group: Contradiction
    premises: ['Γ ⊢ ⊥']
    conclusion: Γ ⊢ C
    explain: Anything follows from a contradiction.
  ip:
    label: IP
    group: Contradiction
    premises: ['Γ, ¬A ⊢ ⊥']
    conclusion: Γ ⊢ A
    search: {use: last}
    explain: Indirect proof. Open a subproof with the negation of the goal, and reach a contradiction.
  equal-i:
    label: '=I'
    group: Identity
    conclusion: Γ ⊢ t = t
    explain: Everything is equal to itself.
  equal-e:
    label: '=E'
    group: Identity
    premises: ['Γ ⊢ E', 'Γ ⊢ A']
    conclusion: Γ ⊢ B
    ask: {E: {prompt: the equation, like: s = t}, A: the formula that the equation turns into the goal}
    where: [equality.replaces s t B A]
    view: {shown: ['A as A[s/x]', 'B as A[t/x]']}
    suggest:
      - {when: "Γ, s = t ⊢ C", E: s = t}
      - {when: "Γ, s = t ∧ D ⊢ C", E: s = t}
      - {when: "Γ, D ∧ s = t ⊢ C", E: s = t}
    search: {use: suggested}
    explain: Prove an equation, and the goal with one of its sides put for the other.
  ds1:
    label: DS
    view: {form: left denied}
    group: Derived rules
    premises: ['Γ ⊢ A ∨ B', 'Γ ⊢ ¬A']
    conclusion: Γ ⊢ B
    ask: {A: the part that is denied}
    suggest: [{when: "Γ, A ∨ B ⊢ B", A: A}]
    search: {use: never}
    explain: Disjunctive syllogism. The left part is false, so the right one is true.
  ds2:
    label: DS
    view: {form: right denied}
    group: Derived rules
    premises: ['Γ ⊢ A ∨ B', 'Γ ⊢ ¬B']
    conclusion: Γ ⊢ A
    ask: {B: the part that is denied}
    suggest: [{when: "Γ, A ∨ B ⊢ A", B: B}]
    search: {use: never}
    explain: Disjunctive syllogism. The right part is false, so the left one is true.
  mt:
    label: MT
    group: Derived rules
    premises: ['Γ ⊢ A ⇒ B', 'Γ ⊢ ¬B']
    conclusion: Γ ⊢ ¬A
    ask: {B: the consequent}
    suggest: [{when: "Γ, A ⇒ B ⊢ ¬A", B: B}]
    search: {use: never}
    explain: Modus tollens. The consequent is false, so the antecedent is.
  dne:
    label: DNE
    group: Derived rules
    premises: ['Γ ⊢ ¬¬A']
    conclusion: Γ ⊢ A
    search: {use: never}
    explain: Two negations cancel.
  lem:
    label: LEM
    group: Derived rules
    premises: ['Γ, A ⊢ C', 'Γ, ¬A ⊢ C']
    conclusion: Γ ⊢ C
    ask: {A: the sentence whose two cases you take}
    search: {use: never}
    explain: Excluded middle. Reach the goal from a sentence and from its negation.
  dem1:
    label: DeM
    view: {form: from ¬∧}
    group: Derived rules
    premises: ['Γ ⊢ ¬(A ∧ B)']
    conclusion: Γ ⊢ ¬A ∨ ¬B
    search: {use: never}
    explain: One of De Morgan's rules.
  dem2:
    label: DeM
    view: {form: to ¬∧}
    group: Derived rules
    premises: ['Γ ⊢ ¬A ∨ ¬B']
    conclusion: Γ ⊢ ¬(A ∧ B)
    search: {use: never}
    explain: One of De Morgan's rules.
  dem3:
    label: DeM
    view: {form: from ¬∨}
    group: Derived rules
    premises: ['Γ ⊢ ¬(A ∨ B)']
    conclusion: Γ ⊢ ¬A ∧ ¬B
    search: {use: never}
    explain: One of De Morgan's rules.
  dem4:
    label: DeM
    view: {form: to ¬∨}
    group: Derived rules
    premises: ['Γ ⊢ ¬A ∧ ¬B']
    conclusion: Γ ⊢ ¬(A ∨ B)
    search: {use: never}
    explain: One of De Morgan's rules.
  cq1:
    label: CQ
    view: {form: to ¬∃}
    group: Derived rules
    premises: ['Γ ⊢ ∀x. ¬A']
    conclusion: Γ ⊢ ¬∃x. A
    search: {use: never}
    explain: A negation moves past a quantifier and changes it.
  cq2:
    label: CQ
    view: {form: from ¬∃}
    group: Derived rules
    premises: ['Γ ⊢ ¬∃x. A']
    conclusion: Γ ⊢ ∀x. ¬A
    search: {use: never}
    explain: A negation moves past a quantifier and changes it.
  cq3:
    label: CQ
    view: {form: to ¬∀}
    group: Derived rules
    premises: ['Γ ⊢ ∃x. ¬A']
    conclusion: Γ ⊢ ¬∀x. A
    search: {use: never}
    explain: A negation moves past a quantifier and changes it.
  cq4:
    label: CQ
    view: {form: from ¬∀}
    group: Derived rules
    premises: ['Γ ⊢ ¬∀x. A']
    conclusion: Γ ⊢ ∃x. ¬A
    search: {use: never}
    explain: A negation moves past a quantifier and changes it.
  line:
    label: Line
    group: Lines
    premises: ["Γ ⊢ A", "Γ, A ⊢ C"]
    conclusion: Γ ⊢ C
    ask: {A: the new line}
    view: {role: lemma}
    search: {use: never}
    explain: Prove a formula, and then go on with it as one more line. A forward step does this for you.
  weaken:
    label: Cite
    group: Typed lines
    premises: ["Γ ⊢ A"]
    conclusion: Δ, Γ ⊢ A
    view: {role: weakening}
    search: {use: never}
    explain: A line still holds inside a later subproof. Espalier takes this step for you when you cite the line.
  aside:
    label: Aside
    group: Typed lines
    premises: ["Γ, B ⊢ A", "Γ ⊢ C"]
    conclusion: Γ ⊢ C
    ask: {A: the line that nothing cites, B: what it assumes}
    view: {role: aside}
    search: {use: never}
    explain: A line or a subproof that nothing cites is still checked. Espalier takes this step for you.
