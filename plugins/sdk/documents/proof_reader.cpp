#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/documents/line_scanner.hpp"

#include "espalier/domain.hpp"
#include "espalier/goal_domains.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/parse_tree.hpp"
#include "espalier/registry.hpp"
#include "plugins/sdk/lines/typed_block.hpp"
#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

constexpr int maxPremises = 1000;
constexpr std::size_t mostLemmas = 1000;
constexpr std::size_t mostStepsOfLemmasInFile = 100'000;

/// Up to the first # that follows a space and is no part of a name.
std::string_view beforeComment(std::string_view text) {
    bool inName = false;
    for (std::size_t i = 0; i + 1 < text.size(); ++i) {
        inName ^= text[i] == '`';
        if (!inName && (text[i] == ' ' || text[i] == '\t') && text[i + 1] == '#') {
            return text.substr(0, i);
        }
    }
    return text;
}

class ProofFileReader : LineScanner {
public:
    ProofFileReader(std::string_view text, const GoalReader& readGoal, const Registry* registry)
        : LineScanner(text), readGoal_(readGoal), registry_(registry) {}

    Document run() {
        bool first = true;
        const std::size_t header = findHeader(text_).value_or(0);
        while (nextLine()) {
            if (next_ <= header) {
                keepLineAboveHeader();
                continue;
            }
            const std::string_view keyword = bareWord();
            // Files that were joined end to end repeat the first line.
            if (std::exchange(first, false) || keyword == "espalier") {
                readVersion(keyword);
            } else {
                readStatement(keyword);
            }
            if (!atEndOfLine()) {
                fail(fmt::format("expected the end of the line, found “{}”", shorten(rest_, 30)));
            }
            placeComments(keyword);
        }
        placeComments("end");
        if (!calculusName_.empty() || !nextLemma_.name.empty()) {
            fail("the file ends where a goal should follow");
        }
        finishEntry();
        return std::move(document_);
    }

private:
    void keepLineAboveHeader() {
        const std::string line(rest_);
        if (const std::string_view word = bareWord(); word == "goal" || word == "calculus") {
            fail(fmt::format("this line must come after “espalier {}”", proofFileVersion), word);
        }
        unplaced_.push_back({"# " + line, lineNumber_});
    }

    /// Gives the comments above this line, and the one at its end, to the entry being read.
    void placeComments(std::string_view keyword) {
        const bool opensFile =
            document_.empty() && !std::exchange(begun_, begun_ || keyword != "espalier");
        if (!rest_.empty()) {
            unplaced_.push_back({std::string(rest_), lineNumber_, true});
        }
        for (Comment& comment : unplaced_) {
            comment.keyword = opensFile && !comment.trails ? "espalier"
                              : isStep(keyword)            ? ""
                              : keyword == "value" ? "value " + countermodel_->values.back().first
                                                   : std::string(keyword);
            comments_.push_back(std::move(comment));
        }
        unplaced_.clear();
    }

    static bool isStep(std::string_view keyword) {
        return keyword == "?" || keyword == "see" || keyword.find('.') != std::string_view::npos;
    }

    void readVersion(std::string_view keyword) {
        if (keyword != "espalier") {
            fail(fmt::format("a proof file starts with “espalier {}”", proofFileVersion), keyword);
        }
        const std::string_view digits = bareWord();
        if (version_ = number<int>(digits); version_ < 1 || version_ > proofFileVersion) {
            fail(fmt::format(
                     "the file is in version {} of the format, and this Espalier reads up to "
                     "version {}; a newer Espalier may open it",
                     version_, proofFileVersion),
                 digits);
        }
    }

    /// Where a domain follows, it is that line which decides whether the goal is accepted.
    void takeGoal(std::string_view text) {
        goalText_ = text;
        try {
            std::tie(calculus_, goal_) = readGoal_(calculusName_, text);
        } catch (const InputError&) {
            ProofFileReader ahead(text_.substr(std::min(next_, text_.size())), readGoal_,
                                  registry_);
            if (registry_ == nullptr || calculusName_.empty() || !ahead.nextLine() ||
                ahead.bareWord() != "domain") {
                throw;
            }
            calculus_ = &registry_->calculus(calculusName_);
            goal_ = calculus_->notation.parseJudgement(text);
        }
    }

    void readStatement(std::string_view keyword) {
        if (keyword == "calculus") {
            finishEntry();
            calculusName_ = word();
        } else if (keyword == "lemma") {
            finishEntry();
            const std::string_view name = bareWord();
            if (const std::string why = objectionToLemmaName(name); !why.empty()) {
                fail(why, name);
            }
            nextLemma_ = {name,
                          !atEndOfLine() && rest_.starts_with("copied") && bareWord() == "copied"};
        } else if (keyword == "goal") {
            finishEntry();
            located([this](std::string_view text) { takeGoal(text); });
            lemma_ = std::exchange(nextLemma_, {});
            calculusName_ = {};
            awaited_ = 1;
            goalVersion_ = version_;
        } else if (keyword == "variant") {
            // It says nothing of the proofs, and `seedsNamedIn` reads it.
            rest_.remove_prefix(beforeComment(rest_).size());
        } else if (calculus_ == nullptr) {
            fail(fmt::format("expected “goal”, found “{}”", shorten(keyword, 30)), keyword);
        } else if (isStep(keyword)) {
            readStep(keyword);
        } else if (registry_ != nullptr &&
                   (keyword == "typed" || keyword == "label" || keyword == "line")) {
            typed_.add(keyword, std::exchange(rest_, {}), lineNumber_);
        } else if (keyword == "domain") {
            located(
                [this](std::string_view id) { goal_ = parseGoalOver(id, *calculus_, goalText_); });
        } else if (keyword == "given") {
            located([this](std::string_view text) {
                given_ = parseOver(domainOf(goal_), calculus_->notation.standard(), text);
            });
        } else if (keyword == "name" || keyword == "expand") {
            names_.push_back(partName(calculus_->notation, keyword == "name"));
        } else if (keyword == "at") {
            position_ = Point{number<double>(bareWord()), number<double>(bareWord())};
        } else if (keyword == "countermodel") {
            const std::string_view domain = bareWord();
            countermodel_ = {domain == "integers" ? std::nullopt
                                                  : std::optional(number<int>(domain))};
        } else if (keyword == "value" && countermodel_) {
            countermodel_->values.push_back({named(word()), named(word())});
        } else if (keyword == "draws" && countermodel_) {
            while (!atEndOfLine()) {
                countermodel_->draws.push_back(word());
            }
        } else {
            failOnKeyword(keyword);
        }
    }

    /// With the names as the goal has them, which reads `A₁` as `A_1` unless it has both.
    [[nodiscard]] std::string named(const std::string& text) const {
        const auto hasSubscript = [](Expr part) {
            return withPlainSubscripts(part.head().str()) != part.head().str();
        };
        const std::string plain = withPlainSubscripts(text);
        return plain == text || collect(goal_, hasSubscript).empty() ? plain : text;
    }

    [[noreturn]] void failOnKeyword(std::string_view keyword) const {
        std::vector<std::string> known{"calculus",     "goal",  "domain", "given",
                                       "countermodel", "lemma", "see"};
        std::string guess;
        for (const Rule* rule : calculus_->rules) {
            known.push_back(rule->id.str());
            guess = rule->label == keyword ? "; did you mean " + rule->id.str() + "?" : guess;
        }
        fail(fmt::format("expected the id of a rule, or “?” for a hole, found “{}”{}",
                         shorten(keyword, 30), guess.empty() ? didYouMean(keyword, known) : guess),
             keyword);
    }

    /// Hands over the rest of the line, and places any error in the file.
    template <class Read> void located(const Read& read) {
        const std::string_view text = trim(rest_);
        try {
            read(text);
            rest_.remove_prefix(rest_.size());
        } catch (const InputError& error) {
            // A notation may have # as a sign, so it starts a comment only where it cannot be one.
            if (const std::string_view shorter = beforeComment(text); shorter != text) {
                rest_ = shorter;
                located(read);
                rest_ = text.substr(shorter.size());
                return;
            }
            throw InputError(
                error.cause(),
                {{}, lineNumber_, columnOf(text) + std::max(error.location().column - 1, 0)});
        }
    }

    void readStep(std::string_view keyword) {
        if (awaited_-- == 0) {
            fail("the tree has no goal left for this step", keyword);
        }
        PlannedStep& step = plan_.emplace_back();
        step.goal = std::exchange(given_, {});
        step.line = lineNumber_;
        if (keyword == "see") {
            const std::string_view mark = bareWord();
            if (!marks_.contains(mark)) {
                fail(fmt::format("no earlier step of this proof is marked “{}”", shorten(mark, 30)),
                     mark);
            }
            step.cites = marks_.at(mark);
            return;
        }
        if (keyword == "?") {
            if (!atEndOfLine() && rest_.starts_with('[')) {
                markStep(bareWord());
            }
            return;
        }
        step.move.rule = keyword;
        const Rule* rule = calculus_->rule(step.move.rule);
        step.premiseCount = rule != nullptr ? static_cast<int>(rule->premises.size())
                            : keyword.starts_with("lemma.") ? 0
                                                            : 1;
        while (!atEndOfLine()) {
            const std::string_view item = bareWord(" \t=");
            if (rest_.starts_with('=') && !item.empty()) {
                rest_.remove_prefix(1);
                step.move.arguments.push_back(readArgument(item, rule));
            } else if (item.starts_with('@')) {
                const std::vector<int> chosen = places(item);
                step.move.principals.insert(step.move.principals.end(), chosen.begin(),
                                            chosen.end());
            } else if (item.starts_with('(') && item.ends_with(')')) {
                step.premiseCount = number<int>(item.substr(1, item.size() - 2));
                if (step.premiseCount < 0 || step.premiseCount > maxPremises) {
                    fail(fmt::format("a step has from 0 to {} premises", maxPremises), item);
                }
            } else if (item.starts_with('[') && item.ends_with(']')) {
                markStep(item);
            } else if (item == "folded") {
                step.folded = true;
            } else {
                fail(
                    fmt::format("expected @place, name=\"value\", (premises) or folded, found “{}”",
                                shorten(item, 30)),
                    item);
            }
        }
        awaited_ += step.premiseCount;
    }

    void markStep(std::string_view mark) {
        if (!marks_.try_emplace(mark, static_cast<int>(plan_.size()) - 1).second) {
            fail(fmt::format("an earlier step is marked “{}” too", shorten(mark, 30)), mark);
        }
    }

    Argument readArgument(Symbol name, const Rule* rule) {
        if (rest_.starts_with('@')) {
            return {name, {}, places(bareWord())};
        }
        const std::string text = rest_.starts_with("“") ? inCurlyQuotes() : word();
        for (std::size_t i = 0; rule != nullptr && i < rule->parameters.size(); ++i) {
            try {
                if (rule->parameters[i].name == name) {
                    return {name, parseOver(domainOf(goal_), calculus_->notation.standard(), text,
                                            rule->parameters[i].sort)};
                }
            } catch (const InputError&) {
                // The step is kept, and the kernel marks it wrong.
                break;
            }
        }
        return {name, {}, {}, text};
    }

    void noteLemmas(const Proof& proof) {
        stepsOfLemmas_ +=
            lemmas_.empty() ? 0 : proof.nodesWithLemmas().size() - proof.nodes().size();
        if (!lemma_.name.empty()) {
            lemmas_.push_back(makeLemma(lemma_.name, proof));
        }
        if (lemmas_.size() > mostLemmas || stepsOfLemmas_ > mostStepsOfLemmasInFile) {
            throw LimitError(
                fmt::format("a file may have {} lemmas, whose uses come to {} steps; this has more",
                            mostLemmas, mostStepsOfLemmasInFile),
                {{}, lineNumber_});
        }
    }

    void finishEntry() {
        if (calculus_ == nullptr) {
            return;
        }
        constexpr std::size_t maxImpliedHoles = 1'000'000;
        if (awaited_ > maxImpliedHoles) {
            fail("the file ends long before its tree does");
        }
        plan_.resize(plan_.size() + (typed_.empty() ? awaited_ : 0));
        goal_ = goalVersion_ == 1 ? fromFirstVersion(calculus_->notation, goal_, plan_) : goal_;
        document_.push_back(
            {typed_.empty() ? Proof(*calculus_, goal_, plan_, lemmas_)
                            : typed_.proof(*registry_, *calculus_, goal_, plan_, lemmas_),
             std::exchange(countermodel_, {}), std::exchange(position_, {}), lemma_.name});
        noteLemmas(document_.back().proof);
        calculus_ = nullptr;
        typed_ = {};
        document_.back().names = std::exchange(names_, {});
        marks_.clear();
        if (lemma_.isCopy) {
            document_.pop_back();
        } else {
            document_.back().proof.setComments(std::exchange(comments_, {}));
        }
        plan_.clear();
        given_ = {};
    }

    const GoalReader& readGoal_;
    const Registry* registry_;

    std::vector<Comment> comments_;
    /// A line other than the first has been read.
    bool begun_ = false;

    /// Of the last “espalier” line, and of the last one above the goal being read.
    int version_ = 1;
    int goalVersion_ = 1;

    Document document_;
    Symbol calculusName_;
    const Calculus* calculus_ = nullptr;
    Expr goal_;
    std::string goalText_;
    Expr given_;
    Plan plan_;
    TypedBlock typed_;
    /// The steps of the plan that have a mark, by that mark.
    std::map<std::string_view, int> marks_;
    struct LemmaLine {
        Symbol name;
        /// It is there for its users alone, and is no entry of the document.
        bool isCopy = false;
    };
    /// Of the goal being read and of the next.
    LemmaLine lemma_;
    LemmaLine nextLemma_;
    Lemmas lemmas_;
    std::size_t stepsOfLemmas_ = 0;
    /// The goals that have no line yet.
    std::size_t awaited_ = 0;
    std::optional<Countermodel> countermodel_;
    std::optional<Point> position_;
    std::vector<PartName> names_;
};

} // namespace

Document readProofFile(std::string_view text, const GoalReader& readGoal,
                       const Registry* registry) {
    return ProofFileReader(text, readGoal, registry).run();
}

} // namespace espalier
