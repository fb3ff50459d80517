plugin: program-notations
api: 2
version: "3.0"
summary: The notations of textbooks on Hoare logic
requires: [hoare]

notations:
  software-foundations:
    name: Software Foundations
    explain: Assertions stand in double braces, and end closes a loop or a conditional. The capitals of older editions are read too. Variables hold natural numbers.
    domain: naturals
    forms:
      hoare.triple: "⊢ {{ formula }} command {{ formula }}"
      hoare.if:
        - if formula then command else command end
        - TEST formula THEN command ELSE command FI
        - IFB formula THEN command ELSE command FI
      hoare.while: [while formula do command end, WHILE formula DO command END]
      hoare.while-invariant: while formula invariant hint:formula do command end
      hoare.while-variant: while formula variant hint:term do command end
      hoare.while-both: while formula invariant hint:formula variant hint:term do command end
      hoare.for: for name:term := term to term do command end
      hoare.for-invariant: for name:term := term to term invariant hint:formula do command end
      hoare.repeat: [repeat command until formula end, REPEAT command UNTIL formula END]
      hoare.asserted-before: "{{ hint:formula }} command"
      hoare.asserted-after: "command {{ hint:formula }}"
      hoare.seq: [command ; command, command ;; command]
      hoare.assign: ["name:term := term", "name:term ::= term"]
      hoare.skip: [skip, SKIP]
      lk.true: "True"
      lk.false: "False"
      lk.implies: formula → formula
      lk.iff: formula ↔ formula
  gordon:
    name: Gordon
    explain: A body is one command, or several between BEGIN and END. T and F are true and false.
    forms:
      hoare.if: IF formula THEN command ELSE command
      hoare.if-then: IF formula THEN command
      hoare.while: WHILE formula DO command
      hoare.while-invariant: WHILE formula INVARIANT hint:formula DO command
      hoare.while-variant: WHILE formula VARIANT hint:term DO command
      hoare.while-both: WHILE formula INVARIANT hint:formula VARIANT hint:term DO command
      hoare.for: [FOR name:term := term UNTIL term DO command, FOR name:term := term TO term DO command]
      hoare.for-invariant: FOR name:term := term UNTIL term INVARIANT hint:formula DO command
      hoare.repeat: REPEAT command UNTIL formula
      hoare.repeat-invariant: REPEAT command UNTIL formula INVARIANT hint:formula
      hoare.repeat-variant: REPEAT command UNTIL formula VARIANT hint:term
      hoare.repeat-both: REPEAT command UNTIL formula INVARIANT hint:formula VARIANT hint:term
      hoare.skip: SKIP
      lk.true: T
      lk.false: F
      lk.divide: term DIV term
      lk.modulo: term MOD term
    levels: {hoare.if: 6, hoare.if-then: 6, hoare.while: 6, hoare.while-invariant: 6, hoare.while-variant: 6, hoare.while-both: 6, hoare.for: 6, hoare.for-invariant: 6}
    blocks: {command: BEGIN END}
  huth-ryan:
    name: Huth and Ryan
    explain: Programs are written as in C, between assertions in (| |) or braces. T and F are true and false.
    forms:
      hoare.triple: ["⊢ (| formula |) command (| formula |)", "⊢ ⦇ formula ⦈ command ⦇ formula ⦈"]
      hoare.if: ["if ( formula ) { command } else { command }", "if formula { command } else { command }"]
      hoare.if-then: ["if ( formula ) { command }", "if formula { command }"]
      hoare.while: ["while ( formula ) { command }", "while formula { command }"]
      hoare.while-invariant: "while ( formula ) invariant hint:formula { command }"
      hoare.while-variant: "while ( formula ) variant hint:term { command }"
      hoare.while-both: "while ( formula ) invariant hint:formula variant hint:term { command }"
      hoare.asserted-before: ["(| hint:formula |) command", "⦇ hint:formula ⦈ command"]
      hoare.asserted-after: ["command (| hint:formula |)", "command ⦇ hint:formula ⦈"]
      hoare.seq: command command
      hoare.assign: ["name:term = term ;", "name:term = term"]
      hoare.assign-cell: "name:term [ term ] = term ;"
      hoare.havoc: havoc name:term ;
      hoare.skip: skip ;
      lk.true: [⊤, T]
      lk.false: [⊥, F]
      lk.implies: formula → formula
    blocks: {command: "{ }"}
