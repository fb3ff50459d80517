#include "fitch/rulebook.hpp"

#include "espalier/matching.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <array>

namespace espalier::deduction {
namespace {

using Meaning = Justification::Kind;

bool isSubscriptDigit(char32_t c) {
    return c >= U'₀' && c <= U'₉';
}

/// Case, spaces and the height of a digit tell no two names apart.
std::string plainName(std::string_view name) {
    std::u32string plain;
    for (const char32_t c : charactersOf(lowered(name))) {
        if (c != U' ' && c != U'_') {
            plain += isSubscriptDigit(c) ? c - U'₀' + U'0' : c;
        }
    }
    return toUtf8(plain);
}

std::string declaredLabel(const Calculus& calculus, const std::string& key, const char* usual) {
    const std::string_view label = viewFact(calculus.viewFacts, key);
    return label.empty() ? usual : std::string(label);
}

std::map<std::string, std::set<std::string>> spellingsOfSigns(const Notation& notation) {
    const Notation standard = notation.standard();
    std::map<Symbol, std::set<std::string>> byForm;
    const auto note = [&byForm](Symbol id, const std::vector<Slot>& slots) {
        if (const auto sign = std::ranges::find_if(slots, &Slot::isLiteral); sign != slots.end()) {
            for (const Symbol spelling : sign->spellings) {
                byForm[id].insert(spelling.str());
            }
        }
    };
    for (const NotationTables* tables : {&standard.tables(), &notation.tables()}) {
        for (const Form& form : tables->forms) {
            note(form.id, form.slots);
        }
        for (const Dialect& accepted : tables->accepted) {
            for (const auto& [id, slots] : accepted.forms) {
                note(id, slots);
            }
        }
    }
    std::map<std::string, std::set<std::string>> bySign;
    for (const auto& [id, spellings] : byForm) {
        for (const std::string& sign : spellings) {
            // A keyboard's sign may be part of another, and needs no other spelling.
            if (static_cast<unsigned char>(sign[0]) >= 0x80) {
                bySign[sign].insert(spellings.begin(), spellings.end());
            }
        }
    }
    return bySign;
}

} // namespace

std::vector<Need> needsOf(const Rule& rule) {
    const auto box = std::ranges::find(rule.parameters, Symbol(viewFact(rule.viewFacts, "box")),
                                       &Parameter::name);
    const Expr name = box == rule.parameters.end() ? Expr() : Expr::name(box->sort, box->name);
    std::vector<Need> needs;
    needs.reserve(rule.premises.size());
    for (const Expr premise : rule.premises) {
        Need& need = needs.emplace_back(Need{soleConclusion(premise)});
        need.name = name && occurs(name, premise) ? name : Expr();
        for (const Expr item : need.formula ? premise[0].operands() : std::span<const Expr>()) {
            if (!contextIn(item) && !std::ranges::count(rule.conclusion[0].operands(), item)) {
                need.assumption = item;
            }
        }
    }
    return needs;
}

bool givesLines(const Rule& rule) {
    return soleConclusion(rule.conclusion) && rule.splits.empty() &&
           std::ranges::all_of(rule.premises,
                               [](Expr each) { return bool(soleConclusion(each)); }) &&
           !joinsLines(rule) && !hasRole(rule, RuleRole::Lemma) &&
           !hasRole(rule, RuleRole::Assumption);
}

bool hasSubproofs(const Calculus& calculus) {
    return std::ranges::any_of(calculus.rules, [](const Rule* rule) {
        return givesLines(*rule) && std::ranges::any_of(needsOf(*rule), &Need::isSubproof);
    });
}

Symbol sortOfBoxNames(const Calculus& calculus) {
    for (const Rule* rule : calculus.rules) {
        if (rule->viewFacts.contains("box") && givesLines(*rule)) {
            for (const Need& need : needsOf(*rule)) {
                if (need.name) {
                    return need.name.sort();
                }
            }
        }
    }
    return {};
}

bool declares(const Calculus& calculus, const std::string& key, std::string_view value) {
    return viewFact(calculus.viewFacts, key) == value;
}

std::string premiseLabel(const Calculus& calculus) {
    return declaredLabel(calculus, "premise", "PR");
}

std::string assumptionLabelOf(const Calculus& calculus) {
    return declaredLabel(calculus, "assumption", "AS");
}

std::string repeatLabel(const Calculus& calculus) {
    return declaredLabel(calculus, "repeat", "R");
}

bool isAssumptionLabel(const Calculus& calculus, std::string_view reason) {
    const std::string name = lowered(trim(reason));
    return name == "as" || name == "assume" || name == "assumption" ||
           name == lowered(assumptionLabelOf(calculus));
}

std::string withoutSubscript(std::string label) {
    constexpr std::size_t bytes = std::string_view("₀").size();
    while (label.size() > bytes && isSubscriptDigit(charactersOf(
                                       std::string_view(label).substr(label.size() - bytes))[0])) {
        label.resize(label.size() - bytes);
    }
    return label;
}

std::pair<std::string_view, std::string_view> splitBoxName(std::string_view formula) {
    formula = trim(formula);
    const std::size_t end = formula.find(']');
    if (!formula.starts_with('[') || end == std::string_view::npos) {
        return {{}, formula};
    }
    const std::string_view name = trim(formula.substr(1, end - 1));
    return name.find_first_of(" (") == std::string_view::npos
               ? std::pair(name, trim(formula.substr(end + 1)))
               : std::pair(std::string_view(), formula);
}

RuleNames::RuleNames(const Calculus& typedIn, const std::map<Symbol, std::string>& labels,
                     const Lemmas& lemmas)
    : calculus_(typedIn), spellings_(spellingsOfSigns(typedIn.notation)) {
    const Justification premise{Meaning::Premise, premiseLabel(typedIn)};
    const Justification repeat{Meaning::Repeat, repeatLabel(typedIn)};
    add(premise.label, premise);
    if (hasSubproofs(typedIn)) {
        add(assumptionLabelOf(typedIn), {Meaning::Assumption, assumptionLabelOf(typedIn)});
    }
    add(repeat.label, repeat);
    // A rule set's label wins over a manifest's.
    for (const bool own : {false, true}) {
        for (const Rule* rule : typedIn.rules) {
            const auto changed = labels.find(rule->id);
            if (givesLines(*rule) && (own || changed != labels.end())) {
                addRule(*rule, changed != labels.end() ? changed->second : rule->label, own);
            }
        }
    }
    for (auto lemma = lemmas.rbegin(); lemma != lemmas.rend(); ++lemma) {
        const Justification use{Meaning::Lemma, (*lemma)->name.str(), {}, *lemma};
        add(use.label, use);
        add((*lemma)->id.str(), use);
        add("Lemma " + use.label, use);
    }
    for (const char* name : {"PR", "premise", "Hyp"}) {
        add(name, premise);
    }
    add("R", repeat);
}

void RuleNames::add(const std::string& name, const Justification& meaning,
                    const std::string& shared) {
    const auto [index, isNew] = indices_.try_emplace(plainName(name), names_.size());
    if (isNew) {
        names_.emplace_back(index->first, meaning);
        return;
    }
    Justification& known = names_[index->second].second;
    const bool alike = withoutSubscript(known.label) == withoutSubscript(meaning.label);
    if (known.kind == Meaning::Rule && meaning.kind == Meaning::Rule &&
        (alike || !shared.empty()) && std::ranges::count(known.rules, meaning.rules[0]) == 0) {
        known.rules.push_back(meaning.rules[0]);
        known.label = alike ? withoutSubscript(known.label) : shared;
    }
}

void RuleNames::addRule(const Rule& rule, const std::string& label, bool withManifestsNames) {
    const Justification meaning{Meaning::Rule, respeltLabel(calculus_.notation, label), {&rule}};
    std::vector<std::string> names{meaning.label};
    if (withManifestsNames) {
        names.push_back(respeltLabel(calculus_.notation, rule.label));
    }
    for (const std::string& name : std::set<std::string>(names.begin(), names.end())) {
        for (const auto& [sign, others] : spellings_) {
            if (const std::size_t at = name.find(sign); at != std::string::npos) {
                for (const std::string& other : others) {
                    names.push_back(std::string(name).replace(at, sign.size(), other));
                }
            }
        }
    }
    names.push_back(rule.id.str());
    for (const std::string& name : names) {
        if (const std::string bare = withoutSubscript(name); bare != name) {
            add(bare, meaning);
        }
        add(name, meaning);
    }
    if (const auto also = rule.viewFacts.find("also"); also != rule.viewFacts.end()) {
        for (const std::string& name : also->second) {
            add(name, meaning, name);
        }
    }
}

const Justification* RuleNames::find(std::string_view name) const {
    const auto index = indices_.find(plainName(name));
    return index == indices_.end() ? nullptr : &names_[index->second].second;
}

Justification RuleNames::read(std::string_view reason) const {
    if (isAssumptionLabel(calculus_, reason)) {
        return {Meaning::Assumption, assumptionLabelOf(calculus_)};
    }
    // A label may end in a number, with or without a space.
    if (const Justification* whole = find(reason);
        whole != nullptr && (whole->kind == Meaning::Rule ? whole->rules[0]->premises.empty()
                                                          : trim(reason) == whole->label)) {
        return *whole;
    }
    Reason parts(reason);
    const Justification* known = find(parts.label);
    if (known == nullptr) {
        // The first citation may touch the label, and a book may leave out a subscript.
        std::string name = withoutSubscript(parts.label);
        name.insert(name.find_last_not_of("0123456789") + 1, " ");
        const Reason apart(name);
        known = find(apart.label);
        if (known != nullptr) {
            parts.citations.insert(parts.citations.begin(), apart.citations.begin(),
                                   apart.citations.end());
        }
    }
    const bool open = parts.label.empty() && parts.citations.empty();
    Justification result =
        known != nullptr ? *known
                         : Justification{open ? Meaning::Open : Meaning::Unknown, parts.label};
    result.citations = std::move(parts.citations);
    return result;
}

std::vector<std::pair<Justification, bool>> RuleNames::startingWith(std::string_view start) const {
    const std::string wanted = plainName(start);
    std::vector<std::pair<Justification, bool>> found;
    if (const Justification* whole = find(start)) {
        found.emplace_back(*whole, true);
    }
    for (const auto& [name, meaning] : names_) {
        const auto isListed = [&label = meaning.label](const auto& each) {
            return each.first.label == label || each.first.label == withoutSubscript(label);
        };
        const bool isId = name.find('.') != std::string::npos;
        if (name.starts_with(wanted) && !isId && std::ranges::none_of(found, isListed)) {
            found.emplace_back(meaning, false);
        }
    }
    return found;
}

} // namespace espalier::deduction
