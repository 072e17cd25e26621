// What each format implements. To add a format, write an Encoder and name it in table_writer.cpp.
#pragma once

#include <skew/internal/latex.hpp>
#include <skew/table_writer.hpp>

namespace skew {

/// What a column of strings holds, for the formats that treat some of them as more than text.
enum class TextRole {
    Plain,
    Cycles,
    CycleType,
    Product,
    Literal,     ///< written without quotes in JSON and GAP
    Fraction,    ///< such as -7/2
    Mathematics, ///< a formula or a presentation of formulas.hpp
    Wording,     ///< the library's words, with formulas such as K_7 among them
    Parts        ///< those of a claim, as "EXPRESSION: VALUE; EXPRESSION: VALUE"
};

struct TableLayout {
    std::vector<std::string> names;
    std::vector<TextRole> roles;
    TableOptions options;
    std::string gapVariable;

    /// For people, if a schema says so; else they are made from the names.
    struct Heading {
        std::string words;
        std::string symbol{};
        std::string expression{}; ///< from expressionOf()
    };
    std::vector<Heading> headings{};
    std::string subject = "results"; ///< Schema::name
    std::string caption{};
    bool holdsMorphisms = false; ///< then the caption goes on to name their group
    LatexTitle title{};
    bool hasTabs = false; ///< in place of the commas of CSV

    /// How many rows there are if the table is that of one whole group, with the default columns.
    std::optional<std::int64_t> rowsOfGroup{};
};

/// Appends a table to a buffer, which the caller empties from time to time.
class Encoder {
public:
    virtual ~Encoder() = default;

    virtual void begin(std::string& /*out*/) {}
    virtual void row(std::string& out, const std::vector<Cell>& cells) = 0;
    virtual void flush(std::string& /*out*/) {}
    virtual void end(std::string& /*out*/) {}
};

/// For formats in which a row does not depend on the others, so that threads can share the work.
class PartEncoder : public Encoder {
public:
    /// Consecutive rows.
    struct Part {
        std::string text;
        std::int64_t rows = 0;
        std::size_t longestCell = 0; ///< in characters, if a spreadsheet might cut it
    };

    /// Threads may call this at once, each with its own part.
    virtual void encode(Part& part, const std::vector<Cell>& cells) const = 0;

    /// It may take the part's text, or leave any other there.
    virtual void append(std::string& out, Part& part) = 0;

    void row(std::string& out, const std::vector<Cell>& cells) final {
        one_.text.clear();
        one_.rows = 0;
        encode(one_, cells);
        append(out, one_);
    }

private:
    Part one_;
};

/// For formats that size their columns: holds the first rows back until it has seen enough of them.
class SamplingEncoder : public Encoder {
public:
    explicit SamplingEncoder(const TableLayout& layout) : shapes_(layout.names.size()) {}

    void row(std::string& out, const std::vector<Cell>& cells) final;
    void flush(std::string& out) final;
    void end(std::string& out) final;

protected:
    struct Shape {
        std::size_t width = 0; ///< of the widest cell so far, in characters
        bool isNumeric = false;
        bool isList = false;
    };

    [[nodiscard]] const std::vector<Shape>& shapes() const { return shapes_; }

    /// Whether the sample holds every row.
    [[nodiscard]] bool isWhole() const { return isWhole_; }

    /// Whether the sample has reached its size. It may be released before that, by flush().
    [[nodiscard]] bool isFull() const;

    /// Told of each row as it comes.
    virtual void observe(const std::vector<Cell>& /*cells*/) {}

    virtual void writeHead(std::string& out) = 0;
    virtual void writeRow(std::string& out, const std::vector<Cell>& cells) = 0;
    virtual void writeFoot(std::string& /*out*/) {}

private:
    void release(std::string& out);

    std::vector<Shape> shapes_;
    std::vector<std::vector<Cell>> sample_;
    std::size_t sampleSize_ = 0;
    bool released_ = false;
    bool isWhole_ = false;
};

inline bool isList(const Cell& cell) {
    return std::holds_alternative<std::vector<int>>(cell) || std::holds_alternative<std::vector<Label>>(cell);
}

/// What TableOptions has no member for travels to the encoder inside the Sink, as this type of function.
struct MarkedSink {
    Sink sink;
    LatexTitle title{};
    bool hasTabs = false;

    void operator()(std::string_view text) const { sink(text); }

    /// The marks that a sink has, or none.
    static MarkedSink of(const Sink& sink) {
        const auto* marked = sink.target<MarkedSink>();
        return marked != nullptr ? *marked : MarkedSink{sink};
    }
};

/// The layout must outlive the encoder.
std::unique_ptr<Encoder> makeTextEncoder(const TableLayout& layout);
std::unique_ptr<Encoder> makeCsvEncoder(const TableLayout& layout);
std::unique_ptr<Encoder> makeJsonEncoder(const TableLayout& layout);
std::unique_ptr<Encoder> makeGapEncoder(const TableLayout& layout);
std::unique_ptr<Encoder> makeLatexEncoder(const TableLayout& layout);

/// A list or cycles in math mode, with places to break the line if it is long or `breakable`.
std::string latexFormula(std::string_view text, bool breakable = false);

/// The plain text of a formula or a presentation, between dollar signs.
std::string latexMathematics(std::string_view plain);

struct TableWriter::State {
    /// Output is passed on once there is this much.
    static constexpr std::size_t blockBytes = std::size_t{1} << 17;

    Sink sink;
    TableLayout layout;
    std::unique_ptr<Encoder> encoder;
    std::string buffer;
};

} // namespace skew
