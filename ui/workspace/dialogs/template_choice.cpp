#include "ui/workspace/dialogs/template_choice.hpp"

#include "espalier/platform.hpp"
#include "ui/course/course_folder.hpp"

namespace espalier::workspace {

std::filesystem::path templatesFolder() {
    return platform::installedData() / "examples" / "first-course";
}

TemplateChoice::TemplateChoice() {
    try {
        for (const std::filesystem::path& path : course::assignmentsIn(templatesFolder())) {
            drafts_.push_back(course::readDraft(readTextFile(path), path.string()));
        }
    } catch (const InputError&) {
        // A damaged example must not keep anyone from writing an assignment of their own.
        drafts_.clear();
    }
}

Element TemplateChoice::element(Session& session, AssignmentEditor& editor) {
    std::vector<std::string> titles{"None"};
    for (const course::Draft& draft : drafts_) {
        titles.push_back(draft.title);
    }
    const auto choose = [this, &session, &editor](std::size_t index) {
        const auto take = [this, &session, &editor, index] {
            editor.draft() =
                index == 0 ? AssignmentEditor(session.workspace.registry(), std::filesystem::path())
                                 .draft()
                           : drafts_[index - 1];
            editor.mistyped.reset();
            taken_ = editor.draft();
            chosen_ = index;
        };
        if (!editor.unsaved() || editor.draft() == taken_) {
            take();
            return;
        }
        ask(session,
            {.title = "Start again?",
             .lines = {"All that you have typed for this assignment will be lost."},
             .actions = {{"Start Again", take}}},
            true);
    };
    return drafts_.empty() ? row()
                           : choice("template", "Template", std::move(titles),
                                    static_cast<int>(chosen_), choose);
}

} // namespace espalier::workspace
