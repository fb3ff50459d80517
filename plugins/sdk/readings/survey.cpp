#include "plugins/sdk/readings/survey.hpp"

#include <algorithm>

namespace espalier::readings {

const Binder* Binder::of(Symbol name, const Binder* scope) {
    while (scope != nullptr && scope->variable != name) {
        scope = scope->outer;
    }
    return scope;
}

Survey::Survey(const Notation& reader, std::string_view typed, Symbol sort, Expr goalAround)
    : notation(reader), text(typed), tree(reader.parseTree(typed, sort)), context(goalAround) {
    if (context) {
        for (const Expr part : collect(context, [](Expr each) {
                 return each.kind() == Kind::Name || each.kind() == Kind::Call;
             })) {
            known_.emplace(part.head(), part);
        }
    }
    visit(*tree.root, {}, tree.root->end);
    for (const ParseNode* definition : tree.root->definitions) {
        visit(*definition, {.inDefinition = true}, definition->end);
    }
}

void Survey::visit(const ParseNode& node, NameUse at, std::size_t limit) {
    at.node = &node;
    if (node.form == nullptr && node.type != ParseNode::Type::List &&
        node.token->type == Token::Type::Name) {
        addName(at);
    }
    const bool holdsItems =
        node.type == ParseNode::Type::List && at.parent == tree.root && isGoal();
    at.parent = &node;
    if (node.form != nullptr) {
        visitForm(node, at, node.bracketed ? node.end : limit);
        return;
    }
    for (const ParseNode* child : node.children) {
        at.item = holdsItems ? child : at.item;
        visit(*child, at, child->end);
    }
}

void Survey::visitForm(const ParseNode& node, NameUse inside, std::size_t limit) {
    const Form& form = *node.form;
    forms.push_back(&node);
    const ParseNode* variable = nullptr;
    auto next = node.children.begin();
    for (const Slot& slot : form.slots) {
        if (slot.isLiteral()) {
            continue;
        }
        const ParseNode& child = **next++;
        if (slot.type == Slot::Type::Binder) {
            variable = &child;
            continue;
        }
        if (variable != nullptr && next == node.children.end()) {
            Binder& binder =
                binders.emplace_back(Binder{&node, variable->token->text, inside.scope, limit});
            reaching_[binder.variable].push_back(&binder);
            inside.scope = &binder;
        }
        const bool atEdge = &slot == &form.slots.front() || &slot == &form.slots.back();
        visit(child, inside, atEdge && !form.isJudgement() ? limit : child.end);
    }
}

void Survey::addName(NameUse use) {
    const ParseNode& node = *use.node;
    const auto [first, last] = known_.equal_range(use.name());
    use.literal = isQuoted(*node.token) || std::any_of(first, last, [&](const auto& entry) {
                      const Expr part = entry.second;
                      return part.sort() == node.sort &&
                             (part.kind() == Kind::Call) == use.isCall() &&
                             part.operands().size() == node.children.size();
                  });
    std::vector<Binder*>& reaching = reaching_[use.name()];
    while (!reaching.empty() && reaching.back()->limit <= node.token->offset) {
        reaching.pop_back();
    }
    for (auto each = reaching.rbegin(); each != reaching.rend() && !use.bound; ++each) {
        Binder& binder = **each;
        if (!use.isCall() && binder.node->form->binder()->sort == node.sort) {
            use.bound = node.token->offset < binder.node->end;
            binder.used = binder.used || use.bound;
            binder.usedAfter =
                binder.usedAfter || (!use.bound && node.token->offset < binder.limit);
        }
    }
    names.push_back(use);
}

bool Survey::isFormula(Symbol sort) const {
    const Symbol arguments = notation.tables().findSort(sort)->arguments;
    return !arguments.empty() && arguments != sort;
}

bool Survey::isTerm(Symbol sort) const {
    return notation.tables().findSort(sort)->arguments == sort;
}

const Doubt* Survey::doubt(Symbol kind, Symbol subject) const {
    const std::vector<Doubt>& all = notation.tables().doubts;
    const auto found = std::ranges::find_if(
        all, [&](const Doubt& each) { return each.kind == kind && each.subject == subject; });
    return found == all.end() ? nullptr : &*found;
}

std::string Survey::signOf(Symbol id) const {
    const Form* form = notation.formOf(Expr::op({}, id, {}));
    return form == nullptr || form->key() == nullptr ? "" : form->key()->spellings[0].str();
}

std::string Survey::signUnder(Symbol kind) const {
    const std::vector<Doubt>& all = notation.tables().doubts;
    const auto found = std::ranges::find(all, kind, &Doubt::kind);
    return found == all.end() ? "" : signOf(found->subject);
}

std::string Survey::unusedName(std::string base) const {
    while (std::ranges::count(tree.tokens, Symbol(base), &Token::text) > 0) {
        base += '\'';
    }
    return base;
}

} // namespace espalier::readings
