#include "espalier/proof_file.hpp"

#include "espalier/domain.hpp"
#include "espalier/lemmas.hpp"
#include "espalier/versions.hpp"
#include "plugins/sdk/documents/line_scanner.hpp"
#include <algorithm>
#include <climits>
#include <cmath>
#include <deque>
#include <fmt/core.h>

namespace espalier {
namespace {

/// Indentation only helps the eye. It stops growing, so that the size stays linear.
constexpr std::size_t deepestWritten = 12;

std::string asWord(std::string_view text) {
    const bool plain = !text.empty() && std::none_of(text.begin(), text.end(), [](char c) {
        return static_cast<unsigned char>(c) <= ' ' || c == '"' || c == '#' || c == '\xC2';
    });
    return plain ? std::string(text) : inQuotes(text);
}

/// A tree's place matters less than that its file opens again.
bool isReadable(Point position) {
    constexpr double farthest = 1e9;
    return std::abs(position.x) < farthest && std::abs(position.y) < farthest;
}

void writeMove(std::string& out, const Move& move, const Notation& notation) {
    out += move.rule.str();
    for (const int place : move.principals) {
        out += fmt::format(" @{}", place + 1LL);
    }
    for (const Argument& argument : move.arguments) {
        out += fmt::format(" {}=", argument.name.str());
        if (argument.value || !argument.unread.empty()) {
            out += inQuotes(argument.value ? notation.print(argument.value, Style::Ascii)
                                           : argument.unread.str());
            continue;
        }
        out += '@';
        for (std::size_t i = 0; i < argument.places.size(); ++i) {
            out += fmt::format("{}{}", i == 0 ? "" : ",", argument.places[i] + 1LL);
        }
    }
}

struct SharedNodes {
    /// For each leaf that shares a proof, rightly or not, the node that has it.
    std::map<NodeId, NodeId> cited;
    /// Those nodes, numbered from 1.
    std::map<NodeId, std::size_t> marks;
};

SharedNodes sharedNodesOf(const Proof& proof) {
    const Symbol sharing = sharingRule;
    const std::vector<NodeId> nodes = proof.nodes();
    SharedNodes shared;
    if (std::ranges::any_of(nodes, [&](NodeId node) { return proof.move(node).rule == sharing; })) {
        const Plan plan = proof.plan();
        for (std::size_t i = 0; i < plan.size(); ++i) {
            if (plan[i].cites >= 0) {
                shared.cited[nodes.at(i)] = nodes[plan[i].cites];
                shared.marks.try_emplace(nodes[plan[i].cites], shared.marks.size() + 1);
            }
        }
    }
    return shared;
}

/// Writes one entry's lines, each with the comments that it had. A comment whose line has gone
/// gets a line of its own.
class EntryWriter {
public:
    EntryWriter(std::string& out, const Proof& proof, int version = proofFileVersion)
        : out_(out), proof_(proof), version_(version) {
        for (const Comment& comment : proof.comments()) {
            comments_[comment.keyword].push_back(&comment);
        }
    }

    void header() {
        std::deque<const Comment*>& own = comments_["espalier"];
        std::stable_partition(own.begin(), own.end(), [](auto* each) { return each->trails; });
        out_ += fmt::format("espalier {}", version_);
        endLine(own, !own.empty() && own.front()->trails);
    }

    void entry(const Entry& entry, bool isCopy) {
        flush(comments_["espalier"], {}, INT_MAX);
        if (!entry.lemma.empty()) {
            line("lemma", "lemma " + entry.lemma.str() + (isCopy ? " copied" : ""));
        }
        line("calculus", "calculus " + proof_.calculus().id.str());
        line("goal",
             "goal " + proof_.calculus().notation.print(
                           version_ == 1 ? withUninterpreted(proof_.goal(), false) : proof_.goal(),
                           Style::Ascii));
        if (const Symbol domain = domainOf(proof_.goal()); !domain.empty()) {
            line("domain", "domain " + domain.str());
        }
        if (entry.position && isReadable(*entry.position)) {
            line("at", fmt::format("at {} {}", entry.position->x, entry.position->y));
        }
        for (const PartName& part : entry.names) {
            name(part);
        }
        if (proof_.typed().empty()) {
            steps();
        } else {
            out_ += proof_.typed();
        }
        if (entry.countermodel) {
            countermodel(*entry.countermodel);
        }
        for (auto& [keyword, left] : comments_) {
            flush(left, {}, INT_MAX);
        }
    }

    void steps() {
        const Notation& notation = proof_.calculus().notation;
        std::deque<const Comment*>& comments = comments_[""];
        const SharedNodes shared = sharedNodesOf(proof_);
        std::vector<std::pair<NodeId, std::size_t>> waiting{{Proof::root, 0}};
        while (!waiting.empty()) {
            const auto [node, depth] = waiting.back();
            waiting.pop_back();
            const std::string indent(2 * std::min(depth, deepestWritten), ' ');
            const std::optional<NodeId> parent = proof_.parent(node);
            if (parent && proof_.step(*parent) == nullptr && proof_.goal(node)) {
                out_ += fmt::format("{}given {}\n", indent,
                                    notation.print(proof_.goal(node), Style::Ascii));
            }
            flush(comments, indent, proof_.line(node));
            out_ += indent;
            const std::vector<NodeId> premises = proof_.premises(node);
            if (proof_.isHole(node)) {
                out_ += '?';
            } else if (shared.cited.contains(node)) {
                out_ += fmt::format("see [{}]", shared.marks.at(shared.cited.at(node)));
            } else if (proof_.lemma(node)) {
                out_ += proof_.move(node).rule.str();
            } else {
                writeMove(out_, proof_.move(node), notation);
                // With the count, the tree keeps its shape even where the rule's plugin is missing.
                if (premises.size() != 1 || proof_.step(node) == nullptr) {
                    out_ += fmt::format(" ({})", premises.size());
                }
                out_ += proof_.folded(node) ? " folded" : "";
            }
            if (shared.marks.contains(node)) {
                out_ += fmt::format(" [{}]", shared.marks.at(node));
            }
            endLine(comments, !comments.empty() && comments.front()->line == proof_.line(node));
            for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise) {
                waiting.emplace_back(*premise, depth + (premises.size() > 1 ? 1 : 0));
            }
        }
        flush(comments, {}, INT_MAX);
    }

private:
    void flush(std::deque<const Comment*>& comments, std::string_view indent, int beforeLine) {
        for (; !comments.empty() && comments.front()->line < beforeLine; comments.pop_front()) {
            out_.append(indent).append(comments.front()->text).push_back('\n');
        }
    }

    void endLine(std::deque<const Comment*>& comments, bool withFirst) {
        if (withFirst) {
            out_.append("  ").append(comments.front()->text);
            comments.pop_front();
        }
        out_ += '\n';
    }

    void line(const std::string& keyword, const std::string& text) {
        std::deque<const Comment*>& own = comments_[keyword];
        flush(own, {}, !own.empty() && own.back()->trails ? own.back()->line : INT_MAX);
        out_ += text;
        endLine(own, !own.empty());
    }

    void name(const PartName& part) {
        std::string text = part.name.empty() ? "expand " : "name " + asWord(part.name.str()) + " ";
        text += part.items.front().sort().str();
        for (const Expr item : part.items) {
            text.append(" ").append(inQuotes(proof_.calculus().notation.print(item, Style::Ascii)));
        }
        line(part.name.empty() ? "expand" : "name", text);
    }

    void countermodel(const Countermodel& model) {
        line("countermodel",
             "countermodel " + (model.domain ? std::to_string(*model.domain) : "integers"));
        for (const auto& [key, value] : model.values) {
            line("value " + key, fmt::format("  value {} {}", asWord(key), asWord(value)));
        }
        std::string draws;
        for (const std::string& draw : model.draws) {
            draws += " " + asWord(draw);
        }
        if (!draws.empty()) {
            line("draws", "  draws" + draws);
        }
    }

    std::string& out_;
    const Proof& proof_;
    int version_;
    /// Those not yet written, by keyword.
    std::map<std::string, std::deque<const Comment*>> comments_;
};

} // namespace

std::string writeSteps(const Proof& proof) {
    std::string out;
    EntryWriter(out, proof).steps();
    return out;
}

std::string writeProofFile(const std::vector<const Entry*>& given, int leastVersion) {
    std::deque<Entry> lemmas;
    const std::vector<const Entry*> entries = withTheirLemmas(given, lemmas);
    int version = leastVersion;
    for (const Entry* entry : entries) {
        const bool isPlain =
            entry->lemma.empty() && entry->names.empty() && entry->proof.typed().empty();
        version = std::max(version, isPlain ? versionFor(entry->proof) : proofFileVersion);
    }
    std::string out = entries.empty() ? fmt::format("espalier {}\n", version) : "";
    for (const Entry* entry : entries) {
        EntryWriter writer(out, entry->proof, version);
        if (out.empty()) {
            writer.header();
        } else {
            out += '\n';
        }
        writer.entry(*entry, std::ranges::any_of(
                                 lemmas, [entry](const Entry& copy) { return &copy == entry; }));
    }
    return out;
}

std::string writeProofFile(const Document& document) {
    std::vector<const Entry*> entries(document.size());
    std::transform(document.begin(), document.end(), entries.begin(),
                   [](const Entry& entry) { return &entry; });
    return writeProofFile(entries);
}

} // namespace espalier
