# Morphisms, maps and dessins. The rows of one listing share its command, so the first use of a column
# fetches it for all of them in one call, and the package need not know which columns there are.

BindGlobal("SKEW_Types", rec(
  morphism := NewType(NewFamily("SkewMorphismsFamily"), IsSkewMorphism and IsAttributeStoringRep),
  map := NewType(NewFamily("RegularCayleyMapsFamily"), IsRegularCayleyMap and IsAttributeStoringRep),
  dessin := NewType(NewFamily("CompleteRegularDessinsFamily"), IsCompleteRegularDessin and IsAttributeStoringRep)));

# `notes` are those that the user has seen. skew repeats them whenever it fetches a column.
BindGlobal("SKEW_Listing", {command, options, operands} ->
  rec(command := command, options := options, operands := operands, columns := rec(), notes := []));

BindGlobal("SKEW_Fetch", {listing, column} ->
  SKEW_Try(listing.command, Concatenation(listing.options, [Concatenation("--columns=", column)]),
           listing.operands, ""));

BindGlobal("SKEW_List", function(kind, command, options, operands)
  local listing;
  listing := SKEW_Listing(command, options, operands);
  listing.rows := MakeImmutable(SKEW_Rows(command, SKEW_Fetch(listing, "label"), listing.notes));
  return List([1 .. Length(listing.rows)], i -> Objectify(SKEW_Types.(kind), rec(listing := listing, row := i)));
end);

# The morphism or the dessin with this label, with all its columns.
BindGlobal("SKEW_Show", function(label)
  local row, where, listing, type;
  row := MakeImmutable(SKEW_Run("show", [], [label], "")[1]);
  where := [Concatenation("--where=label=", row.label)];
  if IsBound(row.perm) then
    type := SKEW_Types.morphism;
    listing := SKEW_Listing("list", where, [String(row.n)]);
  else
    type := SKEW_Types.dessin;
    listing := SKEW_Listing("dessins", where, [String(row.m), String(row.n)]);
  fi;
  listing.rows := [row];
  return Objectify(type, rec(listing := listing, row := 1));
end);

# The values of a column or an expression in all rows. If skew refuses it, that is an error, or else fail if
# `mayFail`.
BindGlobal("SKEW_Column", function(listing, name, mayFail)
  local refusal, result, rows, added;
  if IsBound(listing.columns.(name)) and (mayFail or listing.columns.(name) <> fail) then
    return listing.columns.(name);
  fi;
  refusal := 2;
  result := SKEW_Fetch(listing, name);
  if mayFail and result.status = refusal then
    listing.columns.(name) := fail;
    return fail;
  fi;
  rows := SKEW_Rows(listing.command, result, listing.notes);
  added := Difference(RecNames(rows[1]), RecNames(listing.rows[1]));
  if Length(added) <> 1 then
    ErrorNoReturn("'", name, "' is not the name of one column");
  fi;
  listing.columns.(name) := MakeImmutable(List(rows, row -> row.(added[1])));
  return listing.columns.(name);
end);

DeclareGlobalFunction("SKEW_WithLabels");

InstallMethod(\., "for a row of skew", [IsSkewRow, IsPosInt], function(object, number)
  local name, row;
  name := NameRNam(number);
  row := object!.listing.rows[object!.row];
  if name = "label" then
    return row.label;
  elif IsBound(row.(name)) then
    return SKEW_WithLabels(row.(name), object, name);
  fi;
  return SKEW_WithLabels(SKEW_Column(object!.listing, name, false)[object!.row], object, name);
end);

# Numbers that sort in label order. The letters of a class count in base 26.
BindGlobal("SKEW_SortKey", function(object)
  local labels;
  labels := List(SplitString(object.label, "-"), label -> SplitString(label, "."));
  return [List(labels, parts -> Int(Filtered(parts[1], IsDigitChar))), List(labels, function(parts)
    local letters;
    if parts[1][1] = 'S' then  # a name, as skew sorts it
      return [-Int(parts[3]), Int(parts[2])];
    fi;
    letters := Filtered(parts[3], IsAlphaChar);
    return [Int(parts[2]), Length(letters), letters, Int(Filtered(parts[3], IsDigitChar))];
  end)];
end);

InstallMethod(\=, "for rows of skew", IsIdenticalObj, [IsSkewRow, IsSkewRow], {a, b} -> a.label = b.label);
InstallMethod(\<, "for rows of skew", IsIdenticalObj, [IsSkewRow, IsSkewRow],
              {a, b} -> SKEW_SortKey(a) < SKEW_SortKey(b));

InstallMethod(PrintString, [IsSkewMorphism], phi -> Concatenation("SkewMorphism(\"", phi.label, "\")"));
InstallMethod(PrintString, [IsRegularCayleyMap], map -> Concatenation("<regular Cayley map ", map.label, ">"));
InstallMethod(PrintString, [IsCompleteRegularDessin], dessin -> Concatenation("<dessin ", dessin.label, ">"));
InstallMethod(String, [IsSkewRow], PrintString);
InstallMethod(ViewString, [IsSkewRow], PrintString);

# On a large group, perm is fail.
InstallOtherMethod(AsPermutation, [IsSkewMorphism], function(phi)
  if phi.perm = fail then
    ErrorNoReturn(phi.label, " is not written out as a permutation, as n is over the limit of 100000");
  fi;
  return phi.perm;
end);
InstallOtherMethod(Order, [IsSkewMorphism], function(phi)
  if phi.perm = fail then
    return phi.order;
  fi;
  return Order(phi.perm);
end);
InstallOtherMethod(\^, "for a residue and a skew morphism", [IsInt, IsSkewMorphism], function(x, phi)
  if phi.perm = fail then
    return phi.(Concatenation("image(", String(x mod phi.n), ")"));
  fi;
  return (((x - 1) mod phi.n + 1) ^ phi.perm) mod phi.n;
end);

InstallMethod(DerivedSkewMorphism, [IsSkewMorphism], phi -> SkewMorphism(phi.derived));
InstallMethod(SkewProductGroup, [IsSkewMorphism], function(phi)
  local perm;
  perm := AsPermutation(phi);
  return GroupWithGenerators([PermList(Concatenation([2 .. phi.n], [1])), perm]);
end);

InstallOtherMethod(AutomorphismGroup, [IsRegularCayleyMap], map -> map.group);
InstallOtherMethod(AutomorphismGroup, [IsCompleteRegularDessin], dessin -> dessin.group);
