#include "export/row_queue.hpp"

#include <algorithm>

namespace skew {
namespace {

constexpr std::int64_t pieceBytes = 200'000;
constexpr std::size_t piecesPerThread = 64;
constexpr std::size_t usualCellBytes = 12;

} // namespace

RowQueue::RowQueue(RowWriter& writer, Expression filter, Catalogue* catalogue, const Control& control)
    : writer_(writer), filter_(std::move(filter)), catalogue_(catalogue), control_(control.silent()),
      own_(takeReader()) {
    if (catalogue != nullptr && catalogue->threads() > 1)
        encoder_ = dynamic_cast<PartEncoder*>(writer.table_.state_->encoder.get());
}

template <class Take>
void RowQueue::forEachPassing(const Waiting& rows, Reader& reader, const Control& control,
                              const Take& take) const {
    const auto& [block, run, first, count] = rows.stretch;
    for (std::int64_t offset = first; offset < first + count; ++offset) {
        control.checkpoint();
        block->moveTo(*reader.row, run, offset);
        if (rows.sieve.passes(*reader.row))
            take(writer_.read(*reader.row, reader.last));
    }
}

void RowQueue::add(const Table::Stretch& stretch, const std::function<void(std::int64_t)>& report) {
    control_.checkpoint();
    stretch.block->moveTo(*own_.row, stretch.run, stretch.first);
    const Sieve sieve(filter_, *own_.row, stretch.count);
    if (sieve.match() == Match::None)
        return;
    std::int64_t rowBytes = 1;
    for (const Field& field : writer_.fields_)
        rowBytes += static_cast<std::int64_t>(field.longest ? field.longest(*own_.row) : usualCellBytes);

    for (std::int64_t taken = 0; taken < stretch.count;) {
        if (room_ <= 0) {
            if (pieces_.size() >= enough_)
                drain();
            report(taken);
            pieces_.emplace_back();
            room_ = pieceBytes;
        }
        const std::int64_t count = std::min(stretch.count - taken, room_ / rowBytes + 1);
        Waiting rows{{stretch.block, stretch.run, stretch.first + taken, count}, sieve};
        room_ -= count * rowBytes;
        taken += count;
        if (encoder_ != nullptr) {
            pieces_.back().push_back(std::move(rows));
            continue;
        }
        forEachPassing(rows, own_, control_, [this](const std::vector<Cell>& cells) {
            writer_.table_.writeRow(cells);
            ++written_;
        });
    }
}

void RowQueue::add(const SharedBlock& block, const Control& control) {
    double total = 0;
    for (std::size_t run = 0; run < block->runs(); ++run)
        total += static_cast<double>(block->length(run));
    std::int64_t done = 0;
    const std::function report = [&](std::int64_t taken) {
        control.report(static_cast<double>(done + taken) / total);
    };
    for (std::size_t run = 0; run < block->runs(); done += block->length(run++))
        add({block.get(), run, 0, block->length(run)}, report);
    if (!pieces_.empty() && !pieces_.back().empty() && pieces_.back().back().stretch.block == block.get())
        blocks_.push_back(block);
    // Each waiting row holds on to its block, and a strict filter would let many gather.
    if (blocks_.size() >= piecesPerThread)
        drain();
}

void RowQueue::drain() {
    if (encoder_ != nullptr) {
        const auto threads = static_cast<std::size_t>(catalogue_->threads());
        runInOrder({pieces_.size(), catalogue_->threads(), 16 * threads}, control_,
                   [this](std::size_t i, const Control& inner) { return encode(pieces_[i], inner); });
        enough_ = std::min(2 * enough_, piecesPerThread * threads);
    }
    pieces_.clear();
    blocks_.clear();
    room_ = 0;
}

RowQueue::Reader RowQueue::takeReader() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty())
        return {catalogue_ != nullptr ? std::make_unique<Row>(*catalogue_, control_)
                                      : std::make_unique<Row>(control_)};
    Reader reader = std::move(idle_.back());
    idle_.pop_back();
    return reader;
}

Delivery RowQueue::encode(const Piece& piece, const Control& control) {
    Reader reader = takeReader();
    PartEncoder::Part part;
    part.text.reserve(pieceBytes);
    try {
        for (const Waiting& rows : piece)
            forEachPassing(rows, reader, control,
                           [&](const std::vector<Cell>& cells) { encoder_->encode(part, cells); });
    } catch (const Error& error) {
        return [error]() -> bool { throw error; }; // in its turn, so that the first faulty row is named
    }
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(reader));
    return [this, part = std::move(part)]() mutable {
        TableWriter::State& table = *writer_.table_.state_;
        encoder_->append(table.buffer, part);
        written_ += part.rows;
        if (table.buffer.size() >= TableWriter::State::blockBytes)
            writer_.flush();
        return true;
    };
}

} // namespace skew
