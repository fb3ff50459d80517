#include "tex_parts.hpp"

#include <algorithm>

namespace espalier::exports {
namespace {

constexpr double premiseGap = 16;
constexpr double lineOverhang = 8;
constexpr double lineHeight = 16;
constexpr double lineLoad = 40;
/// With room for the estimate, which is from above.
constexpr double textHeightOfPage = 750;
/// pdfTeX recurses over nested boxes, and each step nests a few.
constexpr double tallestPart = 8'000;

/// A subtree's box, and where in it the conclusion stands.
struct Box {
    TexExtent extent;
    double start = 0;
    double end = 0;
};

/// As both packages do it: premises side by side, and the conclusion centred under theirs.
Box stack(const TexStep& step, const std::vector<Box>& premises) {
    TexExtent above;
    Box span;
    for (const Box& premise : premises) {
        if (&premise == premises.data()) {
            span.start = premise.start;
        } else {
            above.width += premiseGap;
        }
        span.end = above.width + premise.end;
        above.width += premise.extent.width;
        above.height = std::max(above.height, premise.extent.height);
        above.load += premise.extent.load;
    }
    const double width = step.judgement.width + lineOverhang;
    const double start = (span.start + span.end - width) / 2;
    const double shift = std::max(0.0, -start);
    const double right = std::max(above.width, std::max(span.end, start + width) + step.labelWidth);
    return {{shift + right, above.height + lineHeight + step.judgement.height,
             above.load + lineLoad + step.judgement.load},
            shift + start,
            shift + start + width};
}

/// The share of the nearest limit that `extent` takes.
double strain(const TexExtent& extent) {
    return std::max(
        {extent.width / texPage.width, extent.height / tallestPart, extent.load / texPage.load});
}

} // namespace

std::vector<TexPart> cutIntoParts(const Figure& figure, const std::vector<TexStep>& steps,
                                  std::optional<double> textWidth) {
    std::vector<TexPart> parts;
    std::vector<Box> boxes(steps.size());
    for (std::size_t index = steps.size(); index-- > 0;) {
        const std::vector<int>& premises = figure.nodes[index].premises;
        std::vector<Box> above;
        std::vector<std::size_t> largestFirst;
        for (const int premise : premises) {
            if (!figure.nodes[premise].premises.empty() || (textWidth && premises.size() > 1)) {
                largestFirst.push_back(above.size());
            }
            above.push_back(boxes[premise]);
        }
        std::stable_sort(largestFirst.begin(), largestFirst.end(), [&](auto a, auto b) {
            return textWidth ? above[a].extent.width > above[b].extent.width
                             : strain(above[a].extent) > strain(above[b].extent);
        });
        boxes[index] = stack(steps[index], above);
        const auto overflows = [&] {
            return textWidth && (boxes[index].extent.width > *textWidth ||
                                 boxes[index].extent.height > textHeightOfPage);
        };
        for (auto next = largestFirst.begin();
             strain(boxes[index].extent) > 1 || (overflows() && next != largestFirst.end());
             ++next) {
            if (next == largestFirst.end()) {
                throw LimitError("one step of this proof is by itself too large for TeX; export "
                                 "it as text or dot instead");
            }
            parts.push_back({premises[*next], above[*next].extent});
            // What remains of it is its conclusion, under its name.
            const Box name{{2 * premiseGap, lineHeight}, 0, 2 * premiseGap};
            above[*next] = textWidth ? name : stack(steps[premises[*next]], {name});
            boxes[index] = stack(steps[index], above);
        }
    }
    parts.push_back({0, boxes.front().extent});
    std::sort(parts.begin(), parts.end(), [](auto& a, auto& b) { return a.root < b.root; });
    return parts;
}

} // namespace espalier::exports
