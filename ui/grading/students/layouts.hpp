// How each course platform names the entries of its download.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace espalier::grading {

enum class Platform : std::uint8_t { Canvas, Moodle, Blackboard, Brightspace, Plain };

inline constexpr std::array allPlatforms{Platform::Canvas, Platform::Moodle, Platform::Blackboard,
                                         Platform::Brightspace, Platform::Plain};

/// With a capital letter; `--from` takes it without.
std::string_view platformName(Platform platform);

/// What the name of one entry says.
struct Sender {
    Platform platform = Platform::Plain;
    std::string name;
    std::string id;
    bool late = false;
    /// What the platform wants a feedback file's path to start with.
    std::string feedbackPrefix;
    /// Canvas gives each file a number of its own.
    std::string attachment;
    /// The time, where the platform hands out each attempt.
    std::string attempt;
    /// How much of the entry's name the platform wrote. The rest is the student's to choose.
    std::size_t length = 0;
    /// Blackboard writes such a file itself.
    bool isReceipt = false;
};

/// A group such as Team_1 puts a further number before the id, so a name may have two readings.
std::vector<Sender> canvasSenders(const std::string& entry);
/// A short number is as likely to be that of a week or an exercise.
inline bool hasLongId(const Sender& sender) {
    return sender.id.size() > 2;
}
inline bool hasShortAttachment(const Sender& sender) {
    return !sender.attachment.empty() && sender.attachment.size() <= 2;
}
inline bool isAnonymous(const Sender& sender) {
    return sender.platform == Platform::Canvas && sender.name == "anon";
}
std::optional<Sender> moodleSender(const std::string& entry);
/// Its id still starts with the assignment's title, which one name alone cannot tell from it.
std::optional<Sender> blackboardSender(const std::string& entry);
std::optional<Sender> brightspaceSender(const std::string& entry, bool isFolder);
Sender plainSender(const std::string& entry, bool isFolder);

} // namespace espalier::grading
