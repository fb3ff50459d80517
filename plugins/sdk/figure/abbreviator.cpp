#include "plugins/sdk/figure/abbreviator.hpp"

#include "espalier/parse_tree.hpp"
#include "espalier/signs.hpp"
#include "espalier/typesetter.hpp"

#include <utility>

namespace espalier {
namespace {

/// No unknown that was typed has a space in its name.
constexpr std::string_view standInPrefix = "_ ";

/// Finds the formula that a view has set, with at most a few signs and numbers round it.
class FormulaFinder {
public:
    explicit FormulaFinder(const Figure& figure)
        : figure_(figure), infixes_(infixLevels(figure.notation)) {}

    ShownPart in(const FigureNode& node) {
        std::vector<Expr> candidates = formulasOf(node.goal);
        candidates.push_back(node.goal);
        if (node.goal.sort().empty()) {
            candidates.insert(candidates.end(), node.goal.operands().begin(),
                              node.goal.operands().end());
        }
        for (const Abbreviation& name : figure_.names) {
            candidates.push_back(name.items.front());
        }
        ShownPart best;
        for (const Expr candidate : candidates) {
            if (candidate.kind() == Kind::List || candidate.size() > 2 * std::ssize(node.pieces)) {
                continue;
            }
            const auto [known, isNew] = pieces_.try_emplace(candidate);
            if (isNew) {
                known->second = figure_.notation.typeset(candidate);
            }
            if (known->second.size() <= best.pieceCount) {
                continue;
            }
            const auto found =
                std::ranges::search(node.pieces, known->second, {}, &Piece::text, &Piece::text);
            const ShownPart part{candidate,
                                 static_cast<std::size_t>(found.begin() - node.pieces.begin()),
                                 found.size()};
            best = !found.empty() && standsAlone(part, node.pieces) ? part : best;
        }
        return best;
    }

private:
    /// Whether it is no mere stretch of a larger formula, as `x > y` is of `x > y + 1`.
    [[nodiscard]] bool standsAlone(const ShownPart& part, const std::vector<Piece>& pieces) const {
        for (std::size_t at = 0; at < pieces.size(); ++at) {
            const Piece& piece = pieces[at];
            const bool outside = at < part.firstPiece || at >= part.firstPiece + part.pieceCount;
            if (outside &&
                (piece.role == Piece::Role::Name ||
                 (piece.role != Piece::Role::Punctuation && infixes_.contains(piece.text)) ||
                 (at + 1 == part.firstPiece && piece.role == Piece::Role::Sign))) {
                return false;
            }
        }
        return true;
    }

    const Figure& figure_;
    std::map<std::string_view, int> infixes_;
    std::unordered_map<Expr, std::vector<Piece>> pieces_;
};

} // namespace

std::vector<ShownPart> shownParts(const Figure& figure) {
    // A larger goal is shown only by its beginning, or is too large to export.
    constexpr int largestNamed = 3000;
    FormulaFinder finder(figure);
    std::vector<ShownPart> shown;
    shown.reserve(figure.nodes.size());
    for (const FigureNode& node : figure.nodes) {
        shown.push_back(!node.goal || node.goal.size() > largestNamed ? ShownPart()
                        : node.pieces.empty()                         ? ShownPart{node.goal}
                                                                      : finder.in(node));
    }
    return shown;
}

std::string comparableName(std::string_view name) {
    std::string plain = withPlainSubscripts(name);
    std::erase(plain, '_');
    return plain;
}

std::unordered_set<std::string> namesIn(std::span<const Expr> exprs) {
    std::unordered_set<const Expr*> seen;
    std::unordered_set<Symbol> symbols;
    for (std::vector<Expr> waiting(exprs.begin(), exprs.end()); !waiting.empty();) {
        const Expr expr = waiting.back();
        waiting.pop_back();
        if (!expr || (!expr.children().empty() && !seen.insert(expr.children().data()).second)) {
            continue;
        }
        if (expr.kind() == Kind::Name || expr.kind() == Kind::Call || expr.kind() == Kind::Scope) {
            symbols.insert(expr.kind() == Kind::Scope ? expr.label() : expr.head());
        }
        waiting.insert(waiting.end(), expr.children().begin(), expr.children().end());
    }
    std::unordered_set<std::string> names;
    for (const Symbol symbol : symbols) {
        names.insert(comparableName(symbol.str()));
    }
    return names;
}

Abbreviator::Abbreviator(std::span<const Abbreviation> names, bool hidesWrittenOut)
    : names_(names), hidesWrittenOut_(hidesWrittenOut) {
    for (std::size_t name = 0; name < names.size(); ++name) {
        byItem_[names[name].items.front()].push_back(name);
    }
}

std::optional<std::size_t> Abbreviator::nameOf(std::string_view standIn) {
    if (!standIn.starts_with(standInPrefix)) {
        return std::nullopt;
    }
    return std::stoul(std::string(standIn.substr(standInPrefix.size())));
}

std::optional<std::size_t> Abbreviator::find(std::span<const Expr> items,
                                             const Scope& scope) const {
    const auto candidates = byItem_.find(items.front());
    if (candidates == byItem_.end()) {
        return std::nullopt;
    }
    std::optional<std::size_t> best;
    for (const std::size_t index : candidates->second) {
        const Abbreviation& name = names_[index];
        const std::size_t count = name.items.size();
        const bool hidesUsed =
            std::ranges::find_first_of(name.items, scope.used) != name.items.end();
        if (index != scope.defined && count <= (scope.contexts ? items.size() : 1) &&
            (!name.automatic || (scope.automatic && !hidesUsed)) &&
            (!best || count > names_[*best].items.size()) &&
            std::ranges::equal(name.items, items.first(count))) {
            best = index;
        }
    }
    return best;
}

std::vector<Expr> Abbreviator::shortenItems(std::span<const Expr> items, const Scope& scope,
                                            std::vector<int>* sources) {
    std::vector<Expr> result;
    std::size_t writtenOutUntil = 0;
    for (std::size_t at = 0; at < items.size();) {
        const std::optional<std::size_t> name =
            at < writtenOutUntil ? std::nullopt : find(items.subspan(at), scope);
        std::size_t count = name ? names_[*name].items.size() : 1;
        if (name && (names_[*name].automatic || !names_[*name].name.empty() || hidesWrittenOut_)) {
            result.push_back(Expr::unknown(
                items[at].sort(), std::string(standInPrefix).append(std::to_string(*name))));
        } else {
            writtenOutUntil = name ? at + std::exchange(count, 1) : writtenOutUntil;
            result.push_back(within(items[at], scope.automatic && at >= writtenOutUntil));
        }
        if (sources != nullptr) {
            sources->push_back(count == 1 ? static_cast<int>(at) : -1);
        }
        at += count;
    }
    return result;
}

Expr Abbreviator::within(Expr part, bool automatic) {
    if (part.children().empty()) {
        return part;
    }
    auto& known = known_.at(automatic ? 1 : 0);
    if (const auto found = known.find(part.children().data()); found != known.end()) {
        return found->second;
    }
    const Expr result =
        part.withChildren(shortenItems(part.children(), {automatic, part.kind() == Kind::List}));
    return known[part.children().data()] = result;
}

bool Abbreviator::takesAutomaticNames(const FigureNode& node, Expr shown) {
    constexpr int longOpenGoal = 48;
    return node.status != NodeStatus::Hole || shown.size() > longOpenGoal;
}

Abbreviator::Result Abbreviator::shorten(const FigureNode& node, Expr shown) {
    Scope scope{takesAutomaticNames(node, shown), false, node.used};
    Result result;
    for (const Expr part : node.used) {
        result.used.push_back(within(part, scope.automatic));
    }
    if (!shown.sort().empty()) {
        result.expr = shortenItems({&shown, 1}, scope).front();
        return result;
    }
    std::vector<Expr> children(shown.children().begin(), shown.children().end());
    int firstPlace = 0;
    for (std::size_t i = 0; i < shown.operands().size(); ++i) {
        const Expr operand = shown[i];
        // At an open goal, each formula of a multiset can be picked for the next step.
        scope.contexts = operand.kind() == Kind::List &&
                         (node.status != NodeStatus::Hole || operand.isSequence());
        if (operand.kind() != Kind::List) {
            children[i] = shortenItems({&operand, 1}, scope).front();
            continue;
        }
        std::vector<int> sources;
        children[i] = operand.withChildren(shortenItems(operand.operands(), scope, &sources));
        for (const int source : sources) {
            result.places.push_back(source < 0 ? contextPlace : firstPlace + source);
        }
        firstPlace += static_cast<int>(operand.operands().size());
    }
    result.expr = shown.withChildren(children);
    return result;
}

Expr Abbreviator::meaningOf(std::size_t name) {
    const std::vector<Expr>& items = names_[name].items;
    return items.size() == 1 ? within(items.front())
                             : Expr::sequence(shortenItems(items, {.defined = name}));
}

std::vector<Expr> Abbreviator::expanded(std::span<const Expr> items) const {
    std::vector<Expr> whole;
    for (const Expr item : items) {
        if (const auto name =
                item.kind() == Kind::Unknown ? nameOf(item.head().str()) : std::nullopt) {
            whole.insert(whole.end(), names_[*name].items.begin(), names_[*name].items.end());
        } else {
            whole.push_back(item.children().empty() ? item
                                                    : item.withChildren(expanded(item.children())));
        }
    }
    return whole;
}

} // namespace espalier
