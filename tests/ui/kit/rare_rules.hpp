#pragma once

#include <set>
#include <string>

namespace espalier::test {

/// The kit's small random instances miss these rules, or cannot be evaluated for them. Their
/// plugins' own tests say what they take and refuse.
inline const std::set<std::string> rareRules{"hoare.assign-truth",
                                             "hoare.assign-all",
                                             "hoare-total.assign-truth",
                                             "hoare-total.assign-all",
                                             "ml-eval.int",
                                             "ml-eval.bool",
                                             "ml-eval.var",
                                             "ml-eval.b-plus",
                                             "ml-eval.b-minus",
                                             "ml-eval.b-times",
                                             "ml-eval.b-lt",
                                             "ml-types.int",
                                             "ml-types.bool",
                                             "resolution.resolve-copy"};

} // namespace espalier::test
