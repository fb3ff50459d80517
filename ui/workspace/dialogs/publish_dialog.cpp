// Course ▸ Publish: vets assignments, and puts them on a site or into one file each.
#include "espalier/text.hpp"
#include "ui/course/site.hpp"
#include "ui/workspace/actions/own_assignments.hpp"
#include "ui/workspace/cards/cards.hpp"
#include "ui/workspace/dialogs/dialogs.hpp"
#include "ui/workspace/dialogs/file_questions.hpp"
#include "ui/workspace/dialogs/readiness.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

class PublishDialog final : public Dialog {
public:
    PublishDialog(Session& session, const std::filesystem::path& first)
        : Dialog(session, "Publish to the Site"),
          folder_(first.empty() ? usualFolder(session.workspace) : first.parent_path()),
          own_(ownAssignments(session.workspace, folder_)),
          site_(session.workspace.settings().site) {
        std::erase_if(own_, [](const OwnAssignment& each) { return !each.hasProblems; });
        if (site_.empty()) {
            site_ = (folder_ / "site").string();
        }
        if (!first.empty()) {
            offer(first);
        }
    }

    void lookAtDisk() override {
        for (const auto& [path, chosen] : chosen_) {
            vet(path);
        }
    }

    Panel panel() override {
        const bool hasDisk = session_.workspace.environment.hasDisk;
        Element ways = column({hasDisk ? siteCard() : column(), fileCard()});
        if (report_) {
            ways.children.insert(
                ways.children.begin(),
                messageCard(session_.workspace.registry(), session_.fonts, *report_, "report"));
        }
        return {
            .title = "Publish",
            .width = 940,
            .height = 560,
            .body = {.kind = Element::Kind::Panes, .children = {assignments(), std::move(ways)}},
            .footer = row({closeButton()})};
    }

private:
    /// Vets the file as it is on the disk now, unless that has been done.
    void vet(const std::filesystem::path& path) {
        Chosen& chosen = chosen_.try_emplace(path, session_.workspace).first->second;
        try {
            AssignmentEditor editor(session_.workspace.registry(), path);
            chosen.unreadable.clear();
            chosen.readiness.follow(editor);
        } catch (const InputError& error) {
            chosen.unreadable = error.what();
        }
    }

    void offer(const std::filesystem::path& path) {
        const std::optional<OwnAssignment> own = ownAssignmentAt(path);
        if (!own || !own->hasProblems) {
            report_ = {Tone::Bad,
                       path.filename().string() + " is no assignment",
                       {"Only a file that has problems can be published."}};
            return;
        }
        if (std::ranges::count(own_, own->path, &OwnAssignment::path) == 0) {
            own_.push_back(*own);
        }
        vet(own->path);
    }

    Element assignments() {
        Element whole =
            column({heading("Your assignments"),
                    note(own_.empty() ? "None has been found yet." : "Tick those to hand out.")});
        for (const OwnAssignment& own : own_) {
            const auto chosen = chosen_.find(own.path);
            whole.add(checkBox(own.path.string(), own.label, chosen != chosen_.end(),
                               [this, path = own.path](bool on) {
                                   report_.reset();
                                   chosen_.erase(path);
                                   if (on) {
                                       vet(path);
                                   }
                               }));
            if (chosen != chosen_.end()) {
                whole.add(messageCard(session_.workspace.registry(), session_.fonts,
                                      chosen->second.report(), "readiness " + own.path.string()));
            }
        }
        whole.add(row({button("Another File…", [this] {
            askForCourseFile(session_,
                             [this, self = shared_from_this()](const auto& path) { offer(path); });
        })}));
        return whole;
    }

    Element siteCard() {
        Element whole = card(
            "On a site", Tone::Plain,
            {heading("On a site"),
             note("Students work in their browser. Copy the folder to any web space."),
             field("site", "Folder", site_, [this](const std::string& typed) { site_ = typed; }),
             row({primaryButton("Publish to the Site", [this] { whenFit([this] { publish(); }); }),
                  button("Choose a Folder…", [this] { chooseSite(); })})});
        try {
            for (const course::Bundle::Item& item : course::readSite(site_).assignments) {
                whole.add(text(fmt::format("“{}” is on the site. To link to it, add #open={} to "
                                           "the site's address.",
                                           item.title, item.name)));
                whole
                    .add(row({button(
                        "Take It Off",
                        [this, item] {
                            changeSite({.removed = {item.name}},
                                       "“" + item.title + "” is off the site");
                        },
                        "remove " + item.name)}))
                    .children.front()
                    .small = true;
            }
        } catch (const std::exception& error) {
            whole.add(text(error.what(), Tone::Bad));
        }
        return whole;
    }

    Element fileCard() {
        const auto saveFor = [this](course::Recipient recipient) {
            return [this, recipient] { whenFit([this, recipient] { saveOneFile(recipient); }); };
        };
        return card(
            "In one file", Tone::Plain,
            {heading("In one file"),
             note("It carries the rule sets and the plugins that the assignment needs, and opens "
                  "in the desktop program and in a browser. Only the graders' file has your "
                  "solutions."),
             row({button("Save for Students…", saveFor(course::Recipient::Students)),
                  button("Save for Graders…", saveFor(course::Recipient::Autograder))})});
    }

    void chooseSite() {
        session_.frontend().chooseFolder(
            "The Site's Folder", site_,
            [this, self = shared_from_this()](const auto& chosen) { site_ = chosen.string(); });
    }

    void whenFit(const Then& then) {
        lookAtDisk();
        std::string objection = chosen_.empty() ? "First tick an assignment." : "";
        for (const auto& [path, chosen] : chosen_) {
            if (chosen.report().tone == Tone::Bad) {
                objection = fmt::format("Mend {} first, or untick it.", path.filename().string());
            } else if (!chosen.readiness.finished() && objection.empty()) {
                objection = "The problems are still being checked. Try again when that is done.";
            }
        }
        if (objection.empty()) {
            then();
        } else {
            report_ = {Tone::Bad, "Nothing was published", {objection}};
        }
    }

    void publish() {
        course::SiteChange change;
        for (const OwnAssignment& own : own_) {
            if (chosen_.contains(own.path)) {
                change.sources.push_back(own.path);
            }
        }
        changeSite(change, "Published " + counted(change.sources.size(), "assignment"));
    }

    void changeSite(course::SiteChange change, const std::string& done) {
        try {
            if (trim(site_).empty()) {
                throw InputError("First name a folder for the site.");
            }
            change.added = course::bundleOf(session_.workspace.registry(), change.sources);
            course::updateSite(site_, course::findWebBuild(), change);
        } catch (const InputError& error) {
            report_ = {Tone::Bad, "The site was not changed", {error.what()}};
            return;
        } catch (const std::filesystem::filesystem_error& error) {
            report_ = {Tone::Bad, "The site cannot be written", {error.code().message()}};
            return;
        }
        session_.workspace.changeSettings([this](Settings& settings) { settings.site = site_; });
        report_ = {Tone::Good, done, change.added.warnings};
        report_->lines.emplace_back(
            "Students see this once you have copied the folder to your web space.");
    }

    void saveOneFile(course::Recipient recipient) {
        if (chosen_.size() > 1) {
            report_ = {
                Tone::Bad, "Nothing was saved", {"A file holds one assignment, so tick only one."}};
            return;
        }
        const std::filesystem::path source = chosen_.begin()->first;
        std::string bytes;
        try {
            bytes = course::inOneFile(session_.workspace.registry(), source, recipient);
        } catch (const InputError& error) {
            report_ = {Tone::Bad, "Nothing was saved", {error.what()}};
            return;
        }
        const char* ending =
            recipient == course::Recipient::Students ? "-students.yaml" : "-graders.yaml";
        saveBytes(
            session_, "Save in One File", source.parent_path() / (source.stem() += ending), bytes,
            [this, self = shared_from_this()] {
                report_ = {Tone::Good, "The file is saved"};
            },
            [&registry = session_.workspace.registry(), source](const std::filesystem::path& path) {
                const FilesRead lineage;
                course::openRuleSet(registry, source);
                return lineage.contains(path);
            });
    }

    struct Chosen {
        explicit Chosen(Workspace& workspace) : readiness(workspace) {}

        [[nodiscard]] Message report() const {
            return unreadable.empty() ? readiness.report()
                                      : Message{Tone::Bad, "Not ready", {unreadable}};
        }

        Readiness readiness;
        std::string unreadable;
    };

    std::filesystem::path folder_;
    std::vector<OwnAssignment> own_;
    std::map<std::filesystem::path, Chosen> chosen_;
    std::string site_;
    std::optional<Message> report_;
};

} // namespace

void publishAssignments(Session& session, const std::filesystem::path& first) {
    session.open(std::make_shared<PublishDialog>(session, first));
}

} // namespace espalier::workspace
