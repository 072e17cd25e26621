#include "text/glossary.hpp"

#include "text/text.hpp"

namespace skew::gui {

QList<Term> Glossary::terms() {
    const QString unrefereed =
        u' ' + tr("This rests on the closed form, which is this project’s, model-written and not refereed.");
    return {
        {"skew_morphism", tr("Skew morphism"),
         tr("A permutation φ of ℤ<sub>n</sub> that fixes 0 and is additive up to a power of itself: for each "
            "a there is an exponent π(a) with φ(a + b) = φ(a) + φ<sup>π(a)</sup>(b) for all b.")},
        {"order", tr("Order"),
         tr("The least r ≥ 1 for which φ<sup>r</sup> is the identity. It is also the length of the cycle "
            "through 1.")},
        {"power_function", tr("Power function"),
         tr("The exponent π(a) in φ(a + b) = φ(a) + φ<sup>π(a)</sup>(b), taken modulo the order. It is "
            "periodic, so one period is listed, starting with π(0) = 1.")},
        {"kernel", tr("Kernel"),
         tr("The elements a with π(a) = 1. They form a subgroup ⟨d⟩, of index d and order k = n/d. The "
            "index d is the period of π.") +
             u' ' + tr("In the literature d is also called the <i>skew-type</i>.")},
        {"coset", tr("Coset of the kernel"),
         tr("The elements with one remainder modulo d. Two elements share a coset exactly when π agrees on "
            "them, and φ maps cosets onto cosets. Each coset has one colour in all diagrams.")},
        {"multiplier", tr("Multiplier"),
         tr("On its kernel φ is multiplication by s = φ(d)/d, a unit modulo k.")},
        {"prefix", tr("Prefix"),
         tr("The images φ(1), …, φ(d). They fix all the others, because φ(x + d) = φ(x) + φ(d).")},
        {"orbit", tr("Orbit"),
         tr("The elements x, φ(x), φ²(x), … up to the return to x: the cycle through x.")},
        {"cycle_type", tr("Cycle type"),
         tr("How many cycles φ has of each length. 1³ 3¹ means three fixed points and one cycle of length "
            "3.")},
        {"fixed_points", tr("Fixed points"), tr("The elements x with φ(x) = x. One of them is 0.")},
        {"derived", tr("Derived morphism"),
         tr("The skew morphism φ′ of ℤ<sub>r</sub>, also written α, that sends a to the sum of π over the "
            "first a elements of the orbit of 1. It holds the power function: π(x) = α<sup>x</sup>(1).")},
        {"chain", tr("Chain"),
         tr("The sequence φ → φ′ → φ″ → … of derived morphisms. Each step leads to a smaller group, and the "
            "chain ends at the first identity.")},
        {"complexity", tr("Complexity"),
         tr("The number c of steps from φ to the identity that ends its chain. It is 0 for an identity and "
            "1 for any other automorphism.")},
        {"auto_order", tr("Auto-order"),
         tr("The m for which the chain of φ ends at the identity of ℤ<sub>m</sub>. Unless φ is an identity, "
            "m is the order of the automorphism one step before that end.")},
        {"kind", tr("Kind"),
         tr("An <i>automorphism</i> has complexity at most 1, and π = 1 everywhere. A "
            "<i>coset-preserving</i> "
            "morphism has complexity 2: it maps each coset of its kernel to itself. A <i>non-preserving</i> "
            "one has complexity 3 or more. The last two kinds are called <i>proper</i>.") +
             u' ' +
             tr("In the literature, a morphism of complexity at most 2 is also called <i>smooth</i>.")},
        {"periodicity", tr("Periodicity"),
         tr("The least p ≥ 1 with π(φ<sup>p</sup>(x)) = π(x) for all x. It is the kernel index of φ′, and it "
            "is 1 exactly when φ is smooth.")},
        {"auto_index", tr("Auto-index"),
         tr("The least e ≥ 1 for which φ<sup>e</sup> is an automorphism (Hu, Kwon and Zhang). Not to be "
            "confused with the auto-order.")},
        {"antibalanced", tr("Antibalanced"),
         tr("Said of φ if φ⁻¹(x) = −φ(−x) for all x (Hu and Kwon): negation turns φ into its inverse.")},
        {"power", tr("Skew power"),
         tr("A power φ<sup>e</sup> need not be a skew morphism. It is one exactly when φ′ maps the subgroup "
            "⟨e⟩ of ℤ<sub>r</sub> to itself, so only gcd(e, r) matters.")},
        {"subgroup", tr("Preserved subgroup"),
         tr("A subgroup ⟨t⟩ that φ maps to itself. The restriction x ↦ φ(tx)/t is then a skew morphism of "
            "ℤ<sub>n/t</sub>.")},
        {"modulo", tr("φ modulo a divisor"),
         tr("If φ(x) mod t depends on x mod t alone, for a divisor t of n, then φ gives a skew morphism of "
            "ℤ<sub>t</sub>. This always works for t = d, and the result is φ″.")},
        {"beta", tr("β"),
         tr("A simpler morphism inside a proper φ: the power φ<sup>m</sup> if the complexity is odd, and the "
            "restriction to ⟨m⟩ if it is even.")},
        {"reduction", tr("Reduction"),
         tr("The triple Red(φ) = (h, α, β), with h = φ(1) and α = φ′. It determines φ, and both α and β are "
            "simpler than φ. Reducing them in turn gives the reduction tree.")},
        {"lift", tr("Lift"),
         tr("A skew morphism, of any cyclic group, whose derived morphism is the given one. Lifts follow "
            "the chain backwards.")},
        {"class", tr("Class"),
         tr("All morphisms x ↦ u⁻¹·φ<sup>e</sup>(ux), for u prime to n and e prime to r. The members of a "
            "class share their order, kernel, complexity, auto-order and cycle type.")},
        {"label", tr("Label"),
         tr("A permanent name. 18.9.b2 is a morphism of ℤ₁₈ of order 9: member 2 of the second class, b, of "
            "that order. Members are sorted by φ(1), φ(2), …, and classes by their first members.")},
        {"formula", tr("Formula"),
         tr("φ(x) modulo n, as a polynomial or a geometric sum where there is one. Otherwise it is x + M·z, "
            "for the one z "
            "that solves the congruence, in which [k]<sub>a</sub> = 1 + a + … + a<sup>k−1</sup>.") +
             unrefereed},
        {"name", tr("Name"),
         tr("S, n, φ(1) and the <i>twist</i> a, as in S18.3.5. These numbers determine φ. A name is as "
            "permanent as a "
            "label, and is the label when n is above 100,000.")},
        {"factors", tr("Factors"),
         tr("φ modulo each part of the finest n = n₁n₂… with coprime parts modulo which φ is defined. φ is "
            "their "
            "direct product, and is <i>indecomposable</i> if there is just one.")},
        {"group", tr("Skew product group"),
         tr("The group G = ⟨t⟩⟨y⟩ of order n·r, where t is x ↦ x + 1 and y is φ. Its commutator subgroup G′ "
            "= ⟨c⟩ is "
            "cyclic. Products act from right to left.") +
             unrefereed},
        {"map", tr("Regular Cayley map"),
         tr("If the orbit of 1 holds −1, then φ <i>presents</i> a map: a graph on a surface, with the "
            "vertices "
            "ℤ<sub>n</sub>, and round each g the neighbours g + 1, g + φ(1), g + φ²(1), … in this order. The "
            "least label that presents a map is its label.")},
        {"genus", tr("Genus"),
         tr("The number g of handles of the surface: 0 for the sphere and 1 for the torus. Vertices − edges "
            "+ "
            "faces = 2 − 2g.")},
        {"petrie_length", tr("Petrie length"),
         tr("The length of the closed walk in a map that takes the sharpest left and right turns in turn.")},
        {"reflexible", tr("Reflexible and chiral"),
         tr("A map or a dessin is <i>reflexible</i> if it is isomorphic to its mirror image, and otherwise "
            "<i>chiral</i>. The mirror image of φ’s map is presented by φ⁻¹.")},
        {"dessin", tr("Complete regular dessin"),
         tr("The graph K<sub>m,n</sub> on a surface, with m black and n white vertices, and a rotation that "
            "takes any "
            "edge to any other and keeps the colours. It is a group ⟨a⟩⟨b⟩, with a of order m, b of order n, "
            "and ⟨a⟩ ∩ ⟨b⟩ = 1.")},
        {"reciprocal_pair", tr("Reciprocal pair"),
         tr("The morphisms φ of ℤ<sub>m</sub> and ψ of ℤ<sub>n</sub> by which b turns the black vertices of "
            "a "
            "dessin, and a the white ones. Their labels, with a hyphen between them, are its label. Other "
            "generators of ⟨a⟩ and ⟨b⟩ give the dessins of the same class.")},
        {"symmetric", tr("Symmetric dessin"),
         tr("One that stays the same when black and white are swapped, so that φ = ψ.")},
        {"type", tr("Type"),
         tr("A map of type {p,q}<sub>r</sub> has faces of length p, valency q and Petrie length r. The "
            "published lists of regular maps go by genus and type. The type of a dessin is the orders of a, "
            "b "
            "and ab.")},
    };
}

QString Glossary::toolTip(const QString& key) {
    for (const Term& term : terms())
        if (term.key == key)
            return QStringLiteral("<p><b>%1</b><br>%2</p>").arg(term.name.toHtmlEscaped(), term.definition);
    return {};
}

QString Glossary::linkToolTip(const QString& link) {
    return link.startsWith(u"term:") ? toolTip(link.section(u':', 1)) : QString();
}

QString Glossary::link(const QString& key, const QString& text) {
    return commandLink("term:" + key, text);
}

} // namespace skew::gui
