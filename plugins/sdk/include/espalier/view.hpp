// Other ways than the tree to show a proof. A view has no checker of its own: it chooses what to
// show of each node, and whatever is edited in it becomes a plan, which the kernel replays.
#pragma once

#include "espalier/figure.hpp"
#include "espalier/moves.hpp"

namespace espalier {

struct TexLine {
    std::string latex;
    /// In points. No less than TeX will find, at 10 pt.
    double width = 0;
};

/// What a LaTeX export lends to a view. Whatever the text, the result is set as that text.
class Tex {
public:
    Tex() = default;
    Tex(const Tex&) = delete;
    Tex& operator=(const Tex&) = delete;
    virtual ~Tex() = default;

    /// For math mode.
    virtual TexLine formula(const std::vector<Piece>& pieces) = 0;
    /// For text mode. The calculus's signs are set as its notation sets them.
    virtual TexLine prose(std::string_view text) = 0;
    virtual std::string coloured(Ink ink, const std::string& latex) = 0;
    virtual void usePackage(const std::string& name) = 0;
};

/// The most steps, and the greatest height, of a proof that a view is given. So it may recurse.
inline constexpr std::size_t mostStepsInView = 20'000;
inline constexpr int greatestHeightInView = 500;

/// A manifest lists it under `views`. Only `figure` must be written.
class View : public Extension {
public:
    /// `tree`, which is a figure of `proof`, laid out anew; absent if the view does not fit this
    /// proof. If the tree has a hole or a fault, the figure must show one, or it is refused.
    [[nodiscard]] virtual std::optional<Figure> figure(const Figure& tree,
                                                       const Proof& proof) const = 0;

    /// What the manifest of the calculus lacks for this view; empty if nothing.
    [[nodiscard]] virtual std::string objectionTo(const Calculus& calculus) const;
    /// Whether it is shown in place of the calculus's usual view, until the user chooses.
    [[nodiscard]] virtual bool isBestFor(const Proof& proof) const;
    /// Whether the window hands it the tree with what is folded left out.
    [[nodiscard]] virtual Folds folds() const;
    /// Whether all of a goal can be read off the figure. If not, the window writes it out.
    [[nodiscard]] virtual bool showsWholeGoals() const;

    /// One of its figures as plain text. As it stands, it lists the nodes.
    [[nodiscard]] virtual std::string text(const Figure& figure) const;
    /// One of its figures as a box, or for a `fragment` of another's document as what may stand
    /// between paragraphs. If absent, the export sets the figure by its layout. Throws LimitError.
    [[nodiscard]] virtual std::optional<std::string> latex(const Figure& figure, Tex& tex,
                                                           bool fragment) const;

    /// The nodes that `explain` can speak of, in the order of reading.
    [[nodiscard]] virtual std::vector<NodeId> conditions(const Proof& proof) const;
    /// Of one that is false in `model`, which may be null: a sentence on what failed, and then
    /// any number of lines. Empty if it has nothing to say.
    [[nodiscard]] virtual std::vector<std::string> explain(const Proof& proof, NodeId node,
                                                           const Countermodel* model) const;
};

/// A view in which a click on an `editable` node asks for values. A `line` is the index of a node
/// in the view's figure of the whole proof.
class EditableView : public View {
public:
    struct Field {
        /// Such as "invariant".
        std::string name;
        Symbol sort;
        /// Absent if nothing is stated yet.
        Expr value;
    };

    struct Rules {
        const Policy& policy;
        /// Whether it may work out what the user has not stated, which is a part of solving.
        bool mayWorkOut = false;
    };

    /// The button that asks for `edited` with no values.
    struct Build {
        std::string label;
        std::string explanation;
    };

    [[nodiscard]] Folds folds() const final;

    /// The lines that the keyboard can edit while `node` is selected.
    [[nodiscard]] virtual std::vector<std::size_t> linesAt(const Proof& proof,
                                                           NodeId node) const = 0;
    [[nodiscard]] virtual std::vector<Field> fields(const Proof& proof, std::size_t line) const = 0;
    /// The whole proof with these values, of which an absent one takes back what was stated. With
    /// none, the steps that the proof calls for as it is. The first step may state a new goal.
    /// Throws InputError.
    [[nodiscard]] virtual Plan edited(const Proof& proof, std::size_t line,
                                      const std::vector<Expr>& values,
                                      const Rules& rules) const = 0;
    /// The user's work that an edit left no place for. The window keeps it.
    [[nodiscard]] virtual std::vector<Proof> leftOut(const Proof& before,
                                                     const Proof& after) const = 0;
    /// The node to select after an edit of this line.
    [[nodiscard]] virtual NodeId nodeAfterEdit(const Proof& before, std::size_t line,
                                               const Proof& after) const = 0;

    [[nodiscard]] virtual Build build() const = 0;
    /// The step that the text of `goal` calls for; absent if it says nothing of its proof. A new
    /// goal that does is built at once, and prompts offer the step's values.
    [[nodiscard]] virtual std::optional<Move> statedMove(const Calculus& calculus,
                                                         Expr goal) const = 0;
};

/// An entry of a manifest's `views`, or the tree.
struct ViewInfo {
    /// What `--view` and a calculus's `views` call it.
    Symbol name;
    std::string label;
    /// Of its extension; empty for the tree.
    Symbol id;
    /// Patterns for the ids of the calculi that have it without listing it.
    std::vector<std::string> calculi;

    [[nodiscard]] bool isFor(const Calculus& calculus) const;
};

/// The tree comes first. Of two with one name, the later plugin's is used. Loads no library.
std::vector<ViewInfo> allViews(const Host& host);

/// Null for the tree. Throws InputError, which says why the calculus does not have that view.
const View* requireView(const Host& host, const Calculus& calculus, Symbol name);

struct NamedView {
    Symbol name;
    const View* view = nullptr;
};

/// Those besides the tree that its proofs can be shown in.
std::vector<NamedView> viewsOf(const Host& host, const Calculus& calculus);
/// Null unless it is one of those.
const View* findView(const Host& host, const Calculus& calculus, Symbol name);

/// The first that the calculus lists, if it can be had, and otherwise the tree.
Symbol usualView(const Host& host, const Calculus& calculus);
/// The view that says it is best for this proof, if one does.
std::optional<Symbol> bestView(const Host& host, const Proof& proof);
/// That one, or else the usual one.
Symbol defaultView(const Host& host, const Proof& proof);

/// `tree` must be a figure of `proof`, and is the result where the view does not fit. Throws
/// InputError, which is a LimitError if the proof is too large for views.
Figure inView(const Host& host, const Figure& tree, const Proof& proof, Symbol name);

/// As its view writes it.
std::string textOf(const Figure& figure);

struct StatedMove {
    const EditableView* view = nullptr;
    Move move;
};

/// `EditableView::statedMove`, from the first view of the calculus that has one.
std::optional<StatedMove> statedMove(const Host& host, const Calculus& calculus, Expr goal);

/// `View::conditions` and `View::explain`, from the first view of the calculus that has any.
std::vector<NodeId> conditionsOf(const Host& host, const Proof& proof);
std::vector<std::string> explainInView(const Host& host, const Proof& proof, NodeId node,
                                       const Countermodel* model);

} // namespace espalier
