#pragma once

#include <cstddef>
#include <memory>
#include <new>

namespace kokoh {

/// Room for many doubles, not initialised. It starts on a cache line, and a large one asks for huge pages, since
/// touching small ones for the first time costs about as much as a factorisation.
class NumberBuffer {
public:
    explicit NumberBuffer(std::size_t count = 0);

    double* data() const { return m_values.get(); }

private:
    struct Release {
        std::align_val_t alignment;
        void operator()(double* values) const { ::operator delete(values, alignment); }
    };

    std::unique_ptr<double, Release> m_values;
};

} // namespace kokoh
