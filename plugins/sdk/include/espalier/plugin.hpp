// What a plugin's library can supply.
#pragma once

#include "espalier/deadline.hpp"
#include "espalier/host.hpp"

#include <filesystem>

namespace espalier {

struct Task {
    const Proof& proof;
    NodeId hole;
    const Policy& policy;
    Deadline deadline;
    /// Takes a short line on how the work goes, from any thread.
    std::function<void(const std::string&)> progress = [](const std::string&) {};
};

struct Outcome {
    enum class Status : std::uint8_t { Proved, Refuted, Unprovable, Unknown };

    Status status = Status::Unknown;
    /// Steps for the hole, which may leave holes of their own. They are checked like anyone's.
    Plan plan;
    /// Falsifies the hole's goal, as the root goal means it. An unprovable goal may have one too.
    std::optional<Countermodel> countermodel;
    std::string message;
    /// From a tactic that advises: what to say, each line giving more away than the last.
    std::vector<std::string> advice;
    /// At a dead end, the step that turned a provable goal into an unprovable one.
    std::optional<NodeId> lostAt;
};

class Tactic : public Extension {
public:
    [[nodiscard]] virtual Outcome run(const Task& task) const = 0;
};

struct Evaluation {
    enum class Result : std::uint8_t { Falsifies, Fails, Undecided };

    /// One formula of the goal: what it must be for the goal to be false, and what it is.
    struct Row {
        Expr formula;
        bool needed = false;
        std::optional<bool> actual;
    };

    Result result = Result::Undecided;
    std::vector<Row> rows;
    /// The run of a program, a line a step.
    std::vector<std::string> trace;
    /// Why it fails or is undecided, or a caveat.
    std::string message;
    /// The plugins whose oracles were needed.
    std::vector<Symbol> oracles;
};

class Semantics : public Extension {
public:
    /// `root` fixes what `goal` means. A malformed model fails; it does not throw.
    [[nodiscard]] virtual Evaluation evaluate(Expr goal, Expr root, const Countermodel& model,
                                              const Deadline& deadline) const = 0;
    /// A model to fill in, with a default under each key that `goal` needs. It has `size` elements
    /// unless `root` fixes the domain.
    [[nodiscard]] virtual Countermodel blank(Expr goal, Expr root, int size) const = 0;
};

struct Source {
    /// UTF-8, with line feeds only.
    std::string_view text;
    std::filesystem::path path;
    /// The calculus that the user named, if any.
    const Calculus* calculus = nullptr;
};

class Reader : public Extension {
public:
    /// Judges by content, and quickly.
    [[nodiscard]] virtual bool recognises(std::string_view text) const = 0;
    /// Throws InputError.
    [[nodiscard]] virtual Document read(const Source& source) const = 0;
};

class Writer : public Extension {
public:
    /// The bytes of the file. `policy` gives the labels; `verdicts` has the oracles' answers.
    /// Throws InputError.
    [[nodiscard]] virtual std::string write(const Document& document, const Policy& policy,
                                            const Verdicts& verdicts) const = 0;
};

} // namespace espalier

#ifdef _WIN32
#define ESPALIER_ENTRY_POINT extern "C" __declspec(dllexport)
#else
#define ESPALIER_ENTRY_POINT extern "C" __attribute__((visibility("default")))
#endif

/// Opens the function that fills `extensions`. `host` outlives all that it adds.
///     ESPALIER_PLUGIN(host, extensions) { extensions["mine"] = std::make_unique<Mine>(host); }
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are the names of parameters.
#define ESPALIER_PLUGIN(host, extensions)                                                          \
    ESPALIER_ENTRY_POINT const char* espalierBuild() {                                             \
        return ESPALIER_BUILD;                                                                     \
    }                                                                                              \
    ESPALIER_ENTRY_POINT void espalierRegister([[maybe_unused]] const espalier::Host& host,        \
                                               espalier::Extensions& extensions)
// NOLINTEND(bugprone-macro-parentheses)
