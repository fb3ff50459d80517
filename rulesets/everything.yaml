title: Everything
text: Every rule and tactic that is installed, but for optional rules such as the rule of constancy.
