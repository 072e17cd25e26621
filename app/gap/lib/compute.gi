# One morphism from others. skew computes each, and says why a result is not skew.

BindGlobal("SKEW_Compute", function(operands...)
  local result;
  result := SKEW_Run("compute", [], List(operands, SKEW_Text), "")[1];
  if result.label = fail then
    Info(InfoWarning, 1, result.reason);
    return fail;
  fi;
  return SkewMorphism(result.label);
end);

BindGlobal("SKEW_Integer", function(number)
  if not IsInt(number) then
    ErrorNoReturn("the second argument must be an integer");
  fi;
  return String(number);
end);

InstallOtherMethod(\^, "for a skew morphism and an integer", [IsSkewMorphism, IsInt],
                   {phi, e} -> SKEW_Compute("power", phi, String(e)));
InstallOtherMethod(InverseImmutable, [IsSkewMorphism], phi -> SKEW_Compute("inverse", phi));

InstallGlobalFunction(ConjugateSkewMorphism, {phi, u} -> SKEW_Compute("conjugate", phi, SKEW_Integer(u)));
InstallGlobalFunction(QuotientSkewMorphism, {phi, m} -> SKEW_Compute("quotient", phi, SKEW_Integer(m)));
InstallGlobalFunction(RestrictedSkewMorphism, {phi, m} -> SKEW_Compute("restriction", phi, SKEW_Integer(m)));
InstallGlobalFunction(DirectProductOfSkewMorphisms, {phi, psi} -> SKEW_Compute("product", phi, psi));
