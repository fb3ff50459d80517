#include "fitch/lines_so_far.hpp"

#include <fmt/core.h>

namespace espalier::deduction {

void LinesSoFar::requireReadable(int line) const {
    if (!lines_[line].error.empty()) {
        throw FaultOfLine{fmt::format("It cannot be checked until line {} can be read.", line + 1),
                          LineFault::Unchecked};
    }
}

std::pair<Cited, Vertex> LinesSoFar::lookUp(const Citation& citation) const {
    const int first = citation.first - 1;
    const int last = citation.last - 1;
    if (first < 0 || last < first) {
        throw FaultOfLine{"One of its citations names no line. Cite a line as 3, and a "
                          "subproof as 2-4."};
    }
    if (last >= at_) {
        throw FaultOfLine{
            fmt::format("It can cite only the lines above it, and {} is not one.", citation.last)};
    }
    if (citation.isRange) {
        return lookUpSubproof(first, last);
    }
    if (scopes_[scopeOf_[first]].ended) {
        throw FaultOfLine{fmt::format(
            "It cannot cite line {}, which is inside a subproof that has ended.", first + 1)};
    }
    requireReadable(first);
    if (!lines_[first].formula) {
        throw FaultOfLine{fmt::format("It cites line {}, which has no formula.", first + 1)};
    }
    return {{lines_[first].formula}, vertices_[first]};
}

std::pair<Cited, Vertex> LinesSoFar::lookUpSubproof(int first, int last) const {
    const Scope& scope = scopes_[scopeOf_[first]];
    const std::string why =
        scope.first != first ? "no subproof starts at its first line"
        : !scope.ended       ? "this line is still inside that subproof. Close the subproof first"
        : scopes_[scope.parent].ended ? "it is inside a subproof that has ended"
        : scope.last != last ? fmt::format("that subproof is {}-{}", first + 1, scope.last + 1)
        : scopeOf_[last] != scopeOf_[first] ? "it ends inside a subproof of its own"
                                            : "";
    if (!why.empty()) {
        throw FaultOfLine{fmt::format("It cannot cite {}-{}: {}.", first + 1, last + 1, why)};
    }
    requireReadable(first);
    requireReadable(last);
    if (!lines_[last].formula) {
        throw FaultOfLine{fmt::format("The subproof {}-{} has no formula.", first + 1, last + 1)};
    }
    return {{lines_[last].formula, lines_[first].formula, lines_[first].name}, *scope.vertex};
}

std::string LinesSoFar::assumptionWith(Expr name) const {
    for (int earlier = 0; earlier < at_; ++earlier) {
        const ReadLine& line = lines_[earlier];
        if ((line.opens || line.reason.kind == Justification::Kind::Premise) && line.formula &&
            !scopes_[scopeOf_[earlier]].ended && occurs(name, line.formula)) {
            return fmt::format("the {} on line {}", line.opens ? "assumption" : "premise",
                               earlier + 1);
        }
    }
    return occurs(name, scopes_[0].context) ? "a premise of the goal" : "";
}

} // namespace espalier::deduction
