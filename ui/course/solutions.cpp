#include "ui/course/solutions.hpp"

#include "espalier/documents.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/course/course_lemmas.hpp"
#include "ui/course/typed_answers.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <sstream>

namespace espalier::course {
namespace {

/// The first word that is in no comment.
std::string openingWord(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        if (const auto words = splitWords(line); !words.empty() && !words[0].starts_with('#')) {
            return std::string(words[0]);
        }
    }
    return {};
}

class SolutionReader {
public:
    SolutionReader(const Registry& registry, const Assignment& assignment, const Problem& problem)
        : registry_(registry), notation_(assignment.rules.notation), problem_(problem),
          lemmas_(problem.start.value().lemmas()) {
        for (const Problem& earlier : assignment.problems) {
            if (&earlier == &problem) {
                break;
            }
            if (assignment.useEarlier && earlier.solution) {
                lemmas_.push_back(makeLemma(lemmaNameOf(earlier), earlier.solution->proof));
            }
        }
    }

    /// Throws InputError, with a line of `text`.
    [[nodiscard]] Entry read(const std::string& text) const {
        const std::string word = openingWord(text);
        if (word == "calculus" || word == "goal" || word == "lemma") {
            return fromFile(fmt::format("espalier {}\n", proofFileVersion), text);
        }
        if (isProofFile(text)) {
            return fromFile({}, text);
        }
        if (std::optional<Entry> annotated = fromAnnotations(text)) {
            return std::move(*annotated);
        }
        if (isTypedLines(text)) {
            return fromLines(text);
        }
        return fromSteps(text);
    }

private:
    [[noreturn]] void refuseGoal(const Calculus& calculus, Expr goal) const {
        constexpr std::size_t longest = 200;
        throw InputError(
            fmt::format("it proves {}{}, which is not the problem's goal",
                        shorten(calculus.notation.print(goal), longest),
                        calculus.id == problem_.calculus().id ? "" : " in " + calculus.name));
    }

    /// Reads `header` and `text` as one, and counts lines from the start of `text`.
    [[nodiscard]] static Document below(const std::string& header, const std::string& text,
                                        const std::function<Document(const std::string&)>& read) {
        const auto added = static_cast<int>(std::ranges::count(header, '\n'));
        Document document;
        try {
            document = read(header + text + "\n");
        } catch (const InputError& error) {
            throw InputError(error.cause(), {{}, std::max(error.location().line - added, 0)});
        }
        for (Entry& entry : document) {
            Plan plan = entry.proof.plan();
            for (PlannedStep& step : plan) {
                step.line = std::max(step.line - added, 0);
            }
            if (entry.proof.typed().empty()) {
                entry.proof = Proof(entry.proof.calculus(), entry.proof.goal(), plan);
            }
        }
        return document;
    }

    /// With the lemmas that the assignment offers.
    [[nodiscard]] Entry withLemmas(Entry entry) const {
        const Proof& proof = entry.proof;
        Lemmas lemmas = lemmasUsedBy(proof);
        lemmas.insert(lemmas.begin(), lemmas_.begin(), lemmas_.end());
        entry.proof = proof.typed().empty()
                          ? Proof(problem_.calculus(), proof.goal(), proof.plan(), lemmas)
                          : proofOfLines(registry_, problem_.calculus(),
                                         readStoredLines(proof.typed()), proof.goal(), lemmas);
        return {std::move(entry.proof), std::move(entry.countermodel)};
    }

    [[nodiscard]] Entry fromFile(const std::string& header, const std::string& text) const {
        const Document document = below(header, text, [this](const std::string& whole) {
            return readDocument(registry_, {whole, {}, &problem_.calculus()});
        });
        const auto own =
            std::find_if(document.rbegin(), document.rend(),
                         [this](const Entry& each) { return problem_.answeredBy(each.proof); });
        if (own == document.rend()) {
            refuseGoal(document.back().proof.calculus(), document.back().proof.goal());
        }
        return withLemmas(problem_.restated(*own).value_or(*own));
    }

    [[nodiscard]] Entry fromSteps(const std::string& text) const {
        const GoalReader given = [this](Symbol, std::string_view) {
            return std::pair(&problem_.calculus(), problem_.goal());
        };
        Document document = below(
            fmt::format("espalier {}\ngoal given\n", proofFileVersion), text,
            [&](const std::string& whole) { return readProofFile(whole, given, &registry_); });
        if (document.size() != 1) {
            throw InputError("it has more than one proof");
        }
        return withLemmas(std::move(document.front()));
    }

    [[nodiscard]] Entry fromLines(const std::string& text) const {
        std::vector<std::vector<TypedLine>> proofs = splitTypedLines(text);
        const TypedView* view = typedViewOf(registry_, problem_.calculus());
        if (view == nullptr || proofs.size() != 1) {
            throw InputError(view != nullptr ? "it has more than one proof"
                                             : fmt::format("a proof in {} cannot be typed as lines",
                                                           problem_.calculus().name));
        }
        const Calculus& typedIn = registry_.inNotation(problem_.calculus(), notation_);
        TypedLines typed{.whole = true, .lines = std::move(proofs.front())};
        typed.follow(typedIn, problem_.policy);
        const Expr own = view->goalOf(typedIn, typed);
        const Likeness likeness = likenessOf(own, problem_.goal());
        if (likeness == Likeness::None) {
            refuseGoal(typedIn, own);
        }
        typed.whole = likeness != Likeness::Premises;
        return {proofOfLines(registry_, problem_.calculus(), typed, problem_.goal(), lemmas_)};
    }

    /// The instructor need state only what cannot be worked out.
    [[nodiscard]] std::optional<Entry> fromAnnotations(const std::string& text) const {
        const AnnotatedView* view = annotatedViewOf(registry_, problem_);
        const auto passages = view != nullptr ? passagesFor(registry_, {&problem_}, notation_, text)
                                              : std::vector<AnnotatedView::Passage>();
        if (passages.empty()) {
            return std::nullopt;
        }
        for (const AnnotatedView::Passage& passage : passages) {
            if (passage.error) {
                throw InputError(*passage.error);
            }
            if (passage.goal != problem_.goal()) {
                refuseGoal(problem_.calculus(), passage.goal);
            }
        }
        if (passages.size() > 1) {
            throw InputError("it has more than one program");
        }
        Proof proof =
            proofOfHints(*view, problem_.calculus(), passages[0].goal, {problem_.policy, true});
        if (!leavesOnlyConditions(registry_, proof)) {
            // If a rule that it needs is off, the checker is to name that rule.
            Policy eased = problem_.policy;
            for (const Rule* rule : problem_.calculus().rules) {
                if (!rule->oracle) {
                    eased.disabled.erase(rule->id);
                }
            }
            proof = proofOfHints(*view, problem_.calculus(), passages[0].goal, {eased, true});
        }
        return Entry{std::move(proof)};
    }

    const Registry& registry_;
    Symbol notation_;
    const Problem& problem_;
    Lemmas lemmas_;
};

/// A list has a line in each item.
std::string solutionLines(const Yaml& value) {
    std::vector<std::string> lines;
    if (value.type() == Yaml::Type::Map) {
        throw InputError("it must be text; write “solution: |” and put it on the lines below");
    }
    for (const Yaml& item : value.items()) {
        if (item.type() != Yaml::Type::Text) {
            throw InputError("each item of its list must be one line of text, in quotes");
        }
        lines.push_back(item.text());
    }
    return join(lines, "\n");
}

} // namespace

void readSolution(const Registry& registry, const Assignment& assignment, Problem& problem,
                  const Yaml& value) {
    std::string text;
    try {
        if (text = solutionLines(value); !trim(text).empty()) {
            problem.solution = std::make_shared<const Entry>(
                SolutionReader(registry, assignment, problem).read(text));
        }
    } catch (const InputError& error) {
        const int line = error.location().line;
        const bool isOneLine = trim(text).find('\n') == std::string_view::npos;
        problem.solutionFault = fmt::format(
            "the solution on line {} cannot be used: {}{}{}", value.location().line,
            line > 0 && !isOneLine ? fmt::format("at its line {}, ", line) : "", error.cause(),
            line > 0 && isOneLine ? "; a solution of several lines starts with “solution: |”" : "");
    }
}

std::string solutionText(const Registry& registry, const Assignment& assignment,
                         const Problem& problem, const Entry& entry) {
    const Proof& proof = entry.proof;
    const std::string file = writeProofFile({&entry});
    std::vector<std::string> texts;
    const SolutionReader reader(registry, assignment, problem);
    try {
        if (!proof.typed().empty()) {
            texts.push_back(numberedLines(readStoredLines(proof.typed()).lines));
        }
        for (const NamedView& each : viewsOf(registry, proof.calculus())) {
            if (each.view == annotatedViewOf(registry, problem)) {
                Figure figure = figureOf(registry, entry, problem.policy, Verdicts(), each.name);
                // Only the text is wanted, and no remark on what is still to be checked.
                figure.captions.clear();
                for (FigureNode& node : figure.nodes) {
                    node.status = NodeStatus::Step;
                }
                texts.push_back(textOf(figure));
            }
        }
    } catch (const LimitError&) {
        // Its steps can be written at any size.
    }
    texts.push_back(writeSteps(proof));
    const auto givesSame = [&](const std::string& text) {
        try {
            return !entry.countermodel && writeSteps(reader.read(text).proof) == writeSteps(proof);
        } catch (const InputError&) {
            return false;
        }
    };
    const auto found = std::ranges::find_if(texts, givesSame);
    return found != texts.end() ? *found : file;
}

} // namespace espalier::course
