// A page of rich text whose links the session follows, and whose terms are defined on hover.
#pragma once

#include <QTextBrowser>

namespace skew::gui {

class Session;

class TextPane : public QTextBrowser {
    Q_OBJECT
public:
    /// The name is for screen readers. If `follow` is given, it gets the links in place of the session.
    TextPane(Session& session, const QString& name, int margin = 8,
             const std::function<void(const QString&)>& follow = {});

    /// As setHtml(), but it keeps its place, and also its selection if the text is the same.
    void setPage(const QString& html);

    /// Rich text in the colour for what matters less.
    static QString quiet(const QString& html);

    /// A line of facts: its name, and its value.
    static QString factRow(const QString& name, const QString& value);

    /// Such lines under a heading.
    static QString factSheet(const QString& heading, const QString& rows);

protected:
    [[nodiscard]] virtual QString toolTipOf(const QString& link) const;

    [[nodiscard]] Session& session() const { return session_; }

private:
    bool viewportEvent(QEvent* event) override;
    [[nodiscard]] QMimeData* createMimeDataFromSelection() const override;

    Session& session_;
    QString page_;
};

} // namespace skew::gui
