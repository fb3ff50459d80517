#include "espalier/domain.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/refusals.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/variant_line.hpp"
#include "ui/cli/command.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/course/rule_set.hpp"
#include "ui/course/typed_answers.hpp"
#include "ui/course/variants/variants.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <ostream>

namespace espalier::cli {
namespace {

/// The same steps and comments, for its goal over `domain`. Throws InputError.
Proof inDomain(const Proof& proof, Symbol domain) {
    const std::string text = proof.calculus().notation.print(proof.goal(), Style::Ascii);
    const Expr goal = parseOver(domain, proof.calculus().notation.standard(), text);
    Proof replayed(proof.calculus(), proof.calculus().inDomain(goal, domain), {}, proof.lemmas());
    if (const Proof::Refused refused = takeSteps(replayed, proof, replayed.goal())) {
        throw InputError(explain(*refused));
    }
    replayed.setComments(proof.comments());
    return replayed;
}

/// A name that is no file is left for the command to report.
course::Manifests pluginsCarriedByAll(const std::vector<std::string>& files) {
    course::Manifests all;
    for (const std::string& file : files) {
        if (std::error_code absent; !std::filesystem::is_regular_file(file, absent)) {
            continue;
        }
        for (const auto& [id, text] : course::pluginsCarriedBy(file)) {
            if (all.emplace(id, text).first->second != text) {
                throw InputError(
                    "another of these files carries another version of the plugin " + id, {file});
            }
        }
    }
    return all;
}

} // namespace

bool Invocation::has(const std::string& option) const {
    return values_.contains(option);
}

std::string Invocation::value(const std::string& option, const std::string& fallback) const {
    return has(option) ? values_.at(option).back() : fallback;
}

std::vector<std::string> Invocation::values(const std::string& option) const {
    return has(option) ? values_.at(option) : std::vector<std::string>();
}

double Invocation::positive(const std::string& option, double fallback) const {
    if (!has(option)) {
        return fallback;
    }
    const std::string text = value(option);
    const double number = toNumber(text).value_or(0);
    if (number <= 0) {
        throw InputError(fmt::format("{} takes a positive number, not “{}”", option, text));
    }
    return number;
}

void Invocation::requireOutputIsNoInput(const std::string& option,
                                        const std::vector<std::string>& inputs) const {
    const std::string output = value(option, "-");
    const auto isOutput = [&](const std::string& input) {
        std::error_code missing;
        return std::filesystem::equivalent(value(input), output, missing);
    };
    if (output != "-" &&
        (read_.contains(output) || std::any_of(inputs.begin(), inputs.end(), isOutput))) {
        throw InputError(fmt::format("this command reads that file, so {} will not write over it; "
                                     "choose another name",
                                     option == "--output" ? "-o" : option),
                         {output});
    }
}

void Invocation::deliverProof(std::string_view bytes, const std::filesystem::path& source) const {
    const std::string whole = answers_.empty() && seed_.empty()
                                  ? std::string(bytes)
                                  : writeWork({readDocument(*registry_, {bytes}), answers_}, seed_);
    std::error_code missing;
    if (std::filesystem::equivalent(source, value("--output"), missing) &&
        (source.extension() == ".proof" || isProofFile(readTextFile(source)))) {
        platform::saveAtomically(source, whole);
    } else {
        deliver(whole);
    }
}

void Invocation::warn(const Warning& warning) const {
    err_ << "espalier: warning: " << InputError(warning.message, warning.location).what() << '\n';
}

void Invocation::deliver(std::string_view bytes) const {
    requireOutputIsNoInput();
    if (value("--output", "-") == "-") {
        out_ << bytes;
    } else {
        platform::saveAtomically(value("--output"), bytes);
    }
}

void Invocation::reportBrokenPlugins() const {
    if (!registry_) {
        return;
    }
    for (const PluginInfo& plugin : registry_->pluginsSoFar()) {
        for (const InputError& error : plugin.errors) {
            err_ << fmt::format("espalier: the plugin {} is not loaded: {}\n", plugin.id.str(),
                                error.what());
        }
    }
    for (const std::string& sentence : course::replacementsIn(*registry_)) {
        warn({{}, sentence});
    }
}

const Registry& Invocation::registry() {
    if (registry_) {
        return *registry_;
    }
    std::vector<std::filesystem::path> extra;
    std::vector<std::string> files = values("ASSIGNMENT");
    files.push_back(value("--ruleset"));
    if (const course::Manifests manifests = pluginsCarriedByAll(files); !manifests.empty()) {
        extra.push_back(carried_.emplace(manifests).folder());
    }
    for (const std::string& folder : values("--plugin-path")) {
        if (!std::filesystem::is_directory(extra.emplace_back(folder))) {
            throw InputError("--plugin-path names no folder", {folder});
        }
    }
    registry_ = std::make_unique<Registry>(Registry::searchPath(extra));
    return *registry_;
}

const Calculus* Invocation::calculus() {
    return has("--calculus") ? &registry().calculus(value("--calculus")) : nullptr;
}

Symbol Invocation::notation() {
    policy();
    return ruleSet_->notation;
}

Symbol Invocation::view() {
    policy();
    return ruleSet_->view;
}

Goal Invocation::goal(const Calculus* calculus) {
    const TypedGoal typed =
        readTypedGoal(registry(), value("GOAL"), calculus, notation(), value("--domain"));
    if (typed.error) {
        throw typed.errorInFull();
    }
    for (const Warning& warning : typed.warnings) {
        warn(warning);
    }
    return typed.goal;
}

Document Invocation::document(const std::filesystem::path& path) {
    const std::string whole = readTextFile(path);
    const std::string text = withoutVariantLine(whole);
    const Source source{text, path, calculus()};
    const Policy& rules = policy();
    const std::vector<std::string> seeds = seedsNamedIn(whole);
    seed_ = seeds.empty() ? "" : seeds.front();
    variants_ = variants_ || !assignment_ ? variants_ : assignment_->variants;
    if (variants_ && !seed_.empty()) {
        assignment_ = variants_->variantFor(seed_).assignment;
    }
    course::AnnotatedAnswers annotated =
        assignment_ ? course::annotatedAnswersIn(registry(), *assignment_, text)
                    : course::AnnotatedAnswers();
    if (!annotated.errors.empty()) {
        Location place = annotated.errors[0].location();
        place.file = path.string();
        throw InputError(annotated.errors[0].cause(), place);
    }
    if (!annotated.empty() && holdsTypedLines(registry(), annotated.rest)) {
        std::ranges::move(course::answersInLines(registry(), *assignment_, annotated.rest),
                          std::back_inserter(annotated.proofs));
    }
    Work work = !annotated.empty()                   ? Work{std::move(annotated.proofs)}
                : !holdsTypedLines(registry(), text) ? readWork(registry(), source)
                : assignment_ ? Work{course::answersInLines(registry(), *assignment_, text)}
                              : Work{openLines(registry(), source, notation(), rules)};
    if (work.proofs.empty()) {
        throw InputError("the file holds no goal, only answers in text, which grade marks",
                         {path.string()});
    }
    if (answers_ = std::move(work.answers); !answers_.empty()) {
        warn({{path.string()}, "Its answers in text are marked only by grade."});
    }
    for (Entry& entry : work.proofs) {
        if (has("--domain") && domainOf(entry.proof.goal()).empty()) {
            entry.proof = inDomain(entry.proof, value("--domain"));
        }
        const bool asTyped =
            notation().empty() && !has("--notation") && !entry.proof.typed().empty();
        entry.proof.showAs(registry().inNotation(
            entry.proof.calculus(),
            asTyped ? readStoredLines(entry.proof.typed()).notation : notation()));
    }
    return std::move(work.proofs);
}

const Policy& Invocation::policy() {
    if (ruleSet_) {
        return ruleSet_->policy;
    }
    course::RuleSet rules;
    if (has("--ruleset")) {
        const std::filesystem::path path = course::findRuleSet(value("--ruleset"));
        const std::string text = readTextFile(path);
        if (!course::readDraft(text, path.string()).problems.empty()) {
            assignment_ = course::readAssignment(registry(), text, path);
        }
        rules = assignment_ ? assignment_->rules : course::readRuleSet(registry(), text, path);
    }
    if (has("--notation")) {
        course::relabel(registry(), rules.policy, rules.notation, value("--notation"));
        rules.notation = value("--notation");
    }
    return ruleSet_.emplace(std::move(rules)).policy;
}

const course::Assignment* Invocation::assignment() {
    policy();
    return assignment_ ? &*assignment_ : nullptr;
}

const Policy& Invocation::policy(const Proof& proof) {
    if (assignment() == nullptr) {
        return policy();
    }
    if (const course::Problem* problem = assignment_->problemFor(proof)) {
        return problem->policy;
    }
    if (strays_.insert(proof.goal()).second) {
        warn({{},
              fmt::format(
                  "{} in {} is no problem of {}, so only the rules for the whole assignment apply.",
                  proof.calculus().notation.brief(proof.goal()), proof.calculus().id.str(),
                  value("--ruleset"))});
    }
    return policy();
}

Option jsonOption() {
    return {"--json", "Print one JSON object a line", Option::Takes::Nothing};
}

Option calculusOption() {
    return {"--calculus", "The calculus, where the input names none", Option::Takes::One, false,
            "ID"};
}

Option notationOption() {
    return {"--notation", "Read and print goals as a textbook does, such as forallx",
            Option::Takes::One, false, "ID"};
}

Option domainOption() {
    return {"--domain",
            "What a goal speaks of, where the input does not say: any, integers or naturals",
            Option::Takes::One, false, "ID"};
}

Option rulesetOption() {
    return {"--ruleset", "A rule set: a YAML file or the name of a shipped one", Option::Takes::One,
            false, "FILE"};
}

Option outputOption() {
    return {"-o,--output", "Save to this file", Option::Takes::One, false, "FILE"};
}

Option pluginPathOption() {
    return {"--plugin-path", "Also load the plugins in this folder", Option::Takes::Many, false,
            "FOLDER"};
}

Option timeoutOption(const std::string& help) {
    return {"--timeout", help, Option::Takes::One, false, "SECONDS"};
}

} // namespace espalier::cli
