// Converts an optimiser's file to STEP, with the handles in unique_ptr and errors as exceptions.
//
//     cmake -S . -B build && cmake --build build
//     build/to-step ../michell.npy michell.step
#include <iostream>
#include <memory>
#include <stdexcept>
#include <topocad/io.h>

namespace
{

template <typename T> using Owned = std::unique_ptr<T, void (*)(T *)>;

Owned<topocad_context> make_context()
{
    topocad_context *context = nullptr;
    if (topocad_context_create(nullptr, &context) != TOPOCAD_OK)
        throw std::bad_alloc();
    return {context, topocad_context_free};
}

void check(topocad_context *context, topocad_status status)
{
    if (status != TOPOCAD_OK)
        throw std::runtime_error(topocad_context_get_message(context));
}

Owned<topocad_field> read_field(topocad_context *context, const char *path)
{
    topocad_field *field = nullptr;
    check(context, topocad_field_read(context, path, nullptr, &field, nullptr));
    return {field, topocad_field_free};
}

Owned<topocad_brep> to_solid(topocad_context *context, const topocad_field *field,
                             topocad_convert_report &report)
{
    topocad_brep *solid = nullptr;
    report.size = sizeof report;
    check(context, topocad_field_to_brep(context, field, nullptr, &solid, &report));
    return {solid, topocad_brep_free};
}

void convert(topocad_context *context, const char *input, const char *output)
{
    topocad_convert_report report{};
    const auto solid = to_solid(context, read_field(context, input).get(), report);
    check(context, topocad_brep_write(context, solid.get(), output, nullptr));
    for (int i = 0; topocad_context_get_warning(context, i) != nullptr; i++)
        std::cerr << "to-step: warning: " << topocad_context_get_warning(context, i) << '\n';
    std::cout << "solid: " << report.volume << " mm^3, " << report.faces << " faces, in " << output
              << '\n';
}

} // namespace

int main(int count, char **arguments)
{
    if (count != 3) {
        std::cerr << "Usage: to-step FIELD OUT.step\n";
        return 2;
    }
    try {
        convert(make_context().get(), arguments[1], arguments[2]);
    } catch (const std::exception &error) {
        std::cerr << "to-step: " << error.what() << '\n';
        return 1;
    }
}
