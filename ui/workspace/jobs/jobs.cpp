#include "ui/workspace/jobs/jobs.hpp"

#include "espalier/documents.hpp"
#include "espalier/forms.hpp"
#include "espalier/proof_file.hpp"
#include "ui/workspace/jobs/encoding.hpp"

#include <algorithm>

namespace espalier::workspace {

struct Jobs::Reply {
    Json json;
    std::string bytes;
    /// Why there is no answer; empty if there is one.
    std::string error;
};

namespace {

/// For evaluating what was found, and for writing it down.
constexpr Deadline::Seconds timeToReport = defaultOracleTime;

std::string requestFor(const char* kind, Deadline::Seconds limit, Json fields) {
    fields["kind"] = kind;
    fields["seconds"] = limit.count();
    return asLine(fields);
}

std::string oracleRequest(const Calculus& calculus, const std::vector<Claim>& claims,
                          Deadline::Seconds limit, bool explains) {
    Json fields{{"calculus", calculus.id.str()},
                {"root", encode(calculus.notation, claims.at(0).root)},
                {"explains", explains}};
    for (const Claim& claim : claims) {
        fields["claims"].push_back(
            Json::array({claim.rule->id.str(), encode(calculus.notation, claim.goal)}));
    }
    return requestFor("oracles", limit, std::move(fields));
}

Finding findingOf(Outcome outcome, const Notation& notation, const Json& json) {
    return {std::move(outcome),
            json.contains("evaluation") ? decodeEvaluation(notation, json["evaluation"])
                                        : Evaluation(),
            json.value("refutesRoot", false), json.value("timedOut", false)};
}

} // namespace

Jobs::~Jobs() {
    while (busy()) {
        cancel(running_.begin()->first);
    }
}

void Jobs::cancel(int job) {
    if (const auto found = running_.extract(job)) {
        runner_.cancel(found.mapped());
    }
}

int Jobs::start(std::string request, Deadline::Seconds limit, bool urgent,
                std::function<void(const Reply&)> done, Progress progress) {
    const int job = ++started_;
    const auto finish = [this, job, done = std::move(done)](const Reply& reply) {
        running_.erase(job);
        done(reply);
    };
    running_[job] = runner_.start(
        {registry_, std::move(request), limit + timeToReport, urgent,
         progress ? std::move(progress) : [](const std::string&) {},
         [finish](const std::string& text) {
             const std::size_t end = text.find('\n');
             Reply reply{Json::parse(text.substr(0, end), nullptr, false), text.substr(end + 1)};
             reply.error =
                 reply.json.is_object() ? reply.json.value("error", "") : "its answer was damaged";
             finish(reply);
         },
         [finish](const std::string& why) {
             finish({Json::object(), {}, why});
         }});
    return job;
}

int Jobs::askOracles(const Calculus& calculus, const std::vector<Claim>& claims,
                     std::function<void()> done) {
    return start(oracleRequest(calculus, claims, defaultOracleTime, false),
                 defaultOracleTime * claims.size(), false,
                 [this, claims, done = std::move(done)](const Reply& reply) {
                     for (std::size_t i = 0; i < claims.size(); ++i) {
                         keepRelayed(verdicts_, claims[i],
                                     reply.error.empty()
                                         ? decodeVerdict(reply.json.at("verdicts").at(i))
                                         : Verdict{.note = reply.error});
                     }
                     done();
                 });
}

int Jobs::askOracle(const Calculus& calculus, const Claim& claim, Deadline::Seconds limit,
                    Found done) {
    return start(
        oracleRequest(calculus, {claim}, limit, true), limit, true,
        [this, &calculus, claim, done = std::move(done)](const Reply& reply) {
            const Verdict verdict = reply.error.empty()
                                        ? decodeVerdict(reply.json.at("verdicts").at(0))
                                        : Verdict{.note = reply.error};
            keepRelayed(verdicts_, claim, verdict);
            const Outcome::Status status =
                verdict.answer == Verdict::Answer::Valid     ? Outcome::Status::Proved
                : verdict.answer == Verdict::Answer::Refuted ? Outcome::Status::Refuted
                                                             : Outcome::Status::Unknown;
            done(findingOf(
                {.status = status, .countermodel = verdict.countermodel, .message = verdict.note},
                calculus.notation, reply.json));
        });
}

int Jobs::runTactic(Symbol tactic, const Proof& proof, NodeId hole, const Policy& policy,
                    Deadline::Seconds limit, Progress progress, Found done) {
    const std::vector<NodeId> nodes = proof.nodes();
    const std::size_t place = std::find(nodes.begin(), nodes.end(), hole) - nodes.begin();
    const Json fields{{"tactic", tactic.str()},
                      {"proof", writeProofFile(Document{{proof}})},
                      {"notation", proof.calculus().notation.tables().dialect.id.str()},
                      {"hole", place},
                      {"policy", encode(policy)}};
    return start(
        requestFor("tactic", limit, fields), limit, true,
        [registry = registry_, &calculus = proof.calculus(), nodes, place,
         done = std::move(done)](const Reply& reply) {
            if (!reply.error.empty()) {
                done({{.message = reply.error}});
                return;
            }
            const Json& json = reply.json;
            Outcome outcome{.status = json.at("status").get<Outcome::Status>(),
                            .countermodel = decodeModel(json.at("model")),
                            .message = json.at("message").get<std::string>()};
            json.at("advice").get_to(outcome.advice);
            if (json.contains("lostAt")) {
                outcome.lostAt = nodes.at(json["lostAt"].get<std::size_t>());
            }
            if (json.contains("proof")) {
                const Document grown = readDocument(*registry, {json["proof"].get<std::string>()});
                outcome.plan = grown.at(0).proof.plan(grown[0].proof.nodes().at(place));
            }
            done(findingOf(std::move(outcome), calculus.notation, json));
        },
        std::move(progress));
}

int Jobs::evaluate(const Calculus& calculus, Expr goal, const Countermodel& model,
                   std::function<void(Evaluation)> done) {
    const Json fields{{"calculus", calculus.id.str()},
                      {"goal", encode(calculus.notation, goal)},
                      {"model", encode(model)}};
    return start(requestFor("evaluate", defaultOracleTime, fields), defaultOracleTime, false,
                 [&calculus, done = std::move(done)](const Reply& reply) {
                     done(reply.error.empty() ? decodeEvaluation(calculus.notation, reply.json)
                                              : Evaluation{.message = reply.error});
                 });
}

int Jobs::exportEntry(const Entry& entry, const std::string& format, Symbol view,
                      const Policy& policy,
                      std::function<void(const std::string&, const std::string&)> done) {
    constexpr Deadline::Seconds limit{60};
    Json fields{{"proof", writeProofFile({&entry})},
                {"notation", entry.proof.calculus().notation.tables().dialect.id.str()},
                {"format", format},
                {"view", view.str()},
                {"policy", encode(policy)}};
    for (const Claim& claim : claimsOf(entry.proof, policy)) {
        fields["verdicts"].push_back(encode(verdicts_.find(claim).value_or(Verdict())));
    }
    return start(requestFor("export", limit, std::move(fields)), limit, true,
                 [done = std::move(done)](const Reply& reply) { done(reply.bytes, reply.error); });
}

int Jobs::mark(const std::string& work, Deadline::Seconds limit, Progress progress,
               std::function<void(const std::string&, const std::string&)> done) {
    return start(
        requestFor("mark", limit, Json::object()) + work, limit, true,
        [done = std::move(done)](const Reply& reply) { done(reply.bytes, reply.error); },
        std::move(progress));
}

int Jobs::vet(const std::string& assignment, const std::filesystem::path& path, std::size_t problem,
              std::function<void(const Vetting&)> done) {
    constexpr int mostSearches = 3;
    const Json fields{{"assignment", assignment}, {"path", path.string()}, {"problem", problem}};
    return start(requestFor("vet", defaultOracleTime, fields), defaultOracleTime * mostSearches,
                 false, [done = std::move(done)](const Reply& reply) {
                     const Json& json = reply.json;
                     done(reply.error.empty()
                              ? Vetting{json.at("solvable").get<bool>(),
                                        json.at("undecided").get<bool>(),
                                        json.at("message").get<std::string>(),
                                        json.at("warnings").get<std::vector<std::string>>()}
                              : Vetting{false, true, reply.error});
                 });
}

} // namespace espalier::workspace
