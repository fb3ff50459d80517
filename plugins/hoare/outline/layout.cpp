// The lines of an outline. Their words are found by printing each construct with blanks for its
// parts, so an outline is in whatever notation its goal is, and can be read back.
#include "outline/layout.hpp"

namespace espalier::hoare {
namespace {

using Pieces = std::vector<Piece>;
using Role = Piece::Role;
using Type = OutlineLine::Type;

constexpr const char* blankName = "_blank";

Expr blank(Symbol sort) {
    return Expr::unknown(sort, blankName);
}

Pieces trimmed(Pieces pieces) {
    const auto isText = [](const Piece& piece) { return piece.role != Role::Space; };
    pieces.erase(std::find_if(pieces.rbegin(), pieces.rend(), isText).base(), pieces.end());
    pieces.erase(pieces.begin(), std::find_if(pieces.begin(), pieces.end(), isText));
    return pieces;
}

Pieces joined(std::initializer_list<Pieces> parts) {
    Pieces all;
    for (const Pieces& part : parts) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

Pieces space() {
    return {{Role::Space, " "}};
}

class LineWriter {
public:
    explicit LineWriter(const Proof& proof)
        : proof_(proof), notation_(proof.calculus().notation),
          twoBlanks_(command(words().sequence, {blank(words().command), blank(words().command)})),
          separator_(trimmed(between(twoBlanks_)[1])) {
        const Expr skip = command(words().skip);
        brackets_ = between(wrapped(skip, words().assertedBefore, blank(lk::words().formula)));
        brackets_[1].resize(brackets_[1].size() - notation_.typeset(skip).size());
    }

    std::vector<PlacedLine> run(Block& block) {
        const Expr goal = proof_.goal();
        write(block, 0, nullptr);
        std::vector<Pieces> ends = between(withCommand(goal, blank(words().command)));
        ends[0].erase(ends[0].begin(),
                      std::find_if(ends[0].begin(), ends[0].end(), [](const Piece& piece) {
                          return piece.role != Role::Space && piece.text != "⊢";
                      }));
        const auto where = std::find_if(ends[1].begin(), ends[1].end(), [](const Piece& piece) {
            return piece.role == Role::Keyword && piece.text == "where";
        });
        lines_.front().line.pieces = trimmed(ends[0]);
        lines_.back().line.pieces = trimmed({ends[1].begin(), where});
        if (where != ends[1].end()) {
            add({.pieces = {where, ends[1].end()}});
        }
        return std::move(lines_);
    }

private:
    /// What is printed before, between and after the blanks.
    [[nodiscard]] std::vector<Pieces> between(Expr expr) const {
        std::vector<Pieces> parts(1);
        for (Piece& piece : notation_.typeset(expr)) {
            if (piece.role == Role::Unknown && piece.text == blankName) {
                parts.emplace_back();
            } else {
                parts.back().push_back(std::move(piece));
            }
        }
        return parts;
    }

    [[nodiscard]] Pieces printed(Expr expr) const {
        return expr ? notation_.typeset(expr) : Pieces{{Role::Sign, "?"}};
    }

    PlacedLine& add(OutlineLine line) {
        line.pieces = trimmed(std::move(line.pieces));
        return lines_.emplace_back(PlacedLine{std::move(line)});
    }

    void writeGap(Block& block, std::size_t index, int depth, Statement* owner) {
        Gap& gap = block.gaps[index];
        const auto loopAt = [&block](std::size_t i) {
            return i < block.statements.size() && block.statements[i].isLoop()
                       ? &block.statements[i]
                       : nullptr;
        };
        if (gap.empty() && index > 0 && index < block.statements.size() &&
            proof_.isHole(block.statements[index].node) && loopAt(index) == nullptr &&
            loopAt(index - 1) == nullptr) {
            gap.push_back({{}, block.statements[index].node});
        }
        for (std::size_t i = 0; i < gap.size(); ++i) {
            const auto& [formula, node, isCondition, isGiven] = gap[i];
            PlacedLine& placed = add({isCondition ? Type::Condition : Type::Assertion, node, depth,
                                      joined({brackets_[0], printed(formula), brackets_[1]}),
                                      isCondition, formula, !formula});
            if (!isGiven) {
                placed.gap = &gap;
                placed.index = i;
            } else {
                placed.loop = i + 1 == gap.size() && loopAt(index) != nullptr ? loopAt(index)
                              : i == 0 && loopAt(index - 1) != nullptr        ? loopAt(index - 1)
                                                                              : owner;
            }
        }
    }

    /// `owner` is the loop whose body it is, if any.
    void write(Block& block, int depth, Statement* owner) {
        for (std::size_t i = 0; i < block.statements.size(); ++i) {
            writeGap(block, i, depth, owner);
            Statement& statement = block.statements[i];
            const std::size_t first = lines_.size();
            if (statement.isLoop()) {
                writeLoop(statement, depth);
            } else if (statement.blocks.empty()) {
                add({.node = statement.node, .depth = depth, .pieces = printed(statement.command)});
            } else {
                writeBranches(statement, depth);
            }
            lines_[first].line.showsStep = statement.hasStep || statement.opensGoal;
            if (!statement.isLoop()) {
                lines_[first].gap = &block.gaps[i];
                lines_[first].index = block.gaps[i].size();
            }
            if (Pieces& last = lines_.back().line.pieces; i + 1 < block.statements.size()) {
                last = joined({last, separator_});
            }
        }
        writeGap(block, block.statements.size(), depth, owner);
    }

    /// Parentheses round a block would need more round the whole command, so a word closes it
    /// instead.
    static void closeByWord(std::vector<Pieces>& parts, const char* word) {
        const auto isParenthesis = [](const Pieces& part, const char* sign) {
            const Pieces text = trimmed(part);
            return !text.empty() && text.back().text == sign;
        };
        if (!isParenthesis(parts.back(), ")")) {
            return;
        }
        for (Pieces& part : parts) {
            part = trimmed(std::move(part));
            if (isParenthesis(part, "(")) {
                part.pop_back();
            }
            if (!part.empty() && part.front().text == ")") {
                part.erase(part.begin());
            }
        }
        parts.back() = {{Role::Keyword, word}};
    }

    void writeBranches(Statement& statement, int depth) {
        std::vector<Pieces> parts =
            between(command(words().conditional, {statement.command[0], twoBlanks_, twoBlanks_}));
        closeByWord(parts, "fi");
        for (std::size_t branch = 0; branch < 2; ++branch) {
            add({.node = statement.node, .depth = depth, .pieces = parts[2 * branch]});
            write(statement.blocks[branch], depth + 1, nullptr);
        }
        add({.node = statement.node, .depth = depth, .pieces = parts.back()});
    }

    void writeLoop(Statement& statement, int depth) {
        const bool hasVariant = statement.variant || (proof_.goal().is(words().totalTriple) &&
                                                      !statement.command.is(words().forLoop));
        std::vector<Pieces> parts = between(
            withHints(statement.command, statement.repeats() ? blank(words().command) : twoBlanks_,
                      blank(lk::words().formula), hasVariant ? blank(lk::words().term) : Expr()));
        const auto addOwn = [&](int deeper, Pieces pieces) -> OutlineLine& {
            PlacedLine& placed =
                add({.node = statement.node, .depth = depth + deeper, .pieces = std::move(pieces)});
            placed.loop = &statement;
            return placed.line;
        };
        const auto addHint = [&](const Pieces& word, Expr hint, std::optional<NodeId> condition) {
            const bool isTuple = hint && hint.is(words().tuple);
            OutlineLine& line = addOwn(1, joined({word, space(), piecesOf(isTuple ? "(" : ""),
                                                  printed(hint), piecesOf(isTuple ? ")" : "")}));
            line.isRemark = !hint;
            if (condition) {
                line.type = Type::Condition;
                line.node = *condition;
                line.showsStep = true;
            }
        };
        if (statement.repeats()) {
            addOwn(0, parts[0]);
            write(statement.blocks[0], depth + 1, &statement);
            parts.erase(parts.begin());
        } else {
            closeByWord(parts, "od");
        }
        Pieces head = trimmed(parts[0]);
        const Pieces invariantWord{head.back()};
        head.pop_back();
        addOwn(0, head);
        addHint(invariantWord, statement.invariant, statement.again);
        if (hasVariant) {
            addHint(trimmed(parts[1]), statement.variant, statement.bound);
        }
        if (statement.repeats()) {
            return;
        }
        addOwn(0, parts[hasVariant ? 2 : 1]);
        write(statement.blocks[0], depth + 1, &statement);
        addOwn(0, parts.back());
    }

    const Proof& proof_;
    const Notation& notation_;
    /// A block that every notation puts in brackets.
    Expr twoBlanks_;
    Pieces separator_;
    /// Round an assertion.
    std::vector<Pieces> brackets_;
    std::vector<PlacedLine> lines_;
};

} // namespace

std::vector<PlacedLine> layOut(const Proof& proof, Block& block) {
    return LineWriter(proof).run(block);
}

} // namespace espalier::hoare
