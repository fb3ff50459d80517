// The controls that the pages of the assignment editor share. Each writes straight into its value.
#pragma once

#include "ui/workspace/actions/assignment_editor.hpp"
#include "ui/workspace/frontend/element.hpp"

namespace espalier::workspace {

/// Each value with its label.
using Options = std::vector<std::pair<std::string, std::string>>;

Element bound(const std::string& key, std::string label, std::string& value, int lines = 1);
/// A field for a number from 0 to `most`, which may be followed by `unit`.
Element numberField(AssignmentEditor& editor, const std::string& key, const std::string& label,
                    double& value, double most, const std::string& unit = {});
/// A value from the file that is not among the options is kept.
Element optionsFor(const std::string& key, std::string label, Options options,
                   const std::string& value, Element::Handler set);
Element calculusOptions(const Registry& registry, std::string& value, const std::string& whenUnset);
/// The one whose signs and domains are on offer where `own` is null. It may be null too.
const Calculus* orUsual(const Registry& registry, const Calculus* own);
Element domainOptions(const Calculus* calculus, std::string& value, const std::string& whenUnset);

} // namespace espalier::workspace
