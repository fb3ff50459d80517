#include "tex_characters.hpp"

#include "espalier/text.hpp"

#include <array>
#include <fmt/core.h>
#include <unordered_map>
#include <unordered_set>
#include <utf8proc.h>

namespace espalier::exports {
namespace {

// In these tables each character is followed by its LaTeX.
constexpr std::string_view infixSymbols = R"(
    = = < < > > + + - - − - * * : : ⊢ \vdash ⊣ \dashv ⊨ \vDash ⊩ \Vdash ⊬ \nvdash ⊭ \nvDash
    ⇒ \Rightarrow ⇐ \Leftarrow ⇔ \Leftrightarrow → \rightarrow ← \leftarrow ↔ \leftrightarrow
    ⟹ \Longrightarrow ⟸ \Longleftarrow ⟺ \Longleftrightarrow ⟶ \longrightarrow ⟵ \longleftarrow
    ⟷ \longleftrightarrow ↦ \mapsto ↪ \hookrightarrow ⇝ \rightsquigarrow ↝ \leadsto
    ↠ \twoheadrightarrow ⇀ \rightharpoonup ↑ \uparrow ↓ \downarrow ⇑ \Uparrow ⇓ \Downarrow
    ⊸ \multimap ⊃ \supset ⊂ \subset ⊇ \supseteq ⊆ \subseteq ⊊ \subsetneq ⊑ \sqsubseteq
    ⊒ \sqsupseteq ⊏ \sqsubset ⊐ \sqsupset ∈ \in ∉ \notin ∋ \ni ≠ \neq ≤ \leq ≥ \geq ⩽ \leqslant
    ⩾ \geqslant ≡ \equiv ≢ \not\equiv ≈ \approx ≃ \simeq ≅ \cong ∼ \sim ≺ \prec ≻ \succ ≼ \preceq
    ≽ \succeq ≪ \ll ≫ \gg ≐ \doteq ≜ \triangleq ≔ \mathrel{:=} ∣ \mid ∥ \parallel ∝ \propto
    ⋈ \bowtie ∴ \therefore ∧ \land ∨ \lor ⊻ \veebar ⊼ \barwedge ⊗ \otimes ⊕ \oplus ⊖ \ominus
    ⊙ \odot ⊘ \oslash ⊛ \circledast ⊞ \boxplus ⊠ \boxtimes ⅋ \mathbin{\wp} × \times ÷ \div · \cdot
    ⋅ \cdot ∘ \circ • \bullet ∙ \bullet ∗ \ast ⋆ \star ± \pm ∓ \mp ∩ \cap ∪ \cup ⊓ \sqcap ⊔ \sqcup
    ⊎ \uplus ∖ \setminus ⋄ \diamond ▷ \rhd ◁ \lhd ⊳ \rhd ⊲ \lhd † \dagger ‡ \ddagger)";

constexpr std::string_view plainSymbols = R"(
    # \# % \% & \& _ \_ { \{ } \} | | \ \backslash ¬ \neg ∀ \forall ∃ \exists ∄ \nexists ⊤ \top
    ⊥ \bot □ \Box ◻ \Box ◇ \Diamond ◊ \lozenge ■ \blacksquare ◆ \blacklozenge ○ {\bigcirc}
    ◯ {\bigcirc} △ \triangle ▽ \triangledown ∇ \nabla ∂ \partial ∅ \emptyset ∞ \infty ℵ \aleph
    ℓ \ell ♯ \sharp ♭ \flat ♮ \natural ♠ \spadesuit ♣ \clubsuit ♡ \heartsuit ♢ \diamondsuit
    ★ \bigstar ✓ \checkmark ✗ {\boldsymbol\times} √ \surd ⋀ \bigwedge ⋁ \bigvee ⋂ \bigcap
    ⋃ \bigcup ∑ \sum ∏ \prod ∫ \int ⟨ \langle ⟩ \rangle ⟦ [\![ ⟧ ]\!] ⌈ \lceil ⌉ \rceil ⌊ \lfloor
    ⌋ \rfloor ⌜ \ulcorner ⌝ \urcorner ‖ \| … \ldots ⋯ \cdots ⋮ \vdots ′ {}' ″ {}'' ° {}^\circ
    ℕ \mathbb{N} ℤ \mathbb{Z} ℚ \mathbb{Q} ℝ \mathbb{R} ℂ \mathbb{C} 𝔹 \mathbb{B} 𝒟 \mathcal{D}
    ₀ {}_0 ₁ {}_1 ₂ {}_2 ₃ {}_3 ₄ {}_4 ₅ {}_5 ₆ {}_6 ₇ {}_7 ₈ {}_8 ₉ {}_9 ᵢ {}_i ⱼ {}_j ₖ {}_k
    ₗ {}_l ᵣ {}_r ₑ {}_e ₙ {}_n ⁰ {}^0 ¹ {}^1 ² {}^2 ³ {}^3 ⁴ {}^4 ⁵ {}^5 ⁶ {}^6 ⁷ {}^7 ⁸ {}^8
    ⁹ {}^9 ⁺ {}^+ ⁻ {}^- ⁿ {}^n
    α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ϑ \vartheta
    ι \iota κ \kappa λ \lambda μ \mu µ \mu ν \nu ξ \xi ο \mathrm{o} π \pi ϖ \varpi ρ \rho ϱ \varrho
    σ \sigma ς \varsigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi ω \omega ά \acute\alpha
    έ \acute\varepsilon ή \acute\eta ί \acute\iota ό \acute{\mathrm{o}} ύ \acute\upsilon
    ώ \acute\omega Α \mathrm{A} Β \mathrm{B} Γ \Gamma Δ \Delta Ε \mathrm{E} Ζ \mathrm{Z}
    Η \mathrm{H} Θ \Theta Ι \mathrm{I} Κ \mathrm{K} Λ \Lambda Μ \mathrm{M} Ν \mathrm{N} Ξ \Xi
    Ο \mathrm{O} Π \Pi Ρ \mathrm{P} Σ \Sigma Τ \mathrm{T} Υ \Upsilon Φ \Phi Χ \mathrm{X} Ψ \Psi
    Ω \Omega)";

constexpr std::string_view latinLetters = R"(
    ß \ss æ \ae Æ \AE œ \oe Œ \OE ø \o Ø \O ł \l Ł \L ı \i å \aa Å \AA)";

constexpr std::u32string_view accentMarks =
    U"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";
constexpr std::string_view accentCommands = "`'^~=u.\"rHvdc";

constexpr std::string_view otherInfixes =
    R"(\wedge \vee \to \le \ge \ne \implies \iff \bmod \models)";
constexpr std::string_view otherCommands =
    R"(\mathop \mathord \mathsf \mathbf \mathit \mathcal \text \operatorname \lnot \square)";

using Table = std::unordered_map<char32_t, std::string_view>;

std::vector<std::string_view> wordsOf(std::string_view text) {
    std::vector<std::string_view> words;
    for (std::size_t at = text.find_first_not_of(" \n"); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(" \n", at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(" \n", end);
    }
    return words;
}

Table tableOf(std::initializer_list<std::string_view> texts) {
    Table table;
    for (const std::string_view text : texts) {
        const std::vector<std::string_view> words = wordsOf(text);
        for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
            table[charactersOf(words[i]).front()] = words[i + 1];
        }
    }
    return table;
}

std::unordered_set<std::string_view> setOf(std::initializer_list<std::string_view> texts) {
    std::unordered_set<std::string_view> set;
    for (const std::string_view text : texts) {
        for (const std::string_view word : wordsOf(text)) {
            set.insert(word);
            set.insert(word.substr(0, word.find('{', 1)));
        }
    }
    return set;
}

/// The AMS fonts have Cyrillic, which no standard encoding reaches. These are its slots in order.
std::string russianLetter(char32_t c, bool italic) {
    constexpr std::u32string_view slots =
        U"................ЮЖЙЁ...Яюжйё...я................................."
        U"АБЦДЕФГХИ.КЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхи.клмнопчрстувщшыз...ьъ";
    const std::size_t slot = c == U'Э' ? 3 : c == U'э' ? 11 : slots.find(c);
    if (c == U'.' || slot == std::u32string_view::npos) {
        return {};
    }
    return fmt::format(R"({{\font\x=wncy{}10 at\fontdimen6\font\x\char{}}})", italic ? "i" : "r",
                       slot);
}

} // namespace

std::string_view texSymbol(char32_t c) {
    static const Table symbols = tableOf({infixSymbols, plainSymbols});
    const auto found = symbols.find(c);
    return found == symbols.end() ? std::string_view() : found->second;
}

std::string texLetter(char32_t c, bool italic) {
    static const Table letters = tableOf({latinLetters});
    if (const auto found = letters.find(c); found != letters.end()) {
        return fmt::format("{{{}}}", found->second);
    }
    std::array<utf8proc_int32_t, 4> parts{};
    const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(c), parts.data(),
                                               parts.size(), UTF8PROC_DECOMPOSE, nullptr);
    const char32_t base = parts[0];
    const char32_t mark = parts[1];
    if (count == 2 && base < 0x80 && isLetterOrMark(base)) {
        const std::size_t accent = accentMarks.find(mark);
        if (accent != std::u32string_view::npos) {
            return fmt::format("\\{}{{{}}}", accentCommands[accent], static_cast<char>(base));
        }
    }
    return russianLetter(c, italic);
}

bool spacesItself(std::string_view latex) {
    static const auto infixes = setOf({infixSymbols, otherInfixes});
    return infixes.contains(latex) || latex.starts_with("\\mathrel") ||
           latex.starts_with("\\mathbin");
}

bool isStandardCommand(std::string_view command) {
    static const auto commands = setOf({infixSymbols, plainSymbols, otherInfixes, otherCommands});
    return commands.contains(command);
}

} // namespace espalier::exports
