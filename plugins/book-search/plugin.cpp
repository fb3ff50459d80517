#include "searches.hpp"

namespace espalier::books {
namespace {

class BookSearch final : public Tactic {
public:
    using Search = Outcome (*)(const Host&, const Task&);

    BookSearch(const Host& host, Search search) : host_(host), search_(search) {}

    [[nodiscard]] Outcome run(const Task& task) const override { return search_(host_, task); }

private:
    const Host& host_;
    Search search_;
};

} // namespace
} // namespace espalier::books

ESPALIER_PLUGIN(host, extensions) {
    namespace books = espalier::books;
    extensions["fewest-lines"] =
        std::make_unique<books::BookSearch>(host, books::searchFewestLines);
    extensions["axioms"] = std::make_unique<books::BookSearch>(host, books::searchByAxioms);
    extensions["smallest-tree"] =
        std::make_unique<books::BookSearch>(host, books::searchSmallestTree);
    extensions["bound-names"] = std::make_unique<books::BookSearch>(host, books::keepBoundNames);
    extensions["branch"] = std::make_unique<books::BookSearch>(host, books::searchBranch);
}
