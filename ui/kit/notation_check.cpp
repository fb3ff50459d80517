// The loader refuses two forms that are spelt alike. What it cannot see is a text that reads in
// another way only when forms meet: two signs that fuse into a third, a bar that closes one form
// and continues another. So every form is printed inside every other, and read back.
#include "espalier/text.hpp"
#include "ui/kit/checks.hpp"
#include "ui/kit/sampler.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::kit {
namespace {

constexpr int deeperSamples = 20;

class RoundTrips {
public:
    RoundTrips(const Subject& subject, const Notation& notation, std::set<Symbol>& blamed)
        : subject_(subject), notation_(notation), sampler_(notation.tables(), true),
          blamed_(blamed) {}

    int run() {
        for (const Form* outer : sampler_.forms()) {
            if (isOwn(*outer)) {
                trySpellings(*outer);
            }
            for (const Form* inner : sampler_.forms()) {
                if (isOwn(*outer) || isOwn(*inner)) {
                    tryNested(*outer, *inner);
                }
            }
        }
        // A fault in one form would show again in any other that came to hold it.
        for (const Form* form : sampler_.forms()) {
            for (int i = 0; i < deeperSamples && isOwn(*form) && blamed_.empty(); ++i) {
                tryStyles(*form, sampler_.instance(*form, 2));
            }
        }
        return tried_;
    }

private:
    [[nodiscard]] bool isOwn(const Form& form) const {
        return form.id.str().starts_with(subject_.plugin.id.str() + ".");
    }

    void tryNested(const Form& outer, const Form& inner) {
        const std::vector<const Slot*> slots = outer.childSlots();
        for (std::size_t place = 0; place < slots.size(); ++place) {
            if (slots[place]->sort == inner.sort && !blamed_.contains(inner.id) &&
                !blamed_.contains(outer.id)) {
                tryStyles(isOwn(inner) ? inner : outer,
                          sampler_.instance(outer, -1, place, sampler_.instance(inner, -1)));
            }
        }
    }

    void trySpellings(const Form& form) {
        const Expr expr = sampler_.instance(form, -1);
        tryStyles(form, expr);
        const std::vector<Piece> pieces = notation_.typeset(expr);
        for (const Slot& slot : form.slots) {
            for (const Symbol spelling : slot.spellings) {
                std::string text;
                for (const Piece& piece : pieces) {
                    const bool literal = piece.role != Piece::Role::Name &&
                                         piece.text == slot.spellings.front().str();
                    text += literal ? " " + spelling.str() + " " : piece.text;
                }
                tryText(form, expr, join(wordsOf(text), " "));
            }
        }
    }

    static std::vector<std::string> wordsOf(const std::string& text) {
        const std::vector<std::string_view> words = splitWords(text);
        return {words.begin(), words.end()};
    }

    void tryStyles(const Form& suspect, Expr expr) {
        for (const Style style : {Style::Unicode, Style::Ascii, Style::Explicit}) {
            tryText(suspect, expr, notation_.print(expr, style));
        }
    }

    void tryText(const Form& suspect, Expr expr, const std::string& text) {
        ++tried_;
        std::string fault;
        try {
            const Expr read = expr.sort().empty() ? notation_.parseJudgement(text)
                                                  : notation_.parse(text, expr.sort());
            if (read != expr) {
                fault = fmt::format("stands for {} but is read as {}", structureOf(expr),
                                    structureOf(read));
            }
        } catch (const InputError& error) {
            fault = fmt::format("stands for {} but cannot be read: {}", structureOf(expr),
                                error.cause());
        }
        if (!fault.empty() && blamed_.insert(suspect.id).second) {
            subject_.report({Finding::Level::Error, suspect.location,
                             fmt::format("the notation of {} is ambiguous: “{}” {}",
                                         suspect.id.str(), text, fault)});
        }
    }

    /// By the names of the entries, since the signs are what is in doubt.
    [[nodiscard]] std::string structureOf(Expr expr) const {
        if (expr.kind() == Kind::Scope) {
            return structureOf(instantiate(expr, Expr::name(expr.sort(), expr.label())));
        }
        if (expr.kind() != Kind::Operator && expr.kind() != Kind::List) {
            return notation_.print(expr);
        }
        std::vector<std::string> parts;
        for (const Expr child : expr.children()) {
            parts.push_back(structureOf(child));
        }
        const Form* form = notation_.formOf(expr);
        return fmt::format("{}[{}]", form == nullptr ? "" : form->id.str(), join(parts, ", "));
    }

    const Subject& subject_;
    const Notation& notation_;
    Sampler sampler_;
    std::set<Symbol>& blamed_;
    int tried_ = 0;
};

} // namespace

void checkNotation(const Subject& subject) {
    std::vector<const Notation*> notations;
    const auto add = [&notations](const Notation& notation) {
        if (std::none_of(notations.begin(), notations.end(), [&](const Notation* other) {
                return &other->tables() == &notation.tables();
            })) {
            notations.push_back(&notation);
        }
    };
    for (const Calculus* calculus : subject.registry.calculi()) {
        add(calculus->notation);
    }
    std::set<Symbol> blamed;
    int tried = 0;
    for (const Notation* notation : notations) {
        tried += RoundTrips(subject, *notation, blamed).run();
    }
    if (tried > 0 && blamed.empty()) {
        subject.report(
            {.message = "notation: " + counted(tried, "text") + " read back as printed"});
    }
}

} // namespace espalier::kit
