#include "engine/syntax/token_cursor.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr const char* howToSubstitute = "a substitution is written A[t/x]";

} // namespace

bool TokenCursor::accept(Symbol literal) {
    const bool found = at(literal);
    next_ += found ? 1 : 0;
    return found;
}

bool TokenCursor::leads(bool standsAlone) const {
    const Token& after = next_[1];
    if (standsAlone) {
        return after.text != open_;
    }
    const bool isLetter = isOneLetter(next_->text.str());
    if (after.type == Token::Type::Literal) {
        return !isLetter && (after.text == open_ || (grammar_.prefixes.contains(after.text) &&
                                                     !grammar_.infixes.contains(after.text)));
    }
    return after.type != Token::Type::End && !(after.soft && grammar_.infixes.contains(after.text));
}

Symbol TokenCursor::closerOfBracket() const {
    for (const auto& [open, close] : grammar_.dialect.brackets) {
        if (at(open) && (!next_->soft || leads(false))) {
            return close;
        }
    }
    return at(open_) ? close_ : Symbol();
}

bool TokenCursor::isBlock(const Form& form) const {
    return !at(open_) && !closerOfBracket().empty() && !form.opensLeft() && form.slots.size() > 2 &&
           form.binder() == nullptr && wrapperHere(form.sort, false) == nullptr;
}

void TokenCursor::findLastPart(const Form& judgement) {
    if (judgement.lastOpener() == nullptr) {
        return;
    }
    const Slot& opener = *judgement.lastOpener();
    const auto hasOtherUse = [&](Symbol sign) {
        return grammar_.infixes.contains(sign) ||
               std::any_of(grammar_.dialect.brackets.begin(), grammar_.dialect.brackets.end(),
                           [sign](const auto& pair) { return pair.first == sign; }) ||
               std::any_of(grammar_.wrappers.begin(), grammar_.wrappers.end(),
                           [sign](const Form* form) { return form->key()->isSpelt(sign); });
    };
    if (std::none_of(opener.spellings.begin(), opener.spellings.end(), hasOtherUse)) {
        return;
    }
    lastOpener_ = &opener;
    lastPart_ = next_;
    int depth = 0;
    for (const Token* token = next_; token->type != Token::Type::End; ++token) {
        if (token->type != Token::Type::Literal) {
            continue;
        }
        if (opener.isSpelt(token->text) && depth++ == 0) {
            lastPart_ = token;
        } else if (judgement.slots.back().isSpelt(token->text) && --depth == 0 &&
                   grammar_.definitions != nullptr &&
                   grammar_.definitions->slots[0].isSpelt(token[1].text) &&
                   (token[2].type == Token::Type::Name ||
                    !grammar_.infixes.contains(token[2].text))) {
            // Definitions follow. Before an operator such as `:=`, the word is a variable.
            return;
        }
    }
}

/// Brackets that hold a sign of the wrapped sort alone, such as `:=`, are a block and no hint.
const Token* TokenCursor::afterHint(const Form& wrapper, const Token* first) const {
    const Slot* opener = wrapper.key();
    const auto isOwn = [&](const auto& table, Symbol sign) {
        const auto found = table.find(sign);
        return found != table.end() &&
               std::all_of(found->second.begin(), found->second.end(),
                           [&](const Form* form) { return form->sort == wrapper.sort; });
    };
    if (first->type != Token::Type::Literal || !opener->isSpelt(first->text) ||
        first == lastPart_) {
        return nullptr;
    }
    int depth = 0;
    for (const Token* token = first; token->type != Token::Type::End && depth <= maxNesting;
         ++token) {
        if (token->type != Token::Type::Literal) {
            continue;
        }
        if (isOwn(grammar_.infixes, token->text) || isOwn(grammar_.prefixes, token->text)) {
            break;
        }
        depth += opener->isSpelt(token->text) ? 1 : opener[2].isSpelt(token->text) ? -1 : 0;
        if (depth == 0) {
            return token + 1;
        }
    }
    return nullptr;
}

const Form* TokenCursor::wrapperHere(Symbol sort, bool afterOperand) const {
    for (const Form* form : grammar_.wrappers) {
        if (form->opensLeft() != afterOperand || (!sort.empty() && form->sort != sort)) {
            continue;
        }
        const Token* second = afterHint(*form, next_);
        if (second == nullptr) {
            continue;
        }
        if (afterOperand) {
            return form;
        }
        // Each hint of a row asks in turn, so the row is looked through only once.
        if (row_.form != form || (next_ != row_.first && next_ != row_.second)) {
            TokenCursor ahead = *this;
            while (const Token* after = afterHint(*form, ahead.next_)) {
                ahead.next_ = after;
            }
            row_ = {form, {}, {}, ahead.atOptionalOperand(lastOpener_)};
        }
        row_.first = next_;
        row_.second = second;
        if (row_.leadsOperand) {
            return form;
        }
    }
    return nullptr;
}

bool TokenCursor::atPrefix() const {
    const auto found = atSign() ? grammar_.prefixes.find(next_->text) : grammar_.prefixes.end();
    return found != grammar_.prefixes.end() &&
           (!next_->soft || leads(found->second[0]->slots.size() == 1));
}

bool TokenCursor::leadsNameless(Symbol sort) const {
    const auto found = next_->soft ? grammar_.prefixes.find(next_->text) : grammar_.prefixes.end();
    return found != grammar_.prefixes.end() && !grammar_.findSort(found->second[0]->sort)->names &&
           (sort.empty() || grammar_.canBegin(sort, found->second[0]->sort)) &&
           (grammar_.prefixes.contains(next_[1].text) || !grammar_.infixes.contains(next_[1].text));
}

bool TokenCursor::atOperand() const {
    return next_->type == Token::Type::Literal
               ? atPrefix() || !closerOfBracket().empty()
               : next_->type != Token::Type::Stray && next_->type != Token::Type::End;
}

bool TokenCursor::atOptionalOperand(const Slot* stop) const {
    if (next_->soft && !atPrefix() && !leadsNameless({}) && closerOfBracket().empty()) {
        const auto infix = grammar_.infixes.find(next_[1].text);
        return infix != grammar_.infixes.end() &&
               std::any_of(infix->second.begin(), infix->second.end(),
                           [](const Form* form) { return form->takesName(); });
    }
    if (wrapperHere({}, true) != nullptr) {
        return wrapperHere({}, false) != nullptr;
    }
    return atOperand() && (at(open_) || !at(stop) || closerOfBracket().empty());
}

void TokenCursor::close(const Token& opening, Symbol closer) {
    if (!accept(closer)) {
        fail(fmt::format("“{}” to close the “{}” in column {}", closer.str(), opening.text.str(),
                         locate(input_.text, opening.offset).column));
    }
}

std::string TokenCursor::advice(Symbol sort) const {
    constexpr int longestSign = 3;
    std::string found;
    // A sign of another notation may be read here as several, as “=>” is without one.
    for (const Token* last = next_; last->type != Token::Type::End && last < next_ + longestSign &&
                                    (last == next_ || last[-1].end == last->offset);
         ++last) {
        const std::string longer = input_.habit(
            last == next_ ? std::string_view(next_->text.str())
                          : input_.text.substr(next_->offset, last->end - next_->offset),
            sort);
        found = longer.empty() ? found : longer;
    }
    if (next_ != input_.tokens.data() && next_[-1].type == Token::Type::Name &&
        next_[-1].end == next_->offset) {
        const std::string afterName = input_.habit("name" + next_->text.str(), sort);
        found = afterName.empty() ? found : afterName;
    }
    if (!found.empty() || next_ == input_.tokens.data()) {
        return found;
    }
    const Token& previous = next_[-1];
    if (previous.type == Token::Type::Numeral && previous.end == next_->offset) {
        return input_.habit(next_->text.str() == "." ? "1.5" : atOperand() ? "2x" : "", sort);
    }
    if (previous.type == Token::Type::Literal && next_->type != Token::Type::End &&
        previous.end == next_->offset) {
        found = input_.habit(previous.text.str() + next_->text.str(), sort);
    }
    // A sign with nothing after it is unfinished, not out of place.
    const bool unfinished = next_->type == Token::Type::End || at(close_);
    return found.empty() ? input_.habit(previous.text.str(), unfinished ? Symbol() : sort) : found;
}

void TokenCursor::fail(const std::string& expected, Symbol sort) const {
    const std::string& text = next_->text.str();
    std::string cause = fmt::format(
        "expected {}, found {}{}", expected,
        next_->type == Token::Type::End ? "the end" : "“" + shorten(text, 40) + "”", advice(sort));
    if (input_.schema && next_->type == Token::Type::Stray && text == "[") {
        cause += "; " + std::string(howToSubstitute);
    }
    if (!sort.empty()) {
        // Where the word starts a form of its own, reading stops only after it.
        const bool after = next_ != input_.tokens.data() && (at(close_) || at(comma_));
        cause += input_.adviceIfReserved(after ? next_[-1] : *next_);
    }
    throw SyntaxError(cause, locate(input_.text, next_->offset), next_->offset);
}

void TokenCursor::expect(const Slot& literal, bool afterOperand) {
    if (!at(literal) && input_.schema && literal.isSpelt("]")) {
        throw SyntaxError(howToSubstitute, locate(input_.text, next_->offset), next_->offset);
    }
    if (!at(literal)) {
        fail(fmt::format("{}“{}”", afterOperand && atOperand() ? "an operator or " : "",
                         literal.spellings.front().str()));
    }
    ++next_;
}

void TokenCursor::failTooDeep() const {
    throw LimitError(fmt::format("the text is nested more than {} deep", maxNesting),
                     locate(input_.text, next_->offset));
}

ParseNode* TokenCursor::make(ParseNode::Type type, const Token* token,
                             std::vector<ParseNode*> children, const Form* form) {
    ParseNode node{type, token, form, std::move(children), token->offset};
    node.end = next_ == input_.tokens.data() ? 0 : next_[-1].end;
    for (ParseNode* child : node.children) {
        node.depth = std::max(node.depth, child->depth + 1);
        node.offset = std::min(node.offset, child->offset);
    }
    if (node.depth > maxNesting) {
        failTooDeep();
    }
    return &input_.nodes.emplace_back(std::move(node));
}

bool TokenCursor::opensForm(Symbol sort) const {
    if (wrapperHere(sort, false) != nullptr || leadsNameless(sort)) {
        return true;
    }
    if (!atOperand()) {
        fail(withArticle(sort.str()), sort);
    }
    return atPrefix() && !leadsNameless({});
}

bool TokenCursor::advanceToOperand(Grammar::Forms& forms, std::size_t& i, const Slot* stop) {
    const auto keep = [&forms](const auto& wanted) {
        const bool any = std::any_of(forms.begin(), forms.end(), wanted);
        if (any) {
            std::erase_if(forms, std::not_fn(wanted));
        }
        return any;
    };
    const auto ends = [&i](const Form* form) { return form->slots.size() == i; };
    const auto takesOperand = [&](const Form* form) {
        return !ends(form) && !form->slots[i].isLiteral();
    };
    for (;; ++i) {
        if (keep([&](const Form* form) { return !ends(form) && at(form->slots[i]); })) {
            ++next_;
        } else if ((atOptionalOperand(stop) || std::none_of(forms.begin(), forms.end(), ends)) &&
                   keep(takesOperand)) {
            return true;
        } else if (keep(ends)) {
            return false;
        } else {
            expect(forms[0]->slots[i], true);
        }
    }
}

std::string ParseInput::habit(std::string_view typed, Symbol sort) const {
    for (const Habit& known : grammar.habits) {
        if ((known.sort.empty() || known.sort == sort) &&
            std::find(known.typed.begin(), known.typed.end(), typed) != known.typed.end()) {
            return "; " + known.advice;
        }
    }
    return {};
}

std::string ParseInput::adviceIfReserved(const Token& token) const {
    const auto& words = grammar.reserved;
    return std::find(words.begin(), words.end(), token.text) == words.end()
               ? ""
               : fmt::format("; as a name, write it `{}`", token.text.str());
}

} // namespace espalier
