// Where the parser is in the tokens, what can begin there, and how it fails.
#pragma once

#include "engine/syntax/parser.hpp"

namespace espalier {

class TokenCursor {
protected:
    explicit TokenCursor(ParseInput& input)
        : input_(input), grammar_(input.grammar), next_(input.tokens.data()) {}

    [[nodiscard]] bool atSign() const { return next_->type == Token::Type::Literal || next_->soft; }
    [[nodiscard]] bool at(Symbol literal) const { return atSign() && next_->text == literal; }
    [[nodiscard]] bool at(const Slot& slot) const { return atSign() && slot.isSpelt(next_->text); }
    /// Of the brackets that could open a triple's last part, only the last ones do.
    [[nodiscard]] bool at(const Slot* stop) const {
        return stop != nullptr && at(*stop) && (stop != lastOpener_ || next_ >= lastPart_);
    }
    /// Finds where the last part of `judgement` starts, if it stands in brackets that have another
    /// use.
    void findLastPart(const Form& judgement);
    bool accept(Symbol literal);

    /// The sign that closes the bracket that stands here; empty if none does.
    [[nodiscard]] Symbol closerOfBracket() const;
    /// Whether the body of a form such as `while` starts here with braces or `begin`, which then
    /// end it.
    [[nodiscard]] bool isBlock(const Form& form) const;
    /// The form of the hint in brackets that stands here, after an operand or before one. Null if
    /// none does.
    [[nodiscard]] const Form* wrapperHere(Symbol sort, bool afterOperand) const;
    [[nodiscard]] bool atPrefix() const;
    /// Where no name could stand, a soft word also leads before a sign, as in `assert !p`.
    [[nodiscard]] bool leadsNameless(Symbol sort) const;
    [[nodiscard]] bool atOperand() const;
    /// Where an operand may be left out, what could end a form is not taken for one.
    [[nodiscard]] bool atOptionalOperand(const Slot* stop) const;

    [[nodiscard]] const Form* chainJoint(ParseNode* link, const Form& form) const;
    /// The operator that is left out between the hint just read and an operand here; null if none.
    [[nodiscard]] const Form* understoodOperator(const Slot* stop) const;
    /// In `x > 0 ^ y > 0`, the middle of a chain has a sign that many write between formulas.
    void requireNoStraySign(const ParseNode& middle);
    void requireClearGrouping(const ParseNode& left, const Form& form) const;
    /// Looks for `[t/x]`, whether or not the grammar has these signs.
    [[nodiscard]] Token* slashOfSubstitution() const;
    /// Whether the name just read is applied to what stands here.
    [[nodiscard]] bool atArguments(Symbol sort) const;
    [[nodiscard]] bool atBareArgument() const;
    /// Fails unless an operand starts here. In a formula, `assert(x)` is a call and no command.
    [[nodiscard, gnu::noinline]] bool opensForm(Symbol sort) const;
    /// Reads the literals from slot `i` on, and keeps the forms that fit. False at their end.
    [[gnu::noinline]] bool advanceToOperand(Grammar::Forms& forms, std::size_t& i,
                                            const Slot* stop);
    /// Reads the name that a binder binds.
    ParseNode* variable();
    /// Makes the node, of the form that extends this one if its first operand calls for that.
    ParseNode* finish(const Form& form, const Token* literal, std::vector<ParseNode*>& children);

    [[noreturn]] void fail(const std::string& expected, Symbol sort = {}) const;
    [[noreturn]] void failTooDeep() const;
    void expect(const Slot& literal, bool afterOperand);
    void close(const Token& opening, Symbol closer);
    ParseNode* make(ParseNode::Type type, const Token* token, std::vector<ParseNode*> children,
                    const Form* form = nullptr);

    ParseInput& input_;
    const Grammar& grammar_;
    const Token* next_;
    const Symbol open_ = "(";
    const Symbol close_ = ")";
    const Symbol comma_ = ",";

private:
    /// Whether the soft word here starts something, and is not a name.
    [[nodiscard]] bool leads(bool standsAlone) const;
    [[nodiscard]] std::string advice(Symbol sort) const;
    /// The token after the hint in brackets that starts at `first`; null if none starts there.
    [[nodiscard]] const Token* afterHint(const Form& wrapper, const Token* first) const;

    /// What is known of the last row of hints: where the two latest start, and what follows all.
    struct HintRow {
        const Form* form = nullptr;
        const Token* first = nullptr;
        const Token* second = nullptr;
        bool leadsOperand = false;
    };
    mutable HintRow row_;

    const Slot* lastOpener_ = nullptr;
    const Token* lastPart_ = nullptr;
    /// The token after the last hint that can part two operands, and the operator it stands for.
    const Token* afterSeparator_ = nullptr;
    const Form* understood_ = nullptr;
};

} // namespace espalier
