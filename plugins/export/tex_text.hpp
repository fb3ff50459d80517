// Formulas and prose as LaTeX. Whatever the text, the result is ASCII and is set as that text.
#pragma once

#include "espalier/view.hpp"

namespace espalier::exports {

/// Commands that the LaTeX made so far relies on, each with its definition.
using TexDefinitions = std::map<std::string, std::string>;

std::string inColour(Ink ink, const std::string& latex, TexDefinitions& definitions);

class TexText final : public Tex {
public:
    TexText(const Calculus& calculus, TexDefinitions& definitions, std::set<std::string>& packages);

    TexLine formula(const std::vector<Piece>& pieces) override;
    TexLine prose(std::string_view text) override;
    std::string coloured(Ink ink, const std::string& latex) override;
    void usePackage(const std::string& name) override;

private:
    TexLine piece(const Piece& piece);
    TexLine fromManifest(const Piece& piece);

    TexDefinitions& definitions_;
    std::set<std::string>& packages_;
    std::map<char32_t, Piece> signs_;
};

} // namespace espalier::exports
