// Opens and exports documents in every format, the engine's own and the plugins'.
#pragma once

#include "espalier/figure.hpp"
#include "espalier/registry.hpp"
#include "espalier/text_files.hpp"

namespace espalier {

/// Recognises the format by content. Throws InputError, which names the file.
Document readDocument(const Registry& registry, const Source& source);
Document openDocument(const Registry& registry, const std::filesystem::path& path,
                      const Calculus* calculus = nullptr);

/// Whether it is a proof file, or in a format that a plugin reads.
bool hasKnownFormat(const Registry& registry, std::string_view text);
/// Whether `readDocument` would read `text` as typed lines, which name no notation and no rule set.
bool holdsTypedLines(const Registry& registry, std::string_view text);
/// Reads such a text in a notation, and with a rule set's labels.
Document openLines(const Registry& registry, const Source& source, Symbol notation,
                   const Policy& policy);

/// The engine's formats, then the plugins'.
std::vector<FormatInfo> exportFormats(const Registry& registry);

/// The rules under which a proof was made.
using PolicyOf = std::function<const Policy&(const Proof&)>;

/// How the formats that draw a proof show it.
struct ExportOptions {
    Symbol view = treeView;
    PageSetup page;
    Folds folds = Folds::Open;
    bool shortensGoals = false;
    /// Names that a window has chosen already.
    std::vector<Abbreviation> names;
};

/// Like the other `figureOf`, with these options.
Figure figureOf(const Host& host, const Entry& entry, const Policy& policy,
                const Verdicts& verdicts, const ExportOptions& options);

/// `format` is the name of one of `exportFormats`. Throws InputError.
std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const PolicyOf& policyOf,
                           const Verdicts& verdicts, const ExportOptions& options);
std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const PolicyOf& policyOf,
                           const Verdicts& verdicts, Symbol view = "tree");
std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const Policy& policy, const Verdicts& verdicts,
                           Symbol view = "tree");

} // namespace espalier
