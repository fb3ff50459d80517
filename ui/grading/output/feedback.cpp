#include "ui/grading/output/feedback.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/grading/html/work.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

/// The name stays inside the archive, and can be unpacked on any system.
std::string safeEntryName(const std::string& path) {
    std::vector<std::string> parts = splitAt(decodeName(path), '/');
    for (std::string& part : parts) {
        std::replace_if(
            part.begin(), part.end(),
            [](char c) { return std::string_view("\\:*?\"<>|").find(c) != std::string_view::npos; },
            '-');
        if (part.find_first_not_of(". ") == std::string::npos) {
            part = "student";
        }
    }
    return join(parts, "/");
}

/// Canvas may hand a file on under the name of the student's own, so it must open as that would.
std::string feedbackAsProofFile(const Gradebook& book, const GradedStudent& graded) {
    std::string text;
    const auto comment = [&text](const std::string& line) {
        if (!line.empty()) {
            text += "# " + toUtf8(charactersOf(line)) + "\n";
        }
    };
    if (graded.isDecided() || book.scoreOf(graded) > 0) {
        comment(fmt::format("Your mark is {} of {}.", totalInWords(book, graded),
                            formatPoints(book.assignment.points())));
    }
    comment(join(book.remarksOn(graded), " "));
    for (const Note& note : graded.card.notes) {
        comment(note.file + " " + note.message);
    }
    if (!graded.card.seeds.empty()) {
        text += writeWork({}, graded.card.seeds.front());
    }
    for (std::size_t p = 0; p < graded.card.answers.size(); ++p) {
        const Answer& answer = graded.card.answers[p];
        text += '\n';
        comment(verdictInWords(book, graded, p) + ".");
        comment(asSentence(answer.mark.message));
        comment(answer.explanation);
        comment(graded.adjusted[p].comment);
        text += answer.proof;
    }
    return text;
}

} // namespace

std::string feedbackArchive(const Gradebook& book) {
    const std::string& title = book.assignment.rules.title;
    std::vector<ZipEntry> entries;
    std::set<std::string> taken;
    const auto add = [&](const std::string& prefix, std::string_view ending,
                         const std::string& bytes) {
        std::string name = safeEntryName(fmt::format("{}feedback.{}", prefix, ending));
        // Two students must never share a file, even where case does not tell names apart.
        for (int number = 2; !taken.insert(lowered(name)).second; ++number) {
            const std::size_t end = std::min(prefix.find('/'), prefix.size());
            name = safeEntryName(fmt::format("{}({}){}feedback.{}", prefix.substr(0, end), number,
                                             prefix.substr(end), ending));
        }
        entries.push_back({std::move(name), bytes});
    };
    for (const GradedStudent& graded : book.students) {
        const Student& student = graded.student;
        const std::string page = drawPage(title.empty() ? "Feedback" : title,
                                          drawWork(book, graded, "s", Readership::Student));
        add(student.feedbackPrefix, "html", page);
        if (student.platform == Platform::Canvas) {
            add(student.feedbackPrefix, "proof", feedbackAsProofFile(book, graded));
        }
    }
    return writeZip(entries, ownArchiveComment);
}

} // namespace espalier::grading
