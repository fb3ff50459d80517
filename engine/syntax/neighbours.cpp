// What an operand makes with its neighbours: a chain, a call, a substitution or a longer form.
#include "engine/syntax/token_cursor.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <limits>

namespace espalier {

[[gnu::noinline]] const Form* TokenCursor::chainJoint(ParseNode* link, const Form& form) const {
    const auto compares = [](const Form& each) {
        return each.slots.size() == 3 && each.slots[0].type == Slot::Type::Operand &&
               each.slots[0].sort != each.sort && each.slots[0].sort == each.slots[2].sort;
    };
    if (grammar_.dialect.chains.empty() || link == nullptr || !compares(form) ||
        !compares(*link->form) || link->form->level != form.level) {
        return nullptr;
    }
    return grammar_.formOf(Expr::op(form.sort, grammar_.dialect.chains, {}));
}

[[gnu::noinline]] const Form* TokenCursor::understoodOperator(const Slot* stop) const {
    return afterSeparator_ == next_ && atOptionalOperand(stop) ? understood_ : nullptr;
}

[[gnu::noinline]] void TokenCursor::requireNoStraySign(const ParseNode& middle) {
    if (middle.form == nullptr || middle.isClosed() || !middle.form->opensLeft() ||
        middle.token[-1].end == middle.token->offset) {
        return;
    }
    for (const Sort& sort : grammar_.sorts) {
        if (const std::string advice = input_.habit(middle.token->text.str(), sort.id);
            !advice.empty() && sort.id != middle.form->sort) {
            throw SyntaxError(
                fmt::format("“{}” between two comparisons needs parentheses to "
                            "be read as part of a {}{}",
                            middle.token->text.str(), middle.form->sort.str(), advice),
                locate(input_.text, middle.token->offset), std::numeric_limits<std::size_t>::max());
        }
    }
}

[[gnu::noinline]] void TokenCursor::requireClearGrouping(const ParseNode& left,
                                                         const Form& form) const {
    if (left.form != nullptr && !left.isClosed() && left.form->opensLeft() &&
        left.form->opensRight() && left.form->level == form.level &&
        left.form->sort == form.slots[0].sort &&
        (form.groups != Form::Groups::Left || left.form->groups != Form::Groups::Left)) {
        fail("parentheses to say how these operators group");
    }
}

[[gnu::noinline]] Token* TokenCursor::slashOfSubstitution() const {
    if (next_->text.str() != "[") {
        return nullptr;
    }
    Token* last = &input_.tokens[next_ - input_.tokens.data()];
    for (int depth = 0; last->type != Token::Type::End; ++last) {
        depth += last->text.str() == "[" ? 1 : last->text.str() == "]" ? -1 : 0;
        if (depth == 0) {
            break;
        }
    }
    const bool found = last->type != Token::Type::End && last - next_ > 3 &&
                       last[-1].type == Token::Type::Name && last[-2].text.str() == "/";
    return found ? last - 2 : nullptr;
}

[[gnu::noinline]] bool TokenCursor::atArguments(Symbol sort) const {
    if (at(open_)) {
        const auto takesArguments = [&](const Sort& each) {
            return !each.arguments.empty() && grammar_.canBegin(sort, each.id);
        };
        return (grammar_.juxtapositions.empty() && !grammar_.infixes.contains(open_)) ||
               std::any_of(grammar_.sorts.begin(), grammar_.sorts.end(), takesArguments);
    }
    return atBareArgument() && (grammar_.dialect.calls == Dialect::Calls::Spaced ||
                                startsWithCapital(next_[-1].text.str()));
}

[[gnu::noinline]] bool TokenCursor::atBareArgument() const {
    if (grammar_.dialect.calls >= Dialect::Calls::Joined) {
        return next_->type == Token::Type::Name && next_->offset == next_[-1].end &&
               !startsWithCapital(next_->text.str());
    }
    return grammar_.dialect.calls == Dialect::Calls::Spaced && !atSign() && atOperand();
}

[[gnu::noinline]] ParseNode* TokenCursor::variable() {
    if (next_->type != Token::Type::Name) {
        fail("a variable", "variable");
    }
    return make(ParseNode::Type::Atom, next_++, {});
}

[[gnu::noinline]] ParseNode* TokenCursor::finish(const Form& form, const Token* literal,
                                                 std::vector<ParseNode*>& children) {
    if (!form.separates.empty()) {
        afterSeparator_ = next_;
        understood_ = grammar_.formOf(Expr::op(form.sort, form.separates, {}));
    }
    for (const Form* longer : grammar_.extensions) {
        const Form* last = longer->extends == form.id ? children.back()->form : nullptr;
        if (longer->use == Form::Use::Plain && last != nullptr &&
            last->sort == longer->lastOperand().sort) {
            return make(ParseNode::Type::Form, literal, std::move(children), longer);
        }
        const Form* first = longer->extends == form.id ? children[0]->form : nullptr;
        if (first != nullptr && first->slots.size() < longer->slots.size() &&
            std::equal(first->slots.begin(), first->slots.end(), longer->slots.begin(),
                       [](const Slot& a, const Slot& b) {
                           return a.sort == b.sort && a.spellings == b.spellings;
                       })) {
            const std::vector<ParseNode*>& parts = children[0]->children;
            children.erase(children.begin());
            children.insert(children.begin(), parts.begin(), parts.end());
            return make(ParseNode::Type::Form, literal, std::move(children), longer);
        }
    }
    return make(ParseNode::Type::Form, literal, std::move(children), &form);
}

} // namespace espalier
