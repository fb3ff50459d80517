#include "engine/plugin/form_reader.hpp"
#include "engine/plugin/manifest.hpp"
#include "engine/syntax/lexer.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

bool isAlike(const Slot* a, const Slot* b) {
    return a->type == b->type && a->sort == b->sort;
}

class NotationReader : FormReader {
public:
    NotationReader(Symbol plugin, const NotationTables& inherited)
        : FormReader(inherited.sorts), plugin_(plugin), inherited_(inherited) {}

    NotationTables run(const Yaml& manifest) {
        readSorts(manifest["sorts"]);
        for (const Yaml::Member& entry : manifest["judgements"].members()) {
            own_.forms.push_back(readJudgement(entry));
        }
        for (const Yaml::Member& entry : manifest["notation"].members()) {
            own_.forms.push_back(readOperator(entry));
        }
        readVocabulary(manifest, plugin_, *this, own_);
        readAbbreviations();
        return std::move(own_);
    }

private:
    [[nodiscard]] Form readJudgement(const Yaml::Member& entry) const {
        entry.value.allowKeys(
            {"form", "also", "latex", "bare", "domain", "spoken", "replaces", "since"});
        Form form = readForm(entry);
        form.bare = entry.value["bare"].flagOr(false);
        if (const Yaml name = entry.value["replaces"]) {
            form.replaces = name.text();
            const auto other = std::ranges::find(inherited_.forms, form.replaces, &Form::id);
            if (other == inherited_.forms.end() || !other->isJudgement() ||
                !std::ranges::equal(form.childSlots(), other->childSlots(), isAlike) ||
                std::ranges::any_of(other->slots, &Slot::ordered)) {
                name.fail("this must name a required plugin's judgement with the same operands, "
                          "such as lk.sequent");
            }
        }
        return form;
    }

    void readSorts(const Yaml& section) {
        for (const auto& [key, value] : section.members()) {
            value.allowKeys({"names", "numerals", "arguments", "variables", "contexts"});
            if (isSort(key.text())) {
                key.fail(fmt::format("a required plugin already declares the sort {}", key.text()));
            }
            const bool primed = value["names"].textOr("") == "primed";
            own_.sorts.push_back({localName(key), primed || value["names"].flagOr(false),
                                  value["numerals"].flagOr(false), value["arguments"].textOr("")});
            own_.sorts.back().primed = primed;
            for (const Yaml& letter : value["variables"].items()) {
                own_.sorts.back().variables.emplace_back(letter.text());
            }
            for (const Yaml& letter : value["contexts"].items()) {
                own_.sorts.back().contexts.emplace_back(letter.text());
            }
            sorts_.push_back(own_.sorts.back());
        }
        for (const auto& [key, value] : section.members()) {
            if (const Yaml arguments = value["arguments"]) {
                std::ignore = sortNamed(arguments, arguments.text());
            }
        }
    }

    /// `also`, `latex` and `spoken` speak of the first literal, or map each literal to its own.
    /// They hold wherever the form has that literal.
    static void forEachLiteral(Form& form, const Yaml& value,
                               const std::function<void(Slot&, const Yaml&)>& use) {
        const auto useOn = [&](const Yaml& where, Symbol spelt, const Yaml& given) {
            const auto isMeant = [&spelt](const Slot& slot) {
                return slot.isLiteral() && (spelt.empty() || slot.spellings[0] == spelt);
            };
            const auto first = std::ranges::find_if(form.slots, isMeant);
            if (first == form.slots.end()) {
                where.fail("the form has no such sign");
            }
            spelt = first->spellings[0];
            for (Slot& slot : form.slots) {
                if (isMeant(slot)) {
                    use(slot, given);
                }
            }
        };
        if (value.type() == Yaml::Type::Map) {
            for (const auto& [key, each] : value.members()) {
                useOn(key, key.text(), each);
            }
        } else if (value) {
            useOn(value, {}, value);
        }
    }

    [[nodiscard]] Form readForm(const Yaml::Member& entry) const {
        Form form;
        form.id = form.head = qualified(plugin_, localName(entry.key));
        form.location = entry.key.location();
        form.domain = entry.value["domain"].textOr("");
        if (const Yaml version = entry.value["since"]) {
            form.fileVersion = version.integer();
            form.soft = form.fileVersion > 1;
        }
        if (std::any_of(own_.forms.begin(), own_.forms.end(),
                        [&](const Form& other) { return other.id == form.id; })) {
            entry.key.fail("a judgement already has this name");
        }
        const Yaml text = entry.value.required("form");
        form.slots = readSlots(text);
        forEachLiteral(form, entry.value["also"], [](Slot& slot, const Yaml& spellings) {
            for (const Yaml& each : spellings.items()) {
                slot.spellings.push_back(spelling(each, each.text()));
            }
        });
        forEachLiteral(form, entry.value["latex"],
                       [](Slot& slot, const Yaml& latex) { slot.latex = latex.text(); });
        forEachLiteral(form, entry.value["spoken"],
                       [](Slot& slot, const Yaml& words) { slot.spoken = words.text(); });
        for (Slot& slot : form.slots) {
            settleSpellings(slot);
        }
        checkShape(form, text);
        return form;
    }

    static void settleSpellings(Slot& slot) {
        if (!slot.isLiteral()) {
            return;
        }
        const auto ascii =
            std::find_if(slot.spellings.begin(), slot.spellings.end(), [](Symbol each) {
                return countCharacters(each.str()) == each.str().size();
            });
        slot.ascii = ascii == slot.spellings.end() ? slot.spellings[0] : *ascii;
        if (slot.latex.starts_with('\\') && isWordSpelling(slot.latex)) {
            slot.spellings.emplace_back(slot.latex);
        }
        std::set<Symbol> seen;
        std::erase_if(slot.spellings, [&seen](Symbol each) { return !seen.insert(each).second; });
    }

    static void checkShape(const Form& form, const Yaml& text) {
        constexpr std::size_t longest = 24;
        const auto& slots = form.slots;
        if (slots.empty() || slots.size() > longest) {
            text.fail(
                fmt::format("a form has from 1 to {} words, with spaces between them", longest));
        }
        for (std::size_t i = 1; i < slots.size(); ++i) {
            const bool applies = form.juxtaposes() && slots[0].type == Slot::Type::Operand &&
                                 slots[1].type == Slot::Type::Operand;
            if (!slots[i - 1].isLiteral() && !slots[i].isLiteral() && !applies) {
                text.fail("two operands need a sign or a word between them, unless they are the "
                          "whole form");
            }
        }
        const auto binders = std::count_if(slots.begin(), slots.end(), [](const Slot& slot) {
            return slot.type == Slot::Type::Binder;
        });
        if (binders > 1 || (binders == 1 && ((form.binder() == slots.data() && slots.size() != 3) ||
                                             form.lastOperand().type != Slot::Type::Operand))) {
            text.fail("a form may bind one variable, which is bound in the last operand; only a "
                      "sign and that operand can follow one that stands first");
        }
    }

    Form readOperator(const Yaml::Member& entry) {
        const Yaml& keys = entry.value;
        keys.allowKeys({"form",    "also",    "latex",  "sort",      "level",   "groups", "dotless",
                        "clarify", "sign",    "means",  "annotates", "domain",  "spoken", "since",
                        "extends", "follows", "chains", "separates", "assigns", "omits"});
        if (sorts_.empty()) {
            entry.key.fail(
                "notation needs a sort; declare one under “sorts”, or require a plugin that does");
        }
        Form form = readForm(entry);
        form.sort = sortNamed(keys["sort"], keys["sort"].textOr(sorts_[0].id.str()));
        if ((form.slots.size() == 1 && form.opensLeft() && !form.startsWithList()) ||
            form.slots[0].isSpelt("(")) {
            keys["form"].fail(
                "an operator needs a sign or word of its own, and cannot start with “(”");
        }
        if (form.startsWithList() &&
            (form.slots[0].sort == form.sort || beginsWith(form.slots[0].sort, form.sort))) {
            keys["form"].fail(
                "a form that starts with a list must make another sort than that of its items");
        }
        if ((form.opensLeft() || form.opensRight()) && !form.startsWithList() && !keys["follows"]) {
            form.level = levelOf(keys.required("level"));
        }
        form.dotless = keys["dotless"] ? levelOf(keys["dotless"]) : 0;
        form.clarify = keys["clarify"].flagOr(false);
        form.chains = keys["chains"].flagOr(true);
        form.groups = choiceAt<Form::Groups>(keys["groups"], {"none", "left", "right"});
        if (keys["sign"].flagOr(false)) {
            if (form.slots.size() != 2 || form.slots[1].sort != form.sort) {
                keys["sign"].fail("the sign of numerals stands before one operand of its own sort");
            }
            form.head = Expr::sign();
        }
        readUse(form, keys);
        readAssigned(form, keys["assigns"]);
        if (const Yaml name = keys["omits"]) {
            const Form* start = entryNamed(name);
            if (start == nullptr || start->slots.size() != 1 || start->sort != form.sort ||
                !form.isConnective() || form.slots.size() != 3 || form.slots[2].sort == form.sort) {
                name.fail("a form such as “env , item” omits an earlier constant of its own sort");
            }
            form.omits = start->id;
        }
        if (const Yaml joint = keys["separates"]) {
            form.separates = qualified(plugin_, joint.text());
            const Form* known = entryNamed(joint);
            if (form.use != Form::Use::Wraps || !form.opensLeft() || known == nullptr ||
                !known->isConnective() || known->slots.size() != 3 || known->sort != form.sort) {
                joint.fail(
                    "only a hint after an operand separates, for an infix entry of its sort");
            }
        }
        if (std::ranges::count(form.slots, Slot::Type::Hint, &Slot::type) > 0 &&
            form.use != Form::Use::Wraps) {
            form.head = annotatedBy(form, keys.required("annotates"));
        }
        if (keys["means"]) {
            abbreviations_.emplace_back(own_.forms.size(), keys["means"]);
        }
        return form;
    }

    static void readAssigned(Form& form, const Yaml& numbers) {
        const auto operands = std::ssize(form.childSlots()) -
                              std::ranges::count(form.slots, Slot::Type::Hint, &Slot::type);
        if (numbers) {
            form.assigns.emplace();
            for (const Yaml& number : numbers.items()) {
                if (number.integer() < 1 || number.integer() > operands) {
                    number.fail("this must be the number of an operand of the form, from 1");
                }
                form.assigns->push_back(number.integer() - 1);
            }
        }
    }

    /// Null unless it is declared above, or by a required plugin.
    [[nodiscard]] const Form* entryNamed(const Yaml& name) const {
        for (const NotationTables* tables : {&own_, &inherited_}) {
            const auto found =
                std::ranges::find(tables->forms, qualified(plugin_, name.text()), &Form::id);
            if (found != tables->forms.end()) {
                return &*found;
            }
        }
        return nullptr;
    }

    void readUse(Form& form, const Yaml& keys) const {
        const std::vector<Slot>& slots = form.slots;
        if (const Yaml sort = keys["annotates"];
            sort && sort.text() == form.sort.str() && entryNamed(sort) == nullptr) {
            form.use = Form::Use::Wraps;
            const std::size_t open = form.opensLeft() ? 1 : 0;
            if (slots.size() != 4 || slots[open + 1].type != Slot::Type::Hint ||
                slots[(open + 3) % 4].type != Slot::Type::Operand ||
                slots[(open + 3) % 4].sort != form.sort) {
                sort.fail("a hint for a whole sort stands in brackets, before or after one operand "
                          "of that sort");
            }
        } else if (const Yaml shorter = keys["extends"]) {
            form.extends = qualified(plugin_, shorter.text());
            const Form* own = entryNamed(shorter);
            const bool asLong = own != nullptr && own->slots.size() == slots.size();
            form.use = asLong ? Form::Use::Plain : Form::Use::Extends;
            const auto fits = [asLong](const Slot& a, const Slot& b) {
                return asLong ? a.type == b.type : isAlike(&a, &b);
            };
            if (own == nullptr || own->slots[0].type != Slot::Type::Variable ||
                own->slots.size() > slots.size() ||
                !std::equal(own->slots.rbegin(), own->slots.rend() - 1, slots.rbegin(), fits)) {
                shorter.fail("this must name an earlier entry that starts with a name, and ends as "
                             "this one does");
            }
        } else if (const Yaml goal = keys["follows"]) {
            form.use = Form::Use::FollowsGoal;
            if (goal.text() != "goal" || slots.size() != 2 || form.opensLeft() ||
                slots[1].type != Slot::Type::List) {
                goal.fail("only a word and a list can follow, and only a “goal”");
            }
        }
    }

    /// The parser would try such lists within each other for ever.
    [[nodiscard]] bool beginsWith(Symbol sort, Symbol first) const {
        return std::any_of(own_.forms.begin(), own_.forms.end(), [&](const Form& form) {
            return form.sort == sort && form.startsWithList() &&
                   (form.slots[0].sort == first || beginsWith(form.slots[0].sort, first));
        });
    }

    static int levelOf(const Yaml& level) {
        if (level.integer() < 1) {
            level.fail("a level is a positive number; higher binds tighter");
        }
        return level.integer();
    }

    [[nodiscard]] Symbol annotatedBy(const Form& form, const Yaml& name) const {
        std::vector<const Slot*> operands = form.childSlots();
        std::erase_if(operands, [](const Slot* slot) { return slot->type == Slot::Type::Hint; });
        const Form* plain = entryNamed(name);
        if (plain == nullptr || plain->sort != form.sort || plain->binder() != nullptr ||
            form.binder() != nullptr ||
            !std::ranges::equal(plain->childSlots(), operands, isAlike)) {
            name.fail("this must name an earlier entry with the same operands, hints aside, and no "
                      "binder");
        }
        return plain->id;
    }

    /// An abbreviation is written in the notation without the manifest's abbreviations.
    void readAbbreviations() {
        if (abbreviations_.empty()) {
            return;
        }
        NotationTables tables = own_;
        for (auto entry = abbreviations_.rbegin(); entry != abbreviations_.rend(); ++entry) {
            tables.forms.erase(tables.forms.begin() + static_cast<std::ptrdiff_t>(entry->first));
        }
        NotationTables all = inherited_;
        append(all, tables);
        const Notation plain(std::make_shared<Grammar>(std::move(all)));
        for (const auto& [index, text] : abbreviations_) {
            Form& form = own_.forms[index];
            form.means = readSchema(text, plain, form.sort);
            const std::vector<const Slot*> slots = form.childSlots();
            const auto stray = [&slots](Expr part) {
                if (part.kind() != Kind::Name) {
                    return part.kind() == Kind::Scope || part.kind() == Kind::Substitution;
                }
                const std::size_t letter = part.head().str()[0] - 'A';
                return part.head().str().size() != 1 || letter >= slots.size() ||
                       slots[letter]->sort != part.sort();
            };
            if (form.binder() != nullptr || form.head != form.id ||
                !collect(form.means, stray).empty()) {
                text.fail(
                    "an abbreviation calls its operands A, B, C… in order, and binds nothing");
            }
        }
    }

    Symbol plugin_;

    const NotationTables& inherited_;

    NotationTables own_;
    std::vector<std::pair<std::size_t, Yaml>> abbreviations_;
};

} // namespace

void append(NotationTables& tables, const NotationTables& more) {
    const auto add = [](auto& own, const auto& others) {
        own.insert(own.end(), others.begin(), others.end());
    };
    add(tables.sorts, more.sorts);
    for (const Form& form : more.forms) {
        std::erase_if(tables.forms,
                      [&form](const Form& earlier) { return earlier.id == form.replaces; });
        tables.forms.push_back(form);
    }
    add(tables.equations, more.equations);
    add(tables.accepted, more.accepted);
    add(tables.reserved, more.reserved);
    add(tables.habits, more.habits);
    add(tables.doubts, more.doubts);
    add(tables.domains, more.domains);
    add(tables.usualFunctions, more.usualFunctions);
    tables.usersSigns.insert(more.usersSigns.begin(), more.usersSigns.end());
}

NotationTables readNotation(const Yaml& manifest, Symbol plugin, const NotationTables& inherited) {
    return NotationReader(plugin, inherited).run(manifest);
}

} // namespace espalier
