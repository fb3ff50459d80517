#include "problem.hpp"

#include "formula.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/core.h>

namespace espalier::tptp {
namespace {

namespace fs = std::filesystem;

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool isOtherDialect(std::string_view word) {
    return isOneOf(word, {"tff", "thf", "tcf", "tpi"});
}

bool isInside(const fs::path& file, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), file.begin(), file.end()).first ==
           folder.end();
}

struct Statement {
    std::string name;
    bool conjecture = false;
    Expr formula;
};

class ProblemReader {
public:
    explicit ProblemReader(const fs::path& problem) {
        std::error_code error;
        if (!problem.empty()) {
            addRoot(fs::absolute(problem, error).parent_path());
            open_.push_back(fs::weakly_canonical(problem, error));
        }
        if (const char* library = std::getenv("TPTP")) {
            addRoot(library);
        }
    }

    std::vector<Statement> statements(std::string_view text, const fs::path& file) {
        Lexer lexer(text, file.string());
        std::vector<Statement> found;
        while (lexer.peek().type != Token::Type::End) {
            const Token keyword = lexer.peek();
            if (isOtherDialect(keyword.text)) {
                lexer.fail(keyword, "this is the TPTP's " + keyword.text +
                                        " dialect; only the untyped dialects fof and cnf are read");
            }
            if (!isOneOf(keyword.text, {"fof", "cnf", "include"})) {
                lexer.expected("fof, cnf or include");
            }
            lexer.take();
            lexer.expect("(");
            if (keyword.text == "include") {
                include(lexer, file, found);
            } else {
                found.push_back(annotated(lexer));
            }
            lexer.expect(")");
            lexer.expect(".");
            if (found.size() > maxListLength) {
                throw LimitError(
                    fmt::format("the problem has more than {} formulas", maxListLength),
                    lexer.locate(keyword.offset));
            }
        }
        return found;
    }

    [[nodiscard]] const Names& names() const { return names_; }

private:
    void addRoot(const fs::path& folder) {
        std::error_code error;
        const fs::path real = fs::canonical(folder, error);
        if (!error) {
            roots_.push_back(real);
        }
    }

    static Token name(Lexer& lexer, const char* what) {
        if (lexer.peek().type != Token::Type::Word && lexer.peek().type != Token::Type::Number) {
            lexer.expected(what);
        }
        return lexer.take();
    }

    Statement annotated(Lexer& lexer) {
        Statement statement{name(lexer, "the formula's name").text};
        lexer.expect(",");
        const Token role = name(lexer, "the formula's role");
        statement.conjecture = isOneOf(role.text, {"conjecture", "question"});
        // The TPTP gives `plain` and `unknown` no meaning, so to assume them might prove too much.
        if (!statement.conjecture &&
            !isOneOf(role.text, {"axiom", "hypothesis", "definition", "assumption", "lemma",
                                 "theorem", "corollary", "negated_conjecture"})) {
            lexer.fail(role, "the role “" + role.text +
                                 "” does not say whether the formula is assumed or to be proved; "
                                 "write axiom or conjecture");
        }
        // A sub-role, as in axiom-local, says nothing in classical first-order logic.
        if (lexer.accept("-")) {
            skipUpTo(lexer, ",");
        }
        lexer.expect(",");
        statement.formula = readFormula(lexer, names_);
        if (lexer.accept(",")) {
            skipUpTo(lexer, ")");
        }
        return statement;
    }

    static void skipUpTo(Lexer& lexer, const std::string& end) {
        for (std::size_t depth = 0; depth > 0 || !lexer.at(end); lexer.take()) {
            if (lexer.peek().type == Token::Type::End || (depth == 0 && lexer.at(")"))) {
                lexer.expected("“" + end + "”");
            }
            depth += lexer.at("(") ? 1 : 0;
            depth -= lexer.at(")") ? 1 : 0;
        }
    }

    /// Links are followed first, so that none leads out of the permitted folders.
    fs::path resolve(const Lexer& lexer, const Token& written, const fs::path& includer) const {
        std::vector<fs::path> bases = roots_;
        if (!includer.empty()) {
            bases.insert(bases.begin(), includer.parent_path());
        }
        for (fs::path& base : bases) {
            base /= written.text;
        }
        // Files that were downloaded, or handed to a browser, have lost their folders.
        if (!includer.empty()) {
            bases.push_back(includer.parent_path() / fs::path(written.text).filename());
        }
        for (const fs::path& base : bases) {
            std::error_code error;
            fs::path file = fs::canonical(base, error);
            const auto holdsIt = [&file](const fs::path& root) { return isInside(file, root); };
            if (!error && std::any_of(roots_.begin(), roots_.end(), holdsIt) &&
                fs::is_regular_file(file, error)) {
                return file;
            }
        }
        lexer.fail(written, "there is no file “" + written.text +
                                "” inside the problem's folder or the folder that $TPTP names; in "
                                "a browser, open the two files together");
    }

    void include(Lexer& lexer, const fs::path& includer, std::vector<Statement>& found) {
        const Token written = name(lexer, "a file's name in single quotes");
        const fs::path file = resolve(lexer, written, includer);
        if (std::find(open_.begin(), open_.end(), file) != open_.end()) {
            lexer.fail(written, "“" + written.text + "” includes itself");
        }
        if (open_.size() > maxIncludeDepth || ++includes_ > maxIncludes) {
            throw LimitError(fmt::format("a problem may include {} files, nested {} deep",
                                         maxIncludes, maxIncludeDepth),
                             lexer.locate(written.offset));
        }
        open_.push_back(file);
        std::vector<Statement> included = statements(readTextFile(file), file);
        open_.pop_back();
        if (lexer.accept(",")) {
            select(lexer, included);
        }
        found.insert(found.end(), included.begin(), included.end());
    }

    static void select(Lexer& lexer, std::vector<Statement>& included) {
        if (lexer.accept("*")) {
            return;
        }
        std::set<std::string> present;
        for (const Statement& statement : included) {
            present.insert(statement.name);
        }
        std::set<std::string> wanted;
        lexer.expect("[");
        do {
            const Token token = name(lexer, "a formula's name");
            if (!present.contains(token.text)) {
                lexer.fail(token, "the included file has no formula “" + token.text + "”");
            }
            wanted.insert(token.text);
        } while (lexer.accept(","));
        lexer.expect("]");
        std::erase_if(included, [&](const Statement& each) { return !wanted.contains(each.name); });
    }

    Names names_;
    std::vector<fs::path> roots_;
    std::vector<fs::path> open_;
    int includes_ = 0;
};

} // namespace

bool looksLikeProblem(std::string_view text) {
    try {
        Lexer lexer(text, {});
        const std::string word = lexer.take().text;
        return (isOneOf(word, {"fof", "cnf", "include"}) || isOtherDialect(word)) && lexer.at("(");
    } catch (const InputError&) {
        return false;
    }
}

Problem readProblem(const Source& source) {
    ProblemReader reader(source.path);
    Problem problem;
    std::vector<Expr> all;
    for (const Statement& statement : reader.statements(source.text, source.path)) {
        (statement.conjecture ? problem.conjectures : problem.axioms).push_back(statement.formula);
        all.push_back(statement.formula);
    }
    for (const Expr axiom : reader.names().distinctness(all)) {
        problem.axioms.push_back(axiom);
    }
    return problem;
}

} // namespace espalier::tptp
