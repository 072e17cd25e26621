# The operations, against GAP's own arithmetic on the permutations.
gap> level := InfoLevel(InfoWarning);; SetInfoLevel(InfoWarning, 0);
gap> labelOf := function(phi) if phi = fail then return fail; fi; return phi.label; end;;
gap> phi := SkewMorphism("9.6.b1");;
gap> List([-1 .. 3], e -> labelOf(phi^e)) = List([-1 .. 3], e -> IdSkewMorphism(9, phi.perm^e));
true
gap> SetInfoLevel(InfoWarning, level);
gap> AsPermutation(Inverse(phi)) = phi.perm^-1;
true
gap> AsPermutation(ConjugateSkewMorphism(phi, 2)) = phi.perm^(PermList(List([1 .. 8], x -> 2 * x mod 9))^-1);
true
gap> product := DirectProductOfSkewMorphisms("8.4.a2", SkewMorphism("41.10.a2"));
SkewMorphism("328.20.b1")
gap> [QuotientSkewMorphism(product, 8), RestrictedSkewMorphism(product, 8)];
[ SkewMorphism("8.4.a2"), SkewMorphism("41.10.a2") ]

# What is not skew gives fail and a reason, and what has no meaning is an error.
gap> phi^3;
#I  the power 3 of 9.6.b1 is not skew: the derived morphism takes 3 to 5, so it does not preserve <3>
fail
gap> RestrictedSkewMorphism("6.3.a1", 3);
#I  6.3.a1 does not preserve <3>: it takes 3 to 5
fail
gap> QuotientSkewMorphism(phi, 2);
Error, skew compute gave no answer:
skew: 2 is not a positive divisor of n = 9
gap> QuotientSkewMorphism(phi, 1/2);
Error, the second argument must be an integer

# Counting goes past the limit of labels.
gap> NrSkewMorphisms(3^18) = 3^34 + 1;
true

# So does one morphism, whose label is then its name.
gap> big := SkewMorphism("S387420489.132917411.144834187");;
gap> [Order(big), big.complexity, big.derived, big.derived.complexity, big.class, big.images];
[ 258280326, 35, "S258280326.157433577.40257146", 34, fail, fail ]
gap> [Inverse(Inverse(big)) = big, phi < big, IdSkewMorphism(big.n, Concatenation("x -> ", big.formula)) = big.label];
[ true, true, true ]
gap> AsPermutation(big);
Error, S387420489.132917411.144834187 is not written out as a permutation, as \
n is over the limit of 100000

# A formula is a morphism too.
gap> IdSkewMorphism(9, "x -> 2x + 3x^2");
"9.6.b2"
gap> IdSkewMorphism(9, "x -> x + 1");
fail
gap> IdSkewMorphism(9, "x -> x^2");
Error, skew check gave no answer:
skew: line 1, column 6: the formula is no permutation of Z_9: x = 0 and x = 3 both give 0
gap> IdSkewMorphism(9, "x -> x; x -> 2x");
Error, the text holds more than one permutation
