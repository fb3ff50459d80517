// A rule set's or assignment's file as read, for the code in this folder that needs its lines.
#pragma once

#include "espalier/yaml.hpp"
#include "ui/course/rule_set.hpp"

namespace espalier::course {

struct CourseFile {
    Yaml yaml;
    Draft draft;
};

/// Throws InputError.
CourseFile readCourseFile(std::string_view text, const std::string& file);

std::vector<Yaml> itemsOfNames(const Yaml& list);
/// The names in one item of a list of rules; `a, b` without brackets is one item.
std::vector<std::string> namesIn(const Yaml& item);

RuleSet resolveRuleSet(const Registry& registry, const CourseFile& file,
                       const std::filesystem::path& path);

} // namespace espalier::course
