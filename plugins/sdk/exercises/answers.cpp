#include "espalier/answers.hpp"

#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"

#include <algorithm>
#include <array>

namespace espalier {
namespace {

constexpr int versionWithAnswers = 3;
constexpr std::string_view answerIndent = "  ";

std::vector<std::string_view> linesIn(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

/// Empty for an indented line.
std::string_view keywordOf(std::string_view line) {
    return line.substr(0, line.find_first_of(" \t"));
}

bool endsAnswer(std::string_view keyword) {
    constexpr std::array<std::string_view, 5> keywords{"espalier", "calculus", "goal", "lemma",
                                                       "variant"};
    return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end();
}

/// The lines from the first to the last that are not blank.
std::string withoutBlankEnds(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (first == std::string::npos) {
        return {};
    }
    const std::size_t start = text.rfind('\n', first) + 1;
    return text.substr(start, text.find('\n', text.find_last_not_of(" \t\n")) - start);
}

} // namespace

SeparatedFile separateAnswers(std::string_view text) {
    if (text.find("\nanswer") == std::string_view::npos || !isProofFile(text)) {
        return {std::string(text), {}, true};
    }
    SeparatedFile file;
    bool pastHeader = false;
    bool inAnswer = false;
    for (std::string_view line : linesIn(text)) {
        const std::string_view keyword = keywordOf(line);
        const bool isHeader = !inAnswer && keywordOf(trim(line)) == "espalier";
        pastHeader = pastHeader || isHeader;
        if (pastHeader && keyword == "answer") {
            file.answers.push_back({std::string(trim(line.substr(keyword.size())))});
            inAnswer = true;
        } else if (inAnswer && !endsAnswer(keyword) && !line.starts_with('#')) {
            line.remove_prefix(line.starts_with(answerIndent) ? answerIndent.size() : 0);
            file.answers.back().text.append(line).push_back('\n');
        } else {
            const bool saysNothing = trim(line).empty() || trim(line).starts_with('#');
            inAnswer = inAnswer && saysNothing;
            file.hasProofs |= pastHeader && !saysNothing && !isHeader && keyword != "espalier" &&
                              keyword != "variant";
            file.rest += line;
        }
        file.rest += '\n';
    }
    for (TextAnswer& answer : file.answers) {
        answer.text = withoutBlankEnds(answer.text);
    }
    return file;
}

Work readWork(const Registry& registry, const Source& source) {
    SeparatedFile file = separateAnswers(source.text);
    if (file.hasProofs || file.answers.empty()) {
        return {readDocument(registry, {file.rest, source.path, source.calculus}),
                std::move(file.answers)};
    }
    // There is no goal to read, but the version may be one to refuse.
    return {readProofFile(file.rest, {}), std::move(file.answers)};
}

std::string writeWork(const std::vector<const Entry*>& proofs,
                      const std::vector<TextAnswer>& answers) {
    return writeWork(proofs, answers, {});
}

std::string writeWork(const std::vector<const Entry*>& proofs,
                      const std::vector<TextAnswer>& answers, const std::string& seed) {
    std::string blocks;
    for (const TextAnswer& answer : answers) {
        const std::string text = withoutBlankEnds(answer.text);
        blocks.append("\nanswer ").append(answer.problem).push_back('\n');
        for (const std::string_view line : linesIn(text)) {
            // A carriage return would start a line of its own once the file is read again.
            std::string plain(line);
            std::replace_if(
                plain.begin(), plain.end(), [](char c) { return c == '\r' || c == '\0'; }, ' ');
            blocks.append(plain.empty() ? "" : answerIndent).append(plain).push_back('\n');
        }
    }
    std::string file =
        writeProofFile(proofs, blocks.empty() && seed.empty() ? 1 : versionWithAnswers);
    if (!seed.empty()) {
        file.insert(file.find('\n') + 1, "variant " + seed + "\n");
    }
    return file + blocks;
}

std::string writeWork(const Work& work) {
    return writeWork(work, {});
}

std::string writeWork(const Work& work, const std::string& seed) {
    std::vector<const Entry*> proofs;
    proofs.reserve(work.proofs.size());
    for (const Entry& entry : work.proofs) {
        proofs.push_back(&entry);
    }
    return writeWork(proofs, work.answers, seed);
}

} // namespace espalier
