// The engine's values as the fields of a job. Expressions travel as text, and nodes by their place
// in the order of a plan.
#pragma once

#include "espalier/documents.hpp"
#include "espalier/plugin.hpp"
#include "ui/jobs/message.hpp"

namespace espalier::workspace {

using jobs::Json;

/// Lets the answer that an oracle gave at one end of a job count at the other.
void keepRelayed(Verdicts& verdicts, const Claim& claim, Verdict verdict);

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
Json encode(const Notation& notation, const ExportOptions& options);
ExportOptions decodeExportOptions(const Notation& notation, const Json& json);

} // namespace espalier::workspace
