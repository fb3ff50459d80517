#include "writers.hpp"

namespace espalier::exports {
namespace {

using Format = std::function<std::string(const Figures&)>;

class FormatWriter final : public FigureWriter {
public:
    FormatWriter(const Host& host, Format format)
        : FigureWriter(host), format_(std::move(format)) {}

    [[nodiscard]] std::string draw(const Figures& figures) const override {
        return format_(figures);
    }

private:
    Format format_;
};

class PdfWriter final : public HandoutWriter {
public:
    using HandoutWriter::HandoutWriter;

    [[nodiscard]] std::string draw(const Figures& figures) const override {
        return pdfPicture(figures);
    }
    [[nodiscard]] std::string handout(const std::string& title,
                                      const PageMaker& pages) const override {
        return pdfHandout(title, pages);
    }
};

std::map<std::string, Format> formats() {
    return {
        {"latex", [](const Figures& all) { return latexDocument(all, bussproofs()); }},
        {"latex-fragment", [](const Figures& all) { return latexFragment(all, bussproofs()); }},
        {"ebproof", [](const Figures& all) { return latexDocument(all, ebproof()); }},
        {"ebproof-fragment", [](const Figures& all) { return latexFragment(all, ebproof()); }},
        {"beamer", beamerSlides},
        {"forest", [](const Figures& all) { return latexDocument(all, forest()); }},
        {"forest-fragment", [](const Figures& all) { return latexFragment(all, forest()); }},
        {"svg", svgPicture},
        {"png", pngPicture},
        {"dot", dotGraph},
    };
}

} // namespace
} // namespace espalier::exports

ESPALIER_PLUGIN(host, extensions) {
    for (const auto& [name, format] : espalier::exports::formats()) {
        extensions[name] = std::make_unique<espalier::exports::FormatWriter>(host, format);
    }
    extensions["pdf"] = std::make_unique<espalier::exports::PdfWriter>(host);
}
