// Rules as a book states them, and a sheet of them to hand out.
#pragma once

#include "espalier/fitting.hpp"
#include "espalier/view.hpp"

namespace espalier {

/// A letter that must have some form, as F is A ∨ B in ∨E, gives way to that form. So does one that
/// the manifest lists under `view: {shown: [LETTER as SCHEMA]}`.
struct StatedRule {
    std::vector<Expr> premises;
    Expr conclusion;
    /// A sentence for each condition that the schemas do not show.
    std::vector<std::string> conditions;
    /// A sentence for each value that a step asks for.
    std::vector<std::string> questions;
};

/// `conclusion` says where a fresh name must not be, in the words that suit the rule's figure.
StatedRule statedRule(const Rule& rule, std::string_view conclusion = "the conclusion");
/// What is wrong with what the rule says under `shown`; empty if nothing is.
std::string mistakeInShown(const Rule& rule);

struct RuleGroup {
    /// Never empty.
    std::string name;
    std::vector<const Rule*> rules;
};

/// The groups come in the order of their first rules. Rules that only join lines are left out.
std::vector<RuleGroup> groupsOf(const std::vector<const Rule*>& rules);

/// The rules of one calculus that a rule set allows.
struct RuleSheet {
    /// In the notation that is to be shown.
    const Calculus* calculus = nullptr;
    Policy policy;
    /// Of the rule set. May be empty.
    std::string title;
    /// The rules are stated as its books state them.
    NamedView view;

    [[nodiscard]] std::vector<RuleGroup> groups() const;
};

/// Lengths are in points.
struct HandoutPage {
    double width = 0;
    double height = 0;
    std::function<void(Surface&)> paint;
};

/// Each sheet starts a page. Throws InputError if there is no such paper.
std::vector<HandoutPage> handoutPages(std::span<const RuleSheet> sheets, Symbol paper,
                                      Fonts& fonts);

/// The writer has the fonts.
using PageMaker = std::function<std::vector<HandoutPage>(Fonts&)>;

/// A writer whose format can hold a handout too.
class HandoutWriter : public FigureWriter {
public:
    using FigureWriter::FigureWriter;

    [[nodiscard]] virtual std::string handout(const std::string& title,
                                              const PageMaker& pages) const = 0;
};

class Registry;

/// `format` is the name of a writer. Both throw InputError.
std::string writePages(const Registry& registry, std::string_view format, const std::string& title,
                       const PageMaker& pages);
std::string writeHandout(const Registry& registry, std::string_view format,
                         std::span<const RuleSheet> sheets, Symbol paper);

} // namespace espalier
