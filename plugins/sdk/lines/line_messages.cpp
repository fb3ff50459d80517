#include "plugins/sdk/lines/line_messages.hpp"

#include "espalier/roles.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"

#include <fmt/core.h>

namespace espalier {

Assessment inTermsOfLines(const Host& host, const Proof& proof, const Policy& policy,
                          const Verdicts& verdicts, Assessment result) {
    constexpr std::size_t mostNamed = 10;
    const std::vector<NodeId> nodes = nodesOfLines(proof);
    result.steps = static_cast<int>(nodes.size()) - result.holes;
    const bool open = result.status == Status::Incomplete;
    std::vector<std::string> faults;
    std::size_t count = 0;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const NodeStatus status = nodeStatus(proof, nodes[i], policy, verdicts);
        if (isRight(status) || (status == NodeStatus::Hole && !open) || ++count > mostNamed) {
            continue;
        }
        if (faults.empty()) {
            result.culprit = nodes[i];
            result.culpritStep = static_cast<int>(i) + 1;
        }
        faults.push_back(fmt::format(
            "{} {}: {}", faults.empty() ? "line" : "Line", i + 1,
            status == NodeStatus::Hole
                ? proof.calculus().notation.brief(soleConclusion(proof.goal(nodes[i]))) +
                      " is still to be proved."
                : explainStatus(host, proof, nodes[i], status, policy, verdicts)));
    }
    if (count > mostNamed) {
        faults.push_back(
            fmt::format("So it is with {}.", counted(count - mostNamed, "further line")));
    }
    if (!faults.empty()) {
        result.message = join(faults, " ");
    }
    return result;
}

} // namespace espalier
