// Doubts about the characters of a text.
#include "espalier/domain.hpp"
#include "espalier/text.hpp"
#include "plugins/sdk/readings/ambiguity.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/core.h>
#include <memory>
#include <unordered_set>
#include <utf8proc.h>

namespace espalier {
namespace {

using NameSet = std::unordered_set<Symbol>;

bool isAllAscii(Symbol name) {
    return countCharacters(name.str()) == name.str().size();
}

/// The letters and accents of a character, in their plainest style.
std::u32string decomposed(char32_t c) {
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> parts(
        utf8proc_NFKD(reinterpret_cast<const utf8proc_uint8_t*>(toUtf8({&c, 1}).c_str())),
        std::free);
    return parts ? charactersOf(reinterpret_cast<const char*>(parts.get())) : std::u32string(1, c);
}

/// A name with Latin letters for those of other scripts and styles that look like them.
std::u32string latinShapeOf(const std::string& name) {
    constexpr std::u32string_view foreign = U"аеорсухѕіјһԁԛԝАВЕКМНОРСТХУЅІЈԚԜΑΒΕΖΗΙΚΜΝΟΡΤΥΧοϳϲɡոսօ";
    constexpr std::u32string_view latin = U"aeopcyxsijhdqwABEKMHOPCTXYSIJQWABEZHIKMNOPTYXojcgnuo";
    constexpr std::u32string_view cyrillic = U"ГПФф";
    constexpr std::u32string_view greek = U"ΓΠΦφ";
    static_assert(foreign.size() == latin.size());
    std::u32string shape;
    for (const char32_t c : charactersOf(name)) {
        // Subscripts and superscripts look different enough.
        const auto kind = utf8proc_get_property(static_cast<std::int32_t>(c))->decomp_type;
        const bool raised = kind == UTF8PROC_DECOMP_TYPE_SUB || kind == UTF8PROC_DECOMP_TYPE_SUPER;
        shape += raised ? std::u32string(1, c) : decomposed(c);
    }
    for (char32_t& c : shape) {
        c = foreign.find(c) != std::u32string_view::npos    ? latin[foreign.find(c)]
            : cyrillic.find(c) != std::u32string_view::npos ? greek[cyrillic.find(c)]
                                                            : c;
    }
    return shape;
}

std::string describeLetter(char32_t c) {
    const char* script = c < 0x80                  ? "Latin letter"
                         : c >= 0x370 && c < 0x400 ? "Greek letter"
                         : c >= 0x400 && c < 0x530 ? "Cyrillic letter"
                                                   : "character";
    return fmt::format("the {} {} (U+{:04X})", script, toUtf8({&c, 1}), static_cast<unsigned>(c));
}

void collectNames(Expr expr, std::unordered_set<const Expr*>& seen, NameSet& names) {
    if (expr.kind() == Kind::Name || expr.kind() == Kind::Call || expr.kind() == Kind::Unknown) {
        names.insert(expr.head());
    } else if (expr.kind() == Kind::Scope) {
        names.insert(expr.label());
    }
    constexpr int worthRemembering = 32;
    if (expr.size() < worthRemembering || seen.insert(expr.children().data()).second) {
        for (const Expr child : expr.children()) {
            collectNames(child, seen, names);
        }
    }
}

NameSet namesAmong(std::span<const Expr> expressions) {
    std::unordered_set<const Expr*> seen;
    NameSet names;
    for (const Expr expr : expressions) {
        if (expr) {
            collectNames(expr, seen, names);
        }
    }
    return names;
}

/// For each name that looks like one before it in the order of their bytes, the first such.
std::map<Symbol, Symbol> twinsAmong(const NameSet& names) {
    std::map<Symbol, Symbol> twins;
    if (std::ranges::all_of(names, isAllAscii)) {
        return twins;
    }
    std::map<std::u32string, Symbol> byShape;
    for (const Symbol name : std::set<Symbol>(names.begin(), names.end())) {
        const auto [first, isNew] =
            byShape.emplace(latinShapeOf(withVisibleCharacters(name.str())), name);
        if (!isNew) {
            twins.emplace(name, first->second);
        }
    }
    return twins;
}

std::string describeTwins(Symbol one, Symbol other) {
    const std::u32string first = charactersOf(one.str());
    const std::u32string second = charactersOf(other.str());
    const auto [a, b] = std::ranges::mismatch(first, second);
    return fmt::format("the names {} and {} look alike but are different: one has {} where the "
                       "other has {}",
                       shorten(one.str(), 40), shorten(other.str(), 40),
                       describeLetter(first.c_str()[a - first.begin()]),
                       describeLetter(second.c_str()[b - second.begin()]));
}

} // namespace

std::vector<std::string> lookAlikes(std::span<const Expr> expressions) {
    constexpr std::size_t enough = 5;
    std::vector<std::string> notes;
    for (const auto& [name, twin] : twinsAmong(namesAmong(expressions))) {
        if (notes.size() < enough) {
            notes.push_back(asSentence(describeTwins(twin, name)));
        }
    }
    return notes;
}

namespace readings {
namespace {

/// Those that a keyboard's letters and digits cannot spell, and that are not in backticks.
std::vector<Token> unusualNames(const Survey& survey) {
    std::vector<Token> names;
    std::ranges::copy_if(survey.tree.tokens, std::back_inserter(names), [&](const Token& token) {
        return token.type == Token::Type::Name && !isAllAscii(token.text) &&
               !survey.isQuoted(token);
    });
    return names;
}

} // namespace

Edits quoting(const Token& name) {
    return {replacement(name, "`" + withVisibleCharacters(name.text.str()) + "`")};
}

Ambiguities latexTies(const Survey& survey) {
    const std::vector<Token>& tokens = survey.tree.tokens;
    const auto isCommand = [&survey](const Token& token) {
        const std::string_view typed = survey.text.substr(token.offset, token.end - token.offset);
        return typed.starts_with('\\') && isWordSpelling(typed);
    };
    Ambiguities found;
    if (survey.text.find('~') == std::string_view::npos ||
        (std::ranges::none_of(tokens, isCommand) && !trim(survey.text).starts_with('$'))) {
        return found;
    }
    for (const Token& token : tokens) {
        if (token.type == Token::Type::Literal && token.text.str() == "~") {
            found.push_back({token.offset,
                             "“~” is a sign here, but in LaTeX it is a space",
                             {},
                             {replacement(token, " ")}});
        }
    }
    return found;
}

Ambiguities mixedSubscripts(const Survey& survey) {
    Ambiguities found;
    for (const Token& token : unusualNames(survey)) {
        if (const std::string plain = withPlainSubscripts(token.text.str());
            plain != token.text.str()) {
            found.push_back({token.offset,
                             fmt::format("the spellings {} and {} may be one name or two",
                                         shorten(token.text.str(), 40), shorten(plain, 40)),
                             quoting(token),
                             {replacement(token, plain)},
                             true});
        }
    }
    return found;
}

Ambiguities invisibleCharacters(const Survey& survey) {
    Ambiguities found;
    for (const Token& token : unusualNames(survey)) {
        std::u32string visible = charactersOf(token.text.str());
        const auto isHidden = [](char32_t c) {
            return withVisibleCharacters(toUtf8({&c, 1})) != toUtf8({&c, 1});
        };
        if (std::erase_if(visible, isHidden) > 0) {
            found.push_back({token.offset,
                             fmt::format("the name {} holds a character that cannot be seen",
                                         shorten(withVisibleCharacters(token.text.str()), 60)),
                             quoting(token),
                             {replacement(token, toUtf8(visible))}});
        }
    }
    return found;
}

Ambiguities lookAlikeNames(const Survey& survey) {
    const NameSet known = namesAmong({&survey.context, 1});
    NameSet all = known;
    for (const Token& token : survey.tree.tokens) {
        if (token.type == Token::Type::Name) {
            all.insert(token.text);
        }
    }
    // Of each pair, the name that is in doubt and the one that may have been meant.
    std::unordered_map<Symbol, Symbol> meant;
    for (const auto& [name, twin] : twinsAmong(all)) {
        if (!known.contains(name)) {
            meant.emplace(name, twin);
        } else if (!known.contains(twin)) {
            meant.emplace(twin, name);
        }
    }
    Ambiguities found;
    for (const Token& token : survey.tree.tokens) {
        if (const auto twin = meant.find(token.text);
            twin != meant.end() && token.type == Token::Type::Name && !survey.isQuoted(token)) {
            found.push_back({token.offset,
                             describeTwins(twin->second, token.text),
                             quoting(token),
                             {replacement(token, twin->second.str())}});
        }
    }
    return found;
}

Ambiguities hiddenFunctions(const Survey& survey) {
    NameSet defined;
    for (const Expr definition :
         writtenDefinitions(survey.isGoal() ? survey.tree.expr : survey.context)) {
        if (!definition.operands().empty()) {
            defined.insert(definition[0].head());
        }
    }
    Ambiguities found;
    for (const ParseNode* node : survey.forms) {
        const Expr means = node->form->means;
        if (!means || means.kind() != Kind::Call || defined.erase(means.head()) == 0) {
            continue;
        }
        Ambiguity& sign = found.emplace_back(Ambiguity{
            .offset = node->token->offset,
            .cause = fmt::format("“{0}” is short for the usual {1}, but the goal defines a {1} of "
                                 "its own",
                                 node->token->text.str(), means.head().str()),
            .settled = survey.isGoal()});
        const std::string renamed = "`" + survey.unusedName(means.head().str()) + "`";
        for (const NameUse& use : survey.names) {
            if (survey.isGoal() && use.name() == means.head()) {
                sign.otherwise.push_back(replacement(*use.node->token, renamed));
            }
        }
    }
    return found;
}

} // namespace readings
} // namespace espalier
