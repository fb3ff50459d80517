#include "engine/syntax/parse_tree.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr std::size_t enough = 10;

bool isBareInfix(const ParseNode& node) {
    return node.form != nullptr && !node.form->isJudgement() && !node.parenthesised &&
           node.form->opensLeft() && node.form->opensRight();
}

/// The binder whose body ends where `node` ends, with no parenthesis to show it.
const ParseNode* binderAtEnd(const ParseNode* node) {
    while (node->form != nullptr && !node->parenthesised && node->form->opensRight()) {
        if (node->form->binder() != nullptr) {
            return node;
        }
        node = node->children.back();
    }
    return nullptr;
}

/// The operator that carries a body on past the parentheses that it starts with.
const ParseNode* runOn(const ParseNode* body) {
    while (isBareInfix(*body) && body->form->slots.front().sort == body->form->sort) {
        if (body->children.front()->parenthesised) {
            return body;
        }
        body = body->children.front();
    }
    return nullptr;
}

void findWarningsBelow(const ParseInput& input, const ParseNode& node,
                       std::vector<Warning>& found) {
    if (node.form != nullptr && !node.form->isJudgement() && node.form->opensRight()) {
        const std::string& sign = node.token->text.str();
        if (!node.form->opensLeft()) {
            // Everyone reads the last branch of a conditional term to its end.
            const bool wide =
                node.form->binder() != nullptr
                    ? input.grammar.dialect.quantifiers == Dialect::Quantifiers::Wide
                    : node.form->since > 1 && input.grammar.findSort(node.form->sort)->numerals;
            if (const ParseNode* infix = wide ? nullptr : runOn(node.children.back())) {
                found.push_back(
                    {locate(input.text, infix->token->offset),
                     fmt::format("“{0}” does not end at the parenthesis: it runs on over "
                                 "“{1}”. To end it there, put the whole “{0} …” in "
                                 "parentheses.",
                                 sign, infix->token->text.str())});
            } else if (const ParseNode& body = *node.children.back();
                       !wide && node.form->binder() == nullptr && node.children.size() > 1 &&
                       isWordSpelling(sign) && isBareInfix(body) &&
                       body.form->slots[0].sort == node.form->sort) {
                found.push_back(
                    {locate(input.text, body.token->offset),
                     fmt::format(
                         "“{0}” runs on over “{1}”, so what follows is part of it. Put parentheses "
                         "round its whole body to say so, or round “{0} …” to end it sooner.",
                         sign, body.token->text.str())});
            }
        } else if (const ParseNode* binder = binderAtEnd(node.children.front())) {
            found.push_back({locate(input.text, node.token->offset),
                             fmt::format("“{0}” stops at “{1}”, so its variable is not bound after "
                                         "that. To cover both sides, put the whole “… {1} …” in "
                                         "parentheses after the dot.",
                                         binder->token->text.str(), sign)});
        }
    }

    for (const ParseNode* child : node.children) {
        if (found.size() < enough) {
            findWarningsBelow(input, *child, found);
        }
    }
}

/// Looks at the names and signs of the whole text together.
class Survey {
public:
    Survey(const ParseInput& input, std::vector<Warning>& found) : input_(input), found_(found) {}

    void visit(const ParseNode& node, Symbol sort) {
        if (node.form == nullptr) {
            const Sort* known = input_.grammar.findSort(sort);
            if (node.type != ParseNode::Type::List && node.token->type == Token::Type::Name) {
                noteName(node, sort);
            }
            for (const ParseNode* child : node.children) {
                visit(*child, node.type == ParseNode::Type::Call ? known->arguments : sort);
            }
            return;
        }
        const Form& form =
            node.form->sort == sort ? *node.form : input_.grammar.alike(*node.form, sort);
        noteSign(node);
        const ParseNode* variable = nullptr;
        auto child = node.children.begin();
        for (const Slot& slot : form.slots) {
            if (slot.type == Slot::Type::Binder) {
                variable = *child++;
            } else if (!slot.isLiteral() && (variable == nullptr || &slot != &form.lastOperand())) {
                visit(**child++, slot.sort);
            } else if (!slot.isLiteral()) {
                visitBody(node, *variable, slot.sort);
            }
        }
    }

private:
    void warn(const Token& at, std::string message) {
        if (found_.size() < enough) {
            found_.push_back({locate(input_.text, at.offset), std::move(message)});
        }
    }

    void visitBody(const ParseNode& binder, const ParseNode& variable, Symbol sort) {
        bound_.emplace_back(variable.token->text, false);
        visit(*binder.children.back(), sort);
        // A λ may well ignore its variable, but a quantifier hardly does.
        if (!bound_.back().second && binder.form->dotless > 0) {
            warn(*variable.token,
                 fmt::format("The variable {0} does not occur in what “{1}” covers, so “{1} {0}” "
                             "says nothing.",
                             shorten(variable.token->text.str(), 40), binder.token->text.str()));
        }
        bound_.pop_back();
    }

    void noteName(const ParseNode& node, Symbol sort) {
        const Symbol name = node.token->text;
        const auto binder = std::find_if(bound_.rbegin(), bound_.rend(),
                                         [name](const auto& each) { return each.first == name; });
        if (binder != bound_.rend() && node.type == ParseNode::Type::Atom) {
            binder->second = true;
            return;
        }
        const std::string role =
            withArticle(sort.str()) + (node.type == ParseNode::Type::Call
                                           ? " with " + counted(node.children.size(), "argument")
                                           : "");
        std::string& first = roles_.try_emplace(name, role).first->second;
        if (first != role && !first.empty()) {
            warn(*node.token,
                 fmt::format("The name {} is used as {} and as {}, and the two have nothing to do "
                             "with each other.{}",
                             shorten(name.str(), 40), std::exchange(first, ""), role,
                             input_.grammar.findSort(sort)->numerals ? " For a product, write *."
                                                                     : ""));
        }
    }

    void noteSign(const ParseNode& node) {
        if (node.form->isJudgement()) {
            hasTurnstile_ =
                node.children.empty() || !node.form->bare ||
                std::any_of(input_.tokens.begin(), input_.tokens.end(),
                            [&node](const Token& token) {
                                return std::any_of(node.form->slots.begin(), node.form->slots.end(),
                                                   [&token](const Slot& slot) {
                                                       return slot.isSpelt(token.text);
                                                   });
                            });
        } else if (!hasTurnstile_ && node.form->groups == Form::Groups::Right) {
            const Symbol first = signs_.try_emplace(node.form, node.token->text).first->second;
            if (first != node.token->text) {
                hasTurnstile_ = true;
                warn(*node.token,
                     fmt::format("The two arrows “{}” and “{}” are read as the same connective. If "
                                 "one of them is the sequent arrow, write ⊢ for it.",
                                 first.str(), node.token->text.str()));
            }
        }
    }

    const ParseInput& input_;
    std::vector<Warning>& found_;
    /// The variables in scope, each with whether it has been used.
    std::vector<std::pair<Symbol, bool>> bound_;
    /// Empty for a name that has drawn its warning.
    std::unordered_map<Symbol, std::string> roles_;
    std::map<const Form*, Symbol> signs_;
    bool hasTurnstile_ = true;
};

void findLatexTie(const ParseInput& input, std::vector<Warning>& found) {
    const auto isCommand = [](const Token& token) {
        return token.text.str().starts_with('\\') && isWordSpelling(token.text.str());
    };
    const auto tie = std::find_if(input.tokens.begin(), input.tokens.end(),
                                  [](const Token& token) { return token.text.str() == "~"; });
    if (tie != input.tokens.end() &&
        std::any_of(input.tokens.begin(), input.tokens.end(), isCommand)) {
        found.push_back({locate(input.text, tie->offset),
                         "In LaTeX “~” is a space, but here it is read as a "
                         "sign. Take it out if you meant a space."});
    }
}

} // namespace

std::vector<Warning> findWarnings(const ParseInput& input, const ParseNode& root, Symbol sort) {
    std::vector<Warning> found;
    findWarningsBelow(input, root, found);
    Survey(input, found).visit(root, sort);
    findLatexTie(input, found);
    return found;
}

} // namespace espalier
