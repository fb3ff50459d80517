// A proof that is typed a line at a time. The lines are the document: a view makes a plan of them,
// and the kernel replays that.
#pragma once

#include "espalier/registry.hpp"
#include "espalier/view.hpp"

namespace espalier {

inline constexpr std::size_t mostTypedLines = 2000;
inline constexpr int deepestTypedLine = 50;

struct TypedLine {
    /// The number of subproofs that it is in.
    int depth = 0;
    std::string formula;
    /// Its rule and its citations, such as "→E 1, 2". With none, or "?", it is still to be proved.
    std::string reason;

    /// It says nothing, or only parts two subproofs, as `--` does.
    [[nodiscard]] bool isBlank() const;
    friend bool operator==(const TypedLine&, const TypedLine&) = default;
};

struct TypedLines {
    /// What the formulas are written in; empty for the standard notation.
    Symbol notation;
    /// By rule, the labels that the rule set gave in place of the manifest's.
    std::map<Symbol, std::string> labels;
    /// Whether the goal of an open line may assume the lines above it, which takes a cut.
    bool cuts = true;
    /// The lines came as a whole proof, so they must not end inside a subproof.
    bool whole = false;
    std::vector<TypedLine> lines;

    /// Takes what the lines need to know of a rule set.
    void follow(const Calculus& typedIn, const Policy& policy);
    /// Throws LimitError.
    void requireWithinLimits() const;
};

/// A line's number, or a subproof's first and last, counting from 1.
struct Citation {
    /// 0 if it cannot be read, or is the "?" that stands for a deleted line.
    int first = 0;
    int last = 0;
    bool isRange = false;
    /// Its bytes in the reason.
    std::size_t begin = 0;
    std::size_t end = 0;
};

struct Reason {
    explicit Reason(std::string_view text);

    std::string label;
    std::vector<Citation> citations;
};

/// `reason` with other numbers in its citations, and otherwise as it was typed. A citation whose
/// `first` becomes 0 is written as "?".
std::string withCitations(const std::string& reason, const std::function<void(Citation&)>& change);

/// What `Proof::typed` and a proof file hold. The reader throws InputError with a line.
std::string storedLines(const TypedLines& typed);
TypedLines readStoredLines(std::string_view text);

/// Whether `text` looks like numbered lines, or like Carnap's. Judges quickly.
bool isTypedLines(std::string_view text);
/// The lines of each proof in `text`, in any of the layouts. Throws LimitError.
std::vector<std::vector<TypedLine>> splitTypedLines(std::string_view text);
/// The lines, numbered and with bars, as `splitTypedLines` reads them.
std::string numberedLines(const std::vector<TypedLine>& lines);

/// Why a line is no step. A plan holds this as a move that the kernel refuses.
enum class LineFault : std::uint8_t {
    Wrong,
    Unreadable,
    /// It cites a line that cannot be read.
    Unchecked,
};

Move faultyLine(LineFault fault, const std::string& why);
/// Absent unless `faultyLine` made the move.
std::optional<LineFault> faultOfLine(const Move& move);
/// The words that `faultyLine` was given.
const std::string& whyFaulty(const Move& move);

/// A view in which a proof can be typed. Each `typedIn` is the calculus in the lines' notation.
class TypedView : public View {
public:
    /// What the manifest of the calculus lacks for typing; empty if nothing.
    [[nodiscard]] virtual std::string objectionToTyping(const Calculus& calculus) const = 0;
    /// The premises and the last line that can be read. Throws InputError if none can.
    [[nodiscard]] virtual Expr goalOf(const Calculus& typedIn, const TypedLines& typed) const = 0;
    /// Each line is the `line` of one step, whose goal concludes its formula. Unless the last line
    /// concludes `goal`, a hole has the next number. Throws LimitError.
    [[nodiscard]] virtual Plan planOf(const Calculus& typedIn, const TypedLines& typed, Expr goal,
                                      const Lemmas& lemmas) const = 0;

    struct Surroundings {
        /// The numbers and formulas of the lines that may be cited.
        std::vector<std::pair<int, Expr>> inSight;
        /// The number of the first new line.
        int first = 1;
    };
    /// The steps from `node` up as lines, in the notation that `proof` is shown in. With nothing
    /// `around` them they start with the premises. Throws LimitError.
    [[nodiscard]] virtual std::vector<TypedLine>
    linesOf(const Proof& proof, const Policy& policy, NodeId node,
            const std::optional<Surroundings>& around) const = 0;

    /// The reason of a subproof's first line; empty if the calculus has no subproofs.
    [[nodiscard]] virtual std::string assumptionLabel(const Calculus& calculus) const = 0;
    /// Whether the line says that it starts a subproof.
    [[nodiscard]] virtual bool opens(const Calculus& calculus, const TypedLine& line) const = 0;

    struct Completion {
        std::string label;
        /// Null for a premise, an assumption or a lemma.
        const Rule* rule = nullptr;
        /// What was typed is a whole name for it.
        bool exact = false;
    };
    /// The labels that have a name which starts with `start`, whole matches first.
    [[nodiscard]] virtual std::vector<Completion>
    completions(const Proof& proof, const Policy& policy, std::string_view start) const = 0;
};

/// Null if proofs in the calculus cannot be typed.
const TypedView* typedViewOf(const Host& host, const Calculus& calculus);

/// With no `goal`, that is the premises and the last line. Throws InputError.
Proof proofOfLines(const Registry& registry, const Calculus& calculus, const TypedLines& typed,
                   Expr goal = {}, const Lemmas& lemmas = {});
/// Makes them the steps of `proof`, as one edit. With no `goal`, it keeps its own.
[[nodiscard]] Proof::Refused retype(const Registry& registry, Proof& proof, const TypedLines& typed,
                                    Expr goal = {});

/// Gives `proof` the steps of `other` for `goal`, and with them the lines that they were made from.
[[nodiscard]] Proof::Refused takeSteps(Proof& proof, const Proof& other, Expr goal);

/// The proofs of a text for which `isTypedLines` holds. With no `calculus`, each is read in the
/// one that makes the most of its lines right. Throws InputError.
Document readTypedLines(const Registry& registry, std::string_view text, const Calculus* calculus,
                        Symbol notation = {}, const Policy& policy = {});

/// The node of each line of a typed proof, in their order, and then that of the goal if it is not
/// yet reached.
std::vector<NodeId> nodesOfLines(const Proof& proof);

} // namespace espalier
