#include "solver/equations/number_buffer.h"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace kokoh {

NumberBuffer::NumberBuffer(std::size_t count) {
    constexpr std::size_t cacheLine = 64;
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t unit = count * sizeof(double) >= 2 * hugePage ? hugePage : cacheLine;
    const std::size_t bytes = (count * sizeof(double) + unit - 1) / unit * unit;
    const std::align_val_t alignment{unit};
    m_values = {static_cast<double*>(::operator new(bytes, alignment)), Release{alignment}};
#if defined(__linux__)
    if (unit == hugePage)
        madvise(m_values.get(), bytes, MADV_HUGEPAGE);
#endif
}

} // namespace kokoh
