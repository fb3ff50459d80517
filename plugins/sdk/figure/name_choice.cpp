// Chooses what to name, greedily: the part or the context that saves the most characters, counted
// with the names so far in place and with their legend as one more place where parts occur.
#include "espalier/fitting.hpp"
#include "espalier/forms.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/abbreviator.hpp"

namespace espalier {
namespace {

constexpr std::size_t mostAutomaticNames = 30;
/// Of all goals together. A larger proof is read in parts, where a legend would be far away.
constexpr std::int64_t mostSymbolsToName = 200'000;
// In characters.
constexpr double shortestNamed = 14;
constexpr double shortestSuggested = 9;
constexpr double nameLength = 2;
constexpr double legendLineCost = 12;

struct Candidate {
    std::span<const Expr> items;
    double length = 0;
    double uses = 0;
};

/// How often each part occurs. Equal parts are visited once, so sharing costs nothing.
class Tally {
public:
    explicit Tally(const Notation& notation) : notation_(notation) {
        for (const Sort& sort : notation.tables().sorts) {
            operandSorts_.insert(sort.arguments);
        }
        for (const Form& form : notation.tables().forms) {
            for (const Slot& slot : form.slots) {
                operandSorts_.insert(slot.type == Slot::Type::Operand ? slot.sort : Symbol());
            }
        }
        operandSorts_.erase(Symbol());
    }

    /// Unless it `counts`, it stays written out here, and only its parts may get names.
    void add(Expr expr, bool counts) {
        Count& count = visit(expr);
        ++count.uses;
        count.spelt += counts ? 0 : 1;
    }

    void addGoal(const Abbreviator::Result& goal) {
        const auto isUsed = [&goal](Expr part) { return std::ranges::count(goal.used, part) > 0; };
        for (const Expr operand :
             goal.expr.sort().empty() ? goal.expr.operands() : std::span(&goal.expr, 1)) {
            if (operand.kind() != Kind::List) {
                add(operand, !isUsed(operand));
                continue;
            }
            const std::span<const Expr> items = operand.operands();
            for (auto from = items.begin(); from != items.end();) {
                const auto end = std::find_if(from, items.end(), isUsed);
                add(end == from ? *from : Expr::sequence({from, end}), end != from);
                from = end == from ? from + 1 : end;
            }
        }
    }

    std::vector<Candidate> candidates() {
        std::vector<Candidate> all;
        std::map<std::size_t, Candidate> contexts;
        for (auto part = order_.rbegin(); part != order_.rend(); ++part) {
            const Count count = counts_.at(*part);
            for (const Expr child : part->children()) {
                counts_.at(child).uses += count.uses;
            }
            if (part->kind() == Kind::List) {
                addContexts(contexts, part->operands(), count);
            } else if (part->kind() != Kind::Scope && !part->children().empty() &&
                       part->looseScopes() == 0 && operandSorts_.contains(part->sort())) {
                all.push_back({{&*part, 1}, count.length, count.uses - count.spelt});
            }
        }
        for (const auto& [hash, context] : contexts) {
            all.push_back(context);
        }
        return all;
    }

private:
    struct Count {
        double length = 0;
        double uses = 0;
        double spelt = 0;
    };

    [[nodiscard]] double ownLengthOf(Expr expr) const {
        const auto commas = static_cast<double>(2 * expr.operands().size());
        if (expr.kind() == Kind::Name || expr.kind() == Kind::Call ||
            expr.kind() == Kind::Numeral) {
            return static_cast<double>(countCharacters(expr.head().str())) + commas;
        }
        const Form* form = expr.kind() == Kind::Operator ? notation_.formOf(expr) : nullptr;
        if (form == nullptr) {
            return expr.kind() == Kind::List      ? commas
                   : expr.kind() == Kind::Unknown ? nameLength
                                                  : 1;
        }
        std::size_t length = form->slots.size() - 1;
        for (const Slot& slot : form->slots) {
            length += slot.isLiteral() ? countCharacters(slot.spellings[0].str()) : 0;
        }
        return static_cast<double>(length);
    }

    Count& visit(Expr expr) {
        if (const auto known = counts_.find(expr); known != counts_.end()) {
            return known->second;
        }
        double length = ownLengthOf(expr);
        for (const Expr child : expr.children()) {
            length += visit(child).length;
        }
        order_.push_back(expr);
        return counts_[expr] = {length};
    }

    /// Each beginning and each ending of a list, known by a hash of its items.
    void addContexts(std::map<std::size_t, Candidate>& contexts, std::span<const Expr> items,
                     const Count& list) const {
        constexpr std::size_t base = 1'000'003;
        for (const bool fromEnd : {false, true}) {
            std::size_t hash = 0;
            std::size_t power = 1;
            double length = -2;
            for (std::size_t count = 1; count + (fromEnd ? 1 : 0) <= items.size(); ++count) {
                const Expr item = items[fromEnd ? items.size() - count : count - 1];
                if (item.looseScopes() > 0) {
                    break;
                }
                hash = fromEnd ? hash + item.hash() * power : hash * base + item.hash();
                power *= base;
                length += counts_.at(item).length + 2;
                if (count > 1) {
                    const Candidate fresh{fromEnd ? items.last(count) : items.first(count), length};
                    contexts.try_emplace(hash, fresh).first->second.uses +=
                        list.uses - (count == items.size() ? list.spelt : 0);
                }
            }
        }
    }

    const Notation& notation_;
    /// One binding of an environment is of none of these, and reads better with its value named.
    std::set<Symbol> operandSorts_;
    std::unordered_map<Expr, Count> counts_;
    /// Each after its parts.
    std::vector<Expr> order_;
};

/// Empty if no further name would pay for its line in the legend.
std::vector<Expr> nextToName(const Figure& figure, const std::vector<ShownPart>& shown,
                             const std::vector<Abbreviation>& names) {
    Abbreviator abbreviator(names, true);
    Tally tally(figure.notation);
    for (std::size_t i = 0; i < shown.size(); ++i) {
        if (shown[i].expr && Abbreviator::takesAutomaticNames(figure.nodes[i], shown[i].expr)) {
            tally.addGoal(abbreviator.shorten(figure.nodes[i], shown[i].expr));
        }
    }
    for (std::size_t name = 0; name < names.size(); ++name) {
        if (names[name].automatic || !names[name].name.empty()) {
            tally.add(abbreviator.meaningOf(name), false);
        }
    }
    std::unordered_set<Expr> suggested;
    for (const auto& [part, name] : figure.suggestedNames) {
        suggested.insert(abbreviator.within(part));
    }
    std::vector<Expr> best;
    double mostSaved = 0;
    for (const auto& [items, length, uses] : tally.candidates()) {
        const bool isSuggested = items.size() == 1 && suggested.contains(items.front());
        const double saved =
            ((length - nameLength) * uses - length - legendLineCost) * (isSuggested ? 2 : 1);
        if (saved <= mostSaved || length < (isSuggested ? shortestSuggested : shortestNamed)) {
            continue;
        }
        std::vector<Expr> whole = abbreviator.expanded(items);
        if (std::ranges::count(names, whole, &Abbreviation::items) == 0) {
            best = std::move(whole);
            mostSaved = saved;
        }
    }
    return best;
}

} // namespace

std::vector<std::vector<Expr>> partsWorthNaming(const Figure& figure) {
    std::int64_t symbols = 0;
    for (const FigureNode& node : figure.nodes) {
        symbols += node.goal ? node.goal.size() : 0;
    }
    // Numbered lines and tableaux state each formula once.
    const bool repeats = figure.layout == Layout::Upwards || figure.labelsFollow;
    if (!figure.page.automaticNames || !figure.legend.empty() || !repeats ||
        symbols > mostSymbolsToName) {
        return {};
    }
    const std::vector<ShownPart> shown = shownParts(figure);
    std::vector<Abbreviation> names = figure.names;
    std::vector<std::vector<Expr>> parts;
    while (names.size() < mostAutomaticNames) {
        std::vector<Expr> next = nextToName(figure, shown, names);
        if (next.empty()) {
            break;
        }
        names.push_back({.items = next, .automatic = true});
        parts.push_back(std::move(next));
    }
    return parts;
}

} // namespace espalier
