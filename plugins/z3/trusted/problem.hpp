// The one place where Z3's word that formulas have no model becomes evidence.
#pragma once

#include "espalier/z3.hpp"
#include "trusted/translator.hpp"

namespace espalier::smt {

/// Z3 has shown that some formulas cannot all be true. Only a Problem makes one.
class Contradiction {
public:
    [[nodiscard]] bool proves(Expr sequent, const Language& language) const {
        return language == language_ && denialOf(sequent) == given_;
    }

private:
    friend class Problem;
    explicit Contradiction(const Premises& premises)
        : language_(premises.language()), given_(premises.given()) {}

    Language language_;
    std::vector<Expr> given_;
};

enum class Strategy : std::uint8_t {
    /// Z3's core, with no preprocessing.
    Plain,
    /// The same in the context's kept solver, which starts far sooner. Its effort is its own.
    Kept,
    /// It takes a product of variables for a variable.
    Linear,
    Groebner,
    Lemmas,
    Cylinders,
    Projection,
};

struct Method {
    Strategy strategy = Strategy::Kept;
    Effort effort = 0;
    unsigned seed = 0;
};

struct Finding {
    Satisfiable satisfiable = Satisfiable::Unknown;
    std::optional<z3::model> model;
    /// Z3 stopped for want of effort, so more of it might help.
    bool exhausted = false;
    std::optional<Contradiction> contradiction;
};

/// For any formula. It never gives a Contradiction.
Finding check(Context& context, const Method& method, const z3::expr& formula);

class Problem {
public:
    Problem(Context& context, const Premises& premises, std::unordered_set<Expr> hidden = {})
        : context_(context), translate_(context, premises, std::move(hidden)),
          formula_(translate_.all(premises.facts())), claim_(premises) {}

    [[nodiscard]] Finding check(const Method& method) const;

    [[nodiscard]] const z3::expr& formula() const { return formula_; }
    Translator& translator() { return translate_; }

private:
    Context& context_;
    Translator translate_;
    z3::expr formula_;
    Contradiction claim_;
};

} // namespace espalier::smt
