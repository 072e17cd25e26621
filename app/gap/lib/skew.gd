# doc/manual.tex describes these. Exported files assign SkewMorphisms, SkewCounts, SkewMaps, SkewDessins,
# SkewTally and the like, so those names stay free.

# A row of one of the program's tables. Its columns are its components.
DeclareCategory("IsSkewRow", IsComponentObjectRep);
DeclareCategory("IsSkewMorphism", IsSkewRow);
DeclareCategory("IsRegularCayleyMap", IsSkewRow);
DeclareCategory("IsCompleteRegularDessin", IsSkewRow);

DeclareAttribute("DerivedSkewMorphism", IsSkewMorphism);
DeclareAttribute("SkewProductGroup", IsSkewMorphism);

DeclareGlobalFunction("SkewMorphism");
DeclareGlobalFunction("IdSkewMorphism");
DeclareGlobalFunction("NrSkewMorphisms");
DeclareGlobalFunction("AllSkewMorphisms");
DeclareGlobalFunction("OneSkewMorphism");
DeclareGlobalFunction("LiftsOfSkewMorphism");
DeclareGlobalFunction("RootsOfSkewMorphism");
DeclareGlobalFunction("ConjugateSkewMorphism");
DeclareGlobalFunction("QuotientSkewMorphism");
DeclareGlobalFunction("RestrictedSkewMorphism");
DeclareGlobalFunction("DirectProductOfSkewMorphisms");
DeclareGlobalFunction("TallyOfSkewMorphisms");
DeclareGlobalFunction("CountsOfSkewMorphisms");
DeclareGlobalFunction("LeastSkewCounterexample");
DeclareGlobalFunction("AllRegularCayleyMaps");
DeclareGlobalFunction("AllCompleteRegularDessins");
