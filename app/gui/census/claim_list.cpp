#include "census/claim_list.hpp"

#include "look/table_look.hpp"
#include "state/session.hpp"
#include "text/text.hpp"
#include "widgets/main_window.hpp"

#include <skew/internal/example_claims.hpp>

#include <QGridLayout>
#include <QJsonArray>
#include <QListWidget>
#include <QSettings>
#include <QStyledItemDelegate>

namespace skew::gui {
namespace {

/// Gives the list the rows and the selection of a table.
class ClaimDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 8);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        paintSelection(*painter, option);
        QStyleOptionViewItem plain = option;
        plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        QStyledItemDelegate::paint(painter, plain, index);
    }
};

const QStringList claimKeys{"name", "of", "claim", "where"};

/// From the settings or from a workspace.
template <class Source>
Claim readClaim(const Source& source) {
    const auto text = [&](int key) { return source.value(claimKeys[key]).toString(); };
    return {text(0), text(1), text(2), text(3), source.value("range").toString()};
}

QJsonObject claimObject(const Claim& claim) {
    QJsonObject object{{claimKeys[0], claim.name},
                       {claimKeys[1], claim.subject},
                       {claimKeys[2], claim.text},
                       {claimKeys[3], claim.where}};
    if (!claim.range.isEmpty())
        object["range"] = claim.range;
    return object;
}

void checkClaims(const QJsonValue& claims) {
    for (const QJsonValue claim : claims.toArray())
        if (claimObject(readClaim(claim.toObject())) != claim.toObject())
            throw std::invalid_argument(
                ClaimList::tr("a claim has the texts %1").arg(claimKeys.join(", ")).toStdString());
}

/// Read anew for each change, as another window may have added to them.
QList<Claim> keptClaims() {
    QSettings settings;
    settings.sync();
    settings.beginGroup("claims");
    QList<Claim> claims;
    QStringList numbers = settings.childGroups();
    std::ranges::sort(numbers, {}, [](const QString& number) { return number.toInt(); });
    for (const QString& number : std::as_const(numbers)) {
        settings.beginGroup(number);
        claims << readClaim(settings);
        settings.endGroup();
    }
    return claims;
}

void saveClaims(const QList<Claim>& claims) {
    QSettings settings;
    settings.remove("claims");
    for (qsizetype i = 0; i < claims.size(); ++i)
        for (const QString& key : claimObject(claims[i]).keys())
            settings.setValue(QStringLiteral("claims/%1/%2").arg(i + 1).arg(key),
                              claimObject(claims[i])[key].toString());
}

/// A workspace adds its claims to the user's own, and replaces none.
void addClaims(const QJsonValue& more) {
    QList<Claim> claims = keptClaims();
    for (const QJsonValue each : more.toArray()) {
        Claim claim = readClaim(each.toObject());
        auto same = std::ranges::find(claims, claim.name, &Claim::name);
        for (; same != claims.end() && claimObject(*same) != claimObject(claim);
             same = std::ranges::find(claims, claim.name, &Claim::name))
            claim.name += u'′';
        if (same == claims.end())
            claims << claim;
    }
    saveClaims(claims);
}

} // namespace

QList<Claim> ClaimList::examples() {
    QList<Claim> claims;
    for (const ExampleClaim& each : exampleClaims())
        claims << Claim{translated(each.name),         QString::fromUtf8(each.subject),
                        QString::fromUtf8(each.claim), {},
                        QString::fromUtf8(each.range), translated(each.source)};
    return claims;
}

ClaimList::ClaimList(Session& session)
    : list_(new QListWidget), name_(new QLineEdit), keep_(new QPushButton(tr("Keep"))),
      remove_(new QPushButton(tr("Remove"))) {
    named(list_, "claims", tr("Claims"));
    list_->setFrameShape(QFrame::NoFrame);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setItemDelegate(new ClaimDelegate(list_));
    named(name_, "claimName", tr("A name for this claim"))->setPlaceholderText(name_->accessibleName());
    keepMenuKeys(*name_);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 6, 8, 8);
    grid->addWidget(list_, 0, 0, 1, 2);
    grid->addWidget(name_, 1, 0, 1, 2);
    grid->addWidget(keep_, 2, 0);
    grid->addWidget(remove_, 2, 1);

    // Not on a mere change of the current row, which Tab can cause, as that would replace what is typed.
    const auto choose = [this](const QListWidgetItem* item) {
        if (const QVariant place = item->data(Qt::UserRole); place.isValid()) {
            name_->setText(place.toInt() < kept_ ? item->text() : QString());
            emit chosen(claims_[place.toInt()]);
        }
    };
    connect(list_, &QListWidget::itemClicked, this, choose);
    connect(list_, &QListWidget::itemActivated, this, choose);
    connect(name_, &QLineEdit::textChanged, this, &ClaimList::markDraft);
    connect(name_, &QLineEdit::returnPressed, keep_, &QPushButton::click);
    connect(keep_, &QPushButton::clicked, this, &ClaimList::keep);
    connect(remove_, &QPushButton::clicked, this, &ClaimList::remove);
    fill();
    const auto all = [] {
        QJsonArray claims;
        for (const Claim& claim : keptClaims())
            claims << claimObject(claim);
        return claims;
    };
    const auto add = [this](const QJsonValue& more) {
        addClaims(more);
        fill();
    };
    session.views().add({"claims", this, all, add, ViewKeeper::Use::Workspace, checkClaims});
}

void ClaimList::fill() {
    claims_ = keptClaims();
    kept_ = claims_.size();
    claims_ << examples();
    list_->clear();
    for (int i = 0; i < claims_.size(); ++i) {
        if (i == 0 || i == kept_) {
            auto* heading = new QListWidgetItem(i == kept_ ? tr("Examples") : tr("Your claims"), list_);
            QFont bold = font();
            bold.setBold(true);
            heading->setFont(bold);
            heading->setFlags(Qt::ItemIsEnabled);
        }
        auto* item = new QListWidgetItem(claims_[i].name, list_);
        item->setData(Qt::UserRole, i);
        item->setToolTip("<code>" + claims_[i].text.toHtmlEscaped() + "</code><p>" +
                         claims_[i].source.toHtmlEscaped());
    }
    markDraft();
}

void ClaimList::setDraft(const Claim& claim) {
    draft_ = claim;
    markDraft();
}

/// A name is lit only beside the claim that it stands for.
void ClaimList::markDraft() {
    for (int row = list_->count() - 1; row >= 0; --row) {
        QListWidgetItem* item = list_->item(row);
        if (const QVariant place = item->data(Qt::UserRole); place.isValid()) {
            const Claim& claim = claims_[place.toInt()];
            item->setSelected(claim.text == draft_.text && claim.where == draft_.where &&
                              claim.subject == draft_.subject);
        }
    }
    const QString name = name_->text().trimmed();
    const bool known = std::ranges::count(claims_.first(kept_), name, &Claim::name) > 0;
    keep_->setText(known ? tr("Replace") : tr("Keep"));
    keep_->setEnabled(!name.isEmpty() && !draft_.text.trimmed().isEmpty());
    remove_->setEnabled(known);
}

void ClaimList::keep() {
    QList<Claim> claims = keptClaims();
    draft_.name = name_->text().trimmed();
    if (const auto same = std::ranges::find(claims, draft_.name, &Claim::name); same != claims.end())
        *same = draft_;
    else
        claims << draft_;
    saveClaims(claims);
    fill();
}

void ClaimList::remove() {
    QList<Claim> claims = keptClaims();
    claims.removeIf([name = name_->text().trimmed()](const Claim& claim) { return claim.name == name; });
    saveClaims(claims);
    fill();
}

} // namespace skew::gui
