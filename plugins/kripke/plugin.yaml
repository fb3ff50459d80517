plugin: kripke
api: 2
version: "3.0"
summary: Kripke models, for the modal logics and propositional intuitionistic logic
library: espalier-kripke
