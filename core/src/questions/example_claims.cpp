#include <skew/internal/example_claims.hpp>

namespace skew {

std::span<const ExampleClaim> exampleClaims() {
    const Message kovacsNedela("Kovács and Nedela");
    const auto paper = [](const char* number) { return Message("Bachratý and Hagara, %1", number); };
    static const std::vector<ExampleClaim> all{
        {Message("The count for n = pᵉ"), kovacsNedela, "groups", "p^e up to 1e6",
         "p > 2 implies total = (p-1)*(p^(2e-1) - p^(2e-2) + 2)/(p+1)"},
        {Message("The count for n = 2ᵉ"), Message("arXiv 2604.20590"), "groups", "2^e up to 1e9",
         "e >= 4 implies total = 4*total(n/2) - 4"},
        {Message("The count for n = pq"), kovacsNedela, "groups", "p*q up to 1e5",
         "total = (p-1)*(q-1)*if(p | q-1, 2, 1)"},
        {Message("The count for n = 4p"), Message("A case of the closed form"), "groups", "4*p up to 1e6",
         "total = (p-1)*(2 + gcd(p-1, 4))"},
        {Message("Morphisms of prime order"), paper("6.5"), "groups", "1-2000",
         "all_primes(p | n, count(proper and order = p) = (p-1)*(gcd(p-1, n) - 1))"},
        {Message("Morphisms of order 4"), paper("6.7"), "groups", "1-5000",
         "is_squarefree(n/8) and 16 | n implies count(proper and order = 4) = "
         "2^(2 + sum(p = 3..n/16, if(p | n and is_prime(p), 1, 0)))"},
        {Message("Counts multiply"), kovacsNedela, "groups", "p^e*q^f up to 1e5",
         "gcd(p, q-1) = gcd(p-1, q) = 1 implies total = total(p^e)*total(q^f)"},
        {Message("Groups with automorphisms only"), kovacsNedela, "groups", "1-2000",
         "total = automorphisms iff n = 4 or gcd(n, totient(n)) = 1"},
        {Message("The order divides n·totient(n)"), kovacsNedela, "morphisms", "1-2000",
         "order divides n*totient(n)"},
        {Message("A guess that fails"), Message("No theorem"), "groups", "8*p up to 2000",
         "total = total(8)*total(p) + 8*(p-1)", false},
    };
    return all;
}

} // namespace skew
