plugin: linear
api: 2
version: "3.0"
summary: Sequent calculus for intuitionistic linear logic

sorts:
  formula: {names: true}

judgements:
  sequent: {form: formula* ⊢ formula*, also: ["|-"], latex: '\vdash', bare: true}

notation:
  lolli: {form: formula ⊸ formula, also: ["-o"], level: 10, groups: right, latex: '\multimap'}
  plus: {form: formula ⊕ formula, also: ["+"], level: 20, groups: left, clarify: true, latex: '\oplus'}
  with: {form: formula & formula, also: ['\&', '\with'], level: 30, groups: left, clarify: true, latex: '\mathbin{\&}'}
  tensor: {form: formula ⊗ formula, also: ["*"], level: 40, groups: left, latex: '\otimes'}
  bang: {form: "! formula", also: ['\oc'], level: 60, latex: '{!}'}
  one: {form: "1", latex: '\mathbf{1}'}
  zero: {form: "0", latex: '\mathbf{0}'}
  top: {form: ⊤, also: [top], latex: '\top'}

habits:
  - {typed: ["->", "=>", →, ⇒], say: "linear implication is written ⊸ or -o"}
  - {typed: [∧, '/\'], say: "linear logic has two conjunctions: ⊗ or * for both at once, and & for either on demand"}
  - {typed: [∨, '\/'], say: "for “or”, write ⊕ or +"}
  - {typed: [¬, "~"], say: "there is no negation here; write A ⊸ 0"}

calculi:
  linear:
    name: Linear logic
    family: Substructural logics
    explain: Intuitionistic linear logic. Assumptions are resources, and a proof uses each exactly once unless it is marked with !.
    goal: Γ ⊢ A
    search: {complete: true, focus: true}
    examples:
      - A ⊗ B ⊢ B ⊗ A
      - A ⊸ B, B ⊸ C ⊢ A ⊸ C
      - A ⊗ (B ⊕ C) ⊢ (A ⊗ B) ⊕ (A ⊗ C)
      - coin, coin ⊸ tea & coffee ⊢ tea
      - "!A ⊢ A ⊗ A"
      - "!(A & B) ⊢ !A ⊗ !B"
    tests:
      provable:
        - A ⊢ A & A
        - A, B ⊢ A ⊗ ⊤
        - "!A ⊗ !B ⊢ !(A & B)"
        - A, 0 ⊢ B
        - "!A ⊢ 1"
      unprovable:
        - A ⊢ A ⊗ A
        - A, B ⊢ A
        - A & B ⊢ A ⊗ B
        - A ⊗ B ⊢ A & B
        - A ⊢ !A
        - A & (B ⊕ C) ⊢ (A & B) ⊕ (A & C)

rules:
  id:
    label: Id
    group: Axioms
    conclusion: A ⊢ A
    explain: A resource yields itself. Nothing else may be left over.

  one-l:
    label: 1L
    group: Multiplicative rules
    premises: ["Γ ⊢ C"]
    conclusion: Γ, 1 ⊢ C
    invertible: true
    explain: 1 is no resource at all, so it can be dropped.
  one-r:
    label: 1R
    group: Multiplicative rules
    conclusion: ⊢ 1
    explain: 1 is made from nothing, and nothing may be left over.
  tensor-l:
    label: ⊗L
    group: Multiplicative rules
    premises: ["Γ, A, B ⊢ C"]
    conclusion: Γ, A ⊗ B ⊢ C
    invertible: true
    explain: To have A ⊗ B is to have both at once.
  tensor-r:
    label: ⊗R
    group: Multiplicative rules
    premises: ["Γ ⊢ A", "Δ ⊢ B"]
    conclusion: Γ, Δ ⊢ A ⊗ B
    explain: To make both at once, divide the resources. Those you pick make the left part, and the rest make the right.
  lolli-l:
    label: ⊸L
    group: Multiplicative rules
    premises: ["Γ ⊢ A", "Δ, B ⊢ C"]
    conclusion: Γ, Δ, A ⊸ B ⊢ C
    explain: Spend the resources you pick on making A, and get B in return to use with the rest.
  lolli-r:
    label: ⊸R
    group: Multiplicative rules
    premises: ["Γ, A ⊢ B"]
    conclusion: Γ ⊢ A ⊸ B
    invertible: true
    explain: To prove A ⊸ B, take one A as a further resource and make B.

  top-r:
    label: ⊤R
    group: Additive rules
    conclusion: Γ ⊢ ⊤
    invertible: true
    explain: ⊤ takes up whatever resources there are.
  zero-l:
    label: 0L
    group: Additive rules
    conclusion: Γ, 0 ⊢ C
    invertible: true
    explain: 0 is impossible, so anything follows from it, whatever is left over.
  with-l1:
    label: "&L₁"
    group: Additive rules
    premises: ["Γ, A ⊢ C"]
    conclusion: Γ, A & B ⊢ C
    explain: A & B offers you one of the two. Take the left and lose the right.
  with-l2:
    label: "&L₂"
    group: Additive rules
    premises: ["Γ, B ⊢ C"]
    conclusion: Γ, A & B ⊢ C
    explain: A & B offers you one of the two. Take the right and lose the left.
  with-r:
    label: "&R"
    group: Additive rules
    premises: ["Γ ⊢ A", "Γ ⊢ B"]
    conclusion: Γ ⊢ A & B
    invertible: true
    explain: To offer a choice, be ready to make either. Only one will be asked for, so each gets all the resources.
  plus-l:
    label: ⊕L
    group: Additive rules
    premises: ["Γ, A ⊢ C", "Γ, B ⊢ C"]
    conclusion: Γ, A ⊕ B ⊢ C
    invertible: true
    explain: You get one of the two but do not choose which, so prove the goal in both cases.
  plus-r1:
    label: ⊕R₁
    group: Additive rules
    premises: ["Γ ⊢ A"]
    conclusion: Γ ⊢ A ⊕ B
    explain: You choose which part to make. Make the left.
  plus-r2:
    label: ⊕R₂
    group: Additive rules
    premises: ["Γ ⊢ B"]
    conclusion: Γ ⊢ A ⊕ B
    explain: You choose which part to make. Make the right.

  bang-l:
    label: "!L"
    group: Exponential rules
    premises: ["Γ, A ⊢ C"]
    conclusion: Γ, !A ⊢ C
    copy-with: contract
    explain: Dereliction takes one A from an unlimited supply. The supply is used up, so keep a copy if you need it again.
  bang-r:
    label: "!R"
    group: Exponential rules
    premises: ["!Γ ⊢ A"]
    conclusion: "!Γ ⊢ !A"
    explain: Promotion. What is made from unlimited resources alone can be made without limit.
  weaken:
    kind: structural
    label: "!W"
    group: Exponential rules
    premises: ["Γ ⊢ C"]
    conclusion: Γ, !A ⊢ C
    explain: An unlimited supply need not be used at all.
  contract:
    kind: structural
    label: "!C"
    group: Exponential rules
    premises: ["Γ, !A, !A ⊢ C"]
    conclusion: Γ, !A ⊢ C
    invertible: true
    explain: An unlimited supply can be copied.

  cut:
    label: Cut
    group: Structural rules
    premises: ["Γ ⊢ A", "Δ, A ⊢ C"]
    conclusion: Γ, Δ ⊢ C
    ask: {A: the lemma}
    search: {use: never}
    explain: Spend the resources you pick on a lemma, then use it with the rest.
