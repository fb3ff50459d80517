#include "ui/course/variants/varied_problem.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "ui/course/posing.hpp"
#include "ui/course/solutions.hpp"
#include "ui/course/variants/questions.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::course {
namespace {

/// The texts that are the values of these keys, or the items of their lists.
std::vector<std::string*> textsUnder(ProblemDraft& draft, const std::vector<std::string>& keys) {
    std::vector<std::string*> texts;
    if (std::ranges::count(keys, "goal") > 0) {
        texts.push_back(&draft.goal);
    }
    for (const std::string& key : keys) {
        const auto value = std::ranges::find(draft.keys, key, &DraftValue::key);
        if (value != draft.keys.end()) {
            texts.push_back(&value->text);
            for (DraftValue& item : value->parts) {
                texts.push_back(&item.text);
            }
        }
    }
    std::erase_if(texts, [](const std::string* text) { return trim(*text).empty(); });
    return texts;
}

bool hasAnyWord(const std::string& prose, const std::set<std::string_view>& wanted) {
    const std::string lower = lowered(prose);
    return std::ranges::any_of(wordsIn(lower),
                               [&wanted](std::string_view word) { return wanted.contains(word); });
}

/// As in “option 2”, “both (a) and (b)” or “1 and 3”.
bool namesAnOption(const std::string& prose) {
    const std::string lower = lowered(prose);
    const std::vector<std::string_view> words = wordsIn(lower);
    const std::set<std::string_view> nouns{"option", "options", "answer", "answers", "choice"};
    const std::set<std::string_view> ordinals{"first", "second", "third", "last", "previous"};
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        const bool isNumber = toNumber(words[i + 1]).has_value();
        if ((isNumber && (nouns.contains(words[i]) || words[i] == "both")) ||
            (ordinals.contains(words[i]) && nouns.contains(words[i + 1]))) {
            return true;
        }
    }
    return false;
}

} // namespace

VariedProblem::VariedProblem(const Registry& registry, const Draft& file,
                             const Assignment& assignment, std::size_t index)
    : registry_(registry), file_(file), assignment_(assignment), draft_(file.problems.at(index)),
      problem_(assignment.problems.at(index)), exercise_(exerciseFor(registry, draft_.task)),
      text_{{{draft_.text}}} {
    readDeclaration();
    std::string obstacle = declared_.seed ? "" : "its task has no variants";
    if (!declared_.options.empty()) {
        obstacle = findOptions();
    } else if (problem_.start ? declared_.proof : !declared_.formulas.empty()) {
        obstacle = findLetters();
    }
    varies_ = obstacle.empty();
    if (!varies_) {
        warnings_.push_back(
            fmt::format("This problem is the same in every variant, because {}.", obstacle));
    } else if (declared_.answer == "same") {
        warnings_.emplace_back(
            "Its letters differ from variant to variant, but its answer does not.");
    }
}

void VariedProblem::readDeclaration() {
    const std::vector<Declaration> all = registry_.declared("exercises");
    const Yaml keys = std::ranges::find(all, exercise_.id, &Declaration::id)->keys["varies"];
    keys.allowKeys(
        {"proof", "seed", "formulas", "solutions", "models", "options", "numbers", "answer"});
    const auto listed = [&keys](std::string_view key) {
        std::vector<std::string> names;
        std::ranges::transform(keys[key].items(), std::back_inserter(names), &Yaml::text);
        return names;
    };
    declared_ = {keys["proof"].flagOr(false), keys["seed"].flagOr(false), listed("formulas"),
                 listed("solutions"),         listed("models"),           listed("options"),
                 listed("numbers"),           keys["answer"].textOr("")};
}

std::string VariedProblem::findOptions() {
    ProblemDraft own = draft_;
    const std::vector<std::string*> options = textsUnder(own, {declared_.options.front()});
    if (namesAnOption(draft_.text) || std::ranges::any_of(options, [](const std::string* option) {
            return namesAnOption(*option) || hasAnyWord(*option, {"above", "below"});
        })) {
        return "its words refer to the order of its options";
    }
    options_ = options.size();
    return options_ < 2 ? "it has no options to shuffle" : "";
}

bool VariedProblem::readFormulas(WordingReader& reader) {
    ProblemDraft own = draft_;
    for (const std::string* text : textsUnder(own, declared_.formulas)) {
        const Wording::Part& part = formulas_[*text] = reader.key(*text);
        if (!part.expr) {
            return false;
        }
        letters_.vary(part.expr, *part.calculus);
    }
    for (const std::string* text : textsUnder(own, declared_.solutions)) {
        formulas_[*text] = reader.key(*text);
    }
    for (const std::string* text : textsUnder(own, declared_.models)) {
        for (const std::string_view word : wordsIn(*text)) {
            letters_.avoid(word);
        }
    }
    return true;
}

std::string VariedProblem::findLetters() {
    if (!problem_.ambiguity.empty()) {
        return "it has two readings";
    }
    const std::string& named = draft_.calculus.empty() ? file_.calculus : draft_.calculus;
    WordingReader reader{registry_, named.empty() ? nullptr : &registry_.calculus(named),
                         assignment_.rules.notation,
                         draft_.domain.empty() ? file_.domain : draft_.domain};
    const Wording instructions = reader.prose(file_.text);
    if (problem_.start) {
        reader.calculus = &problem_.calculus();
        letters_.vary(problem_.goal(), problem_.calculus());
        for (const PlannedStep& step : problem_.start->plan()) {
            letters_.avoid(step.goal);
        }
        heedLemmas();
    } else if (!readFormulas(reader)) {
        return "one of its formulas cannot be rewritten";
    }
    text_ = reader.prose(draft_.text);
    for (const Wording::Part& part : text_.parts) {
        if (part.isExplained && part.expr && !part.expr.head().empty() && !problem_.start) {
            // Only the symbol is meant, and a lone small letter may be a term's name.
            const Symbol terms = part.calculus->notation.tables().sorts.front().arguments;
            letters_.vary(
                part.expr.kind() == Kind::Operator
                    ? part.expr
                    : Expr::name(terms.empty() ? part.expr.sort() : terms, part.expr.head()),
                *part.calculus);
        }
    }
    const bool hadNames = !letters_.names().empty();
    heedProse(text_, true);
    heedProse(instructions, false);
    keepsOrder_ = hasAnyWord(draft_.text, {"first", "second", "third", "fourth", "last"});
    if (letters_.names().empty()) {
        return hadNames ? "the text speaks of all its letters" : "it shows no letter to change";
    }
    const auto first = std::ranges::find_if(
        formulas_, [](const auto& each) { return each.second.calculus != nullptr; });
    if ((declared_.answer == "formula" || declared_.answer == "same") && first != formulas_.end()) {
        judge_ = std::make_shared<SharedJudge>(
            letters_.names(), declared_.answer == "formula" ? first->second.calculus : nullptr,
            reader.domain, [this](const Renaming& renaming) {
                Problem posed;
                pose(posed, withKeys(renaming, Draws("")), {});
                return posed.question;
            });
    }
    return {};
}

/// A name that stands among words cannot safely be changed there, so it stays. So does one that the
/// instructions mention, since all problems share them.
void VariedProblem::heedProse(const Wording& prose, bool isOwn) {
    std::vector<std::string> mentioned = bareWordsOf(prose);
    for (const Wording::Part& part : prose.parts) {
        letters_.avoid(part.expr);
        for (const Symbol name : allNamesIn(isOwn ? Expr() : part.expr)) {
            mentioned.push_back(name.str());
        }
    }
    std::vector<std::string> kept;
    for (const std::string& word : mentioned) {
        // Some books write Rab for R(a, b).
        const bool isJoined = startsWithCapital(word) && std::ranges::all_of(word, [this](char c) {
                                  return letters_.knows({&c, 1});
                              });
        for (const char letter : isJoined ? word : "") {
            if (letters_.keep({&letter, 1})) {
                kept.emplace_back(1, letter);
            }
        }
        if (letters_.keep(word)) {
            kept.push_back(word);
        }
    }
    if (!kept.empty()) {
        warnings_.push_back(fmt::format("Every variant keeps {}, which {}.", join(kept, ", "),
                                        isOwn ? "the text mentions outside dollar signs"
                                              : "the instructions mention"));
    }
}

/// A lemma holds for any letters, but only for its own functions and definitions.
void VariedProblem::heedLemmas() {
    if (problem_.start->lemmas().empty() && !assignment_.useEarlier) {
        return;
    }
    const Symbol formulas = problem_.calculus().notation.tables().sorts.front().id;
    for (const Expr call : collect(problem_.goal(), [formulas](Expr part) {
             return part.kind() == Kind::Call && part.sort() != formulas;
         })) {
        letters_.keep(call.head().str());
    }
    for (const Symbol name : allNamesIn(definitionsOf(problem_.goal()))) {
        letters_.keep(name.str());
    }
}

Draws VariedProblem::drawsFor(const std::string& seed) const {
    // Not by its wording, or mending a typing mistake would change what saved answers mean.
    return Draws(seed).on(options_ > 0 ? problem_.id : letters_.subject());
}

Expr VariedProblem::goalFor(const Renaming& renaming, const Draws& draws) const {
    const Expr goal = renaming(problem_.goal());
    std::vector<Expr> sides(goal.children().begin(), goal.children().end());
    for (std::size_t i = 0; i < goal.operands().size() && !keepsOrder_; ++i) {
        if (goal[i].kind() == Kind::List && !goal[i].isSequence()) {
            std::vector<Expr> items;
            items.reserve(goal[i].operands().size());
            for (const std::size_t place :
                 draws.on(fmt::format("side {}", i)).order(goal[i].operands().size())) {
                items.push_back(goal[i][place]);
            }
            sides[i] = goal[i].withChildren(items);
        }
    }
    return goal.withChildren(sides);
}

Entry VariedProblem::carry(const Entry& answer, const Renaming& renaming, Expr goal) const {
    // Its own goal may have invariants, or a value for a result that the problem leaves open.
    const Expr stated = answer.proof.goal();
    return renaming.work(registry_, answer,
                         stated.identical(problem_.goal()) ? goal : renaming(stated));
}

ProblemDraft VariedProblem::withKeys(const Renaming& renaming, const Draws& draws) const {
    ProblemDraft draft = draft_;
    draft.text = text_.renamed(renaming);
    for (const auto* keys : {&declared_.formulas, &declared_.solutions}) {
        for (std::string* text : textsUnder(draft, *keys)) {
            const Wording::Part& part = formulas_.at(*text);
            *text = part.expr ? Wording{{part}}.renamed(renaming) : renaming.inWords(*text);
        }
    }
    for (std::string* text : textsUnder(draft, declared_.models)) {
        *text = renaming.inWords(*text);
    }
    const std::vector<std::size_t> order = draws.order(options_);
    for (DraftValue& value : draft.keys) {
        if (std::ranges::count(declared_.options, value.key) > 0 &&
            value.parts.size() == options_) {
            const std::vector<DraftValue> written = value.parts;
            std::ranges::transform(order, value.parts.begin(),
                                   [&written](std::size_t place) { return written[place]; });
        }
    }
    for (std::string* text : textsUnder(draft, declared_.numbers)) {
        std::vector<std::string> moved;
        for (const std::string_view word : wordsIn(*text)) {
            const auto isMeant = [word](std::size_t old) {
                return std::to_string(old + 1) == word;
            };
            if (const auto place = std::ranges::find_if(order, isMeant); place != order.end()) {
                moved.push_back(std::to_string(place - order.begin() + 1));
            }
        }
        *text = join(moved, ", ");
    }
    return draft;
}

ProblemDraft VariedProblem::draftFor(const std::string& seed) const {
    if (!varies_) {
        return draft_;
    }
    const Draws draws = drawsFor(seed);
    const Renaming renaming = letters_.choose(draws);
    ProblemDraft draft = withKeys(renaming, draws);
    if (!problem_.start || !declared_.proof) {
        return draft;
    }
    const Expr goal = goalFor(renaming, draws);
    draft.goal = printForTyping(problem_.calculus().notation, goal);
    draft.start = stepsOf(renaming.steps(*problem_.start, goal));
    if (problem_.solution) {
        // Only a whole file holds its invariants, lemmas, typed lines and countermodel alike.
        *std::ranges::find(draft.keys, solutionKey, &DraftValue::key) = {
            solutionKey, Yaml::Type::Text,
            writeProofFile(Document{carry(*problem_.solution, renaming, goal)})};
    }
    return draft;
}

void VariedProblem::pose(Problem& problem, const ProblemDraft& draft,
                         const std::string& seed) const {
    DraftValue keys{.type = Yaml::Type::Map, .parts = draft.keys};
    for (const auto& [key, text] : {std::pair("goal", &draft.goal), {"text", &draft.text}}) {
        if (!text->empty()) {
            keys.parts.push_back({key, Yaml::Type::Text, *text});
        }
    }
    const std::string& named = draft.calculus.empty() ? file_.calculus : draft.calculus;
    problem.text = draft.text;
    poseQuestion(registry_, exercise_.id,
                 {Yaml::parse(writeYaml(keys), {}),
                  named.empty() ? nullptr : &registry_.calculus(named), assignment_.rules.notation,
                  draft.domain.empty() ? file_.domain : draft.domain, numberOfSeed(seed)},
                 problem);
}

Renaming VariedProblem::vary(Problem& problem, const std::string& seed) const {
    if (!varies_) {
        return {};
    }
    const Draws draws = drawsFor(seed);
    Renaming renaming = letters_.choose(draws);
    if (problem_.start && declared_.proof) {
        const Expr goal = goalFor(renaming, draws);
        problem.text = text_.renamed(renaming);
        problem.question = withOtherGoal(problem_.question, goal);
        problem.start = renaming.steps(*problem_.start, goal);
        if (problem_.solution) {
            problem.solution =
                std::make_shared<const Entry>(carry(*problem_.solution, renaming, goal));
        }
    } else if (judge_) {
        problem.text = text_.renamed(renaming);
        problem.question = judge_->questionFor(renaming);
    } else {
        pose(problem, withKeys(renaming, draws), seed);
        if (const ProofQuestion* question = problem.byProof()) {
            problem.start.emplace(*question->goal().calculus, question->goal().judgement, Plan(),
                                  problem_.start.value().lemmas());
        }
    }
    return renaming;
}

} // namespace espalier::course
