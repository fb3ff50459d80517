#include "ui/workspace/jobs/serve.hpp"

#include "espalier/documents.hpp"
#include "espalier/proof_file.hpp"
#include "espalier/refusals.hpp"
#include "ui/course/vetting.hpp"
#include "ui/grading/marking/jobs.hpp"
#include "ui/workspace/jobs/encoding.hpp"
#include "ui/workspace/jobs/generate_job.hpp"
#include "ui/workspace/jobs/handout_job.hpp"
#include "ui/workspace/jobs/plugin_check_job.hpp"
#include "ui/workspace/jobs/sheet_job.hpp"

#include <algorithm>
#include <cassert>

namespace espalier::workspace {
namespace {

class Server {
public:
    Server(const jobs::Context& context, const jobs::Message& request)
        : registry_(*context.registry), request_(request.fields), files_(request.files),
          stop_(context.stop), progress_(context.progress) {}

    [[nodiscard]] jobs::Message answer() const {
        const std::string kind = text("kind");
        if (kind == "oracles") {
            return {oracles()};
        }
        if (kind == "tactic") {
            return tactic();
        }
        if (kind == "export") {
            return {.files = {exported()}};
        }
        if (kind == "vet") {
            return {vetting()};
        }
        if (kind == "judge") {
            return {judgement()};
        }
        assert(kind == "evaluate");
        return {evaluation()};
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
        // The lemmas that it uses stand before it.
        Entry read = readDocument(registry_, {files_.at(0)}).back();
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

    [[nodiscard]] jobs::Message tactic() const {
        const Deadline deadline = stop_.within(limit());
        Entry work{entry().proof};
        const std::vector<NodeId> nodes = work.proof.nodes();
        const NodeId hole = nodes.at(request_.at("hole").get<std::size_t>());
        const Policy policy = decodePolicy(request_.at("policy"));
        const Outcome outcome =
            runTactic(registry_, text("tactic"), {work.proof, hole, policy, deadline, progress_});
        Json reply{{"status", outcome.status},
                   {"message", outcome.message},
                   {"advice", outcome.advice},
                   {"model", encode(outcome.countermodel)},
                   {"timedOut", deadline.passed()}};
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
            return {std::move(reply), {writeProofFile({&work})}};
        }
        return {std::move(reply)};
    }

    [[nodiscard]] Json evaluation() const {
        const Expr goal = decodeExpr(calculus().notation, request_.at("goal"));
        return encode(calculus().notation, evaluate(registry_, calculus(), goal, goal,
                                                    decodeModel(request_.at("model")).value(),
                                                    stop_.within(defaultOracleTime)));
    }

    [[nodiscard]] std::string exported() const {
        const Document document{entry()};
        const Policy policy = decodePolicy(request_.at("policy"));
        const std::vector<Claim> claims = claimsOf(document[0].proof, policy);
        Verdicts verdicts;
        for (std::size_t i = 0; i < claims.size(); ++i) {
            keepRelayed(verdicts, claims[i], decodeVerdict(request_.at("verdicts").at(i)));
        }
        return exportDocument(
            registry_, text("format"), document,
            [&policy](const Proof&) -> const Policy& { return policy; }, verdicts,
            decodeExportOptions(document[0].proof.calculus().notation, request_.at("options")));
    }

    [[nodiscard]] Json judgement() const {
        const course::Assignment assignment =
            course::readAssignment(registry_, files_.at(0), files_.at(1));
        const course::Problem* problem = assignment.problemFor(files_.at(2));
        assert(problem != nullptr);
        const course::Mark mark =
            course::markAnswer(*problem, files_.at(3), stop_.within(defaultOracleTime));
        return {{"status", mark.status.value()},
                {"solved", mark.solved},
                {"score", mark.score},
                {"review", mark.review},
                {"message", mark.message}};
    }

    [[nodiscard]] Json vetting() const {
        const course::Assignment assignment =
            course::readAssignment(registry_, files_.at(0), files_.at(1));
        const course::Finding found = course::vetProblem(
            registry_, assignment.problems.at(request_.at("problem").get<std::size_t>()),
            defaultOracleTime, stop_);
        return {{"solvable", found.solvable},
                {"undecided", found.result == course::Finding::Result::Unknown},
                {"message", found.message},
                {"warnings", found.warnings}};
    }

    const Registry& registry_;
    const Json& request_;
    const std::vector<std::string>& files_;
    const Deadline& stop_;
    const std::function<void(const std::string&)>& progress_;
};

} // namespace

jobs::Message serve(jobs::Context& context, jobs::Message request) {
    if (isHandout(request)) {
        return serveHandout(context, request);
    }
    if (isSheet(request)) {
        return serveSheet(context, request);
    }
    if (isGenerating(request)) {
        return serveGenerating(context, request);
    }
    if (isPluginCheck(request)) {
        return servePluginCheck(context, request);
    }
    return grading::isMarking(request) ? grading::serveMarking(context, std::move(request))
                                       : Server(context, request).answer();
}

} // namespace espalier::workspace
