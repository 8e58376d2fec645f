#pragma once

#include <QByteArray>

#include <algorithm>
#include <array>
#include <cctype>
#include <random>

namespace kokoh {

/// Damages a file as a bad disk, an editor or a careless script would. A seed gives the same damage everywhere.
class Mutator {
public:
    explicit Mutator(unsigned seed) : m_random(seed) {}

    QByteArray mutated(QByteArray bytes) {
        for (qsizetype changes = 1 + below(below(2) == 0 ? 2 : 8); changes > 0 && !bytes.isEmpty(); --changes)
            change(bytes);
        return bytes;
    }

    qsizetype below(qsizetype limit) { return static_cast<qsizetype>(m_random() % std::max<qsizetype>(limit, 1)); }

private:
    struct Stretch {
        qsizetype start = 0;
        qsizetype size = 0;
    };

    /// The first run of such bytes from a random place on.
    template <class Belongs>
    Stretch anyRun(const QByteArray& bytes, Belongs belongs) {
        const auto* first = std::find_if(bytes.begin() + below(bytes.size()), bytes.end(), belongs);
        const auto* end = std::find_if_not(first, bytes.end(), belongs);
        while (first > bytes.begin() && belongs(first[-1]))
            --first;
        return {first - bytes.begin(), end - first};
    }

    void change(QByteArray& bytes) {
        static constexpr std::array numbers{"0",      "-1",    "1",          "2",           "3",
                                            "0.5",    "90",    "-0",         "1e-9",        "1e-320",
                                            "0.011",  "0.029", "1e9",        "1e29",        "1e308",
                                            "-1e308", "1e999", "2147483647", "-2147483648", "99999999999999999999",
                                            "1,5",    "1.2.3", "nan",        "inf",         ""};
        static constexpr std::array marks{"\"",       "\n",   "\r",          "\t", ",",  ";", " ",
                                          "-",        ".",    "e",           "@",  "..", "[", "]",
                                          "{",        "}",    "\\",          "%1", "x",  "/", "\xEF\xBB\xBF",
                                          "\xFF\xFE", "\xC3", "\xED\xA0\x80"};
        const auto digit = [](char letter) { return (letter >= '0' && letter <= '9') || letter == '.'; };
        const auto wordy = [](char letter) { return std::isalnum(static_cast<unsigned char>(letter)) != 0; };
        const auto inLine = [](char letter) { return letter != '\n'; };
        const auto copyOver = [&](auto belongs) {
            const Stretch from = anyRun(bytes, belongs);
            const Stretch to = anyRun(bytes, belongs);
            bytes.replace(to.start, to.size, bytes.mid(from.start, from.size));
        };
        const qsizetype at = below(bytes.size());
        // Most changes keep the syntax whole, so that what lies behind the parser is reached too.
        if (const qsizetype kind = below(24); kind < 8) {
            const Stretch number = anyRun(bytes, digit);
            bytes.replace(number.start, number.size, numbers[below(numbers.size())]);
        } else if (kind < 12) {
            copyOver(digit);
        } else if (kind < 15) {
            copyOver(wordy);
        } else if (kind < 17) {
            copyOver(inLine);
        } else if (const Stretch line = anyRun(bytes, inLine); kind < 19) {
            bytes.remove(line.start, line.size + 1);
        } else if (kind < 20) {
            bytes.insert(line.start,
                         (bytes.mid(line.start, std::min<qsizetype>(line.size, 500)) + '\n').repeated(1 + below(20)));
        } else if (kind < 22) {
            bytes.insert(at, QByteArray(marks[below(marks.size())]).repeated(below(10) == 0 ? 300 : 1));
        } else if (kind < 23) {
            bytes[at] = static_cast<char>(below(256));
        } else {
            bytes.remove(at, below(2) == 0 ? bytes.size() : below(40));
        }
    }

    std::mt19937 m_random;
};

} // namespace kokoh
