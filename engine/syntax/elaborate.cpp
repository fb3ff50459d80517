// Gives each part of a parse tree the sort that its position calls for, and binds its variables.
#include "engine/syntax/parser.hpp"
#include "espalier/domain.hpp"
#include "espalier/kernel/matcher.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

class Elaborator {
public:
    explicit Elaborator(const ParseInput& input) : input_(input) {}

    Expr operator()(ParseNode& node, Symbol sort) {
        node.sort = sort;
        switch (node.type) {
        case ParseNode::Type::Atom:
            return atom(node, sort);
        case ParseNode::Type::Call:
            if (sortOf(sort).arguments.empty()) {
                mismatch(node, sort, "a name with arguments");
            }
            return Expr::call(sort, node.token->text, all(node, sortOf(sort).arguments));

        case ParseNode::Type::Substitution: {
            const Form* made = node.children[1]->form;
            const Symbol variableSort = made != nullptr ? made->sort : substitutedSort();
            return Expr::substitution(
                (*this)(*node.children[0], sort), (*this)(*node.children[1], variableSort),
                atom(*node.children[2], variableSort), input_.grammar.functions);
        }
        case ParseNode::Type::List:
        case ParseNode::Type::Form:
            break;
        }
        return form(node, sort);
    }

private:
    [[noreturn]] void mismatch(const ParseNode& node, Symbol sort, const std::string& found) const {
        throw SyntaxError(fmt::format("expected {}, found {}{}", withArticle(sort.str()), found,
                                      input_.habit(node.token->text.str(), sort)),
                          locate(input_.text, node.offset), input_.text.size() + 1);
    }

    [[nodiscard]] const Sort& sortOf(Symbol id) const {
        const Sort* sort = input_.grammar.findSort(id);
        if (sort == nullptr) {
            throw InputError("this notation has no sort “" + id.str() + "”");
        }
        return *sort;
    }

    /// A first guess, from what the grammar binds; a rule's other schemas may correct it.
    [[nodiscard]] Symbol substitutedSort() const {
        for (const Form& form : input_.grammar.forms) {
            if (const Slot* binder = form.binder()) {
                return binder->sort;
            }
        }
        return input_.grammar.sorts.back().id;
    }

    std::vector<Expr> all(const ParseNode& node, Symbol sort) {
        std::vector<Expr> children;
        children.reserve(node.children.size());
        for (ParseNode* child : node.children) {
            children.push_back((*this)(*child, sort));
        }
        return children;
    }

    Expr list(const ParseNode& node, const Slot& slot) {
        const bool outer = std::exchange(inList_, true);
        const std::vector<Expr> items = all(node, slot.sort);
        inList_ = outer;
        return slot.ordered ? Expr::sequence(items) : Expr::list(items);
    }

    [[nodiscard]] Expr schemaVariable(const ParseNode& node, Symbol sort) const {
        const std::string& name = node.token->text.str();
        const auto lists = [&name](const std::vector<Symbol>& stems) {
            return std::any_of(stems.begin(), stems.end(), [&name](Symbol letter) {
                return name.starts_with(letter.str()) &&
                       isOneLetter("a" + name.substr(letter.str().size()));
            });
        };
        const auto declares = [&](const Sort& each) {
            return lists(each.variables) || lists(each.contexts);
        };
        const std::vector<Sort>& sorts = input_.grammar.sorts;
        if (declares(sortOf(sort))) {
            return inList_ && lists(sortOf(sort).contexts) ? Expr::context(sort, name)
                                                           : Expr::name(sort, name);
        }
        if (const auto other = std::find_if(sorts.begin(), sorts.end(), declares);
            other != sorts.end()) {
            mismatch(node, sort, name + ", which stands for " + withArticle(other->id.str()));
        }
        return inList_ && isContextName(name) ? Expr::context(sort, name) : Expr::name(sort, name);
    }

    /// A function is worked out when its rule is used, and in a goal at once.
    [[nodiscard]] Expr applied(Expr function) const {
        const Expr equations = input_.grammar.functions;
        try {
            return input_.schema ? Expr::application(function, equations)
                                 : kernel::Matcher::evaluate(function, equations);
        } catch (const kernel::Obstacle&) {
            throw InputError("a function cannot be worked out while an unknown stands in it");
        }
    }

    Expr atom(const ParseNode& node, Symbol sort) {
        const Symbol text = node.token->text;
        if (node.token->type == Token::Type::Unknown) {
            return Expr::unknown(sort, text);
        }
        if (node.token->type == Token::Type::Numeral) {
            if (!sortOf(sort).numerals) {
                mismatch(node, sort, "a number");
            }
            return Expr::numeral(sort, text.str());
        }
        if (input_.schema) {
            return schemaVariable(node, sort);
        }
        const Expr name = Expr::name(sort, text);
        for (std::size_t i = bound_.size(); i-- > 0;) {
            if (bound_[i] == name) {
                return Expr::bound(sort, static_cast<int>(bound_.size() - 1 - i));
            }
        }
        if (!sortOf(sort).admitsName(text)) {
            mismatch(node, sort, "the name " + shorten(text.str(), 40));
        }
        return name;
    }

    Expr form(ParseNode& node, Symbol sort) {
        const Form& form =
            node.form->sort == sort ? *node.form : input_.grammar.alike(*node.form, sort);
        if (const Form* chain = input_.grammar.chainOf(sort);
            chain != nullptr && form.sort != sort) {
            return Expr::op(
                sort, chain->head,
                {Expr::op(sort, chain->omits, {}), (*this)(node, chain->slots[2].sort)});
        }
        if (form.sort != sort) {
            mismatch(
                node, sort,
                fmt::format("{} made with “{}”{}", withArticle(form.sort.str()),
                            node.token->text.str(),
                            node.children.empty() ? input_.adviceIfReserved(*node.token) : ""));
        }
        node.form = &form;
        std::vector<Expr> operands;
        std::vector<Expr> hints;
        Expr variable;
        auto child = node.children.begin();
        for (const Slot& slot : form.slots) {
            if (slot.isLiteral()) {
                continue;
            }
            ParseNode& part = **child++;
            part.sort = slot.sort;
            if (slot.type == Slot::Type::Binder) {
                variable = Expr::name(slot.sort, part.token->text);
            } else if (slot.type == Slot::Type::List) {
                operands.push_back(list(part, slot));
            } else if (variable && child == node.children.end()) {
                bound_.push_back(variable);
                operands.push_back(
                    Expr::scope(variable.sort(), variable.head(), (*this)(part, slot.sort)));
                bound_.pop_back();
            } else {
                if (slot.type == Slot::Type::Variable &&
                    (part.type != ParseNode::Type::Atom ||
                     part.token->type == Token::Type::Numeral)) {
                    mismatch(part, "variable", "something else");
                }
                (slot.type == Slot::Type::Hint ? hints : operands)
                    .push_back((*this)(part, slot.sort));
            }
        }
        if (form.means) {
            return expand(form, operands);
        }
        if (form.use == Form::Use::Wraps) {
            if (operands[0].kind() != Kind::Operator) {
                mismatch(node, sort, "a hint beside an unknown");
            }
            return wrapped(operands[0], form.id, hints[0]);
        }
        const bool isPlainSign =
            form.head == Expr::sign() && !input_.domain.empty() && input_.domain != form.domain;
        const Expr plain = Expr::op(form.sort, isPlainSign ? form.id : form.head, operands);
        return input_.grammar.isFunction(form.head) ? applied(plain)
               : hints.empty()                      ? plain
                                                    : Expr::annotated(plain, form.id, hints);
    }

    /// Such as ≠. It is printed as it was typed, although it is a negation to every rule.
    static bool negatesItsOperands(const Form& form) {
        const auto inner =
            form.means.operands().size() == 1 ? form.means[0].operands() : std::span<const Expr>();
        return form.means.kind() == Kind::Operator && inner.size() == 2 &&
               inner[0].head().str() == "A" && inner[1].head().str() == "B" &&
               form.childSlots().size() == 2;
    }

    static Expr expand(const Form& abbreviation, const std::vector<Expr>& operands) {
        Replacements values;
        for (const Slot* slot : abbreviation.childSlots()) {
            const std::string letter(1, static_cast<char>('A' + values.size()));
            values.emplace_back(Expr::name(slot->sort, letter), operands[values.size()]);
        }
        const Expr meant = substitute(abbreviation.means, values);
        return negatesItsOperands(abbreviation) ? Expr::annotated(meant, abbreviation.id, {})
                                                : meant;
    }

    const ParseInput& input_;
    /// The variables in scope, innermost last.
    std::vector<Expr> bound_;
    bool inList_ = false;
};

} // namespace

Expr elaborate(const ParseInput& input, ParseNode& node, Symbol sort) {
    Elaborator elaborator(input);
    const Expr whole = elaborator(node, sort);
    std::vector<Expr> definitions;
    definitions.reserve(node.definitions.size());
    for (ParseNode* definition : node.definitions) {
        definitions.push_back(elaborator(*definition, input.grammar.definitions->slots[1].sort));
    }
    const Expr goal = withDefinitions(whole, Expr::list(definitions));
    // However often and wherever it is typed, it is one mark.
    return isUninterpreted(goal) ? withUninterpreted(goal, true) : goal;
}

} // namespace espalier
