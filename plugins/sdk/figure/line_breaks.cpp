// Text that is too wide is parted at all of its loosest signs. What then fits on a line shares it,
// and what is still too wide is parted in the same way, on lines of its own.
#include "espalier/forms.hpp"
#include "espalier/text.hpp"
#include "espalier/typesetter.hpp"

#include <cmath>

namespace espalier {
namespace {

/// How unwelcome a break is.
struct Tightness {
    bool inAtom = true;
    int brackets = 0;
    int level = 1000;

    friend auto operator<=>(const Tightness&, const Tightness&) = default;
};

constexpr int judgementLevel = -2;
constexpr int commaLevel = -1;
constexpr int tightestLevel = 500;

bool isOpening(std::string_view sign) {
    return sign == "(" || sign == "[" || sign == "{" || sign == "⟨" || sign == "⟦";
}

bool isClosing(std::string_view sign) {
    return sign == ")" || sign == "]" || sign == "}" || sign == "⟩" || sign == "⟧";
}

/// The signs and words that follow an operand.
class Joints {
public:
    explicit Joints(const NotationTables& tables) {
        std::set<Symbol> terms;
        for (const Sort& sort : tables.sorts) {
            terms.insert({sort.arguments, sort.numerals ? sort.id : Symbol()});
        }
        for (const Form& form : tables.forms) {
            const bool joinsTerms = form.opensLeft() && terms.contains(form.slots.front().sort);
            for (std::size_t i = 1; form.printed && i < form.slots.size(); ++i) {
                if (!form.slots[i].isLiteral()) {
                    continue;
                }
                const std::string_view sign = form.slots[i].spellings[0].str();
                if (form.isJudgement()) {
                    ofJudgements_.insert(sign);
                    continue;
                }
                Tightness& known = ofOperators_[sign];
                // In `let x = e in e`, the word parts more than any operator, and the sign less.
                const int level = form.opensLeft()       ? form.level
                                  : isWordSpelling(sign) ? 0
                                                         : tightestLevel;
                known = std::min(known, {joinsTerms, 0, level});
            }
        }
    }

    /// Of the space between two pieces. A line starts with a sign, but ends with punctuation.
    [[nodiscard]] Tightness between(const Piece& before, const Piece& after, bool isInfix) const {
        if (before.text == ",") {
            return {false, 0, commaLevel};
        }
        if (before.text == ";") {
            return of(before);
        }
        // Between the parts of a triple.
        if ((isClosing(before.text) && before.place < 0 && after.place >= 0) ||
            (isOpening(after.text) && after.place < 0 && before.place >= 0)) {
            return {false, 0, judgementLevel};
        }
        if (before.text == "}" || after.text == "{") {
            return isInfix && before.text == "}" ? of(after) : Tightness{false, 0, commaLevel};
        }
        return isInfix && after.role != Piece::Role::Name ? of(after) : Tightness();
    }

private:
    [[nodiscard]] Tightness of(const Piece& sign) const {
        const auto found = ofOperators_.find(sign.text);
        if (ofJudgements_.contains(sign.text) && (sign.place < 0 || found == ofOperators_.end())) {
            return {false, 0, judgementLevel};
        }
        return found == ofOperators_.end() ? Tightness() : found->second;
    }

    std::set<std::string_view> ofJudgements_;
    std::map<std::string_view, Tightness> ofOperators_;
};

/// For each piece that is a space, of a break there.
std::vector<Tightness> tightnessIn(const std::vector<Piece>& pieces, const Notation& notation) {
    const Joints joints(notation.tables());
    std::vector<Tightness> all(pieces.size());
    // For each open bracket, whether it lies within a call's arguments.
    std::vector<bool> inCall{false};
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        const Piece& piece = pieces[at];
        if (isOpening(piece.text)) {
            inCall.push_back(inCall.back() || (at > 0 && pieces[at - 1].role == Piece::Role::Name));
        } else if (isClosing(piece.text) && inCall.size() > 1) {
            inCall.pop_back();
        } else if (piece.role == Piece::Role::Space && at > 0 && at + 1 < pieces.size()) {
            all[at] = joints.between(pieces[at - 1], pieces[at + 1],
                                     at + 2 == pieces.size() ||
                                         pieces[at + 2].role == Piece::Role::Space);
            all[at].inAtom = all[at].inAtom || inCall.back();
            all[at].brackets = static_cast<int>(inCall.size());
        }
    }
    return all;
}

class LineBreaker {
public:
    LineBreaker(std::vector<Piece> pieces, const Notation& notation, const WidthOf& widthOf,
                double wanted, double most)
        : wanted_(wanted), most_(std::max(wanted, most)) {
        std::vector<Piece> one(1);
        for (Piece& piece : pieces) {
            one[0] = std::move(piece);
            add(one[0], widthOf(one));
        }
        tightness_ = tightnessIn(pieces_, notation);
    }

    std::vector<std::vector<Piece>> run() && {
        part(0, pieces_.size());
        std::vector<std::vector<Piece>> lines;
        lines.reserve(lines_.size());
        for (const auto& [first, last] : lines_) {
            lines.emplace_back(std::make_move_iterator(pieces_.begin() + first),
                               std::make_move_iterator(pieces_.begin() + last));
        }
        return lines;
    }

private:
    /// A name that is wider than a line is cut.
    void add(const Piece& piece, double width) {
        const std::u32string characters = width > most_ ? charactersOf(piece.text) : U"";
        if (characters.size() < 2) {
            pieces_.push_back(piece);
            starts_.push_back(starts_.back() + width);
            return;
        }
        const double each = width / static_cast<double>(characters.size());
        const auto length = static_cast<std::size_t>(std::max(1.0, std::floor(most_ / each / 2)));
        for (std::size_t at = 0; at < characters.size(); at += length) {
            const std::u32string some = characters.substr(at, length);
            pieces_.push_back({piece.role, toUtf8(some), {}, piece.place});
            starts_.push_back(starts_.back() + each * static_cast<double>(some.size()));
        }
    }

    [[nodiscard]] double widthFrom(std::size_t first, std::size_t last) const {
        return starts_[last] - starts_[first];
    }

    [[nodiscard]] std::vector<std::size_t> loosestIn(std::size_t first, std::size_t last) const {
        std::vector<std::size_t> spaces;
        for (std::size_t at = first + 1; at + 1 < last; ++at) {
            if (pieces_[at].role != Piece::Role::Space) {
                continue;
            }
            if (!spaces.empty() && tightness_[at] < tightness_[spaces[0]]) {
                spaces.clear();
            }
            if (spaces.empty() || tightness_[at] == tightness_[spaces[0]]) {
                spaces.push_back(at);
            }
        }
        return spaces;
    }

    void part(std::size_t first, std::size_t last) {
        std::vector<std::size_t> ends = loosestIn(first, last);
        const bool isAtom = ends.empty() || tightness_[ends[0]].inAtom;
        if (last - first == 1 || widthFrom(first, last) <= (isAtom ? most_ : wanted_)) {
            lines_.emplace_back(first, last);
            return;
        }
        // With no space to break at, any two pieces may be parted.
        const std::size_t space = ends.empty() ? 0 : 1;
        for (std::size_t at = first + 1; space == 0 && at < last; ++at) {
            ends.push_back(at);
        }
        ends.push_back(last);
        bool shares = false;
        for (const std::size_t end : ends) {
            if (shares && widthFrom(lines_.back().first, end) <= wanted_) {
                lines_.back().second = end;
            } else if (end > first) {
                const std::size_t before = lines_.size();
                part(first, end);
                // Within an atom no break is better than another, so lines are filled.
                shares = isAtom || lines_.size() == before + 1;
            }
            first = end + space;
        }
    }

    double wanted_;
    double most_;
    std::vector<Piece> pieces_;
    /// Of each piece, and then the end of the last.
    std::vector<double> starts_{0};
    std::vector<Tightness> tightness_;
    std::vector<std::pair<std::size_t, std::size_t>> lines_;
};

} // namespace

std::vector<std::vector<Piece>> breakLines(std::vector<Piece> pieces, const Notation& notation,
                                           const WidthOf& widthOf, double wanted, double most) {
    if (pieces.empty()) {
        return {};
    }
    if (widthOf(pieces) <= wanted) {
        return {std::move(pieces)};
    }
    return LineBreaker(std::move(pieces), notation, widthOf, wanted, most).run();
}

} // namespace espalier
