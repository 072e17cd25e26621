# Against the definition: the group is a product of its two cyclic subgroups.
gap> all := AllSkewMorphisms([1..18]);;
gap> Length(all) = NrSkewMorphisms([1..18]) and IsSSortedList(all);
true
gap> ForAll(all, phi -> Size(SkewProductGroup(phi)) = phi.n * phi.order);
true
gap> ForAll(all, phi -> List([0 .. phi.n - 1], x -> x ^ phi) = phi.images);
true
gap> Number(SymmetricGroup(4), g -> IdSkewMorphism(5, g) <> fail);
4
gap> [IdSkewMorphism(1, ()), IdSkewMorphism(6, ()), IdSkewMorphism(6, (2,4,6))];
[ "1.1.a1", "6.1.a1", fail ]

# Columns and expressions
gap> phi := SkewMorphism("18.9.b1'");;
gap> phi = Last(AllSkewMorphisms(9, "proper", "h = 5")) and phi in RootsOfSkewMorphism("9.3.a1");
true
gap> [phi.("n/order"), phi.derived, all[1].beta, all[3].antibalanced];
[ 3/2, "6.3.a1", fail, true ]
gap> [NrSkewMorphisms([9, 18], "proper"), NrSkewMorphisms(5, "proper"), OneSkewMorphism(5, "proper")];
[ 28, 0, fail ]
gap> LeastSkewCounterexample([1..30], "order <= n");
fail

# Any list of integers is a range.
gap> [OneSkewMorphism([1, 3 .. 50001], "proper"), OneSkewMorphism(Filtered([1 .. 30000], n -> not IsPrimeInt(n)), "proper")];
[ SkewMorphism("9.6.b1"), SkewMorphism("6.3.a1") ]
gap> Length(AllCompleteRegularDessins([2, 4 .. 600], [1, 3 .. 601], "m = 2 and n = 3"));
2
gap> NrSkewMorphisms([2, 100]);
553
gap> none := Filtered([1 .. 5], n -> n > 7);;
gap> [AllSkewMorphisms(none), NrSkewMorphisms(none), NrSkewMorphisms(none, "proper"), OneSkewMorphism(none)];
[ [  ], 0, 0, fail ]
gap> [TallyOfSkewMorphisms(none, "n"), AllRegularCayleyMaps(none), AllCompleteRegularDessins(none, 4)];
[ [  ], [  ], [  ] ]
gap> LeastSkewCounterexample(none, "n < 0");
#I  nothing was tested: there is no case, or none for the left side of 'implies'
fail

# Past the limit of labels, rows come from the closed form.
gap> List(AllSkewMorphisms(999999937, "order <= 2"), phi -> phi.h);
[ 1, 999999936 ]
gap> NrSkewMorphisms(3^18, "proper") = 3^34 + 1 - Phi(3^18);
true

# A listing keeps its own copy of what it was asked.
gap> range := "6";; label := "6.3.a1";; filter := "order > 1";;
gap> listed := AllSkewMorphisms(range, filter);; lifted := LiftsOfSkewMorphism(label, 9);;
gap> Append(range, ",5");; label[6] := '2';; filter[9] := '2';;
gap> [List(listed, phi -> phi.order), List(lifted, phi -> phi.h)];
[ [ 2, 3, 3 ], [ 2, 5 ] ]

# Lifts need no range, and a range with none says where to look.
gap> List(LiftsOfSkewMorphism("6.3.a1"), phi -> [phi.label, phi.lift_n]);
[ [ "9.6.b1", 18 ], [ "9.6.b2", 18 ] ]
gap> LiftsOfSkewMorphism("6.3.a1", [1 .. 8]);
#I  skew: note: 6.3.a1 has no lift in this range; the least n with one is 9
[  ]

# A note is shown once, however many columns are fetched.
gap> listed := AllSkewMorphisms("2,101", "order = 1");;
#I  skew: note: “2,101” is read as two numbers, 2 and 101; write 2101 if it is one
gap> List(listed, phi -> phi.h);
[ 1, 1 ]
gap> listed := AllSkewMorphisms(6, "n mod 4 = 6");;
#I  skew: note: “n mod 4 = 6” is read as a congruence, since no remainder is as large as 6
gap> List(listed, phi -> phi.order);
[ 1, 2, 3, 3 ]
gap> listed[1].("n mod 4 = 7");
#I  skew: note: “n mod 4 = 7” is read as a congruence, since no remainder is as large as 7
false
gap> LeastSkewCounterexample(6, "n mod 4 = 6");
#I  skew: note: “n mod 4 = 6” is read as a congruence, since no remainder is as large as 6
fail
gap> NrSkewMorphisms("2^1..3");
#I  skew: note: “2^1..3” is read as the numbers from 2^1 to 3; for a range of exponents, list the powers: 2^1,2^2,…
3

# Columns named with `as`
gap> List(TallyOfSkewMorphisms([24, 40], "n/8 as p"), row -> row.p);
[ 3, 5 ]
gap> [phi.("n/order as ratio"), phi.("derived as alpha").order];
[ 3/2, 3 ]

# Bad input. No shell reads it, and none of it is an option.
gap> reason := {command, options, operands} -> SKEW_Reason(SKEW_Try(command, options, operands, ""));;
gap> says := {text, part} -> PositionSublist(text, part) <> fail;;
gap> says(reason("list", SKEW_Where(["h = 1; echo $(true) `true` \"$0\""]), ["6"]), "echo $(true) `true` \"$0\"");
true
gap> says(reason("show", [], ["--help"]), "--help” is not a label");
true
gap> AllSkewMorphisms([0, 6]);
Error, skew list gave no answer:
skew: RANGE, position 1: n must be at least 1, not 0
  0, 6
  ^
gap> AllSkewMorphisms(6, Concatenation("proper", ListWithIdenticalEntries(3000000, ' ')));
Error, skew list could not be started; a filter or a claim may be too long for this system
gap> AllSkewMorphisms(1/2);
Error, <n> must be an integer, or a list of integers
gap> IdSkewMorphism(6, (1,7));
Error, <perm> moves 7, which is not among the points 1 to 6

# Families of n.
gap> List(CountsOfSkewMorphisms("8*p up to 60", "p, total, count(proper and order = 4) as found"),
>         row -> [row.p, row.total, row.found]);
[ [ 3, 24, 4 ], [ 5, 60, 4 ], [ 7, 72, 4 ] ]
gap> phi := LeastSkewCounterexample("p*q", "automorphism or p = 2");;
gap> [phi.n, OneSkewMorphism("p*q", "proper and p > 2").q];
[ 21, 7 ]

# Exported files assign these.
gap> Filtered(["SkewMorphisms", "SkewCounts", "SkewTally", "SkewMaps", "SkewDessins"], IsBoundGlobal);
[  ]

# The help finds each function.
gap> Filtered(Filtered(NamesGVars(), name -> PositionSublist(name, "SkewMorphism") <> fail and name[1] in "ACDNOLQRTS"
>                      and not StartsWith(name, "Set") and IsBoundGlobal(name)),
>             name -> ForAll(HELP_GET_MATCHES(["skewmorphisms"], SIMPLE_STRING(name), true), IsEmpty));
[  ]
