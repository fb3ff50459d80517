#include "espalier/typesetter.hpp"

#include "espalier/text.hpp"

#include <map>

namespace espalier {
namespace {

constexpr std::size_t mostRunsKept = 8'000'000;
constexpr float subscriptRise = -0.18F;

bool hasLists(Expr goal) {
    return std::any_of(goal.operands().begin(), goal.operands().end(),
                       [](Expr operand) { return operand.kind() == Kind::List; });
}

bool isGeometricShape(std::string_view text) {
    return text >= "■" && text <= "◯";
}

/// Greek capitals stand upright in mathematics, and a script letter has its own slant.
bool standsUpright(std::string_view letters) {
    return (letters.size() == 2 && letters >= "Α" && letters <= "Ω") || letters == "𝒟";
}

bool slants(char c) {
    return static_cast<unsigned char>(c) >= 0x80 ||
           std::isalpha(static_cast<unsigned char>(c)) != 0;
}

void addRun(Line& line, Run run) {
    run.left = static_cast<float>(line.width);
    line.width += run.width;
    line.runs.push_back(run);
}

void widenLastRun(Line& line, float by) {
    line.runs.back().width += by;
    line.width += by;
}

/// Makes the runs from `first` on a subscript or a superscript.
void makeScript(Line& line, std::size_t first, float rise) {
    constexpr float scale = 0.7F;
    const std::vector<Run> runs(line.runs.begin() + static_cast<std::ptrdiff_t>(first),
                                line.runs.end());
    line.width = runs.front().left;
    line.runs.resize(first);
    for (Run run : runs) {
        run.width *= scale;
        run.scale = scale;
        run.rise = rise;
        addRun(line, run);
    }
}

} // namespace

/// The printer numbers only the formulas of lists, so other operands are found by their text.
void numberParts(std::vector<Piece>& pieces, const Notation& notation, Expr goal) {
    if (!goal.sort().empty() || hasLists(goal)) {
        return;
    }
    auto from = pieces.begin();
    for (std::size_t i = 0; i < goal.operands().size(); ++i) {
        const std::vector<Piece> own = notation.typeset(goal[i]);
        const auto found =
            std::search(from, pieces.end(), own.begin(), own.end(),
                        [](const Piece& a, const Piece& b) { return a.text == b.text; });
        if (found != pieces.end()) {
            from = found + std::ssize(own);
            std::for_each(found, from, [i](Piece& piece) { piece.place = static_cast<int>(i); });
        }
    }
}

void Line::append(const Line& more, std::optional<Ink> ink) {
    for (Run run : more.runs) {
        run.ink = ink.value_or(run.ink);
        addRun(*this, run);
    }
}

std::optional<std::pair<double, double>> Line::extentOf(int part) const {
    const auto belongs = [part](const Run& run) { return run.part == part; };
    const auto first = std::find_if(runs.begin(), runs.end(), belongs);
    const auto last = std::find_if(runs.rbegin(), runs.rend(), belongs);
    if (first == runs.end()) {
        return std::nullopt;
    }
    return std::pair<double, double>(first->left, last->left + last->width);
}

const Run* Line::runAt(double x) const {
    const auto found = std::partition_point(
        runs.begin(), runs.end(), [x](const Run& run) { return run.left + run.width < x; });
    return found == runs.end() || x < found->left ? nullptr : &*found;
}

std::vector<Line> Line::wrapped(double limit) const {
    const auto isSpace = [](const Run& run) { return run.text.empty(); };
    std::vector<Line> lines;
    for (auto from = runs.begin(); from != runs.end();) {
        auto end = std::find_if(from + 1, runs.end(), [&](const Run& run) {
            return run.left + run.width - from->left > limit;
        });
        if (end != runs.end()) {
            const auto last = std::make_reverse_iterator(end + 1);
            const auto first = std::make_reverse_iterator(from + 1);
            const auto space = std::find_if(last, first, isSpace);
            if (space != first) {
                end = space.base() - 1;
            }
        }
        Line& line = lines.emplace_back();
        std::for_each(from, end, [&line](const Run& run) { addRun(line, run); });
        from = std::find_if_not(end, runs.end(), isSpace);
    }
    return lines;
}

std::vector<Expr> partsOf(Expr goal) {
    return hasLists(goal) ? formulasOf(goal)
                          : std::vector<Expr>(goal.operands().begin(), goal.operands().end());
}

void paintLine(Surface& surface, const Line& line, Point baseline, double size, Ink ink,
               double left, double right) {
    auto run = std::partition_point(line.runs.begin(), line.runs.end(), [&](const Run& each) {
        return baseline.x + (each.left + each.width) * size < left;
    });
    for (; run != line.runs.end() && baseline.x + run->left * size <= right; ++run) {
        if (!run->text.empty()) {
            surface.text(run->text, run->face, size * run->scale,
                         {baseline.x + run->left * size, baseline.y - run->rise * size},
                         run->ink == Ink::Text ? ink : run->ink);
        }
    }
}

void Typesetter::add(Line& line, std::string_view text, Face face, int part) {
    static const Symbol space = " ";
    const Symbol symbol = text == " " ? Symbol() : Symbol(text);
    // Fonts draw the geometric shapes larger than any operator.
    const float scale = face == Face::Roman && isGeometricShape(text) ? 0.72F : 1;
    addRun(line, {symbol, 0,
                  scale * static_cast<float>(fonts_.widthOf(symbol.empty() ? space : symbol, face)),
                  scale, part, face});
}

/// Letters slant, and some get room for their overhang; digits and primes do not.
void Typesetter::addLetters(Line& line, const std::string& name, int part) {
    for (auto at = name.begin(); at != name.end();) {
        const auto end = std::find_if_not(at, name.end(), slants);
        if (end == at) {
            add(line, *at == '\'' ? "′" : std::string(1, *at), Face::Roman, part);
            ++at;
            continue;
        }
        const std::string letters(at, end);
        add(line, letters, standsUpright(letters) ? Face::Roman : Face::Italic, part);
        if (const char last = *(end - 1); last == 'f' || (last >= 'A' && last <= 'Z')) {
            widenLastRun(line, 0.08F);
        }
        at = end;
    }
}

void Typesetter::addName(Line& line, const Piece& piece) {
    const std::size_t before = line.runs.size();
    const SplitName name = splitName(piece.text);
    // The tail of a slanted f would fill the space before it.
    if (before > 0 && line.runs.back().text.empty() && name.stem.starts_with('f')) {
        widenLastRun(line, 0.12F);
    }
    addLetters(line, name.stem, piece.place);
    if (!name.subscript.empty()) {
        // A subscript tucks in under the overhang.
        Run& last = line.runs.back();
        widenLastRun(line, static_cast<float>(fonts_.widthOf(last.text, last.face)) - last.width);
        const std::size_t first = line.runs.size();
        addLetters(line, name.subscript, piece.place);
        makeScript(line, first, subscriptRise);
        addLetters(line, name.primes, piece.place);
    }
    if (piece.role == Piece::Role::Unknown) {
        for (std::size_t i = before; i < line.runs.size(); ++i) {
            line.runs[i].ink = Ink::Unknown;
        }
    }
}

/// Follows a manifest's LaTeX where that raises a sign, lowers it or gives a word a face. False if
/// it does none of these.
bool Typesetter::addAsInLatex(Line& line, const Piece& piece) {
    static const std::map<std::string_view, Face> faces{
        {"\\mathsf{", Face::Text},   {"\\textsf{", Face::Text},    {"\\mathtt{", Face::Text},
        {"\\texttt{", Face::Text},   {"\\mathbf{", Face::Keyword}, {"\\textbf{", Face::Keyword},
        {"\\mathit{", Face::Italic}, {"\\mathrm{", Face::Roman},   {"\\text{", Face::Roman}};
    std::string_view latex = piece.latex;
    latex.remove_prefix(latex.starts_with("{}") ? 2 : 0);
    const float rise = latex.starts_with('^') ? 0.38F : latex.starts_with('_') ? subscriptRise : 0;
    latex.remove_prefix(rise == 0 ? 0 : 1);
    const auto face = faces.find(latex.substr(0, latex.find('{') + 1));
    if (rise == 0 && face == faces.end()) {
        return false;
    }
    latex.remove_prefix(face != faces.end() ? face->first.size() : latex.starts_with('{') ? 1 : 0);
    latex.remove_suffix(latex.ends_with('}') ? 1 : 0);
    // Where the LaTeX names its sign by a command, the sign as it is printed stands in.
    const bool plain = !latex.empty() && latex.find_first_of("\\{}") == std::string_view::npos;
    const std::string_view sign =
        std::string_view(piece.text)
            .substr(piece.text.size() > 1 && (piece.text[0] == '^' || piece.text[0] == '_') ? 1
                                                                                            : 0);
    add(line, plain ? latex : sign, face == faces.end() ? Face::Roman : face->second, piece.place);
    if (rise != 0) {
        makeScript(line, line.runs.size() - 1, rise);
    }
    return true;
}

void Typesetter::addPiece(Line& line, const Piece& piece) {
    if (piece.role == Piece::Role::Name || piece.role == Piece::Role::Unknown) {
        addName(line, piece);
    } else if (piece.role == Piece::Role::Space) {
        add(line, " ", Face::Roman, piece.place);
    } else if (!addAsInLatex(line, piece)) {
        add(line, piece.text == "*" ? "∗" : piece.text,
            piece.role == Piece::Role::Keyword ? Face::Keyword : Face::Roman, piece.place);
    }
}

Line Typesetter::set(const std::vector<Piece>& pieces, std::span<const Abbreviation> legend) {
    Line line;
    line.runs.reserve(pieces.size());
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const Piece& piece = pieces[i];
        const std::size_t first = line.runs.size();
        addPiece(line, piece);
        // The parts of a judgement stand further apart than those of a formula.
        if (piece.role == Piece::Role::Space && piece.place < 0 && i > 0 && i + 1 < pieces.size() &&
            (pieces[i - 1].place != -1 || pieces[i + 1].place != -1)) {
            widenLastRun(line, 0.14F);
        }
        for (std::size_t name = 0; piece.role == Piece::Role::Name && name < legend.size();
             ++name) {
            for (std::size_t run = first;
                 legend[name].name.str() == piece.text && run < line.runs.size(); ++run) {
                line.runs[run].name = static_cast<int>(name);
            }
        }
    }
    return line;
}

std::vector<SharedLine> Typesetter::setEach(const std::vector<std::vector<Piece>>& broken,
                                            std::span<const Abbreviation> legend) {
    std::vector<SharedLine> all;
    all.reserve(broken.size());
    for (const std::vector<Piece>& pieces : broken) {
        all.push_back(std::make_shared<const Line>(set(pieces, legend)));
    }
    return all;
}

std::vector<std::vector<Piece>> Typesetter::brokenAt(std::vector<Piece> pieces,
                                                     const Notation& notation, double limit) {
    constexpr double roomForAnAtom = 1.5;
    return breakLines(
        std::move(pieces), notation,
        [this](const std::vector<Piece>& some) { return set(some).width; }, limit,
        limit * roomForAnAtom);
}

std::vector<SharedLine> Typesetter::remembered(const Notation& notation, const Key& key) {
    if (runsKept_ > mostRunsKept) {
        lines_.clear();
        labels_.clear();
        runsKept_ = 0;
    }
    std::vector<SharedLine>& known = lines_[key];
    if (!known.empty()) {
        return known;
    }
    std::vector<Piece> pieces;
    if (key.expr.size() > largest_) {
        pieces = piecesOf(notation.brief(key.expr));
    } else {
        pieces = notation.typeset(key.expr);
        numberParts(pieces, notation, key.expr);
        pieces = key.kept ? shortened(std::move(pieces), *key.kept) : std::move(pieces);
    }
    runsKept_ += pieces.size();
    known = key.limit > 0 ? setEach(brokenAt(std::move(pieces), notation, key.limit), {})
                          : std::vector{std::make_shared<const Line>(set(pieces))};
    return known;
}

SharedLine Typesetter::set(const Notation& notation, Expr expr) {
    return remembered(notation, {&notation.grammar(), expr}).front();
}

std::vector<SharedLine> Typesetter::lines(const Figure& figure, const FigureNode& node,
                                          double limit) {
    const Notation& notation = figure.notation;
    if (!node.lines.empty()) {
        return setEach(node.lines, figure.legend);
    }
    if (!node.pieces.empty()) {
        std::vector<Piece> pieces = figure.typeset(node);
        SharedLine line = std::make_shared<const Line>(set(pieces, figure.legend));
        return line->width <= limit
                   ? std::vector{std::move(line)}
                   : setEach(brokenAt(std::move(pieces), notation, limit), figure.legend);
    }
    if (!node.goal) {
        const bool faulty = !node.hasLine && node.status != NodeStatus::Step;
        return {std::make_shared<const Line>(
            aside(node.hasLine ? "goal not known" : node.remark.str(),
                  faulty ? lineStyleOf(node.status).ink : Ink::Muted))};
    }
    std::vector<SharedLine> whole =
        remembered(notation, {&notation.grammar(), node.goal, node.kept});
    return whole.front()->width <= limit
               ? whole
               : remembered(notation, {&notation.grammar(), node.goal, node.kept, limit});
}

SharedLine Typesetter::label(const FigureNode& node) {
    static const Symbol open = "?";
    const Symbol text = node.status == NodeStatus::Hole ? open : node.label;
    SharedLine unshared;
    const std::vector<Piece> note = node.afterLabel();
    SharedLine& known = note.empty() ? labels_[text][node.remark] : unshared;
    if (!known) {
        Line line =
            words(note.empty() || text.empty() ? text.str() : text.str() + " ", Face::Roman);
        line.append(set(note));
        line.append(aside(node.remark.empty() ? "" : " " + node.remark.str(), Ink::Text));
        known = std::make_shared<const Line>(std::move(line));
    }
    return known;
}

Line Typesetter::aside(std::string_view text, Ink ink) {
    constexpr float scale = 0.7F;
    Line line = words(text);
    for (Run& run : line.runs) {
        run = {run.text, run.left * scale, run.width * scale, scale, run.part, run.face, ink};
    }
    line.width *= scale;
    return line;
}

Line Typesetter::words(std::string_view text, Face face) {
    // A long word, such as a path, is set in pieces so that it can be broken.
    constexpr std::size_t longestPiece = 24;
    Line line;
    while (!text.empty()) {
        std::size_t length = std::min({text.find_first_of(" \n\t"), text.size(), longestPiece});
        while (length < text.size() && !startsCharacter(text[length])) {
            ++length;
        }
        add(line, length == 0 ? " " : text.substr(0, length), face);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return line;
}

} // namespace espalier
