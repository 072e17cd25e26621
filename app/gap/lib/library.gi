# The functions that users call.

InstallGlobalFunction(AllSkewMorphisms, function(ns, filters...)
  return SKEW_List("morphism", "list", SKEW_Where(filters), [SKEW_Range(ns)]);
end);

InstallGlobalFunction(OneSkewMorphism, function(ns, filters...)
  return First(SKEW_List("morphism", "list", Concatenation(SKEW_Where(filters), ["--limit=1"]), [SKEW_Range(ns)]),
               ReturnTrue);
end);

InstallGlobalFunction(SkewMorphism, function(label)
  local phi;
  phi := SKEW_Show(SKEW_Text(label));
  if not IsSkewMorphism(phi) then
    ErrorNoReturn(label, " is not the label of a morphism");
  fi;
  return phi;
end);

InstallGlobalFunction(IdSkewMorphism, function(arguments...)
  local n, perm, rows;
  if Length(arguments) = 1 and IsSkewMorphism(arguments[1]) then
    return arguments[1].label;
  elif Length(arguments) = 2 and IsPosInt(arguments[1]) and IsString(arguments[2]) then
    rows := SKEW_Run("check", ["-n", String(arguments[1])], [], SKEW_Text(arguments[2]));
    if Length(rows) > 1 then
      ErrorNoReturn("the text holds more than one permutation");
    fi;
    return rows[1].label;
  elif Length(arguments) <> 2 or not IsPosInt(arguments[1]) or not IsPerm(arguments[2]) then
    ErrorNoReturn("usage: IdSkewMorphism(<n>, <perm>)");
  fi;
  n := arguments[1];
  perm := arguments[2];
  if LargestMovedPoint(perm) > n then
    ErrorNoReturn("<perm> moves ", LargestMovedPoint(perm), ", which is not among the points 1 to ", n);
  elif n ^ perm <> n then  # it moves 0
    return fail;
  fi;
  return SKEW_Run("check", ["-n", String(n)], [],
                  Concatenation("[", JoinStringsWithSeparator(Concatenation([0], ListPerm(perm, n - 1))), "]"))[1].label;
end);

InstallGlobalFunction(TallyOfSkewMorphisms, function(ns, by, filters...)
  return SKEW_Run("tally", Concatenation([Concatenation("--by=", SKEW_Text(by))], SKEW_Where(filters)),
                  [SKEW_Range(ns)], "");
end);

InstallGlobalFunction(CountsOfSkewMorphisms, function(ns, columns, filters...)
  return SKEW_Run("count", Concatenation([Concatenation("--columns=", SKEW_Text(columns))], SKEW_Where(filters)),
                  [SKEW_Range(ns)], "");
end);

InstallGlobalFunction(NrSkewMorphisms, function(ns, filters...)
  if IsEmpty(filters) then
    return Sum(SKEW_Run("count", [], [SKEW_Range(ns)], ""), group -> group.total);
  fi;
  return Sum(CallFuncList(TallyOfSkewMorphisms, Concatenation([ns, "n"], filters)), row -> row.count);
end);

InstallGlobalFunction(LeastSkewCounterexample, function(ns, claim, filters...)
  local trial;
  trial := SKEW_Run("conjecture", SKEW_Where(filters), [SKEW_Range(ns), SKEW_Text(claim)], "")[1];
  if trial.result = "untried" then
    Info(InfoWarning, 1, "nothing was tested: there is no case, or none for the left side of 'implies'");
  fi;
  if trial.counterexample = fail then
    return fail;
  fi;
  return SkewMorphism(trial.counterexample);
end);

InstallGlobalFunction(LiftsOfSkewMorphism, function(alpha, rest...)
  if IsEmpty(rest) then
    return SKEW_List("morphism", "lifts", [], [SKEW_Text(alpha)]);
  fi;
  return SKEW_List("morphism", "lifts", SKEW_Where(rest{[2 .. Length(rest)]}), [SKEW_Text(alpha), SKEW_Range(rest[1])]);
end);

InstallGlobalFunction(RootsOfSkewMorphism, function(phi, filters...)
  return SKEW_List("morphism", "roots", SKEW_Where(filters), [SKEW_Text(phi)]);
end);

InstallGlobalFunction(AllRegularCayleyMaps, function(ns, filters...)
  return SKEW_List("map", "maps", SKEW_Where(filters), [SKEW_Range(ns)]);
end);

InstallGlobalFunction(AllCompleteRegularDessins, function(ms, ns, filters...)
  return SKEW_List("dessin", "dessins", SKEW_Where(filters), [SKEW_Range(ms), SKEW_Range(ns)]);
end);
