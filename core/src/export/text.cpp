// Aligned text, and the sampling of column widths that it shares with LaTeX.
#include "export/encoder.hpp"
#include "text/unicode.hpp"

#include <algorithm>

namespace skew {
namespace {

constexpr std::size_t sampleCharacters = std::size_t{1} << 18;

/// One long list should not push the next column off the screen in every other row.
constexpr std::size_t widestPadding = 60;

class TextEncoder final : public SamplingEncoder {
public:
    explicit TextEncoder(const TableLayout& layout) : SamplingEncoder(layout), names_(layout.names) {}

private:
    void writeHead(std::string& out) override { writeRow(out, {names_.begin(), names_.end()}); }

    void writeRow(std::string& out, const std::vector<Cell>& cells) override {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            std::string text = cellText(cells[i]);
            if (text.empty())
                text = '-';
            const Shape& shape = shapes()[i];
            const std::size_t width =
                std::max(std::min(shape.width, widestPadding), unicode::characterCount(names_[i]));
            const std::size_t padding = width - std::min(width, unicode::characterCount(text));
            out.append(shape.isNumeric ? padding : 0, ' ').append(text);
            if (i + 1 < cells.size())
                out.append((shape.isNumeric ? 0 : padding) + 2, ' ');
        }
        out += '\n';
    }

    const std::vector<std::string>& names_;
};

} // namespace

void SamplingEncoder::row(std::string& out, const std::vector<Cell>& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::size_t width = unicode::characterCount(cellText(cells[i]));
        shapes_[i].width = std::max(shapes_[i].width, width);
        shapes_[i].isNumeric |= std::holds_alternative<std::int64_t>(cells[i]);
        shapes_[i].isList |= isList(cells[i]);
        sampleSize_ += width + 1;
    }
    observe(cells);
    if (released_) {
        writeRow(out, cells);
        return;
    }
    sample_.push_back(cells);
    if (isFull())
        release(out);
}

bool SamplingEncoder::isFull() const {
    return sampleSize_ >= sampleCharacters;
}

void SamplingEncoder::flush(std::string& out) {
    if (!sample_.empty())
        release(out);
}

void SamplingEncoder::end(std::string& out) {
    isWhole_ = !released_;
    if (isWhole_)
        release(out);
    writeFoot(out);
}

void SamplingEncoder::release(std::string& out) {
    writeHead(out);
    for (const std::vector<Cell>& cells : sample_)
        writeRow(out, cells);
    sample_.clear();
    released_ = true;
}

std::unique_ptr<Encoder> makeTextEncoder(const TableLayout& layout) {
    return std::make_unique<TextEncoder>(layout);
}

} // namespace skew
