// One problem, posed from its keys.
#pragma once

#include "tests/support/support.hpp"
#include "ui/course/bundle.hpp"
#include "ui/course/vetting.hpp"

#include <catch2/catch.hpp>

namespace espalier::test {

using Catch::Contains;

class Posed {
public:
    /// `keys` are in YAML's braces, and `top` has lines for the whole assignment.
    explicit Posed(const std::string& keys, const std::string& top = {})
        : text_("partial: true\n" + top + "\nproblems: [{" + keys + "}]"),
          assignment_(course::readAssignment(registry(), text_)) {}

    [[nodiscard]] const course::Problem& problem() const { return assignment_.problems.front(); }
    [[nodiscard]] const TextQuestion& question() const { return *problem().inText(); }

    [[nodiscard]] course::Mark mark(const std::string& answer) const {
        return course::markAnswer(problem(), answer, Deadline(std::chrono::minutes(1)));
    }
    /// The status and the message.
    [[nodiscard]] std::string verdict(const std::string& answer) const {
        return inWords(mark(answer));
    }
    [[nodiscard]] course::Finding vet() const {
        return course::vetProblem(registry(), problem(), std::chrono::minutes(1));
    }
    /// Why vetting fails; empty if it does not.
    [[nodiscard]] std::string fault() const {
        const course::Finding finding = vet();
        return finding.fails() ? finding.message : "";
    }

    /// The assignment as a site has it.
    [[nodiscard]] std::string published() const {
        return course::writeDraft(
            course::withoutPrivateKeys(course::readDraft(text_), assignment_));
    }
    /// What a student on that site is told.
    [[nodiscard]] std::string verdictOnSite(const std::string& answer) const {
        const course::Problem shown =
            course::readAssignment(registry(), published()).problems.at(0);
        const std::optional<course::Mark> atOnce = course::previewAnswer(shown, answer);
        return inWords(atOnce
                           ? *atOnce
                           : course::markAnswer(shown, answer, Deadline(std::chrono::minutes(1))));
    }

private:
    static std::string inWords(const course::Mark& mark) {
        return std::string(mark.statusWord()) + (mark.message.empty() ? "" : ": ") + mark.message;
    }

    std::string text_;
    course::Assignment assignment_;
};

} // namespace espalier::test
