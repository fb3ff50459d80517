#include "ui/workspace/jobs/generate_job.hpp"

#include "ui/workspace/jobs/encoding.hpp"

namespace espalier::workspace {
namespace {

constexpr Deadline::Seconds timeToGenerate{20};

} // namespace

int startGenerating(jobs::JobRunner& runner, std::shared_ptr<const Registry> registry,
                    const GoalsWanted& wanted,
                    const std::function<void(const std::vector<Expr>&, const std::string&)>& done) {
    const course::Wish& wish = wanted.wish;
    const Notation& notation = wanted.calculus->notation;
    jobs::Message request{{{"kind", "generate"},
                           {"calculus", wanted.calculus->id.str()},
                           {"count", wish.count},
                           {"least", wish.leastSteps},
                           {"most", wish.mostSteps},
                           {"seed", wish.seed},
                           {"quantifiers", wish.quantifiers},
                           {"like", wish.like ? encode(notation, wish.like) : Json()}},
                          {wanted.rules, wanted.path.string()}};
    const auto read = [done, notation](const jobs::Message& reply) {
        std::vector<Expr> goals;
        for (const Json& goal : reply.fields.at("goals")) {
            goals.push_back(decodeExpr(notation, goal));
        }
        done(goals, {});
    };
    return runner.start({std::move(registry), std::move(request), timeToGenerate,
                         jobs::Lane::Urgent, read,
                         [done](const jobs::Failure& failure) { done({}, failure.message); }});
}

bool isGenerating(const jobs::Message& request) {
    return request.fields.value("kind", "") == "generate";
}

jobs::Message serveGenerating(const jobs::Context& context, const jobs::Message& request) {
    const Registry& registry = *context.registry;
    const Json& fields = request.fields;
    const Calculus& calculus = registry.calculus(fields.at("calculus").get<std::string>());
    const course::Wish wish{
        fields.at("count"),
        fields.at("least"),
        fields.at("most"),
        fields.at("seed"),
        fields.at("quantifiers"),
        fields.at("like").is_null() ? Expr() : decodeExpr(calculus.notation, fields.at("like"))};
    const course::RuleSet rules =
        course::readRuleSet(registry, request.files.at(0), request.files.at(1));
    Json goals = Json::array();
    for (const Expr goal : course::generateGoals(registry, calculus, rules, wish,
                                                 context.stop.within(timeToGenerate))) {
        goals.push_back(encode(calculus.notation, goal));
    }
    return {{{"goals", std::move(goals)}}};
}

} // namespace espalier::workspace
