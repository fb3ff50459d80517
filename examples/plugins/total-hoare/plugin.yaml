plugin: total-hoare
api: 2
version: "1.0"
summary: Hoare logic for total correctness, with loop variants
requires: [lk, hoare, z3]

library: espalier-total-hoare
tactics:
  variant: {label: Guess the variant, explain: Applies the loop rule with a variant read off the loop's test.}

calculi:
  total-hoare:
    name: Total correctness
    explain: "Here {P} c {Q} says that if c starts where P holds, then it comes to an end and Q holds."
    goal: ["{P} c {Q}", "Γ ⊢ Δ"]
    includes: [lk]
    # All of Hoare logic but hoare.while, which would prove a loop that never ends.
    rules: [hoare.skip, hoare.assign, hoare.havoc, hoare.seq, hoare.if, hoare.cons*, while]

rules:
  while:
    label: WhileTotal
    group: Command rules
    premises: ["P ∧ b ⊢ V > 0", "{P ∧ b ∧ V = n} c {P ∧ V < n}"]
    conclusion: "{P} while b do c {P ∧ ¬b}"
    ask: {V: "the variant, an integer that each round makes smaller", n: a fresh name for its value before the round}
    where: [fresh n]
    explain: A positive integer cannot fall for ever, so the loop ends, and the invariant still holds then.
