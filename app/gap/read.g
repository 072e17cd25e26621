ReadPackage("SkewMorphisms", "lib/program.gi");
ReadPackage("SkewMorphisms", "lib/objects.gi");
ReadPackage("SkewMorphisms", "lib/labels.gi");
ReadPackage("SkewMorphisms", "lib/library.gi");
ReadPackage("SkewMorphisms", "lib/compute.gi");

if SKEW_FindProgram() = fail then
  Info(InfoWarning, 1, SKEW_HowToGetIt);
fi;
