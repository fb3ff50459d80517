// What stands under an exported tree: what its marks mean, why its steps are wrong, and its
// countermodel.
#include "espalier/assessment.hpp"
#include "espalier/documents.hpp"
#include "espalier/drawing.hpp"
#include "espalier/fitting.hpp"
#include "espalier/models.hpp"
#include "espalier/readings.hpp"
#include "espalier/text.hpp"
#include "espalier/view.hpp"

#include <fmt/core.h>

namespace espalier {
namespace {

/// A proof's size is linear in its steps, but a figure spells out every judgement.
constexpr std::size_t maxCharacters = 10'000'000;
constexpr std::size_t captionWidth = 90;
constexpr std::size_t longestReason = 600;
constexpr int maxReasons = 20;
constexpr std::size_t maxRunLines = 16;

/// Roughly the characters of `expr` when printed; it stops counting past the limit.
std::size_t lengthOf(Expr expr) {
    std::size_t length = expr.kind() == Kind::Operator ? 2 : expr.head().str().size() + 1;
    for (const Expr child : expr.children()) {
        length += length > maxCharacters ? 0 : lengthOf(child);
    }
    return length;
}

void refuseIfTooLong(const Figure& figure) {
    std::size_t length = 0;
    for (const FigureNode& node : figure.nodes) {
        length += node.goal ? lengthOf(node.goal) : 1;
        if (length > maxCharacters) {
            throw LimitError(
                fmt::format("this is too large to set in type: its judgements come to more than {} "
                            "million characters; detach a part and export that",
                            maxCharacters / 1'000'000));
        }
    }
}

/// The captions give the reasons under these numbers.
void numberWrongSteps(Figure& tree) {
    int wrong = 0;
    for (FigureNode& node : tree.nodes) {
        if (lineStyleOf(node.status).ink == Ink::Bad && !node.isSummary() &&
            ++wrong <= maxReasons) {
            node.remark = fmt::format("{} ({})", node.remark.str(), wrong);
        }
    }
}

class CaptionWriter {
public:
    CaptionWriter(const Host& host, const Proof& proof, Figure& figure)
        : host_(host), proof_(proof), figure_(figure) {}

    void explainMarks(const std::vector<FigureNode>& nodes, const Policy& policy,
                      const Verdicts& verdicts) {
        std::set<std::string> said;
        int wrong = 0;
        for (const FigureNode& node : nodes) {
            const Ink ink = lineStyleOf(node.status).ink;
            if (ink != Ink::Bad || node.isSummary()) {
                if (const std::string meaning = meaningOf(node); said.insert(meaning).second) {
                    say(ink, meaning);
                }
            } else if (++wrong <= maxReasons) {
                say(ink, fmt::format("({}) {}", wrong,
                                     shorten(explainStatus(host_, proof_, node.node, node.status,
                                                           policy, verdicts),
                                             longestReason)));
            }
        }
        if (wrong > maxReasons) {
            say(Ink::Bad,
                counted(wrong - maxReasons, "further wrong step") + " marked in the same way.");
        }
    }

    void addCountermodel(const Countermodel& model, const Evaluation& evaluation) {
        const ModelView view =
            modelFormat(host_, proof_.calculus()).describeFor(proof_.goal(), model);
        const std::string summary = view.summary.empty() ? "" : " " + view.summary;
        if (evaluation.result == Evaluation::Result::Falsifies) {
            say(Ink::Text, "Refuted by a countermodel" + summary + ":");
        } else if (evaluation.result == Evaluation::Result::Fails) {
            say(Ink::Bad, "✗ This model" + summary + " is no countermodel:");
        } else {
            say(Ink::Hole, "A model" + summary + ", not verified as a countermodel:");
        }
        std::vector<std::string> values;
        values.reserve(view.fields.size());
        for (const ModelView::Field& field : view.fields) {
            values.push_back(field.label + " = " + field.value);
        }
        if (view.sketch.empty()) {
            show(Ink::Text, {}, piecesOf(join(values, ",  ")));
        } else {
            say(Ink::Text, join(values, ";  "));
        }
        say(Ink::Muted, view.remark);
        figure_.sketch = view.sketch;
        const std::vector<std::string>& run = evaluation.trace;
        constexpr std::size_t half = maxRunLines / 2;
        for (std::size_t i = 0; i < run.size(); ++i) {
            if (run.size() <= maxRunLines || i < half || i > run.size() - half) {
                say(Ink::Text, shorten(run[i], longestReason));
            } else if (i == half) {
                say(Ink::Text, "…");
            }
        }
        for (const Evaluation::Row& row : evaluation.rows) {
            if (row.actual) {
                show(*row.actual == row.needed ? Ink::Text : Ink::Bad,
                     *row.actual ? "True: " : "False: ", figure_.notation.typeset(row.formula));
            }
        }
        say(Ink::Muted, shorten(evaluation.message, longestReason));
    }

    void say(Ink ink, const std::string& text) {
        for (const std::vector<Piece>& line : wrap(piecesOf(text), captionWidth)) {
            figure_.captions.push_back({ink, textOf(line)});
        }
    }

private:
    [[nodiscard]] std::string meaningOf(const FigureNode& node) const {
        if (node.status == NodeStatus::Unverified) {
            return node.goal
                       ? node.label.str() + " is unverified: the solver has given no answer."
                       : "A step above a wrong step is unverified, since its goal is not known.";
        }
        if (node.status == NodeStatus::Oracle) {
            return fmt::format("{}{} is a solver’s word, not a rule of the calculus.",
                               node.label.str(),
                               figure_.layout == Layout::Upwards ? " (double line)" : "");
        }
        return node.status == NodeStatus::Hole && node.hasLine
                   ? "? marks a goal that is still open."
                   : "";
    }

    void show(Ink ink, std::string lead, std::vector<Piece> formula) {
        for (std::vector<Piece>& line : wrap(std::move(formula), captionWidth)) {
            figure_.captions.push_back({ink, std::exchange(lead, {}), std::move(line)});
        }
    }

    const Host& host_;
    const Proof& proof_;
    Figure& figure_;
};

} // namespace

Figure figureOf(const Host& host, const Entry& entry, const Policy& policy,
                const Verdicts& verdicts, Symbol view) {
    return figureOf(host, entry, policy, verdicts, ExportOptions{view});
}

Figure figureOf(const Host& host, const Entry& entry, const Policy& policy,
                const Verdicts& verdicts, const ExportOptions& options) {
    const View* view = requireView(host, entry.proof.calculus(), options.view);
    Figure tree =
        treeOf(entry.proof, policy, verdicts,
               view == nullptr || view->folds() == Folds::Closed ? options.folds : Folds::Open);
    refuseIfTooLong(tree);
    numberWrongSteps(tree);
    Evaluation evaluation;
    if (entry.countermodel) {
        evaluation = evaluate(host, entry.proof, Proof::root, *entry.countermodel,
                              Deadline(defaultOracleTime));
        tree.nodes[0].hasLine =
            evaluation.result != Evaluation::Result::Falsifies || !entry.proof.isHole(Proof::root);
    }
    Figure figure = inView(host, tree, entry.proof, options.view);
    figure.page = options.page;
    offerNames(figure, entry, options.names);
    if (options.shortensGoals) {
        shortenGoals(figure, entry.proof);
    }
    CaptionWriter captions(host, entry.proof, figure);
    captions.say(Ink::Muted, describeDomain(figure.notation, entry.proof.goal()));
    captions.explainMarks(tree.nodes, policy, verdicts);
    if (entry.countermodel) {
        captions.addCountermodel(*entry.countermodel, evaluation);
    }
    for (const std::string& note : lookAlikesIn(entry.proof)) {
        captions.say(Ink::Hole, note);
    }
    return figure;
}

} // namespace espalier
