#include "plugins/sdk/figure/listings.hpp"

#include "espalier/assessment.hpp"
#include "espalier/json.hpp"
#include "espalier/models.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

#include <fmt/core.h>
#include <unordered_map>

namespace espalier {
namespace {

std::vector<NodeId> nodesToList(const Proof& proof) {
    constexpr std::int64_t mostSymbols = 100'000'000;
    std::vector<NodeId> nodes = proof.nodes();
    std::int64_t symbols = 0;
    for (const NodeId node : nodes) {
        symbols += proof.goal(node) ? proof.goal(node).size() : 0;
    }
    if (symbols > mostSymbols) {
        throw LimitError(
            fmt::format("written out, the proof's goals have more than {} symbols", mostSymbols));
    }
    return nodes;
}

std::string jsonNodes(const Proof& proof, const Policy& policy, const Verdicts& verdicts) {
    const std::vector<NodeId> nodes = nodesToList(proof);
    std::unordered_map<NodeId, std::size_t> numbers;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        numbers[nodes[i]] = i;
    }
    std::vector<std::string> items;
    for (const NodeId node : nodes) {
        std::vector<std::string> premises;
        for (const NodeId premise : proof.premises(node)) {
            premises.push_back(std::to_string(numbers[premise]));
        }
        const Expr goal = proof.goal(node);
        JsonObject object;
        object.raw("rule", proof.isHole(node) ? "null" : jsonString(proof.move(node).rule.str()));
        object.raw("judgement",
                   goal ? jsonString(proof.calculus().notation.print(goal, Style::Explicit))
                        : "null");
        object.raw("premises", jsonArray(premises));
        object.text("status", statusName(nodeStatus(proof, node, policy, verdicts)));
        if (proof.fault(node) != nullptr) {
            object.text("fault", explainFault(proof, node));
        }
        items.push_back(object.str());
    }
    return jsonArray(items);
}

std::string justification(const Proof& proof, NodeId node, const Policy& policy,
                          const Verdicts& verdicts) {
    const NodeStatus status = nodeStatus(proof, node, policy, verdicts);
    const Step* step = proof.step(node);
    if (step == nullptr) {
        return status == NodeStatus::Hole
                   ? "open"
                   : fmt::format("{} {}: {}", status == NodeStatus::Wrong ? "WRONG" : "UNVERIFIED",
                                 proof.move(node).rule.str(), explainFault(proof, node));
    }
    std::string text = policy.label(step->rule());
    for (const Argument& argument : step->move().arguments) {
        if (argument.value) {
            text += fmt::format(", {} := {}", argument.name.str(),
                                proof.calculus().notation.print(argument.value));
        }
    }
    return text + (status == NodeStatus::Oracle       ? ", an oracle"
                   : status == NodeStatus::Refuted    ? ", REFUTED by the oracle"
                   : status == NodeStatus::Unverified ? ", UNVERIFIED"
                   : status == NodeStatus::Disallowed ? ", NOT ALLOWED"
                                                      : "");
}

void writeSteps(std::string& out, const Proof& proof, const Policy& policy,
                const Verdicts& verdicts) {
    constexpr std::size_t deepestBranch = 30;
    std::unordered_map<NodeId, std::size_t> depths;
    for (const NodeId node : nodesToList(proof)) {
        const std::optional<NodeId> parent = proof.parent(node);
        const bool branch = parent && proof.premises(*parent).size() > 1;
        const std::size_t depth = depths[node] = parent ? depths[*parent] + (branch ? 1 : 0) : 0;
        std::string indent(2 * std::min(depth, deepestBranch), ' ');
        if (branch) {
            indent[indent.size() - 2] = '-';
        }
        const Expr goal = proof.goal(node);
        out += fmt::format("{}{}    [{}]\n", indent,
                           goal ? proof.calculus().notation.print(goal) : "…",
                           justification(proof, node, policy, verdicts));
    }
}

} // namespace

std::string writeJson(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts) {
    const Calculus& calculus = entry.proof.calculus();
    JsonObject object;
    object.raw("nodes", jsonNodes(entry.proof, policy, verdicts))
        .text("calculus", calculus.id.str());
    if (entry.countermodel) {
        object.raw("countermodel", jsonCountermodel(host, calculus, *entry.countermodel));
    }
    if (const std::vector<std::string> notes = lookAlikesIn(entry.proof); !notes.empty()) {
        object.texts("warnings", notes);
    }
    return object.str() + "\n";
}

std::string writeText(const Host& host, const Entry& entry, const Policy& policy,
                      const Verdicts& verdicts) {
    std::string out;
    writeSteps(out, entry.proof, policy, verdicts);
    if (const std::string domain =
            describeDomain(entry.proof.calculus().notation, entry.proof.goal());
        !domain.empty()) {
        out += domain + "\n";
    }
    if (entry.countermodel) {
        out += join(modelLines(modelFormat(host, entry.proof.calculus())
                                   .describeFor(entry.proof.goal(), *entry.countermodel)),
                    "\n") +
               "\n";
    }
    for (const std::string& note : lookAlikesIn(entry.proof)) {
        out += note + "\n";
    }
    return out;
}

} // namespace espalier
