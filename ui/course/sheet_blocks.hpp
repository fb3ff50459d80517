// Sets the parts of a problem sheet one under another, and breaks them into pages. Lengths are in
// points.
#pragma once

#include "espalier/answer_form.hpp"
#include "espalier/prose.hpp"
#include "espalier/rule_sheet.hpp"

namespace espalier::course {

class SheetSetter {
public:
    /// Throws InputError if there is no such paper.
    SheetSetter(Fonts& fonts, Symbol paper);

    /// `aside` stands at the right margin. What follows a heading stays with it, if it fits a page.
    void addHeading(const std::string& words, double size, const std::string& aside);
    void addProse(std::string_view prose, Ink ink = Ink::Text);
    void addSpans(const std::vector<ProseSpan>& spans, Ink ink);
    void addFigure(Figure figure);
    /// What can be changed in it is blank, or has its value in colour.
    void addGrid(const AnswerForm::Field& grid);
    void addTick(const std::string& label, bool ticked);
    void addRuledLines(int count);

    [[nodiscard]] std::vector<HandoutPage> pages();

private:
    struct Block {
        double height = 0;
        /// With its top left corner at (0, 0).
        std::function<void(Surface&)> paint;
        bool startsGroup = false;
        /// It is a whole page, margins and all.
        bool isPage = false;
    };

    Line set(const std::vector<ProseSpan>& spans);
    /// `lead` stands beside the first line, `indent` left of the text.
    void addLines(const Line& whole, double left, Ink ink, const Line& lead = {},
                  double indent = 0);
    [[nodiscard]] double groupHeight(std::size_t first) const;

    Fonts& fonts_;
    Typesetter typesetter_;
    PaperSize paper_;
    /// What the margins leave.
    Rect area_;
    std::vector<Block> blocks_;
};

} // namespace espalier::course
