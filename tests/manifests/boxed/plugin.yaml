plugin: boxed
api: 2
version: "1.0"
summary: Contexts whose formulas all have one form
requires: [lk]

notation:
  box: {form: ■ formula, also: [box], level: 60}

calculi:
  boxed:
    name: Boxes
    goal: Γ ⊢ Δ
    rules: ["*", lk.id]
    examples: ["■p, q ⊢ ■p"]

rules:
  keep:
    label: Keep
    premises: [■Γ ⊢ A]
    conclusion: ■Γ ⊢ ■A
    explain: Every assumption must have a box, and keeps it.
  open:
    label: Open
    premises: [Γ ⊢ A]
    conclusion: Σ, ■Γ ⊢ ■A, Δ
    explain: The boxes come off, and all else is dropped.
