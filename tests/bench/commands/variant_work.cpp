#include "tests/bench/commands/variant_work.hpp"

#include "espalier/platform.hpp"
#include "espalier/variant_line.hpp"
#include "ui/course/variants/variants.hpp"

namespace espalier::bench {

std::vector<std::string> workOnVariants(const std::string& sheet, int students,
                                        const std::function<std::string(int)>& workOf) {
    const Registry registry({platform::installedPlugins()});
    const course::Assignment assignment = course::readAssignment(registry, sheet);
    const course::Variants& variants = *assignment.variants;
    std::vector<std::string> files;
    files.reserve(students);
    for (int student = 0; student < students; ++student) {
        const std::string seed = std::to_string(student + 1);
        const course::Variants::Variant own = variants.variantFor(seed);
        Work work = readWork(registry, {workOf(student)});
        for (std::size_t i = 0; i < work.proofs.size(); ++i) {
            work.proofs[i] = variants[i].carry(work.proofs[i], own.renamings[i],
                                               own.assignment.problems[i].goal());
        }
        for (std::size_t i = 0; i < work.answers.size(); ++i) {
            work.answers[i].text = own.renamings[i].inWords(work.answers[i].text);
        }
        files.push_back(writeWork(work, seed));
    }
    return files;
}

} // namespace espalier::bench
