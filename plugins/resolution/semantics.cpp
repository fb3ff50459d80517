// A clause means the disjunction of its literals, for all values of its variables. LK's semantics
// does the rest.
#include "espalier/models.hpp"
#include "parts.hpp"

#include <algorithm>

namespace espalier::resolution {
namespace {

Expr asFormula(Expr clause) {
    const Literals literals = literalsOf(clause);
    Expr formula = literals.empty() ? Expr::op("formula", "lk.false", {}) : literals.front();
    for (std::size_t i = 1; i < literals.size(); ++i) {
        formula = Expr::op("formula", "lk.or", {formula, literals[i]});
    }
    for (const Expr variable : variablesOf(literals)) {
        formula = Expr::op("formula", "lk.forall", {abstract(formula, variable)});
    }
    return formula;
}

class ClausesTrue final : public Semantics, public ModelFormat {
public:
    explicit ClausesTrue(const Host& host) : host_(host) {}

    [[nodiscard]] Evaluation evaluate(Expr goal, Expr root, const Countermodel& model,
                                      const Deadline& deadline) const override {
        Evaluation result = logic().evaluate(asSequent(goal), asSequent(root), model, deadline);
        const std::span<const Expr> clauses = goal[0].operands();
        for (Evaluation::Row& row : result.rows) {
            row.formula = *std::ranges::find(clauses, row.formula, asFormula);
        }
        return result;
    }

    [[nodiscard]] Countermodel blank(Expr goal, Expr root, int size) const override {
        return logic().blank(asSequent(goal), asSequent(root), size);
    }

    [[nodiscard]] ModelView describe(const Countermodel& model) const override {
        return format().describe(model);
    }

    [[nodiscard]] Members json(const Countermodel& model) const override {
        return format().json(model);
    }

    [[nodiscard]] Countermodel complete(const Semantics& /*semantics*/, Expr goal,
                                        const Countermodel* given) const override {
        return format().complete(logic(), asSequent(goal), given);
    }

    [[nodiscard]] std::vector<ModelView::Field> fields(Expr goal,
                                                       const Countermodel& model) const override {
        return format().fields(asSequent(goal), model);
    }

    [[nodiscard]] Countermodel edit(const Semantics& /*semantics*/, Expr goal, Countermodel model,
                                    const std::string& key,
                                    const std::string& value) const override {
        return format().edit(logic(), asSequent(goal), std::move(model), key, value);
    }

private:
    [[nodiscard]] const Semantics& logic() const {
        const auto* found = host_.find<Semantics>("lk.first-order");
        if (found == nullptr) {
            throw InputError("the plugin lk, which evaluates clauses, is missing or broken");
        }
        return *found;
    }

    [[nodiscard]] const ModelFormat& format() const {
        return dynamic_cast<const ModelFormat&>(logic());
    }

    const Host& host_;
};

} // namespace

Expr asSequent(Expr goal) {
    std::vector<Expr> formulas(goal[0].operands().size());
    std::ranges::transform(goal[0].operands(), formulas.begin(), asFormula);
    return Expr::op({}, "lk.sequent", {Expr::list(formulas), Expr::list({})});
}

std::unique_ptr<Semantics> makeSemantics(const Host& host) {
    return std::make_unique<ClausesTrue>(host);
}

} // namespace espalier::resolution
