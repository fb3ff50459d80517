// The lines of a proof file that hold one typed proof.
#pragma once

#include "espalier/typed_lines.hpp"

namespace espalier {

class TypedBlock {
public:
    [[nodiscard]] bool empty() const { return text_.empty(); }
    /// `number` is that of the line in its file.
    void add(std::string_view keyword, std::string_view rest, int number);
    /// Its steps are made anew from the lines, so the file must have no `steps` for it. Throws
    /// InputError with a line of the file.
    [[nodiscard]] Proof proof(const Registry& registry, const Calculus& calculus, Expr goal,
                              const Plan& steps, const Lemmas& lemmas) const;

private:
    std::string text_;
    int first_ = 0;
    int last_ = 0;
};

} // namespace espalier
