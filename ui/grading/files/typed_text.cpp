// The platforms' editors write little HTML: paragraphs, line breaks and styles. A misreading can
// only make a proof unreadable or wrong, since every step is replayed.
#include "ui/grading/files/typed_text.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace espalier::grading {
namespace {

/// "p" or "/p" if `html` starts with such a tag, "!" for a comment or a declaration, else nothing.
std::string tagAtStart(std::string_view html) {
    if (html.starts_with("<!") || html.starts_with("<?")) {
        return "!";
    }
    const std::size_t start = html.starts_with("</") ? 2 : 1;
    const std::string tag = html.starts_with('<') ? lowered(html.substr(0, 16)) : "";
    if (tag.size() <= start || tag[start] < 'a' || tag[start] > 'z') {
        return {};
    }
    return tag.substr(1, tag.find_first_of(" \t\n/>", start) - 1);
}

/// The character that "amp" or "#8871" stands for, or 0.
char32_t characterCalled(std::string_view name) {
    static const std::map<std::string_view, char32_t> named{
        {"amp", U'&'},    {"lt", U'<'},     {"gt", U'>'},    {"quot", U'"'},  {"apos", U'\''},
        {"nbsp", 0xA0},   {"not", U'¬'},    {"and", U'∧'},   {"or", U'∨'},    {"rarr", U'→'},
        {"harr", U'↔'},   {"rArr", U'⇒'},   {"hArr", U'⇔'},  {"perp", U'⊥'},  {"vdash", U'⊢'},
        {"forall", U'∀'}, {"exist", U'∃'},  {"le", U'≤'},    {"ge", U'≥'},    {"ne", U'≠'},
        {"times", U'×'},  {"minus", U'−'},  {"Gamma", U'Γ'}, {"Delta", U'Δ'}, {"Sigma", U'Σ'},
        {"Pi", U'Π'},     {"there4", U'∴'}, {"prime", U'′'}};
    if (!name.starts_with('#')) {
        const auto found = named.find(name);
        return found == named.end() ? 0 : found->second;
    }
    const bool hex = name.starts_with("#x") || name.starts_with("#X");
    std::uint32_t number = 0;
    std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), number, hex ? 16 : 10);
    return number <= 0x10FFFF ? number : 0;
}

class HtmlReader {
public:
    explicit HtmlReader(std::string_view html) : rest_(html) {}

    std::string run() {
        while (!rest_.empty()) {
            if (const std::string tag = tagAtStart(rest_); !tag.empty()) {
                takeTag(tag);
            } else {
                takeCharacter();
            }
        }
        endLine();
        return std::move(text_);
    }

private:
    [[nodiscard]] bool atLineStart() const { return text_.empty() || text_.ends_with('\n'); }

    void endLine() {
        if (!atLineStart()) {
            text_ += '\n';
        }
    }

    void skipPast(std::string_view end) {
        const std::size_t at = rest_.find(end);
        rest_.remove_prefix(at == std::string_view::npos ? rest_.size() : at + end.size());
    }

    void takeTag(const std::string& tag) {
        static const std::set<std::string_view> noWork{"head", "title", "style", "script", "h1"};
        static const std::set<std::string_view> blocks{"p",  "div", "pre", "li", "tr",        "h2",
                                                       "h3", "h4",  "h5",  "h6", "blockquote"};
        const bool closes = tag.starts_with('/');
        const std::string name = tag.substr(closes ? 1 : 0);
        skipPast(rest_.starts_with("<!--") ? "-->" : ">");
        if (noWork.contains(tag)) {
            while (!rest_.empty() && tagAtStart(rest_) != "/" + tag) {
                rest_.remove_prefix(1);
            }
        } else if (name == "br") {
            text_ += '\n';
        } else if (blocks.contains(name)) {
            endLine();
        }
        if (name == "pre") {
            preformatted_ = !closes;
        }
    }

    void takeCharacter() {
        constexpr std::size_t longestName = 12;
        const std::size_t end = rest_[0] == '&' ? rest_.substr(0, longestName).find(';') : 0;
        const bool named = end > 0 && end != std::string_view::npos;
        if (const char32_t c = named ? characterCalled(rest_.substr(1, end - 1)) : 0) {
            text_ += c == 0xA0 ? " " : toUtf8({&c, 1});
            rest_.remove_prefix(end + 1);
        } else if (rest_.starts_with("\u00A0")) {
            text_ += ' ';
            rest_.remove_prefix(2);
        } else if (rest_[0] == '\n' && !preformatted_) {
            if (!atLineStart()) {
                text_ += ' ';
            }
            rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
        } else {
            text_ += rest_[0];
            rest_.remove_prefix(1);
        }
    }

    std::string_view rest_;
    std::string text_;
    bool preformatted_ = false;
};

} // namespace

bool isHtml(std::string_view text) {
    return !tagAtStart(trim(text)).empty();
}

std::string textOfHtml(std::string_view html) {
    return HtmlReader(html).run();
}

} // namespace espalier::grading
