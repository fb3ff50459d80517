#pragma once

#include "espalier/lk_theory.hpp"
#include "theory/definition.hpp"

#include <mutex>
#include <unordered_map>

namespace espalier::lk {

/// The functions of one root: its own, and then the usual ones.
class Definitions final : public Theory {
public:
    /// The usual functions. They are read when one is first met.
    explicit Definitions(const Host& host);
    /// `usual` may be null. Throws DefinitionError if `own` has one that is refused.
    Definitions(const Host& host, std::shared_ptr<const Definitions> usual,
                const std::vector<Expr>& own, bool overNaturals);

    /// Null unless it `defines` this.
    [[nodiscard]] const Definition* find(Expr use) const;
    [[nodiscard]] const Host& host() const { return host_; }

    [[nodiscard]] std::span<const Expr> lawsOf(Expr use) const override;
    [[nodiscard]] Expr writtenOut(Expr use) const override;
    [[nodiscard]] Expr inlined(Expr expr) const override;
    [[nodiscard]] bool isLength(Expr use) const override;
    [[nodiscard]] bool isPlain(Expr expr) const override;
    [[nodiscard]] std::vector<Expr> arraysOf(Expr expr) const override;
    [[nodiscard]] std::string objectionTo(Expr expr, const Notation& notation) const override;
    [[nodiscard]] std::string caveatOn(Expr goal) const override;
    [[nodiscard]] Signature signatureOf(Expr expr) const override;
    [[nodiscard]] std::vector<LawUse> lawsFor(const std::vector<Expr>& parts,
                                              int level) const override;
    [[nodiscard]] Replacements inductionsOn(Expr goal, Expr claim) const override;
    [[nodiscard]] Computation compute(Expr call) const override;
    [[nodiscard]] std::optional<Range> rangeOf(Expr quantified) const override;
    [[nodiscard]] bool hasOnlyBoundedQuantifiers(Expr formula) const override;

private:
    /// A definition, and its place in the goal's list.
    struct Written {
        Expr formula;
        std::size_t index;
    };

    Definitions(const Host& host, const std::vector<Function>& functions);

    /// The usual functions, once they are read.
    [[nodiscard]] const Definitions& manifests() const;
    [[nodiscard]] std::size_t extentOf(Expr expr) const;
    /// Adds a definition, all of whose functions are known or itself.
    Definition& add(Expr formula, bool isUsual);
    void addWithThoseItCalls(const Written& written, std::span<const Written> all,
                             std::vector<Expr>& callers);
    void check(const Definition& definition) const;

    const Host& host_;
    const Notation& notation_;
    std::shared_ptr<const Definitions> usual_;
    std::map<Letter, Definition> own_;
    bool overNaturals_ = false;
    /// False where the usual functions have no meaning.
    bool knowsLength_ = true;

    /// Of the usual functions, before and after they are read.
    std::set<Symbol> names_;
    mutable std::once_flag reading_;
    mutable std::unique_ptr<Definitions> read_;
};

/// As `Theory::caveatOn`, for a goal that does not speak of the integers.
std::string caveatInPureLogic(Expr goal, const Notation& notation);

class TheoryStore final : public Theories {
public:
    explicit TheoryStore(const Host& host) : host_(host) {}

    [[nodiscard]] const Definitions& of(Expr root) const override;

private:
    const Host& host_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<Definitions> usual_;
    mutable std::unordered_map<Expr, std::shared_ptr<Definitions>> known_;
};

} // namespace espalier::lk
