#pragma once

#include "espalier/models.hpp"
#include "model.hpp"

namespace espalier::kripke {

/// A graph of worlds, each with the atoms that are true there.
class GraphFormat : public ValueList {
public:
    explicit GraphFormat(Frames frames) : frames_(frames) {}

    [[nodiscard]] ModelView describe(const Countermodel& model) const override;
    [[nodiscard]] std::vector<std::pair<std::string, std::string>>
    json(const Countermodel& model) const override;
    [[nodiscard]] Countermodel complete(const Semantics& semantics, Expr goal,
                                        const Countermodel* given) const override;
    [[nodiscard]] std::vector<ModelView::Field> fields(Expr goal,
                                                       const Countermodel& model) const override;
    [[nodiscard]] Countermodel edit(const Semantics& semantics, Expr goal, Countermodel model,
                                    const std::string& key,
                                    const std::string& value) const override;

protected:
    Frames frames_;
};

} // namespace espalier::kripke
