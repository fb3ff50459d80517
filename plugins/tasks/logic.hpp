// Classical consequence, as a mark may rest on it: yes by a truth table or by Z3, and no only by a
// model that LK's semantics has evaluated.
#pragma once

#include "espalier/plugin.hpp"

namespace espalier::tasks {

class Logic {
public:
    /// `root` fixes what all formulas mean.
    Logic(const Host& host, Expr root) : host_(host), root_(root) {}

    /// A countermodel is as small as could be found.
    [[nodiscard]] Verdict follows(const std::vector<Expr>& premises, Expr conclusion,
                                  const Deadline& deadline) const;
    [[nodiscard]] bool isCountermodel(const Countermodel& model, const std::vector<Expr>& premises,
                                      Expr conclusion, const Deadline& deadline) const;

private:
    [[nodiscard]] Verdict propose(const std::vector<Expr>& premises, Expr conclusion,
                                  const Deadline& deadline) const;

    const Host& host_;
    Expr root_;
};

/// Such as “when p is true and q is false”, to end a sentence. `about` has the letters that
/// the model interprets.
std::string situationOf(const Countermodel& model, Expr about);

} // namespace espalier::tasks
