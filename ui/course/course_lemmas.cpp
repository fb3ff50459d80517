#include "ui/course/course_lemmas.hpp"

#include "espalier/documents.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/matching.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {

Lemmas readGivenLemmas(const Registry& registry, std::string_view text, const Calculus* usual) {
    if (trim(text).empty()) {
        return {};
    }
    Document document;
    try {
        document = readDocument(
            registry, {fmt::format("espalier {}\n{}\n", proofFileVersion, text), {}, usual});
    } catch (const InputError& error) {
        throw InputError(fmt::format("line {} of the lemmas: {}",
                                     std::max(error.location().line - 1, 1), error.cause()));
    }
    Lemmas lemmas;
    for (const Entry& entry : document) {
        const Proof& proof = entry.proof;
        if (entry.lemma.empty()) {
            throw InputError(fmt::format("the goal {} needs a line “lemma NAME” above it",
                                         proof.calculus().notation.brief(proof.goal())));
        }
        for (const NodeId node : proof.nodes()) {
            if (proof.isHole(node) || proof.fault(node) != nullptr) {
                throw InputError(fmt::format("the lemma {} {}", entry.lemma.str(),
                                             proof.isHole(node) ? "is not finished"
                                                                : "has a wrong step. " +
                                                                      explainFault(proof, node)));
            }
        }
        lemmas.push_back(makeLemma(entry.lemma, proof));
    }
    return lemmas;
}

std::string writeGivenLemmas(const std::vector<const Entry*>& lemmas) {
    const std::string file = writeProofFile(lemmas);
    return file.substr(file.find('\n') + 1);
}

Symbol lemmaNameOf(const Problem& problem) {
    std::string name = "problem-" + problem.id;
    for (char& c : name) {
        c = objectionToLemmaName({&c, 1}).empty() ? c : '-';
    }
    return name;
}

void forbidOwnLemmas(Assignment& assignment) {
    std::vector<Expr> earlier;
    for (Problem& problem : assignment.problems) {
        if (!problem.start) {
            continue;
        }
        std::vector<Expr>& goals = problem.lemmaGoals.emplace(earlier);
        for (const auto& lemma : problem.start->lemmas()) {
            goals.push_back(lemma->proof.goal());
        }
        if (assignment.useEarlier) {
            earlier.push_back(problem.goal());
        }
    }
}

bool allowsLemma(const Problem& problem, const Lemma& lemma) {
    return !problem.lemmaGoals || std::ranges::any_of(*problem.lemmaGoals, [&lemma](Expr goal) {
        // The answer to an earlier problem has the result that its goal leaves unknown.
        Replacements results;
        return unify(goal, lemma.proof.goal(), results);
    });
}

std::vector<NodeId> forbiddenUses(const Problem& problem, const Proof& proof) {
    std::vector<NodeId> uses = problem.lemmaGoals ? proof.nodes() : std::vector<NodeId>();
    std::erase_if(uses, [&](NodeId node) {
        return !proof.lemma(node) || allowsLemma(problem, *proof.lemma(node));
    });
    return uses;
}

Assessment withLemmasChecked(const Problem& problem, const Entry& entry, Assessment assessment) {
    const std::vector<NodeId> uses = forbiddenUses(problem, entry.proof);
    if (!uses.empty() && !entry.countermodel && assessment.status != Status::Invalid) {
        assessment.status = Status::Disallowed;
        assessment.culprit = uses.front();
        assessment.message =
            fmt::format("the assignment allows no lemma of your own, so the steps of {} must stand "
                        "in the proof itself. Expand Lemma puts them there",
                        entry.proof.lemma(uses.front())->name.str());
    }
    return assessment;
}

} // namespace espalier::course
