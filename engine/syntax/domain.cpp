#include "espalier/domain.hpp"

#include "espalier/notation.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// The id of a manifest's sort has no space, so no text is read as this one.
Symbol domainSort() {
    static const Symbol sort = "chosen domain";
    return sort;
}

bool isDomainMark(Expr entry) {
    return entry.sort() == domainSort();
}

bool isUninterpretedMark(Expr entry) {
    return entry.kind() == Kind::Name && !isDomainMark(entry) &&
           entry.head().str() == uninterpreted;
}

std::span<const Expr> entriesOf(Expr root) {
    const Expr list = definitionsOf(root);
    return list ? list.operands() : std::span<const Expr>();
}

/// `goal` with `mark`, which may be absent, in place of all the marks of its kind.
Expr withMark(Expr goal, bool (*isOfKind)(Expr), Expr mark) {
    std::vector<Expr> entries(entriesOf(goal).begin(), entriesOf(goal).end());
    std::erase_if(entries, isOfKind);
    if (mark) {
        entries.push_back(mark);
    }
    return withDefinitions(goal, Expr::list(entries));
}

} // namespace

Symbol domainOf(Expr root) {
    const std::span<const Expr> entries = entriesOf(root);
    const auto mark = std::ranges::find_if(entries, isDomainMark);
    return mark == entries.end() ? Symbol() : mark->head();
}

Expr withDomain(Expr goal, Symbol domain) {
    return withMark(goal, isDomainMark, domain.empty() ? Expr() : Expr::name(domainSort(), domain));
}

bool isUninterpreted(Expr root) {
    return std::ranges::any_of(entriesOf(root), isUninterpretedMark);
}

Expr withUninterpreted(Expr goal, bool wanted) {
    return withMark(goal, isUninterpretedMark,
                    wanted ? Expr::name("formula", uninterpreted) : Expr());
}

std::vector<Expr> writtenDefinitions(Expr root) {
    std::vector<Expr> entries(entriesOf(root).begin(), entriesOf(root).end());
    std::erase_if(entries,
                  [](Expr entry) { return isDomainMark(entry) || isUninterpretedMark(entry); });
    return entries;
}

} // namespace espalier
