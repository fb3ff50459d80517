#include "espalier/speech.hpp"

#include "espalier/forms.hpp"
#include "espalier/text.hpp"

#include <algorithm>

namespace espalier {
namespace {

/// The manifest's words for a sign. Without any: a word that types it, or its entry's name.
std::optional<std::string> wordsFor(const NotationTables& grammar, std::string_view sign) {
    for (const Form& form : grammar.forms) {
        const auto first = std::find_if(form.slots.begin(), form.slots.end(),
                                        [](const Slot& slot) { return slot.isLiteral(); });
        for (auto slot = first; slot != form.slots.end(); ++slot) {
            if (!slot->isLiteral() || slot->spellings[0].str() != sign) {
                continue;
            }
            if (!slot->spoken.empty()) {
                return slot->spoken;
            }
            for (const Symbol spelling : slot->spellings) {
                if (isWordSpelling(spelling.str()) && !spelling.str().starts_with('\\')) {
                    return spelling.str();
                }
            }
            if (slot == first) {
                std::string name = form.id.str().substr(form.id.str().find('.') + 1);
                std::replace(name.begin(), name.end(), '-', ' ');
                return form.isJudgement() ? "entails" : name;
            }
        }
    }
    return std::nullopt;
}

void addWords(std::string& text, std::string_view words) {
    text += text.empty() || words.empty() || words.starts_with(',') ? "" : " ";
    text += words;
}

/// Says P(a) as “P of a”, and speaks the brackets wherever more than one name stands in them.
class Brackets {
public:
    void open(std::string& text, bool afterName) {
        if (afterName) {
            addWords(text, "of");
        } else {
            holdSign();
        }
        open_.push_back({text.size(), !afterName});
    }
    void holdSign() {
        if (!open_.empty()) {
            open_.back().spoken = true;
        }
    }
    void close(std::string& text) {
        if (open_.empty() || open_.back().spoken) {
            if (!open_.empty()) {
                text.insert(open_.back().at, open_.back().at == 0 ? "bracket " : " bracket");
            }
            addWords(text, "close bracket");
        }
        open_.resize(std::max<std::size_t>(open_.size(), 1) - 1);
    }

private:
    struct Open {
        std::size_t at = 0;
        bool spoken = false;
    };
    std::vector<Open> open_;
};

} // namespace

std::string spokenForm(const Notation& notation, Expr expr) {
    constexpr std::size_t longest = 600;
    std::string text;
    Brackets brackets;
    bool afterName = false;
    for (const Piece& piece : notation.typeset(expr, 2 * longest)) {
        if (piece.role == Piece::Role::Unknown) {
            addWords(text, "unknown " + piece.text.substr(1));
        } else if (piece.role == Piece::Role::Name || piece.role == Piece::Role::Numeral) {
            addWords(text, piece.text);
        } else if (piece.text == "(") {
            brackets.open(text, afterName);
        } else if (piece.text == ")") {
            brackets.close(text);
        } else if (piece.role != Piece::Role::Space) {
            brackets.holdSign();
            addWords(text, piece.text == "." ? ","
                           : !piece.spoken.empty()
                               ? std::string(piece.spoken)
                               : wordsFor(notation.tables(), piece.text).value_or(piece.text));
        }
        afterName = piece.role == Piece::Role::Name;
    }
    return shorten(text.substr(0, text.find_last_not_of(',') + 1), longest);
}

std::string spokenLabel(const Notation& notation, std::string_view label) {
    std::string text;
    for (const char32_t c : charactersOf(label)) {
        const std::string sign = toUtf8({&c, 1});
        // In E-Plus it is a hyphen, and no minus.
        const bool isHyphen = c == '-' && !text.empty() && !label.ends_with('-');
        const std::optional<std::string> words =
            isLetterOrMark(c) || isHyphen ? std::nullopt : wordsFor(notation.tables(), sign);
        text += words ? " " + *words + " " : sign;
    }
    return std::string(trim(text));
}

} // namespace espalier
