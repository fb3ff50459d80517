plugin: toy
api: 2
version: "1.0"
summary: Sums of tallies, in a notation that shares nothing with logic

sorts:
  tally: {names: true}

judgements:
  sum: {form: tally ⊞ tally ⇝ tally, also: {⊞: [plus], ⇝: [makes]}}

notation:
  none: {form: ○, also: [none]}
  more: {form: tally ↑, also: ["^"], level: 50}
  twice: {form: ⟨ tally ⟩, also: {⟨: ["<"], ⟩: [">"]}}

habits:
  - {typed: ["+"], say: a sum is written with ⊞}

calculi:
  toy:
    name: Tallies
    goal: a ⊞ b ⇝ c
    examples: [○↑ ⊞ ○↑ ⇝ ○↑↑]

rules:
  base: {label: Nothing added, conclusion: a ⊞ ○ ⇝ a, explain: Adding none changes nothing.}
  step:
    label: One more
    premises: [a ⊞ b ⇝ c]
    conclusion: a ⊞ b↑ ⇝ c↑
    explain: One more added is one more made.
  double:
    label: Double
    conclusion: a ⊞ b ⇝ ⟨a⟩
    where: [atom a, distinct a b]
    explain: A rule with side conditions.
