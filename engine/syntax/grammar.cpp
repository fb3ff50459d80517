#include "engine/syntax/grammar.hpp"

#include "engine/syntax/dialect.hpp"
#include "engine/syntax/lexer.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

bool sharesSpelling(const Slot& a, const Slot& b) {
    return std::any_of(a.spellings.begin(), a.spellings.end(),
                       [&b](Symbol spelling) { return b.isSpelt(spelling); });
}

bool readAlike(const Form& a, const Form& b) {
    return std::equal(a.slots.begin(), a.slots.end(), b.slots.begin(), b.slots.end(),
                      [](const Slot& x, const Slot& y) {
                          return x.isLiteral() || y.isLiteral() ? sharesSpelling(x, y) : true;
                      });
}

bool groupsOtherwise(const Form& a, const Form& b) {
    return a.opensLeft() && (a.level != b.level || a.groups != b.groups);
}

bool conflict(const Form& a, const Form& b) {
    return readAlike(a, b) || groupsOtherwise(a, b);
}

/// Forms of different sorts are told apart by the sort that is expected.
void requireDistinct(const Form& earlier, const Form& later, Symbol sign) {
    if (earlier.sort == later.sort && readAlike(earlier, later)) {
        throw InputError(fmt::format("the notation of {} clashes with that of {}: one text would "
                                     "mean both; give one of them another spelling",
                                     later.id.str(), earlier.id.str()),
                         later.location);
    }
    if (earlier.sort == later.sort && groupsOtherwise(earlier, later)) {
        throw InputError(fmt::format("{} and {} both go on with “{}”, so they need the same "
                                     "level and grouping",
                                     later.id.str(), earlier.id.str(), sign.str()),
                         later.location);
    }
}

} // namespace

bool Slot::isSpelt(Symbol token) const {
    return std::find(spellings.begin(), spellings.end(), token) != spellings.end();
}

bool Form::takesName() const {
    return std::any_of(slots.begin(), slots.end(),
                       [](const Slot& slot) { return slot.type == Slot::Type::Variable; });
}

const Slot* Form::key() const {
    const auto found =
        std::find_if(slots.begin(), slots.end(), [](const Slot& slot) { return slot.isLiteral(); });
    return found == slots.end() ? nullptr : &*found;
}

const Slot* Form::binder() const {
    const auto found = std::find_if(slots.begin(), slots.end(), [](const Slot& slot) {
        return slot.type == Slot::Type::Binder;
    });
    return found == slots.end() ? nullptr : &*found;
}

const Slot* Form::lastOpener() const {
    const std::size_t count = slots.size();
    const bool bracketed = isJudgement() && count >= 4 && slots[count - 3].isLiteral() &&
                           !slots[count - 2].isLiteral() && slots[count - 1].isLiteral() &&
                           !sharesSpelling(slots[count - 3], slots[count - 1]);
    return bracketed ? &slots[count - 3] : nullptr;
}

const Slot& Form::lastOperand() const {
    return *std::find_if(slots.rbegin(), slots.rend(),
                         [](const Slot& slot) { return !slot.isLiteral(); });
}

std::vector<const Slot*> Form::childSlots() const {
    std::vector<const Slot*> children;
    for (const bool hints : {false, true}) {
        for (const Slot& slot : slots) {
            if (!slot.isLiteral() && slot.type != Slot::Type::Binder &&
                hints == (slot.type == Slot::Type::Hint)) {
                children.push_back(&slot);
            }
        }
    }
    return children;
}

Grammar::Grammar(NotationTables tables) : NotationTables(std::move(tables)) {
    for (const char* punctuation : {"(", ")", ","}) {
        addSpelling(punctuation);
    }
    words.insert(reserved.begin(), reserved.end());
    settleSoftForms();
    for (const Form& form : forms) {
        addForm(form);
    }
    for (const auto& [open, close] : dialect.brackets) {
        addSpelling(open);
        addSpelling(close);
    }
    for (const Form& form : forms) {
        for (const Slot& slot : form.slots) {
            if (&form != definitions && slot.separator.str() != "," &&
                infixes.contains(slot.separator)) {
                throw InputError(
                    fmt::format("“{}” cannot both separate a list and be the sign of {}",
                                slot.separator.str(), infixes.at(slot.separator)[0]->id.str()),
                    form.location);
            }
        }
    }
    functions = equations.empty() ? Expr() : Expr::sequence(equations);
}

void addSigns(std::set<Symbol>& signs, const std::vector<Slot>& slots) {
    for (const Slot& slot : slots) {
        signs.insert(slot.spellings.begin(), slot.spellings.end());
    }
}

void Grammar::settleSoftForms() {
    std::set<Symbol> firm(reserved.begin(), reserved.end());
    std::set<Symbol> soft;
    for (Form& form : forms) {
        // A judgement that may be bare is known by its second literal too.
        const Slot* key = form.bare && form.slots.size() > 1 && form.slots[1].isLiteral()
                              ? &form.slots[1]
                              : form.key();
        if (form.soft && key != nullptr &&
            std::any_of(usersSigns.begin(), usersSigns.end(),
                        [key](Symbol sign) { return key->isSpelt(sign); })) {
            form.read = false;
        } else {
            addSigns(form.soft ? soft : firm, form.slots);
        }
    }
    for (const Symbol word : soft) {
        if (isWordSpelling(word.str()) && !word.str().starts_with('\\') && !firm.contains(word)) {
            softWords.insert(word);
        }
    }
}

void Grammar::addSpelling(Symbol spelling) {
    if (isWordSpelling(spelling.str())) {
        if (!softWords.contains(spelling)) {
            words.insert(spelling);
        }
        return;
    }
    std::vector<Symbol>& signs = signs_[static_cast<unsigned char>(spelling.str()[0])];
    if (std::find(signs.begin(), signs.end(), spelling) == signs.end()) {
        const auto shorter = std::find_if(signs.begin(), signs.end(), [spelling](Symbol sign) {
            return sign.str().size() < spelling.str().size();
        });
        signs.insert(shorter, spelling);
    }
}

void Grammar::addForm(const Form& form) {
    if (form.printed) {
        printers_[form.id] = printers_[form.head == Expr::sign() ? form.head : form.id] = &form;
    }
    if (!form.read && form.soft) {
        return;
    }
    for (const Slot& slot : form.slots) {
        for (const Symbol spelling : slot.spellings) {
            addSpelling(spelling);
        }
        if (slot.type == Slot::Type::List) {
            addSpelling(slot.separator);
            hasInnerLists = hasInnerLists || (!form.isJudgement() && form.use == Form::Use::Plain);
        }
    }
    const auto join = [this, &form](Forms& rivals, Symbol sign) {
        for (const Form* rival : rivals) {
            requireDistinct(*rival, form, sign);
            hasRivals_ = hasRivals_ || conflict(*rival, form);
        }
        rivals.push_back(&form);
    };
    if (form.read && !form.extends.empty()) {
        extensions.push_back(&form);
    }
    if (!form.read || form.use == Form::Use::Extends) {
        return;
    }
    if (!form.omits.empty()) {
        chains.push_back(&form);
    }
    if (form.use == Form::Use::FollowsGoal) {
        definitions = &form;
    } else if (form.binder() == form.slots.data()) {
        leadingBinder = &form;
    } else if (form.use == Form::Use::Wraps) {
        wrappers.push_back(&form);
    } else if (form.isJudgement() || form.startsWithList()) {
        (form.isJudgement() ? judgements : listForms).push_back(&form);
    } else if (form.juxtaposes()) {
        join(juxtapositions, {});
    } else {
        for (const Symbol spelling : form.slots[form.opensLeft() ? 1 : 0].spellings) {
            join((form.opensLeft() ? infixes : prefixes)[spelling], spelling);
        }
    }
}

bool Grammar::canBegin(Symbol whole, Symbol first) const {
    std::vector<Symbol> found{whole};
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const Form& form : forms) {
            const Symbol sort = form.slots[0].sort;
            if (form.sort == found[i] && form.opensLeft() &&
                std::count(found.begin(), found.end(), sort) == 0) {
                found.push_back(sort);
            }
        }
    }
    return std::count(found.begin(), found.end(), first) > 0;
}

Grammar::Forms Grammar::suited(const Forms& rivals, Symbol wanted) const {
    if (!hasRivals_ || rivals.size() == 1) {
        return rivals;
    }
    const auto rank = [&](const Form* form) {
        return form->sort == wanted ? 0 : canBegin(wanted, form->sort) ? 1 : 2;
    };
    Forms ranked = rivals;
    std::stable_sort(ranked.begin(), ranked.end(),
                     [&](auto* a, auto* b) { return rank(a) < rank(b); });
    Forms kept;
    for (const Form* form : ranked) {
        if (std::none_of(kept.begin(), kept.end(),
                         [form](const Form* other) { return conflict(*other, *form); })) {
            kept.push_back(form);
        }
    }
    return kept;
}

const Form& Grammar::alike(const Form& form, Symbol sort) const {
    const auto found = std::find_if(forms.begin(), forms.end(), [&](const Form& other) {
        return other.sort == sort && readAlike(form, other);
    });
    return found == forms.end() ? form : *found;
}

const Form* Grammar::chainOf(Symbol sort) const {
    const auto found = std::ranges::find(chains, sort, &Form::sort);
    return found == chains.end() ? nullptr : *found;
}

bool Grammar::isFunction(Symbol id) const {
    return std::any_of(equations.begin(), equations.end(),
                       [id](Expr equation) { return equation[0].is(id); });
}

const Grammar* Grammar::tolerant() const {
    std::call_once(tolerantMade_, [this] {
        if (!accepted.empty()) {
            tolerant_ = std::make_unique<Grammar>(inDialect(*this, nullptr));
        }
    });
    return tolerant_.get();
}

bool isQuantifier(const Grammar::Forms& forms) {
    const Form& form = *forms[0];
    return forms.size() == 1 && form.slots.size() == 4 && form.binder() == &form.slots[1] &&
           form.slots[2].isLiteral() && form.opensRight();
}

const Sort* NotationTables::findSort(Symbol id) const {
    const auto found =
        std::find_if(sorts.begin(), sorts.end(), [id](const Sort& sort) { return sort.id == id; });
    return found == sorts.end() ? nullptr : &*found;
}

const Form* Grammar::formOf(Expr expr) const {
    if (expr.kind() != Kind::Operator) {
        return nullptr;
    }
    const auto found =
        printers_.find(expr.hints().empty() || definitionsOf(expr) ? expr.head() : expr.label());
    return found == printers_.end() ? nullptr : found->second;
}

Symbol Grammar::signAt(std::string_view text) const {
    for (const Symbol sign : signs_[text.empty() ? 0 : static_cast<unsigned char>(text[0])]) {
        if (text.starts_with(sign.str())) {
            return sign;
        }
    }
    return {};
}

} // namespace espalier
