# The window's tutorial. At a hole, the first tip whose schema matches is shown.
# With `rule`, that rule must also apply there. With `after`, the schema is for a step by that rule below the hole.
# In a typed proof, the first of `lines` is shown whose formula no right line has yet.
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

  - title: Typing lines
    calculus: forallx
    goal: A ∧ B ⊢ C ⇒ (B ∧ C)
    tips:
      - at: Γ ⊢ A
        say: Most books write a proof downwards, a line at a time. Choose Type a Line, under the proof.
    lines:
      - until: B
        say: Line 1 is the premise, and the goal waits at the bottom. Type B and press Enter. Then type its reason, &E 1, and press Enter again.
      - until: C
        say: To prove a conditional, assume its first part. Type C, and give it the reason AS. That opens a subproof.
      - until: B ∧ C
        say: Type B & C. Try the wrong reason &I 1, 3 first, and read why it is wrong. Then change it to &I 2, 3.
      - until: C ⇒ B ∧ C
        say: Type C -> (B & C), with the reason ->I 3-4. Citing the subproof closes it.
    otherwise: One line is still wrong or open. Click it, and mend it or delete it.
    done: Every line was checked as you typed it. Click a line to change it, move it or delete it, and the citations follow.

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
