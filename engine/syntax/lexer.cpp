#include "engine/syntax/lexer.hpp"

#include "engine/syntax/latex.hpp"
#include "engine/syntax/names.hpp"
#include "espalier/text.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <utf8proc.h>

namespace espalier {
namespace {

constexpr std::size_t maxTokens = std::size_t{4} * maxExprSize;

struct Character {
    std::int32_t point = -1;
    std::size_t length = 1;
};

Character firstCharacter(std::string_view text) {
    std::int32_t point = -1;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &point);
    return length > 0 ? Character{point, static_cast<std::size_t>(length)} : Character{};
}

bool isLetter(std::int32_t point) {
    const auto category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool isDigit(std::int32_t point) {
    return point >= '0' && point <= '9';
}

bool isAsciiLetter(std::int32_t point) {
    return point < 0x80 && isLetter(point);
}

bool continuesName(std::int32_t point) {
    const auto category = utf8proc_category(point);
    const bool subscript = point >= 0x2080 && point <= 0x2089;
    return isLetter(point) || category == UTF8PROC_CATEGORY_ND || subscript || point == '_' ||
           point == '\'' || point == 0x2019 || point == 0x2032 ||
           category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

bool isBlank(std::int32_t point) {
    const auto category = utf8proc_category(point);
    return (point >= '\t' && point <= '\r') || category == UTF8PROC_CATEGORY_CF ||
           (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP);
}

std::size_t runLength(std::string_view text, bool (*belongs)(std::int32_t)) {
    std::size_t length = 0;
    while (length < text.size()) {
        const Character next = firstCharacter(text.substr(length));
        if (!belongs(next.point)) {
            break;
        }
        length += next.length;
    }
    return length;
}

/// At the start of a token, a selector of emoji or text style belongs to the sign before it.
bool isSkipped(std::int32_t point) {
    return isBlank(point) || point == 0xFE0E || point == 0xFE0F;
}

std::size_t letterLength(std::string_view text) {
    const std::size_t first = firstCharacter(text).length;
    return first + runLength(text.substr(first), [](std::int32_t point) {
               return continuesName(point) && !isLetter(point);
           });
}

/// The ASCII for the full-width signs and digits that `text` starts with. Each takes three bytes.
std::string narrowed(std::string_view text) {
    constexpr std::size_t longest = 1000;
    std::string ascii;
    for (; ascii.size() < longest && !text.empty(); text.remove_prefix(3)) {
        const std::int32_t point = firstCharacter(text).point;
        if (point < 0xFF01 || point > 0xFF5E || isLetter(point)) {
            break;
        }
        ascii += static_cast<char>(point - 0xFEE0);
    }
    return ascii;
}

/// A word processor curls a prime.
std::string withPlainPrimes(std::string word) {
    for (const std::string_view prime : {"’", "′"}) {
        for (std::size_t at = 0; (at = word.find(prime, at)) != std::string::npos;) {
            word.replace(at, prime.size(), "'");
        }
    }
    return word;
}

bool isIdentifier(std::string_view text) {
    return isLetter(firstCharacter(text).point) && runLength(text, continuesName) == text.size();
}

/// The length of the prime that starts a name such as 'a, where a sort has such names; else 0.
std::size_t leadingPrime(const Grammar& grammar, std::string_view text) {
    const auto [point, length] = firstCharacter(text);
    return (point == '\'' || point == 0x2018 || point == 0x2019 || point == 0x2032) &&
                   isLetter(firstCharacter(text.substr(length)).point) &&
                   std::ranges::any_of(grammar.sorts, &Sort::primed)
               ? length
               : 0;
}

class Lexer {
public:
    Lexer(const Grammar& grammar, std::string_view text) : grammar_(grammar), text_(text) {
        const std::string_view whole = trim(text);
        if (whole.size() > 2 && whole.starts_with('$') && whole.ends_with('$') &&
            grammar.signAt(whole).empty() && whole.find_first_not_of('$') != std::string::npos) {
            const std::size_t start = whole.data() - text.data();
            at_ = start + whole.find_first_not_of('$');
            text_ = text.substr(0, start + whole.find_last_not_of('$') + 1);
        }
    }

    std::vector<Token> run() {
        while ((at_ += runLength(rest(), isSkipped)) < text_.size()) {
            if (tokens_.size() > maxTokens) {
                throw LimitError(fmt::format("the text has more than {} symbols", maxTokens));
            }
            readToken();
        }
        add(Token::Type::End, {}, 0);
        return std::move(tokens_);
    }

private:
    [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

    void add(Token::Type type, Symbol text, std::size_t length) {
        tokens_.push_back({type, text, at_, at_ + length});
        at_ += length;
    }

    void addWord(Token::Type otherwise, std::size_t length) {
        const Symbol word = withPlainPrimes(composed(rest().substr(0, length)));
        add(grammar_.words.contains(word) ? Token::Type::Literal : otherwise, word, length);
        tokens_.back().soft = grammar_.softWords.contains(word);
    }

    void readName() {
        const std::size_t length = runLength(rest(), continuesName);
        const auto isKeyword = [&](Symbol word) {
            return grammar_.words.contains(word) || grammar_.softWords.contains(word);
        };
        addWord(Token::Type::Name, grammar_.dialect.letters && !isKeyword(rest().substr(0, length))
                                       ? letterLength(rest())
                                       : length);
        readSubscript();
    }

    /// LaTeX's `x_{12}` is the name `x_12`.
    void readSubscript() {
        Token& name = tokens_.back();
        if (!name.text.str().ends_with('_') || !rest().starts_with('{') ||
            grammar_.dialect.brackets.empty()) {
            return;
        }
        const std::size_t length = runLength(rest().substr(1), continuesName);
        if (rest().substr(1 + length).starts_with('}')) {
            name.text = name.text.str() + std::string(rest().substr(1, length));
            name.end = at_ += length + 2;
        }
    }

    bool readFullWidth() {
        const std::string ascii = narrowed(rest());
        const std::size_t digits = runLength(ascii, isDigit);
        const Symbol sign = digits > 0 ? Symbol(ascii.substr(0, digits)) : grammar_.signAt(ascii);
        if (!sign.empty()) {
            add(digits > 0 ? Token::Type::Numeral : Token::Type::Literal, sign,
                3 * sign.str().size());
        }
        return !sign.empty();
    }

    void readToken() {
        const Character first = firstCharacter(rest());
        const bool command = first.point == '\\' && rest().size() > 1 && isAsciiLetter(rest()[1]);
        const Symbol sign = grammar_.signAt(rest());
        const auto isKnownCommand = [this] {
            return grammar_.words.contains(
                rest().substr(0, 1 + runLength(rest().substr(1), isAsciiLetter)));
        };
        if (at_ == endOfText_) {
            ++at_;
        } else if (const std::size_t prime = leadingPrime(grammar_, rest())) {
            const std::size_t length = runLength(rest().substr(prime), continuesName);
            add(Token::Type::Name, "'" + withPlainPrimes(composed(rest().substr(prime, length))),
                prime + length);
        } else if (!sign.empty() && (!command || (sign.str() == "\\" && !isKnownCommand()))) {
            add(Token::Type::Literal, sign, sign.str().size());
        } else if (isLetter(first.point)) {
            readName();
        } else if (isDigit(first.point)) {
            addWord(Token::Type::Numeral, runLength(rest(), isDigit));
        } else if (first.point == '_' &&
                   (runLength(rest(), continuesName) > 1 || rest().starts_with("_<U+"))) {
            readUnknown();
        } else if (first.point == '`') {
            readQuotedName();
        } else if (first.point == '\\' && rest().size() > 1) {
            readLatex();
        } else if (!readFullWidth()) {
            add(Token::Type::Stray, first.point < ' ' ? "�" : rest().substr(0, first.length),
                first.length);
        }
    }

    /// An unknown has no backticks, so the codes of its invisible characters stand bare.
    void readUnknown() {
        std::size_t length = runLength(rest(), continuesName);
        while (rest().substr(length).starts_with("<U+")) {
            const std::size_t close = rest().find_first_not_of("0123456789ABCDEF", length + 3);
            if (close == std::string_view::npos || close < length + 7 || rest()[close] != '>') {
                break;
            }
            length = close + 1 + runLength(rest().substr(close + 1), continuesName);
        }
        const Symbol word = withCodesRead(withPlainPrimes(composed(rest().substr(0, length))));
        add(grammar_.words.contains(word) ? Token::Type::Literal : Token::Type::Unknown, word,
            length);
    }

    void readQuotedName() {
        std::string name;
        for (std::size_t i = 1; i < rest().size(); ++i) {
            if (rest().substr(i).starts_with("``")) {
                name += rest()[i++];
            } else if (rest()[i] != '`') {
                name += rest()[i];
            } else if (isWritableName(name)) {
                add(Token::Type::Name, withCodesRead(composed(name)), i + 1);
                return;
            } else {
                break;
            }
        }
        throw InputError("expected a name and then a closing backtick after this one",
                         locate(text_, at_));
    }

    void readLatex() {
        const std::size_t length = 1 + std::max(runLength(rest().substr(1), isAsciiLetter),
                                                firstCharacter(rest().substr(1)).length);
        const std::string_view command = rest().substr(1, length - 1);
        const std::optional<std::string_view> meaning = latexMeaning(command);
        if (command == "{" || command == "}") {
            ++at_;
        } else if (isTextCommand(command) && rest().substr(length).starts_with('{') &&
                   !grammar_.words.contains(rest().substr(0, length))) {
            endOfText_ = text_.find('}', at_);
            at_ += length + 1;
        } else if (!meaning || grammar_.words.contains(rest().substr(0, length))) {
            addWord(Token::Type::Stray, length);
        } else if (meaning->empty()) {
            at_ += length;
        } else if (isLetter(firstCharacter(*meaning).point)) {
            add(Token::Type::Name, *meaning, length);
        } else {
            const bool known = grammar_.signAt(*meaning).str() == *meaning;
            add(known ? Token::Type::Literal : Token::Type::Stray, *meaning, length);
        }
    }

    const Grammar& grammar_;
    std::string_view text_;
    std::size_t at_ = 0;
    /// The brace that closes a LaTeX text command.
    std::size_t endOfText_ = std::string_view::npos;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenise(const Grammar& grammar, std::string_view text) {
    return Lexer(grammar, text).run();
}

void splitBoundNames(const Grammar& grammar, std::vector<Token>& tokens) {
    const auto quantifierBefore = [&](std::size_t i) -> const Form* {
        const auto found = i > 0 && tokens[i - 1].type == Token::Type::Literal
                               ? grammar.prefixes.find(tokens[i - 1].text)
                               : grammar.prefixes.end();
        return found != grammar.prefixes.end() && found->second[0]->dotless > 0 &&
                       isQuantifier(found->second)
                   ? found->second[0]
                   : nullptr;
    };
    std::unordered_set<Symbol> used;
    std::vector<std::size_t> joined;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const std::string& name = tokens[i].text.str();
        const Form* quantifier =
            tokens[i].type == Token::Type::Name ? quantifierBefore(i) : nullptr;
        if (quantifier == nullptr) {
            continue;
        }
        std::size_t after = i;
        while (tokens[after].type == Token::Type::Name || tokens[after].text.str() == ",") {
            ++after;
        }
        if (!startsWithCapital(name) && startsWithCapital(name.substr(letterLength(name))) &&
            tokens[i].end - tokens[i].offset == name.size() &&
            !quantifier->slots[2].isSpelt(tokens[after].text)) {
            joined.push_back(i);
        }
    }
    for (std::size_t i = 0; !joined.empty() && i < tokens.size(); ++i) {
        if (quantifierBefore(i) == nullptr) {
            used.insert(tokens[i].text);
        }
    }
    for (auto i = joined.rbegin(); i != joined.rend(); ++i) {
        const Token whole = tokens[*i];
        const std::size_t cut = letterLength(whole.text.str());
        if (!used.contains(whole.text)) {
            tokens[*i] = {Token::Type::Name, whole.text.str().substr(cut), whole.offset + cut,
                          whole.end};
            tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(*i),
                          {Token::Type::Name, whole.text.str().substr(0, cut), whole.offset,
                           whole.offset + cut});
        }
    }
}

bool startsWithCapital(std::string_view name) {
    return !name.empty() && utf8proc_category(firstCharacter(name).point) == UTF8PROC_CATEGORY_LU;
}

bool isOneLetter(std::string_view name) {
    return !name.empty() && letterLength(name) == name.size();
}

bool isWordSpelling(std::string_view spelling) {
    if (spelling.starts_with('\\')) {
        return spelling.size() > 1 &&
               runLength(spelling.substr(1), isAsciiLetter) == spelling.size() - 1;
    }
    // A lone letter such as λ is a sign, so that it can run into the name after it.
    const bool loneLetter = spelling.size() > 1 && countCharacters(spelling) == 1;
    return (isIdentifier(spelling) && !loneLetter) ||
           runLength(spelling, isDigit) == spelling.size();
}

bool isPlainName(const Grammar& grammar, Symbol name) {
    return isIdentifier(std::string_view(name.str()).substr(leadingPrime(grammar, name.str()))) &&
           !grammar.words.contains(name) && grammar.signAt(name.str()).empty() &&
           (!grammar.dialect.letters || isOneLetter(name.str())) &&
           withPlainPrimes(name.str()) == name.str() &&
           withVisibleCharacters(name.str()) == name.str();
}

bool isWritableName(std::string_view name) {
    return !name.empty() && runLength(name, [](std::int32_t point) {
                                return point >= ' ' && point != 0x7F;
                            }) == name.size();
}

bool isUnknownName(std::string_view name) {
    return name.size() > 1 && name[0] == '_' && withPlainPrimes(std::string(name)) == name &&
           runLength(name, continuesName) == name.size();
}

bool isContextName(std::string_view name) {
    const std::int32_t point = firstCharacter(name).point;
    constexpr std::int32_t capitalAlpha = 0x391;
    constexpr std::int32_t capitalOmega = 0x3A9;
    constexpr std::array<std::string_view, 6> speltOut{"Gamma",  "Delta", "Theta",
                                                       "Lambda", "Pi",    "Sigma"};
    const std::string_view stem = name.substr(0, name.find_first_of("0123456789'"));
    return (point >= capitalAlpha && point <= capitalOmega) ||
           std::find(speltOut.begin(), speltOut.end(), stem) != speltOut.end();
}

} // namespace espalier
