// Names that may be meant as something other than a name of the writer's own.
#include "espalier/domain.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>
#include <unordered_set>

namespace espalier::readings {
namespace {

std::string shown(const NameUse& use) {
    return shorten(use.name().str(), 40);
}

Ambiguity about(const NameUse& use, std::string cause, Edits otherwise = {}) {
    return {use.node->token->offset, std::move(cause), quoting(*use.node->token),
            std::move(otherwise)};
}

std::string roleOf(const NameUse& use) {
    return withArticle(use.node->sort.str()) +
           (use.isCall() ? " with " + counted(use.node->children.size(), "argument") : "");
}

bool haveOneRole(const ParseNode& a, const ParseNode& b) {
    return a.sort == b.sort && a.type == b.type && a.children.size() == b.children.size();
}

/// `n(n + 1)` as a product.
Edits asProduct(const Survey& survey, const NameUse& use) {
    const std::string sign = survey.signUnder("product");
    if (sign.empty() || !survey.isTerm(use.node->sort) || use.node->children.size() != 1) {
        return {};
    }
    return {insertion(use.node->token->end, " " + sign + " ")};
}

} // namespace

Ambiguities namedConstants(const Survey& survey) {
    const Symbol constants = "constants";
    const Symbol assertions = "assertions";
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        if (!use.isOpen() || use.isCall() || !survey.isFormula(use.node->sort)) {
            continue;
        }
        const bool isAssertion = use.parent == nullptr || (use.parent->form != nullptr &&
                                                           use.parent->sort != use.node->sort);
        const Doubt* doubt = survey.doubt(constants, use.name());
        if (doubt == nullptr && isAssertion && !use.inDefinition) {
            doubt = survey.doubt(assertions, use.name());
        }
        if (doubt != nullptr) {
            found.push_back(
                about(use,
                      fmt::format("the name {} may be your own, or mean the constant {}",
                                  shown(use), doubt->meant),
                      {replacement(*use.node->token, doubt->meant)}));
        }
    }
    return found;
}

Ambiguities earlierValues(const Survey& survey) {
    const Symbol earlier = "earlier";
    const std::vector<Expr> definitions = writtenDefinitions(survey.tree.expr);
    std::unordered_set<Symbol> remembered;
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        const Doubt* doubt = survey.doubt(earlier, use.name());
        if (doubt == nullptr || !use.isOpen() || use.item != nullptr ||
            use.node->children.size() != 1 || std::ranges::any_of(definitions, [&](Expr each) {
                return !each.operands().empty() && each[0].head() == use.name();
            })) {
            continue;
        }
        Edits edits;
        const ParseNode& value = *use.node->children[0];
        if (survey.isGoal() && value.type == ParseNode::Type::Atom) {
            const std::string name = survey.unusedName(value.token->text.str() + "_0");
            edits.push_back({use.node->token->offset, use.node->end, name});
            if (remembered.insert(name).second) {
                std::string equation =
                    boost::replace_first_copy(doubt->meant, "VALUE", value.token->text.str());
                boost::replace_first(equation, "NAME", name);
                const ParseNode& start = *survey.tree.root->children[0];
                edits.push_back(insertion(start.offset, equation + " ("));
                edits.push_back(insertion(start.end, ")"));
            }
        }
        found.push_back(about(use,
                              fmt::format("the function {} may be your own, or mean the value at "
                                          "the start, which needs a name in the precondition",
                                          shown(use)),
                              std::move(edits)));
    }
    return found;
}

Ambiguities copiedTruths(const Survey& survey) {
    std::unordered_set<Symbol> truths;
    for (const NameUse& use : survey.names) {
        if (survey.isFormula(use.node->sort)) {
            truths.insert(use.name());
        }
    }
    // A name in backticks is what it is read as.
    std::map<const ParseNode*, const NameUse*> doubtful;
    for (const NameUse& use : survey.names) {
        if (use.isOpen() && truths.contains(use.name())) {
            doubtful[use.node] = &use;
        }
    }
    Ambiguities found;
    for (const Form& other : survey.notation.tables().forms) {
        if (other.use != Form::Use::Plain || other.extends.empty()) {
            continue;
        }
        const auto isTruth = [&doubtful](const ParseNode* part) { return doubtful.contains(part); };
        for (const ParseNode* node : survey.forms) {
            if (node->form->id == other.extends && node->children.back()->form == nullptr &&
                node->children.back()->token->type == Token::Type::Name &&
                std::ranges::any_of(node->children, isTruth)) {
                const std::string& sign = other.key()->spellings[0].str();
                found.push_back(
                    {node->token->offset,
                     fmt::format(
                         "“{}” may assign a number here, or a truth value, which is written “{}”",
                         node->token->text.str(), sign),
                     about(*doubtful.at(*std::ranges::find_if(node->children, isTruth)), {}, {})
                         .asRead,
                     {replacement(*node->token, sign)},
                     true});
            }
        }
    }
    return found;
}

Ambiguities twoRoles(const Survey& survey) {
    std::unordered_map<Symbol, const NameUse*> firstUses;
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        // A definition's parameters are its own, and sorts with no calls are told apart by place.
        if (!use.isOpen() || (use.inDefinition && !use.isCall()) ||
            (!survey.isFormula(use.node->sort) && !survey.isTerm(use.node->sort))) {
            continue;
        }
        if (Binder::of(use.name(), use.scope) != nullptr) {
            found.push_back(about(use,
                                  fmt::format("the name {} is used as a bound variable and as {}",
                                              shown(use), roleOf(use)),
                                  asProduct(survey, use)));
            continue;
        }
        const NameUse& first = *firstUses.try_emplace(use.name(), &use).first->second;
        if (!haveOneRole(*first.node, *use.node)) {
            const bool isFactor =
                first.node->sort == use.node->sort && first.isCall() != use.isCall();
            found.push_back(
                about(use,
                      fmt::format("the name {} is used as {} and as {}", shown(use), roleOf(first),
                                  roleOf(use)),
                      isFactor ? asProduct(survey, use.isCall() ? use : first) : Edits()));
        }
    }
    return found;
}

Ambiguities arraysAsNumbers(const Survey& survey) {
    const Symbol kind = "arrays";
    const auto isIndexed = [&](const NameUse& use) {
        return survey.doubt(kind, use.parent->form->id) != nullptr &&
               use.parent->children[0] == use.node;
    };
    // An argument of a function may be either, and a program may assign to a whole array.
    std::vector<NameUse> operands;
    std::ranges::copy_if(survey.names, std::back_inserter(operands), [](const NameUse& use) {
        return use.isOpen() && !use.isCall() && use.item != nullptr && use.parent->form != nullptr;
    });
    std::unordered_set<Symbol> arrays;
    for (const NameUse& use : operands) {
        if (isIndexed(use)) {
            arrays.insert(use.name());
        }
    }
    Ambiguities found;
    for (const NameUse& use : operands) {
        if (arrays.contains(use.name()) && !isIndexed(use)) {
            found.push_back(
                about(use,
                      fmt::format("the name {} is used as an array and as a number; to compare "
                                  "arrays, speak of all their cells",
                                  shown(use)),
                      {replacement(*use.node->token, survey.unusedName(use.name().str()))}));
        }
    }
    return found;
}

Ambiguities freeVariables(const Survey& survey) {
    const std::string& variables = survey.notation.tables().dialect.variables;
    std::set<std::pair<const ParseNode*, Symbol>> quantified;
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        const std::string& name = use.name().str();
        if (variables.find(name[0]) == std::string::npos || !use.isOpen() || use.isCall() ||
            use.item == nullptr || !survey.isTerm(use.node->sort)) {
            continue;
        }
        Edits edits;
        if (quantified.emplace(use.item, use.name()).second) {
            edits = bracketing(use.item->offset, use.item->end);
            edits[0].text = fmt::format("{}{} (", survey.signUnder("universal"), name);
        }
        found.push_back(about(use,
                              fmt::format("no quantifier binds the variable {}, so it may be a "
                                          "name, or stand for everything",
                                          shown(use)),
                              std::move(edits)));
    }
    return found;
}

} // namespace espalier::readings
