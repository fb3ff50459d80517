#pragma once

#include "espalier/models.hpp"

namespace espalier::hoare {

/// A first state, shown as LK shows a structure, and the values that `havoc` draws.
class RunFormat : public ModelFormat {
public:
    explicit RunFormat(const Host& host) : host_(host) {}

    [[nodiscard]] ModelView describe(const Countermodel& model) const override;
    [[nodiscard]] ModelView describeFor(Expr root, const Countermodel& model) const override;
    [[nodiscard]] std::vector<std::pair<std::string, std::string>>
    json(const Countermodel& model) const override;
    [[nodiscard]] Countermodel complete(const Semantics& semantics, Expr goal,
                                        const Countermodel* given) const override;
    [[nodiscard]] std::vector<ModelView::Field> fields(Expr goal,
                                                       const Countermodel& model) const override;
    [[nodiscard]] Countermodel edit(const Semantics& semantics, Expr goal, Countermodel model,
                                    const std::string& key,
                                    const std::string& value) const override;

private:
    [[nodiscard]] const ModelFormat& states() const;

    const Host& host_;
};

} // namespace espalier::hoare
