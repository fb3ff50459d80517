// The reader takes all of a file or none. So a file that it refuses is cut at its goals, and each
// part is read by itself. Nothing here can make a wrong proof right: the kernel replays the result.
#include "ui/grading/files/salvage.hpp"

#include "espalier/documents.hpp"
#include "espalier/encoding.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "ui/course/annotated_answers.hpp"
#include "ui/grading/files/uploads.hpp"

#include <algorithm>

namespace espalier::grading {
namespace {

constexpr int mostLinesLeftOut = 20;
constexpr std::size_t mostParts = 200;

std::string withLine(const InputError& error) {
    return InputError(error.cause(), {"", error.location().line}).what();
}

/// A line that is no text is made readable, for the reader to refuse that line alone.
std::string decodeByLines(const std::string& bytes) {
    try {
        return decodeText(bytes);
    } catch (const InputError&) {
        if (!isProofFile(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0))) {
            throw;
        }
    }
    std::string text;
    for (const std::string& line : splitAt(bytes, '\n')) {
        try {
            text += decodeText(line + '\n');
        } catch (const InputError&) {
            text += decodeName(trim(line)) + '\n';
        }
    }
    return text;
}

bool isFinished(const Entry& entry) {
    const std::vector<NodeId> nodes = entry.proof.nodes();
    return entry.countermodel || std::all_of(nodes.begin(), nodes.end(), [&entry](NodeId node) {
               return entry.proof.step(node) != nullptr;
           });
}

/// The lines of one goal, after the line that gives the file's version.
struct Part {
    std::string version;
    /// That of the first of `lines` in the file, from 1.
    std::size_t number = 0;
    std::vector<std::string> lines;

    /// Every line keeps its number.
    [[nodiscard]] std::string text() const {
        return version + std::string(number - 1, '\n') + join(lines, "\n") + '\n';
    }
};

std::vector<Part> partsOf(const std::string& text) {
    std::vector<Part> parts;
    std::string version;
    bool awaitsGoal = false;
    std::size_t number = 0;
    for (const std::string& line : splitAt(text, '\n')) {
        ++number;
        const std::vector<std::string_view> words =
            splitWords(std::string_view(line).substr(0, 99));
        const std::string_view word = words.empty() ? "" : words[0];
        if (word == "espalier" && words.size() > 1 && toNumber(words[1])) {
            version = "espalier " + std::string(words[1]);
        } else if (!version.empty() && (word == "calculus" || (word == "goal" && !awaitsGoal))) {
            parts.push_back({version, number});
        }
        awaitsGoal = word == "calculus" || (awaitsGoal && word != "goal");
        if (!parts.empty()) {
            parts.back().lines.push_back(word == "espalier" ? "" : line);
        }
    }
    return parts;
}

class Salvager {
public:
    Salvager(const Registry& registry, std::filesystem::path path, KnownGoals& goals)
        : registry_(registry), path_(std::move(path)), goals_(goals) {}

    Salvage run(const std::string& bytes, const course::Assignment* assignment) {
        std::string text;
        try {
            std::string whole = decodeByLines(bytes);
            if (assignment != nullptr && takeAnnotated(*assignment, whole) &&
                !holdsTypedLines(registry_, whole)) {
                return std::move(result_);
            }
            SeparatedFile file = separateAnswers(whole);
            text = std::move(file.rest);
            result_.answers = std::move(file.answers);
            for (Entry& entry : assignment != nullptr && holdsTypedLines(registry_, whole)
                                    ? course::answersInLines(registry_, *assignment, whole)
                                : file.hasProofs ? readDocument(registry_, {text, path_}, goals_)
                                                 : readWork(registry_, {whole, path_}).proofs) {
                result_.work.push_back({std::move(entry)});
            }
        } catch (const InputError& error) {
            const std::vector<Part> parts = isProofFile(text) ? partsOf(text) : std::vector<Part>();
            // What stands above the first goal is in no part.
            if (parts.empty() || parts.size() > mostParts ||
                static_cast<std::size_t>(error.location().line) < parts[0].number) {
                lose(error);
            }
            for (std::size_t i = 0; i < std::min(parts.size(), mostParts); ++i) {
                readPart(parts[i]);
            }
        }
        return std::move(result_);
    }

private:
    /// Takes them out of `text`. False if it has none.
    bool takeAnnotated(const course::Assignment& assignment, std::string& text) {
        course::AnnotatedAnswers found = course::annotatedAnswersIn(registry_, assignment, text);
        if (found.empty()) {
            return false;
        }
        for (Entry& entry : found.proofs) {
            result_.work.push_back({.entry = std::move(entry), .isAnnotated = true});
        }
        for (const InputError& error : found.errors) {
            lose(error);
        }
        text = std::move(found.rest);
        return true;
    }

    void lose(const InputError& error) {
        if (result_.losses.empty() || result_.losses.back() != withLine(error)) {
            result_.losses.push_back(withLine(error));
        }
    }

    [[nodiscard]] Entry read(const Part& part) const {
        return std::move(readDocument(registry_, {part.text(), path_}, goals_).front());
    }

    /// The place in `part` of the line at fault, or else its end.
    static std::size_t placeOfFault(const Part& part, const InputError& error) {
        return std::min(static_cast<std::size_t>(error.location().line) - part.number,
                        part.lines.size());
    }

    /// A proof may be whole but for stray lines, such as a remark without its #.
    [[nodiscard]] std::optional<Entry> finishedWithoutBadLines(Part part) const {
        for (int left = 0; left <= mostLinesLeftOut; ++left) {
            try {
                Entry entry = read(part);
                return isFinished(entry) ? std::optional(std::move(entry)) : std::nullopt;
            } catch (const InputError& error) {
                const std::size_t place = placeOfFault(part, error);
                if (place == 0 || place == part.lines.size()) {
                    break;
                }
                part.lines[place].clear();
            }
        }
        return std::nullopt;
    }

    void readPart(Part part) {
        try {
            result_.work.push_back({read(part)});
        } catch (const InputError& error) {
            std::optional<Entry> entry = finishedWithoutBadLines(part);
            part.lines.resize(placeOfFault(part, error));
            try {
                result_.work.push_back({entry ? std::move(*entry) : read(part), withLine(error)});
            } catch (const InputError&) {
                lose(error);
            }
        }
    }

    const Registry& registry_;
    std::filesystem::path path_;
    KnownGoals& goals_;
    Salvage result_;
};

} // namespace

Salvage salvage(const Registry& registry, const std::string& bytes,
                const std::filesystem::path& absentFolder, KnownGoals& goals,
                const course::Assignment* assignment) {
    return Salvager(registry, absentFolder / "submission", goals).run(bytes, assignment);
}

} // namespace espalier::grading
