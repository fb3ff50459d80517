#include "ui/workspace/dialogs/name_dialog.hpp"

#include "espalier/fitting.hpp"
#include "espalier/text.hpp"
#include "ui/workspace/actions/edits.hpp"
#include "ui/workspace/session/session.hpp"

#include <fmt/core.h>

namespace espalier::workspace {
namespace {

/// A name is saved as the text of its part, so that must read back alone.
bool canBeNamed(const Notation& notation, Expr part) {
    try {
        return notation.standard().parse(notation.print(part, Style::Ascii), part.sort()) == part;
    } catch (const InputError&) {
        return false;
    }
}

/// The goal's own formulas or operands first, then its contexts, and then all smaller parts.
std::vector<std::vector<Expr>> partsToName(const Notation& notation, Expr goal) {
    constexpr std::size_t mostOfAKind = 150;
    const auto isWhole = [](Expr part) {
        return !part.sort().empty() && part.kind() != Kind::Scope && part.looseScopes() == 0;
    };
    const std::vector<Expr> own = partsOf(goal);
    std::vector<Expr> single =
        collect(goal, [&](Expr part) { return isWhole(part) && !part.operands().empty(); });
    const auto smaller = std::stable_partition(single.begin(), single.end(), [&own](Expr part) {
        return std::ranges::count(own, part) > 0;
    });
    std::vector<std::vector<Expr>> contexts;
    for (const Expr list : collect(goal, [](Expr part) {
             return part.kind() == Kind::List && part.looseScopes() == 0;
         })) {
        const std::span<const Expr> items = list.operands();
        for (std::size_t count = items.size(); count > 1; --count) {
            for (std::size_t first = 0;
                 first + count <= items.size() && contexts.size() < mostOfAKind; ++first) {
                const std::span<const Expr> some = items.subspan(first, count);
                contexts.emplace_back(some.begin(), some.end());
            }
        }
    }
    std::vector<std::vector<Expr>> parts;
    const auto addSingle = [&](auto from, auto to) {
        for (std::size_t count = 0; from != to && count < mostOfAKind; ++from, ++count) {
            if (canBeNamed(notation, *from)) {
                parts.push_back({*from});
            }
        }
    };
    addSingle(single.begin(), smaller);
    parts.insert(parts.end(), contexts.begin(), contexts.end());
    addSingle(smaller, single.end());
    return parts;
}

class NameDialog final : public Dialog {
public:
    NameDialog(Session& session, NodeRef at, const std::vector<Expr>& chosen)
        : Dialog(session, chosen.empty() ? "part" : "name"), tree_(at.tree),
          notation_(session.workspace.proof(at.tree).calculus().notation) {
        for (const PartName& own : session.workspace.proofs[tree_].entry.names) {
            offer({own.name, own.items}, own.name.empty() ? "written out" : own.name.str());
        }
        for (const Abbreviation& shown : session.canvas.scene().trees().at(tree_).legend) {
            offer(shown, shown.name.str());
        }
        const std::size_t named = parts_.size();
        if (const Expr goal = session.workspace.proof(tree_).goal(at.node)) {
            for (std::vector<Expr>& items : partsToName(notation_, goal)) {
                offer({.items = std::move(items), .automatic = true}, "");
            }
        }
        const auto found = std::ranges::find(parts_, chosen, &Abbreviation::items);
        choose(found != parts_.end() ? found - parts_.begin() : named < parts_.size() ? named : 0);
    }

    Panel panel() override {
        Panel whole{.title = "Name a Part", .width = 640};
        if (parts_.empty()) {
            whole.body.add(text("This goal has no part that is longer than a name."));
            whole.footer.add(closeButton());
            return whole;
        }
        const Abbreviation& part = parts_[chosen_];
        whole.body.add(list("part", "Part", labels_, static_cast<int>(chosen_), 9,
                            [this](std::size_t index) { choose(index); }));
        whole.body.add(formula(piecesOf(notation_, wholeOf(part.items), 400)));
        whole.body.add(field("name", "Name", name_, [this](const std::string& typed) {
                           name_ = typed;
                           objection_.clear();
                       }).on(Element::Event::Submit, [this](const std::string&) { giveName(); }));
        whole.body.add(
            objection_.empty()
                ? note("A name such as I, body or G_1 stands for the part in every goal of this "
                       "proof. It changes nothing that is proved.")
                : text(objection_, Tone::Bad));
        whole.footer.add(primaryButton("Name It", [this] { giveName(); }));
        whole.footer.add(button("Write It Out", [this] { finish(Symbol()); }));
        if (!part.automatic) {
            whole.footer.add(button("Forget My Choice", [this] { finish(std::nullopt); }));
        }
        whole.footer.add(closeButton("Cancel"));
        return whole;
    }

private:
    static Expr wholeOf(const std::vector<Expr>& items) {
        return items.size() == 1 ? items.front() : Expr::sequence(items);
    }

    void offer(Abbreviation part, const std::string& lead) {
        if (std::ranges::count(parts_, part.items, &Abbreviation::items) == 0) {
            labels_.push_back((lead.empty() ? "" : lead + ":  ") +
                              notation_.brief(wholeOf(part.items)));
            parts_.push_back(std::move(part));
        }
    }

    void choose(std::size_t index) {
        chosen_ = index;
        name_ = index < parts_.size() ? parts_[index].name.str() : "";
        objection_.clear();
    }

    void giveName() {
        const Entry& entry = session_.workspace.proofs[tree_].entry;
        const std::string name(trim(name_));
        objection_ = asSentence(objectionToName(name, entry, parts_[chosen_].items));
        if (objection_.empty()) {
            finish(name);
        }
    }

    void finish(const std::optional<Symbol>& name) {
        setName(session_.workspace, tree_, parts_[chosen_].items, name);
        closed = true;
    }

    TreeId tree_;
    Notation notation_;
    /// Those that the user has made no choice for count as automatic.
    std::vector<Abbreviation> parts_;
    std::vector<std::string> labels_;
    std::size_t chosen_ = 0;
    std::string name_;
    std::string objection_;
};

} // namespace

void askForName(Session& session, NodeRef at, const std::vector<Expr>& chosen) {
    session.canvas.refresh();
    session.open(std::make_shared<NameDialog>(session, at, chosen));
}

} // namespace espalier::workspace
