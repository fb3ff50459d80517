#include "espalier/documents.hpp"

#include "espalier/encoding.hpp"
#include "espalier/known_goals.hpp"
#include "espalier/platform.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/text.hpp"
#include "espalier/typed_lines.hpp"
#include "espalier/view.hpp"
#include "plugins/sdk/figure/listings.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace espalier {
namespace {

/// Runs `work`, and makes whatever goes wrong an InputError that names the file.
template <class Work> auto inFile(const std::filesystem::path& path, const Work& work) {
    const auto placed = [&path](Location location) {
        if (location.file.empty()) {
            location.file = path.string();
        }
        return location;
    };
    try {
        return work();
    } catch (const LimitError& error) {
        throw LimitError(error.cause(), placed(error.location()));
    } catch (const InputError& error) {
        throw InputError(error.cause(), placed(error.location()));
    } catch (const std::bad_alloc&) {
        throw LimitError("there is not enough memory for it", placed({}));
    } catch (const std::exception& error) {
        throw InputError(std::string("a plugin failed on it: ") + error.what(), placed({}));
    } catch (...) {
        throw InputError("a plugin failed on it", placed({}));
    }
}

Document readOwnFormat(const Registry& registry, const Source& source, KnownGoals& goals) {
    return readProofFile(
        source.text,
        [&](Symbol name, std::string_view text) {
            const Goal goal = goals.parse(
                registry, text, name.empty() ? source.calculus : &registry.calculus(name));
            return std::pair(goal.calculus, goal.judgement);
        },
        &registry);
}

/// Other programs give no meaning to the names of functions.
Document asOfFirstVersion(Document document) {
    for (Entry& entry : document) {
        Plan plan = entry.proof.plan();
        plan[0].goal = fromFirstVersion(entry.proof.calculus().notation, entry.proof.goal(), plan);
        if (plan[0].goal != entry.proof.goal()) {
            entry.proof = Proof(entry.proof.calculus(), plan[0].goal, plan);
        }
    }
    return document;
}

Document readByPlugin(const Registry& registry, const Source& source) {
    std::vector<std::string> known{"Espalier"};
    std::string trouble;
    for (const FormatInfo& format : registry.readers()) {
        const Reader* reader = nullptr;
        try {
            reader = &registry.require<Reader>(format.id);
        } catch (const InputError& error) {
            trouble += "; " + error.cause();
            continue;
        }
        if (reader->recognises(source.text)) {
            return asOfFirstVersion(reader->read(source));
        }
        known.push_back(format.label);
    }
    if (isTypedLines(source.text)) {
        return readTypedLines(registry, source.text, source.calculus);
    }
    known.emplace_back("numbered lines");
    const std::string_view start = trim(source.text);
    throw InputError(
        fmt::format("a proof file starts with “espalier {}”, but this starts with “{}” "
                    "(the formats read here: {}){}",
                    proofFileVersion, shorten(start.substr(0, start.find('\n')), 30),
                    join(known, ", "), trouble),
        locate(source.text, start.data() - source.text.data()));
}

std::string writeByPlugin(const Host& host, const Writer& writer, const Document& document,
                          const PolicyOf& policyOf, const Verdicts& verdicts,
                          const ExportOptions& options) {
    const auto* painter = dynamic_cast<const FigureWriter*>(&writer);
    if (painter == nullptr && options.view != treeView) {
        throw InputError("this format has only the view “tree”");
    }
    if (painter == nullptr) {
        return writer.write(document, policyOf(document.front().proof), verdicts);
    }
    std::vector<Figure> figures;
    for (const Entry& entry : document) {
        figures.push_back(figureOf(host, entry, policyOf(entry.proof), verdicts, options));
    }
    return painter->draw(figures);
}

} // namespace

Goal KnownGoals::parse(const Registry& registry, std::string_view text, const Calculus* calculus) {
    constexpr std::size_t mostBytes = std::size_t{1} << 20U;
    auto& known = known_[calculus];
    if (const auto found = known.find(text); found != known.end()) {
        return found->second;
    }
    const Goal goal = registry.parseGoal(text, calculus);
    if (bytes_ + text.size() <= mostBytes) {
        bytes_ += text.size();
        known.emplace(text, goal);
    }
    return goal;
}

Document readDocument(const Registry& registry, const Source& source) {
    KnownGoals goals;
    return readDocument(registry, source, goals);
}

Document readDocument(const Registry& registry, const Source& source, KnownGoals& goals) {
    return inFile(source.path, [&] {
        if (trim(source.text).empty()) {
            throw InputError("the file is empty");
        }
        Document document = isProofFile(source.text) ? readOwnFormat(registry, source, goals)
                                                     : readByPlugin(registry, source);
        if (document.empty()) {
            throw InputError("the file holds no goal");
        }
        return document;
    });
}

bool holdsTypedLines(const Registry& registry, std::string_view text) {
    return !isProofFile(text) && isTypedLines(text) && !hasKnownFormat(registry, text);
}

bool hasKnownFormat(const Registry& registry, std::string_view text) {
    return isProofFile(text) ||
           std::ranges::any_of(registry.readers(), [&](const FormatInfo& format) {
               const auto* reader = registry.find<Reader>(format.id);
               return reader != nullptr && reader->recognises(text);
           });
}

Document openLines(const Registry& registry, const Source& source, Symbol notation,
                   const Policy& policy) {
    return inFile(source.path, [&] {
        return readTypedLines(registry, source.text, source.calculus, notation, policy);
    });
}

Document openDocument(const Registry& registry, const std::filesystem::path& path,
                      const Calculus* calculus) {
    return readDocument(registry, {readTextFile(path), path, calculus});
}

std::vector<FormatInfo> exportFormats(const Registry& registry) {
    std::vector<FormatInfo> formats = registry.writers();
    formats.insert(formats.begin(), {{{}, "proof", "Espalier proof", "proof", ""},
                                     {{}, "text", "Plain text", "txt", "text"},
                                     {{}, "json", "JSON", "json", ""}});
    return formats;
}

std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const Policy& policy, const Verdicts& verdicts,
                           Symbol view) {
    return exportDocument(
        registry, format, document, [&policy](const Proof&) -> const Policy& { return policy; },
        verdicts, view);
}

std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const PolicyOf& policyOf,
                           const Verdicts& verdicts, Symbol view) {
    return exportDocument(registry, format, document, policyOf, verdicts, ExportOptions{view});
}

std::string exportDocument(const Registry& registry, std::string_view format,
                           const Document& document, const PolicyOf& policyOf,
                           const Verdicts& verdicts, const ExportOptions& options) {
    if (document.empty()) {
        throw InputError("there is no proof to export");
    }
    if (format == "proof") {
        return writeProofFile(document);
    }
    if (format == "json" || format == "text") {
        std::vector<std::string> parts;
        // Text has every step, so that it can be read back.
        ExportOptions unfolded = options;
        unfolded.folds = Folds::Open;
        for (const Entry& entry : document) {
            const Policy& policy = policyOf(entry.proof);
            requireView(registry, entry.proof.calculus(), options.view);
            parts.push_back(format == "json" ? writeJson(registry, entry, policy, verdicts)
                            : options.view == treeView
                                ? writeText(registry, entry, policy, verdicts)
                                : textOf(figureOf(registry, entry, policy, verdicts, unfolded)));
        }
        return join(parts, format == "json" ? "" : "\n");
    }
    std::vector<std::string> names;
    for (const FormatInfo& known : exportFormats(registry)) {
        if (names.emplace_back(known.name) == format) {
            return inFile({}, [&] {
                return writeByPlugin(registry, registry.require<Writer>(known.id), document,
                                     policyOf, verdicts, options);
            });
        }
    }
    throw InputError(
        fmt::format("there is no format “{}”; there are {}", format, join(names, ", ")));
}

} // namespace espalier
