plugin: nd
api: 2
version: "3.0"
summary: Natural deduction for first-order logic, in sequent style
requires: [lk, equality]

calculi:
  nd:
    name: Natural deduction
    family: Natural deduction
    views: [tree, discharge, fitch]
    explain: Each connective has rules that introduce it and rules that eliminate it. The open assumptions stand on the left. Without RAA the logic is intuitionistic.
    goal: Γ ⊢ A
    semantics: lk.first-order
    search:
      # The search tries only some uses of an equation, and no rule knows arithmetic.
      complete: [lk.true, lk.false, lk.not, lk.and, lk.or, lk.implies, lk.iff, lk.forall, lk.exists]
      normal-forms: true
    examples:
      - p ∧ q ⊢ q ∧ p
      - p ⇒ q, q ⇒ r ⊢ p ⇒ r
      - p ∨ q, ¬p ⊢ q
      - ¬¬p ⊢ p
      - ⊢ p ∨ ¬p
      - ∀x. (P(x) ⇒ Q(x)), ∃x. P(x) ⊢ ∃x. Q(x)
    tests:
      provable:
        - p ∧ (q ∨ r) ⊢ (p ∧ q) ∨ (p ∧ r)
        - p ⇔ q ⊢ ¬q ⇔ ¬p
        - ⊢ ((p ⇒ q) ⇒ p) ⇒ p
        - ¬∀x. P(x) ⊢ ∃x. ¬P(x)
        - a = b, P(a) ⊢ P(b)
      unprovable:
        - p ⇒ q, q ⊢ p
        - p ∨ q ⊢ p
        - ∃x. P(x) ⊢ P(a)

rules:
  assumption:
    label: Assume
    group: Assumptions
    conclusion: Γ, A ⊢ A
    view: {role: assumption}
    explain: A formula that is assumed needs no further proof.

  true-i:
    label: ⊤I
    group: Introduction rules
    conclusion: Γ ⊢ ⊤
    explain: Truth holds whatever is assumed.
  not-i:
    label: ¬I
    view: {also: "-I"}
    group: Introduction rules
    premises: ["Γ, A ⊢ ⊥"]
    conclusion: Γ ⊢ ¬A
    invertible: true
    explain: To prove a negation, assume what it denies and reach a contradiction.
  and-i:
    label: ∧I
    group: Introduction rules
    premises: ["Γ ⊢ A", "Γ ⊢ B"]
    conclusion: Γ ⊢ A ∧ B
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-i1:
    label: ∨I₁
    view: {also: vI}
    group: Introduction rules
    premises: ["Γ ⊢ A"]
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its left part.
  or-i2:
    label: ∨I₂
    view: {also: vI}
    group: Introduction rules
    premises: ["Γ ⊢ B"]
    conclusion: Γ ⊢ A ∨ B
    explain: Prove a disjunction by its right part.
  implies-i:
    label: ⇒I
    group: Introduction rules
    premises: ["Γ, A ⊢ B"]
    conclusion: Γ ⊢ A ⇒ B
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  iff-i:
    label: ⇔I
    group: Introduction rules
    premises: ["Γ, A ⊢ B", "Γ, B ⊢ A"]
    conclusion: Γ ⊢ A ⇔ B
    invertible: true
    explain: To prove an equivalence, prove each side from the other.
  forall-i:
    label: ∀I
    view: {also: AI}
    group: Introduction rules
    premises: ["Γ ⊢ A[y/x]"]
    conclusion: Γ ⊢ ∀x. A
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: A proof about a name that the goal says nothing of is a proof about everything.
  exists-i:
    label: ∃I
    view: {also: EI}
    group: Introduction rules
    premises: ["Γ ⊢ A[t/x]"]
    conclusion: Γ ⊢ ∃x. A
    ask: {t: a term to put for the variable}
    explain: To prove that something exists, name an example.

  false-e:
    label: ⊥E
    group: Elimination rules
    premises: ["Γ ⊢ ⊥"]
    conclusion: Γ ⊢ C
    explain: Anything follows from a contradiction.
  not-e:
    label: ¬E
    view: {also: "-E"}
    group: Elimination rules
    premises: ["Γ ⊢ ¬A", "Γ ⊢ A"]
    conclusion: Γ ⊢ ⊥
    ask: {A: the formula that you will both deny and prove}
    suggest:
      - {when: "Γ, ¬A ⊢ ⊥", A: A}
    explain: A formula and its negation together are a contradiction.
  and-e1:
    label: ∧E₁
    group: Elimination rules
    premises: ["Γ ⊢ A ∧ B"]
    conclusion: Γ ⊢ A
    ask: {B: the right part of the conjunction}
    suggest:
      - {when: "Γ, A ∧ B ⊢ A", B: B}
    explain: Get the goal as the left part of a conjunction.
  and-e2:
    label: ∧E₂
    group: Elimination rules
    premises: ["Γ ⊢ A ∧ B"]
    conclusion: Γ ⊢ B
    ask: {A: the left part of the conjunction}
    suggest:
      - {when: "Γ, A ∧ B ⊢ B", A: A}
    explain: Get the goal as the right part of a conjunction.
  or-e:
    label: ∨E
    view: {also: vE}
    group: Elimination rules
    premises: ["Γ ⊢ F", "Γ, A ⊢ C", "Γ, B ⊢ C"]
    conclusion: Γ ⊢ C
    ask:
      F: {prompt: the disjunction whose cases you will take, like: A ∨ B}
    suggest:
      - {when: "Γ, A ∨ B ⊢ C", F: A ∨ B}
    explain: Prove a disjunction, then prove the goal in each of its two cases.
  implies-e:
    label: ⇒E
    group: Elimination rules
    premises: ["Γ ⊢ A ⇒ B", "Γ ⊢ A"]
    conclusion: Γ ⊢ B
    ask: {A: the condition from which the goal follows}
    suggest:
      - {when: "Γ, A ⇒ B ⊢ B", A: A}
      - {when: "Γ, C ⇒ A ⇒ B ⊢ B", A: A}
    explain: Modus ponens. Prove an implication whose result is the goal, and prove its condition.
  iff-e1:
    label: ⇔E₁
    group: Elimination rules
    premises: ["Γ ⊢ A ⇔ B", "Γ ⊢ A"]
    conclusion: Γ ⊢ B
    ask: {A: the left side of the equivalence}
    suggest:
      - {when: "Γ, A ⇔ B ⊢ B", A: A}
    explain: Use an equivalence from left to right.
  iff-e2:
    label: ⇔E₂
    group: Elimination rules
    premises: ["Γ ⊢ A ⇔ B", "Γ ⊢ B"]
    conclusion: Γ ⊢ A
    ask: {B: the right side of the equivalence}
    suggest:
      - {when: "Γ, A ⇔ B ⊢ A", B: B}
    explain: Use an equivalence from right to left.
  forall-e:
    label: ∀E
    view: {also: AE}
    group: Elimination rules
    premises: ["Γ ⊢ F"]
    conclusion: Γ ⊢ A[t/x]
    ask:
      F: {prompt: the universal formula that the goal is an instance of, like: ∀x. A}
      t: the term that the goal has for the variable
    suggest:
      - {when: "Γ, ∀x. A ⊢ C", F: ∀x. A}
    explain: What holds of everything holds of any one term.
  exists-e:
    label: ∃E
    view: {also: EE}
    group: Elimination rules
    premises: ["Γ ⊢ F", "Γ, A[y/x] ⊢ C"]
    conclusion: Γ ⊢ C
    ask:
      F: {prompt: the existential formula that you will use, like: ∃x. A}
      y: a fresh variable
    where: [fresh y]
    suggest:
      - {when: "Γ, ∃x. A ⊢ C", F: ∃x. A}
    explain: Prove that something exists, then give it a name about which nothing else is assumed.

  raa:
    label: RAA
    group: Classical rule
    premises: ["Γ, ¬A ⊢ ⊥"]
    conclusion: Γ ⊢ A
    search: {use: last}
    explain: Proof by contradiction. Assume that the goal is false and reach a contradiction.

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
  line:
    label: Line
    group: Assumptions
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
