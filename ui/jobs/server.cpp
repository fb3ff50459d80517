#include "ui/jobs/server.hpp"

#include "ui/course/plugin_sources.hpp"

namespace espalier::jobs {

Message answer(Serve serve, Context& context, Message request) {
    try {
        return serve(context, std::move(request));
    } catch (const std::bad_alloc&) {
        return asMessage({Failure::Cause::OutOfMemory, "there is not enough memory"});
    } catch (const std::exception& error) {
        return asMessage({Failure::Cause::Crashed, error.what()});
    }
}

Message asMessage(const Failure& failure) {
    return {{{"failure", failure.cause}, {"message", failure.message}}};
}

std::optional<Failure> failureIn(const Message& message) {
    if (!message.fields.contains("failure")) {
        return std::nullopt;
    }
    return Failure{message.fields.at("failure").get<Failure::Cause>(),
                   message.fields.at("message").get<std::string>()};
}

Message takeRemoteRequest(Job& job) {
    // Finding the plugins' folders asks the disk, which would slow a large class down.
    static std::weak_ptr<const Registry> described;
    static Json plugins;
    if (described.lock() != job.registry) {
        const course::PluginSources sources = course::sourcesOf(*job.registry);
        // A front end keeps every registry, so its address tells a worker when to read them anew.
        plugins = {{"registry", reinterpret_cast<std::uintptr_t>(job.registry.get())},
                   {"folders", sources.folders},
                   {"switchedOff", sources.switchedOff}};
        described = job.registry;
    }
    Message request = std::move(job.request);
    request.fields["plugins"] = plugins;
    return request;
}

std::string answerRemote(Serve serve, Context& context, std::string_view request) {
    static Json loaded;
    Message message = unpack(request);
    if (const Json& plugins = message.fields.at("plugins"); plugins != loaded) {
        course::PluginSources sources;
        plugins.at("folders").get_to(sources.folders);
        plugins.at("switchedOff").get_to(sources.switchedOff);
        context.registry = sources.load();
        loaded = plugins;
    }
    return pack(answer(serve, context, std::move(message)));
}

} // namespace espalier::jobs
