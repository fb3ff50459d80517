#include "engine/syntax/latex.hpp"

#include "espalier/text.hpp"

#include <algorithm>

namespace espalier {
namespace {

constexpr std::string_view spaces =
    "left right quad qquad Big Bigl Bigr big bigl bigr , ; : ! ( ) [ ]";
constexpr std::string_view fonts =
    "text textbf textit textrm textsf texttt mbox mathrm mathit mathbf "
    "mathsf mathtt operatorname";
/// Each command is followed by what it sets.
constexpr std::string_view latexCharacters =
    "alpha α beta β gamma γ delta δ epsilon ε eta η theta θ mu μ nu ν xi ξ pi π rho ρ sigma σ "
    "tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Phi Φ Psi Ψ "
    "lbrace { rbrace } lbrack [ rbrack ] lparen ( rparen ) vert | lvert | rvert | mid | & & "
    "ast * colon : coloneqq := coloneq := leqslant ≤ leqq ≤ geqslant ≥ geqq ≥ models ⊨ vDash ⊨ "
    "Longrightarrow ⟹ Longleftrightarrow ⟺ longleftrightarrow ⟷ square □ Box □ lozenge ◇ "
    "Diamond ◇ diamond ◇";

bool isAmong(std::string_view command, std::string_view commands) {
    return std::ranges::count(splitWords(commands), command) > 0;
}

} // namespace

std::optional<std::string_view> latexMeaning(std::string_view command) {
    static const std::vector<std::string_view> words = splitWords(latexCharacters);
    for (std::size_t i = 0; i < words.size(); i += 2) {
        if (words[i] == command) {
            return words[i + 1];
        }
    }
    return command == " " || isAmong(command, spaces) ? std::optional("") : std::nullopt;
}

bool isTextCommand(std::string_view command) {
    return isAmong(command, fonts);
}

} // namespace espalier
