#include "ui/workspace/actions/line_list.hpp"

#include <algorithm>
#include <numeric>

namespace espalier::workspace {

bool LineList::opens(int at) const {
    return !lines_[at].isBlank() && (view_.opens(calculus_, lines_[at]) ||
                                     lines_[at].depth > (at == 0 ? 0 : lines_[at - 1].depth));
}

int LineList::endOfSubproof(int first) const {
    const int depth = lines_[first].depth;
    int end = first + 1;
    while (end < std::ssize(lines_) && lines_[end].depth >= depth + (opens(end) ? 1 : 0)) {
        ++end;
    }
    return end;
}

int LineList::startOfSubproof(int at, int depth) const {
    while (at > 0 && (lines_[at].depth > depth || !opens(at))) {
        --at;
    }
    return at;
}

std::map<int, int> LineList::subproofs() const {
    std::map<int, int> lasts;
    for (int first = 0; first < std::ssize(lines_); ++first) {
        if (opens(first)) {
            int last = endOfSubproof(first) - 1;
            while (lines_[last].isBlank()) {
                --last;
            }
            lasts[first + 1] = last + 1;
        }
    }
    return lasts;
}

std::vector<int> LineList::inSightOf(int at) const {
    std::vector<int> seen;
    int depth = at < std::ssize(lines_) ? lines_[at].depth : 0;
    while (at-- > 0) {
        if (lines_[at].depth <= depth) {
            seen.push_back(at);
            depth = std::max(lines_[at].depth - (opens(at) ? 1 : 0), 0);
        }
    }
    std::ranges::reverse(seen);
    return seen;
}

void LineList::followed(const std::function<void(std::vector<int>&)>& change, int fresh,
                        int freshEnd) {
    const std::map<int, int> before = subproofs();
    std::vector<int> places(lines_.size());
    std::iota(places.begin(), places.end(), 0);
    change(places);
    const std::map<int, int> after = subproofs();
    const auto moved = [&places](int number) {
        return number > std::ssize(places) ? number : places[number - 1] + 1;
    };
    const auto follow = [&](Citation& citation) {
        const auto old = before.find(citation.first);
        const bool whole = citation.isRange && old != before.end() && old->second == citation.last;
        citation.first = moved(citation.first);
        citation.last = whole && after.contains(citation.first) ? after.at(citation.first)
                                                                : moved(citation.last);
        citation.first = citation.last == 0 ? 0 : citation.first;
    };
    for (int at = 0; at < std::ssize(lines_); ++at) {
        if (at < fresh || at >= freshEnd) {
            lines_[at].reason = withCitations(lines_[at].reason, follow);
        }
    }
}

void LineList::insert(int at, std::vector<TypedLine> added) {
    const auto count = static_cast<int>(added.size());
    const auto change = [&](std::vector<int>& places) {
        std::for_each(places.begin() + at, places.end(), [count](int& place) { place += count; });
        lines_.insert(lines_.begin() + at, added.begin(), added.end());
    };
    followed(change, at, at + count);
}

void LineList::replace(int at, std::vector<TypedLine> added) {
    const auto count = static_cast<int>(added.size());
    const auto change = [&](std::vector<int>& places) {
        std::for_each(places.begin() + at, places.end(),
                      [count](int& place) { place += count - 1; });
        lines_.insert(lines_.erase(lines_.begin() + at), added.begin(), added.end());
    };
    followed(change, at, at + count);
}

void LineList::erase(int at) {
    followed([this, at](std::vector<int>& places) {
        for (int inner = at, end = opens(at) ? endOfSubproof(at) : at; inner < end; ++inner) {
            lines_[inner].depth = std::max(lines_[inner].depth - 1, 0);
        }
        std::for_each(places.begin() + at, places.end(), [](int& place) { --place; });
        places[at] = -1;
        lines_.erase(lines_.begin() + at);
    });
}

int LineList::move(int at, bool down) {
    const int end = opens(at) ? endOfSubproof(at) : at + 1;
    const int level = std::max(lines_[at].depth - (opens(at) ? 1 : 0), 0);
    const int next = down ? end : at - 1;
    const bool atEdge = next < 0 || next == std::ssize(lines_);
    const int nextLevel = atEdge ? 0 : lines_[next].depth - (opens(next) ? 1 : 0);
    const bool leaves = nextLevel < level;
    // The lines from `first` to `middle` change places with those from there to `last`.
    int first = at;
    int last = end;
    if (down && !atEdge && !leaves) {
        last = opens(next) ? endOfSubproof(next) : next + 1;
    } else if (!down && !atEdge) {
        first = lines_[next].depth > level ? startOfSubproof(next, level + 1) : next;
    }
    const int middle = down ? end : at;
    followed([&](std::vector<int>& places) {
        for (int own = at; leaves && own < end; ++own) {
            --lines_[own].depth;
        }
        std::rotate(lines_.begin() + first, lines_.begin() + middle, lines_.begin() + last);
        for (int old = first; old < last; ++old) {
            places[old] += old < middle ? last - middle : first - middle;
        }
    });
    return down ? at + last - middle : first;
}

void LineList::retype(int at, std::string formula, std::string reason) {
    const auto change = [&](std::vector<int>& /*places*/) {
        TypedLine& line = lines_[at];
        const bool opened = view_.opens(calculus_, line);
        line.formula = std::move(formula);
        line.reason = std::move(reason);
        const int above = at == 0 ? 0 : lines_[at - 1].depth;
        if (const bool opening = view_.opens(calculus_, line); opening != opened) {
            line.depth = std::clamp(line.depth + (opening ? 1 : -1), 0, above + (opening ? 1 : 0));
        }
        const std::map<int, int> lasts = subproofs();
        for (const Citation& citation : Reason(line.reason).citations) {
            const auto around = lasts.find(citation.first);
            if (citation.isRange && citation.last == at && around != lasts.end() &&
                around->second == at + 1 && citation.first <= at) {
                line.depth = std::max(lines_[citation.first - 1].depth - 1, 0);
            }
        }
    };
    followed(change, at, at + 1);
}

void LineList::close(int at) {
    followed([this, at](std::vector<int>& /*places*/) {
        const int level = lines_[at].depth - (opens(at) ? 1 : 0);
        if (level > 0) {
            for (int later = at, end = endOfSubproof(startOfSubproof(at, level)); later < end;
                 ++later) {
                --lines_[later].depth;
            }
        }
    });
}

} // namespace espalier::workspace
