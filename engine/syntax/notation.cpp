#include "engine/syntax/names.hpp"
#include "engine/syntax/parser.hpp"
#include "engine/syntax/printer.hpp"
#include "espalier/domain.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <optional>
#include <set>

namespace espalier {
namespace {

ParseTree readInput(ParseInput& input, Symbol sort) {
    const auto finish = [&](ParseNode& root) {
        const Expr expr = elaborate(input, root, sort);
        return ParseTree{expr, &root, std::move(input.tokens), std::move(input.nodes)};
    };
    if (!sort.empty()) {
        return finish(parseShape(input, sort));
    }
    std::optional<SyntaxError> furthest;
    for (const bool bare : {false, true}) {
        for (const Form* form : input.grammar.judgements) {
            try {
                if (!bare || form->bare) {
                    return finish(parseShape(input, *form, bare));
                }
            } catch (const SyntaxError& error) {
                if (!furthest || error.reached() > furthest->reached()) {
                    furthest = error;
                }
                input.nodes.clear();
            }
        }
    }
    throw furthest.value_or(SyntaxError("this notation declares no judgement", {}, 0));
}

ParseTree readText(ParseInput input, Symbol sort) {
    input.tokens = tokenise(input.grammar, input.text);
    if (!input.schema) {
        splitBoundNames(input.grammar, input.tokens);
        unifySubscripts(input.tokens);
    }
    try {
        return readInput(input, sort);
    } catch (const SyntaxError& error) {
        throw input.abandoned && input.abandoned->reached() > error.reached() ? *input.abandoned
                                                                              : error;
    }
}

/// Checks an expression that was built by code rather than read.
class Admission {
public:
    explicit Admission(const Grammar& grammar) : grammar_(grammar) {}

    bool admits(Expr expr, Symbol sort) {
        if (expr.sort() != sort) {
            return false;
        }
        constexpr int worthRemembering = 128;
        if (expr.size() >= worthRemembering && expr.looseScopes() == 0 &&
            !admitted_.insert(expr.children().data()).second) {
            return true;
        }
        const Sort* known = grammar_.findSort(sort);
        switch (expr.kind()) {
        case Kind::Name:
            return known != nullptr && known->admitsName(expr.head()) &&
                   isWritableName(expr.head().str());
        case Kind::Call:
            return known != nullptr && !known->arguments.empty() &&
                   isWritableName(expr.head().str()) && admitsAll(expr, known->arguments);
        case Kind::Numeral:
            return known != nullptr && known->numerals;
        case Kind::Unknown:
            return known != nullptr && isUnknownName(expr.head().str());
        case Kind::Bound:
            return expr.looseScopes() <= std::ssize(scopes_) &&
                   scopes_[scopes_.size() - 1 - expr.index()] == sort;
        case Kind::Operator:
            return admitsOperator(expr);
        default:
            return false;
        }
    }

private:
    bool admitsAll(Expr parent, Symbol sort) {
        return std::all_of(parent.children().begin(), parent.children().end(),
                           [&](Expr child) { return admits(child, sort); });
    }

    bool admitsOperator(Expr expr) {
        if (!expr.hints().empty() && !domainOf(expr).empty()) {
            return admitsOperator(withDomain(expr, {}));
        }
        if (const Expr definitions = definitionsOf(expr)) {
            return grammar_.definitions != nullptr &&
                   admitsAll(definitions, grammar_.definitions->slots[1].sort) &&
                   admitsOperator(withDefinitions(expr, {}));
        }
        const Form* form = grammar_.formOf(expr);
        if (form != nullptr && form->use != Form::Use::Plain && form->use != Form::Use::Extends) {
            return form->use == Form::Use::Wraps && unwrapped(expr) &&
                   admits(expr.hints()[0], form->key()[1].sort) &&
                   admits(unwrapped(expr), form->sort);
        }
        if (form == nullptr || form->sort != expr.sort() ||
            (form->head != expr.head() && !expr.is(form->id))) {
            return false;
        }
        const std::vector<const Slot*> slots = form->childSlots();
        return std::equal(slots.begin(), slots.end(), expr.children().begin(),
                          expr.children().end(),
                          [&](const Slot* slot, Expr child) { return fits(*form, *slot, child); });
    }

    bool fits(const Form& form, const Slot& slot, Expr child) {
        if (slot.type == Slot::Type::List) {
            return child.kind() == Kind::List && child.isSequence() == slot.ordered &&
                   admitsAll(child, slot.sort);
        }
        const Slot* binder = form.binder();
        if (binder == nullptr || &slot != &form.lastOperand()) {
            const bool variable = child.kind() == Kind::Name || child.kind() == Kind::Bound ||
                                  child.kind() == Kind::Unknown;
            return (variable || slot.type != Slot::Type::Variable) && admits(child, slot.sort);
        }
        if (child.kind() != Kind::Scope || child.sort() != binder->sort) {
            return false;
        }
        scopes_.push_back(binder->sort);
        const bool admitted = admits(child[0], slot.sort);
        scopes_.pop_back();
        return admitted;
    }

    const Grammar& grammar_;
    std::vector<Symbol> scopes_;
    std::set<const Expr*> admitted_;
};

ParseTree readAnyWay(const Grammar& grammar, std::string_view text, Symbol sort, Symbol domain) {
    try {
        return readText({grammar, text, false, domain}, sort);
    } catch (const SyntaxError& strict) {
        // Tried second, so that no text changes its meaning when a manifest comes to accept more.
        if (grammar.tolerant() == nullptr) {
            throw;
        }
        try {
            return readText({*grammar.tolerant(), text, false, domain}, sort);
        } catch (const SyntaxError& tolerant) {
            throw tolerant.reached() > strict.reached() ? tolerant : strict;
        }
    }
}

} // namespace

ParseTree Notation::parseTree(std::string_view text, Symbol sort) const {
    return readAnyWay(*grammar_, text, sort, {});
}

Expr parseOver(Symbol domain, const Notation& notation, std::string_view text, Symbol sort) {
    return readAnyWay(notation.grammar(), text, sort, domain).expr;
}

Expr Notation::parse(std::string_view text, Symbol sort) const {
    return parseTree(text, sort).expr;
}

const NotationTables& Notation::tables() const {
    return *grammar_;
}

const Form* Notation::formOf(Expr expr) const {
    return grammar_->formOf(expr);
}

Notation Notation::standard() const {
    return grammar_->standard ? Notation(grammar_->standard) : *this;
}

const std::vector<Function>& Notation::functions() const {
    return grammar_->usualFunctions;
}

Expr Notation::parseSchema(std::string_view text, Symbol sort) const {
    return readText({*grammar_, text, true}, sort).expr;
}

std::string Notation::print(Expr expr, Style style) const {
    std::string text;
    printExpr(style != Style::Unicode && grammar_->standard ? *grammar_->standard : *grammar_, expr,
              style, [&text](const PieceView& piece) {
                  text += piece.text;
                  return true;
              });
    return text;
}

std::string Notation::brief(Expr expr) const {
    constexpr std::size_t characters = 100;
    constexpr std::size_t longestCharacter = 4;
    std::string text;
    printExpr(*grammar_, expr, Style::Unicode, [&text](const PieceView& piece) {
        text += piece.text;
        return text.size() <= characters * longestCharacter;
    });
    return shorten(text, characters);
}

std::vector<Piece> Notation::typeset(Expr expr, std::size_t most) const {
    std::vector<Piece> pieces;
    printExpr(*grammar_, expr, Style::Unicode, [&pieces, most](const PieceView& piece) {
        pieces.push_back({piece.role, std::string(piece.text), std::string(piece.latex),
                          piece.place, piece.spoken});
        return pieces.size() < most;
    });
    return pieces;
}

bool Notation::admits(Expr expr) const {
    return expr && Admission(*grammar_).admits(expr, expr.sort());
}

} // namespace espalier
