#include "engine/syntax/printer.hpp"

#include "engine/syntax/lexer.hpp"
#include "engine/syntax/names.hpp"
#include "engine/syntax/parentheses.hpp"
#include "espalier/domain.hpp"

#include <algorithm>

namespace espalier {
namespace {

using Role = Piece::Role;

bool closesBracket(const Slot& slot) {
    return isOneOf(slot, {")", "]", "}", "⟩", "⟧"});
}

class Printer {
public:
    Printer(const Grammar& grammar, Style style, const std::function<bool(const PieceView&)>& take)
        : grammar_(grammar), style_(style), take_(take) {}

    void print(Expr expr, bool parenthesise = false) {
        if (stopped_) {
            return;
        }
        if (style_ == Style::Explicit) {
            parenthesise = isNegative(expr) ||
                           (expr.kind() == Kind::Operator && !expr.sort().empty() &&
                            !expr.children().empty() && expr.children()[0].kind() != Kind::List);
        }
        if (parenthesise) {
            printBracket(expr.sort(), true);
        }
        printBare(asTyped(expr));
        if (parenthesise) {
            printBracket(expr.sort(), false);
        }
    }

private:
    /// The abbreviation, such as a ≠ b, that the expression was typed as; or else itself.
    [[nodiscard]] Expr asTyped(Expr expr) const {
        if (style_ == Style::Explicit || expr.kind() != Kind::Operator || expr.label().empty() ||
            !expr.hints().empty()) {
            return expr;
        }
        const Expr typed = Expr::op(expr.sort(), expr.label(), expr[0].operands());
        const Form* form = grammar_.formOf(typed);
        return form != nullptr && expr[0].is(form->means[0].head()) ? typed : expr;
    }

    void emit(Role role, std::string_view text, std::string_view latex = {},
              std::string_view spoken = {}) {
        if (text.empty() || stopped_) {
            return;
        }
        if (!lastSign_.empty() && role != Role::Space &&
            grammar_.signAt(std::string(lastSign_).append(text)).str().size() > lastSign_.size()) {
            // Set side by side, the two would be read as another sign.
            take_({Role::Space, " ", {}, place_});
        }
        lastSign_ = role == Role::Sign ? text : std::string_view();
        stopped_ = !take_({role, text, latex, place_, spoken});
    }

    void printBracket(Symbol sort, bool opens) {
        static const Dialect::Brackets parentheses{"(", ")"};
        const auto block = grammar_.dialect.blocks.find(sort);
        const Dialect::Brackets& pair =
            block == grammar_.dialect.blocks.end() ? parentheses : block->second;
        const bool words = &pair != &parentheses && isWordSpelling(pair.first.str());
        emit(Role::Space, words && !opens ? " " : "");
        emit(words ? Role::Keyword : Role::Punctuation, (opens ? pair.first : pair.second).str());
        emit(Role::Space, words && opens ? " " : "");
    }

    void printName(Symbol name) {
        // A name of one letter that is also a constant would be read as the constant.
        const auto form = grammar_.softWords.contains(name) ? grammar_.prefixes.find(name)
                                                            : grammar_.prefixes.end();
        if (isPlainName(grammar_, name) &&
            (form == grammar_.prefixes.end() || form->second[0]->binder() != nullptr)) {
            emit(Role::Name, name.str());
            return;
        }
        std::string quoted = "`";
        for (const char c : withVisibleCharacters(name.str())) {
            quoted.append(c == '`' ? 2 : 1, c);
        }
        emit(Role::Name, quoted + "`");
    }

    void printItems(Expr parent, bool arePlaces, std::string_view separator = ",") {
        const bool comma = separator == "," || separator == ";";
        for (std::size_t i = 0; i < parent.operands().size(); ++i) {
            emit(Role::Space, i > 0 && !comma ? " " : "");
            emit(comma ? Role::Punctuation : Role::Sign, i > 0 ? separator : "");
            emit(Role::Space, i > 0 ? " " : "");
            place_ = arePlaces ? nextPlace_++ : place_;
            print(parent[i]);
            place_ = arePlaces ? -1 : place_;
        }
    }

    void printBare(Expr expr) {
        switch (expr.kind()) {
        case Kind::Name:
        case Kind::Context:
            return printName(expr.head());
        case Kind::Unknown:
            return emit(Role::Unknown, withVisibleCharacters(expr.head().str()));
        case Kind::Numeral:
            return printNumeral(expr);
        case Kind::Bound:
            // Outside its binder, as in a message about a part of a formula, it has no name.
            return expr.looseScopes() <= std::ssize(bound_)
                       ? printName(bound_[bound_.size() - 1 - expr.index()].head())
                       : emit(Role::Punctuation, "…");
        case Kind::List:
            return printItems(expr, true);
        case Kind::Scope:
        case Kind::Application:
            return print(expr[0]);
        case Kind::Substitution:
            print(expr[0], expr[0].kind() == Kind::Operator);
            emit(Role::Punctuation, "[");
            print(expr[1], expr[1].kind() == Kind::Operator && !expr[1].operands().empty());
            emit(Role::Punctuation, "/");
            print(expr[2]);
            return emit(Role::Punctuation, "]");
        case Kind::Call:
        case Kind::Operator:
            break;
        }
        const Form* form = grammar_.formOf(expr);
        if (form != nullptr && form->childSlots().size() == expr.children().size() &&
            !unwrapped(expr) && !definitionsOf(expr)) {
            const bool retyped = form->use == Form::Use::Plain && !form->extends.empty();
            if (retyped && expr.operands().back().kind() == Kind::Operator) {
                form = grammar_.formOf(Expr::op(form->sort, form->extends, {}));
            }
            return printForm(*form, expr);
        }
        printOther(form, expr);
    }

    [[gnu::noinline]] void printOther(const Form* form, Expr expr) {
        if (!domainOf(expr).empty()) {
            printBare(withDomain(expr, {}));
        } else if (const Expr definitions = definitionsOf(expr)) {
            printBare(withDefinitions(expr, {}));
            // Scripts see a goal of a version 1 file as the file has it.
            if (grammar_.definitions != nullptr &&
                (style_ != Style::Explicit || !writtenDefinitions(expr).empty())) {
                emit(Role::Space, " ");
                printForm(*grammar_.definitions,
                          Expr::op({}, grammar_.definitions->id, {definitions}));
            }
        } else if (const Expr inner = unwrapped(expr); inner && form != nullptr) {
            printForm(*form, Expr::annotated(Expr::op(form->sort, form->id, {inner}), form->id,
                                             expr.hints().first(1)));
        } else {
            printCall(expr);
        }
    }

    [[nodiscard]] bool isSmallLetter(Expr term) const {
        const bool bound = term.kind() == Kind::Bound && term.looseScopes() <= std::ssize(bound_);
        const Expr name = bound ? bound_[bound_.size() - 1 - term.index()] : term;
        return name.kind() == Kind::Name && isPlainName(grammar_, name.head()) &&
               !startsWithCapital(name.head().str());
    }

    void printCall(Expr call) {
        const auto arguments = call.operands();
        const Dialect::Calls style =
            arguments.empty() ? Dialect::Calls::Bracketed : grammar_.dialect.calls;
        printName(call.head());
        if (style == Dialect::Calls::Spaced) {
            for (const Expr argument : arguments) {
                emit(Role::Space, " ");
                print(argument, argument.kind() == Kind::Call ||
                                    argument.kind() == Kind::Operator || isNegative(argument) ||
                                    grammar_.softWords.contains(argument.head()));
            }
        } else if (style == Dialect::Calls::Joined && startsWithCapital(call.head().str()) &&
                   isPlainName(grammar_, call.head()) &&
                   std::all_of(arguments.begin(), arguments.end(),
                               [this](Expr each) { return isSmallLetter(each); })) {
            std::for_each(arguments.begin(), arguments.end(), [this](Expr each) { print(each); });
        } else {
            emit(Role::Punctuation, "(");
            printItems(call, false);
            emit(Role::Punctuation, ")");
        }
    }

    void printNumeral(Expr numeral) {
        const std::string_view digits = numeral.head().str();
        if (isNegative(numeral)) {
            const Form* sign = signForm(grammar_, numeral);
            if (sign != nullptr) {
                printLiteral(sign->slots.front());
            } else {
                emit(Role::Sign, "-");
            }
        }
        emit(Role::Numeral, digits.substr(isNegative(numeral) ? 1 : 0));
    }

    [[nodiscard]] const std::string& spelling(const Slot& literal) const {
        return (style_ == Style::Unicode ? literal.spellings[0] : literal.ascii).str();
    }

    void printLiteral(const Slot& literal) {
        const std::string& text = spelling(literal);
        const bool punctuation =
            opensBracket(literal) || closesBracket(literal) || isOneOf(literal, {".", ",", ";"});
        emit(isWordSpelling(text) ? Role::Keyword
             : punctuation        ? Role::Punctuation
                                  : Role::Sign,
             text, literal.latex, literal.spoken);
    }

    [[nodiscard]] bool spaceBefore(const Form& form, std::size_t i) const {
        const Slot& before = form.slots[i - 1];
        const Slot& slot = form.slots[i];
        if (opensBracket(before) || closesBracket(slot) || isOneOf(slot, {".", ","})) {
            return false;
        }
        if (isOneOf(slot, {";"})) {
            return style_ == Style::Explicit;
        }
        if (!before.isLiteral() && !slot.isLiteral()) {
            return true;
        }
        if (i == 1 && opensBracket(slot) && !form.isJudgement() && form.opensLeft()) {
            return form.use == Form::Use::Wraps;
        }
        const std::string& sign = spelling(before.isLiteral() ? before : slot);
        if (slot.type == Slot::Type::Binder && (i == 1 || !form.read)) {
            return form.isJudgement() ||
                   (isWordSpelling(sign) && !(grammar_.dialect.letters && isOneLetter(sign)));
        }
        return form.isJudgement() || form.slots.size() != 2 || isWordSpelling(sign);
    }

    void printForm(const Form& form, Expr expr) {
        // A triple reads better without the turnstile that it may have.
        const bool skipFirst = form.bare && style_ != Style::Explicit && form.slots.size() > 1 &&
                               form.slots[0].isLiteral() && form.slots[1].isLiteral();
        std::size_t operands = 0;
        std::size_t hints = 0;
        bool started = false;
        Expr variable;
        for (std::size_t i = skipFirst ? 1 : 0; i < form.slots.size(); ++i) {
            const Slot& slot = form.slots[i];
            if (slot.type == Slot::Type::List && expr[operands].operands().empty()) {
                ++operands;
                continue;
            }
            if (i == 0 && (form.isJudgement() || !form.omits.empty()) && !slot.isLiteral() &&
                isOmitted(expr[0])) {
                ++operands;
                i += form.isJudgement() ? 0 : 1;
                continue;
            }
            // The variables of `'a 'b. t` share one sign.
            if (i == 1 && &form == grammar_.leadingBinder && expr[0][0].is(form.head) &&
                style_ != Style::Explicit) {
                continue;
            }
            emit(Role::Space, std::exchange(started, true) && spaceBefore(form, i) ? " " : "");
            if (slot.isLiteral()) {
                printLiteral(slot);
            } else if (slot.type == Slot::Type::Binder) {
                variable = chooseVariable(expr.operands().back());
                printName(variable.head());
            } else if (slot.type == Slot::Type::List) {
                printItems(expr[operands++], form.isJudgement(), slot.separator.str());
            } else {
                const Expr child =
                    slot.type == Slot::Type::Hint ? expr.hints()[hints++] : expr[operands++];
                printOperand(form, i, child, variable);
            }
        }
    }

    [[nodiscard]] bool isOmitted(Expr expr) const {
        const Form* chain = grammar_.chainOf(expr.sort());
        return chain != nullptr && expr.is(chain->omits);
    }

    void printOperand(const Form& form, std::size_t i, Expr child, Expr variable) {
        if (i == 0 && !form.isJudgement() && form.omits.empty() &&
            grammar_.chainOf(child.sort()) != nullptr) {
            printBracket(child.sort(), true);
            if (!isOmitted(child)) {
                printBare(child);
            }
            printBracket(child.sort(), false);
            return;
        }
        if (child.kind() != Kind::Scope) {
            print(child, needsParentheses(grammar_, form, i, asTyped(child)));
            return;
        }
        bound_.push_back(variable);
        print(child[0], needsParentheses(grammar_, form, i, asTyped(child[0])));
        bound_.pop_back();
    }

    /// The typed name, unless the body needs that name for something else.
    [[nodiscard]] Expr chooseVariable(Expr scope) const {
        const std::string typed = isWritableName(scope.label().str()) ? scope.label().str() : "x";
        for (int attempt = 0;; ++attempt) {
            const std::string suffix = attempt == 0   ? ""
                                       : attempt == 1 ? "'"
                                                      : std::to_string(attempt - 1);
            const Expr variable = Expr::name(scope.sort(), typed + suffix);
            if (!mentions(scope, variable, 0)) {
                return variable;
            }
        }
    }

    [[nodiscard]] bool mentions(Expr expr, Expr variable, int scopes) const {
        if (expr.kind() == Kind::Bound) {
            const int outer = expr.index() - scopes;
            return outer >= 0 && outer < std::ssize(bound_) &&
                   bound_[bound_.size() - 1 - outer] == variable;
        }
        const bool shadows = expr.looseScopes() > scopes &&
                             std::find(bound_.begin(), bound_.end(), variable) != bound_.end();
        if (!shadows && !expr.mayMention(variable)) {
            return false;
        }
        const int inner = scopes + (expr.kind() == Kind::Scope ? 1 : 0);
        return expr == variable ||
               std::any_of(expr.children().begin(), expr.children().end(),
                           [&](Expr child) { return mentions(child, variable, inner); });
    }

    const Grammar& grammar_;
    Style style_;
    const std::function<bool(const PieceView&)>& take_;
    /// The variables in scope as they were printed, innermost last.
    std::vector<Expr> bound_;
    std::string_view lastSign_;
    int place_ = -1;
    int nextPlace_ = 0;
    bool stopped_ = false;
};

} // namespace

void printExpr(const Grammar& grammar, Expr expr, Style style,
               const std::function<bool(const PieceView&)>& take) {
    Printer(grammar, style, take).print(expr);
}

} // namespace espalier
