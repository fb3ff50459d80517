// Which of a problem's names may change, and to what.
#pragma once

#include "ui/course/variants/draws.hpp"
#include "ui/course/variants/renaming.hpp"

namespace espalier::course {

class Letters {
public:
    /// The free names of `expr` are to change.
    void vary(Expr expr, const Calculus& calculus);
    /// No name is to become one that `expr` has.
    void avoid(Expr expr);
    void avoid(std::string_view name);
    /// It stays as it is, and so do the others with its letter. True if it was to change.
    bool keep(std::string_view name);
    /// Whether it is a name that has been met.
    [[nodiscard]] bool knows(std::string_view name) const;

    /// Those that change in some variant.
    [[nodiscard]] std::vector<Symbol> names() const;
    /// It is never the identity, unless there are no such names.
    [[nodiscard]] Renaming choose(const Draws& draws) const;
    /// What the draws for this problem are on.
    [[nodiscard]] const std::string& subject() const { return subject_; }

private:
    /// Names that differ only after their letter, as x, x' and x0 do; or one longer name.
    struct Family {
        std::string stem;
        /// The letters of its kind; empty for a longer name.
        std::string_view kind;
        std::vector<Symbol> members;
    };

    void add(Expr name, const Calculus& calculus);
    [[nodiscard]] std::vector<std::string> stemsFor(const Family& family) const;
    [[nodiscard]] bool needsNumbers() const;

    std::vector<Family> families_;
    std::set<std::string, std::less<>> takenStems_;
    std::set<std::string, std::less<>> takenNames_;
    std::string subject_;
};

/// The names in `expr` and in its hints, bound or free.
std::vector<Symbol> allNamesIn(Expr expr);

} // namespace espalier::course
