#include "tests/support/support.hpp"
#include "ui/jobs/native/local_runner.hpp"

#include <catch2/catch.hpp>
#include <thread>

namespace espalier::test::runner {

using namespace jobs;

Message act(Context& context, Message request) {
    const std::string what = request.fields.at("do");
    if (what == "throw") {
        throw InputError("no such luck");
    }
    context.progress("begun");
    while (what == "wait" && !context.stop.cancelled()) {
        std::this_thread::yield();
    }
    return request;
}

/// Writes down what its jobs' handlers hear.
struct Listener {
    int start(const std::string& what, Lane lane) {
        return runner.start(
            {nullptr,
             {{{"do", what}}},
             std::chrono::minutes(1),
             lane,
             [this](const Message& reply) { heard.push_back(reply.fields.at("do")); },
             [this](const Failure& failure) { heard.push_back(failure.message); },
             [this, what](const std::string& news) {
                 if (what == "echo") {
                     heard.push_back(news);
                 }
             }});
    }

    std::vector<std::string> heard;
    LocalRunner runner{act};
};

TEST_CASE("a message carries any bytes") {
    const Message sent{{{"text", "a\nb"}}, {"", std::string("\0\n\xFF", 3), "[1]\n"}};
    const Message received = unpack(pack(sent));
    CHECK(received.fields == sent.fields);
    CHECK(received.files == sent.files);
}

TEST_CASE_METHOD(Listener, "a job gets its progress and then its reply, or else a failure") {
    start("echo", Lane::Background);
    CHECK(heard.empty());
    runner.finish();
    start("throw", Lane::Background);
    runner.finish();
    CHECK(heard == std::vector<std::string>{"begun", "echo", "no such luck"});
}

TEST_CASE_METHOD(Listener, "an urgent job passes a slow one, and a cancelled one is not heard of") {
    const int slow = start("wait", Lane::Background);
    start("later", Lane::Background);
    start("urgent", Lane::Urgent);
    while (heard.empty()) {
        runner.deliver();
    }
    runner.cancel(slow);
    runner.finish();
    CHECK(heard == std::vector<std::string>{"urgent", "later"});
}

} // namespace espalier::test::runner
