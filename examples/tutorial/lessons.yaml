# The window's tutorial. At a hole, the first tip whose schema matches is shown.
# With `rule`, that rule must also apply there. With `after`, the schema is for a step by that rule below the hole.
lessons:
  - title: Growing a proof
    calculus: lk
    goal: ⊢ p ⇒ q ⇒ p ∧ q
    tips:
      - at: Γ, A ⊢ A, Δ
        say: The same formula stands on both sides, so nothing is left to prove. Choose Id.
      - at: ⊢ A ⇒ B
        say: A proof grows upwards from its goal, and the dashed line marks a goal that is still open. Click ⇒R among the rules under the proof, which assumes p and leaves the rest to prove.
      - at: Γ ⊢ A ⇒ B
        say: There is another implication on the right. This time use the keyboard. Type implies-r and press Enter.
      - at: Γ ⊢ A ∧ B
        say: A conjunction needs a proof of each part. Choose ∧R, and the tree branches.
    otherwise: That step leads away from the shortest proof. Ctrl+Z undoes a step.
    done: No goal is left open, so the proof is complete. Click a step to see its rule, and the buttons that change it.

  - title: Quantifiers
    calculus: lk
    goal: ∃x. P(x) ∧ Q(x) ⊢ ∃y. Q(y)
    tips:
      - at: Γ, ∃x. A ⊢ Δ
        after: lk.exists-r
        say: ∃R came too early. Its example cannot be the name that ∃L makes later, since that name must be new. Undo with Ctrl+Z until both quantifiers are back, and use ∃L first.
      - at: Γ, A ⊢ A, Δ
        say: The same formula stands on both sides. Choose Id.
      - at: Γ ⊢ Δ
        rule: lk.id
        say: Choose Id. It works out the example that you left open.
      - at: Γ, ∃x. A ⊢ ∃y. B
        say: First give the thing that exists a name. Choose ∃L, and accept the fresh variable that it proposes.
      - at: Γ, A ∧ B ⊢ Δ
        say: Take the assumption apart with ∧L.
      - at: Γ ⊢ ∃y. A
        say: Now choose ∃R, which asks for an example. Click the name that you made and then Apply, or leave the field blank and let Id work it out.
    otherwise: No assumption matches what is to be proved. Undo with Ctrl+Z. The example for ∃R must be the name that ∃L made.
    done: The order mattered. ∃L came first, so that its name could serve as the example for ∃R.

  - title: A program
    calculus: hoare
    goal: "{x > 0} y := x; y := y + 1 {y > 1}"
    tips:
      - at: "{P} c; d {Q}"
        say: Choose Seq. It asks what holds between the two commands. Type y + 1 > 1, which is just what the second one needs.
      - at: "{Q[t/x]} x := t {Q}"
        say: The precondition is the postcondition with the term put for the variable. Choose Assign.
      - at: "{P} x := t {Q}"
        say: Assign needs a precondition of exactly the right form. Choose ConsPre, click the first formula that it offers, and then Apply.
      - at: Γ ⊢ Δ
        say: This side goal is plain arithmetic. Choose Z3, and the solver will decide it.
    otherwise: That step leads away from the shortest proof. Ctrl+Z undoes a step.
    done: The green double line shows where the proof rests on the solver and not on a rule. Now add a goal of your own from the toolbar.
