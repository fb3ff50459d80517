// The columns that some connectives can make from the letters are found by applying them, to the
// shortest formulas first, until nothing new comes. A formula with too many letters for that, or
// with quantifiers, is translated one connective at a time.
#include "rewriting.hpp"

#include "columns.hpp"
#include "espalier/forms.hpp"
#include "espalier/lk_signature.hpp"

#include <algorithm>
#include <map>

namespace espalier::tasks {
namespace {

/// There are no more columns than this for three letters.
constexpr std::size_t mostColumns = 256;

/// One of the connectives on offer, with its own truth table.
struct Connective {
    Symbol id;
    std::size_t arity = 0;
    Column column = 0;

    /// `operands` has one for each place. The bits past a table's last row come out as they may.
    [[nodiscard]] Column appliedTo(std::span<const Column> operands) const {
        Column result = 0;
        for (std::size_t row = 0; row < (std::size_t{1} << arity); ++row) {
            Column where = holdsIn(column, row) ? ~Column{0} : 0;
            for (std::size_t i = 0; i < arity; ++i) {
                where &= ((row >> (arity - 1 - i)) & 1U) == 0 ? operands[i] : ~operands[i];
            }
            result |= where;
        }
        return result;
    }
};

std::vector<Expr> placeholders(std::size_t count) {
    std::vector<Expr> letters;
    letters.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        letters.push_back(Expr::name(lk::words().formula, lk::reservedName("operand", i).head()));
    }
    return letters;
}

class Translator {
public:
    Translator(const Host& host, const std::vector<Symbol>& ids) : ids_(ids) {
        for (const Symbol id : ids) {
            const std::vector<Form>& forms = host.findOperator(id)->notation.tables().forms;
            const auto form = std::ranges::find(forms, id, &Form::id);
            if (form == forms.end() || form->binder() != nullptr) {
                continue;
            }
            const std::vector<Expr> operands = placeholders(form->childSlots().size());
            const Expr meaning = host.expand(Expr::op(lk::words().formula, id, operands));
            if (operands.size() <= 2 && isPropositional(meaning)) {
                connectives_.push_back(
                    {id, operands.size(), TruthTable(operands).columnOf(meaning)});
            } else {
                knowsAll_ = false;
            }
        }
    }

    /// Only the rows in `matters` count.
    [[nodiscard]] Translation search(const TruthTable& table, Column wanted, Column matters) const {
        std::map<Column, Expr> pending;
        std::vector<std::pair<Column, Expr>> done;
        const auto offer = [&](Column column, Symbol id, std::initializer_list<Expr> operands) {
            column &= matters;
            int size = 1;
            for (const Expr operand : operands) {
                size += operand.size();
            }
            const auto old = pending.find(column);
            if (old == pending.end() || (old->second && size < old->second.size())) {
                pending[column] = lk::formula(id, operands);
            }
        };
        for (const Expr letter : table.letters()) {
            pending.emplace(table.columnOf(letter) & matters, letter);
        }
        for (const Connective& each : connectives_) {
            if (each.arity == 0) {
                offer(each.appliedTo({}), each.id, {});
            }
        }
        while (done.size() < pending.size() && pending.size() <= 16 * mostColumns) {
            // A column that is done stays in the map, with no formula.
            const auto next = std::ranges::min_element(pending, {}, [](const auto& entry) {
                return entry.second ? entry.second.size() : maxExprSize;
            });
            const Column column = next->first;
            const Expr formula = std::exchange(next->second, {});
            if (column == (wanted & matters)) {
                return {formula};
            }
            done.emplace_back(column, formula);
            for (const Connective& each : connectives_) {
                if (each.arity == 1) {
                    offer(each.appliedTo(std::array{column}), each.id, {formula});
                }
                for (std::size_t i = 0; each.arity == 2 && i < done.size(); ++i) {
                    const auto& [other, partner] = done[i];
                    offer(each.appliedTo(std::array{other, column}), each.id, {partner, formula});
                    offer(each.appliedTo(std::array{column, other}), each.id, {formula, partner});
                }
            }
        }
        return {{}, knowsAll_ && done.size() == pending.size()};
    }

    /// Absent if some connective of `formula` cannot be defined.
    [[nodiscard]] Expr translate(Expr formula) const {
        const lk::Vocabulary& w = lk::words();
        if (!partWithOtherConnective(formula, ids_)) {
            return formula;
        }
        if (lk::isQuantifier(formula)) {
            return translateQuantifier(formula);
        }
        const std::vector<Expr> operands = placeholders(formula.operands().size());
        const Expr pattern = Expr::op(w.formula, formula.head(), operands);
        if (!TruthTable::suits({pattern})) {
            return {};
        }
        Replacements parts;
        for (std::size_t i = 0; i < operands.size(); ++i) {
            if (!parts.emplace_back(operands[i], translate(formula[i])).second) {
                return {};
            }
        }
        const TruthTable table(operands);
        const Expr definition = search(table, table.columnOf(pattern), table.whereAll({})).formula;
        return definition ? substitute(definition, parts) : Expr();
    }

private:
    [[nodiscard]] Expr translateQuantifier(Expr formula) const {
        const lk::Vocabulary& w = lk::words();
        const Symbol dual = formula.is(w.forall) ? w.exists : w.forall;
        const Expr variable = lk::variable(freshName(formula[0].label(), {&formula, 1}));
        const Expr body = instantiate(formula[0], variable);
        if (std::ranges::count(ids_, formula.head()) == 0 && std::ranges::count(ids_, dual) > 0) {
            const Expr denial = abstract(lk::formula(w.negation, {body}), variable);
            return translate(lk::formula(w.negation, {lk::formula(dual, {denial})}));
        }
        const Expr translated = translate(body);
        return translated ? lk::formula(formula.head(), {abstract(translated, variable)}) : Expr();
    }

    std::vector<Symbol> ids_;
    std::vector<Connective> connectives_;
    /// False if one of them has no truth table that the search could use.
    bool knowsAll_ = true;
};

} // namespace

Translation withConnectives(const Host& host, Expr formula, const std::vector<Symbol>& connectives,
                            const std::vector<Expr>& assumed) {
    const Translator translator(host, connectives);
    std::vector<Expr> all = assumed;
    all.push_back(formula);
    if (TruthTable::suits(all)) {
        const TruthTable table(lettersOf(all));
        const Translation found =
            translator.search(table, table.columnOf(formula), table.whereAll(assumed));
        if (found.formula || (found.impossible && !table.letters().empty())) {
            return found;
        }
    }
    return {translator.translate(formula)};
}

} // namespace espalier::tasks
