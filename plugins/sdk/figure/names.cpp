// Which names are in force, what new ones are called, and the legend.
#include "espalier/fitting.hpp"
#include "espalier/forms.hpp"
#include "espalier/parse_tree.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/figure/abbreviator.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

/// A manifest's `view: {letters: [KEY NAME, …]}`.
Symbol letterFor(const Facts& facts, std::string_view key) {
    const auto letters = facts.find("letters");
    for (std::size_t i = 0; letters != facts.end() && i < letters->second.size(); ++i) {
        const std::vector<std::string_view> words = splitWords(letters->second[i]);
        if (words.size() == 2 && words[0] == key) {
            return words[1];
        }
    }
    return {};
}

void addSuggestions(Figure& figure, const Rule& rule, Expr schema, Expr part) {
    if (schema.kind() == Kind::Name) {
        if (const Symbol name = letterFor(rule.viewFacts, schema.head().str()); !name.empty()) {
            figure.suggestedNames.emplace_back(part, name);
        }
    } else if (schema.kind() == Kind::Operator && part.is(schema.head())) {
        for (std::size_t i = 0; i < schema.operands().size(); ++i) {
            addSuggestions(figure, rule, schema[i], part[i]);
        }
    }
}

std::vector<Expr> takenApart(const Step& step) {
    const Expr goal = step.conclusion();
    std::vector<Expr> parts;
    if (!step.move().principals.empty()) {
        const std::vector<Expr> formulas = formulasOf(goal);
        for (const int place : step.move().principals) {
            parts.push_back(formulas.at(place));
        }
    }
    for (std::size_t i = 0; i < goal.operands().size(); ++i) {
        if (step.rule().conclusion[i].kind() == Kind::Operator) {
            parts.push_back(goal[i]);
        }
    }
    return parts;
}

bool standsOnTheRight(const Figure& figure, Expr formula) {
    for (const FigureNode& node : figure.nodes) {
        for (std::size_t side = 0; node.goal && side < node.goal.operands().size(); ++side) {
            if (node.goal[side].kind() == Kind::List &&
                std::ranges::count(node.goal[side].operands(), formula) > 0) {
                return side > 0 && node.goal[0].kind() == Kind::List;
            }
        }
    }
    return false;
}

/// The letter of a new name, where no rule suggests one.
Symbol letterOf(const Figure& figure, const std::vector<Expr>& items) {
    const Expr first = items.front();
    const std::string& sortName = first.sort().str();
    const Facts none;
    const Facts& facts = figure.calculus != nullptr ? figure.calculus->viewFacts : none;
    const Sort* sort = figure.notation.tables().findSort(first.sort());
    std::vector<Symbol> choices;
    if (items.size() > 1) {
        choices = {letterFor(facts, sortName + "*"),
                   sort == nullptr || sort->contexts.empty() ? Symbol() : sort->contexts.front(),
                   standsOnTheRight(figure, first) ? "Δ" : "Γ"};
    } else {
        choices = {letterFor(facts, first.head().str()), letterFor(facts, sortName),
                   sort == nullptr || sort->variables.empty() ? Symbol() : sort->variables.front(),
                   sortName == "formula" ? Symbol("A")
                                         : Symbol(toUtf8(charactersOf(sortName).substr(0, 1)))};
    }
    return *std::ranges::find_if_not(choices, &Symbol::empty);
}

class Namer {
public:
    Namer(Figure& figure, std::span<const std::vector<Expr>> more)
        : figure_(figure), shown_(shownParts(figure)) {
        std::vector<Expr> goals;
        goals.reserve(figure.nodes.size());
        for (const FigureNode& node : figure.nodes) {
            goals.push_back(node.goal);
        }
        taken_ = namesIn(goals);
        // A name that a later step has come to use for a variable would mislead.
        for (const Abbreviation& name : figure.names) {
            if (name.name.empty() || taken_.insert(comparableName(name.name.str())).second) {
                names_.push_back(name);
            }
        }
        for (const std::vector<Expr>& items : more) {
            names_.push_back({.items = items, .automatic = true});
        }
    }

    void run() {
        shortenAll();
        // A later name may have taken all but one use of an earlier one.
        std::vector<Abbreviation> kept;
        for (std::size_t name = 0; name < names_.size(); ++name) {
            if (!isNew(names_[name]) || uses_[name] > 1) {
                kept.push_back(names_[name]);
            }
        }
        if (kept.size() < names_.size()) {
            names_ = std::move(kept);
            shortenAll();
        }
        for (const std::size_t name : order_) {
            names_[name].name =
                isNew(names_[name]) ? newName(names_[name].items) : names_[name].name;
        }
        for (std::size_t i = 0; i < shown_.size(); ++i) {
            if (shown_[i].expr && !results_[i].expr.identical(shown_[i].expr)) {
                show(figure_.nodes[i], shown_[i], results_[i]);
            }
        }
        for (const std::size_t name : order_) {
            Abbreviation& entry = figure_.legend.emplace_back(names_[name]);
            entry.meaning = withNamesSpelt(figure_.notation.typeset(meanings_[name]));
        }
    }

private:
    static bool isNew(const Abbreviation& name) { return name.automatic && name.name.empty(); }

    void shortenAll() {
        Abbreviator abbreviator(names_);
        results_.assign(shown_.size(), {});
        uses_.assign(names_.size(), 0);
        meanings_.assign(names_.size(), {});
        order_.clear();
        for (std::size_t i = 0; i < shown_.size(); ++i) {
            if (shown_[i].expr) {
                results_[i] = abbreviator.shorten(figure_.nodes[i], shown_[i].expr);
                countUses(results_[i].expr, abbreviator);
            }
        }
    }

    void countUses(Expr expr, Abbreviator& abbreviator) {
        const auto name =
            expr.kind() == Kind::Unknown ? Abbreviator::nameOf(expr.head().str()) : std::nullopt;
        if (name && uses_[*name]++ == 0) {
            order_.push_back(*name);
            meanings_[*name] = abbreviator.meaningOf(*name);
            countUses(meanings_[*name], abbreviator);
        }
        for (const Expr child : expr.children()) {
            countUses(child, abbreviator);
        }
    }

    Symbol newName(const std::vector<Expr>& items) {
        const auto suggested = std::ranges::find(figure_.suggestedNames, items.front(),
                                                 &std::pair<Expr, Symbol>::first);
        const bool isSuggested = items.size() == 1 && suggested != figure_.suggestedNames.end();
        const std::string stem = (isSuggested ? suggested->second : letterOf(figure_, items)).str();
        for (std::size_t number = 1;; ++number) {
            const std::string name = isSuggested && number == 1 ? stem : numberedName(stem, number);
            if (taken_.insert(comparableName(name)).second) {
                return name;
            }
        }
    }

    [[nodiscard]] std::vector<Piece> withNamesSpelt(std::vector<Piece> pieces) const {
        for (Piece& piece : pieces) {
            if (const auto name = piece.role == Piece::Role::Unknown
                                      ? Abbreviator::nameOf(piece.text)
                                      : std::nullopt) {
                piece = {Piece::Role::Name, names_[*name].name.str(), {}, piece.place};
            }
        }
        return pieces;
    }

    void show(FigureNode& node, const ShownPart& shown, const Abbreviator::Result& result) const {
        std::vector<Piece> pieces = figure_.notation.typeset(result.expr);
        numberParts(pieces, figure_.notation, result.expr);
        for (Piece& piece : pieces) {
            if (!shown.expr.sort().empty() && !node.pieces.empty()) {
                piece.place = node.pieces[shown.firstPiece].place;
            } else if (piece.place >= 0 && !result.places.empty()) {
                piece.place = result.places[piece.place];
            }
        }
        pieces = withNamesSpelt(std::move(pieces));
        const auto first = node.pieces.begin() + static_cast<std::ptrdiff_t>(shown.firstPiece);
        node.pieces.insert(
            node.pieces.erase(first, first + static_cast<std::ptrdiff_t>(shown.pieceCount)),
            pieces.begin(), pieces.end());
    }

    Figure& figure_;
    std::vector<ShownPart> shown_;
    std::unordered_set<std::string> taken_;
    std::vector<Abbreviation> names_;
    std::vector<Abbreviator::Result> results_;
    std::vector<int> uses_;
    std::vector<Expr> meanings_;
    /// The names that are used, as a reader meets them from the root on.
    std::vector<std::size_t> order_;
};

} // namespace

void offerNames(Figure& figure, const Entry& entry, std::span<const Abbreviation> automatic) {
    for (const PartName& own : entry.names) {
        figure.names.push_back({own.name, own.items});
    }
    for (const Abbreviation& name : automatic) {
        if (name.automatic &&
            std::ranges::count(figure.names, name.items, &Abbreviation::items) == 0) {
            figure.names.push_back({name.name, name.items, true});
        }
    }
    if (automatic.empty() && !figure.page.automaticNames) {
        return;
    }
    for (FigureNode& node : figure.nodes) {
        const Step* step = node.goal ? entry.proof.step(node.node) : nullptr;
        if (step == nullptr) {
            continue;
        }
        const Rule& rule = *entry.proof.calculus().rule(step->rule().id);
        if (!rule.viewFacts.empty()) {
            addSuggestions(figure, rule, rule.conclusion, step->conclusion());
        }
        // An axiom is as clear with names.
        if (!step->premises().empty()) {
            node.used = takenApart(*step);
        }
    }
    // A formula that has turned out to be the invariant is named anew, as one.
    for (const auto& suggested : figure.suggestedNames) {
        std::erase_if(figure.names, [&suggested](const Abbreviation& name) {
            return name.automatic && name.items == std::vector{suggested.first} &&
                   !name.name.str().starts_with(suggested.second.str());
        });
    }
}

Figure withNames(Figure figure, std::span<const std::vector<Expr>> more) {
    if (figure.legend.empty() && !(figure.names.empty() && more.empty())) {
        Namer(figure, more).run();
    }
    return figure;
}

std::string objectionToName(std::string_view name) {
    constexpr std::size_t longestName = 20;
    const std::vector<Piece> pieces = piecesOf(withPlainSubscripts(name));
    const bool isWord = pieces.size() == 1 && isLetterOrMark(charactersOf(name)[0]);
    return isWord && countCharacters(name) <= longestName
               ? ""
               : fmt::format(
                     "a name is one word of at most {} characters that starts with a letter, "
                     "such as I, body or G_1",
                     longestName);
}

std::string objectionToName(std::string_view name, const Entry& entry,
                            const std::vector<Expr>& items) {
    if (std::string why = objectionToName(name); !why.empty()) {
        return why;
    }
    std::vector<Expr> goals;
    for (const NodeId node : entry.proof.nodes()) {
        goals.push_back(entry.proof.goal(node));
    }
    std::unordered_set<std::string> taken = namesIn(goals);
    for (const PartName& other : entry.names) {
        if (other.items != items) {
            taken.insert(comparableName(other.name.str()));
        }
    }
    return taken.contains(comparableName(name))
               ? fmt::format("this proof already uses {} for something else", name)
               : "";
}

} // namespace espalier
