// Recursion without the machine's stack. A search is written as coroutines that call one another,
// so a proof may be of any height, and several searches can take turns on one thread.
#pragma once

#include "endings.hpp"

#include <cassert>
#include <coroutine>
#include <exception>

namespace espalier::automation::generic {

/// Counts work rather than time, so that turns fall the same way on every machine.
class Meter {
public:
    explicit Meter(Deadline deadline) : deadline_(std::move(deadline)) {}

    /// Both throw GivenUp.
    void spend(std::size_t units) {
        work_ += units;
        if (work_ >= nextLook_) {
            nextLook_ = work_ + lookEvery;
            requireTime(deadline_);
        }
    }
    void hold(std::size_t bytes) {
        held_ += bytes;
        if (held_ > memoryLimit) {
            throw GivenUp("The search reached its limit on memory.");
        }
    }

    void release(std::size_t bytes) {
        assert(bytes <= held_);
        held_ -= bytes;
    }
    [[nodiscard]] std::size_t work() const { return work_; }

private:
    static constexpr std::size_t lookEvery = 4'000;
    static constexpr std::size_t memoryLimit = std::size_t{600} << 20U;

    Deadline deadline_;
    std::size_t work_ = 0;
    std::size_t nextLook_ = 0;
    std::size_t held_ = 0;
};

/// Owns the routines that have been called and have not yet returned.
class CallStack {
public:
    CallStack() = default;
    CallStack(const CallStack&) = delete;
    CallStack& operator=(const CallStack&) = delete;
    ~CallStack() {
        while (!empty()) {
            pop();
        }
    }

    [[nodiscard]] bool empty() const { return frames_.empty(); }
    void push(std::coroutine_handle<> frame) { frames_.push_back(frame); }
    void fail(std::exception_ptr error) { error_ = std::move(error); }

    /// Runs the innermost routine until it calls another or returns.
    void step() {
        const std::coroutine_handle<> frame = frames_.back();
        frame.resume();
        if (error_) {
            std::rethrow_exception(error_);
        }
        if (frame.done()) {
            pop();
        }
    }

private:
    void pop() {
        frames_.back().destroy();
        frames_.pop_back();
    }

    std::vector<std::coroutine_handle<>> frames_;
    std::exception_ptr error_;
};

/// A call that must be awaited at once, or started.
template <class Value> class [[nodiscard]] Routine {
public:
    // NOLINTBEGIN(readability-identifier-naming): the language fixes these names.
    struct promise_type {
        CallStack* stack = nullptr;
        Value* result = nullptr;

        promise_type() = default;
        Routine get_return_object() {
            return Routine(std::coroutine_handle<promise_type>::from_promise(*this));
        }
        std::suspend_always initial_suspend() noexcept { return {}; }
        std::suspend_always final_suspend() noexcept { return {}; }
        void return_value(Value value) { *result = std::move(value); }
        void unhandled_exception() { stack->fail(std::current_exception()); }
    };

    [[nodiscard]] bool await_ready() const { return false; }
    template <class Promise> void await_suspend(std::coroutine_handle<Promise> caller) {
        start(*caller.promise().stack, value_);
    }
    Value await_resume() { return std::move(value_); }
    // NOLINTEND(readability-identifier-naming)

    void start(CallStack& stack, Value& result) {
        frame_.promise().stack = &stack;
        frame_.promise().result = &result;
        stack.push(frame_);
    }

private:
    explicit Routine(std::coroutine_handle<promise_type> frame) : frame_(frame) {}

    std::coroutine_handle<promise_type> frame_;
    Value value_{};
};

} // namespace espalier::automation::generic
