plugin: lk
api: 2
version: "3.0"
summary: Gentzen's sequent calculus for classical first-order logic
library: espalier-lk

sorts:
  formula: {names: true, arguments: term}
  term: {names: true, arguments: term, numerals: true}

judgements:
  sequent: {form: formula* ⊢ formula*, also: ["|-"], latex: '\vdash', bare: true}

notation:
  iff: {form: formula ⇔ formula, also: [<->, <=>, ↔, '\leftrightarrow', '\iff'], level: 10, groups: right, chains: false, latex: '\Leftrightarrow', spoken: if and only if}
  implies: {form: formula ⇒ formula, also: ["=>", "->", →, ⊃, '\to', '\rightarrow', '\implies', '\supset'], level: 20, groups: right, latex: '\Rightarrow'}
  forall: {form: ∀ bound:term . formula, also: [forall], level: 30, dotless: 60, latex: '\forall', spoken: for all}
  exists: {form: ∃ bound:term . formula, also: [exists], level: 30, dotless: 60, latex: '\exists', spoken: there exists}
  or: {form: formula ∨ formula, also: ["||", "|", '\/', '\vee'], level: 35, groups: left, clarify: true, latex: '\lor'}
  and: {form: formula ∧ formula, also: ["&&", "&", '/\', '\wedge'], level: 40, groups: left, latex: '\land'}
  not: {form: ¬ formula, also: ["!", "~", '\lnot'], level: 60, latex: '\neg'}
  "true": {form: ⊤, also: ["true"], latex: '\top'}
  "false": {form: ⊥, also: ["false"], latex: '\bot'}
  equal: {form: term = term, also: ["=="], level: 70, spoken: equals}
  not-equal: {form: term ≠ term, also: ["!=", '\ne'], level: 70, latex: '\neq', means: ¬(A = B)}
  less: {form: term < term, also: ['\lt'], level: 70, domain: integers, spoken: is less than}
  at-most: {form: term ≤ term, also: [<=, '\le'], level: 70, latex: '\leq', domain: integers, spoken: is at most}
  greater: {form: term > term, also: ['\gt'], level: 70, domain: integers, spoken: is greater than}
  at-least: {form: term ≥ term, also: [">=", '\ge'], level: 70, latex: '\geq', domain: integers, spoken: is at least}
  plus: {form: term + term, sort: term, level: 80, groups: left, domain: integers}
  minus: {form: term − term, also: ["-"], sort: term, level: 80, groups: left, latex: "-", domain: integers}
  times: {form: term * term, also: [×, ·, '\times'], sort: term, level: 90, groups: left, latex: '\cdot', domain: integers}
  divide: {form: term / term, also: ['\div'], sort: term, level: 90, groups: left, latex: '\mathbin{/}', domain: integers, spoken: divided by}
  modulo: {form: term % term, also: ['\%', '\bmod'], sort: term, level: 90, groups: left, latex: '\mathbin{\%}', domain: integers}
  negate: {form: − term, also: ["-"], sort: term, level: 100, sign: true, latex: "-", domain: integers}
  select: {form: "term [ term ]", sort: term, level: 120, domain: integers, since: 2, spoken: {"[": at, "]": ","}}
  store: {form: "term [ term ↦ term ]", also: {↦: "|->"}, sort: term, level: 120, latex: {↦: '\mapsto'}, domain: integers, since: 2, spoken: {"[": with cell, ↦: set to, "]": ","}}
  choice: {form: if formula then term else term, sort: term, level: 75, domain: integers, since: 2}
  absolute: {form: "| term |", sort: term, since: 2, means: abs(A)}
  factorial: {form: "term !", sort: term, level: 115, since: 2, means: fact(A)}
  power: {form: term ^ term, sort: term, level: 110, groups: right, since: 2, means: "pow(A, B)"}
  square: {form: term ², sort: term, level: 115, since: 2, means: "pow(A, 2)"}
  cube: {form: term ³, sort: term, level: 115, since: 2, means: "pow(A, 3)"}
  definitions: {form: "where formula*;", follows: goal, since: 2}

accepts:
  forms:
    sequent: [formula* ∴ formula*, formula* ├ formula*, formula* ⊨ formula*, "formula* :|-: formula*", 'formula* \therefore formula*']
    iff: [formula ≡ formula, formula ⟷ formula, formula ⟺ formula, 'formula \equiv formula']
    implies: [formula ⟶ formula, formula ⟹ formula, formula ==> formula, formula --> formula, 'formula \longrightarrow formula']
    not: [∼ formula, '\sim formula']
    not-equal: [term <> term]
    at-most: [term ⩽ term]
    at-least: [term ⩾ term]
    minus: [term – term]
    times: [term ∗ term, term ⋅ term]
    divide: [term div term, term DIV term, term ÷ term]
    modulo: [term mod term, term MOD term]
    negate: [– term]
  brackets: ["{ }"]
  chains: and

# The words of programs are kept free here too, so that a sequent reads the same as a side goal.
reserved: [skip, havoc, if, then, else, while, invariant, do]

habits:
  - {typed: ["^"], for: formula, say: "for “and”, write ∧ or &&"}
  - {typed: [and, AND], say: "for “and”, write ∧ or &&"}
  - {typed: [or, OR, v, V], say: "for “or”, write ∨ or ||"}
  - {typed: [not, NOT], say: "for “not”, write ¬ or !"}
  - {typed: [implies], say: "for “implies”, write ⇒ or =>"}
  - {typed: [iff], say: "for “if and only if”, write ⇔ or <->"}
  - {typed: ["|="], say: "a sequent is written with ⊢ or |-"}
  - {typed: ["[", "]"], say: "group with round parentheses, since square ones hold an array's one index, as in a[i]"}
  - {typed: ["||"], for: term, say: "for one absolute value inside another, write abs(abs(x) − y)"}
  - {typed: [2x], say: "write a product with *, as in 2 * x"}
  - {typed: ["1.5"], say: "numbers are integers"}

domains:
  any: {name: any non-empty domain}
  integers: {name: the integers}
  naturals: {name: the natural numbers}

doubts:
  constants: {"True": ⊤, "TRUE": ⊤, "False": ⊥, "FALSE": ⊥}
  quantifiers: {A: ∀, E: ∃}
  universal: forall
  assumes: [not, implies]
  arrays: [select, store]
  product: times
  conjunction: and

# A lemma's variables stand for any integers, or any array. A lemma is used where the goal has its
# first calls. An equation whose left side has an argument that is no variable is used to rewrite.
functions:
  abs: {is: abs(x) = if x < 0 then −x else x}
  min: {is: "min(x, y) = if x ≤ y then x else y"}
  max: {is: "max(x, y) = if x ≥ y then x else y"}
  even: {is: even(x) ⇔ x % 2 = 0}
  odd: {is: odd(x) ⇔ x % 2 = 1}
  gcd:
    is: gcd(x, y) = if y = 0 then abs(x) else gcd(y, x % y)
    lemmas:
      - gcd(x, y) ≥ 0 ∧ (gcd(x, y) = 0 ⇔ x = 0 ∧ y = 0)
      - gcd(x, y) = gcd(y, x)
      - x = 0 ∨ x = y ⇒ gcd(x, y) = abs(y)
      - y = 0 ⇒ gcd(x, y) = abs(x)
      - (x ≠ 0 ⇒ gcd(x, y) ≤ abs(x)) ∧ (y ≠ 0 ⇒ gcd(x, y) ≤ abs(y))
      - gcd(x, y) = gcd(x − y, y)
      - gcd(x, y) = gcd(x, y − x)
      - gcd(x, y) = gcd(−x, y)
      - x ≠ 0 ⇒ gcd(x, y) = gcd(x, y % x)
      - y ≠ 0 ⇒ gcd(x, y) = gcd(x % y, y)
      - gcd(x, y) > 0 ⇒ x % gcd(x, y) = 0 ∧ y % gcd(x, y) = 0
      - even(x) ∧ even(y) ⇒ gcd(x, y) = 2 * gcd(x / 2, y / 2)
      - even(x) ∧ odd(y) ⇒ gcd(x, y) = gcd(x / 2, y)
      - odd(x) ∧ even(y) ⇒ gcd(x, y) = gcd(x, y / 2)
  fact:
    is: fact(n) = if n ≤ 0 then 1 else n * fact(n − 1)
    lemmas:
      - fact(n) ≥ 1 ∧ fact(n) ≥ n
      - m ≤ n ⇒ fact(m) ≤ fact(n)
  pow:
    is: pow(x, n) = if n ≤ 0 then 1 else x * pow(x, n − 1)
    lemmas:
      - pow(x, 2) = x * x
      - pow(x, 3) = x * x * x
      - (x ≥ 0 ⇒ pow(x, n) ≥ 0) ∧ (x > 0 ⇒ pow(x, n) > 0) ∧ (x > 1 ⇒ pow(x, n) > n)
      - x = 1 ⇒ pow(x, n) = 1
      - x > 0 ∧ m ≤ n ⇒ pow(x, m) ≤ pow(x, n)
      - even(n) ⇒ pow(x, n) = pow(x * x, n / 2)
      - n > 0 ∧ odd(n) ⇒ pow(x, n) = x * pow(x * x, n / 2)
      - m ≥ 0 ∧ n ≥ 0 ⇒ pow(x, m) * pow(x, n) = pow(x, m + n)
  fib:
    is: fib(n) = if n ≤ 0 then 0 else if n = 1 then 1 else fib(n − 1) + fib(n − 2)
    lemmas:
      - fib(n) ≥ 0 ∧ (n > 0 ⇒ fib(n) > 0)
      - m ≤ n ⇒ fib(m) ≤ fib(n)
  sum:
    is: sum(a, l, h) = if h ≤ l then 0 else sum(a, l, h − 1) + a[h − 1]
    lemmas:
      - l < h ⇒ sum(a, l, h) = a[l] + sum(a, l + 1, h)
      - l ≤ m ∧ m ≤ h ⇒ sum(a, l, h) = sum(a, l, m) + sum(a, m, h)
      - sum(a[i ↦ x], l, h) = sum(a, l, h) + (if l ≤ i ∧ i < h then x − a[i] else 0)
  count:
    is: count(a, l, h, v) = if h ≤ l then 0 else count(a, l, h − 1, v) + (if a[h − 1] = v then 1 else 0)
    lemmas:
      - 0 ≤ count(a, l, h, v) ∧ count(a, l, h, v) ≤ max(h − l, 0)
      - l < h ⇒ count(a, l, h, v) = (if a[l] = v then 1 else 0) + count(a, l + 1, h, v)
      - l ≤ m ∧ m ≤ h ⇒ count(a, l, h, v) = count(a, l, m, v) + count(a, m, h, v)
      - count(a[i ↦ x], l, h, v) = count(a, l, h, v) + (if l ≤ i ∧ i < h then (if x = v then 1 else 0) − (if a[i] = v then 1 else 0) else 0)

conditions: [unfoldable, unfolds, numbers]
checks: [meaningful]

calculi:
  lk:
    name: LK
    family: Sequent calculi
    explain: Classical first-order sequent calculus. A sequent says that if all on the left is true, something on the right is.
    goal: Γ ⊢ Δ
    default: true
    semantics: first-order
    examples:
      - ⊢ p ⇒ q ⇒ p ∧ q
      - ¬(p ∨ q) ⊢ ¬p ∧ ¬q
      - ⊢ ((p ⇒ q) ⇒ p) ⇒ p
      - ∀x. (P(x) ⇒ Q(x)), P(a) ⊢ ∃y. Q(y)
      - ∃y. ∀x. R(x, y) ⊢ ∀x. ∃y. R(x, y)
      - x ≤ y, y < z ⊢ x < z

rules:
  id:
    label: Id
    group: Axioms
    conclusion: Γ, A ⊢ A, Δ
    explain: A formula that is assumed needs no further proof.
  true-r:
    label: ⊤R
    group: Axioms
    conclusion: Γ ⊢ ⊤, Δ
    explain: Truth holds whatever is assumed.
  false-l:
    label: ⊥L
    group: Axioms
    conclusion: Γ, ⊥ ⊢ Δ
    explain: Anything follows from a false assumption.

  not-l:
    label: ¬L
    group: Left connective rules
    premises: ["Γ ⊢ A, Δ"]
    conclusion: Γ, ¬A ⊢ Δ
    invertible: true
    explain: To use a negation, prove what it denies.
  and-l:
    label: ∧L
    group: Left connective rules
    premises: ["Γ, A, B ⊢ Δ"]
    conclusion: Γ, A ∧ B ⊢ Δ
    invertible: true
    explain: To assume a conjunction is to assume both of its parts.
  or-l:
    label: ∨L
    group: Left connective rules
    premises: ["Γ, A ⊢ Δ", "Γ, B ⊢ Δ"]
    conclusion: Γ, A ∨ B ⊢ Δ
    invertible: true
    explain: To use a disjunction, prove the goal in each of its two cases.
  implies-l:
    label: ⇒L
    group: Left connective rules
    premises: ["Γ ⊢ A, Δ", "Γ, B ⊢ Δ"]
    conclusion: Γ, A ⇒ B ⊢ Δ
    invertible: true
    explain: To use an implication, prove its condition; then you may assume its result.
  iff-l:
    label: ⇔L
    group: Left connective rules
    premises: ["Γ, A, B ⊢ Δ", "Γ ⊢ A, B, Δ"]
    conclusion: Γ, A ⇔ B ⊢ Δ
    invertible: true
    explain: To use an equivalence, take the case where both sides are true and the case where both are false.
  forall-l:
    label: ∀L
    group: Left connective rules
    premises: ["Γ, A[t/x] ⊢ Δ"]
    conclusion: Γ, ∀x. A ⊢ Δ
    ask: {t: a term to put for the variable}
    copy-with: contract-l
    explain: What holds of everything holds of any term you choose. The formula is used up, so keep a copy if you need it twice.
  exists-l:
    label: ∃L
    group: Left connective rules
    premises: ["Γ, A[y/x] ⊢ Δ"]
    conclusion: Γ, ∃x. A ⊢ Δ
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: Give the thing that exists a name about which nothing else is assumed.

  not-r:
    label: ¬R
    group: Right connective rules
    premises: ["Γ, A ⊢ Δ"]
    conclusion: Γ ⊢ ¬A, Δ
    invertible: true
    explain: To prove a negation, assume what it denies.
  and-r:
    label: ∧R
    group: Right connective rules
    premises: ["Γ ⊢ A, Δ", "Γ ⊢ B, Δ"]
    conclusion: Γ ⊢ A ∧ B, Δ
    invertible: true
    explain: To prove a conjunction, prove each of its parts.
  or-r:
    label: ∨R
    group: Right connective rules
    premises: ["Γ ⊢ A, B, Δ"]
    conclusion: Γ ⊢ A ∨ B, Δ
    invertible: true
    explain: To prove a disjunction, prove either part. Both stay open to you.
  implies-r:
    label: ⇒R
    group: Right connective rules
    premises: ["Γ, A ⊢ B, Δ"]
    conclusion: Γ ⊢ A ⇒ B, Δ
    invertible: true
    explain: To prove an implication, assume its condition and prove its result.
  iff-r:
    label: ⇔R
    group: Right connective rules
    premises: ["Γ, A ⊢ B, Δ", "Γ, B ⊢ A, Δ"]
    conclusion: Γ ⊢ A ⇔ B, Δ
    invertible: true
    explain: To prove an equivalence, prove each side from the other.
  forall-r:
    label: ∀R
    group: Right connective rules
    premises: ["Γ ⊢ A[y/x], Δ"]
    conclusion: Γ ⊢ ∀x. A, Δ
    ask: {y: a fresh variable}
    where: [fresh y]
    invertible: true
    explain: A proof about a name that the goal says nothing of is a proof about everything.
  exists-r:
    label: ∃R
    group: Right connective rules
    premises: ["Γ ⊢ A[t/x], Δ"]
    conclusion: Γ ⊢ ∃x. A, Δ
    ask: {t: a term to put for the variable}
    copy-with: contract-r
    explain: To prove that something exists, name an example. The formula is used up, so keep a copy if you need it twice.

  weaken-l:
    label: WL
    group: Structural rules
    premises: ["Γ ⊢ Δ"]
    conclusion: Γ, A ⊢ Δ
    explain: Weakening drops an assumption that you do not need.
  weaken-r:
    label: WR
    group: Structural rules
    premises: ["Γ ⊢ Δ"]
    conclusion: Γ ⊢ A, Δ
    explain: Weakening drops a conclusion that you do not mean to prove.
  contract-l:
    label: CL
    group: Structural rules
    premises: ["Γ, A, A ⊢ Δ"]
    conclusion: Γ, A ⊢ Δ
    invertible: true
    explain: Contraction copies an assumption, so that you can use it twice.
  contract-r:
    label: CR
    group: Structural rules
    premises: ["Γ ⊢ A, A, Δ"]
    conclusion: Γ ⊢ A, Δ
    invertible: true
    explain: Contraction copies a conclusion, so that you can try it twice.
  cut:
    label: Cut
    group: Structural rules
    premises: ["Γ ⊢ A, Δ", "Γ, A ⊢ Δ"]
    conclusion: Γ ⊢ Δ
    ask: {A: the lemma}
    explain: Prove a lemma, then prove the goal with its help.
