// Canvas        NAME[_LATE]_ID_ATTACHMENT_FILE, or _text.html or _link.html after the id
//   anonymous   [LATE_]anon_CODE_ATTACHMENT_FILE
//   a quiz      NAMEID_question_QUESTION_ATTACHMENT_FILE
// Moodle        NAME[_ID]_assignsubmission_KIND[_[FILE]]
// Blackboard    TITLE_USER_attempt_TIME_FILE, and the receipt TITLE_USER_attempt_TIME.txt
// Brightspace   ID-DROPBOX - NAME[ - TIME][ - FILE]
#include "ui/grading/students/layouts.hpp"

#include "espalier/text.hpp"
#include "ui/grading/files/uploads.hpp"
#include "ui/grading/students/names.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::grading {
namespace {

using Words = std::vector<std::string>;

std::string firstWords(const Words& words, std::size_t count) {
    return join({words.begin(), words.begin() + static_cast<std::ptrdiff_t>(count)}, "_");
}

/// Canvas may leave nothing of a name that has no Latin letter.
std::string nameOrId(const std::string& name, const std::string& id) {
    return name.find_first_not_of("_-") == std::string::npos ? id : name;
}

std::optional<Sender> canvasQuizSender(const Words& words) {
    const std::size_t at = std::find(words.begin(), words.end(), "question") - words.begin();
    if (at == 0 || at + 3 >= words.size() || !isDigits(words[at + 1]) || !isDigits(words[at + 2])) {
        return std::nullopt;
    }
    const std::string head = firstWords(words, at);
    const std::size_t digits = head.find_last_not_of("0123456789") + 1;
    if (digits == head.size()) {
        return std::nullopt;
    }
    const std::string name = head.substr(0, digits);
    const std::string prefix = firstWords(words, at + 3) + "_";
    return Sender{.platform = Platform::Canvas,
                  .name =
                      nameOrId(name.substr(0, name.find_last_not_of('_') + 1), head.substr(digits)),
                  .id = head.substr(digits),
                  .feedbackPrefix = prefix,
                  .attachment = words[at + 2],
                  .length = prefix.size()};
}

std::optional<Sender> canvasSenderAt(Words words, std::size_t id) {
    const std::string next = id + 1 < words.size() ? words[id + 1] : "";
    const bool anonymous = words[id - 1] == "anon" && id <= 2;
    const bool upload = isDigits(next) && id + 2 < words.size();
    if (!(upload || next == "text.html" || next == "link.html") ||
        !(anonymous || isDigits(words[id]))) {
        return std::nullopt;
    }
    Sender sender{.platform = Platform::Canvas,
                  .id = words[id],
                  .feedbackPrefix = firstWords(words, id + (upload ? 2 : 1)) + "_",
                  .attachment = upload ? next : ""};
    sender.length = sender.feedbackPrefix.size();
    words.resize(id);
    const auto flag = anonymous ? words.begin() : std::prev(words.end());
    sender.late = id > 1 && lowered(*flag) == "late";
    if (sender.late) {
        words.erase(flag);
    }
    sender.name = nameOrId(join(words, "_"), sender.id);
    return sender;
}

/// Only a known ending is dropped, since `a.smith` and `a.jones` are two students.
std::string withoutEnding(std::string name) {
    for (const std::string_view ending :
         {".gz", ".tgz", ".tar", ".zip", ".pdf", ".html", ".txt", ".proof"}) {
        if (name.size() > ending.size() && lowered(name).ends_with(ending)) {
            name.resize(name.size() - ending.size());
        }
    }
    return name;
}

} // namespace

std::string_view platformName(Platform platform) {
    constexpr std::array names{"Canvas", "Moodle", "Blackboard", "Brightspace", "Plain"};
    return names.at(static_cast<std::size_t>(platform));
}

std::vector<Sender> canvasSenders(const std::string& entry) {
    const Words words = splitAt(entry, '_');
    for (std::size_t id = 1; id < words.size(); ++id) {
        if (words[id] == "question") {
            if (const std::optional<Sender> quiz = canvasQuizSender(words)) {
                return {*quiz};
            }
        }
        if (const std::optional<Sender> first = canvasSenderAt(words, id)) {
            const std::optional<Sender> second =
                first->late || first->name == "anon" ? std::nullopt : canvasSenderAt(words, id + 1);
            return second ? std::vector{*first, *second} : std::vector{*first};
        }
    }
    return {};
}

std::optional<Sender> moodleSender(const std::string& entry) {
    constexpr std::string_view sign = "_assignsubmission_";
    const std::size_t end = entry.find(sign);
    if (end == std::string::npos || end == 0) {
        return std::nullopt;
    }
    Words words = splitAt(std::string_view(entry).substr(0, end), '_');
    Sender sender{Platform::Moodle};
    if (words.size() > 1 && (words.back().empty() || isDigits(words.back()))) {
        sender.id = words.back();
        words.pop_back();
    }
    sender.name = join(words, "_");
    // The number is a group's own where the work is a group's, and Moodle reads it back as that.
    sender.feedbackPrefix = fmt::format("{}{}{}{}file/", join(words, " "),
                                        sender.id.empty() ? "" : "_", sender.id, sign);
    sender.length = end + sign.size();
    return sender;
}

std::optional<Sender> blackboardSender(const std::string& entry) {
    constexpr std::string_view sign = "_attempt_";
    // A date alone is what a student may put in a name.
    constexpr std::size_t shortestTime = 14;
    for (std::size_t at = entry.find(sign); at != std::string::npos;
         at = entry.find(sign, at + 1)) {
        const std::size_t time = at + sign.size();
        const std::size_t end =
            std::min(entry.find_first_not_of("0123456789-", time), entry.size());
        if (end - time >= shortestTime && entry.find('_') < at) {
            return Sender{.platform = Platform::Blackboard,
                          .id = entry.substr(0, at),
                          .attempt = entry.substr(time, end - time),
                          .length = end,
                          .isReceipt = entry.substr(end) == ".txt"};
        }
    }
    return std::nullopt;
}

std::optional<Sender> brightspaceSender(const std::string& entry, bool isFolder) {
    const std::size_t gap = entry.find(" - ");
    const Words numbers = splitAt(std::string_view(entry).substr(0, gap), '-');
    if (gap == std::string::npos || numbers.size() != 2 || !isDigits(numbers[0]) ||
        !isDigits(numbers[1])) {
        return std::nullopt;
    }
    const std::string rest = entry.substr(gap + 3);
    const std::size_t afterName = std::min(rest.find("- "), rest.size());
    const std::string name(trim(plainSender(rest.substr(0, afterName), isFolder).name));
    const std::string tail = rest.substr(std::min(afterName + 2, rest.size()));
    const std::string time = tail.substr(0, tail.find(" - "));
    // The form of the time varies, but it has a year, and a file's own name follows it.
    const bool hasTime = time.find("20") != std::string::npos && (isFolder || time != tail);
    return Sender{.platform = Platform::Brightspace,
                  .name = name,
                  .id = numbers[0],
                  .feedbackPrefix = entry.substr(0, gap + 3) + name + "/",
                  .attempt = hasTime ? time : "",
                  .length = gap + 3};
}

Sender plainSender(const std::string& entry, bool isFolder) {
    const std::string name = isFolder ? entry : withoutEnding(entry);
    return {.name = name, .feedbackPrefix = name + "/"};
}

} // namespace espalier::grading
