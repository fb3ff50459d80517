// The formats. Each returns the bytes of a file, and throws LimitError where it cannot hold them.
#pragma once

#include "espalier/rule_sheet.hpp"
#include "tex_packages.hpp"

namespace espalier::exports {

using Figures = std::vector<Figure>;

std::string latexDocument(const Figures& figures, const TexPackage& package);
std::string latexFragment(const Figures& figures, const TexPackage& package);
std::string beamerSlides(const Figures& figures);
std::string svgPicture(const Figures& figures);
std::string pdfPicture(const Figures& figures);
std::string pdfHandout(const std::string& title, const PageMaker& makePages);
std::string pngPicture(const Figures& figures);
std::string dotGraph(const Figures& figures);

} // namespace espalier::exports
