#include "ui/course/variants/letters.hpp"

#include "espalier/forms.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

// Books and calculi tell kinds of names by their letters, so a name keeps its kind. None of these
// has a letter that looks like a digit, or that some notation reads as a sign.
constexpr std::string_view capitalLetters = "BCDGHJKLMNPQRSUWY";
constexpr std::string_view sentenceLetters = "abcdeghjkmnpqrst";
constexpr std::string_view constantLetters = "abcdeghkmnpqr";
constexpr std::string_view variableLetters = "uwxyz";
constexpr std::string_view programLetters = "abcdhijkmnpqrstuwxyz";

/// With fewer ways than this to choose its letters, a problem's names get numbers too.
constexpr std::size_t enoughWays = 100;

/// Its letter, after any prime; all of it if it is longer.
std::string_view stemOf(std::string_view name) {
    const std::size_t prime = name.starts_with('\'') ? 1 : 0;
    return isOneLetter(name.substr(prime)) && static_cast<unsigned char>(name[prime]) <= 'z'
               ? name.substr(0, prime + 1)
               : name;
}

bool isTermSort(Symbol sort, const Calculus& calculus) {
    return std::ranges::count(calculus.notation.tables().sorts, sort, &Sort::arguments) > 0;
}

std::string_view kindOfLetter(Expr name, const Calculus& calculus) {
    const std::string_view stem = stemOf(name.head().str());
    if (stem.size() > (stem.starts_with('\'') ? 2 : 1)) {
        return {};
    }
    if (stem.back() <= 'Z') {
        return capitalLetters;
    }
    if (!calculus.nameSlots.empty()) {
        return programLetters;
    }
    if (!isTermSort(name.sort(), calculus)) {
        return sentenceLetters;
    }
    return stem.back() >= 'u' ? variableLetters : constantLetters;
}

/// A manifest's function has a meaning, and a library may give one to a word such as len.
bool mayHaveMeaning(Expr name, const Calculus& calculus) {
    const Notation& notation = calculus.notation;
    return std::ranges::count(notation.functions(), name.head(), &Function::name) > 0 ||
           std::ranges::count(notation.tables().usualFunctions, name.head(), &Function::name) > 0 ||
           (name.kind() == Kind::Call && isTermSort(name.sort(), calculus) &&
            !isOneLetter(name.head().str()));
}

void addNamesIn(Expr expr, std::vector<Symbol>& names) {
    if (expr.kind() == Kind::Name || expr.kind() == Kind::Call) {
        names.push_back(expr.head());
    } else if (expr.kind() == Kind::Scope) {
        names.push_back(expr.label());
    }
    for (const Expr child : expr.children()) {
        addNamesIn(child, names);
    }
}

} // namespace

std::vector<Symbol> allNamesIn(Expr expr) {
    std::vector<Symbol> names;
    if (expr) {
        addNamesIn(expr, names);
    }
    return names;
}

void Letters::vary(Expr expr, const Calculus& calculus) {
    avoid(expr);
    for (const Notation& notation : {calculus.notation, calculus.notation.standard()}) {
        for (const Form& form : notation.tables().forms) {
            for (const Slot& slot : form.slots) {
                for (const Symbol spelling : slot.spellings) {
                    avoid(spelling.str());
                }
            }
        }
        for (const Symbol word : notation.tables().reserved) {
            avoid(word.str());
        }
        for (const Function& function : notation.functions()) {
            avoid(function.name.str());
        }
    }
    findPart(expr, [&](Expr part) {
        if ((part.kind() == Kind::Name || part.kind() == Kind::Call) &&
            !mayHaveMeaning(part, calculus)) {
            add(part, calculus);
        }
        return false;
    });
}

void Letters::add(Expr name, const Calculus& calculus) {
    const std::string_view stem = stemOf(name.head().str());
    const std::string_view kind = kindOfLetter(name, calculus);
    subject_.append(name.head().str()).push_back(' ');
    const auto family = std::ranges::find(families_, stem, &Family::stem);
    if (family == families_.end()) {
        families_.push_back({std::string(stem), kind, {name.head()}});
        return;
    }
    // Any letter will do for a sentence, but not for a term.
    family->kind = family->kind == sentenceLetters ? kind : family->kind;
    if (std::ranges::count(family->members, name.head()) == 0) {
        family->members.push_back(name.head());
    }
}

void Letters::avoid(Expr expr) {
    for (const Symbol name : allNamesIn(expr)) {
        avoid(name.str());
    }
}

void Letters::avoid(std::string_view name) {
    takenStems_.emplace(stemOf(name));
    takenNames_.emplace(name);
}

bool Letters::keep(std::string_view name) {
    avoid(name);
    return std::erase_if(families_,
                         [name](const Family& family) { return family.stem == stemOf(name); }) > 0;
}

bool Letters::knows(std::string_view name) const {
    return takenNames_.contains(name);
}

std::vector<Symbol> Letters::names() const {
    std::vector<Symbol> all;
    for (const Family& family : families_) {
        if (!family.kind.empty() || needsNumbers()) {
            all.insert(all.end(), family.members.begin(), family.members.end());
        }
    }
    return all;
}

std::vector<std::string> Letters::stemsFor(const Family& family) const {
    std::vector<std::string> stems;
    for (const char letter : family.kind) {
        std::string stem = family.stem;
        stem.back() = letter;
        if (!takenStems_.contains(stem)) {
            stems.push_back(std::move(stem));
        }
    }
    return stems;
}

bool Letters::needsNumbers() const {
    std::size_t ways = 1;
    std::map<std::string_view, std::size_t> used;
    for (auto family = families_.begin(); family != families_.end() && ways < enoughWays;
         ++family) {
        const std::size_t stems = stemsFor(*family).size();
        const std::size_t before = used[family->kind]++;
        ways *= stems > before ? stems - before : 1;
    }
    return ways < enoughWays;
}

Renaming Letters::choose(const Draws& draws) const {
    const bool numbered = needsNumbers();
    std::set<std::string> used;
    Renaming::Pairs pairs;
    for (const Family& family : families_) {
        const Draws own = draws.on(family.stem);
        std::vector<std::string> stems = stemsFor(family);
        std::erase_if(stems, [&used](const std::string& stem) { return used.contains(stem); });
        if (family.kind.empty() && !numbered) {
            continue;
        }
        const std::string stem =
            stems.empty() ? family.stem : std::ranges::min(stems, {}, [&own](const auto& each) {
                return own.on(each).number();
            });
        used.insert(stem);
        const auto nameOf = [&](Symbol member, std::uint64_t number) {
            return stem + (number > 0 ? std::to_string(number) : "") +
                   member.str().substr(family.stem.size());
        };
        const std::uint64_t most = families_.size() == 1 && stems.empty() ? 99 : 9;
        std::uint64_t number = numbered || stems.empty() ? 1 + own.number() % most : 0;
        while (std::ranges::any_of(family.members, [&](Symbol member) {
            return knows(nameOf(member, number)) ||
                   std::ranges::count(pairs, Symbol(nameOf(member, number)),
                                      &Renaming::Pairs::value_type::second) > 0;
        })) {
            ++number;
        }
        for (const Symbol member : family.members) {
            pairs.emplace_back(member, nameOf(member, number));
        }
    }
    return Renaming(std::move(pairs));
}

} // namespace espalier::course
