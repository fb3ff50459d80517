#include "ui/workspace/grading/whole_answer.hpp"

#include "espalier/fitting.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/cards/cards.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier::workspace {
namespace {

Element textOfFile(const std::string& key, std::string label, const std::string& content,
                   int mostLines) {
    return {.kind = Element::Kind::TextArea,
            .key = key,
            .label = std::move(label),
            .value = content,
            .unlabelled = true,
            .readOnly = true,
            .count = std::min(mostLines, locate(content, content.size()).line + 2)};
}

class WholeAnswerDialog final : public Dialog {
public:
    WholeAnswerDialog(Session& session, WholeAnswer answer)
        : Dialog(session, "Close"), answer_(std::move(answer)) {}

    Panel panel() override {
        constexpr int mostLines = 28;
        const Registry& registry = session_.workspace.registry();
        std::vector<ViewInfo> views = allViews(registry);
        std::erase_if(views, [this](const ViewInfo& view) {
            return !view.isFor(answer_.entry.proof.calculus());
        });
        std::vector<std::string> labels(views.size());
        std::ranges::transform(views, labels.begin(), &ViewInfo::label);
        labels.emplace_back("As text");
        const auto chosen = std::ranges::find(views, answer_.view, &ViewInfo::name) - views.begin();
        if (!shown_) {
            shown_ = chosen < std::ssize(views)
                         ? pictures()
                         : textOfFile("text", "The student's file", answer_.text, mostLines);
        }
        Element viewChoice = choice("view", "View", std::move(labels), static_cast<int>(chosen),
                                    [this, views](std::size_t index) {
                                        answer_.view =
                                            index < views.size() ? views[index].name : Symbol();
                                        shown_.reset();
                                    });
        viewChoice.unlabelled = true;
        return {.title = answer_.title,
                .width = 1240,
                .height = 720,
                .body = column({studentComments(answer_.entry.proof, answer_.policy), *shown_}),
                .footer = row({closeButton(), std::move(viewChoice)})};
    }

private:
    Element pictures() {
        constexpr double size = 20;
        // In ems. A front end shrinks a picture that is higher than some thousands of pixels.
        constexpr Room room{57, 150};
        const Workspace& workspace = session_.workspace;
        Element whole = column();
        try {
            const Figure figure = figureOf(workspace.registry(), answer_.entry, answer_.policy,
                                           workspace.jobs.verdicts(), answer_.view);
            for (const Figure& part : Fitter(figure, measureOf(session_.typesetter)).parts(room)) {
                whole.add(picture(session_.fonts, part, size, "The student's answer"));
            }
        } catch (const InputError& error) {
            whole.add(note(asSentence(error.what())));
        }
        return whole;
    }

    WholeAnswer answer_;
    std::optional<Element> shown_;
};

} // namespace

Element studentComments(const Proof& proof, const Policy& policy) {
    constexpr std::size_t mostComments = 60;
    const std::vector<Comment>& comments = proof.comments();
    std::map<int, NodeId> steps;
    for (const NodeId node : comments.empty() ? std::vector<NodeId>() : proof.nodes()) {
        steps.emplace(proof.line(node), node);
    }
    Element whole =
        card("The student's comments", Tone::Plain, {heading("The student's comments")});
    for (std::size_t i = 0; i < std::min(comments.size(), mostComments); ++i) {
        const Comment& comment = comments[i];
        const auto step = comment.keyword.empty() ? steps.lower_bound(comment.line) : steps.end();
        if (step != steps.end() && proof.goal(step->second)) {
            const Rule* rule = proof.calculus().rule(proof.move(step->second).rule);
            whole.add(
                note(fmt::format("At {}{}:", rule != nullptr ? policy.label(*rule) + " on " : "",
                                 proof.calculus().notation.brief(proof.goal(step->second)))));
        }
        whole.add(text(comment.text.substr(
            std::min(comment.text.find_first_not_of('#'), comment.text.size()))));
    }
    if (comments.size() > mostComments) {
        whole.add(note(fmt::format("The text of the file has {}.",
                                   counted(comments.size() - mostComments, "more comment"))));
    }
    return comments.empty() ? column() : whole;
}

Element unreadableTexts(const grading::Scorecard& card) {
    constexpr int mostLines = 10;
    Element whole = column();
    for (const grading::Note& each : card.notes) {
        if (!each.text.empty()) {
            const std::string title = "The text of " + each.file;
            whole.add(heading(title));
            whole.add(textOfFile(fmt::format("unreadable {}", whole.children.size()), title,
                                 each.text, mostLines));
        }
    }
    return whole;
}

void showWholeAnswer(Session& session, WholeAnswer answer) {
    session.open(std::make_shared<WholeAnswerDialog>(session, std::move(answer)));
}

} // namespace espalier::workspace
