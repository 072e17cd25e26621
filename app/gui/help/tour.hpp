// A short walk through the window by way of 6.3.a1 and 18.9.b1. Each step sets the panes up for what it says.
#pragma once

#include "widgets/strip.hpp"

class QPushButton;

namespace skew::gui {

class Session;

class Tour : public Strip {
    Q_OBJECT
public:
    explicit Tour(Session& session);

    /// From 0. Past the last step the tour closes.
    void showStep(int index);

    /// What a skew morphism is, in two sentences of rich text.
    static QString definition();

signals:
    void began();

    /// The example of a step is on show.
    void staged();

private:
    struct Step {
        QString text;
        int subgroup = 0;
        const char* preview = nullptr;
    };

    static QList<Step> steps();
    void stage();

    Session& session_;
    QPushButton* back_;
    QPushButton* next_;
    int index_ = 0;
    bool awaitingExample_ = false;
};

} // namespace skew::gui
