#pragma once

#include "espalier/models.hpp"

namespace espalier::lk {

/// A first-order structure: a domain, and a value under each key.
class StructureFormat : public ValueList {
public:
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
};

} // namespace espalier::lk
