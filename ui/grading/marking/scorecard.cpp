#include "ui/grading/marking/scorecard.hpp"

#include "ui/jobs/message.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

using jobs::Json;

template <class Value> Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

template <class Value> std::optional<Value> unlessNull(const Json& json) {
    return json.is_null() ? std::nullopt : std::optional(json.get<Value>());
}

// These are arrays, since a class has tens of thousands.
Json encodeAnswer(const Answer& answer) {
    const course::Mark& mark = answer.mark;
    return Json::array({orNull(mark.status), mark.solved, mark.score, mark.review, mark.message,
                        answer.file, answer.explanation, answer.mistake, answer.mistakeKey,
                        answer.otherGoal, orNull(answer.undecided), answer.settled});
}

Answer decodeAnswer(const Json& json) {
    return {.mark = {.status = unlessNull<Status>(json.at(0)),
                     .solved = json.at(1),
                     .score = json.at(2),
                     .review = json.at(3),
                     .message = json.at(4)},
            .file = json.at(5),
            .explanation = json.at(6),
            .mistake = json.at(7),
            .mistakeKey = json.at(8),
            .otherGoal = json.at(9),
            .undecided = unlessNull<Undecided>(json.at(10)),
            .settled = json.at(11)};
}

} // namespace

void Answer::leaveOpen(Undecided why) {
    undecided = why;
    mark.review = true;
}

void Scorecard::breakOff(Undecided why, const std::string& cause) {
    if (std::all_of(answers.begin(), answers.end(),
                    [](const Answer& answer) { return answer.settled; })) {
        notes.push_back({"The feedback", "is cut short, because " + cause});
    }
    for (Answer& answer : answers) {
        if (!answer.settled) {
            answer = {{.status = Status::Unverified, .message = cause}};
            answer.leaveOpen(why);
        }
    }
}

std::string formatPoints(double points) {
    return fmt::format("{:.12g}", points);
}

jobs::Message encodeMarks(const Scorecard& card) {
    Json answers = Json::array();
    for (const Answer& answer : card.answers) {
        answers.push_back(encodeAnswer(answer));
    }
    Json notes = Json::array();
    for (const Note& note : card.notes) {
        notes.push_back(Json::array({note.file, note.message, note.doubtful, note.text}));
    }
    jobs::Message message;
    message.fields["answers"] = std::move(answers);
    message.fields["notes"] = std::move(notes);
    message.fields["rivalFiles"] = card.rivalFiles;
    message.fields["seeds"] = card.seeds;
    return message;
}

jobs::Message encodeScorecard(Scorecard card) {
    jobs::Message message = encodeMarks(card);
    for (Answer& answer : card.answers) {
        message.files.push_back(std::move(answer.picture));
        message.files.push_back(std::move(answer.proof));
        message.files.push_back(std::move(answer.model));
    }
    return message;
}

Scorecard decodeScorecard(jobs::Message message) {
    Scorecard card{.rivalFiles = message.fields.at("rivalFiles"),
                   .seeds = message.fields.at("seeds")};
    auto file = message.files.begin();
    for (const Json& json : message.fields.at("answers")) {
        Answer& answer = card.answers.emplace_back(decodeAnswer(json));
        if (file != message.files.end()) {
            answer.picture = std::move(*file++);
            answer.proof = std::move(*file++);
            answer.model = std::move(*file++);
        }
    }
    for (const Json& note : message.fields.at("notes")) {
        card.notes.push_back({note.at(0), note.at(1), note.at(2), note.at(3)});
    }
    return card;
}

} // namespace espalier::grading
