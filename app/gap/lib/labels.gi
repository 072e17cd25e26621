# A label in a column is a string that also has the columns of what it names, as in phi.derived.order.
# GAP's own strings cannot have components, so it is an object that acts as a list of characters. Where GAP's
# kernel needs one of its own strings, as for the name of a record's component, it converts the object in place.

DeclareCategory("SKEW_IsLabel", IsString and IsSmallList and IsComponentObjectRep);
BindGlobal("SKEW_LabelType", NewType(CollectionsFamily(CharsFamily), SKEW_IsLabel));

# The value of a column of `row`, with its labels made such objects. `column` is its name, or fail if no
# expression can follow it to further columns.
InstallGlobalFunction(SKEW_WithLabels, function(value, row, column)
  if IsStringRep(value) then
    # A label has three parts, and a dessin's has five. That of a class ends in a letter. On a large group the
    # label is the name, which starts with S.
    if Number(value, c -> c = '.') in [2, 4] and IsDigitChar(Last(value))
       and (IsDigitChar(value[1]) or (value[1] = 'S' and (column = fail or not EndsWith(column, "name")))) then
      return Objectify(SKEW_LabelType, rec(text := value, row := row, column := column));
    fi;
  elif IsList(value) and not IsEmpty(value) and IsStringRep(value[1]) then
    return MakeImmutable(List(value, entry -> SKEW_WithLabels(entry, row, fail)));
  fi;
  return value;
end);

BindGlobal("SKEW_IsColumnPath", text -> ForAll(text, c -> IsAlphaChar(c) or c in "_."));

InstallOtherMethod(\., "for a label of skew", [SKEW_IsLabel, IsPosInt], function(label, number)
  local name, path, values;
  name := NameRNam(number);
  # A column such as derived.order comes for the whole listing in one call. skew refuses it if it holds lists.
  if label!.column <> fail and SKEW_IsColumnPath(label!.column) and SKEW_IsColumnPath(name) then
    path := Concatenation(label!.column, ".", name);
    values := SKEW_Column(label!.row!.listing, path, true);
    if values <> fail then
      return SKEW_WithLabels(values[label!.row!.row], label!.row, path);
    fi;
  fi;
  if not IsBound(label!.named) then
    label!.named := SKEW_Show(label!.text);
  fi;
  return label!.named.(name);
end);

InstallMethod(Length, [SKEW_IsLabel], label -> Length(label!.text));
InstallMethod(\[\], [SKEW_IsLabel, IsPosInt], {label, i} -> label!.text[i]);
InstallMethod(IsBound\[\], [SKEW_IsLabel, IsPosInt], {label, i} -> IsBound(label!.text[i]));
InstallMethod(\{\}, [SKEW_IsLabel, IsList], {label, places} -> label!.text{places});
InstallMethod(\=, [SKEW_IsLabel, SKEW_IsLabel], SUM_FLAGS, {a, b} -> a!.text = b!.text);
InstallMethod(\<, [SKEW_IsLabel, SKEW_IsLabel], SUM_FLAGS, {a, b} -> a!.text < b!.text);
Perform([ShallowCopy, String, PrintString, ViewString, DisplayString], function(operation)
  InstallMethod(operation, [SKEW_IsLabel], SUM_FLAGS, label -> operation(label!.text));
end);
Perform([ViewObj, Display], function(operation)
  InstallMethod(operation, [SKEW_IsLabel], SUM_FLAGS, function(label) operation(label!.text); end);
end);

# Print puts a string in quotes only inside a list or a record, and does not tell a method where it is. But GAP
# prints no deeper than a fixed number of levels, so the levels that are left show how deep the method is.
BindGlobal("SKEW_LevelsLeft", function()
  local deep, level, text, stream;
  deep := [];
  for level in [1 .. 100] do
    deep := [deep];
  od;
  text := "";
  stream := OutputTextString(text, false);
  PrintTo(stream, deep);
  CloseStream(stream);
  return Number(text, c -> c = '[');
end);
BindGlobal("SKEW_AllLevels", SKEW_LevelsLeft());

InstallMethod(PrintObj, [SKEW_IsLabel], SUM_FLAGS, function(label)
  if SKEW_AllLevels - SKEW_LevelsLeft() > 1 then
    Print("\"", label!.text, "\"");
  else
    Print(label!.text);
  fi;
end);
