// Text of a problem, read once, that can be written again with other names.
#pragma once

#include "ui/course/variants/letters.hpp"

namespace espalier::course {

struct Wording {
    struct Part {
        std::string text;
        /// What the text says; absent where it is no formula or goal.
        Expr expr;
        const Calculus* calculus = nullptr;
        /// It is the symbol that a line of a symbolisation key explains.
        bool isExplained = false;
    };

    std::vector<Part> parts;

    [[nodiscard]] std::string renamed(const Renaming& renaming) const;
};

/// Reads as a problem's exercise does, without knowing which that is.
struct WordingReader {
    const Registry& registry;
    /// Null if the problem names none.
    const Calculus* calculus = nullptr;
    Symbol notation;
    Symbol domain;

    /// A formula or a goal. Later ones are read in its calculus.
    Wording::Part key(const std::string& text);
    [[nodiscard]] Wording prose(const std::string& text) const;

private:
    [[nodiscard]] Wording::Part formula(const std::string& text) const;
    [[nodiscard]] Wording::Part goal(const std::string& text, Symbol writtenIn) const;
};

/// The words of `prose` outside its formulas that may be names, which articles are not.
std::vector<std::string> bareWordsOf(const Wording& prose);

} // namespace espalier::course
