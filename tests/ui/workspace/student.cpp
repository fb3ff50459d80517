#include "tests/ui/workspace/student.hpp"

#include <thread>

namespace espalier::test {
namespace {

class EvenFonts final : public Fonts {
public:
    double widthOf(Symbol text, Face /*face*/) override { return 0.5 * text.str().size(); }
};

void forEach(const Panel& panel, const std::function<void(const Element&)>& visit) {
    std::vector<const Element*> pending{&panel.footer, &panel.body};
    while (!pending.empty()) {
        const Element& element = *pending.back();
        pending.pop_back();
        visit(element);
        for (auto child = element.children.rbegin(); child != element.children.rend(); ++child) {
            pending.push_back(&*child);
        }
    }
}

} // namespace

Fonts& evenFonts() {
    static EvenFonts fonts;
    return fonts;
}

void FakeFrontend::chooseFilesToOpen(const std::vector<std::string>& /*extensions*/,
                                     const Path& /*folder*/,
                                     std::function<void(const std::vector<Path>&)> chosen) {
    if (!answer.empty()) {
        chosen({answer});
    }
}

void FakeFrontend::chooseFileToSave(const std::string& /*title*/, const Path& /*suggestion*/,
                                    std::function<void(const Path&)> chosen) {
    if (!answer.empty()) {
        chosen(answer);
    }
}

bool FakeFrontend::copy(const std::string& bytes, const std::string& /*type*/) {
    clipboard = bytes;
    return true;
}

Student::Student(const std::filesystem::path& home, Fonts& fonts)
    : store(home, home),
      app({frontend, store, runner,
           Registry::searchPath({home / "plugins", buildFolder() / "tests/unruly"})},
          fonts) {
    canvas.resize(1000, 700);
}

Student::Student(const std::filesystem::path& home, Store& browser, const std::string& tab)
    : store(home, home),
      app({frontend, browser, runner, Registry::searchPath({home / "plugins"}), false, tab},
          evenFonts()) {
    frontend.downloads = true;
    canvas.resize(1000, 700);
}

TreeId Student::add(std::string_view goal, Symbol calculus) {
    REQUIRE(openGoal(workspace, goal, calculus));
    canvas.refresh();
    return workspace.selection().tree;
}

bool Student::open(const std::filesystem::path& path) {
    const bool opened = openFile(workspace, path);
    canvas.refresh();
    return opened;
}

void Student::use(std::initializer_list<std::string_view> rules) {
    for (const std::string_view rule : rules) {
        canvas.type(rule);
        canvas.press(Key::Enter);
        if (app.session().solvers.activity()) {
            settle();
        }
    }
}

bool Student::answer(const std::vector<std::string>& texts) {
    REQUIRE(flow.prompt() != nullptr);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        fill("value " + std::to_string(i), texts[i]);
    }
    app.send(PanelId::Step, "value " + std::to_string(flow.prompt()->fields.size() - 1),
             Element::Event::Submit);
    canvas.refresh();
    return flow.prompt() == nullptr;
}

void Student::settle() {
    for (app.tick(); workspace.jobs.busy() || !app.autosave(); app.tick()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

std::string Student::selectedGoal() const {
    return proof().calculus().notation.print(proof().goal(workspace.selection().node));
}

std::string Student::summary() {
    settle();
    return workspace.statusOf(workspace.selection().tree).summary();
}

std::string Student::words(PanelId id) {
    std::string all;
    forEach(app.panel(id), [&all](const Element& element) {
        all += element.label.empty() ? "" : element.label + "\n";
        for (const std::string& option : element.options) {
            all += option + "\n";
        }
    });
    return all;
}

std::pair<PanelId, Element> Student::control(std::string_view name) {
    std::optional<std::pair<PanelId, Element>> found;
    for (const PanelId id : allPanels) {
        if (id == PanelId::Dialog || app.panel(PanelId::Dialog).serial == 0) {
            forEach(app.panel(id), [&](const Element& element) {
                if (!found && !element.handlers.empty() &&
                    (element.key == name || element.label == name)) {
                    found = {id, element};
                }
            });
        }
    }
    INFO("there is no control " << name << " among\n"
                                << words(PanelId::Step) << words() << words(PanelId::Dialog));
    REQUIRE(found);
    return *found;
}

void Student::fill(std::string_view name, const std::string& value) {
    const auto [id, element] = control(name);
    app.send(id, element.key, Element::Event::Change, value);
    canvas.refresh();
}

void Student::press(std::string_view name) {
    ++clicks;
    fill(name, "");
}

std::string addWorksheet(Scratch& home) {
    std::filesystem::create_directories(home.path() / "plugins");
    std::filesystem::copy(buildFolder() / "tests" / "worksheet",
                          home.path() / "plugins" / "worksheet");
    return home.write("sheet.yaml",
                      readTextFile(sourceFolder() / "examples/plugins/worksheet/sheet.yaml"));
}

Point Student::goalPoint(NodeRef at) {
    return canvas.scene().onScreen(at.tree, canvas.scene().placed(at)->goalBox()).centre();
}

Point Student::labelPoint(NodeRef at) {
    return canvas.scene().onScreen(at.tree, canvas.scene().placed(at)->labelBox()).centre();
}

Point Student::partPoint(NodeRef at, int part) {
    return canvas.scene()
        .onScreen(at.tree, canvas.scene().placed(at)->partBoxes(part).at(0))
        .centre();
}

void Student::click(Point at) {
    ++clicks;
    canvas.pointerPressed(at);
    canvas.pointerReleased(at);
}

void Student::drag(Point from, Point to) {
    canvas.pointerPressed(from);
    canvas.pointerMoved(to);
    canvas.pointerReleased(to);
}

} // namespace espalier::test
