#include "tex_text.hpp"

#include "espalier/text.hpp"
#include "espalier/typesetter.hpp"
#include "tex_characters.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace espalier::exports {
namespace {

constexpr double narrowWidth = 6.5;
constexpr double wideWidth = 12;
constexpr double symbolWidth = 19;
constexpr double codeWidth = 50;

bool isAsciiLetter(char32_t c) {
    return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z');
}

bool isAsciiAlphanumeric(char32_t c) {
    return isAsciiLetter(c) || (c >= U'0' && c <= U'9');
}

bool isAmong(char32_t c, std::u32string_view characters) {
    return characters.find(c) != std::u32string_view::npos;
}

/// In Computer Modern at 10 pt: upright, or as a variable in mathematics.
double widthOfAscii(char32_t c, bool variable = false) {
    // In tenths of a point, from a to z and from A to Z.
    constexpr std::array slanted{53, 43, 44, 53, 47, 60, 52, 58, 35, 47,  56, 32, 88,
                                 61, 49, 51, 49, 48, 47, 37, 58, 53, 75,  58, 53, 51,
                                 76, 81, 79, 86, 80, 79, 79, 92, 52, 66,  93, 69, 108,
                                 92, 80, 79, 80, 77, 68, 73, 80, 81, 109, 91, 81, 76};
    constexpr std::array upright{51, 56, 45, 56, 45, 31, 51, 56, 28, 31,  53, 28, 84,
                                 56, 51, 56, 53, 40, 40, 39, 56, 53, 73,  53, 53, 45,
                                 76, 71, 73, 77, 69, 66, 79, 76, 37, 52,  78, 63, 92,
                                 76, 78, 69, 78, 74, 56, 73, 76, 76, 103, 76, 76, 62};
    if (isAsciiLetter(c)) {
        return (variable ? slanted : upright).at(c >= U'a' ? c - U'a' : 26 + c - U'A') / 10.0;
    }
    return isAmong(c, U".,:;!'[]") ? 2.8 : isAmong(c, U" ()") ? 3.9 : isAmong(c, U"+=@") ? 7.8 : 5;
}

double widthOfSymbol(std::string_view latex) {
    static const std::map<std::string_view, double> widths = [] {
        std::map<std::string_view, double> all;
        for (
            const auto& [symbols, width] :
            std::initializer_list<std::pair<std::string_view, double>>{
                {R"(\cdot : |)", 2.8},
                {R"(\{ \} * \ast \circ \backslash \langle \rangle \forall \exists)", 5.6},
                {R"(\land \lor \neg \vdash \vDash \Gamma)", 6.7},
                {R"(= < > + - \leq \geq \neq \in \equiv \top \bot \supset \times \otimes \oplus \Box \Diamond)",
                 7.8},
                {R"(\Delta \mathcal{D})", 8.4},
                {R"(\Rightarrow \rightarrow \Leftrightarrow \leftrightarrow \mapsto \mathrel{:=})",
                 10.6}}) {
            for (const std::string_view symbol : splitWords(symbols)) {
                all[symbol] = width;
            }
        }
        return all;
    }();
    const auto known = widths.find(latex);
    return known != widths.end() ? known->second
           : latex.find("ong") != std::string_view::npos || latex == "\\iff" || latex == "\\implies"
               ? symbolWidth + narrowWidth
               : wideWidth;
}

/// Keeps a command from running into the letters that follow it.
void append(TexLine& line, const TexLine& more) {
    const auto lastOther = std::find_if_not(line.latex.rbegin(), line.latex.rend(), isAsciiLetter);
    if (!more.latex.empty() && isAsciiLetter(more.latex.front()) &&
        lastOther != line.latex.rend() && *lastOther == '\\') {
        line.latex += ' ';
    }
    line.latex += more.latex;
    line.width += more.width;
}

/// In text mode: a letter, a typewriter's sign, or for want of a glyph the character's number.
TexLine textCharacter(char32_t c, bool italic) {
    constexpr int graveSlot = 18;
    if (c < 0x80) {
        return {fmt::format("\\texttt{{\\char{}}}", c == U'`' ? graveSlot : static_cast<int>(c)),
                narrowWidth};
    }
    if (std::string letter = texLetter(c, italic); !letter.empty()) {
        return {std::move(letter), wideWidth};
    }
    return {fmt::format("\\textup{{\\scriptsize[U+{:04X}]}}", static_cast<unsigned>(c)), codeWidth};
}

/// In math mode, as an ordinary symbol with no space around it.
TexLine mathCharacter(char32_t c, bool italic) {
    if (isAsciiAlphanumeric(c) || isAmong(c, U"()[]./!?@")) {
        return {std::string(1, static_cast<char>(c)), widthOfAscii(c, true)};
    }
    if (isAmong(c, U" ',;")) {
        return {c == U' ' ? "\\ " : c == U'\'' ? "{}'" : c == U',' ? "{,}" : "{;}", narrowWidth};
    }
    if (const std::string_view symbol = texSymbol(c); !symbol.empty()) {
        return {spacesItself(symbol) ? fmt::format("{{{}}}", symbol) : std::string(symbol),
                widthOfSymbol(symbol)};
    }
    const TexLine text = textCharacter(c, italic);
    return {fmt::format("\\{}{{{}}}", italic && c >= 0x80 ? "textit" : "textup", text.latex),
            text.width};
}

/// Sets runs of letters and digits in `alphabet`, so that they read as words and not as products.
TexLine mathWord(std::string_view text, std::string_view alphabet) {
    const bool italic = alphabet == "mathit";
    const std::u32string characters = charactersOf(text);
    TexLine line;
    for (auto at = characters.begin(); at != characters.end();) {
        // Digits stay upright in a slanted name.
        const auto end =
            std::find_if_not(at, characters.end(), italic ? isAsciiLetter : isAsciiAlphanumeric);
        if (end == at) {
            append(line, mathCharacter(*at++, italic));
            continue;
        }
        TexLine run;
        for (; at != end; ++at) {
            run.latex += static_cast<char>(*at);
            run.width += widthOfAscii(*at, italic && run.latex.size() == 1 && at + 1 == end);
        }
        if (!alphabet.empty() && (!italic || run.latex.size() > 1)) {
            run.width = run.width * (alphabet == "mathrm" ? 1 : 1.16) + 1;
            run.latex = fmt::format("\\{}{{{}}}", alphabet, run.latex);
        }
        for (; at != characters.end() && *at == U'\''; ++at) {
            append(run, {"'", narrowWidth});
        }
        append(line, run);
    }
    return line;
}

TexLine mathName(std::string_view text) {
    constexpr double subscriptScale = 0.83;
    const SplitName name = splitName(text);
    TexLine line = mathWord(name.stem, "mathit");
    if (!name.subscript.empty()) {
        const TexLine below = mathWord(name.subscript, toNumber(name.subscript) ? "" : "mathit");
        append(line,
               {"_{" + below.latex + "}" + name.primes,
                below.width * subscriptScale + 0.5 + static_cast<double>(3 * name.primes.size())});
    }
    return line;
}

TexLine mathSign(std::string_view text) {
    const std::u32string characters = charactersOf(text);
    if (text == "," || text == ";") {
        return {std::string(text), widthOfAscii(text.front())};
    }
    if (characters.size() == 1 && spacesItself(texSymbol(characters.front()))) {
        return {std::string(texSymbol(characters.front())), mathWord(text, "mathrm").width};
    }
    return mathWord(text, "mathrm");
}

/// What stands for a space between two pieces.
TexLine gap(const Piece& space, const TexLine& before, const TexLine& after) {
    if (space.text.size() > 1) {
        return {"\\quad ", wideWidth};
    }
    if (spacesItself(before.latex) || spacesItself(after.latex)) {
        return {" ", 2.8};
    }
    if (before.latex == "," || before.latex == ".") {
        return {before.latex == "," ? " " : "\\, ", 1.7};
    }
    return {before.latex == ";" ? "\\, " : "\\ ", 3.4};
}

} // namespace

std::string inColour(Ink ink, const std::string& latex, TexDefinitions& definitions) {
    const unsigned colour = colourOf(ink);
    if (colour == 0) {
        return latex;
    }
    static const std::map<Ink, std::string> names{{Ink::Hole, "proofhole"},
                                                  {Ink::Good, "prooforacle"},
                                                  {Ink::Bad, "proofwrong"},
                                                  {Ink::Muted, "proofunknown"},
                                                  {Ink::Accent, "proofaccent"}};
    const std::string name =
        names.contains(ink) ? names.at(ink) : fmt::format("proof{:06X}", colour);
    definitions.emplace(name, fmt::format("\\definecolor{{{}}}{{RGB}}{{{},{},{}}}", name,
                                          colour >> 16U, (colour >> 8U) & 0xFFU, colour & 0xFFU));
    return fmt::format("\\textcolor{{{}}}{{{}}}", name, latex);
}

TexText::TexText(const Calculus& calculus, TexDefinitions& definitions,
                 std::set<std::string>& packages)
    : definitions_(definitions), packages_(packages) {
    for (const Rule* rule : calculus.rules) {
        for (Piece& part : rule->notation.typeset(rule->conclusion)) {
            const std::u32string characters = charactersOf(part.text);
            if (!part.latex.empty() && characters.size() == 1 && characters.front() >= 0x80) {
                signs_.emplace(characters.front(), std::move(part));
            }
        }
    }
}

TexLine TexText::formula(const std::vector<Piece>& pieces) {
    std::vector<TexLine> parts;
    parts.reserve(pieces.size());
    for (const Piece& each : pieces) {
        parts.push_back(piece(each));
    }
    // A line that starts with a sign has a space before it.
    TexLine line{"", parts.size() > 1 && spacesItself(parts[0].latex) ? narrowWidth / 2 : 0};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool inner = i > 0 && i + 1 < parts.size();
        if (pieces[i].role == Piece::Role::Space) {
            append(line, inner ? gap(pieces[i], parts[i - 1], parts[i + 1])
                               : TexLine{"", narrowWidth / 2});
        } else if (i + 1 < parts.size() && pieces[i + 1].role != Piece::Role::Space &&
                   spacesItself(parts[i].latex)) {
            append(line, {"{" + parts[i].latex + "}", parts[i].width});
        } else {
            append(line, parts[i]);
        }
    }
    return line;
}

TexLine TexText::prose(std::string_view text) {
    static const std::map<char32_t, const char*> punctuation{
        {U'“', "{``}"}, {U'”', "{''}"}, {U'‘', "{`}"},   {U'’', "{'}"},
        {U'-', "{-}"},  {U'–', "{--}"}, {U'—', "{---}"}, {U'\'', "$'$"}};
    TexLine line;
    for (const char32_t c : charactersOf(text)) {
        if (isAsciiAlphanumeric(c) || isAmong(c, U" .,:;!?()[]/+=@*")) {
            append(line, {std::string(1, static_cast<char>(c)), widthOfAscii(c)});
        } else if (const auto mark = punctuation.find(c); mark != punctuation.end()) {
            append(line, {mark->second, wideWidth});
        } else if (const auto sign = signs_.find(c); sign != signs_.end()) {
            const TexLine math = fromManifest(sign->second);
            append(line, {"$" + math.latex + "$", math.width});
        } else if (!texSymbol(c).empty()) {
            append(line, {fmt::format("${}$", texSymbol(c)), widthOfSymbol(texSymbol(c))});
        } else {
            append(line, textCharacter(c, false));
        }
    }
    return line;
}

std::string TexText::coloured(Ink ink, const std::string& latex) {
    return inColour(ink, latex, definitions_);
}

void TexText::usePackage(const std::string& name) {
    packages_.insert(name);
}

TexLine TexText::piece(const Piece& piece) {
    if (!piece.latex.empty()) {
        return fromManifest(piece);
    }
    switch (piece.role) {
    case Piece::Role::Name:
    case Piece::Role::Unknown:
        return mathName(piece.text);
    case Piece::Role::Numeral:
        return mathWord(piece.text, "");
    case Piece::Role::Keyword:
        return mathWord(piece.text, "mathbf");
    case Piece::Role::Sign:
    case Piece::Role::Punctuation:
        return mathSign(piece.text);
    case Piece::Role::Space:
        break;
    }
    return {};
}

/// A manifest may use a command from a package that the document lacks. The sign's own characters
/// then stand in.
TexLine TexText::fromManifest(const Piece& piece) {
    const std::string& latex = piece.latex;
    TexLine plain = mathSign(piece.text);
    if (std::any_of(latex.begin(), latex.end(), [](char c) { return (c & 0x80) != 0; })) {
        return plain;
    }
    if (isStandardCommand(latex)) {
        return {latex, widthOfSymbol(latex)};
    }
    double width = 0;
    for (auto at = latex.begin(); at != latex.end();) {
        if (*at != '\\') {
            width += isAmong(*at, U"{}^_ ") ? 0 : widthOfAscii(*at) * 1.17;
            ++at;
            continue;
        }
        const auto end = std::find_if_not(at + 1, latex.end(), isAsciiLetter);
        const std::string command(at, end);
        if (command.size() > 1 && !isStandardCommand(command)) {
            definitions_.emplace(command,
                                 fmt::format("\\providecommand{{{}}}{{{}}}", command, plain.latex));
        }
        width += command.starts_with("\\math") || command.starts_with("\\text")
                     ? 1
                     : widthOfSymbol(command);
        at = end;
    }
    return {latex, std::max(plain.width, width)};
}

} // namespace espalier::exports
