#include "ui/course/course_lemmas.hpp"

#include "espalier/documents.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"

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

} // namespace espalier::course
