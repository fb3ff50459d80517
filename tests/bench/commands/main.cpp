// Measures the espalier command from outside. docs/performance.md explains each figure.
#include "espalier/platform.hpp"
#include "espalier/plugin.hpp"
#include "espalier/registry.hpp"
#include "tests/bench/commands/measure.hpp"
#include "tests/bench/commands/variant_work.hpp"
#include "tests/bench/commands/workloads.hpp"
#include "ui/grading/files/zip.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <fstream>

namespace espalier::bench {
namespace {

class Benchmarks {
public:
    bool run() {
        std::filesystem::remove_all(folder_);
        startUp();
        largeProofs("wide", wideProof);
        largeProofs("tall", tallProof);
        history();
        treeBuilderFile();
        solverLeaves();
        branches();
        evaluation();
        classes();
        answersInText();
        variants();
        std::filesystem::remove_all(folder_);
        return met_;
    }

private:
    static constexpr int runs = 5;

    std::string write(const std::string& name, const std::string& text) {
        const std::filesystem::path file = folder_ / name;
        std::filesystem::create_directories(file.parent_path());
        std::ofstream(file) << text;
        return file;
    }

    static Cost shown(const std::string& what, Cost cost) {
        fmt::print("{:<54}{:>9.3f} s {:>6.0f} MB\n", what, cost.seconds, cost.megabytes);
        return cost;
    }

    void atMost(const std::string& what, double figure, double target) {
        met_ &= figure <= target;
        fmt::print("  {:<52}{:>9.3f}   at most {}{}\n", what, figure, target,
                   figure <= target ? "" : "   MISSED");
    }

    Cost check(const std::string& what, const std::string& file) {
        return shown("Check " + what, measure(runs, {program_, "check", file}));
    }

    void startUp() {
        const Cost ours = check("a small proof", write("small.proof", wideProof(5)));
        const Cost node = shown("node with nothing to do", measure(runs, {"node", "-e", "0"}));
        atMost("time against node's", ours.seconds / node.seconds, 1);
    }

    void largeProofs(const std::string& shape, std::string (*proofOf)(int)) {
        const auto costOf = [&](int thousands) {
            const std::string file = write("large.proof", proofOf(thousands * 1000));
            return check(fmt::format("{},000 steps, {}", thousands, shape), file);
        };
        const Cost middle = costOf(100);
        atMost("seconds", middle.seconds, 1);
        atMost("megabytes", middle.megabytes, 300);
        const Cost small = costOf(20);
        const Cost large = costOf(200);
        atMost("time against a tenth of the steps", large.seconds / small.seconds, 13);
        atMost("memory against a tenth of the steps", large.megabytes / small.megabytes, 13);
    }

    static bool applyUndoAndRedo(int steps) {
        const Registry registry({platform::installedPlugins()});
        const Goal goal = registry.parseGoal("p |- p");
        Proof proof(*goal.calculus, goal.judgement);
        const Move copy{"lk.contract-l", {0}};
        const Move drop{"lk.weaken-l", {0}};
        NodeId hole = Proof::root;
        for (int i = 0; i < steps; ++i) {
            if (proof.apply(hole, i % 2 == 0 ? copy : drop)) {
                return false;
            }
            hole = proof.premises(hole)[0];
        }
        const std::size_t last = proof.revision();
        proof.travelTo(0);
        proof.travelTo(last);
        return std::ssize(proof.nodes()) == steps + 1;
    }

    void history() {
        const auto costOf = [](int thousands) {
            return shown(fmt::format("Apply, undo and redo {},000 steps", thousands),
                         measure(runs, [thousands] { return applyUndoAndRedo(thousands * 1000); }));
        };
        const Cost small = costOf(20);
        const Cost large = costOf(200);
        atMost("memory against a tenth of the steps", large.megabytes / small.megabytes, 13);
    }

    void treeBuilderFile() {
        const std::string file = write("builder.js", wideProofOfTreeBuilder(30'000));
        const Cost ours = check("a Proof Tree Builder file of 30,000 steps", file);
        const Cost node = shown("node parsing it", measure(runs, {"node", "--check", file}));
        atMost("time against node's", ours.seconds / node.seconds, 0.5);
    }

    void solverLeaves() {
        constexpr int leaves = 300;
        std::vector<std::string> command{program_, "check"};
        for (int i = 0; i < leaves; ++i) {
            command.push_back(write(fmt::format("leaf{}.proof", i), solverLeaf(i)));
        }
        const Cost ours = shown("Check 300 Z3 leaves", measure(runs, command));
        const Cost one = shown("A z3 process on one of them",
                               measure(runs, {"z3", write("leaf.smt2", solverScript())}));
        atMost("time against a process for each", ours.seconds / (leaves * one.seconds), 0.05);
    }

    void branches() {
        const auto solve = [this](int count) {
            const std::string proof = folder_ / "branches.proof";
            const Cost cost =
                shown(fmt::format("Solve a sequence of {} ifs", count),
                      measure(runs, {program_, "prove", "-o", proof, sequenceOfBranches(count)}));
            // Without the indentation, which grows with the depth.
            const std::string text = platform::readBytes(proof);
            return std::pair(
                cost.seconds,
                static_cast<double>(std::ssize(text) - std::count(text.begin(), text.end(), ' ')));
        };
        const auto [smallTime, smallSize] = solve(20);
        const auto [largeTime, largeSize] = solve(200);
        atMost("time against a tenth of the ifs", largeTime / smallTime, 13);
        atMost("size of the proof against a tenth of the ifs", largeSize / smallSize, 13);
    }

    void evaluation() {
        const auto factorial = [this](int n) {
            const std::string goal = fmt::format(
                "|- let rec f = fun n -> if n < 2 then 1 else n * f (n - 1) in f {} evalto _V", n);
            return shown(fmt::format("Solve the factorial of {} in ml-eval", n),
                         measure(runs, {program_, "prove", "--calculus", "ml-eval", goal}));
        };
        atMost("seconds", factorial(10).seconds, 0.1);
        const Cost small = factorial(30);
        atMost("time against a tenth of the calls", factorial(300).seconds / small.seconds, 13);
    }

    Cost grade(int students, int times) {
        for (int i = 0; i < students; ++i) {
            write(fmt::format("class/student{}.proof", i), submission(i));
        }
        const std::string marks = folder_ / "marks.csv";
        const Cost cost = measure(times, {program_, "grade", "-o", marks,
                                          write("sheet.yaml", assignment()), folder_ / "class"});
        int fullMarks = 0;
        std::ifstream rows(marks);
        for (std::string row; std::getline(rows, row);) {
            fullMarks += row.find(",1,10,10") == std::string::npos ? 0 : 1;
        }
        if (fullMarks != students / 10 * 9) {
            throw std::runtime_error(fmt::format("{} students got full marks", fullMarks));
        }
        return shown(fmt::format("Grade {},000 students, 10 problems each", students / 1000), cost);
    }

    Cost roundTrip(int students, int times) {
        std::vector<grading::ZipEntry> download;
        std::string sheet = "Student,ID,Section,Week (1)\n";
        for (int i = 0; i < students; ++i) {
            download.push_back({fmt::format("student{0}x_{0}_9{0}_week.zip", 10'000 + i),
                                grading::writeZip({{"week.proof", unfinishedSubmission(i)}})});
            sheet += fmt::format("Student {0} X,{0},A,\n", 10'000 + i);
        }
        const std::string marks = folder_ / "filled.csv";
        const std::string feedback = folder_ / "feedback.zip";
        const Cost cost =
            measure(times, {program_, "grade", "-o", marks, "--sheet",
                            write("gradebook.csv", sheet), "--feedback", feedback,
                            write("week.yaml", "title: Week\npartial: true\n" + assignment()),
                            write("download.zip", grading::writeZip(download))});
        const std::string filled = platform::readBytes(marks);
        if (filled.find(",A,\n") != std::string::npos ||
            std::count(filled.begin(), filled.end(), '.') < students / 3 ||
            grading::ZipReader(platform::readBytes(feedback)).count() != 2 * download.size()) {
            throw std::runtime_error("some marks, partial credit or feedback are missing");
        }
        return shown(
            fmt::format("The same from a zip, with credit and feedback: {},000", students / 1000),
            cost);
    }

    void classes() {
        const Cost small = grade(1'000, 3);
        atMost("seconds", small.seconds, 10);
        atMost("time of ten times as many", grade(10'000, 1).seconds / small.seconds, 12);
        const Cost trip = roundTrip(1'000, 3);
        atMost("seconds", trip.seconds, 30);
        atMost("time of ten times as many", roundTrip(10'000, 3).seconds / trip.seconds, 12);
    }

    /// With how many answers in all come out right.
    std::pair<Cost, int> gradeThousand(const std::string& name, const std::string& sheet,
                                       const std::function<std::string(int)>& workOf) {
        for (int i = 0; i < 1'000; ++i) {
            write(fmt::format("{}/student{}.proof", name, i), workOf(i));
        }
        const std::string marks = folder_ / "marks.json";
        const Cost cost = measure(
            3, {program_, "grade", "-o", marks, write(name + ".yaml", sheet), folder_ / name});
        const std::string json = platform::readBytes(marks);
        int solved = 0;
        for (std::size_t at = 0; (at = json.find("\"complete\"", at + 1)) != std::string::npos;) {
            ++solved;
        }
        return {cost, solved};
    }

    /// `solved` is how many answers in all must come out right.
    Cost gradeSheet(const std::string& kind, const std::string& sheet,
                    const std::function<std::string(int)>& workOf, int solved) {
        const auto [cost, right] = gradeThousand(kind, sheet, workOf);
        if (right != solved) {
            throw std::runtime_error("some marks for the sheet of " + kind + " are wrong");
        }
        return shown("Grade 1,000 students, 20 " + kind + " each", cost);
    }

    /// `lost` is how many right answers may turn wrong as they are carried over.
    void againstFixed(const std::string& what, const std::string& sheet,
                      const std::function<std::string(int)>& workOf, int lost) {
        const std::string varied = "variants: true\n" + sheet;
        const std::vector<std::string> work = workOnVariants(varied, 1'000, workOf);
        const auto [fixed, rightOfFixed] = gradeThousand("fixed", sheet, workOf);
        const auto [own, right] = gradeThousand("own", varied, [&work](int i) { return work[i]; });
        if (std::abs(right - rightOfFixed) > lost) {
            throw std::runtime_error("some marks for the variants of " + what + " are wrong");
        }
        shown("Grade 1,000 variants, " + what, own);
        atMost("time against one fixed sheet", own.seconds / fixed.seconds, 2);
    }

    void variants() {
        againstFixed("10 problems", assignment(), submission, 0);
        againstFixed("with credit", "partial: true\n" + assignment(), unfinishedSubmission, 0);
        againstFixed("20 answers in text", textAssignment(), textSubmission, 500 * 4);
    }

    void answersInText() {
        const Cost proofs = gradeSheet(
            "proofs", proofAssignment(), [](int) { return proofSubmission(); }, 1'000 * 20);
        const Cost texts = gradeSheet("answers", textAssignment(), textSubmission, 500 * 18);
        atMost("time against the proofs'", texts.seconds / proofs.seconds, 2);
    }

    std::filesystem::path folder_ = SCRATCH_FOLDER;
    std::string program_ = ESPALIER_PROGRAM;
    bool met_ = true;
};

} // namespace
} // namespace espalier::bench

int main() {
    try {
        return espalier::bench::Benchmarks().run() ? 0 : 1;
    } catch (const std::exception& error) {
        fmt::print(stderr, "bench-commands: {}\n", error.what());
        return 2;
    }
}
