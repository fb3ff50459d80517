#include "tex_text.hpp"

#include "espalier/text.hpp"
#include "tex_characters.hpp"

#include <algorithm>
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

double widthOfAscii(char32_t c) {
    return (c >= U'A' && c <= U'Z') || isAmong(c, U"mw+=@") ? wideWidth : narrowWidth;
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
        return {std::string(1, static_cast<char>(c)), widthOfAscii(c)};
    }
    if (isAmong(c, U" ',;")) {
        return {c == U' ' ? "\\ " : c == U'\'' ? "{}'" : c == U',' ? "{,}" : "{;}", narrowWidth};
    }
    if (const std::string_view symbol = texSymbol(c); !symbol.empty()) {
        return {spacesItself(symbol) ? fmt::format("{{{}}}", symbol) : std::string(symbol),
                c >= U'⟵' && c <= U'⟿' ? symbolWidth : wideWidth};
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
        const auto end = std::find_if_not(at, characters.end(), isAsciiAlphanumeric);
        if (end == at) {
            append(line, mathCharacter(*at++, italic));
            continue;
        }
        TexLine run;
        for (; at != end; ++at) {
            run.latex += static_cast<char>(*at);
            run.width += widthOfAscii(*at);
        }
        if (!alphabet.empty() && (!italic || run.latex.size() > 1)) {
            run.latex = fmt::format("\\{}{{{}}}", alphabet, run.latex);
        }
        for (; at != characters.end() && *at == U'\''; ++at) {
            append(run, {"'", narrowWidth});
        }
        append(line, run);
    }
    return line;
}

TexLine mathSign(std::string_view text) {
    const std::u32string characters = charactersOf(text);
    if (text == "," || text == ";") {
        return {std::string(text), narrowWidth};
    }
    if (characters.size() == 1 && spacesItself(texSymbol(characters.front()))) {
        return {std::string(texSymbol(characters.front())), mathWord(text, "mathrm").width};
    }
    return mathWord(text, "mathrm");
}

/// What stands for a space between two pieces.
std::string gap(const Piece& space, const TexLine& before, const TexLine& after) {
    if (space.text.size() > 1) {
        return "\\quad ";
    }
    if (before.latex == "," || spacesItself(before.latex) || spacesItself(after.latex)) {
        return " ";
    }
    return before.latex == "." || before.latex == ";" ? "\\, " : "\\ ";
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
    TexLine line;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool inner = i > 0 && i + 1 < parts.size();
        if (pieces[i].role == Piece::Role::Space) {
            append(line, {inner ? gap(pieces[i], parts[i - 1], parts[i + 1]) : "",
                          pieces[i].text.size() > 1 ? wideWidth : narrowWidth / 2});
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
            append(line, {fmt::format("${}$", texSymbol(c)), symbolWidth});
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
        return mathWord(piece.text, "mathit");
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
        return {latex,
                std::max(plain.width, latex.find("ong") == std::string::npos ? 0 : symbolWidth)};
    }
    for (auto at = latex.begin(); (at = std::find(at, latex.end(), '\\')) != latex.end();) {
        const auto end = std::find_if_not(at + 1, latex.end(), isAsciiLetter);
        const std::string command(at, end);
        if (command.size() > 1 && !isStandardCommand(command)) {
            definitions_.emplace(command,
                                 fmt::format("\\providecommand{{{}}}{{{}}}", command, plain.latex));
        }
        at = end;
    }
    return {latex, std::max(plain.width, narrowWidth * static_cast<double>(latex.size()))};
}

} // namespace espalier::exports
