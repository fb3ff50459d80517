#include "generic/facts.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace espalier::automation::generic {
namespace {

/// One key of a `search` map, with where to complain of it.
struct Fact {
    const std::string& key;
    const std::vector<std::string>& values;
    Symbol owner;
    const Location& location;

    [[noreturn]] void reject(std::string_view why) const {
        throw InputError(fmt::format("“{}” under the “search” of {} {}", key, owner.str(), why),
                         location);
    }

    [[nodiscard]] bool is(std::string_view word) const {
        return values.size() == 1 && values.front() == word;
    }

    [[nodiscard]] bool flag() const {
        if (!is("true") && !is("false")) {
            reject("must be true or false");
        }
        return is("true");
    }

    [[nodiscard]] int number(const std::string& text) const {
        int value = 0;
        const char* end = text.data() + text.size();
        const auto [stop, error] = std::from_chars(text.data(), end, value);
        if (error != std::errc() || stop != end) {
            reject("must be a whole number");
        }
        return value;
    }
};

} // namespace

bool CalculusFacts::covers(Expr goal) const {
    const auto outside = [this](Expr part) {
        if (part.kind() != Kind::Operator && part.kind() != Kind::Numeral) {
            return false;
        }
        const auto listed = [part](const std::string& pattern) {
            return matchesPattern(pattern, part.head().str());
        };
        return !part.sort().empty() && std::none_of(complete.begin(), complete.end(), listed);
    };
    return !complete.empty() && !goal.hasUnknown() && collect(goal, outside).empty();
}

RuleFacts factsOf(const Rule& rule) {
    RuleFacts facts;
    for (const auto& [key, values] : rule.facts) {
        const Fact fact{key, values, rule.id, rule.location};
        if (key == "use") {
            if (!fact.is("last") && !fact.is("suggested") && !fact.is("never")) {
                fact.reject("must be “last”, “suggested” or “never”");
            }
            facts.use = fact.is("last")    ? Use::Last
                        : fact.is("never") ? Use::Never
                                           : Use::Suggested;
        } else if (key == "priority") {
            facts.priority = fact.number(values.size() == 1 ? values.front() : "");
        } else if (key == "invertible-premises") {
            for (const std::string& value : values) {
                const int premise = fact.number(value);
                if (premise < 1 || premise > static_cast<int>(rule.premises.size())) {
                    fact.reject("must number the rule's premises, from 1");
                }
                facts.invertiblePremises.push_back(premise - 1);
            }
        } else {
            fact.reject("is none of use, priority and invertible-premises");
        }
    }
    return facts;
}

CalculusFacts factsOf(const Calculus& calculus) {
    CalculusFacts facts;
    for (const auto& [key, values] : calculus.facts) {
        const Fact fact{key, values, calculus.id, calculus.location};
        if (key == "complete") {
            if (fact.is("true")) {
                facts.complete = {"*"};
            } else if (!fact.is("false")) {
                for (const std::string& entry : values) {
                    const bool qualified = entry.find('.') != std::string::npos;
                    facts.complete.push_back(qualified ? entry
                                                       : calculus.plugin.str() + "." + entry);
                }
            }
        } else if (key == "sets") {
            facts.sets = fact.flag();
        } else if (key == "focus") {
            facts.focus = fact.flag();
        } else if (key == "normal-forms") {
            facts.normalForms = fact.flag();
        } else if (key == "with" && values.size() == 1) {
            facts.with = values.front();
        } else if (key != "measure") {
            fact.reject("is none of complete, sets, focus, normal-forms, with and measure");
        }
    }
    return facts;
}

Outcome withoutProof(const Calculus& calculus, Expr goal, std::string doubt) {
    if (doubt.empty() && goal.hasUnknown()) {
        doubt = "the goal has an unknown in it";
    } else if (doubt.empty() && !factsOf(calculus).covers(goal)) {
        doubt = "the search is not known to be complete for such a goal";
    }
    if (doubt.empty()) {
        return {.status = Outcome::Status::Unprovable,
                .message = fmt::format("This goal has no proof in {}: the search tried every way.",
                                       calculus.name)};
    }
    return {.message =
                fmt::format("The search found no proof. There may still be one: {}.", doubt)};
}

} // namespace espalier::automation::generic
