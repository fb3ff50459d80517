// A record's text is a table of one adjustment. Its key is adjustment/PROBLEMS/TITLE/SUBJECT, where
// the middle two are checksums of the assignment.
#include "ui/workspace/grading/kept_adjustments.hpp"

#include "espalier/text.hpp"

#include <fmt/core.h>
#include <set>

namespace espalier::workspace {
namespace {

constexpr std::string_view adjustmentFolder = "adjustment/";

std::string partOfKey(std::string_view text) {
    return fmt::format("{:08x}/", grading::checksumOf(text));
}

std::string problemsOf(const course::Assignment& assignment) {
    std::string problems;
    for (const course::Problem& problem : assignment.problems) {
        problems += problem.id + '\n' + problem.statement() + '\n';
    }
    return problems;
}

std::vector<grading::Adjustment> adjustmentsIn(const std::string& record) {
    try {
        return grading::readAdjustments({record, ""}, grading::WrittenBy::Espalier);
    } catch (const InputError&) {
        // A damaged record is left alone, and costs no other.
        return {};
    }
}

} // namespace

KeptAdjustments::KeptAdjustments(Records& records, grading::Gradebook& book)
    : records_(records), book_(book),
      prefix_(std::string(adjustmentFolder) + partOfKey(problemsOf(book.assignment))) {}

KeptAdjustments::Subject KeptAdjustments::subjectOf(const grading::Adjustment& adjustment) {
    return {adjustment.student, adjustment.problem,
            adjustment.problem == grading::penaltyWord ? "" : adjustment.attempt};
}

void KeptAdjustments::load() {
    std::set<std::pair<std::string, std::string>> attempts;
    for (grading::GradedStudent& graded : book_.students) {
        attempts.emplace(grading::nameInAdjustments(graded.student), graded.student.attempt);
        graded.adjusted.assign(graded.adjusted.size(), {});
        graded.total = graded.penalty = {};
    }
    keys_.clear();
    const std::string title = partOfKey(book_.assignment.rules.title);
    std::map<Subject, grading::Adjustment> kept;
    for (const auto& [key, record] : records_.read(std::string(adjustmentFolder))) {
        const bool sameProblems = key.starts_with(prefix_);
        if (!sameProblems && key.find(title, prefix_.size()) != prefix_.size()) {
            continue;
        }
        for (const grading::Adjustment& each : adjustmentsIn(record)) {
            // Many assignments are called Homework 1, but not for the same work by the same
            // student.
            if (sameProblems || attempts.contains({each.student, each.attempt})) {
                keys_.emplace(subjectOf(each), key);
                if (sameProblems || !kept.contains(subjectOf(each))) {
                    kept[subjectOf(each)] = each;
                }
            }
        }
    }
    version_ = records_.version();
    std::vector<grading::Adjustment> rows;
    rows.reserve(kept.size());
    // Those for a named attempt come before those for any.
    for (auto each = kept.rbegin(); each != kept.rend(); ++each) {
        rows.push_back(each->second);
        rows.back().location.line = static_cast<int>(rows.size());
    }
    unused_.clear();
    std::set<Subject> unfit;
    for (const InputError& fault : grading::applyAdjustments(book_, rows)) {
        unused_.push_back(rows.at(fault.location().line - 1));
        unfit.insert(subjectOf(unused_.back()));
    }
    // One that names no attempt belongs to the first that it meets.
    saved_.clear();
    for (const auto& [subject, each] : kept) {
        if (!unfit.contains(subject) &&
            (each.attempt.empty() || attempts.contains({each.student, each.attempt}) ||
             each.problem == grading::penaltyWord)) {
            saved_[subject] = each;
        }
    }
    save();
}

void KeptAdjustments::save() {
    std::map<Subject, grading::Adjustment> now;
    for (const grading::Adjustment& each : grading::adjustmentsOf(book_)) {
        now[subjectOf(each)] = each;
    }
    Records::Changes changes;
    for (const auto& [subject, each] : saved_) {
        if (!now.contains(subject)) {
            drop(subject, changes);
        }
    }
    for (const auto& [subject, each] : now) {
        const auto old = saved_.find(subject);
        if (old == saved_.end() || old->second.score != each.score ||
            old->second.comment != trim(each.comment)) {
            put(each, changes);
        }
    }
    saved_ = std::move(now);
    for (auto& [subject, each] : saved_) {
        each.comment = std::string(trim(each.comment));
    }
    commit(changes);
}

void KeptAdjustments::add(const std::vector<grading::Adjustment>& adjustments) {
    Records::Changes changes;
    for (const grading::Adjustment& each : adjustments) {
        put(each, changes);
    }
    commit(changes);
    load();
}

void KeptAdjustments::removeAll() {
    Records::Changes changes;
    while (!keys_.empty()) {
        drop(Subject(keys_.begin()->first), changes);
    }
    commit(changes);
    load();
}

void KeptAdjustments::put(const grading::Adjustment& adjustment, Records::Changes& changes) {
    const Subject subject = subjectOf(adjustment);
    const auto& [student, problem, attempt] = subject;
    const std::string key =
        fmt::format("{}{}{}/{}{}", prefix_, partOfKey(book_.assignment.rules.title), student,
                    partOfKey(problem), attempt);
    drop(subject, changes);
    keys_.emplace(subject, key);
    changes[key] = grading::writeAdjustments({adjustment});
}

void KeptAdjustments::drop(const Subject& subject, Records::Changes& changes) {
    const auto [first, last] = keys_.equal_range(subject);
    for (auto each = first; each != last; ++each) {
        changes[each->second] = std::nullopt;
    }
    keys_.erase(first, last);
}

void KeptAdjustments::commit(const Records::Changes& changes) {
    if (!changes.empty()) {
        records_.change(changes);
    }
}

} // namespace espalier::workspace
