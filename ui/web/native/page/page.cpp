// The module of the page. A request is a line of JSON, as src/page/state.ts declares it, and then
// any bytes that go with it. The reply says what the page is to show.
#include "espalier/platform.hpp"
#include "ui/course/course_folder.hpp"
#include "ui/course/plugin_files.hpp"
#include "ui/web/native/host.hpp"
#include "ui/web/native/page/description.hpp"
#include "ui/web/native/page/files.hpp"
#include "ui/web/native/page/frontend.hpp"
#include "ui/web/native/page/links.hpp"
#include "ui/web/native/page/services.hpp"
#include "ui/web/native/page/store.hpp"
#include "ui/web/native/page/surface.hpp"
#include "ui/workspace/dialogs/opening.hpp"
#include "ui/workspace/dialogs/template_choice.hpp"

namespace espalier::web {
namespace {

using workspace::Message;
using workspace::PanelId;
using workspace::Tone;

struct Request {
    Json fields;
    std::string bytes;

    [[nodiscard]] std::string text(const char* name) const { return fields.value(name, ""); }
    [[nodiscard]] double number(const char* name) const { return fields.value(name, 0.0); }
    [[nodiscard]] bool flag(const char* name) const { return fields.value(name, false); }
    [[nodiscard]] int id() const { return fields.value("id", 0); }
    [[nodiscard]] Point point() const { return {number("x"), number("y")}; }
    template <class Enum> [[nodiscard]] Enum choice(const char* name) const {
        return static_cast<Enum>(fields.value(name, 0));
    }
};

class Page {
public:
    /// The bytes are the site's course.json.
    explicit Page(const Request& start) : store_(start.fields.at("records"), start.flag("afresh")) {
        std::string trouble;
        try {
            frontend_.site = course::readBundle(start.bytes);
        } catch (const InputError&) {
            trouble = "The site's file course.json is missing or damaged. Reload the page, or tell "
                      "your instructor.";
        }
        std::filesystem::create_directories(filesFolder);
        std::filesystem::current_path(filesFolder);
        for (const auto& [name, text] : frontend_.site.files) {
            const bool isTemplate = course::isTemplateName(name);
            putFile((isTemplate ? workspace::templatesFolder() : filesFolder) / name, text);
        }
        course::putManifests(sitePluginsFolder, frontend_.site.plugins);

        app_.emplace(workspace::Environment{frontend_, store_, runner_,
                                            Registry::searchPath({sitePluginsFolder}), false,
                                            start.text("tab")},
                     fonts_);
        frontend_.session = &app_->session();
        app_->start();
        catchUpWithCourse(app_->workspace(), frontend_.site);
        if (!start.flag("linked")) {
            offerCourse(app_->workspace(), frontend_.site);
        }
        if (!trouble.empty()) {
            app_->workspace().messages.refuse("The site's assignments cannot be read", trouble);
        }
    }

    std::string answer(const Request& request) {
        const std::string kind = request.text("kind");
        try {
            if (paint(kind, request)) {
                return {};
            }
            if (!point(kind, request) && !control(kind, request) && !hear(kind, request)) {
                receive(kind, request);
            }
            if (newPlugins_ && app_->session().dialogs.empty()) {
                newPlugins_ = false;
                app_->session().recovery.reloadPlugins();
            }
            app_->tick();
            if (const std::string& rules = app_->workspace().rules.text(); rules != rulesKept_) {
                rulesKept_ = rules;
                store_.keepCourseFiles();
            }
        } catch (const std::exception& error) {
            app_->reportFailure(error.what());
        }
        Json reply = Json::object();
        if (const std::uint64_t now = app_->revision(); std::exchange(described_, now) != now) {
            reply["controls"] = describeControls(*app_);
        }
        reply["view"] = describeView(*app_);
        store_.commit();
        return textOf(reply);
    }

private:
    // Each of these takes some kinds of request, and says whether this was one.

    bool paint(const std::string& kind, const Request& request) {
        CanvasSurface surface;
        if (kind == "paint") {
            app_->canvas().paint(surface);
        } else if (kind == "paintPage") {
            frontend_.printing.paint(surface, request.choice<std::size_t>("page"));
        } else if (kind == "paintPicture") {
            const workspace::Panel& panel = app_->panel(request.choice<PanelId>("panel"));
            if (panel.slide) {
                panel.slide(surface,
                            Rect::at({}, request.number("width"), request.number("height")));
            }
            for (const workspace::Element* part : {&panel.body, &panel.footer}) {
                const workspace::Element* element = part->find(request.text("key"));
                if (element != nullptr && element->picture) {
                    element->picture->paint(surface);
                }
            }
        } else {
            return false;
        }
        return true;
    }

    bool point(const std::string& kind, const Request& request) {
        workspace::Canvas& canvas = app_->canvas();
        const Point at = request.point();
        if (kind == "resize") {
            canvas.resize(at.x, at.y);
        } else if (kind == "pan") {
            canvas.pan(at);
        } else if (kind == "zoom") {
            canvas.zoomAbout(at, request.number("factor"));
        } else if (kind == "pointerMoved") {
            canvas.pointerMoved(at);
        } else if (kind == "pointerPressed") {
            canvas.pointerPressed(at, request.flag("panning"));
        } else if (kind == "pointerReleased") {
            canvas.pointerReleased(at);
        } else if (kind == "doubleClicked") {
            canvas.doubleClicked(at);
        } else if (kind == "selectAt") {
            canvas.selectAt(at);
        } else if (kind == "pointerLeft") {
            canvas.pointerLeft();
        } else if (kind == "cancelDrag") {
            canvas.cancelDrag();
        } else {
            return false;
        }
        return true;
    }

    bool control(const std::string& kind, const Request& request) {
        if (kind == "press") {
            app_->canvas().press(request.choice<workspace::Key>("key"),
                                 request.choice<workspace::Modifier>("modifier"));
        } else if (kind == "type") {
            app_->canvas().type(request.text("text"));
        } else if (kind == "run") {
            app_->run(request.text("command"));
        } else if (kind == "send") {
            app_->send(request.choice<PanelId>("panel"), request.text("key"),
                       request.choice<workspace::Element::Event>("event"), request.text("value"));
        } else if (kind == "dismiss") {
            app_->dismiss(request.choice<PanelId>("panel"));
        } else if (kind == "selectRow") {
            app_->selectRow(request.choice<NodeId>("node"));
        } else if (kind == "autosave") {
            app_->autosave();
        } else {
            return kind == "tick" || kind == "start";
        }
        return true;
    }

    bool hear(const std::string& kind, const Request& request) {
        workspace::Messages& messages = app_->workspace().messages;
        if (kind == "jobProgress") {
            runner_.progress(request.id(), request.text("line"));
        } else if (kind == "jobFetching") {
            runner_.progress(request.id(), "Loading Z3. The first time, this is a large download.");
        } else if (kind == "jobReply") {
            runner_.reply(request.id(), jobs::unpack(request.bytes));
        } else if (kind == "jobFailed") {
            runner_.fail(request.id(),
                         failureNamed(request.text("failure"), request.text("detail")));
        } else if (kind == "recordsChanged") {
            newPlugins_ = store_.hear(request.fields.at("changes")) || newPlugins_;
        } else if (kind == "delivered") {
            frontend_.delivered(request.id(), request.flag("arrived"), request.flag("framed"));
        } else if (kind == "notCopied") {
            tellOver({Tone::Bad,
                      "Nothing was copied",
                      {"This browser does not let the page use the clipboard."}});
        } else if (kind == "notRead") {
            tellOver(
                {Tone::Bad,
                 request.text("name") + " cannot be opened",
                 {request.flag("large")
                      ? "The file is larger than 100 MB. Use the desktop program."
                      : "The browser cannot read it. If it is a folder, choose the files in it."}});
        } else if (kind == "fetchedEverything" && request.flag("kept")) {
            messages.tell(Message{Tone::Good, "All of Espalier now works offline"});
        } else if (kind == "fetchedEverything") {
            messages.refuse("Espalier cannot be kept for use offline",
                            "That needs a connection now, an address that starts with https, and a "
                            "browser that lets the site store data.");
        } else {
            return false;
        }
        app_->workspace().touch();
        return true;
    }

    void receive(const std::string& kind, const Request& request) {
        workspace::Session& session = app_->session();
        if (kind == "filesChosen") {
            std::vector<std::filesystem::path> paths;
            for (const Json& path : request.fields.at("paths")) {
                paths.emplace_back(path.get<std::string>());
            }
            if (const auto chosen = std::exchange(frontend_.onFilesChosen, {});
                chosen && request.flag("asked")) {
                chosen(paths);
            } else if (noDialogIsOpen()) {
                openFiles(session, paths);
            }
        } else if (kind == "nameChosen" && frontend_.onNameChosen) {
            std::exchange(frontend_.onNameChosen,
                          {})(std::filesystem::path(filesFolder) / request.text("name"));
        } else if (kind == "pasted" && frontend_.onPasted) {
            std::exchange(frontend_.onPasted, {})(request.text("text"));
        } else if (kind == "followLink" && noDialogIsOpen()) {
            followLink(session, frontend_.site,
                       {request.text("link"), request.text("text"), request.text("calculus")});
        } else if (kind == "linkMade") {
            showLink(session, request.text("address"));
        }
        app_->workspace().touch();
    }

    /// A dialog hides the messages.
    void tellOver(Message message) {
        if (app_->session().dialogs.empty()) {
            app_->workspace().messages.tell(std::move(message));
        } else {
            ask(app_->session(), std::move(message));
        }
    }

    /// A dialog may hold on to a tree or a plugin that opening something would take away.
    bool noDialogIsOpen() {
        if (app_->session().dialogs.empty()) {
            return true;
        }
        tellOver(
            {Tone::Open, "Nothing was opened", {"Close the dialog first, and then try again."}});
        return false;
    }

    CanvasFonts fonts_;
    BrowserFrontend frontend_;
    BrowserStore store_;
    WorkerRunner runner_;
    std::optional<workspace::App> app_;
    std::optional<std::uint64_t> described_;
    std::string rulesKept_;
    /// Another tab has added or removed one.
    bool newPlugins_ = false;
};

} // namespace

std::string answer(std::string_view request) {
    const std::size_t end = request.find('\n');
    const Request read{Json::parse(request.substr(0, end)), std::string(request.substr(end + 1))};
    static auto* const page = new Page(read);
    return page->answer(read);
}

} // namespace espalier::web
