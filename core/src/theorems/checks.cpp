// What each check states. docs/theorems.md follows this list.
#include "theorems/checks.hpp"

#include <skew/internal/standing.hpp>

namespace skew::theorems {
namespace {

Message ownSource() {
    return Message("This project: model-written, not refereed");
}

} // namespace

std::vector<Check> allChecks() {
    std::vector<Check> checks;
    Standing standing = Standing::Definition;
    const Message eachClass("A case is member 1 of a class.");
    const Message eachProperClass("A case is member 1 of a class of proper morphisms.");
    const Message eachGroup("A case is one such n, with all its morphisms.");
    const Message anyGroup("A case is one n, with all its morphisms.");

    const auto add = [&]<class Subject>(std::string_view id, void (*run)(const Subject&, Tally&),
                                        const Message& title, const Message& source, const Message& claim,
                                        const Message& oneCase) {
        Check check{{id, standing, title, source, claim, oneCase}};
        if constexpr (std::is_same_v<Subject, Group>)
            check.onGroup = run;
        else if constexpr (std::is_same_v<Subject, SoundGroup>)
            check.onSoundGroup = run;
        else
            check.onSpecimen = run;
        checks.push_back(std::move(check));
    };

    add("definition", checkDefinition, Message("Each class is skew"), Message("Definition"),
        Message("φ(a+b) = φ(a) + φ^π(a)(b) for all a and b, with the order and the power function π that the "
                "census gives."),
        eachClass);

    add("every-order", checkEveryOrder, Message("No order is left out"), Message("Definition"),
        Message("The census has as many morphisms of each order as a search that knows no bounds."),
        Message("For n ≤ 8, a case is a test of every permutation. For n ≤ 64, another is the recursion with "
                "every order below n tried."));

    standing = Standing::Paper;
    add("order-bounds", checkOrderBounds, Message("Bounds on the order"), Message("Theorems 2.2 and 2.3"),
        Message("For n > 1 the order r is less than n and divides n·totient(n). If it is prime to n, then φ "
                "is an automorphism."),
        Message("A case is member 1 of a class. The generator tries only such orders, so this can fail only "
                "on a damaged store; the check every-order does without them."));
    add("derived", checkDerived, Message("The derived morphism"), Message("Lemma 2.8, Proposition 2.9"),
        Message("φ′ is a skew morphism of Z_r with the properties (a) to (g): among them π(i) = φ′^i(1), and "
                "φ″ is φ modulo the kernel. Its complexity is one less, and its auto-order is the same."),
        Message("A case is member 1 of a class other than the identity."));
    add("powers", checkPowers, Message("Which powers are skew"), Message("Theorem 2.10"),
        Message("φ^e is skew exactly when φ′ preserves the subgroup ⟨e⟩ of Z_r."),
        Message("A case is member 1 of a class, with a divisor e of its order, 1 < e < r."));
    add("even-complexity", checkEvenComplexity, Message("Even complexity"), Message("Lemma 4.2"),
        Message("If the complexity is even, the auto-order m divides n, and φ is the identity modulo m."),
        Message("A case is member 1 of a class of even complexity."));
    add("reduction", checkReduction, Message("Red(φ) determines φ"), Message("Theorems 3.1, 4.3 and 4.4"),
        Message("The triple (h, α, β) that is shown for a proper φ is Red(φ), and the formulas in the proofs "
                "rebuild all images of φ from it."),
        eachProperClass);
    add("prime-square", checkPrimeSquare, Message("Complexities for n = p²"), Message("Proposition 6.1"),
        Message("For an odd prime p, the complexities on Z_(p²) are exactly 0, 1 and 3."), eachGroup);
    add("largest-complexity", checkLargestComplexity, Message("Largest complexity for n = pᵉ"),
        Message("Theorem 6.2, Corollary 6.3"),
        Message("For an odd prime p and e ≥ 1, the largest complexity on Z_(p^e) is 2e−1."), eachGroup);
    add("family", checkFamily, Message("The family for n = pᵉ, corrected"), Message("Proof of Theorem 6.2"),
        Message(
            "For an odd prime p and e ≥ 2, the skew morphisms of Z_(p^e) are exactly the b_j⁻¹ a^i (b_l⁻¹ "
            "b^k b_l) b_j under C1–C3. The paper prints them without b_l⁻¹, and those are not all skew."),
        Message("For each such n, one case is that the family is as large as the census, and one for each "
                "class is that member 1 belongs to it. For n ≤ 500, one for each permutation of the family "
                "is that it is skew and repeats no other."));
    add("prime-cube", checkPrimeCube, Message("Multiples of p³"), Message("Corollary 6.4"),
        Message("If the cube of an odd prime divides n, some morphism of Z_n has complexity at least 4."),
        eachGroup);
    add("example-147", checkExample147, Message("The example for n = 147"), Message("After Corollary 6.4"),
        Message("Z_147 has a morphism of complexity 4, though no cube divides 147."),
        Message("The only case is n = 147."));
    add("prime-order-form", checkPrimeOrderForm, Message("Prime order: the form"), Message("Theorem 6.5"),
        Message("A proper morphism of prime order p is a ↦ a + u(1 + v + … + v^(a−1)), where u is a non-zero "
                "multiple of n/p, 1 < v < p, and the order of v modulo p divides n."),
        Message("A case is member 1 of a class of proper morphisms of prime order."));
    add("prime-order-count", checkPrimeOrderCount, Message("Prime order: the count"), Message("Theorem 6.5"),
        Message("If p divides n, Z_n has (p−1)(gcd(p−1, n) − 1) proper morphisms of prime order p, and "
                "otherwise none. So there are at most p²−3p+2."),
        Message("A case is one n, with a prime that divides it or is the order of a proper morphism."));
    add("many-automorphisms", checkManyAutomorphisms, Message("Automorphisms of a given order"),
        Message("Proposition 6.6"),
        Message(
            "If N of the primes that divide n are 1 modulo ℓ, Z_n has at least N automorphisms of order ℓ."),
        Message("A case is one n, with an ℓ ≥ 2 for which N ≥ 2."));
    add("order-four", checkOrderFour, Message("Order 4: the count"), Message("Theorem 6.7"),
        Message("If n is 16 times i distinct odd primes, Z_n has 2^(i+2) proper morphisms of order 4."),
        eachGroup);
    add("primitive-roots", checkPrimitiveRootLifts, Message("Lifts of primitive roots"), Message("Section 7"),
        Message("For an odd prime p, each automorphism of Z_p of order p−1 is derived from a morphism of "
                "Z_(p(p−1))."),
        Message("A case is one such automorphism, whose p(p−1) is in the range. Member 1 of each class is "
                "searched."));

    standing = Standing::Published;
    const Message kovacsNedela("Kovács and Nedela");
    add("no-proper", checkNoProper, Message("Groups with automorphisms only"), kovacsNedela,
        Message("Z_n has no proper skew morphism exactly when n = 4 or n is prime to totient(n). It always "
                "has totient(n) automorphisms."),
        anyGroup);
    add("all-coset-preserving", checkAllCosetPreserving, Message("Groups of complexity at most 2"),
        Message("Bachratý; Hu, Kovács and Kwon"),
        Message("All complexities on Z_n are at most 2 exactly when n is 2^e times an odd square-free "
                "number, with e ≤ 4."),
        anyGroup);
    add("odd-prime-power-count", checkOddPrimePowerCount, Message("The count for n = pᵉ"), kovacsNedela,
        Message("For an odd prime p, Z_(p^e) has (p−1)(p^(2e−1) − p^(2e−2) + 2)/(p+1) skew morphisms."),
        eachGroup);
    add("two-power-count", checkTwoPowerCount, Message("The count for n = 2ᵉ"), Message("arXiv 2604.20590"),
        Message("For e ≥ 3, Z_(2^e) has (7·4^(e−2) + 8)/6 skew morphisms."), eachGroup);
    add("two-primes-count", checkTwoPrimesCount, Message("The count for n = pq"), kovacsNedela,
        Message("For primes p < q, Z_pq has (p−1)(q−1) skew morphisms, and twice that if p divides q−1."),
        eachGroup);
    add("map-count", checkMapCount, Message("The number of Cayley maps"),
        Message("Conder and Tucker, from memory"),
        Message(
            "Call a unit a root if some power of it is −1. For odd n, Z_n has one regular Cayley map for "
            "each "
            "root. For n = 2m it has one for each unit u modulo m such that, with b the largest divisor of m "
            "prime to u−1, either b = 1, or u is a root modulo b, of an order 2k with k prime to m/b."),
        Message("A case is one n ≥ 3, with all its maps."));
    add("reflexible-maps", checkReflexibleMaps, Message("Reflexible Cayley maps"),
        Message("Conder, Kwon and Širáň"),
        Message(
            "A regular Cayley map of Z_n of valency above 2 is reflexible exactly when it is antibalanced."),
        Message("A case is one such map, as its label presents it."));
    add("one-dessin", checkOneDessin, Message("Graphs with one dessin"), Message("arXiv 1806.07024"),
        Message(
            "K_(m,n) has just one regular dessin exactly when m is prime to totient(n) and n to totient(m)."),
        Message("A case is one n ≤ 50, with an m ≤ n."));
    add("prime-power-dessins", checkPrimePowerDessins, Message("Dessins for n = pᵉ"),
        Message("arXiv 1806.04369, from memory"),
        Message(
            "For an odd prime p and 1 ≤ d < e, K_(p^d,p^e) has p^(2d−1) regular dessins, and K_(p^e,p^e) has "
            "p^(2e−2)."),
        Message("A case is one such graph, with n = p^e within the limit for dessins."));
    add("symmetric-dessins", checkSymmetricDessins, Message("Symmetric dessins for n = pᵉ"),
        Message("Du, Jones, Kwak, Nedela and Škoviera, from memory"),
        Message("For an odd prime p, K_(p^e,p^e) has p^(e−1) symmetric dessins. For e ≥ 3, K_(2^e,2^e) has "
                "2^(e−2) + 4."),
        Message("A case is one such graph, with n = p^e within the limit for dessins."));

    add("closed-form", checkClosedForm, Message("The triples give the same morphisms"), ownSource(),
        Message(
            "The triples (N, a, g) of the closed form give exactly the morphisms that the recursion does, "
            "and the explicit sum counts them."),
        Message(
            "One case is each class, and one is that no triple is left over. Member 1 is compared in full. "
            "Where Z_n has at most a million morphisms, so is every member at 1, 2 and 3."));
    add("complexity-three", checkComplexityThree, Message("Groups of complexity at most 3"), ownSource(),
        Message("All complexities on Z_n are at most 3 exactly when neither 64 nor the cube of an odd prime "
                "divides n, and q−1 is prime to n for each odd prime q whose square divides n."),
        anyGroup);
    add("not-skew-bounded", checkNotSkewBounded, Message("No composite order is skew bounded"), ownSource(),
        Message("For a composite ℓ with the least prime p, one triple gives a morphism whose direct product "
                "with any automorphism of order 1 or p is skew, proper and of order ℓ."),
        Message("A case is one n, with an ℓ for which Z_n holds such products. Each is tested by the "
                "definition, and the census must have at least as many."));
    add("lifts", checkLifts, Message("Every morphism has lifts"), ownSource(),
        Message("Every morphism of Z_r is derived from one that the closed form constructs, on a different "
                "group for each k prime to r."),
        Message("A case is member 1 of a class with one of the two least k, if that group is at most 10^9."));

    standing = Standing::Observation;
    add("class-size", checkClassSize, Message("The size of a class"), Message("No proof is known"),
        Message("A class of order r and kernel index d has totient(r)·totient(d) members. This project's "
                "closed form now gives a proof, which is not refereed."),
        Message("A case is one class."));
    return checks;
}

} // namespace skew::theorems

bool skew::isOwnResult(const Statement& statement) {
    return statement.source.text() == theorems::ownSource().text();
}
