#include "espalier/typesetter.hpp"

#include "espalier/text.hpp"

namespace espalier {
namespace {

constexpr std::size_t mostRunsKept = 8'000'000;

bool hasLists(Expr goal) {
    return std::any_of(goal.operands().begin(), goal.operands().end(),
                       [](Expr operand) { return operand.kind() == Kind::List; });
}

/// The printer numbers only the formulas of lists, so other operands are found by their text.
void numberOperands(std::vector<Piece>& pieces, const Notation& notation, Expr goal) {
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

bool isGeometricShape(std::string_view text) {
    return text >= "■" && text <= "◯";
}

/// These stand upright in mathematics.
bool isGreekCapital(std::string_view letters) {
    return letters.size() == 2 && letters >= "Α" && letters <= "Ω";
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

} // namespace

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
            // Between two parts of a goal if that does not leave the line half empty.
            auto space = std::find_if(last, first, [&](const Run& run) {
                return isSpace(run) && run.part < 0 && run.left - from->left > limit / 2;
            });
            if (space == first) {
                space = std::find_if(last, first, isSpace);
            }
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
void Typesetter::addName(Line& line, const Piece& piece) {
    const std::size_t before = line.runs.size();
    const std::string& name = piece.text;
    for (auto at = name.begin(); at != name.end();) {
        const auto end = std::find_if_not(at, name.end(), slants);
        if (end == at) {
            add(line, *at == '\'' ? "′" : std::string(1, *at), Face::Roman, piece.place);
            ++at;
            continue;
        }
        const std::string letters(at, end);
        add(line, letters, isGreekCapital(letters) ? Face::Roman : Face::Italic, piece.place);
        if (const char last = *(end - 1); last == 'f' || (last >= 'A' && last <= 'Z')) {
            widenLastRun(line, 0.08F);
        }
        at = end;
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
    const float rise = latex.starts_with('^') ? 0.38F : latex.starts_with('_') ? -0.18F : 0;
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
    if (Run& run = line.runs.back(); rise != 0) {
        constexpr float scale = 0.7F;
        line.width -= run.width * (1 - scale);
        run = {run.text, run.left, run.width * scale, scale, run.part, run.face, run.ink, rise};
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

Line Typesetter::set(const std::vector<Piece>& pieces) {
    Line line;
    for (const Piece& piece : pieces) {
        addPiece(line, piece);
    }
    return line;
}

std::vector<SharedLine> Typesetter::wrapped(const SharedLine& line, double limit) {
    std::vector<SharedLine>& known = wrapped_[{line, limit}];
    if (known.empty()) {
        for (Line& part : line->wrapped(limit)) {
            known.push_back(std::make_shared<const Line>(std::move(part)));
        }
        runsKept_ += line->runs.size();
    }
    return known;
}

SharedLine Typesetter::set(const Notation& notation, Expr expr) {
    if (runsKept_ > mostRunsKept) {
        lines_.clear();
        wrapped_.clear();
        runsKept_ = 0;
    }
    SharedLine& known = lines_[{&notation.grammar(), expr}];
    if (known) {
        return known;
    }
    Line line;
    if (expr.size() > largest_) {
        line = words(notation.brief(expr), Face::Roman);
    } else {
        std::vector<Piece> pieces = notation.typeset(expr);
        if (expr.sort().empty() && !hasLists(expr)) {
            numberOperands(pieces, notation, expr);
        }
        line.runs.reserve(pieces.size());
        for (const Piece& piece : pieces) {
            addPiece(line, piece);
            // The parts of a judgement stand further apart than those of a formula.
            if (piece.role == Piece::Role::Space && piece.place < 0 && expr.sort().empty()) {
                widenLastRun(line, 0.14F);
            }
        }
    }
    runsKept_ += line.runs.size();
    return known = std::make_shared<const Line>(std::move(line));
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

Line Typesetter::shortened(const Line& line, const std::vector<int>& kept) {
    constexpr double widestPart = 16;
    Line brief;
    // Where the last ellipsis for whole parts ends, if only separators have come since.
    std::optional<std::size_t> elided;
    for (auto run = line.runs.begin(); run != line.runs.end();) {
        const int part = run->part;
        const auto end = std::find_if(run, line.runs.end(),
                                      [part](const Run& next) { return next.part != part; });
        Line piece;
        std::for_each(run, end, [&piece](const Run& each) { addRun(piece, each); });
        if (part < 0) {
            if (run->text.str() != ",") {
                elided.reset();
            }
            brief.append(piece);
        } else if (std::find(kept.begin(), kept.end(), part) != kept.end()) {
            elided.reset();
            brief.append(cut(piece, widestPart));
        } else if (elided) {
            brief.runs.resize(*elided);
            brief.width = brief.runs.back().left + brief.runs.back().width;
        } else {
            add(brief, "…", Face::Roman);
            elided = brief.runs.size();
        }
        run = end;
    }
    return brief;
}

Line Typesetter::cut(const Line& line, double limit) {
    if (line.width <= limit) {
        return line;
    }
    Line start;
    auto run = line.runs.begin();
    for (; run->left + run->width <= limit - 1; ++run) {
        addRun(start, *run);
    }
    // The word that does not fit is kept as far as it does.
    const double share = std::max(0.0, (limit - 1 - run->left) / run->width);
    const auto characters = static_cast<std::size_t>(share * countCharacters(run->text.str()));
    add(start, characters < 2 ? "…" : shorten(run->text.str(), characters + 1), run->face,
        run->part);
    return start;
}

} // namespace espalier
