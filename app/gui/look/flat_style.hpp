// The look of the widgets: Fusion without its gradients and bevels, in the colours of the palette.
#pragma once

#include <QProxyStyle>

namespace skew::gui {

class FlatStyle : public QProxyStyle {
    Q_OBJECT
public:
    FlatStyle();

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption* option,
                         const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
};

/// Says, in the middle of an empty pane, what to do. Call it from a paint event.
void drawPlaceholder(QWidget& pane, const QString& text);

/// A mix of two colours, in which `other` has this share.
QColor blend(const QColor& base, const QColor& other, float share);

} // namespace skew::gui
