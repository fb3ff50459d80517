// A dialect only adds and changes forms, so every notation reads and prints the same expressions.
#include "engine/syntax/dialect.hpp"

#include "engine/syntax/lexer.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier {
namespace {

bool isEntry(const Form& form, Symbol id) {
    return form.id == id || form.replaces == id;
}

/// The sign by which the parser knows a form; null if it has none.
template <class Slots> auto* keyOf(Slots& slots) {
    const auto found =
        std::find_if(slots.begin(), slots.end(), [](const Slot& slot) { return slot.isLiteral(); });
    return found == slots.end() ? nullptr : &*found;
}

bool haveOneShape(const std::vector<Slot>& a, const std::vector<Slot>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const Slot& x, const Slot& y) { return x.type == y.type; });
}

Slot literal(Symbol sign) {
    return {.spellings = {sign}, .ascii = sign};
}

class Respeller {
public:
    explicit Respeller(const Grammar& standard)
        : standard_(standard), tables_(static_cast<const NotationTables&>(standard)) {
        tables_.accepted.clear();
    }

    /// What the grammar already has a use for keeps that use.
    void accept(const Dialect& dialect) {
        for (const auto& [id, slots] : dialect.forms) {
            if (!isTaken(id, slots)) {
                add(id, slots, false);
                for (const Slot& slot : slots) {
                    soften(slot.spellings);
                }
            }
        }
        addBrackets(dialect);
        for (const auto& [open, close] : dialect.brackets) {
            soften({open, close});
        }
        tables_.dialect.chains = dialect.chains.empty() ? tables_.dialect.chains : dialect.chains;
    }

    void follow(const Dialect& textbook) {
        const Dialect accepted = std::exchange(tables_.dialect, textbook);
        tables_.dialect.brackets = accepted.brackets;
        tables_.dialect.chains = accepted.chains;
        addBrackets(textbook);
        std::set<Symbol> printed;
        for (const auto& [id, slots] : textbook.forms) {
            if (textbook.isUsers) {
                addSigns(tables_.usersSigns, slots);
            }
            claim(id, slots);
            add(id, slots, printed.insert(id).second);
            for (const Slot& slot : slots) {
                if (slot.isLiteral() && slot.spellings[0].str().size() == 1) {
                    soften(slot.spellings);
                } else if (slot.isLiteral() && &slot == slots.data()) {
                    tables_.softWords.erase(slot.spellings[0]);
                }
            }
        }
        for (Form& form : tables_.forms) {
            if (const auto level = textbook.levels.find(form.id); level != textbook.levels.end()) {
                form.level = level->second;
            }
        }
        shapeQuantifiers(textbook.quantifiers);
    }

    NotationTables finish() && { return std::move(tables_); }

private:
    void soften(const std::vector<Symbol>& spellings) {
        for (const Symbol word : spellings) {
            if (isWordSpelling(word.str()) && !word.str().starts_with('\\') &&
                !standard_.words.contains(word)) {
                tables_.softWords.insert(word);
            }
        }
    }

    void addBrackets(const Dialect& dialect) {
        std::copy_if(dialect.brackets.begin(), dialect.brackets.end(),
                     std::back_inserter(tables_.dialect.brackets),
                     [this](const auto& pair) { return !standard_.prefixes.contains(pair.first); });
    }

    [[nodiscard]] bool isTaken(Symbol id, const std::vector<Slot>& slots) const {
        const Slot* key = keyOf(slots);
        const auto own = std::find_if(standard_.forms.begin(), standard_.forms.end(),
                                      [id](const Form& form) { return isEntry(form, id); });
        if (key == nullptr || own == standard_.forms.end()) {
            return true;
        }
        return std::any_of(standard_.forms.begin(), standard_.forms.end(), [&](const Form& other) {
            const Slot* theirs = keyOf(other.slots);
            // Where the entry itself starts so, only another plugin's form is in the way.
            const bool shared = keyOf(own->slots)->isSpelt(key->spellings[0]) &&
                                other.location.file == own->location.file;
            return theirs != nullptr && !shared && !other.soft &&
                   theirs->isSpelt(key->spellings[0]) && other.opensLeft() == !slots[0].isLiteral();
        });
    }

    /// A judgement's sign is no longer an operator's, nor an operator's another's of its sort.
    void claim(Symbol id, const std::vector<Slot>& slots) {
        const Slot* key = keyOf(slots);
        const auto own = std::find_if(tables_.forms.begin(), tables_.forms.end(),
                                      [id](const Form& form) { return isEntry(form, id); });
        if (key == nullptr || own == tables_.forms.end() || slots[0].isLiteral()) {
            return;
        }
        for (Form& other : tables_.forms) {
            Slot* theirs = keyOf(other.slots);
            if (theirs != nullptr && theirs->spellings.size() > 1 && !isEntry(other, id) &&
                other.opensLeft() && (own->isJudgement() || own->sort == other.sort)) {
                std::erase(theirs->spellings, key->spellings[0]);
            }
        }
    }

    static void merge(Slot& known, const Slot& given, bool printed) {
        const Symbol sign = given.spellings[0];
        if (printed && known.spellings[0] != sign) {
            std::erase(known.spellings, sign);
            known.spellings.insert(known.spellings.begin(), sign);
            known.latex.clear();
        } else if (!known.isSpelt(sign)) {
            known.spellings.push_back(sign);
        }
    }

    void add(Symbol id, const std::vector<Slot>& slots, bool printed) {
        std::optional<Form> model;
        bool merged = false;
        for (Form& form : tables_.forms) {
            if (!isEntry(form, id)) {
                continue;
            }
            model = model.value_or(form);
            const bool same = haveOneShape(form.slots, slots);
            for (std::size_t i = 0; same && i < slots.size(); ++i) {
                if (slots[i].isLiteral()) {
                    merge(form.slots[i], slots[i], printed);
                }
            }
            form.printed = printed ? same : form.printed;
            merged = merged || same;
        }
        if (model && !merged) {
            model->slots = slots;
            model->added = true;
            model->printed = printed;
            tables_.forms.push_back(std::move(*model));
        }
    }

    /// The parser reads a quantifier without its dot anyway, so those forms are only printed.
    void shapeQuantifiers(Dialect::Quantifiers shape) {
        using enum Dialect::Quantifiers;
        std::vector<Form> more;
        for (Form& form : tables_.forms) {
            if (form.dotless == 0 || form.slots.size() != 4 || shape == Standard) {
                continue;
            }
            if (shape == Wide) {
                form.level = 1;
                continue;
            }
            Form& tight = more.emplace_back(form);
            form.printed = tight.read = false;
            tight.level = form.dotless;
            tight.slots.erase(tight.slots.begin() + 2);
            if (shape == Bracketed) {
                tight.slots.insert(tight.slots.begin() + 2, literal(")"));
                tight.slots.insert(tight.slots.begin(), literal("("));
            }
        }
        tables_.forms.insert(tables_.forms.end(), more.begin(), more.end());
    }

    const Grammar& standard_;
    NotationTables tables_;
};

} // namespace

NotationTables inDialect(const Grammar& standard, const Dialect* textbook) {
    Respeller respeller(standard);
    for (const Dialect& accepted : standard.accepted) {
        respeller.accept(accepted);
    }
    if (textbook != nullptr) {
        respeller.follow(*textbook);
    }
    return std::move(respeller).finish();
}

Notation respelt(const Notation& standard, const Dialect& textbook) {
    // A lenient one keeps the standard's two attempts at a text, so that it reads just the same.
    NotationTables tables =
        textbook.lenient ? standard.tables() : inDialect(standard.grammar(), &textbook);
    if (textbook.lenient) {
        tables.dialect = textbook;
    }
    tables.standard = {std::make_shared<Notation>(standard), &standard.grammar()};
    return Notation(std::make_shared<Grammar>(std::move(tables)));
}

bool suits(const Dialect& dialect, const Grammar& grammar) {
    return dialect.forms.empty() ||
           std::any_of(grammar.forms.begin(), grammar.forms.end(),
                       [&](const Form& form) { return isEntry(form, dialect.forms[0].first); });
}

} // namespace espalier
