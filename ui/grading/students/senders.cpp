#include "ui/grading/students/senders.hpp"

#include "espalier/encoding.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>
#include <set>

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

/// A receipt starts “Name: FULL NAME (USER)”, in the language of the course.
std::pair<std::string, std::string> nameAndUserIn(const Download& download,
                                                  const ListedEntry& receipt) {
    Allowance allowance;
    std::string text;
    try {
        text = decodeText(download.read(*receipt.files.at(0), {}, allowance).bytes);
    } catch (const InputError&) {
        return {};
    }
    const std::string_view line = trim(trim(text).substr(0, trim(text).find('\n')));
    const std::size_t colon = line.find(':');
    const std::size_t open = line.rfind('(');
    if (!line.ends_with(')') || open == std::string_view::npos || colon > open) {
        return {};
    }
    return {readableName(std::string(trim(line.substr(colon + 1, open - colon - 1)))),
            std::string(line.substr(open + 1, line.size() - open - 2))};
}

void settleBlackboard(const Download& download, const Entries& entries) {
    std::map<std::string, std::string> names;
    std::set<std::string> titles;
    for (const ListedEntry* entry : entries) {
        const std::string& head = entry->sender.id;
        if (entry->sender.isReceipt) {
            const auto [name, user] = nameAndUserIn(download, *entry);
            names[head] = name.empty() ? names[head] : name;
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

/// Chooses between `team_1_5100_9001_f`, from a group, and `ann_101_9001_4_f`, whose file's name
/// starts with a number. The attachments of one assignment are all different, and close together.
void settleCanvasNumbers(const Entries& entries) {
    std::vector<std::pair<ListedEntry*, std::vector<Sender>>> twofold;
    std::vector<double> certain;
    std::map<std::string, int> uses;
    std::map<std::string, std::set<std::string>> idsOfName;
    const auto magnitude = [](const Sender& sender) {
        return std::log1p(toNumber(sender.attachment).value_or(0));
    };
    for (ListedEntry* entry : entries) {
        std::vector<Sender> readings =
            entry->isFolder ? std::vector<Sender>() : canvasSenders(entry->name);
        if (readings.size() == 2) {
            ++uses[readings[1].attachment];
            idsOfName[readings[0].name].insert(readings[0].id);
            twofold.emplace_back(entry, std::move(readings));
        } else if (!readings.empty()) {
            entry->sender = readings[0];
            certain.insert(certain.end(), readings[0].attachment.empty() ? 0 : 1,
                           magnitude(readings[0]));
        }
    }
    std::sort(certain.begin(), certain.end());
    for (const auto& [entry, readings] : twofold) {
        const Sender& alone = readings[0];
        const Sender& group = readings[1];
        bool isGroup = group.attachment.empty();
        if (!isGroup && uses[group.attachment] == 1 && certain.empty()) {
            isGroup = group.attachment.size() >= group.id.size() &&
                      (!hasLongId(alone) || idsOfName[alone.name].size() > 1);
        } else if (!isGroup && uses[group.attachment] == 1) {
            const double usual = certain[certain.size() / 2];
            isGroup = std::abs(magnitude(group) - usual) < std::abs(magnitude(alone) - usual);
        }
        entry->sender = isGroup ? group : alone;
    }
}

/// Numbers that repeat are no platform's: `week_3_2026_ann` and `week_3_2026_bo` are two students.
void dropLookAlikes(const Entries& entries) {
    std::map<std::string, std::set<std::string>> namesOfId;
    std::map<std::string, std::set<std::string>> filesOfAttachment;
    const auto attachmentOf = [](const Sender& sender) {
        return sender.id + "_" + sender.attachment;
    };
    for (const ListedEntry* entry : entries) {
        namesOfId[entry->sender.id].insert(entry->sender.name);
        filesOfAttachment[attachmentOf(entry->sender)].insert(entry->name);
    }
    for (ListedEntry* entry : entries) {
        const Sender& sender = entry->sender;
        if (namesOfId[sender.id].size() > 1 ||
            (!sender.attachment.empty() && filesOfAttachment[attachmentOf(sender)].size() > 1)) {
            entry->sender = plainSender(entry->name, entry->isFolder);
        }
    }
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
        telltale = telltale || sender.name == "anon" ||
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

void settleSenders(const Download& download, std::vector<ListedEntry>& entries,
                   std::optional<Platform> platform) {
    settleBlackboard(download, entriesFrom(entries, Platform::Blackboard));
    if (platform.value_or(Platform::Canvas) == Platform::Canvas) {
        settleCanvasNumbers(entriesFrom(entries, Platform::Plain));
    }
    if (!platform) {
        dropLookAlikes(entriesFrom(entries, Platform::Brightspace));
        dropLookAlikes(entriesFrom(entries, Platform::Canvas));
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
