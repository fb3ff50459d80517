#include "ui/workspace/state/messages.hpp"

namespace espalier::workspace {

void Messages::tell(std::optional<Message> message) {
    general_ = std::move(message);
    ++version_;
}

void Messages::pin(std::optional<Message> message) {
    pinned_ = std::move(message);
    ++version_;
}

bool Messages::refuse(std::string title, std::string reason, std::function<bool()> holds) {
    tell(Message{Tone::Bad, std::move(title), {std::move(reason)}, {}, {}, std::move(holds)});
    return false;
}

void Messages::dropStale() {
    if (general_ && general_->holds && !general_->holds()) {
        tell(std::nullopt);
    }
}

void Messages::tellAbout(NodeRef at, const Proof& proof, Message message) {
    ofGoals_.insert_or_assign(
        {at.tree, at.node},
        OfGoal{proof.goal(), proof.goal(at.node), proof.move(at.node).rule, std::move(message)});
    ++version_;
}

const Message* Messages::about(NodeRef at, const Proof& proof) const {
    const auto found = ofGoals_.find({at.tree, at.node});
    const bool current = found != ofGoals_.end() && found->second.root == proof.goal() &&
                         found->second.goal == proof.goal(at.node) &&
                         found->second.rule == proof.move(at.node).rule;
    return current ? &found->second.message : nullptr;
}

void Messages::dismiss(NodeRef at) {
    version_ += ofGoals_.erase({at.tree, at.node});
}

void Messages::dismissAll() {
    ofGoals_.clear();
    ++version_;
}

} // namespace espalier::workspace
