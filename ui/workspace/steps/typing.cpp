#include "ui/workspace/steps/typing.hpp"

#include "espalier/text.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::workspace {

void Typing::type(std::vector<Field>& fields, std::size_t field, std::string text) {
    std::string& now = fields.at(field).text;
    if (text == now) {
        return;
    }
    const std::pair run(field, text.size() > now.size());
    if (run_ != run) {
        past_.push_back({field, now});
    }
    run_ = text.ends_with(' ') ? std::nullopt : std::optional(run);
    now = std::move(text);
    own_.insert(field);
    future_.clear();
}

void Typing::suggest(std::vector<Field>& fields, std::size_t field, std::string text) {
    Field& asked = fields.at(field);
    if (own_.erase(field) > 0 && !trim(asked.text).empty() &&
        std::find(asked.offers.begin(), asked.offers.end(), asked.text) == asked.offers.end()) {
        asked.offers.insert(asked.offers.begin(), asked.text);
    }
    past_.push_back({field, std::exchange(asked.text, std::move(text))});
    run_.reset();
    future_.clear();
}

void Typing::travel(std::vector<Field>& fields, std::vector<Text>& from, std::vector<Text>& to) {
    assert(!from.empty());
    Text other = std::move(from.back());
    from.pop_back();
    std::swap(fields.at(other.field).text, other.text);
    to.push_back(std::move(other));
    run_.reset();
}

} // namespace espalier::workspace
