#include "ui/workspace/jobs/serve.hpp"

#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/workspace/jobs/encoding.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

class Server {
public:
    Server(const Registry& registry, Json request, const Deadline& stop,
           const std::function<void(const std::string&)>& progress)
        : registry_(registry), request_(std::move(request)), stop_(stop),
          deadline_(stop.within(limit())), progress_(progress) {}

    /// `bytes` are those after the request's line.
    std::string answer(std::string_view bytes) {
        const std::string kind = text("kind");
        if (kind == "mark") {
            return asLine(Json::object()) + marked(bytes);
        }
        return kind == "export" ? asLine(Json::object()) + exported()
                                : asLine(kind == "oracles"  ? oracles()
                                         : kind == "tactic" ? tactic()
                                         : kind == "vet"    ? vetting()
                                                            : evaluation());
    }

private:
    [[nodiscard]] std::string text(const char* key) const {
        return request_.at(key).get<std::string>();
    }
    [[nodiscard]] Deadline::Seconds limit() const {
        return Deadline::Seconds(request_.at("seconds").get<double>());
    }
    [[nodiscard]] const Calculus& calculus() const { return registry_.calculus(text("calculus")); }
    [[nodiscard]] Entry entry() const {
        Entry read = readDocument(registry_, {text("proof")}).at(0);
        read.proof.showAs(registry_.inNotation(read.proof.calculus(), text("notation")));
        return read;
    }

    /// What a model found at `goal` makes of that goal, and whether it refutes the whole proof's.
    void addEvaluations(Json& reply, const Calculus& calculus, Expr goal, Expr root,
                        const Countermodel& model) const {
        const Deadline soon = stop_.within(defaultOracleTime / 2);
        reply["evaluation"] =
            encode(calculus.notation, evaluate(registry_, calculus, goal, root, model, soon));
        reply["refutesRoot"] = evaluate(registry_, calculus, root, root, model, soon).result ==
                               Evaluation::Result::Falsifies;
    }

    [[nodiscard]] Json oracles() const {
        const Calculus& own = calculus();
        const Expr root = decodeExpr(own.notation, request_.at("root"));
        Verdicts verdicts;
        Json reply;
        for (const Json& claim : request_.at("claims")) {
            const Rule* rule = own.rule(claim.at(0).get<std::string>());
            const Expr goal = decodeExpr(own.notation, claim.at(1));
            if (rule == nullptr || !rule->oracle) {
                throw InputError("the solver's plugin is not loaded");
            }
            const Deadline deadline = stop_.within(limit());
            const Verdict verdict = verdicts.ask({rule, goal, root}, deadline);
            reply["verdicts"].push_back(encode(verdict));
            reply["timedOut"] = deadline.passed();
            if (verdict.countermodel && request_.at("explains").get<bool>()) {
                addEvaluations(reply, own, goal, root, *verdict.countermodel);
            }
        }
        return reply;
    }

    [[nodiscard]] Json tactic() const {
        Entry work{entry().proof};
        const std::vector<NodeId> nodes = work.proof.nodes();
        const NodeId hole = nodes.at(request_.at("hole").get<std::size_t>());
        const Policy policy = decodePolicy(request_.at("policy"));
        const Outcome outcome =
            runTactic(registry_, text("tactic"), {work.proof, hole, policy, deadline_, progress_});
        Json reply{{"status", outcome.status},
                   {"message", outcome.message},
                   {"advice", outcome.advice},
                   {"model", encode(outcome.countermodel)},
                   {"timedOut", deadline_.passed()}};
        if (outcome.lostAt) {
            reply["lostAt"] =
                std::find(nodes.begin(), nodes.end(), *outcome.lostAt) - nodes.begin();
        }
        if (outcome.countermodel) {
            addEvaluations(reply, work.proof.calculus(), work.proof.goal(hole), work.proof.goal(),
                           *outcome.countermodel);
        }
        // Advice comes with the whole proof as its plan, which is not to be applied.
        if (!outcome.plan.empty() && outcome.advice.empty()) {
            if (const Proof::Refused refused = work.proof.graft(hole, outcome.plan, policy)) {
                throw InputError("it proposed a step that was refused: " + explain(*refused));
            }
            reply["proof"] = writeProofFile({&work});
        }
        return reply;
    }

    [[nodiscard]] Json evaluation() const {
        const Expr goal = decodeExpr(calculus().notation, request_.at("goal"));
        return encode(calculus().notation,
                      evaluate(registry_, calculus(), goal, goal,
                               decodeModel(request_.at("model")).value(), deadline_));
    }

    [[nodiscard]] std::string exported() const {
        const Document document{entry()};
        const Policy policy = decodePolicy(request_.at("policy"));
        const std::vector<Claim> claims = claimsOf(document[0].proof, policy);
        Verdicts verdicts;
        for (std::size_t i = 0; i < claims.size(); ++i) {
            keepRelayed(verdicts, claims[i], decodeVerdict(request_.at("verdicts").at(i)));
        }
        return exportDocument(registry_, text("format"), document, policy, verdicts, text("view"));
    }

    [[nodiscard]] std::string marked(std::string_view work) const {
        const std::vector<std::string> fields = grading::unpackFields(work);
        std::vector<std::string> cards(fields.size() - 1);
        std::size_t done = 0;
        grading::runJobs(registry_, grading::unpackSetup(fields.at(0)),
                         {cards.size(), [&fields](std::size_t job) { return fields[job + 1]; },
                          [&](std::size_t job, const grading::Scorecard& card) {
                              cards[job] = grading::packScorecard(card);
                              progress_(std::to_string(++done));
                          }},
                         stop_);
        return grading::packFields(cards);
    }

    [[nodiscard]] Json vetting() const {
        const course::Assignment assignment =
            course::readAssignment(registry_, text("assignment"), text("path"));
        const course::Finding found = course::vetProblem(
            registry_, assignment.problems.at(request_.at("problem").get<std::size_t>()), limit(),
            stop_);
        return {{"solvable", found.solvable},
                {"undecided", found.status == Outcome::Status::Unknown},
                {"message", found.message},
                {"warnings", found.warnings}};
    }

    const Registry& registry_;
    Json request_;
    const Deadline& stop_;
    Deadline deadline_;
    const std::function<void(const std::string&)>& progress_;
};

} // namespace

std::string serve(const Registry& registry, std::string_view request, const Deadline& stop,
                  const std::function<void(const std::string&)>& progress) {
    try {
        const std::size_t end = std::min(request.find('\n'), request.size() - 1) + 1;
        return Server(registry, Json::parse(request.substr(0, end)), stop, progress)
            .answer(request.substr(end));
    } catch (const std::bad_alloc&) {
        return asLine({{"error", "there is not enough memory"}});
    } catch (const std::exception& error) {
        return asLine({{"error", error.what()}});
    }
}

} // namespace espalier::workspace
