#include "core/io/sheet.hpp"

#include <algorithm>
#include <array>

#include "core/io/values.hpp"
#include "core/io/words.hpp"

namespace halfway {
namespace {

/// Cells further to the right are passed over.
constexpr std::size_t most_columns = 1000;

class Splitter {
public:
    Splitter(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    std::vector<SheetRow> rows(std::size_t most) {
        std::vector<SheetRow> found;
        while (!rest_.empty() && found.size() < most) {
            SheetRow row = next_row();
            if (!row.cells.empty()) found.push_back(std::move(row));
        }
        return found;
    }

private:
    SheetRow next_row() {
        SheetRow row{.line = line_++};
        for (std::size_t column = 0;; ++column) {
            std::string cell = next_cell();
            if (!cell.empty() && column < most_columns) {
                row.cells.resize(column);
                row.cells.push_back(std::move(cell));
            }
            if (rest_.empty() || take() == '\n') return row;
        }
    }

    std::string next_cell() {
        while (rest_.starts_with(' ')) take();
        std::string cell;
        if (rest_.starts_with('"')) cell = quoted_part();
        while (!rest_.empty() && rest_.front() != separator_ && rest_.front() != '\n')
            cell += take();
        return std::string(trimmed(cell));
    }

    /// A quote that never closes is an ordinary letter, and does not swallow the rows after it.
    std::string quoted_part() {
        std::size_t end = rest_.find('"', 1);
        while (end != std::string_view::npos && rest_.substr(end).starts_with("\"\"")) {
            end = rest_.find('"', end + 2);
        }
        if (end == std::string_view::npos) return "";
        const std::string_view inside = rest_.substr(1, end - 1);
        line_ += static_cast<int>(std::ranges::count(inside, '\n'));
        rest_.remove_prefix(end + 1);
        return std::string(inside);
    }

    char take() {
        const char letter = rest_.front();
        rest_.remove_prefix(1);
        return letter;
    }

    std::string_view rest_;
    char separator_;
    int line_ = 1;
};

std::ptrdiff_t rows_of_numbers(const std::vector<SheetRow>& rows) {
    const auto is_number = [](const std::string& cell) { return parse_cell(cell).has_value(); };
    return std::ranges::count_if(
        rows, [&](const SheetRow& row) { return std::ranges::count_if(row.cells, is_number) > 1; });
}

}  // namespace

Sheet read_sheet(std::string_view text, std::size_t most_rows) {
    // Split at its commas, "0,5;1,5" has two numbers too. So the comma is the last to be tried.
    constexpr std::array separators{'\t', ';', '|', ' ', ','};
    const std::string_view sample = trimmed(text).substr(0, std::size_t{1} << 20);
    std::array<std::ptrdiff_t, separators.size()> scores{};
    std::ranges::transform(separators, scores.begin(), [&](char separator) {
        return rows_of_numbers(Splitter(sample, separator).rows(most_rows));
    });
    const auto best = std::ranges::max(scores);
    const auto good = std::ranges::find_if(scores, [&](auto score) { return 2 * score > best; });
    // With no numbers anywhere, the separator only serves to word the error.
    const char separator = best > 0                ? separators[good - scores.begin()]
                           : contains(sample, ";") ? ';'
                                                   : ',';
    return {separator, Splitter(text, separator).rows(most_rows)};
}

std::optional<double> parse_cell(std::string_view cell) {
    if (!cell.ends_with('%')) return parse_fraction(with_decimal_points(cell));
    cell = trimmed(cell.substr(0, cell.size() - 1));
    return parse_number(with_decimal_points(cell) + "e-2");
}

std::string with_decimal_points(std::string_view cell) {
    std::string text(cell);
    // The commas of "0, 1," and ",1" are separators.
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
        if (text[at] == ',' && is_digit(text[at + 1])) text[at] = '.';
    }
    return text;
}

}  // namespace halfway
