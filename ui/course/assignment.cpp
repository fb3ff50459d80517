#include "ui/course/assignment.hpp"

#include "espalier/domain.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/working_out.hpp"

#include <algorithm>

namespace espalier::course {
namespace {

Expr withoutMeaning(Expr goal) {
    return withDomain(withUninterpreted(goal, false), {});
}

} // namespace

const ProofQuestion* Problem::byProof() const {
    return dynamic_cast<const ProofQuestion*>(question.get());
}

const TextQuestion* Problem::inText() const {
    return dynamic_cast<const TextQuestion*>(question.get());
}

std::string Problem::statement() const {
    return start ? calculus().notation.print(goal()) : inText()->statement();
}

bool Problem::asks(Expr stated) const {
    // Unknowns of other names keep the student's own apart from the problem's.
    Replacements apart;
    for (const Expr unknown : unknownsIn(stated)) {
        apart.emplace_back(unknown, Expr::unknown(unknown.sort(), "?" + unknown.head().str()));
    }
    stated = substitute(stated, apart);
    Replacements results;
    return unify(goal(), stated, results) && substitute(goal(), results) == stated;
}

bool Problem::answeredBy(const Proof& proof) const {
    return start && proof.calculus().id == calculus().id &&
           (asks(proof.goal()) || withoutMeaning(proof.goal()) == withoutMeaning(goal()));
}

std::optional<Entry> Problem::restated(const Entry& entry) const {
    const Proof& proof = entry.proof;
    if (!answeredBy(proof) || asks(proof.goal())) {
        return std::nullopt;
    }
    // The steps count places in the student's own order of the formulas.
    Entry same = entry;
    if (const Proof::Refused refused =
            takeSteps(same.proof, proof, withDefinitions(proof.goal(), definitionsOf(goal())))) {
        throw InputError(explain(*refused));
    }
    return same;
}

double Assignment::points() const {
    double total = 0;
    for (const Problem& problem : problems) {
        total += problem.points;
    }
    return total;
}

const Problem* Assignment::problemFor(const Proof& proof) const {
    const Problem* first = nullptr;
    for (const Problem& problem : problems) {
        if (problem.answeredBy(proof)) {
            const std::vector<NodeId> nodes = proof.nodes();
            if (std::all_of(nodes.begin(), nodes.end(), [&](NodeId node) {
                    return problem.policy.allows(proof.move(node).rule);
                })) {
                return &problem;
            }
            first = first != nullptr ? first : &problem;
        }
    }
    return first;
}

const Problem* Assignment::problemFor(const std::string& id) const {
    const auto found = std::ranges::find(problems, id, &Problem::id);
    return found != problems.end() && found->inText() != nullptr ? &*found : nullptr;
}

bool isCourseFile(std::string_view text) {
    if (isProofFile(text)) {
        return false;
    }
    for (const std::string key :
         {"problems:", "title:", "extends:", "only:", "disable:", "enable:", "labels:", "mode:"}) {
        if (text.starts_with(key) || text.find("\n" + key) != std::string_view::npos) {
            return true;
        }
    }
    return trim(text).starts_with('{') && text.find("problems") != std::string_view::npos;
}

std::string stepsOf(const Proof& proof) {
    return proof.isHole(Proof::root) ? "" : writeSteps(proof);
}

} // namespace espalier::course
