// Edits of a proof's lines, after each of which every citation names what it named before.
#pragma once

#include "espalier/typed_lines.hpp"

namespace espalier::workspace {

/// Lines count from 0 here.
class LineList {
public:
    LineList(std::vector<TypedLine>& lines, const TypedView& view, const Calculus& calculus)
        : lines_(lines), view_(view), calculus_(calculus) {}

    /// `added` cite lines by the numbers that all will have afterwards.
    void insert(int at, std::vector<TypedLine> added);
    /// The same in the place of one line. What cited that cites the last of them.
    void replace(int at, std::vector<TypedLine> added);
    /// Where the line starts a subproof, the rest of that moves out by a step.
    void erase(int at);
    /// Past the line or the whole subproof next to it, or else out of its own subproof. A line that
    /// starts one takes it along. Returns its new place.
    int move(int at, bool down);

    /// A line that becomes an assumption moves in, and one that cites the subproof which it is in
    /// moves out.
    void retype(int at, std::string formula, std::string reason);
    /// Takes the line and those after it out of their innermost subproof.
    void close(int at);

    [[nodiscard]] bool opens(int at) const;
    /// The earlier lines that it can cite, in order.
    [[nodiscard]] std::vector<int> inSightOf(int at) const;

private:
    /// One past the lines of the subproof that starts at `first`.
    [[nodiscard]] int endOfSubproof(int first) const;
    /// The first line of the subproof of that depth which has the line `at`.
    [[nodiscard]] int startOfSubproof(int at, int depth) const;
    /// The number of the last line of each subproof that is not blank, by that of its first.
    [[nodiscard]] std::map<int, int> subproofs() const;

    /// `change` edits the lines, and says where each old one has gone, or -1. The citations of
    /// lines `fresh` to `freshEnd` are left alone.
    void followed(const std::function<void(std::vector<int>& places)>& change, int fresh = 0,
                  int freshEnd = 0);

    std::vector<TypedLine>& lines_;
    const TypedView& view_;
    const Calculus& calculus_;
};

} // namespace espalier::workspace
