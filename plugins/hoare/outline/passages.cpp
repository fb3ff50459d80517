// Two programs one after the other read as one outline, so the text alone cannot say where each
// ends. A passage therefore runs from an assertion that is a wanted precondition to one that is its
// postcondition. What is left over is read too, so that a changed or mistyped program is reported.
#include "outline/passages.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "outline/block.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <fmt/core.h>

namespace espalier::hoare {
namespace {

using Passage = AnnotatedView::Passage;
using Wanted = AnnotatedView::Wanted;

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::size_t mostAssertionsInText = 2'000;
constexpr std::size_t mostBytesTried = 500'000;

/// Spaces take the place of comments, so that all else keeps its place.
std::string withoutRemarks(std::string_view text, bool slashesToo) {
    struct Kind {
        std::string_view opening;
        std::string_view closing = "\n";
        bool startsLine = false;
    };
    constexpr std::array kinds{
        Kind{"/*", "*/"},       Kind{"(*", "*)"}, Kind{"#"},     Kind{"%", "\n", true},
        Kind{"--", "\n", true}, Kind{"```"},      Kind{"   ← "}, Kind{"//"}};
    std::string plain(text);
    bool atLineStart = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto kind = std::ranges::find_if(kinds, [&](const Kind& each) {
            return text.substr(at).starts_with(each.opening) && (atLineStart || !each.startsLine);
        });
        if (kind != kinds.end()) {
            const std::size_t close = text.find(kind->closing, at + kind->opening.size());
            const std::size_t end = close == nowhere ? text.size() : close + kind->closing.size();
            // The reader of goals knows “//”, and refuses one that may be a division.
            for (; at < end; ++at) {
                plain[at] =
                    text[at] == '\n' || (kind->opening == "//" && !slashesToo) ? text[at] : ' ';
            }
            --at;
        }
        atLineStart = text[at] == '\n' || (atLineStart && (text[at] == ' ' || text[at] == '\t'));
    }
    return plain;
}

/// `{inv: I}` before a loop says what `{I}` does there.
std::string withoutLabels(std::string text) {
    constexpr std::array<std::string_view, 3> labels{"inv:", "invariant:", "invariant "};
    for (std::size_t at = text.find('{'); at != nowhere; at = text.find('{', at + 1)) {
        const std::size_t start = std::min(text.find_first_not_of(' ', at + 1), text.size());
        for (const std::string_view label : labels) {
            if (lowered(text.substr(start, label.size())) == label) {
                text.replace(start, label.size(), label.size(), ' ');
            }
        }
    }
    return text;
}

bool looksLikeCode(std::string_view text) {
    constexpr std::array signs{":=", "≔", ":⇔", "++", "+=", "-=", ";", "skip", "SKIP", "havoc"};
    return std::ranges::any_of(signs,
                               [text](const char* sign) { return text.find(sign) != nowhere; });
}

/// What stands in the brackets of an assertion, in any notation.
struct Bracketed {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string_view inside;
    /// It is more likely the index of an array.
    bool followsName = false;
};

/// Past the square bracket that closes the one at the start.
std::size_t endOfSquare(std::string_view text) {
    constexpr int deepest = 50;
    int depth = 0;
    for (std::size_t at = 0; at < text.size() && text[at] != '{' && depth < deepest; ++at) {
        depth += text[at] == '[' ? 1 : text[at] == ']' ? -1 : 0;
        if (depth == 0) {
            return at + 1;
        }
    }
    return nowhere;
}

std::optional<Bracketed> bracketedAt(std::string_view text, std::size_t at) {
    constexpr std::size_t longestAssertion = 10'000;
    using Pair = std::pair<std::string_view, std::string_view>;
    constexpr std::array pairs{Pair{"{{", "}}"}, Pair{"{", "}"}, Pair{"(|", "|)"}, Pair{"⦇", "⦈"}};
    const std::string_view rest = text.substr(at, longestAssertion);
    if (const std::size_t end = rest[0] == '[' ? endOfSquare(rest) : nowhere; end != nowhere) {
        const char before = at > 0 ? text[at - 1] : ' ';
        return Bracketed{at, at + end, rest.substr(1, end - 2),
                         std::isalnum(static_cast<unsigned char>(before)) != 0 || before == ']'};
    }
    for (const auto& [opening, closing] : pairs) {
        const std::size_t close = rest.starts_with(opening) ? rest.find(closing, 1) : nowhere;
        if (close == nowhere || close < opening.size()) {
            continue;
        }
        // Braces may also hold commands.
        const std::string_view inside = rest.substr(opening.size(), close - opening.size());
        if (inside.find('{') == nowhere && !looksLikeCode(inside)) {
            return Bracketed{at, at + close + closing.size(), inside};
        }
    }
    return std::nullopt;
}

/// However their sequences are bracketed.
bool haveSameCommands(const Block& one, const Block& other) {
    const auto isSamePart = [](Expr a, Expr b) { return isCommand(a) || a == b; };
    return std::ranges::equal(
        one.statements, other.statements, [&](const Statement& a, const Statement& b) {
            return a.blocks.empty() ? a.command == b.command
                                    : a.command.head() == b.command.head() &&
                                          std::ranges::equal(a.command.operands(),
                                                             b.command.operands(), isSamePart) &&
                                          std::ranges::equal(a.blocks, b.blocks, haveSameCommands);
        });
}

/// Where a `while` states no invariant, the assertion that opens its body does, less the loop's
/// test. One before the loop comes first, except for Gordon, who puts one in both places.
bool adoptFromBodies(Block& block, bool isGordons) {
    bool changed = false;
    for (std::size_t i = 0; i < block.statements.size(); ++i) {
        Statement& loop = block.statements[i];
        if (loop.command.is(words().loop) && !loop.invariant && !loop.blocks[0].gaps[0].empty()) {
            Gap& opening = loop.blocks[0].gaps[0];
            const Expr first = opening.front().formula;
            const bool hasTest = first.is(lk::words().conjunction) && first[1] == loop.command[0];
            const Statement& next = loop.blocks[0].statements.at(0);
            const bool isOfNext = opening.size() == 1 && next.isLoop() && !next.invariant;
            if (isGordons ? block.gaps[i].empty() || !hasTest
                          : block.gaps[i].empty() && !isOfNext) {
                loop.invariant = hasTest ? first[0] : first;
                opening.erase(opening.begin());
                changed = true;
            }
        }
        for (Block& inner : loop.blocks) {
            changed = adoptFromBodies(inner, isGordons) || changed;
        }
    }
    return changed;
}

/// `set` with the hints of `typed`; absent if that is another triple. It need not repeat the
/// definitions.
Expr withHintsFrom(Expr typed, Expr set, const Calculus& reader) {
    if (!typed || !isTriple(typed) || typed.head() != set.head() || typed[0] != set[0] ||
        typed[2] != set[2]) {
        return {};
    }
    const std::vector<Expr> own = writtenDefinitions(typed);
    Block block = blockOf(typed[1]);
    if ((!own.empty() && !std::ranges::is_permutation(own, writtenDefinitions(set))) ||
        !haveSameCommands(block, blockOf(set[1]))) {
        return {};
    }
    const bool adopts =
        !typed[1].identical(set[1]) && !invariantByForm(typed) &&
        adoptFromBodies(block, reader.notation.tables().dialect.id == Symbol("gordon"));
    return withDefinitions(
        withCommand(set, typed[1] == set[1] && !adopts ? typed[1] : annotated(set[1], block)),
        definitionsOf(set));
}

class PassageFinder {
public:
    PassageFinder(std::string_view text, std::span<const Wanted> wanted)
        : text_(withoutLabels(withoutRemarks(text, false))), scanned_(withoutRemarks(text_, true)),
          wanted_(wanted) {
        for (std::size_t at = 0; at < scanned_.size();) {
            const std::optional<Bracketed> found = bracketedAt(scanned_, at);
            at = found ? assertions_.emplace_back(*found).end : at + 1;
        }
        if (assertions_.size() > mostAssertionsInText) {
            throw LimitError(fmt::format("a text of annotated programs can have at most {} "
                                         "assertions and indices",
                                         mostAssertionsInText));
        }
        formulas_.resize(assertions_.size());
    }

    std::vector<Passage> run() {
        std::size_t unused = 0;
        for (std::size_t first = 0; first < assertions_.size(); ++first) {
            if (std::optional<Passage> passage = longestFrom(first)) {
                addLeftOver(unused, first);
                while (first + 1 < assertions_.size() &&
                       assertions_[first + 1].begin < passage->end) {
                    ++first;
                }
                found_.push_back(std::move(*passage));
                unused = first + 1;
            }
        }
        addLeftOver(unused, assertions_.size());
        return std::move(found_);
    }

private:
    /// Whether some notation reads the assertion as that operand of the goal.
    bool states(std::size_t index, const Wanted& wanted, std::size_t operand) {
        return std::ranges::any_of(wanted.readers, [&](const Calculus* reader) {
            const Symbol domain = domainOf(wanted.goal);
            const auto [known, isNew] = formulas_[index].try_emplace({reader, domain});
            try {
                if (isNew) {
                    known->second = parseOver(domain, reader->notation, assertions_[index].inside,
                                              lk::words().formula);
                }
            } catch (const InputError&) {
                return false;
            }
            return known->second == wanted.goal[operand];
        });
    }

    std::optional<Passage> longestFrom(std::size_t first) {
        std::vector<std::size_t> opened;
        for (std::size_t i = 0; i < wanted_.size(); ++i) {
            if (states(first, wanted_[i], 0)) {
                opened.push_back(i);
            }
        }
        for (std::size_t last = assertions_.size(); !opened.empty() && --last > first;) {
            for (const std::size_t index : opened) {
                if (!states(last, wanted_[index], 2)) {
                    continue;
                }
                if (Passage passage = read(first, last, index); isWanted(passage)) {
                    return passage;
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool isWanted(const Passage& passage) const {
        return passage.goal == wanted_[passage.wanted].goal;
    }

    /// With the definitions that follow, unless those turn out to be prose.
    Passage read(std::size_t first, std::size_t last, std::size_t index) {
        const std::size_t begin = assertions_[first].begin;
        const std::size_t end = assertions_[last].end;
        if (tried_ += end - begin; tried_ > mostBytesTried) {
            throw LimitError("the text has too many programs; hand in one for each problem");
        }
        if (trim(std::string_view(scanned_).substr(end)).starts_with("where ")) {
            const std::size_t clause = scanned_.find("where ", end);
            Passage longer =
                readBytes(begin, std::min(scanned_.find("\n\n", clause), text_.size()), index);
            if (longer.goal) {
                return longer;
            }
        }
        return readBytes(begin, end, index);
    }

    [[nodiscard]] Passage readBytes(std::size_t begin, std::size_t end, std::size_t index) const {
        const Expr set = wanted_[index].goal;
        const std::string_view own = std::string_view(text_).substr(begin, end - begin);
        Passage best{begin, end, index};
        for (const Calculus* reader : wanted_[index].readers) {
            const TypedGoal typed = readTypedValue(*reader, own, {}, set, domainOf(set));
            Expr goal = withHintsFrom(typed.goal.judgement, set, *reader);
            // Of two programs, the problem's is meant. Nothing says which of two hints is.
            for (std::size_t i = 0; typed.others.size() > 1 && i < typed.others.size(); ++i) {
                goal = goal ? goal : withHintsFrom(typed.others[i].goal.judgement, set, *reader);
            }
            if (goal) {
                return {begin, end, index, goal};
            }
            if (typed.error && typed.ambiguous) {
                // No other notation may settle it.
                return best.goal ? best : Passage{begin, end, index, {}, placed(typed, begin)};
            }
            best.goal = best.goal ? best.goal : typed.goal.judgement;
            if (typed.error && isFurther(placed(typed, begin), best.error)) {
                best.error = placed(typed, begin);
            }
        }
        best.error = best.goal ? std::nullopt : best.error;
        return best;
    }

    [[nodiscard]] InputError placed(const TypedGoal& typed, std::size_t begin) const {
        const InputError error = typed.errorInFull();
        Location place = locate(text_, begin);
        const Location& inner = error.location();
        place.column = inner.line > 1 ? inner.column : place.column + std::max(inner.column - 1, 0);
        place.line += std::max(inner.line - 1, 0);
        return {error.cause(), place};
    }

    /// The notation that reads furthest is likely the one that was meant.
    static bool isFurther(const InputError& error, const std::optional<InputError>& other) {
        const auto placeOf = [](const InputError& each) {
            return std::pair(each.location().line, each.location().column);
        };
        return !other || placeOf(error) > placeOf(*other);
    }

    /// A blank line between two assertions, with no command there, parts two programs.
    void addLeftOver(std::size_t from, std::size_t to) {
        std::vector<std::size_t> run;
        for (std::size_t i = from; i < to; ++i) {
            if (assertions_[i].followsName) {
                continue;
            }
            const std::string_view gap = run.empty() ? "" : between(run.back(), i);
            if (gap.find("\n\n") != nowhere && !looksLikeCode(gap) &&
                looksLikeCode(between(run.front(), run.back()))) {
                addOther(run.front(), run.back());
                run.clear();
            }
            run.push_back(i);
        }
        if (!run.empty() && looksLikeCode(between(run.front(), run.back()))) {
            addOther(run.front(), run.back());
        }
    }

    [[nodiscard]] std::string_view between(std::size_t first, std::size_t last) const {
        const std::size_t begin = assertions_[first].end;
        return std::string_view(scanned_).substr(
            begin, first < last ? assertions_[last].begin - begin : 0);
    }

    void addOther(std::size_t first, std::size_t last) {
        std::optional<Passage> best;
        for (std::size_t index = 0; index < wanted_.size() && !(best && isWanted(*best)); ++index) {
            Passage passage = read(first, last, index);
            if (!best || isWanted(passage) ||
                (!best->goal && (passage.goal || isFurther(*passage.error, best->error)))) {
                best = std::move(passage);
            }
        }
        found_.push_back(std::move(best.value()));
    }

    std::string text_;
    /// The same with no comment of any kind.
    std::string scanned_;
    std::span<const Wanted> wanted_;
    std::vector<Bracketed> assertions_;
    /// By assertion, what it is to a reader over a domain.
    std::vector<std::map<std::pair<const Calculus*, Symbol>, Expr>> formulas_;
    std::vector<Passage> found_;
    std::size_t tried_ = 0;
};

} // namespace

std::vector<Passage> findPassages(std::string_view text, std::span<const Wanted> wanted) {
    std::vector<Wanted> triples;
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (isTriple(wanted[i].goal)) {
            triples.push_back(wanted[i]);
            indices.push_back(i);
        }
    }
    std::vector<Passage> found =
        triples.empty() ? std::vector<Passage>() : PassageFinder(text, triples).run();
    for (Passage& passage : found) {
        passage.wanted = indices[passage.wanted];
    }
    return found;
}

} // namespace espalier::hoare
