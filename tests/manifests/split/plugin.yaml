plugin: split
api: 2
version: "1.0"
summary: Parts that are used exactly once

sorts:
  part: {names: true}

judgements:
  builds: {form: part* ⊩ part, also: ["||-"]}

notation:
  joined: {form: part ⋈ part, also: ["><"], level: 40, groups: left}

calculi:
  split:
    name: Assembly
    goal: Γ ⊩ A
    examples: ["a, b ⊩ b ⋈ a"]

rules:
  use: {label: Use, conclusion: A ⊩ A, explain: Nothing may be left over.}
  join:
    label: Join
    premises: [Γ ⊩ A, Δ ⊩ B]
    conclusion: Γ, Δ ⊩ A ⋈ B
    explain: Each part goes to one half.
