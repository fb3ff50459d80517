#include "ui/web/native/page/links.hpp"

#include "espalier/branch_view.hpp"
#include "espalier/domain.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "espalier/variant_line.hpp"
#include "ui/web/native/page/files.hpp"
#include "ui/web/native/page/orders.hpp"
#include "ui/workspace/actions/coursework.hpp"
#include "ui/workspace/actions/documents.hpp"
#include "ui/workspace/actions/navigation.hpp"
#include "ui/workspace/dialogs/adding_plugins.hpp"

#include <fmt/core.h>

namespace espalier::web {
namespace {

using workspace::Element;
using workspace::Session;
using workspace::Workspace;

constexpr const char* badLink = "The link cannot be opened";

std::filesystem::path folderFor(const Link& link) {
    return fmt::format("{}/{:x}", linksFolder, workspace::hashOfText(link.text));
}

/// A course page that holds a link is visited many times, and should not leave a copy each time.
bool selectUntouchedGoal(Workspace& workspace, const Link& link) {
    try {
        const Registry& registry = workspace.registry();
        const TypedGoal typed =
            readTypedGoal(registry, link.text,
                          link.calculus.empty() ? nullptr : &registry.calculus(link.calculus), {});
        if (typed.error || !typed.warnings.empty()) {
            return false;
        }
        const Goal& goal = typed.goal;
        for (const workspace::TreeId tree : workspace.proofs.trees()) {
            const Entry& entry = workspace.proofs[tree].entry;
            if (entry.proof.calculus().id == goal.calculus->id &&
                entry.proof.goal() == goal.judgement &&
                entry.proof.isHole(afterOpening(entry.proof)) && !entry.countermodel) {
                selectTree(workspace, tree);
                return true;
            }
        }
    } catch (const InputError&) {
        // Opening the goal gives the message.
    }
    return false;
}

void openLinkedAssignment(Session& session, const Link& link) {
    const course::Bundle bundle = course::readBundle(link.text);
    if (bundle.assignments.empty()) {
        throw InputError("it holds no assignment");
    }
    const auto open = [&session, folder = folderFor(link), files = bundle.files,
                       first = bundle.assignments.front()] {
        for (const auto& [name, text] : files) {
            putFile(folder / name, text);
        }
        useRules(session.workspace, pathOf(first, folder));
    };
    withPlugins(session, bundle.plugins, "The assignment in this link", open);
}

void openPublished(Workspace& workspace, const course::Bundle& site, const std::string& name) {
    for (const course::Bundle::Item& item : site.assignments) {
        if (item.name == name) {
            useRules(workspace, pathOf(item));
            return;
        }
    }
    throw InputError("this site has no assignment called “" + shorten(name, 60) + "”");
}

Link linkToAssignment(const Workspace& workspace, const course::Bundle& site) {
    for (const course::Bundle::Item& item : site.assignments) {
        if (pathOf(item) == workspace.rules.path() &&
            site.files.at(item.name + ".yaml") == workspace.rules.text()) {
            return {"open", item.name};
        }
    }
    return {"assignment",
            course::writeBundle(course::bundleOf(workspace.registry(), {workspace.rules.path()}))};
}

class LinkDialog final : public workspace::Dialog {
public:
    LinkDialog(Session& session, std::string address)
        : Dialog(session, "Copy"), address_(std::move(address)) {}

    workspace::Panel panel() override {
        Element address =
            workspace::field("address", "Address", address_, [](const std::string&) {});
        address.readOnly = true;
        const auto copy = [this] {
            session_.frontend().copy(address_, "text");
            dismiss();
        };
        return {.title = "Link",
                .width = 560,
                .body = workspace::column(
                    {workspace::text("Whoever opens this link gets a copy of their own. Making "
                                     "the link sends nothing anywhere."),
                     std::move(address)}),
                .footer = workspace::row({workspace::primaryButton("Copy", copy), closeButton()})};
    }

private:
    std::string address_;
};

} // namespace

void followLink(Session& session, const course::Bundle& site, const Link& link) {
    Workspace& workspace = session.workspace;
    try {
        if (link.kind == "goal") {
            if (!selectUntouchedGoal(workspace, link)) {
                openGoal(workspace, link.text, link.calculus);
            }
        } else if (link.kind == "proof" && isProofFile(link.text)) {
            putFile(folderFor(link) / "link.proof", link.text);
            openFile(workspace, folderFor(link) / "link.proof");
        } else if (link.kind == "assignment") {
            openLinkedAssignment(session, link);
        } else if (link.kind == "open") {
            openPublished(workspace, site, link.text);
        } else {
            throw InputError(
                link.kind == "long"
                    ? "it holds more than a link may: 100,000 characters, or 4 MB when unpacked"
                : link.kind == "unknown" ? "it holds no goal, proof or assignment"
                                         : "it is damaged. Perhaps only a part of it was copied");
        }
    } catch (const InputError& error) {
        workspace.messages.refuse(badLink, "It was refused because " + error.cause() + ".");
    }
}

void makeLink(const Link& link) {
    order("makeLink",
          {{"link", {{"kind", link.kind}, {"text", link.text}, {"calculus", link.calculus}}}});
}

std::vector<workspace::Command> linkCommands(Session& session, const course::Bundle& site) {
    Workspace& workspace = session.workspace;
    const workspace::NodeRef at = workspace.selection();
    const auto command = [&workspace](const char* id, const char* label,
                                      const std::string& unavailable, std::function<Link()> make) {
        const auto run = [&workspace, make = std::move(make)] {
            try {
                makeLink(make());
            } catch (const InputError& error) {
                workspace.messages.refuse("No link was made", error.what());
            }
        };
        return workspace::Command{id, "File/Make a Link", label, {}, run, unavailable};
    };
    const std::string needsProof = at ? "" : "No proof is open.";
    return {
        command("link-goal", "To the Goal…", needsProof,
                [&workspace, at] {
                    const Proof& proof = workspace.proof(at.tree);
                    // A goal's text does not say what it speaks of.
                    if (!domainOf(proof.goal()).empty()) {
                        const Entry fresh{Proof(proof.calculus(), proof.goal())};
                        return Link{"proof", writeProofFile(Document{fresh})};
                    }
                    return Link{"goal", proof.calculus().notation.standard().print(proof.goal()),
                                proof.calculus().id.str()};
                }),
        command("link-proof", "To the Proof…", needsProof,
                [&workspace, at] {
                    return Link{"proof",
                                writeWork({&workspace.proofs[at.tree].entry}, {},
                                          workspace.files[workspace.proofs[at.tree].file].seed)};
                }),
        command("link-assignment", "To the Assignment…",
                workspace.rules.assignment() != nullptr ? "" : "No assignment is open.",
                [&workspace, &site] { return linkToAssignment(workspace, site); })};
}

void showLink(Session& session, const std::string& address) {
    if (address.empty()) {
        ask(session, {.title = "No link was made",
                      .lines = {"This is too large for a link. Use a file, or its text."}});
    } else {
        session.open(std::make_shared<LinkDialog>(session, address));
    }
}

} // namespace espalier::web
