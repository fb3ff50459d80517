plugin: book-search
api: 2
version: "3.0"
summary: Finds proofs as a textbook would print them, for the calculi that ask for it
library: espalier-book-search

# A calculus names one of these under `search: {with: …}`.
searches:
  fewest-lines: {explain: "Natural deduction in the fewest lines, with every rule that is on"}
  axioms: {explain: "Axioms and modus ponens, by the deduction theorem"}
  branch: {explain: "Unsigned tableaux, whose branches have nothing on the right"}
  smallest-tree: {explain: "Any Hilbert system, by unification. Solve tries it unasked"}
  bound-names: {explain: "Derives each formula that other steps merely rename. Solve and Auto use it unasked"}
