// Operators that books group in different ways.
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_set>

namespace espalier::readings {
namespace {

const std::string& typedSign(const ParseNode& node) {
    return node.token->text.str();
}

bool isBareConnective(const ParseNode& node) {
    return node.form != nullptr && !node.isClosed() && node.form->isConnective();
}

/// `∀x, y. A` is two nodes with one sign.
const ParseNode& bodyOf(const ParseNode& quantifier) {
    const ParseNode& body = *quantifier.children.back();
    return body.token == quantifier.token ? bodyOf(body) : body;
}

/// The first operator of the kind `sequences` that stands at the top of `body`; null if none does.
const ParseNode* firstSequence(const Survey& survey, const ParseNode* body) {
    const ParseNode* first = nullptr;
    for (; body->form != nullptr && !body->isClosed() && body->form->opensLeft();
         body = body->children.front()) {
        first = survey.doubt("sequences", body->form->id) != nullptr ? body : first;
    }
    return first;
}

/// The operators that `node` chains with no brackets, itself among them, in reading order.
void collectLinks(const ParseNode& node, std::vector<const ParseNode*>& links) {
    const auto follow = [&](const ParseNode* operand) {
        if (isBareConnective(*operand) && operand->form->id == node.form->id) {
            collectLinks(*operand, links);
        }
    };
    follow(node.children.front());
    links.push_back(&node);
    follow(node.children.back());
}

/// As `a < b < c` is read: each link holds.
Edits linkByLink(const Survey& survey, const ParseNode& chain,
                 const std::vector<const ParseNode*>& links) {
    const std::string joint = survey.signUnder("conjunction");
    if (joint.empty()) {
        return {};
    }
    Edits edits{insertion(chain.children.front()->offset, "(("), insertion(chain.end, "))")};
    for (std::size_t i = 1; i < links.size(); ++i) {
        const std::size_t from = links[i - 1]->token->end;
        const std::size_t to = links[i]->token->offset;
        edits.push_back(
            insertion(to, fmt::format(") {} ({}", joint, survey.text.substr(from, to - from))));
    }
    return edits;
}

} // namespace

Ambiguities twoArrows(const Survey& survey) {
    const auto isOfJudgement = [&survey](const Token& token) {
        return std::ranges::any_of(survey.tree.root->form->slots,
                                   [&token](const Slot& slot) { return slot.isSpelt(token.text); });
    };
    if (!survey.isGoal() || std::ranges::any_of(survey.tree.tokens, isOfJudgement)) {
        return {};
    }
    std::unordered_map<Symbol, Symbol> spellings;
    for (const ParseNode* node : survey.forms) {
        if (node->form->groups != Form::Groups::Right || !survey.isFormula(node->sort)) {
            continue;
        }
        const Symbol first = spellings.try_emplace(node->form->id, node->token->text).first->second;
        if (first != node->token->text) {
            return {{node->token->offset,
                     fmt::format("the two arrows “{}” and “{}” may be the same connective, or one "
                                 "of them may stand for “{}”",
                                 first.str(), typedSign(*node),
                                 survey.signOf(survey.tree.root->form->id))}};
        }
    }
    return {};
}

Ambiguities quantifierScopes(const Survey& survey) {
    Ambiguities found;
    for (const Binder& binder : survey.binders) {
        const ParseNode& node = *binder.node;
        const bool matters = binder.usedAfter || (binder.used && !node.tight);
        if (!binder.isQuantifier() || node.end >= binder.limit || !matters) {
            continue;
        }
        const Token& next =
            *std::ranges::lower_bound(survey.tree.tokens, node.end, {}, &Token::offset);
        found.push_back({next.offset,
                         fmt::format("the quantifier of {} may end before “{}”, or go on after it",
                                     shorten(binder.variable.str(), 40), next.text.str()),
                         bracketing(node.offset, node.end),
                         bracketing(bodyOf(node).offset, binder.limit)});
    }
    return found;
}

Ambiguities runningBodies(const Survey& survey) {
    Ambiguities found;
    for (const ParseNode* node : survey.forms) {
        const Form& form = *node->form;
        if (form.isJudgement() || form.opensLeft() || !form.opensRight() ||
            form.use != Form::Use::Plain || node->children.size() < 2) {
            continue;
        }
        if (const ParseNode* sequence = firstSequence(survey, node->children.back())) {
            found.push_back({sequence->token->offset,
                             fmt::format("“{}” may end with the first command of its body, or go "
                                         "on over those that follow",
                                         typedSign(*node)),
                             {},
                             bracketing(node->token->offset, sequence->token->offset)});
        }
    }
    return found;
}

Ambiguities chains(const Survey& survey) {
    std::unordered_set<const ParseNode*> seen;
    Ambiguities found;
    for (const ParseNode* node : survey.forms) {
        if (node->form->chains || !node->form->isConnective() || seen.contains(node)) {
            continue;
        }
        std::vector<const ParseNode*> links;
        collectLinks(*node, links);
        seen.insert(links.begin(), links.end());
        if (links.size() > 1) {
            found.push_back({links[1]->token->offset,
                             fmt::format("in a chain of “{}”, one may stand inside the other, or "
                                         "each may join its two neighbours",
                                         typedSign(*node)),
                             {},
                             linkByLink(survey, *node, links)});
        }
    }
    return found;
}

Ambiguities mixedConnectives(const Survey& survey) {
    Ambiguities found;
    for (const ParseNode* node : survey.forms) {
        if (survey.notation.tables().dialect.mixes || !node->form->isConnective() || node->tight ||
            !survey.isFormula(node->sort)) {
            continue;
        }
        const auto isMixed = [node](const ParseNode& operand) {
            return isBareConnective(operand) && operand.form->id != node->form->id;
        };
        const auto add = [&](const ParseNode& first, const ParseNode& second, Edits otherwise) {
            found.push_back({second.token->offset,
                             fmt::format("no brackets say whether “{}” or “{}” is the main "
                                         "connective",
                                         typedSign(first), typedSign(second)),
                             {},
                             std::move(otherwise)});
        };
        const ParseNode& left = *node->children.front();
        const ParseNode& right = *node->children.back();
        if (isMixed(left)) {
            add(left, *node, bracketing(left.token->end, node->end));
        } else if (isMixed(right)) {
            add(*node, right, bracketing(left.offset, right.token->offset));
        }
    }
    return found;
}

std::vector<Warning> quantifierWarnings(const Survey& survey) {
    constexpr std::size_t enough = 10;
    const bool wide = survey.notation.tables().dialect.quantifiers == Dialect::Quantifiers::Wide;
    std::vector<Warning> found;
    for (const Binder& binder : survey.binders) {
        if (!binder.isQuantifier() || found.size() >= enough) {
            continue;
        }
        const std::string variable = shorten(binder.variable.str(), 40);
        if (!binder.used) {
            found.push_back({locate(survey.text, binder.node->token->offset),
                             fmt::format("The variable {0} does not occur in what “{1}” covers, so "
                                         "“{1} {0}” says nothing.",
                                         variable, typedSign(*binder.node))});
        }
        for (const ParseNode* body = binder.node->children.back(); !wide && isBareConnective(*body);
             body = body->children.front()) {
            if (body->children.front()->bracketed) {
                found.push_back(
                    {locate(survey.text, body->token->offset),
                     fmt::format("The quantifier of {} does not end at the bracket, but "
                                 "goes on after “{}”.",
                                 variable, typedSign(*body))});
            }
        }
    }
    return found;
}

} // namespace espalier::readings
