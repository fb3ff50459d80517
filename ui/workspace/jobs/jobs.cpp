#include "ui/workspace/jobs/jobs.hpp"

#include "espalier/documents.hpp"
#include "espalier/forms.hpp"
#include "espalier/proof_file.hpp"
#include "ui/workspace/jobs/encoding.hpp"

#include <algorithm>

namespace espalier::workspace {

namespace {

/// For evaluating what was found, and for writing it down.
constexpr Deadline::Seconds timeToReport = defaultOracleTime;

jobs::Message oracleRequest(const Calculus& calculus, const std::vector<Claim>& claims,
                            Deadline::Seconds limit, bool explains) {
    Json fields{{"calculus", calculus.id.str()},
                {"root", encode(calculus.notation, claims.at(0).root)},
                {"explains", explains},
                {"seconds", limit.count()}};
    for (const Claim& claim : claims) {
        fields["claims"].push_back(
            Json::array({claim.rule->id.str(), encode(calculus.notation, claim.goal)}));
    }
    return {std::move(fields)};
}

Verdict verdictIn(const jobs::Message& reply, std::size_t claim, const std::string& error) {
    return error.empty() ? decodeVerdict(reply.fields.at("verdicts").at(claim))
                         : Verdict{.note = error};
}

Finding findingOf(Outcome outcome, const Notation& notation, const Json& json) {
    return {std::move(outcome),
            json.contains("evaluation") ? decodeEvaluation(notation, json["evaluation"])
                                        : Evaluation(),
            json.value("refutesRoot", false), json.value("timedOut", false)};
}

} // namespace

int Jobs::start(const char* kind, jobs::Message request, Deadline::Seconds limit, jobs::Lane lane,
                const std::function<void(const jobs::Message&, const std::string&)>& done,
                Progress progress) {
    request.fields["kind"] = kind;
    return runner_.start({registry_, std::move(request), limit + timeToReport, lane,
                          [done](const jobs::Message& reply) { done(reply, {}); },
                          [done](const jobs::Failure& failure) { done({}, failure.message); },
                          std::move(progress)});
}

int Jobs::askOracles(const Calculus& calculus, const std::vector<Claim>& claims,
                     const std::function<void()>& done) {
    return start("oracles", oracleRequest(calculus, claims, defaultOracleTime, false),
                 defaultOracleTime * claims.size(), jobs::Lane::Background,
                 [this, claims, done](const jobs::Message& reply, const std::string& error) {
                     for (std::size_t i = 0; i < claims.size(); ++i) {
                         keepRelayed(verdicts_, claims[i], verdictIn(reply, i, error));
                     }
                     done();
                 });
}

int Jobs::askOracle(const Calculus& calculus, const Claim& claim, Deadline::Seconds limit,
                    const Found& done) {
    return start(
        "oracles", oracleRequest(calculus, {claim}, limit, true), limit, jobs::Lane::Urgent,
        [this, &calculus, claim, done](const jobs::Message& reply, const std::string& error) {
            const Verdict verdict = verdictIn(reply, 0, error);
            keepRelayed(verdicts_, claim, verdict);
            const Outcome::Status status =
                verdict.answer == Verdict::Answer::Valid     ? Outcome::Status::Proved
                : verdict.answer == Verdict::Answer::Refuted ? Outcome::Status::Refuted
                                                             : Outcome::Status::Unknown;
            done(findingOf(
                {.status = status, .countermodel = verdict.countermodel, .message = verdict.note},
                calculus.notation, reply.fields));
        });
}

int Jobs::runTactic(Symbol tactic, const Proof& proof, NodeId hole, const Policy& policy,
                    Deadline::Seconds limit, Progress progress, const Found& done) {
    const std::vector<NodeId> nodes = proof.nodes();
    const std::size_t place = std::find(nodes.begin(), nodes.end(), hole) - nodes.begin();
    jobs::Message request{{{"tactic", tactic.str()},
                           {"notation", proof.calculus().notation.tables().dialect.id.str()},
                           {"hole", place},
                           {"policy", encode(policy)},
                           {"seconds", limit.count()}},
                          {writeProofFile(Document{{proof}})}};
    return start(
        "tactic", std::move(request), limit, jobs::Lane::Urgent,
        [registry = registry_, &calculus = proof.calculus(), nodes, place,
         done](const jobs::Message& reply, const std::string& error) {
            if (!error.empty()) {
                done({{.message = error}});
                return;
            }
            const Json& json = reply.fields;
            Outcome outcome{.status = json.at("status").get<Outcome::Status>(),
                            .countermodel = decodeModel(json.at("model")),
                            .message = json.at("message").get<std::string>()};
            json.at("advice").get_to(outcome.advice);
            if (json.contains("lostAt")) {
                outcome.lostAt = nodes.at(json["lostAt"].get<std::size_t>());
            }
            if (!reply.files.empty()) {
                const Document grown = readDocument(*registry, {reply.files[0]});
                outcome.plan = grown.back().proof.plan(grown.back().proof.nodes().at(place));
            }
            done(findingOf(std::move(outcome), calculus.notation, json));
        },
        std::move(progress));
}

int Jobs::evaluate(const Calculus& calculus, Expr goal, const Countermodel& model,
                   const std::function<void(Evaluation)>& done) {
    jobs::Message request{{{"calculus", calculus.id.str()},
                           {"goal", encode(calculus.notation, goal)},
                           {"model", encode(model)}}};
    return start("evaluate", std::move(request), defaultOracleTime, jobs::Lane::Background,
                 [&calculus, done](const jobs::Message& reply, const std::string& error) {
                     done(error.empty() ? decodeEvaluation(calculus.notation, reply.fields)
                                        : Evaluation{.message = error});
                 });
}

int Jobs::exportEntry(const Entry& entry, const std::string& format, const ExportOptions& options,
                      const Policy& policy,
                      const std::function<void(const std::string&, const std::string&)>& done) {
    constexpr Deadline::Seconds limit{60};
    jobs::Message request{{{"notation", entry.proof.calculus().notation.tables().dialect.id.str()},
                           {"format", format},
                           {"options", encode(entry.proof.calculus().notation, options)},
                           {"policy", encode(policy)}},
                          {writeProofFile({&entry})}};
    for (const Claim& claim : claimsOf(entry.proof, policy)) {
        request.fields["verdicts"].push_back(encode(verdicts_.find(claim).value_or(Verdict())));
    }
    return start("export", std::move(request), limit, jobs::Lane::Urgent,
                 [done](const jobs::Message& reply, const std::string& error) {
                     done(error.empty() ? reply.files.at(0) : "", error);
                 });
}

int Jobs::judge(const std::string& assignment, const std::filesystem::path& path,
                const TextAnswer& answer, const std::function<void(course::Mark)>& done) {
    return start("judge",
                 {Json::object(), {assignment, path.string(), answer.problem, answer.text}},
                 defaultOracleTime, jobs::Lane::Background,
                 [done](const jobs::Message& reply, const std::string& error) {
                     const Json& json = reply.fields;
                     done(error.empty() ? course::Mark{json.at("status").get<Status>(),
                                                       json.at("solved"), json.at("score"),
                                                       json.at("review"), json.at("message")}
                                        : course::Mark{Status::Unverified, false, 0, true, error});
                 });
}

int Jobs::vet(const std::string& assignment, const std::filesystem::path& path, std::size_t problem,
              const std::function<void(const Vetting&)>& done) {
    constexpr int mostSearches = 3;
    return start("vet", {{{"problem", problem}}, {assignment, path.string()}},
                 defaultOracleTime * mostSearches, jobs::Lane::Background,
                 [done](const jobs::Message& reply, const std::string& error) {
                     const Json& json = reply.fields;
                     done(error.empty()
                              ? Vetting{json.at("solvable").get<bool>(),
                                        json.at("undecided").get<bool>(),
                                        json.at("message").get<std::string>(),
                                        json.at("warnings").get<std::vector<std::string>>()}
                              : Vetting{false, true, error});
                 });
}

} // namespace espalier::workspace
