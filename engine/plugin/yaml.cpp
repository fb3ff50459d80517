#include "espalier/yaml.hpp"

#include "engine/plugin/yaml_text.hpp"
#include "espalier/text.hpp"

#include <algorithm>

#include <cmath>
#include <fmt/core.h>
#include <map>
#include <optional>
#include <set>
#include <sstream>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

namespace espalier {

struct Yaml::Node {
    Type type = Type::Null;
    std::shared_ptr<const std::string> file;
    int line = 0;
    int column = 0;
    std::string text;
    std::vector<Yaml> items;
    std::vector<Member> members;
    /// Its size with every alias written out.
    std::size_t weight = 1;
};

/// Builds from the parser's events, which is quicker than yaml-cpp's own tree and lets us count.
class YamlBuilder final : public YAML::EventHandler {
public:
    static constexpr std::size_t maxWeight = std::size_t{16} << 20U;
    static constexpr std::size_t maxDepth = 64;

    YamlBuilder(std::string_view source, const std::string& file)
        : source_(source), file_(std::make_shared<std::string>(file)) {}

    Yaml result() {
        for (const auto& [anchor, mark] : doubtfulAnchors_) {
            fail(mark, "YAML reads a word that starts with “&” as an anchor, and leaves it out of "
                       "the text; put the text in quotes");
        }
        return root_ ? *root_ : Yaml(std::make_shared<Yaml::Node>(at({}, Yaml::Type::Null)));
    }

    void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
    void OnDocumentEnd() override {}

    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const std::string_view word =
            source_.substr(std::min<std::size_t>(mark.pos, source_.size()), 4);
        if (word.starts_with('~') && isValueOf({"label", "also", "latex", "typed", "form"})) {
            fail(mark, "YAML reads a lone “~” as nothing; put it in quotes");
        }
        if (anchor != YAML::NullAnchor) {
            doubtfulAnchors_.emplace(anchor, mark);
        }
        add(at(mark, Yaml::Type::Null), anchor);
    }

    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto known = anchors_.find(anchor);
        if (known == anchors_.end()) {
            fail(mark, "an alias cannot stand inside what it names");
        }
        doubtfulAnchors_.erase(anchor);
        place(known->second);
    }

    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        if (tag == "tag:yaml.org,2002:null") {
            add(at(mark, Yaml::Type::Null), anchor);
            return;
        }
        refuseTag(mark, tag);
        Yaml::Node node = at(mark, Yaml::Type::Text);
        node.text = textAsTyped(mark, anchor, value);
        node.weight = nodeWeight + value.size();
        add(std::move(node), anchor);
    }

    void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open(mark, tag, anchor, Yaml::Type::List);
    }
    void OnSequenceEnd() override { close(); }

    void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open(mark, tag, anchor, Yaml::Type::Map);
    }
    void OnMapEnd() override { close(); }

private:
    static constexpr std::size_t nodeWeight = 16;

    [[nodiscard]] Yaml::Node at(const YAML::Mark& mark, Yaml::Type type) const {
        return {type, file_, mark.line + 1, mark.column + 1, {}, {}, {}, nodeWeight};
    }

    [[noreturn]] void fail(const YAML::Mark& mark, const std::string& cause) const {
        throw InputError(cause, {*file_, mark.line + 1, mark.column + 1});
    }

    /// Whether the value now being read belongs to one of these keys.
    [[nodiscard]] bool isValueOf(std::initializer_list<std::string_view> keys,
                                 std::size_t levelsUp = 0) const {
        if (open_.size() <= levelsUp) {
            return false;
        }
        const Yaml::Node& map = open_[open_.size() - 1 - levelsUp].first;
        return map.type == Yaml::Type::Map && map.items.size() % 2 == 1 &&
               std::find(keys.begin(), keys.end(), map.items.back().node_->text) != keys.end();
    }

    /// The mark stands at the value's anchor or tag, if it has one.
    std::string textAsTyped(const YAML::Mark& mark, YAML::anchor_t anchor,
                            const std::string& value) {
        std::size_t start = mark.pos;
        while (start < source_.size() && (source_[start] == '&' || source_[start] == '!')) {
            start = source_.find_first_not_of(" \t\n", source_.find_first_of(" \t\n", start));
        }
        const char first = start < source_.size() ? source_[start] : ' ';
        if (first == '"' || first == '\'') {
            if (const auto mistake = mistakeInQuotes(source_, start)) {
                Location place = locate(source_, mistake->offset);
                place.file = *file_;
                throw InputError(mistake->cause, place);
            }
            return value;
        }
        if (anchor != YAML::NullAnchor && first != '|' && first != '>') {
            doubtfulAnchors_.emplace(anchor, mark);
        }
        const bool isProse = isValueOf({"label", "explain", "summary", "name", "say", "prompt"}) ||
                             isValueOf({"labels"}, 1);
        return isProse && start < source_.size() ? withNumberSign(source_, start, value) : value;
    }

    /// A merge key gives the members of its maps, where no earlier one has the same key.
    static void mergeKeys(std::vector<Yaml::Member>& members) {
        const auto merge =
            std::find_if(members.begin(), members.end(),
                         [](const Yaml::Member& each) { return each.key.node_->text == "<<"; });
        if (merge == members.end()) {
            return;
        }
        const Yaml source = merge->value;
        members.erase(merge);
        std::set<std::string> keys;
        for (const Yaml::Member& member : members) {
            keys.insert(member.key.node_->text);
        }
        for (const Yaml& map :
             source.type() == Yaml::Type::List ? source.items() : std::vector{source}) {
            for (const Yaml::Member& member : map.members()) {
                if (keys.insert(member.key.node_->text).second) {
                    members.push_back(member);
                }
            }
        }
    }

    /// Such as `!!str`. Any other, such as `!!p`, is logic without its quotes.
    static bool isStandardTag(const std::string& tag) {
        const auto types = {"str", "int", "float", "bool", "map", "seq"};
        return std::any_of(types.begin(), types.end(), [&tag](const std::string& type) {
            return tag == "tag:yaml.org,2002:" + type;
        });
    }

    void refuseTag(const YAML::Mark& mark, const std::string& tag) const {
        // Quoted text has the tag “!” too, so only the source tells a lone “!” from none.
        const std::string_view typed =
            source_.substr(std::min<std::size_t>(mark.pos, source_.size()));
        if (!tag.empty() && tag != "?" && (tag != "!" || typed.starts_with('!')) &&
            !isStandardTag(tag)) {
            fail(mark, "YAML reads text that starts with “!” as a tag; put the text in quotes");
        }
    }

    void open(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
              Yaml::Type type) {
        refuseTag(mark, tag);
        if (open_.size() >= maxDepth) {
            fail(mark, fmt::format("the YAML is nested more than {} deep", maxDepth));
        }
        open_.emplace_back(at(mark, type), anchor);
    }

    void close() {
        auto [node, anchor] = std::move(open_.back());
        open_.pop_back();
        if (node.type == Yaml::Type::Map) {
            std::set<std::string_view> keys;
            for (std::size_t i = 0; i + 1 < node.items.size(); i += 2) {
                const Yaml& key = node.items[i];
                if (key.type() == Yaml::Type::Text && !keys.insert(key.text()).second) {
                    key.fail(fmt::format("the key “{}” is given twice", shorten(key.text(), 60)));
                }
                node.members.push_back({key, node.items[i + 1]});
            }
            node.items.clear();
            mergeKeys(node.members);
        }
        add(std::move(node), anchor);
    }

    void add(Yaml::Node node, YAML::anchor_t anchor) {
        const Yaml value(std::make_shared<Yaml::Node>(std::move(node)));
        if (anchor != YAML::NullAnchor) {
            anchors_.insert_or_assign(anchor, value);
        }
        place(value);
    }

    void place(const Yaml& value) {
        if (open_.empty()) {
            if (root_ && *root_ && value) {
                value.fail("the file holds a second YAML document, or text after the first");
            }
            root_ = root_ && *root_ ? root_ : value;
            return;
        }
        Yaml::Node& parent = open_.back().first;
        parent.items.push_back(value);
        parent.weight += value.node_->weight;
        if (parent.weight > maxWeight) {
            throw LimitError(
                fmt::format("with its aliases written out, the YAML is larger than {} MB",
                            maxWeight >> 20U),
                {*file_, parent.line, parent.column});
        }
    }

    std::string_view source_;
    std::shared_ptr<const std::string> file_;
    /// Anchors before unquoted text that no alias has used, so that they may be meant as text.
    std::map<YAML::anchor_t, YAML::Mark> doubtfulAnchors_;
    std::vector<std::pair<Yaml::Node, YAML::anchor_t>> open_;
    std::map<YAML::anchor_t, Yaml> anchors_;
    std::optional<Yaml> root_;
};

Yaml Yaml::parse(std::string_view text, const std::string& file) {
    constexpr std::size_t maxSize = std::size_t{4} << 20U;
    if (text.size() > maxSize) {
        throw LimitError(fmt::format("the YAML is larger than {} MB", maxSize >> 20U), {file});
    }
    // yaml-cpp takes this character for the end of the file.
    if (const std::size_t end = text.find('\x04'); end != std::string_view::npos) {
        throw InputError("this line holds the control character U+0004; delete it",
                         {file, locate(text, end).line});
    }
    YamlBuilder builder(text, file);
    try {
        std::istringstream stream{std::string(text)};
        YAML::Parser parser(stream);
        // Empty documents do no harm, but on some bad input they never end.
        constexpr int mostDocuments = 100;
        for (int count = 0; parser.HandleNextDocument(builder); ++count) {
            if (count == mostDocuments) {
                throw InputError("this is not valid YAML; look for a stray comma or bracket",
                                 {file});
            }
        }
    } catch (const YAML::Exception& error) {
        throw InputError(fmt::format("this is not valid YAML ({}); text that starts with a sign or "
                                     "holds “: ” needs quotes",
                                     error.msg),
                         {file, error.mark.line + 1, error.mark.column + 1});
    }
    return builder.result();
}

Yaml::Type Yaml::type() const {
    return node_->type;
}

Location Yaml::location() const {
    return {*node_->file, node_->line, node_->column};
}

void Yaml::fail(const std::string& cause) const {
    throw InputError(cause, location());
}

const std::string& Yaml::text() const {
    if (type() == Type::Null) {
        fail("expected text, found nothing; YAML needs quotes around ~, null and most signs");
    }
    if (type() != Type::Text) {
        fail(fmt::format("expected text, but YAML reads this as a {}; put it in quotes",
                         type() == Type::List ? "list" : "map"));
    }
    return node_->text;
}

std::string Yaml::textOr(const std::string& fallback) const {
    return *this ? text() : fallback;
}

bool Yaml::flagOr(bool fallback) const {
    if (!*this) {
        return fallback;
    }
    for (const auto& [yes, no] : {std::pair{"true", "false"}, {"yes", "no"}, {"on", "off"}}) {
        if (const std::string word = lowered(text()); word == yes || word == no) {
            return word == yes;
        }
    }
    fail(fmt::format("expected true or false, found “{}”", shorten(text(), 60)));
}

int Yaml::integer() const {
    constexpr double largest = 1e9;
    const double value = number();
    if (value != std::trunc(value) || std::abs(value) > largest) {
        fail(fmt::format("expected a whole number, found “{}”", shorten(text(), 60)));
    }
    return static_cast<int>(value);
}

double Yaml::number() const {
    const std::optional<double> value = toNumber(text());
    if (!value) {
        fail(fmt::format("expected a number, found “{}”", shorten(text(), 60)));
    }
    return *value;
}

std::vector<Yaml> Yaml::items() const {
    if (type() == Type::Map) {
        fail("expected a list, but YAML reads this as a map; if it is text, put it in quotes");
    }
    return type() == Type::Text ? std::vector{*this} : node_->items;
}

const std::vector<Yaml::Member>& Yaml::members() const {
    if (type() == Type::Text || type() == Type::List) {
        fail("expected keys with values, as in “key: value”");
    }
    // The null for a missing key is a temporary, and a loop over its members would outlive it.
    static const std::vector<Member> none;
    return type() == Type::Null ? none : node_->members;
}

Yaml Yaml::operator[](std::string_view key) const {
    for (const Member& member : members()) {
        if (member.key.type() == Type::Text && member.key.text() == key) {
            return member.value;
        }
    }
    return Yaml(std::make_shared<Node>(Node{Type::Null, node_->file, node_->line, node_->column}));
}

Yaml Yaml::required(std::string_view key) const {
    Yaml value = (*this)[key];
    if (!value) {
        fail(fmt::format("“{}” is missing here", key));
    }
    return value;
}

void Yaml::allowKeys(std::initializer_list<std::string_view> keys) const {
    for (const auto& [key, value] : members()) {
        if (std::find(keys.begin(), keys.end(), key.text()) != keys.end()) {
            continue;
        }
        const std::vector<std::string> known(keys.begin(), keys.end());
        std::string advice = didYouMean(key.text(), known);
        if (advice.empty()) {
            advice = value ? "; the keys here are " + join(known, ", ")
                           : "; inside braces, text with a comma needs quotes";
        }
        key.fail(fmt::format("unknown key “{}”{}", shorten(key.text(), 60), advice));
    }
}

} // namespace espalier
