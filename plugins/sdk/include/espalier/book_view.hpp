// A view whose books state a rule in another way than as a tree of one step.
#pragma once

#include "espalier/view.hpp"

namespace espalier {

struct ShownRule {
    Figure figure;
    /// A sentence for each condition that the figure does not show.
    std::vector<std::string> conditions;
};

/// A View says that it is one by deriving from this too.
class BookView {
public:
    BookView() = default;
    BookView(const BookView&) = delete;
    BookView& operator=(const BookView&) = delete;
    virtual ~BookView();

    /// Absent if the rule has no such form. `label` is what it is called now.
    [[nodiscard]] virtual std::optional<ShownRule>
    shownRule(const Calculus& calculus, const Rule& rule, Symbol label) const = 0;
    /// Sentences on what a step will add, to be read before it is made. If there are none, the
    /// window shows the step's premises.
    [[nodiscard]] virtual std::vector<std::string> preview(const Step& step,
                                                           const Notation& notation) const;
};

/// As `view`, which may be null, states the rule, or else as a tree of one step.
ShownRule shownRule(const View* view, const Calculus& calculus, const Rule& rule,
                    const Policy& policy);

} // namespace espalier
