#include "ui/grading/marking/strays.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <iterator>

namespace espalier::grading {
namespace {

using Tokens = std::vector<std::u32string>;

/// Calculi need not share their operators, so goals are compared as written. A space is a token.
Tokens tokensOf(const Proof& proof) {
    const auto inWord = [](char32_t c) { return isLetterOrMark(c) || (c >= '0' && c <= '9'); };
    Tokens tokens;
    for (const char32_t c :
         charactersOf(proof.calculus().notation.standard().print(proof.goal()))) {
        if (tokens.empty() || !inWord(c) || !inWord(tokens.back().back())) {
            tokens.emplace_back();
        }
        tokens.back() += c;
    }
    return tokens;
}

Tokens sortedTokensOf(const Proof& proof) {
    Tokens tokens = tokensOf(proof);
    std::erase(tokens, U" ");
    std::sort(tokens.begin(), tokens.end());
    return tokens;
}

std::string quotedTokens(const Tokens& tokens) {
    constexpr std::size_t longest = 80;
    std::string text;
    for (const std::u32string& token : tokens) {
        text += toUtf8(token);
    }
    return trim(text).empty() ? "nothing" : "“" + shorten(trim(text), longest) + "”";
}

} // namespace

Likeness nearestProblem(const course::Assignment& assignment, const Proof& proof) {
    const Tokens own = sortedTokensOf(proof);
    Likeness best;
    for (std::size_t i = 0; i < assignment.problems.size(); ++i) {
        if (!assignment.problems[i].start) {
            continue;
        }
        const Tokens set = sortedTokensOf(*assignment.problems[i].start);
        Tokens common;
        std::set_intersection(own.begin(), own.end(), set.begin(), set.end(),
                              std::back_inserter(common));
        const double share = 2.0 * common.size() / (own.size() + set.size());
        best = share > best.share ? Likeness{i, share} : best;
    }
    return best;
}

std::string describeDifference(const course::Problem& problem, const Proof& proof) {
    const std::string goal = proof.calculus().notation.standard().brief(proof.goal());
    Tokens own = tokensOf(proof);
    Tokens set = tokensOf(*problem.start);
    if (problem.calculus().id != proof.calculus().id &&
        (own == set || problem.goal() == proof.goal())) {
        return fmt::format("works on {} in {}, but problem {} is set in {}", goal,
                           proof.calculus().id.str(), problem.id, problem.calculus().id.str());
    }
    if (own == set) {
        return fmt::format(
            "works on {}, which is written like the goal of problem {} but means something else",
            goal, problem.id);
    }
    if (own.front() != set.front() && own.back() != set.back()) {
        return fmt::format("works on {}, but the goal of problem {} is {}", goal, problem.id,
                           problem.calculus().notation.standard().brief(problem.goal()));
    }
    const auto [ownStart, setStart] = std::mismatch(own.begin(), own.end(), set.begin(), set.end());
    own.erase(own.begin(), ownStart);
    set.erase(set.begin(), setStart);
    while (!own.empty() && !set.empty() && own.back() == set.back()) {
        own.pop_back();
        set.pop_back();
    }
    return fmt::format("works on {}, which is no problem's goal: it has {} where problem {} has {}",
                       goal, quotedTokens(own), problem.id, quotedTokens(set));
}

} // namespace espalier::grading
