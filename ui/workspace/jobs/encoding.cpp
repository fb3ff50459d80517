#include "ui/workspace/jobs/encoding.hpp"

#include "espalier/domain.hpp"
#include "espalier/forms.hpp"

namespace espalier::workspace {
namespace {

class Relay final : public Oracle {
public:
    explicit Relay(Verdict answer) : answer_(std::move(answer)) {}

    [[nodiscard]] Verdict decide(Expr /*goal*/, Expr /*root*/,
                                 const Deadline& /*deadline*/) const override {
        return answer_;
    }

private:
    Verdict answer_;
};

} // namespace

void keepRelayed(Verdicts& verdicts, const Claim& claim, Verdict verdict) {
    const Relay relay(std::move(verdict));
    verdicts.ask(claim, Deadline(Deadline::Seconds(0)), &relay);
}

Json encode(const Notation& notation, Expr expr) {
    // A goal's text shows neither its domain, nor whether its minus signs are those of numerals.
    const Expr plainSign = findPart(expr, [&notation](Expr part) {
        const Form* form = notation.formOf(part);
        return form != nullptr && form->head == Expr::sign() && !part.is(Expr::sign());
    });
    return Json::array({expr.sort().str(), notation.print(expr, Style::Ascii), domainOf(expr).str(),
                        static_cast<bool>(plainSign)});
}

Expr decodeExpr(const Notation& notation, const Json& json) {
    const Expr expr = parseOver(json.at(3).get<bool>() ? "any" : "", notation.standard(),
                                json.at(1).get<std::string>(), json.at(0).get<std::string>());
    const Symbol domain = json.at(2).get<std::string>();
    return domain.empty() ? expr : withDomain(expr, domain);
}

Json encode(const std::optional<Countermodel>& model) {
    return model ? Json::array(
                       {model->domain ? Json(*model->domain) : Json(), model->values, model->draws})
                 : Json();
}

std::optional<Countermodel> decodeModel(const Json& json) {
    if (json.is_null()) {
        return std::nullopt;
    }
    Countermodel model{json.at(0).is_null() ? std::nullopt : std::optional(json.at(0).get<int>())};
    json.at(1).get_to(model.values);
    json.at(2).get_to(model.draws);
    return model;
}

Json encode(const Verdict& verdict) {
    return Json::array({verdict.answer, encode(verdict.countermodel), verdict.note});
}

Verdict decodeVerdict(const Json& json) {
    return {json.at(0).get<Verdict::Answer>(), decodeModel(json.at(1)),
            json.at(2).get<std::string>()};
}

Json encode(const Policy& policy) {
    Json json{{"off", Json::array()}, {"labels", Json::object()}};
    for (const Symbol id : policy.disabled) {
        json["off"].push_back(id.str());
    }
    for (const auto& [id, label] : policy.labels) {
        json["labels"][id.str()] = label;
    }
    return json;
}

Policy decodePolicy(const Json& json) {
    const auto off = json.at("off").get<std::vector<std::string>>();
    const auto labels = json.at("labels").get<std::map<std::string, std::string>>();
    return {{off.begin(), off.end()}, {labels.begin(), labels.end()}};
}

Json encode(const Notation& notation, const Evaluation& evaluation) {
    Json json{{"result", evaluation.result},
              {"trace", evaluation.trace},
              {"message", evaluation.message}};
    for (const Evaluation::Row& row : evaluation.rows) {
        json["rows"].push_back(Json::array(
            {encode(notation, row.formula), row.needed, row.actual ? Json(*row.actual) : Json()}));
    }
    for (const Symbol oracle : evaluation.oracles) {
        json["oracles"].push_back(oracle.str());
    }
    return json;
}

Evaluation decodeEvaluation(const Notation& notation, const Json& json) {
    Evaluation evaluation{.result = json.at("result").get<Evaluation::Result>(),
                          .message = json.at("message").get<std::string>()};
    json.at("trace").get_to(evaluation.trace);
    for (const Json& row : json.value("rows", Json())) {
        // A meaning may have brought in signs that the calculus itself lacks.
        try {
            evaluation.rows.push_back(
                {decodeExpr(notation, row.at(0)), row.at(1).get<bool>(),
                 row.at(2).is_null() ? std::nullopt : std::optional(row.at(2).get<bool>())});
        } catch (const InputError&) {
            continue;
        }
    }
    for (const Json& oracle : json.value("oracles", Json())) {
        evaluation.oracles.emplace_back(oracle.get<std::string>());
    }
    return evaluation;
}

Json encode(const Notation& notation, const ExportOptions& options) {
    Json json{{"view", options.view.str()},
              {"paper", options.page.paper.str()},
              {"orientation", options.page.orientation},
              {"student", options.page.student},
              {"automaticNames", options.page.automaticNames},
              {"folds", options.folds},
              {"shortensGoals", options.shortensGoals},
              {"names", Json::array()}};
    for (const Abbreviation& name : options.names) {
        Json items;
        for (const Expr item : name.items) {
            items.push_back(encode(notation, item));
        }
        // The user's own are in the proof's file.
        if (name.automatic) {
            json["names"].push_back(Json::array({name.name.str(), items}));
        }
    }
    return json;
}

ExportOptions decodeExportOptions(const Notation& notation, const Json& json) {
    ExportOptions options{
        json.at("view").get<std::string>(),
        {json.at("paper").get<std::string>(), json.at("orientation").get<Orientation>(),
         json.at("student").get<std::string>(), json.at("automaticNames").get<bool>()},
        json.at("folds").get<Folds>(),
        json.at("shortensGoals").get<bool>()};
    for (const Json& each : json.at("names")) {
        Abbreviation name{.name = each.at(0).get<std::string>(), .automatic = true};
        try {
            for (const Json& item : each.at(1)) {
                name.items.push_back(decodeExpr(notation, item));
            }
        } catch (const InputError&) {
            // A notation may have parts that cannot be read alone. The export names those anew.
            continue;
        }
        options.names.push_back(std::move(name));
    }
    return options;
}

} // namespace espalier::workspace
