// One name that a book would read as several: Fx for F(x), and AxEyF for ∀x ∃y F.
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <unordered_set>

namespace espalier::readings {
namespace {

/// Each letter of a name, with the digits and primes after it. Empty if it has one, or very many.
std::vector<std::string> lettersOf(Symbol name) {
    constexpr std::size_t longest = 40;
    std::vector<std::string> letters;
    if (name.str().size() > longest || isOneLetter(name.str())) {
        return letters;
    }
    for (const char32_t c : charactersOf(name.str())) {
        if (letters.empty() || !isOneLetter(letters.back() + toUtf8({&c, 1}))) {
            letters.emplace_back();
        }
        letters.back() += toUtf8({&c, 1});
    }
    return letters;
}

bool isUnusedVariable(const Binder* binder) {
    return binder != nullptr && binder->isQuantifier() && !binder->used;
}

class GluedArguments {
public:
    explicit GluedArguments(const Survey& survey) : survey_(survey) {
        for (const Binder& binder : survey.binders) {
            terms_.insert(binder.variable);
        }
        for (const NameUse& use : survey.names) {
            if (!use.isCall() && survey.isTerm(use.node->sort)) {
                terms_.insert(use.name());
            } else if (use.isCall() && survey.isFormula(use.node->sort)) {
                predicates_.emplace(use.name(), use.node->children.size());
            }
        }
    }

    /// What the name may stand for; empty if it is plainly one name.
    [[nodiscard]] std::string meaningOf(const NameUse& use) const {
        const std::vector<std::string> letters = lettersOf(use.name());
        if (letters.size() > 1) {
            const std::vector<std::string> arguments(letters.begin() + 1, letters.end());
            if (std::ranges::none_of(arguments, startsWithCapital) &&
                areArguments(use, letters[0], arguments)) {
                return fmt::format("{}({})", letters[0], join(arguments, ", "));
            }
        }
        const std::string& name = use.name().str();
        const std::size_t unprimed = name.find_last_not_of('\'') + 1;
        for (const Binder* binder = use.scope; binder != nullptr; binder = binder->outer) {
            const std::string& variable = binder->variable.str();
            if (name.size() <= variable.size() || !binder->isQuantifier()) {
                continue;
            }
            if (!binder->used && name.ends_with(variable)) {
                return fmt::format("{}({})", name.substr(0, name.size() - variable.size()),
                                   variable);
            }
            if (name.substr(0, unprimed) == variable && survey_.isTerm(use.node->sort)) {
                return successor(variable, name.size() - unprimed);
            }
        }
        return {};
    }

private:
    /// Words such as `hi` and `Max` are common names of terms, so those need more evidence.
    [[nodiscard]] bool areArguments(const NameUse& use, const std::string& head,
                                    const std::vector<std::string>& arguments) const {
        constexpr std::size_t mostArguments = 3;
        const auto isBound = [&use](Symbol letter) {
            return Binder::of(letter, use.scope) != nullptr;
        };
        const auto isUnused = [&use](Symbol letter) {
            return isUnusedVariable(Binder::of(letter, use.scope));
        };
        if (arguments.size() <= mostArguments && std::ranges::any_of(arguments, isUnused)) {
            return true;
        }
        if (!startsWithCapital(head)) {
            return false;
        }
        if (survey_.isTerm(use.node->sort)) {
            return std::ranges::all_of(arguments, isBound);
        }
        return std::ranges::all_of(arguments,
                                   [this](Symbol each) { return terms_.contains(each); }) ||
               (arguments.size() < mostArguments && std::ranges::any_of(arguments, isBound)) ||
               predicates_.contains({head, arguments.size()});
    }

    /// In arithmetic, a prime is a function.
    [[nodiscard]] std::string successor(const std::string& variable, std::size_t primes) const {
        std::string opening;
        for (std::size_t i = 0; i < primes; ++i) {
            opening += successor_ + "(";
        }
        return opening + variable + std::string(primes, ')');
    }

    const Survey& survey_;
    const std::string successor_ = survey_.unusedName("s");
    std::unordered_set<Symbol> terms_;
    /// Each with its number of arguments.
    std::set<std::pair<Symbol, std::size_t>> predicates_;
};

Ambiguity glued(const NameUse& use, const std::string& meant) {
    const Token& token = *use.node->token;
    return {token.offset,
            fmt::format("the letters {} may be one name, or stand for {}",
                        shorten(use.name().str(), 40), shorten(trim(meant), 60)),
            quoting(token),
            {replacement(token, meant)}};
}

bool hasName(const ParseNode& node, Symbol name) {
    return (node.type == ParseNode::Type::Atom && node.token->text == name) ||
           std::ranges::any_of(node.children,
                               [name](const ParseNode* child) { return hasName(*child, name); });
}

} // namespace

Ambiguities gluedArguments(const Survey& survey) {
    const GluedArguments judge(survey);
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        const Symbol sort = use.node->sort;
        if (use.isOpen() && !use.isCall() && (survey.isFormula(sort) || survey.isTerm(sort))) {
            if (const std::string meant = judge.meaningOf(use); !meant.empty()) {
                found.push_back(glued(use, meant));
            }
        }
    }
    return found;
}

Ambiguities gluedQuantifiers(const Survey& survey) {
    Ambiguities found;
    for (const NameUse& use : survey.names) {
        if (!use.isOpen() || !survey.isFormula(use.node->sort)) {
            continue;
        }
        std::vector<std::string> rest = lettersOf(use.name());
        std::string quantifiers;
        std::vector<std::string> variables;
        while (rest.size() > 1 && survey.doubt("quantifiers", rest[0]) != nullptr &&
               !startsWithCapital(rest[1])) {
            quantifiers +=
                fmt::format("{}{} ", survey.doubt("quantifiers", rest[0])->meant, rest[1]);
            variables.push_back(rest[1]);
            rest.erase(rest.begin(), rest.begin() + 2);
        }
        // `At(t)` and `Eq(p, q)` are predicates, but `Ax(P(x))` is hardly one.
        const std::vector<ParseNode*>& arguments = use.node->children;
        const bool hasBody =
            rest.empty() ? arguments.size() == 1 && arguments[0]->type == ParseNode::Type::Call
                         : startsWithCapital(rest[0]);
        if (hasBody && std::ranges::any_of(variables, [&](const std::string& variable) {
                return hasName(*use.node, variable) || std::ranges::count(rest, variable) > 0;
            })) {
            found.push_back(glued(use, quantifiers + join(rest, "")));
        }
    }
    return found;
}

} // namespace espalier::readings
