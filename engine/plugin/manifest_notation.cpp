#include "engine/plugin/form_reader.hpp"
#include "engine/plugin/manifest.hpp"
#include "engine/syntax/lexer.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

class NotationReader : FormReader {
public:
    NotationReader(Symbol plugin, const NotationTables& inherited)
        : FormReader(inherited.sorts), plugin_(plugin), inherited_(inherited) {}

    NotationTables run(const Yaml& manifest) {
        readSorts(manifest["sorts"]);
        for (const Yaml::Member& entry : manifest["judgements"].members()) {
            entry.value.allowKeys(
                {"form", "also", "latex", "bare", "domain", "spoken", "replaces", "since"});
            Form form = readForm(entry);
            form.bare = entry.value["bare"].flagOr(false);
            if (const Yaml other = entry.value["replaces"]) {
                form.replaces = other.text();
                if (std::none_of(inherited_.forms.begin(), inherited_.forms.end(),
                                 [&form](const Form& each) {
                                     const auto own = form.childSlots();
                                     const auto theirs = each.childSlots();
                                     return each.isJudgement() && each.id == form.replaces &&
                                            std::equal(own.begin(), own.end(), theirs.begin(),
                                                       theirs.end(),
                                                       [](const Slot* a, const Slot* b) {
                                                           return a->type == b->type &&
                                                                  a->sort == b->sort && !b->ordered;
                                                       });
                                 })) {
                    other.fail("this must name a required plugin's judgement with the same "
                               "operands, such as lk.sequent");
                }
            }
            own_.forms.push_back(std::move(form));
        }
        for (const Yaml::Member& entry : manifest["notation"].members()) {
            own_.forms.push_back(readOperator(entry));
        }
        for (const Yaml& word : manifest["reserved"].items()) {
            own_.reserved.emplace_back(word.text());
        }
        for (const Yaml& habit : manifest["habits"].items()) {
            readHabit(habit);
        }
        for (const auto& [name, keys] : manifest["functions"].members()) {
            keys.allowKeys({"is", "lemmas"});
            Function& function =
                own_.usualFunctions.emplace_back(Function{name.text(), keys.required("is").text()});
            for (const Yaml& lemma : keys["lemmas"].items()) {
                function.lemmas.push_back(lemma.text());
            }
        }
        readAbbreviations();
        return std::move(own_);
    }

private:
    void readSorts(const Yaml& section) {
        for (const auto& [key, value] : section.members()) {
            value.allowKeys({"names", "numerals", "arguments", "variables", "contexts"});
            if (isSort(key.text())) {
                key.fail(fmt::format("a required plugin already declares the sort {}", key.text()));
            }
            own_.sorts.push_back({localName(key), value["names"].flagOr(false),
                                  value["numerals"].flagOr(false), value["arguments"].textOr("")});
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
    static void forEachLiteral(Form& form, const Yaml& value,
                               const std::function<void(Slot&, const Yaml&)>& use) {
        const auto literal = [&](const Yaml& where, Symbol spelt) -> Slot& {
            const auto found =
                std::find_if(form.slots.begin(), form.slots.end(), [spelt](const Slot& slot) {
                    return slot.isLiteral() && (spelt.empty() || slot.spellings[0] == spelt);
                });
            if (found == form.slots.end()) {
                where.fail("the form has no such sign");
            }
            return *found;
        };
        if (value.type() == Yaml::Type::Map) {
            for (const auto& [key, each] : value.members()) {
                use(literal(key, key.text()), each);
            }
        } else if (value) {
            use(literal(value, {}), value);
        }
    }

    [[nodiscard]] Form readForm(const Yaml::Member& entry) const {
        Form form;
        form.id = form.head = qualified(plugin_, localName(entry.key));
        form.location = entry.key.location();
        form.domain = entry.value["domain"].textOr("");
        form.since = entry.value["since"] ? entry.value["since"].integer() : 1;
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
        forEachLiteral(form, entry.value["spoken"], [&form](const Slot& first, const Yaml& words) {
            for (Slot& slot : form.slots) {
                if (slot.isLiteral() && slot.spellings[0] == first.spellings[0]) {
                    slot.spoken = words.text();
                }
            }
        });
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
        if (binders > 1 || (binders == 1 && (form.binder() == slots.data() ||
                                             form.lastOperand().type != Slot::Type::Operand))) {
            text.fail("a form may bind one variable, which follows a sign and is bound in the last "
                      "operand");
        }
    }

    Form readOperator(const Yaml::Member& entry) {
        const Yaml& keys = entry.value;
        keys.allowKeys({"form", "also", "latex", "sort", "level", "groups", "dotless", "clarify",
                        "sign", "means", "annotates", "domain", "spoken", "since", "extends",
                        "follows"});
        if (sorts_.empty()) {
            entry.key.fail(
                "notation needs a sort; declare one under “sorts”, or require a plugin that does");
        }
        Form form = readForm(entry);
        form.sort = sortNamed(keys["sort"], keys["sort"].textOr(sorts_[0].id.str()));
        const auto has = [&form](Slot::Type type) {
            return std::any_of(form.slots.begin(), form.slots.end(),
                               [type](const Slot& slot) { return slot.type == type; });
        };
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
        const std::string groups = keys["groups"].textOr("none");
        if (groups != "left" && groups != "right" && groups != "none") {
            keys["groups"].fail("an operator groups left, right or none");
        }
        form.groups = groups == "left"    ? Form::Groups::Left
                      : groups == "right" ? Form::Groups::Right
                                          : Form::Groups::None;
        if (keys["sign"].flagOr(false)) {
            if (form.slots.size() != 2 || form.slots[1].sort != form.sort) {
                keys["sign"].fail("the sign of numerals stands before one operand of its own sort");
            }
            form.head = Expr::sign();
        }
        readUse(form, keys);
        if (has(Slot::Type::Hint) && form.use != Form::Use::Wraps) {
            form.head = annotatedBy(form, keys.required("annotates"));
        }
        if (keys["means"]) {
            abbreviations_.emplace_back(own_.forms.size(), keys["means"]);
        }
        return form;
    }

    void readUse(Form& form, const Yaml& keys) const {
        const std::vector<Slot>& slots = form.slots;
        const auto isEntry = [this](const Yaml& name) {
            const auto named = [id = qualified(plugin_, name.text())](const Form& each) {
                return each.id == id;
            };
            return std::any_of(own_.forms.begin(), own_.forms.end(), named) ||
                   std::any_of(inherited_.forms.begin(), inherited_.forms.end(), named);
        };
        if (const Yaml sort = keys["annotates"];
            sort && sort.text() == form.sort.str() && !isEntry(sort)) {
            form.use = Form::Use::Wraps;
            const std::size_t open = form.opensLeft() ? 1 : 0;
            if (slots.size() != 4 || slots[open + 1].type != Slot::Type::Hint ||
                slots[(open + 3) % 4].type != Slot::Type::Operand ||
                slots[(open + 3) % 4].sort != form.sort) {
                sort.fail("a hint for a whole sort stands in brackets, before or after one operand "
                          "of that sort");
            }
        } else if (const Yaml shorter = keys["extends"]) {
            form.use = Form::Use::Extends;
            form.extends = qualified(plugin_, shorter.text());
            const auto own =
                std::find_if(own_.forms.begin(), own_.forms.end(),
                             [&form](const Form& each) { return each.id == form.extends; });
            if (own == own_.forms.end() || own->slots[0].type != Slot::Type::Variable ||
                own->slots.size() >= slots.size() ||
                !std::equal(own->slots.rbegin(), own->slots.rend() - 1, slots.rbegin(),
                            [](const Slot& a, const Slot& b) {
                                return a.type == b.type && a.sort == b.sort;
                            })) {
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
        const Symbol id = qualified(plugin_, name.text());
        std::vector<const Slot*> operands = form.childSlots();
        std::erase_if(operands, [](const Slot* slot) { return slot->type == Slot::Type::Hint; });
        for (const NotationTables* tables : {&own_, &inherited_}) {
            for (const Form& plain : tables->forms) {
                const std::vector<const Slot*> wanted = plain.childSlots();
                if (plain.id == id && plain.sort == form.sort && !plain.binder() &&
                    !form.binder() &&
                    std::equal(wanted.begin(), wanted.end(), operands.begin(), operands.end(),
                               [](const Slot* a, const Slot* b) {
                                   return a->type == b->type && a->sort == b->sort;
                               })) {
                    return id;
                }
            }
        }
        name.fail(
            "this must name an earlier entry with the same operands, hints aside, and no binder");
    }

    void readHabit(const Yaml& entry) {
        entry.allowKeys({"typed", "for", "say"});
        Habit habit{{}, {}, entry.required("say").text()};
        for (const Yaml& typed : entry.required("typed").items()) {
            habit.typed.push_back(typed.text());
        }
        if (const Yaml sort = entry["for"]) {
            habit.sort = sortNamed(sort, sort.text());
        }
        own_.habits.push_back(std::move(habit));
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
    tables.sorts.insert(tables.sorts.end(), more.sorts.begin(), more.sorts.end());
    for (const Form& form : more.forms) {
        std::erase_if(tables.forms,
                      [&form](const Form& earlier) { return earlier.id == form.replaces; });
        tables.forms.push_back(form);
    }
    tables.equations.insert(tables.equations.end(), more.equations.begin(), more.equations.end());
    tables.accepted.insert(tables.accepted.end(), more.accepted.begin(), more.accepted.end());
    tables.reserved.insert(tables.reserved.end(), more.reserved.begin(), more.reserved.end());
    tables.habits.insert(tables.habits.end(), more.habits.begin(), more.habits.end());
    tables.usualFunctions.insert(tables.usualFunctions.end(), more.usualFunctions.begin(),
                                 more.usualFunctions.end());
    tables.usersSigns.insert(more.usersSigns.begin(), more.usersSigns.end());
}

NotationTables readNotation(const Yaml& manifest, Symbol plugin, const NotationTables& inherited) {
    return NotationReader(plugin, inherited).run(manifest);
}

} // namespace espalier
