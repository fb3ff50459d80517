// The task `sort`: put each of some items into one of some groups. An answer has a line for each
// item, which names its group.
#include "worksheet.hpp"

#include <algorithm>
#include <espalier/text.hpp>
#include <sstream>

namespace worksheet {
namespace {

using namespace espalier;
using Texts = std::vector<std::string>;

Texts textsOf(const Yaml& list) {
    Texts texts;
    for (const Yaml& item : list.items()) {
        texts.push_back(item.text());
    }
    return texts;
}

class Sorting final : public TextQuestion {
public:
    explicit Sorting(const Yaml& keys)
        : items_(textsOf(keys.required("items"))), groups_(textsOf(keys.required("groups"))),
          solution_(textsOf(keys["solution"])) {}

    // The solution is not among them, so it stays off the students' site.
    [[nodiscard]] Texts publicKeys() const override { return {"items", "groups"}; }

    [[nodiscard]] Vetting vet(const Deadline& /*deadline*/) const override {
        for (const std::string& group : solution_) {
            if (std::find(groups_.begin(), groups_.end(), group) == groups_.end()) {
                return {"the solution has “" + group + "”, which is none of the groups"};
            }
        }
        return {solution_.size() == items_.size() ? ""
                                                  : "the solution needs a group for each item"};
    }

    [[nodiscard]] std::string statement() const override {
        return "Which of these is each: " + join(groups_, ", ") + "?";
    }

    [[nodiscard]] AnswerForm form(const std::string& answer) const override {
        AnswerForm::Field grid{.type = AnswerForm::Field::Type::Grid,
                               .options = groups_,
                               .columns = {"Item", "Group"}};
        const Texts chosen = choicesIn(answer);
        for (std::size_t i = 0; i < items_.size(); ++i) {
            grid.rows.push_back({{"", items_[i]}, {std::to_string(i), chosen[i]}});
        }
        return {{grid}};
    }

    [[nodiscard]] std::string edit(const std::string& answer, const std::string& key,
                                   const std::string& value) const override {
        Texts chosen = choicesIn(answer);
        chosen.at(std::stoul(key)) = value.empty() ? blank : value;
        return join(chosen, "\n");
    }

    [[nodiscard]] Judgement judge(const std::string& answer,
                                  const Deadline& /*deadline*/) const override {
        if (solution_.size() != items_.size()) {
            return {Status::Unverified, 0, "it is marked once you have handed it in"};
        }
        const Texts chosen = choicesIn(answer);
        std::size_t right = 0;
        for (std::size_t i = 0; i < items_.size(); ++i) {
            right += chosen[i] == solution_[i] ? 1 : 0;
        }
        if (right == items_.size()) {
            return {Status::Complete, 1};
        }
        const bool finished = std::find(chosen.begin(), chosen.end(), blank) == chosen.end();
        return {finished ? Status::Invalid : Status::Incomplete,
                static_cast<double>(right) / static_cast<double>(items_.size()),
                "you have sorted " + std::to_string(right) + " of " +
                    counted(items_.size(), "item") + " rightly"};
    }

    [[nodiscard]] std::optional<std::string>
    modelAnswer(const Deadline& /*deadline*/) const override {
        return join(solution_, "\n");
    }

private:
    static constexpr const char* blank = "?";

    /// One for each item, whatever the text is.
    [[nodiscard]] Texts choicesIn(const std::string& answer) const {
        Texts chosen;
        std::istringstream lines(answer);
        for (std::string line; std::getline(lines, line);) {
            chosen.emplace_back(trim(line));
        }
        chosen.resize(items_.size(), blank);
        return chosen;
    }

    Texts items_;
    Texts groups_;
    Texts solution_;
};

class SortingExercise final : public Exercise {
public:
    [[nodiscard]] std::unique_ptr<Question> pose(const ProblemSetting& setting) const override {
        return std::make_unique<Sorting>(setting.keys);
    }
};

} // namespace

std::unique_ptr<espalier::Exercise> makeSortingExercise() {
    return std::make_unique<SortingExercise>();
}

} // namespace worksheet
