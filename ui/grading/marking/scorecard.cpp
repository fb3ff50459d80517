#include "ui/grading/marking/scorecard.hpp"

#include <algorithm>
#include <bit>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

std::string packAnswer(const Answer& answer) {
    const course::Mark& mark = answer.mark;
    return packFields(
        {mark.status ? std::to_string(static_cast<int>(*mark.status)) : "", packFlag(mark.solved),
         std::to_string(std::bit_cast<std::uint64_t>(mark.score)), packFlag(mark.review),
         mark.message, answer.file, answer.explanation, answer.mistake, answer.mistakeKey,
         answer.otherGoal, answer.picture, answer.proof,
         answer.undecided ? std::to_string(static_cast<int>(*answer.undecided)) : ""});
}

Answer unpackAnswer(std::string_view packed) {
    std::vector<std::string> fields = unpackFields(packed);
    const course::Mark mark{.status = fields.at(0).empty()
                                          ? std::optional<Status>()
                                          : static_cast<Status>(std::stoi(fields.at(0))),
                            .solved = !fields.at(1).empty(),
                            .score = std::bit_cast<double>(std::stoull(fields.at(2))),
                            .review = !fields.at(3).empty(),
                            .message = fields.at(4)};
    return {mark,
            fields.at(5),
            fields.at(6),
            fields.at(7),
            fields.at(8),
            fields.at(9),
            std::move(fields.at(10)),
            std::move(fields.at(11)),
            fields.at(12).empty() ? std::optional<Undecided>()
                                  : static_cast<Undecided>(std::stoi(fields.at(12)))};
}

} // namespace

void Scorecard::breakOff(Undecided why, const std::string& cause) {
    for (Answer& answer : answers) {
        if (!settled && !answer.mark.solved) {
            answer = {{.status = Status::Unverified, .review = true, .message = cause}};
            answer.undecided = why;
        }
    }
    if (settled) {
        notes.push_back({"No tree", "is drawn: " + cause});
    }
}

std::string packFlag(bool flag) {
    return flag ? "y" : "";
}

std::string formatPoints(double points) {
    return fmt::format("{:.12g}", points);
}

std::string packFields(const std::vector<std::string>& fields) {
    std::string packed;
    for (const std::string& field : fields) {
        packed.append(std::to_string(field.size())).append(":").append(field);
    }
    return packed;
}

std::vector<std::string> unpackFields(std::string_view packed) {
    std::vector<std::string> fields;
    while (!packed.empty()) {
        const std::size_t colon = packed.find(':');
        const std::size_t length = std::stoull(std::string(packed.substr(0, colon)));
        fields.emplace_back(packed.substr(colon + 1, length));
        packed = packed.substr(colon + 1 + length);
    }
    return fields;
}

std::string packScorecard(const Scorecard& card) {
    std::vector<std::string> answers(card.answers.size());
    std::transform(card.answers.begin(), card.answers.end(), answers.begin(), packAnswer);
    std::vector<std::string> notes(card.notes.size());
    std::transform(card.notes.begin(), card.notes.end(), notes.begin(), [](const Note& note) {
        return packFields({note.file, note.message, packFlag(note.doubtful)});
    });
    return packFields({packFields(answers), packFields(notes), packFlag(card.settled),
                       std::to_string(card.rivalFiles)});
}

Scorecard unpackScorecard(std::string_view packed) {
    const std::vector<std::string> fields = unpackFields(packed);
    Scorecard card{.settled = !fields.at(2).empty(), .rivalFiles = std::stoul(fields.at(3))};
    for (const std::string& answer : unpackFields(fields.at(0))) {
        card.answers.push_back(unpackAnswer(answer));
    }
    for (const std::string& packedNote : unpackFields(fields.at(1))) {
        const std::vector<std::string> note = unpackFields(packedNote);
        card.notes.push_back({note.at(0), note.at(1), !note.at(2).empty()});
    }
    return card;
}

} // namespace espalier::grading
