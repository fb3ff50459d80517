// The pieces that panels and dialogs share.
#pragma once

#include "espalier/models.hpp"
#include "espalier/view.hpp"
#include "ui/workspace/state/messages.hpp"
#include "ui/workspace/steps/prompt.hpp"

namespace espalier::workspace {

Element card(std::string label, Tone tone, std::vector<Element> children);
/// With `firstIsLikely`, the first of several stands out.
Element buttons(const std::vector<Action>& actions, const std::string& keyPrefix,
                bool firstIsLikely = false);
/// `close` may be null.
Element messageCard(const Host& host, Fonts& fonts, const Message& message, const std::string& key,
                    const std::function<void()>& close = {});
Element rulePicture(Fonts& fonts, const Rule& rule, const Policy& policy, const Figure& figure);
/// The rule's figure, its conditions and its explanation.
/// As `view` states the rule; null for the tree.
Element ruleCard(Fonts& fonts, const Rule& rule, const Policy& policy, const Calculus& calculus,
                 const View* view);
Element picture(Fonts& fonts, const Figure& figure, double size, std::string label);
/// Empty if the model has no graph.
Element sketchOf(Fonts& fonts, const ModelView& model);
/// How typed text was read, or where and why it could not be.
Element readingCard(const Notation& notation, const Reading& reading);
/// A button for each of its other readings.
Element otherReadings(const Reading& reading, const std::function<void(const OtherReading&)>& take,
                      const std::string& field = "goal");
/// Empty if the notation has no domains.
Element domainChoice(const Notation& notation, Symbol chosen,
                     const std::function<void(Symbol)>& choose);
Element notationChoice(const Registry& registry, Symbol chosen,
                       const std::function<void(Symbol)>& choose);
/// The first few of `goals`, and how many more there are.
Element goalList(const Notation& notation, const std::vector<Expr>& goals);
Element evaluationCard(const Notation& notation, const Evaluation& evaluation);
/// Gives the field for a goal several lines, if the calculus has programs or the text has several.
void makeRoomForProgram(Element& entry, const Calculus& calculus);

Element symbolButtons(const std::vector<SymbolKey>& keys);
/// A button that shows a formula, cut short if it is long.
Element formulaButton(const Notation& notation, Expr expr, std::string key,
                      std::function<void()> press);

} // namespace espalier::workspace
