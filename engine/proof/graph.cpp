#include "engine/proof/graph.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/depth_first_search.hpp>
#include <boost/graph/property_maps/constant_property_map.hpp>
#include <cassert>

namespace espalier {
namespace {

auto listingIn(std::vector<NodeId>& order) {
    return boost::make_dfs_visitor(
        boost::write_property(boost::typed_identity_property_map<std::size_t>(),
                              std::back_inserter(order), boost::on_discover_vertex()));
}

} // namespace

struct ProofGraph::Storage {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, ReplayedNode>;

    /// An edge runs from a conclusion to each of its premises, in order, or to the node that it
    /// cites.
    Graph graph;
};

ProofGraph::ProofGraph(std::vector<ReplayedNode> nodes) : storage_(std::make_unique<Storage>()) {
    storage_->graph.m_vertices.reserve(nodes.size());
    boost::add_vertex(storage_->graph);
    Change root = addAbove(Proof::root, std::move(nodes));
    swapIn(root);
}

ProofGraph::ProofGraph(const ProofGraph& other)
    : storage_(std::make_unique<Storage>(*other.storage_)), journal_(other.journal_),
      revision_(other.revision_), typed_(other.typed_), mayCite_(other.mayCite_) {}

ProofGraph::~ProofGraph() = default;

const NodeContent& ProofGraph::operator[](NodeId node) const {
    assert(node >= 0 && static_cast<std::size_t>(node) < boost::num_vertices(storage_->graph));
    return storage_->graph[node].content;
}

std::vector<NodeId> ProofGraph::premises(NodeId node) const {
    return (*this)[node].citation ? std::vector<NodeId>() : edgesFrom(node);
}

std::optional<NodeId> ProofGraph::cited(NodeId node) const {
    const auto [first, last] = boost::adjacent_vertices(node, storage_->graph);
    return (*this)[node].citation && first != last ? std::optional<NodeId>(*first) : std::nullopt;
}

std::vector<NodeId> ProofGraph::edgesFrom(NodeId node) const {
    const auto [first, last] = boost::adjacent_vertices(node, storage_->graph);
    return {first, last};
}

std::optional<NodeId> ProofGraph::parent(NodeId node) const {
    return node == Proof::root ? std::nullopt : std::optional(storage_->graph[node].parent);
}

std::vector<NodeId> ProofGraph::subtree(NodeId from) const {
    std::vector<NodeId> order;
    // Without citations no node is met twice, so none needs marking.
    const boost::constant_writable_property_map<std::size_t, boost::default_color_type> unmarked(
        boost::white_color);
    boost::depth_first_visit(storage_->graph, from, listingIn(order), unmarked,
                             [](std::size_t node, const Storage::Graph& graph) {
                                 return graph[node].content.citation != nullptr;
                             });
    return order;
}

std::vector<NodeId> ProofGraph::reachable() const {
    std::vector<NodeId> order;
    std::vector<boost::default_color_type> marks(boost::num_vertices(storage_->graph));
    boost::depth_first_visit(storage_->graph, Proof::root, listingIn(order), marks.data());
    return order;
}

ProofGraph::Change ProofGraph::addAbove(NodeId base, std::vector<ReplayedNode> nodes) {
    auto& graph = storage_->graph;
    const auto offset = static_cast<NodeId>(boost::num_vertices(graph)) - 1;
    mayCite_ = mayCite_ || std::ranges::any_of(nodes, [](const ReplayedNode& each) {
                   return each.content.citation != nullptr;
               });
    Change change{base, std::move(nodes[0].content)};
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        const auto node = static_cast<NodeId>(boost::add_vertex(graph));
        const NodeId below = nodes[i].parent == 0 ? base : nodes[i].parent + offset;
        graph[node] = {std::move(nodes[i].content), below};
        if (below == base) {
            change.premises.push_back(node);
        } else {
            boost::add_edge(below, node, graph);
        }
    }
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        if (nodes[i].cited >= 0) {
            boost::add_edge(i + offset, nodes[i].cited + offset, graph);
        }
    }
    return change;
}

void ProofGraph::replaceContent(NodeId node, NodeContent content) {
    record({node, std::move(content), edgesFrom(node)});
}

void ProofGraph::setTyped(std::string text) {
    record({Proof::root, (*this)[Proof::root], edgesFrom(Proof::root), std::move(text)});
}

void ProofGraph::replaceSubtree(NodeId node, std::vector<ReplayedNode> nodes) {
    // Each key that is typed undoes a whole proof and makes another, so those nodes must not pile
    // up. They are the newest, and once their change is discarded nothing leads to them.
    if (revision_ + 1 < journal_.size() && journal_[revision_].typed == "" &&
        !journal_[revision_].premises.empty() &&
        !journal_[revision_ + 1].typed.value_or("").empty()) {
        storage_->graph.m_vertices.resize(journal_[revision_].premises.front());
    }
    Change change = addAbove(node, std::move(nodes));
    change.typed.emplace();
    record(std::move(change));
}

void ProofGraph::record(Change change) {
    journal_.erase(journal_.begin() + static_cast<std::ptrdiff_t>(revision_), journal_.end());
    swapIn(journal_.emplace_back(std::move(change)));
    ++revision_;
}

void ProofGraph::swapIn(Change& change) {
    std::swap(storage_->graph[change.node].content, change.content);
    const std::vector<NodeId> next = std::exchange(change.premises, edgesFrom(change.node));
    if (change.typed) {
        typed_.swap(*change.typed);
    }
    boost::clear_out_edges(change.node, storage_->graph);
    for (const NodeId premise : next) {
        boost::add_edge(change.node, premise, storage_->graph);
    }
}

void ProofGraph::travelTo(std::size_t revision) {
    assert(revision <= journal_.size());
    while (revision_ > revision) {
        swapIn(journal_[--revision_]);
    }
    while (revision_ < revision) {
        swapIn(journal_[revision_++]);
    }
}

} // namespace espalier
