// What passes between the two ends of a job: a line of JSON, and after it any bytes. Expressions
// travel as text, and nodes by their place in the order of a plan.
#pragma once

#include "espalier/plugin.hpp"

#include <nlohmann/json.hpp>

namespace espalier {

/// Lets the answers that an oracle gave at one end of a job count at the other.
inline void keepRelayed(Verdicts& verdicts, const Claim& claim, Verdict verdict) {
    struct Relay final : Oracle {
        Verdict answer;

        [[nodiscard]] Verdict decide(Expr /*goal*/, Expr /*root*/,
                                     const Deadline& /*deadline*/) const override {
            return answer;
        }
    } relay;
    relay.answer = std::move(verdict);
    verdicts.ask(claim, Deadline(Deadline::Seconds(0)), &relay);
}

namespace workspace {

using Json = nlohmann::json;

std::string asLine(const Json& json);

Json encode(const Notation& notation, Expr expr);
Json encode(const std::optional<Countermodel>& model);
Json encode(const Verdict& verdict);
Json encode(const Policy& policy);
Json encode(const Notation& notation, const Evaluation& evaluation);

// These throw InputError or Json::exception.
Expr decodeExpr(const Notation& notation, const Json& json);
std::optional<Countermodel> decodeModel(const Json& json);
Verdict decodeVerdict(const Json& json);
Policy decodePolicy(const Json& json);
Evaluation decodeEvaluation(const Notation& notation, const Json& json);

} // namespace workspace
} // namespace espalier
