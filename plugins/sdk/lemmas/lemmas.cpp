#include "espalier/lemmas.hpp"

#include "espalier/new_names.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/lemmas/instance.hpp"
#include "plugins/sdk/lemmas/steps.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

bool haveSameSteps(const Proof& a, const Proof& b) {
    return a.calculus().id == b.calculus().id && a.goal() == b.goal() &&
           writeSteps(a) == writeSteps(b);
}

/// Lists entries so that a name means, at each use, the lemma that was used.
class LemmaLister {
public:
    LemmaLister(const std::vector<const Entry*>& entries, std::deque<Entry>& added)
        : given_(entries), added_(added) {}

    std::vector<const Entry*> run() {
        for (const Entry* entry : given_) {
            if (!listed_.contains(entry)) {
                list(*entry);
            }
        }
        return std::move(order_);
    }

private:
    void list(const Entry& entry) {
        listed_.insert(&entry);
        // Listing one lemma may hide another that has the name of one of its own, so look again.
        const Lemmas used = lemmasUsedBy(entry.proof);
        for (int round = 0; round < 2; ++round) {
            for (const auto& lemma : used) {
                require(*lemma);
            }
        }
        order_.push_back(&entry);
        if (!entry.lemma.empty()) {
            inForce_[entry.lemma] = {&entry.proof};
        }
    }

    void require(const Lemma& lemma) {
        if (const auto found = inForce_.find(lemma.name); found != inForce_.end()) {
            std::set<const Proof*>& same = found->second;
            if (same.contains(&lemma.proof) || haveSameSteps(**same.begin(), lemma.proof)) {
                same.insert(&lemma.proof);
                return;
            }
        }
        const auto later = std::ranges::find_if(given_, [&](const Entry* entry) {
            return entry->lemma == lemma.name && !listed_.contains(entry) &&
                   haveSameSteps(entry->proof, lemma.proof);
        });
        if (later != given_.end()) {
            list(**later);
            return;
        }
        Entry& copy = added_.emplace_back(Entry{lemma.proof, {}, {}, lemma.name});
        copy.proof.setComments({});
        list(copy);
    }

    const std::vector<const Entry*>& given_;
    std::deque<Entry>& added_;
    std::set<const Entry*> listed_;
    std::vector<const Entry*> order_;
    /// By name, the proofs that are known to be the last one listed.
    std::map<Symbol, std::set<const Proof*>> inForce_;
};

} // namespace

std::string objectionToLemmaName(std::string_view name) {
    constexpr std::size_t longest = 60;
    const auto fits = [](char c) {
        const auto byte = static_cast<unsigned char>(c);
        return (byte >= 0x80 && byte != 0xC2) || std::isalnum(byte) != 0 || c == '-' || c == '_';
    };
    return !name.empty() && name.size() <= longest && std::ranges::all_of(name, fits)
               ? ""
               : fmt::format("the name of a lemma is one word of up to {} letters, digits and "
                             "hyphens, such as “de-morgan”",
                             longest);
}

std::shared_ptr<const Lemma> makeLemma(Symbol name, const Proof& proof) {
    Lemma lemma{name, "lemma." + name.str(), proof, stepsOfLemma};
    lemma.proof.setLemmas(lemmasUsedBy(proof));
    return std::make_shared<const Lemma>(std::move(lemma));
}

bool isInstance(const Lemma& lemma, Expr goal) {
    return !goal.hasUnknown() &&
           findInstance(lemma.proof.goal(), goal, [](const LetterValues&) { return true; });
}

Lemmas lemmasUsedBy(const Proof& proof) {
    Lemmas used;
    for (const NodeId node : proof.nodes()) {
        if (proof.lemma(node) && std::ranges::count(used, proof.lemma(node)) == 0) {
            used.push_back(proof.lemma(node));
        }
    }
    // A typed line may name one without being a step yet.
    for (auto lemma = proof.lemmas().rbegin(); lemma != proof.lemmas().rend(); ++lemma) {
        if (proof.typed().find((*lemma)->name.str()) != std::string::npos &&
            std::ranges::count(used, (*lemma)->name, &Lemma::name) == 0) {
            used.push_back(*lemma);
        }
    }
    return used;
}

std::vector<const Entry*> withTheirLemmas(const std::vector<const Entry*>& entries,
                                          std::deque<Entry>& added) {
    return LemmaLister(entries, added).run();
}

Proof::Refused expandLemma(Proof& proof, NodeId node) {
    if (const Refusal* fault = proof.fault(node)) {
        return *fault;
    }
    return proof.replace(node, withNewNames(proof, node, proof.plan(proof.cited(node).value())));
}

} // namespace espalier
