// An assignment and a folder of submissions, made up for one test.
#pragma once

#include "tests/support/support.hpp"
#include "ui/grading/files/zip.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace espalier::test {

inline std::string proofFile(const std::string& goal, const std::string& steps) {
    return "espalier 1\ngoal " + goal + "\n" + steps + "\n";
}

using Entries = std::vector<grading::ZipEntry>;

inline std::map<std::string, std::string> unzipped(std::string bytes) {
    const grading::ZipReader archive(std::move(bytes));
    std::map<std::string, std::string> files;
    for (std::size_t i = 0; i < archive.count(); ++i) {
        files[archive.item(i).name] = archive.read(i);
    }
    return files;
}

inline const std::string twoProblems = R"(
title: Homework 4
disable: [lk.weaken-l]
problems:
  - {id: a, points: 2, goal: "p, q |- p"}
  - {id: b, points: 0.5, goal: "|- r => r"}
)";
inline const std::string rightA = proofFile("q, p |- p", "lk.id");
inline const std::string rightB = proofFile("|- r => r", "lk.implies-r\nlk.id");

class Classroom {
public:
    explicit Classroom(const std::string& assignment)
        : assignment_(scratch_.write("week.yaml", assignment)) {
        std::filesystem::create_directory(folder());
    }

    [[nodiscard]] std::filesystem::path folder() const { return scratch_.path() / "class"; }
    [[nodiscard]] const std::string& assignment() const { return assignment_; }

    void handIn(const std::string& name, const std::string& bytes) {
        scratch_.write("class/" + name, bytes);
    }

    /// From now on, this zip is graded in place of the folder.
    void download(const Entries& entries) {
        download_ = scratch_.write("download.zip", grading::writeZip(entries));
    }

    /// Writes a file beside the assignment, and returns its path.
    std::string file(const std::string& name, const std::string& bytes = {}) {
        return scratch_.write(name, bytes);
    }

    [[nodiscard]] Reply attempt(std::vector<std::string> options) const {
        options.insert(options.begin(),
                       {"grade", assignment_, download_.empty() ? folder().string() : download_});
        return run(options);
    }

    [[nodiscard]] Reply grade(const std::string& format,
                              std::vector<std::string> options = {}) const {
        options.insert(options.begin(), {"--to", format});
        Reply reply = attempt(options);
        INFO(reply.err);
        REQUIRE(reply.status == 0);
        return reply;
    }

    /// Each student's record, by name.
    [[nodiscard]] nlohmann::json marks(const std::vector<std::string>& options = {}) const {
        const nlohmann::json all = nlohmann::json::parse(grade("json", options).out);
        nlohmann::json byName = nlohmann::json::object();
        for (const nlohmann::json& student : all["students"]) {
            byName[student["name"].get<std::string>()] = student;
        }
        return byName;
    }

private:
    Scratch scratch_;
    std::string assignment_;
    std::string download_;
};

} // namespace espalier::test
