#include "ui/grading/students/senders.hpp"

#include "espalier/text.hpp"
#include "ui/grading/students/receipts.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>
#include <set>
#include <tuple>

namespace espalier::grading {
namespace {

using Entries = std::vector<ListedEntry*>;

Entries entriesFrom(std::vector<ListedEntry>& entries, Platform platform) {
    Entries found;
    for (ListedEntry& entry : entries) {
        if (entry.sender.platform == platform) {
            found.push_back(&entry);
        }
    }
    return found;
}

void settleBlackboard(const Download& download, const Entries& entries) {
    std::map<std::string, std::string> names;
    std::set<std::string> titles;
    for (const ListedEntry* entry : entries) {
        const std::string& head = entry->sender.id;
        if (entry->sender.isReceipt) {
            Allowance allowance;
            const auto [name, user, typed] =
                readReceipt(download.read(*entry->files.at(0), {}, allowance).bytes);
            if (!name.empty()) {
                names[head] = name;
            }
            if (!user.empty() && head.ends_with("_" + user)) {
                titles.insert(head.substr(0, head.size() - user.size()));
            }
        }
    }
    std::string common = entries.empty() ? "" : entries[0]->sender.id;
    for (const ListedEntry* entry : entries) {
        const std::string& head = entry->sender.id;
        common.erase(std::mismatch(common.begin(), common.end(), head.begin(), head.end()).first,
                     common.end());
    }
    common.erase(common.rfind('_') + 1);
    const std::string title = titles.size() == 1 ? *titles.begin() : common;
    for (ListedEntry* entry : entries) {
        Sender& sender = entry->sender;
        const std::string head = sender.id;
        sender.id = head.substr(!title.empty() && head.starts_with(title) ? title.size()
                                                                          : head.rfind('_') + 1);
        sender.name = names[head].empty() ? sender.id : names[head];
        sender.feedbackPrefix = sender.id + "_";
    }
}

/// What one platform makes of each entry's name.
using Readings = std::vector<std::optional<Sender>>;

double magnitudeOf(const std::string& number) {
    return std::log1p(toNumber(number).value_or(0));
}

double medianOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values.empty() ? 0 : values[values.size() / 2];
}

/// Chooses between `team_1_5100_9001_f`, from a group, and `ann_101_9001_4_f`, whose file's name
/// starts with a number. The ids of one class are close together, and so are its attachments.
Readings canvasReadings(const std::vector<ListedEntry>& entries) {
    Readings readings(entries.size());
    std::map<std::size_t, Sender> asGroup;
    std::vector<double> ids;
    std::vector<double> attachments;
    std::map<std::string, int> uses;
    std::map<std::string, std::set<std::string>> idsOfName;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const std::vector<Sender> senders =
            entries[i].isFolder ? std::vector<Sender>() : canvasSenders(entries[i].name);
        if (senders.empty()) {
            continue;
        }
        readings[i] = senders[0];
        if (senders.size() == 2) {
            asGroup[i] = senders[1];
            ++uses[senders[1].attachment];
            idsOfName[senders[0].name].insert(senders[0].id);
        } else if (!senders[0].attachment.empty()) {
            ids.push_back(magnitudeOf(senders[0].id));
            attachments.push_back(magnitudeOf(senders[0].attachment));
        }
    }
    const double usualId = medianOf(ids);
    const double usualAttachment = medianOf(attachments);
    for (const auto& [index, group] : asGroup) {
        const Sender& alone = *readings[index];
        const bool typed = group.attachment.empty();
        const auto oddness = [&](const Sender& sender) {
            return std::abs(magnitudeOf(sender.id) - usualId) +
                   (typed ? 0 : std::abs(magnitudeOf(sender.attachment) - usualAttachment));
        };
        const bool fits = ids.empty() ? (typed || group.attachment.size() >= group.id.size()) &&
                                            (!hasLongId(alone) || idsOfName[alone.name].size() > 1)
                                      : oddness(group) < oddness(alone);
        if (fits && (typed || uses[group.attachment] == 1)) {
            readings[index] = group;
        }
    }
    return readings;
}

/// Numbers that repeat are no platform's: `week_3_2026_ann` and `week_3_2026_bo` are two students.
void dropLookAlikes(const std::vector<ListedEntry>& entries, Readings& readings) {
    std::map<std::string, std::set<std::string>> namesOfId;
    std::map<std::pair<std::string, std::string>, std::set<std::string>> filesOfAttachment;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (const std::optional<Sender>& sender = readings[i]) {
            namesOfId[sender->id].insert(sender->name);
            if (!sender->attachment.empty()) {
                filesOfAttachment[{sender->id, sender->attachment}].insert(entries[i].name);
            }
        }
    }
    for (std::optional<Sender>& sender : readings) {
        if (sender && (namesOfId[sender->id].size() > 1 ||
                       filesOfAttachment[{sender->id, sender->attachment}].size() > 1)) {
            sender.reset();
        }
    }
}

Readings readingsBy(Platform platform, const std::vector<ListedEntry>& entries) {
    if (platform == Platform::Canvas) {
        return canvasReadings(entries);
    }
    Readings readings(entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const ListedEntry& entry = entries[i];
        if (platform == Platform::Moodle) {
            readings[i] = moodleSender(entry.name);
        } else if (platform == Platform::Brightspace) {
            readings[i] = brightspaceSender(entry.name, entry.isFolder);
        } else if (platform == Platform::Blackboard && !entry.isFolder) {
            readings[i] = blackboardSender(entry.name);
        }
    }
    return readings;
}

/// Only the two platforms whose names are like those that people give their files can be wrong.
bool isCredible(const Sender& sender) {
    if (sender.platform == Platform::Canvas) {
        return !hasShortAttachment(sender) && sender.name == lowered(sender.name) &&
               sender.name.find(' ') == std::string::npos;
    }
    return sender.platform != Platform::Brightspace || hasLongId(sender);
}

/// Only where the two readings give different students is there any doubt.
void requireCanvasBeyondDoubt(const Download& download, const Entries& canvas, std::size_t plain) {
    std::map<std::string, const ListedEntry*> firstOfId;
    std::set<std::string> names;
    const ListedEntry* joined = nullptr;
    bool telltale = false;
    for (const ListedEntry* entry : canvas) {
        const Sender& sender = entry->sender;
        if (!firstOfId.try_emplace(sender.id, entry).second &&
            (joined == nullptr || hasLongId(joined->sender))) {
            joined = entry;
        }
        names.insert(sender.name);
        telltale = telltale || isAnonymous(sender) ||
                   entry->name.find("_question_") != std::string::npos ||
                   entry->name.find("_LATE_") != std::string::npos;
    }
    const bool capitals = std::any_of(
        names.begin(), names.end(), [](const std::string& name) { return name != lowered(name); });
    if (joined != nullptr && !telltale &&
        (names.size() == 1 || plain > canvas.size() || capitals || !hasLongId(joined->sender))) {
        throw DoubtfulLayout(
            fmt::format("{} and {} may be one student's files from Canvas, or two students' files",
                        firstOfId[joined->sender.id]->name, joined->name),
            {download.path().string()});
    }
}

} // namespace

void chooseSenders(std::vector<ListedEntry>& entries, std::optional<Platform> platform) {
    // A student can end a name like another platform's. So the platform that can read the most
    // names wins, and else the one whose part comes first.
    using Strength = std::tuple<std::ptrdiff_t, bool, std::ptrdiff_t>;
    std::vector<Strength> strengths(entries.size());
    for (ListedEntry& entry : entries) {
        entry.sender = plainSender(entry.name, entry.isFolder);
    }
    for (const Platform candidate : allPlatforms) {
        if (platform.value_or(candidate) != candidate) {
            continue;
        }
        Readings readings = readingsBy(candidate, entries);
        if (!platform && (candidate == Platform::Canvas || candidate == Platform::Brightspace)) {
            dropLookAlikes(entries, readings);
        }
        const std::ptrdiff_t names =
            std::ssize(readings) - std::count(readings.begin(), readings.end(), std::nullopt);
        for (std::size_t i = 0; i < entries.size(); ++i) {
            if (!readings[i]) {
                continue;
            }
            const Strength strength{names, isCredible(*readings[i]),
                                    -static_cast<std::ptrdiff_t>(readings[i]->length)};
            if (strength > strengths[i]) {
                strengths[i] = strength;
                entries[i].sender = std::move(*readings[i]);
            }
        }
    }
}

void settleSenders(const Download& download, std::vector<ListedEntry>& entries,
                   std::optional<Platform> platform) {
    settleBlackboard(download, entriesFrom(entries, Platform::Blackboard));
    if (!platform) {
        requireCanvasBeyondDoubt(download, entriesFrom(entries, Platform::Canvas),
                                 entriesFrom(entries, Platform::Plain).size());
    } else if (!entries.empty() && entriesFrom(entries, *platform).empty()) {
        throw InputError(fmt::format("nothing in it is named as {} names its downloads; its first "
                                     "entry is {}",
                                     platformName(*platform), entries[0].name),
                         {download.path().string()});
    }
}

} // namespace espalier::grading
