// HTML is written as Mustache templates, where {{name}} is always text. Only what another template
// or the painter has made goes in as {{{name}}}.
#pragma once

#include "espalier/text.hpp"

#include <cassert>
#include <kainjow/mustache.hpp>

namespace espalier::grading {

using Field = kainjow::mustache::data;
using Fields = kainjow::mustache::object;
using FieldList = kainjow::mustache::list;

class HtmlTemplate {
public:
    explicit HtmlTemplate(const std::string& source) : parsed_(source) {
        assert(parsed_.is_valid());
        // The library's own would let control characters and stray bytes through.
        parsed_.set_custom_escape(xmlText);
    }

    std::string operator()(const Fields& fields) {
        std::string html;
        parsed_.render(fields, [&html](const std::string& part) { html += part; });
        return html;
    }

private:
    kainjow::mustache::mustache parsed_;
};

/// For a section that is left out where the text is empty.
inline Field ifAny(const std::string& text) {
    return text.empty() ? Field(false) : Field(text);
}

inline FieldList listOf(const std::vector<std::string>& texts) {
    return {texts.begin(), texts.end()};
}

} // namespace espalier::grading
