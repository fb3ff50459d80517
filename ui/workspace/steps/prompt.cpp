#include "ui/workspace/steps/prompt.hpp"

#include "espalier/domain.hpp"
#include "espalier/refusals.hpp"
#include "espalier/signs.hpp"
#include "espalier/text.hpp"
#include "espalier/working_out.hpp"

#include <algorithm>

namespace espalier::workspace {
namespace {

SymbolKey keyFor(const Form& form, const Slot& slot) {
    const std::string& sign = slot.spellings.front().str();
    const bool word = std::isalpha(static_cast<unsigned char>(sign.front())) != 0;
    const bool first = &slot == &form.slots.front();
    const bool spaced = word || !first || form.isJudgement();
    return {sign, (first ? "" : " ") + sign + (spaced && &slot != &form.slots.back() ? " " : ""),
            slot.ascii.str() == sign ? "" : slot.ascii.str()};
}

} // namespace

Reading readingOf(std::string text, TypedGoal typed) {
    return {std::move(text),           typed.goal.judgement,    std::move(typed.error),
            std::move(typed.warnings), std::move(typed.others), typed.ambiguous};
}

Reading readTyped(const Calculus& calculus, const std::string& text, Symbol sort, Expr context,
                  Symbol domain) {
    return trim(text).empty()
               ? Reading{text}
               : readingOf(text, readTypedValue(calculus, text, sort, context, domain));
}

std::vector<SymbolKey> symbolKeys(const Calculus& calculus, Symbol sort) {
    const NotationTables& grammar = calculus.notation.tables();
    const std::set<Symbol> sorts = sortsWithin(calculus.notation, sort);
    std::vector<SymbolKey> keys;
    std::set<std::string> seen;
    for (const Form& form : grammar.forms) {
        // The soft signs are for programs, and a keyboard has another way to type each
        // abbreviation.
        if (form.soft && (!calculus.viewFacts.contains("all-signs") || form.means ||
                          (form.use == Form::Use::FollowsGoal && !sort.empty()))) {
            continue;
        }
        for (const Slot& slot : form.slots) {
            if (!slot.isLiteral() || !(sort.empty() || sorts.contains(form.sort))) {
                continue;
            }
            SymbolKey key = keyFor(form, slot);
            const bool onKeyboard = key.sign.size() == 1 || key.ascii == "-";
            if (!onKeyboard && seen.insert(key.sign).second) {
                keys.push_back(std::move(key));
            }
        }
    }
    return keys;
}

Changed carryOut(const Prompt& prompt, Proof& proof, const Prompt::Values& values) {
    const bool keepCopy = prompt.keepCopy.value_or(false);
    if (prompt.setAside) {
        const Proof before = proof;
        Proof::Refused refused = prompt.change(proof, values, keepCopy);
        return refused ? Changed{std::move(refused)} : Changed{{}, prompt.setAside(before, proof)};
    }
    if (!prompt.revision) {
        return {prompt.change(proof, values, keepCopy)};
    }
    const NodeId node = prompt.at.node;
    const Proof old = proof;
    proof.unapply(node);
    if (Proof::Refused refused = prompt.change(proof, values, keepCopy)) {
        return {std::move(refused)};
    }
    const CarriedOver carried = carriedOver(old, node, *proof.step(node), *prompt.revision);
    // Unapplying gives the nodes new numbers where it must move steps that are still shared.
    const std::vector<NodeId> order = old.nodes();
    Changed changed{proof.replace(proof.nodes().at(std::ranges::find(order, node) - order.begin()),
                                  carried.plan)};
    for (const NodeId part : carried.leftOver) {
        // Steps whose goal is not known go with the wrong step that they stand on.
        const NodeId root = old.goal(part) ? part : node;
        if (!old.calculus().objectionTo(old.goal(root)).empty()) {
            return {Refusal{"The new step has no place for some of the steps above the old one, "
                            "and they cannot stand alone. Remove them first."}};
        }
        changed.leftOver.emplace_back(old.calculus(),
                                      withDefinitions(old.goal(root), definitionsOf(old.goal())),
                                      old.plan(root));
        if (root == node) {
            break;
        }
    }
    return changed;
}

Preview previewOf(const Prompt& prompt, const Proof& proof) {
    Preview preview;
    const Expr goal = proof.goal(prompt.at.node);
    const Expr context = goal ? withDefinitions(goal, definitionsOf(proof.goal())) : proof.goal();
    std::size_t given = prompt.fields.size();
    while (given > 0 && prompt.fields[given - 1].optional &&
           trim(prompt.fields[given - 1].text).empty()) {
        --given;
    }
    for (const Field& field : std::span(prompt.fields).first(given)) {
        const Reading& reading = preview.readings.emplace_back(
            readTyped(proof.calculus(), field.text, field.sort, context, field.domain));
        if (const Expr value = reading.value || reading.error ? reading.value : field.ifBlank) {
            preview.values.push_back(value);
        } else if (!reading.error) {
            preview.refusal = "Give " + field.question + ".";
        }
    }
    preview.readings.resize(prompt.fields.size());
    if (preview.values.size() != given) {
        return preview;
    }
    Proof copy = proof;
    const Changed changed = carryOut(prompt, copy, preview.values);
    if (changed.refused) {
        preview.refusal = explain(*changed.refused);
        return preview;
    }
    preview.accepted = true;
    preview.leftOver = changed.leftOver.size();
    const NodeId from = prompt.makesStep ? prompt.at.node : Proof::root;
    if (const Step* step = prompt.makesStep ? copy.step(from) : nullptr) {
        preview.step = *step;
    }
    const bool replays =
        prompt.revision || (!prompt.fields.empty() && prompt.fields[0].sort.empty());
    for (const NodeId node : copy.nodes(from)) {
        if (copy.isHole(node) && copy.goal(node)) {
            preview.goals.push_back(copy.goal(node));
        } else if (replays && !copy.isHole(node) && (node != from || !prompt.makesStep)) {
            ++(copy.fault(node) == nullptr ? preview.kept : preview.broken);
        }
    }
    return preview;
}

void requireValuesThatCannotWait(Prompt& prompt, const Proof& proof) {
    const bool isFilledIn = std::ranges::none_of(prompt.fields, &std::string::empty, &Field::text);
    if (!prompt.makesStep || !isFilledIn || !previewOf(prompt, proof).accepted) {
        return;
    }
    for (Field& field : prompt.fields) {
        if (field.ifBlank && field.ifBlank.hasUnknown()) {
            std::string text = std::exchange(field.text, {});
            field.ifBlank = previewOf(prompt, proof).accepted ? field.ifBlank : Expr();
            field.text = std::move(text);
        }
    }
}

std::vector<Expr> partsOfSort(Expr goal, Symbol sort) {
    std::vector<Expr> parts = collect(goal, [sort](Expr part) {
        return part.sort() == sort && part.kind() != Kind::Scope && part.looseScopes() == 0;
    });
    std::stable_sort(parts.begin(), parts.end(),
                     [](Expr a, Expr b) { return a.size() < b.size(); });
    return parts;
}

void offerValue(Field& field, Expr value, const Notation& notation) {
    constexpr std::size_t mostOffers = 10;
    constexpr int largestOffer = 400;
    if (!value || field.moreToOffer || value.size() > largestOffer) {
        return;
    }
    const std::string text = printForTyping(notation, value);
    if (std::find(field.offers.begin(), field.offers.end(), text) == field.offers.end()) {
        field.moreToOffer = field.offers.size() == mostOffers;
        field.offers.insert(field.offers.end(), field.moreToOffer ? 0 : 1, text);
    }
}

Prompt unknownsPrompt(const Proof& proof, NodeRef at, Symbol first) {
    constexpr std::size_t mostFields = 4;
    std::vector<Expr> unknowns = proof.unknowns();
    std::stable_partition(unknowns.begin(), unknowns.end(),
                          [first](Expr unknown) { return unknown.head() == first; });
    Prompt prompt{.title = "Fill unknowns", .at = at, .makesStep = false};
    if (unknowns.size() > mostFields) {
        prompt.remark = "These are the first " + std::to_string(mostFields) + " of " +
                        counted(unknowns.size(), "unknown") +
                        ". Click another in the proof to fill it.";
        unknowns.resize(mostFields);
    }
    for (const Expr unknown : unknowns) {
        Field field{unknown.head().str(), withArticle(unknown.sort().str()), unknown.sort()};
        field.ifBlank = unknown;
        const Expr goal = proof.goal(at.node) ? proof.goal(at.node) : proof.goal();
        for (const Expr part : partsOfSort(goal, unknown.sort())) {
            offerValue(field, occurs(unknown, part) ? Expr() : part, proof.calculus().notation);
        }
        prompt.fields.push_back(std::move(field));
    }
    prompt.change = [unknowns](Proof& edited, const Prompt::Values& values, bool) {
        Replacements filling;
        for (std::size_t i = 0; i < unknowns.size(); ++i) {
            if (values[i] != unknowns[i]) {
                filling.emplace_back(unknowns[i], values[i]);
            }
        }
        const Proof::Refused refused = filling.empty()
                                           ? Refusal{"Give a value for at least one unknown."}
                                           : edited.fill(filling);
        return refused ? refused : workOut(edited);
    };
    return prompt;
}

Prompt goalPrompt(const Proof& proof, TreeId tree, bool fixed) {
    Prompt prompt{.title = "Edit the goal", .at = {tree}, .makesStep = false};
    prompt.fields.push_back({.name = "Goal",
                             .question = "the new goal",
                             .text = printForTyping(proof.calculus().notation, proof.goal()),
                             .domain = domainOf(proof.goal())});
    prompt.change = [fixed](Proof& edited, const Prompt::Values& values, bool) {
        return fixed && values[0] != edited.goal()
                   ? Refusal{"The assignment sets this goal, and a proof of another one would earn "
                             "nothing. To try another goal, add it as a new one."}
                   : edited.replace(Proof::root, planFor(edited, values[0]));
    };
    return prompt;
}

} // namespace espalier::workspace
