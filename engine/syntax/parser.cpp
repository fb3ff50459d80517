// Precedence climbing over the grammar's forms. Forms that start alike are followed together until
// a literal tells them apart, so nothing is read twice. A browser's stack is small and cannot grow,
// so `noinline` keeps the locals of side paths out of the functions that recur at every level.
#include "engine/syntax/token_cursor.hpp"

#include "espalier/text.hpp"

#include <algorithm>

namespace espalier {
namespace {

class ShapeParser : TokenCursor {
public:
    explicit ShapeParser(ParseInput& input) : TokenCursor(input) {}

    ParseNode& whole(Symbol sort) {
        ParseNode* node = expression({sort});
        if (next_->type != Token::Type::End) {
            fail("an operator or the end");
        }
        return *node;
    }

    ParseNode& judgement(const Form& form, bool bare) {
        findLastPart(form);
        ParseNode* node = slotBySlot(form, bare, nullptr);
        if (const Form* suffix = grammar_.definitions;
            suffix != nullptr && !input_.schema && at(suffix->slots[0])) {
            const Slot separator{.spellings = {suffix->slots[1].separator}};
            ++next_;
            do {
                node->definitions.push_back(expression({suffix->slots[1].sort, 0, &separator}));
            } while (accept(separator.spellings[0]) && next_->type != Token::Type::End);
        }
        if (next_->type != Token::Type::End) {
            fail(form.opensRight() && atOperand() ? "an operator or the end" : "the end");
        }
        return *node;
    }

private:
    struct Wanted {
        /// It decides only between forms that nothing else tells apart.
        Symbol sort;
        int minLevel = 0;
        /// The literal that ends this operand, even if it could be an operator.
        const Slot* stop = nullptr;
        /// It is an item of a list or an argument, so a comma ends it.
        bool listed = false;
    };

    [[gnu::noinline]] ParseNode* slotBySlot(const Form& form, bool bare, const Slot* stop) {
        const Token* first = next_;
        std::vector<ParseNode*> children;
        bool omitting = bare;
        for (std::size_t i = 0; i < form.slots.size(); ++i) {
            const Slot& slot = form.slots[i];
            const Slot* after = i + 1 < form.slots.size() ? &form.slots[i + 1] : stop;
            if (slot.isLiteral()) {
                if (!std::exchange(omitting, false)) {
                    expect(slot, i > 0 && !form.slots[i - 1].isLiteral());
                }
            } else if (slot.type != Slot::Type::List) {
                ParseNode* start = omitting ? emptyChain(grammar_.chainOf(slot.sort)) : nullptr;
                children.push_back(start != nullptr ? start : expression({slot.sort, 0, after}));
            } else if (omitting || (!form.isJudgement() && !atOperand())) {
                children.push_back(make(ParseNode::Type::List, next_, {}));
            } else {
                children.push_back(list(slot, after, bare));
            }
        }
        return make(ParseNode::Type::Form, first, std::move(children), &form);
    }

    [[gnu::noinline]] ParseNode* list(const Slot& slot, const Slot* stop, bool exactlyOne) {
        const Token* first = next_;
        std::vector<ParseNode*> items;
        const bool closed = stop != nullptr ? at(*stop) : next_->type == Token::Type::End;
        if (exactlyOne || !closed) {
            do {
                items.push_back(expression({slot.sort, 0, stop, true}));
            } while (!exactlyOne && accept(slot.separator));
        }
        return make(ParseNode::Type::List, first, std::move(items));
    }

    /// No sign announces a form that starts with a list, so it is tried. Null if none fits.
    [[gnu::noinline]] ParseNode* listForm(const Wanted& wanted) {
        for (const Form* form : grammar_.listForms) {
            const Token* start = next_;
            const int depth = recursion_;
            if (form->sort != wanted.sort || failed_.contains({form, start})) {
                continue;
            }
            try {
                return slotBySlot(*form, false, wanted.stop);
            } catch (const SyntaxError& error) {
                if (!input_.abandoned || error.reached() > input_.abandoned->reached()) {
                    input_.abandoned = error;
                }
                failed_.emplace(form, start);
                next_ = start;
                recursion_ = depth;
            }
        }
        return nullptr;
    }

    ParseNode* emptyChain(const Form* chain) {
        return chain == nullptr ? nullptr
                                : make(ParseNode::Type::Form, next_, {},
                                       grammar_.formOf(Expr::op(chain->sort, chain->omits, {})));
    }

    /// An empty chain, or the variables that start `'a 'b. t`. Null if neither stands here.
    [[gnu::noinline]] ParseNode* signlessForm(const Wanted& wanted) {
        for (const Form* chain : grammar_.chains) {
            const bool enclosed = at(close_) && next_ != input_.tokens.data() &&
                                  next_[-1].text == open_ &&
                                  grammar_.canBegin(wanted.sort, chain->sort);
            if (enclosed || (chain->sort == wanted.sort && !atOperand())) {
                return emptyChain(chain);
            }
        }
        const Form* form = grammar_.leadingBinder;
        const Token* sign = next_;
        while (form != nullptr && form->sort == wanted.sort && sign->type == Token::Type::Name) {
            ++sign;
        }
        if (sign == next_ || !form->slots[1].isSpelt(sign->text)) {
            return nullptr;
        }
        ParseNode* bound = variable();
        accept(sign->text);
        return make(ParseNode::Type::Form, sign,
                    {bound, expression({form->slots[2].sort, form->level, wanted.stop})}, form);
    }

    ParseNode* expression(const Wanted& wanted) {
        // The explicit form spends two levels on each operator: its parentheses and its operand.
        if (++recursion_ > 2 * maxNesting + 2) {
            failTooDeep();
        }
        ParseNode* left = listForm(wanted);
        left = left != nullptr ? left : signlessForm(wanted);
        left = withOperators(left != nullptr ? left : primary(wanted), wanted);
        --recursion_;
        return left;
    }

    [[gnu::noinline]] ParseNode* withOperators(ParseNode* left, const Wanted& wanted) {
        // The last comparison of a chain such as a < b < c.
        ParseNode* link = nullptr;
        while (!at(wanted.stop)) {
            const Grammar::Forms forms = continuations(*left, wanted);
            if (const Form* joint = forms.empty() ? understoodOperator(wanted.stop) : nullptr;
                joint != nullptr && joint->level >= wanted.minLevel) {
                left = withUnderstood(*joint, left, wanted.stop);
                continue;
            }
            if (forms.empty() || forms[0]->level < wanted.minLevel) {
                break;
            }
            if (const Form* joint = chainJoint(link, *forms[0])) {
                requireNoStraySign(*link->children.back());
                link = restOfForm(forms, {link->children.back()}, wanted.stop);
                left = make(ParseNode::Type::Form, link->token, {left, link}, joint);
                left->tight = true;
                continue;
            }
            requireClearGrouping(*left, *forms[0]);
            link = left = restOfForm(forms, {left}, wanted.stop);
        }
        return left;
    }

    [[gnu::noinline]] ParseNode* withUnderstood(const Form& joint, ParseNode* left,
                                                const Slot* stop) {
        const Token* first = next_;
        ParseNode* right = expression({joint.sort, joint.level + 1, stop});
        return make(ParseNode::Type::Form, first, {left, right}, &joint);
    }

    /// The forms that could have `left` as their first operand and go on here.
    [[nodiscard, gnu::noinline]] Grammar::Forms continuations(const ParseNode& left,
                                                              const Wanted& wanted) const {
        if (const Form* wrapper = wrapperHere(wanted.sort, true)) {
            return {wrapper};
        }
        if (const auto found =
                atSign() ? grammar_.infixes.find(next_->text) : grammar_.infixes.end();
            found != grammar_.infixes.end() &&
            !(at(comma_) && wanted.listed && found->second[0]->soft)) {
            return grammar_.suited(found->second, wanted.sort);
        }
        Grammar::Forms forms;
        for (const Form* form : grammar_.juxtapositions) {
            const Symbol first = form->slots[0].sort;
            if (atOptionalOperand(wanted.stop) && grammar_.canBegin(wanted.sort, form->sort) &&
                (left.form != nullptr ? grammar_.alike(*left.form, first).sort == first
                                      : input_.schema || grammar_.findSort(first)->names)) {
                forms.push_back(form);
            }
        }
        return grammar_.suited(forms, wanted.sort);
    }

    ParseNode* primary(const Wanted& wanted) {
        return opensForm(wanted.sort) ? restOfForm(prefixesHere(wanted.sort), {}, wanted.stop)
                                      : atomOrGroup(wanted);
    }

    [[nodiscard, gnu::noinline]] Grammar::Forms prefixesHere(Symbol sort) const {
        const Form* wrapper = wrapperHere(sort, false);
        return wrapper != nullptr ? Grammar::Forms{wrapper}
                                  : grammar_.suited(grammar_.prefixes.at(next_->text), sort);
    }

    [[gnu::noinline]] ParseNode* atomOrGroup(const Wanted& wanted) {
        const Token* token = next_;
        if (ParseNode* quantified = bracketedQuantifier(wanted.stop)) {
            return quantified;
        }
        const Symbol closer = closerOfBracket();
        ++next_;
        ParseNode* node = nullptr;
        if (!closer.empty()) {
            node = expression({wanted.sort});
            close(*token, closer);
            node->bracketed = true;
            node->offset = token->offset;
        } else if (token->type == Token::Type::Name && atArguments(wanted.sort)) {
            node = call(token, wanted.sort);
        } else {
            node = make(ParseNode::Type::Atom, token, {});
        }
        return input_.schema ? withSubstitutions(node, token) : node;
    }

    [[gnu::noinline]] ParseNode* withSubstitutions(ParseNode* node, const Token* token) {
        while (Token* slash = slashOfSubstitution()) {
            // So that it ends the value, even where it is also an operator.
            slash->type = Token::Type::Stray;
            ++next_;
            ParseNode* value = expression({"term"});
            if (next_ != slash) {
                fail("“/”");
            }
            ParseNode* variable = make(ParseNode::Type::Atom, slash + 1, {});
            next_ += 3;
            node = make(ParseNode::Type::Substitution, token, {node, value, variable});
        }
        return node;
    }

    [[gnu::noinline]] ParseNode* call(const Token* name, Symbol sort) {
        const Sort* known = grammar_.findSort(sort);
        const Symbol argumentSort =
            known != nullptr && !known->arguments.empty() ? known->arguments : sort;
        const bool spaced = grammar_.dialect.calls == Dialect::Calls::Spaced;
        std::vector<ParseNode*> arguments;
        do {
            const Token* token = next_++;
            if (token->type != Token::Type::Literal) {
                arguments.push_back(!spaced && at(open_) && next_->offset == token->end
                                        ? call(token, argumentSort)
                                        : make(ParseNode::Type::Atom, token, {}));
                continue;
            }
            for (bool more = !at(close_); more; more = accept(comma_)) {
                arguments.push_back(expression({argumentSort, 0, nullptr, true}));
            }
            close(*token, close_);
            if (!spaced) {
                break;
            }
        } while (atBareArgument() || (spaced && at(open_)));
        return make(ParseNode::Type::Call, name, std::move(arguments));
    }

    /// Reads `(∀x) A`; null if something else stands here.
    [[gnu::noinline]] ParseNode* bracketedQuantifier(const Slot* stop) {
        const auto found = at(open_) && next_[1].type == Token::Type::Literal
                               ? grammar_.prefixes.find(next_[1].text)
                               : grammar_.prefixes.end();
        if (found == grammar_.prefixes.end() || !isQuantifier(found->second) ||
            found->second[0]->dotless == 0 || next_[2].type != Token::Type::Name ||
            next_[3].text != close_) {
            return nullptr;
        }
        const Form& form = *found->second[0];
        const Token* literal = next_ + 1;
        ParseNode* bound = make(ParseNode::Type::Atom, next_ + 2, {});
        next_ += 4;
        ParseNode* node =
            make(ParseNode::Type::Form, literal,
                 {bound, expression({form.slots[3].sort, form.dotless, stop})}, &form);
        node->tight = true;
        return node;
    }

    /// Reads on from the first literal of `forms`, which is the next token, or from their second
    /// operand.
    ParseNode* restOfForm(Grammar::Forms forms, std::vector<ParseNode*> children,
                          const Slot* stop) {
        const std::size_t signs = forms[0]->juxtaposes() ? 0 : 1;
        const Token* literal = std::exchange(next_, next_ + signs);
        if (isQuantifier(forms)) {
            return quantifier(*forms[0], literal, stop);
        }
        for (std::size_t i = children.size() + signs; advanceToOperand(forms, i, stop); ++i) {
            append(children, operand(forms, i, stop));
        }
        return finish(*forms[0], literal, children);
    }

    [[gnu::noinline]] static void append(std::vector<ParseNode*>& children, ParseNode* child) {
        children.push_back(child);
    }

    ParseNode* operand(const Grammar::Forms& forms, std::size_t i, const Slot* stop) {
        const Slot& slot = forms[0]->slots[i];
        if (slot.type == Slot::Type::Binder) {
            return variable();
        }
        if (slot.type == Slot::Type::List) {
            const bool last = i + 1 == forms[0]->slots.size();
            return atOperand() ? list(slot, last ? stop : &forms[0]->slots[i + 1], false)
                               : make(ParseNode::Type::List, next_, {});
        }
        for (const Form* form : forms) {
            if (form->slots.size() == i + 1) {
                const bool again = !form->opensLeft() || form->groups == Form::Groups::Right;
                return isBlock(*form)
                           ? primary({slot.sort})
                           : expression({slot.sort, form->level + (again ? 0 : 1), stop});
            }
        }
        return expression({slot.sort, 0, &forms[0]->slots[i + 1]});
    }

    /// A sign, one or more variables, a dot and a body; or a sign, a variable and a tight body.
    [[gnu::noinline]] ParseNode* quantifier(const Form& form, const Token* literal,
                                            const Slot* stop) {
        std::vector<ParseNode*> variables{variable()};
        const Token* afterFirst = next_;
        while (next_->type == Token::Type::Name ||
               (at(comma_) && !at(form.slots[2]) && next_[1].type == Token::Type::Name)) {
            accept(comma_);
            variables.push_back(variable());
        }
        int level = form.level;
        if (at(form.slots[2]) || form.dotless == 0) {
            expect(form.slots[2], false);
        } else {
            next_ = afterFirst;
            variables.resize(1);
            while (at(comma_) && next_[1].type == Token::Type::Name) {
                ++next_;
                variables.push_back(variable());
            }
            level = form.dotless;
        }
        ParseNode* node = expression({form.slots[3].sort, level, stop});
        for (auto bound = variables.rbegin(); bound != variables.rend(); ++bound) {
            node = make(ParseNode::Type::Form, literal, {*bound, node}, &form);
            node->tight = level != form.level;
        }
        return node;
    }

    int recursion_ = 0;
    /// So that no attempt is made twice, which would take exponential time.
    std::set<std::pair<const Form*, const Token*>> failed_;
};

} // namespace

ParseNode& parseShape(ParseInput& input, Symbol sort) {
    return ShapeParser(input).whole(sort);
}

ParseNode& parseShape(ParseInput& input, const Form& judgement, bool bare) {
    return ShapeParser(input).judgement(judgement, bare);
}

} // namespace espalier
