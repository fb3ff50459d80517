// How countermodels are shown and edited. A semantics says what its own look like.
#pragma once

#include "espalier/plugin.hpp"
#include "espalier/surface.hpp"

namespace espalier {

/// A countermodel as people see it: in a card, an editor, a terminal, an export or a report.
struct ModelView {
    struct Field {
        enum class Type : std::uint8_t { Text, Truth, Count };

        /// What `ModelFormat::edit` calls it.
        std::string key;
        std::string label;
        std::string value;
        Type type = Type::Text;
    };

    /// Words that can follow "a countermodel", such as "with 2 elements".
    std::string summary;
    std::vector<Field> fields;
    /// A sentence on what is not listed.
    std::string remark;
    /// The same as the fields say, for those who can draw. May be empty.
    Sketch sketch;
};

/// What the countermodels of a semantics look like. A Semantics says so by deriving from this too.
class ModelFormat {
public:
    /// Each value is JSON.
    using Members = std::vector<std::pair<std::string, std::string>>;

    ModelFormat() = default;
    ModelFormat(const ModelFormat&) = delete;
    ModelFormat& operator=(const ModelFormat&) = delete;
    virtual ~ModelFormat();

    [[nodiscard]] virtual ModelView describe(const Countermodel& model) const = 0;
    /// The same, where `root` may have a say in what the model's elements are.
    [[nodiscard]] virtual ModelView describeFor(Expr root, const Countermodel& model) const;
    /// The members of its JSON object.
    [[nodiscard]] virtual Members json(const Countermodel& model) const = 0;

    /// `given`, or if that is null a new model, with a value for all that `goal` needs.
    [[nodiscard]] virtual Countermodel complete(const Semantics& semantics, Expr goal,
                                                const Countermodel* given) const = 0;
    /// What a student may change in a complete model.
    [[nodiscard]] virtual std::vector<ModelView::Field> fields(Expr goal,
                                                               const Countermodel& model) const = 0;
    [[nodiscard]] virtual Countermodel edit(const Semantics& semantics, Expr goal,
                                            Countermodel model, const std::string& key,
                                            const std::string& value) const = 0;
};

/// The format that lists a model's values under their keys, and says nothing else.
class ValueList : public ModelFormat {
public:
    [[nodiscard]] ModelView describe(const Countermodel& model) const override;
    [[nodiscard]] Members json(const Countermodel& model) const override;
    [[nodiscard]] Countermodel complete(const Semantics& semantics, Expr goal,
                                        const Countermodel* given) const override;
    [[nodiscard]] std::vector<ModelView::Field> fields(Expr goal,
                                                       const Countermodel& model) const override;
    [[nodiscard]] Countermodel edit(const Semantics& semantics, Expr goal, Countermodel model,
                                    const std::string& key,
                                    const std::string& value) const override;
};

/// That of the calculus's semantics. Where there is none, the values are all that is known.
const ModelFormat& modelFormat(const Host& host, const Calculus& calculus);

/// A truth value or an integer as itself, and anything else as a string.
std::string jsonValue(const std::string& text);

/// "x = 1, p = false", cut short if there are many.
std::string valuesInALine(const ModelView& view, std::size_t most = 12);

/// Names each formula that is not as it must be `where`, such as "in this model". Empty if there is
/// none.
std::string wrongFormulas(const Evaluation& evaluation, const Notation& notation,
                          std::string_view where);

/// The summary, a line for each value, and the remark.
std::vector<std::string> modelLines(const ModelView& view);

std::string jsonCountermodel(const Host& host, const Calculus& calculus, const Countermodel& model);

} // namespace espalier
