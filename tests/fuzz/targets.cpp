#include "tests/fuzz/targets.hpp"

#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/encoding.hpp"
#include "espalier/outline.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "tests/fuzz/checks.hpp"
#include "tests/fuzz/grading_targets.hpp"
#include "ui/course/assignment.hpp"

#include <fstream>

namespace espalier::fuzz {
namespace {

using Path = std::filesystem::path;

/// Past this, writing an expression out is slow without being wrong.
constexpr int largestPrinted = 20'000;

bool has(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

/// Keeps a parser that follows references to other files inside the scratch folder.
void refuseOutsideFiles(const std::string& text, std::string_view keyword) {
    if (has(text, keyword) && (has(text, "/") || has(text, "..") || has(text, "\\"))) {
        throw InputError("this might name a file outside the scratch folder");
    }
}

void requireRoundTrip(const Notation& notation, Expr goal) {
    insist(notation.admits(goal), "read, but not admitted");
    if (goal.size() > largestPrinted) {
        return;
    }
    for (const Style style : {Style::Unicode, Style::Ascii, Style::Explicit}) {
        const std::string text = notation.print(goal, style);
        const Expr again = readBack(text, [&](auto& own) { return notation.parseJudgement(own); });
        insist(again == goal, "printed as another goal: " + text);
    }
}

void requireSavable(const Registry& registry, const Document& document) {
    const std::string saved = writeProofFile(document);
    const Document again = readBack(
        saved, [&](const std::string& own) { return readDocument(registry, {decodeText(own)}); });
    insist(again.size() == document.size(), "saving changes the number of proofs:\n" + saved);
    for (std::size_t i = 0; i < document.size(); ++i) {
        const ProofStatus before = proofStatus(document[i].proof, {}, {});
        const ProofStatus after = proofStatus(again[i].proof, {}, {});
        insist(again[i].proof.goal() == document[i].proof.goal(),
               "saving changes the goal:\n" + saved);
        insist(again[i].countermodel == document[i].countermodel,
               "saving changes the model:\n" + saved);
        insist(before.status == after.status, "saving changes the status:\n" + saved);
        insist(before.steps == after.steps, "saving loses steps:\n" + saved);
    }
}

/// A first line that names a calculus chooses it.
void goal(const Registry& registry, const Path& /*scratch*/, const std::string& bytes) {
    const std::size_t end = std::min(bytes.find('\n'), bytes.size());
    const Calculus* calculus = registry.findCalculus(bytes.substr(0, end));
    const Goal read =
        readStoredGoal(registry, bytes.substr(calculus == nullptr ? 0 : end), calculus, {}).goal;
    requireRoundTrip(read.calculus->notation, read.judgement);
}

/// The tree that the assertions of `triple` make, all of whose steps must be right.
Proof requireOutline(const Outliner& outliner, const Calculus& calculus, Expr triple,
                     bool worksBack) {
    Proof proof(calculus, triple, outliner.build(calculus, triple, {}, worksBack));
    for (const NodeId node : proof.nodes()) {
        insist(proof.fault(node) == nullptr,
               "an outline makes a wrong step: " + explainFault(proof, node));
    }
    return proof;
}

void outline(const Registry& registry, const Path& /*scratch*/, const std::string& bytes) {
    const Goal read = registry.parseGoal(bytes);
    if (!hoare::isTriple(read.judgement)) {
        throw InputError("this goal has no outline");
    }
    const Outliner& outliner = outlinerOf(registry);
    for (const bool worksBack : {false, true}) {
        const Proof proof = requireOutline(outliner, *read.calculus, read.judgement, worksBack);
        const std::size_t lines = outliner.lines(proof).size();
        if (lines == 0) {
            continue;
        }
        // The size picks the line, so that all lines get their turn.
        const std::size_t line = bytes.size() % lines;
        std::vector<Expr> values;
        for (const OutlineField& field : outliner.fields(proof, line)) {
            values.push_back(field.value);
        }
        if (!values.empty()) {
            const Expr restated = outliner.restated(proof, line, values, worksBack);
            insist(restated == read.judgement, "editing an outline changes its goal");
            const Proof edited = requireOutline(outliner, *read.calculus, restated, worksBack);
            insist(!outliner.lines(edited).empty(), "editing an outline leaves no lines");
        }
    }
}

void proof(const Registry& registry, const Path& /*scratch*/, const std::string& bytes) {
    const std::string text = decodeText(bytes);
    refuseOutsideFiles(text, "include");
    requireSavable(registry, readDocument(registry, {text}));
}

void throughReader(const Registry& registry, Symbol plugin, const Source& source) {
    for (const FormatInfo& format : registry.readers()) {
        if (format.id.str().starts_with(plugin.str() + ".")) {
            const auto& reader = registry.require<Reader>(format.id);
            std::ignore = reader.recognises(source.text);
            requireSavable(registry, reader.read(source));
            return;
        }
    }
    insist(false, "there is no reader in the plugin " + plugin.str());
}

void ptb(const Registry& registry, const Path& /*scratch*/, const std::string& bytes) {
    throughReader(registry, "ptb", {decodeText(bytes)});
}

void tptp(const Registry& registry, const Path& scratch, const std::string& bytes) {
    const std::string text = decodeText(bytes);
    refuseOutsideFiles(text, "include");
    std::ofstream(scratch / "self.p") << text;
    throughReader(registry, "tptp", {text, scratch / "self.p"});
}

void exerciseRules(const Calculus& calculus, Expr start) {
    for (const Rule* rule : calculus.rules) {
        for (const Move& move : candidateMoves(*rule, start, start)) {
            const Attempt attempt = applyRule(calculus, start, move, start);
            if (const Step* step = std::get_if<Step>(&attempt)) {
                for (const Expr premise : step->premises()) {
                    insist(calculus.notation.admits(premise),
                           "a premise is no goal of its calculus");
                }
            }
        }
    }
}

/// A manifest may be ambiguous, so its goals need not read back; they must only do no harm.
void manifest(const Registry& /*registry*/, const Path& scratch, const std::string& bytes) {
    const Path folder = scratch / "toy";
    std::filesystem::create_directories(folder);
    std::ofstream(folder / "plugin.yaml", std::ios::binary) << bytes;
    std::vector<Path> path{folder};
    if (has(bytes, "requires")) {
        path.insert(path.begin(), platform::installedPlugins() / "lk");
    }
    const Registry loaded(path);
    for (const PluginInfo& plugin : loaded.plugins()) {
        if (!plugin.errors.empty()) {
            throw InputError(plugin.errors.front());
        }
    }
    for (const Rule* rule : loaded.rules()) {
        insist(!rule->notation.print(rule->conclusion).empty(), "a conclusion prints as nothing");
    }
    for (const Calculus* calculus : loaded.calculi()) {
        for (const std::string& example : calculus->examples) {
            const Expr start = calculus->parseGoal(example);
            std::ignore = calculus->notation.brief(start);
            exerciseRules(*calculus, start);
        }
    }
}

void assignment(const Registry& registry, const Path& scratch, const std::string& bytes) {
    const std::string text = decodeText(bytes);
    refuseOutsideFiles(text, "extends");
    std::ofstream(scratch / "self.yaml") << text;
    std::ignore = course::isCourseFile(text);
    const course::Assignment read = course::readAssignment(registry, text, scratch / "self.yaml");
    insist(!read.problems.empty() && read.points() >= 0, "an assignment is worth nothing sensible");
    for (const course::Problem& problem : read.problems) {
        insist(!problem.start || problem.answeredBy(*problem.start),
               "a problem's own start does not answer it");
    }
}

} // namespace

const std::map<std::string, Target>& targets() {
    static const std::map<std::string, Target> all{
        {"goal", goal},         {"proof", proof},           {"ptb", ptb},         {"tptp", tptp},
        {"manifest", manifest}, {"assignment", assignment}, {"outline", outline}, {"sheet", sheet},
        {"listing", listing},   {"upload", upload},
    };
    return all;
}

} // namespace espalier::fuzz
