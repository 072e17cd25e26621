# A label in a column has the columns of what it names.
gap> phi := SkewMorphism("9.6.b2");;
gap> [phi.derived.order, phi.derived.derived.label, phi.derived.images, phi.derived.perm, phi.derived.("order/n")];
[ 3, "3.2.a1", [ 0, 3, 2, 5, 4, 1 ], (1,3,5), 1/2 ]
gap> [phi.map.genus, phi.map.mirror.valency, List(phi.chain, psi -> psi.n)];
[ 7, 6, [ 9, 6, 3, 2 ] ]
gap> ForAll(AllSkewMorphisms([1 .. 18]), psi -> psi.derived.n = Order(psi));
true
gap> dessin := AllCompleteRegularDessins(2, 4)[2];;
gap> [dessin.psi.n, dessin.mirror.genus, dessin.mirror.("genus + 1")];
[ 4, 0, 1 ]

# A name stands for a label.
gap> named := SkewMorphism("S328.23.83");;
gap> [named.label, named.name, named.formula, named.nilpotent, List(named.factors, psi -> psi.n)];
[ "328.20.b1", "S328.23.83", "269x + 82x^2", false, [ 8, 41 ] ]

# A label does what the plain string does.
gap> printed := function(write, value)
>   local text, stream;
>   text := "";
>   stream := OutputTextString(text, false);
>   write(stream, value);
>   CloseStream(stream);
>   return text;
> end;;
gap> uses := [IsString, IsMutable, Length, String, ViewString, PrintString, DisplayString, ShallowCopy, Reversed,
>   StructuralCopy, UppercaseString, Set, SkewMorphism, s -> IsMutable(ShallowCopy(s)), s -> s{[1 .. 3]},
>   s -> Int(s{[1]}), s -> String(s, 9), s -> String([s]), s -> String(rec(a := s)), s -> Position(s, '.'),
>   s -> [s = "6.3.a1", "6.3.a1" = s, s = fail, s < "7", "7" < s, s < fail, 1 < s, s < [[1]], s in ["6.3.a1"]],
>   s -> Set(["7", s, "6.3.a1", "5"]), s -> Collected([s, s]), s -> Concatenation(s, "'"),
>   s -> Concatenation("<", s), s -> SplitString(s, "."), s -> PositionSublist(s, "a1"),
>   s -> StartsWith(s, "6."), s -> ReplacedString(s, ".", "_"), s -> JoinStringsWithSeparator([s, s]),
>   s -> RecNames(rec((s) := 1)), s -> StringFormatted("{} {!s} {!v}", s, s, s), s -> LiftsOfSkewMorphism(s, 9),
>   s -> printed(PrintTo, s), s -> printed(AppendTo, [s, [s]]), s -> printed(PrintTo, rec(a := s)),
>   s -> printed(WriteLine, s), s -> printed(PrintTo, Concatenation(s, "'"))];;
gap> Filtered(uses, use -> use(phi.derived) <> use(Immutable("6.3.a1")));
[  ]
gap> phi.derived;
"6.3.a1"
gap> Print(phi.derived, " ", phi.chain, "\n"); Display(phi.derived);
6.3.a1 [ "9.6.b2", "6.3.a1", "3.2.a1", "2.1.a1" ]
6.3.a1
