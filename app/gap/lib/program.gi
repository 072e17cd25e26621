# Finds the program skew, and runs it. Its arguments go as a list, so they are never read as commands.

BindGlobal("SKEW_HowToGetIt", Concatenation(
  "SkewMorphisms needs the program skew. Install Skew Explorer, or run ./dev build cli in its sources, ",
  "and put skew on the PATH or into the folder bin of this package."));

# The path of sh, or fail on a Windows that lacks it.
BindGlobal("SKEW_Shell", {} -> Filename(Concatenation([Directory("/bin")], DirectoriesSystemPrograms()), "sh"));

# skew runs in a folder of its own, from which a relative path would lead nowhere.
BindGlobal("SKEW_AbsolutePath", function(path)
  local here;
  if StartsWith(path, "/") or (ARCH_IS_WINDOWS() and ':' in path) or SKEW_Shell() = fail then
    return path;
  fi;
  here := "";
  Process(DirectoryCurrent(), SKEW_Shell(), InputTextNone(), OutputTextString(here, true), ["-c", "pwd"]);
  return Concatenation(Chomp(here), "/", path);
end);

# Taken now, since GAP may no longer know the package's folder once it has restored a workspace.
BindGlobal("SKEW_Home", SKEW_AbsolutePath(Filename(DirectoriesPackageLibrary("SkewMorphisms", "")[1], "")));

BindGlobal("SKEW_FindProgram", function()
  local folder, name, path;
  # Beside the package: in it, under the prefix that it was installed in, or in its checkout.
  for folder in Concatenation(DirectoriesSystemPrograms(),
                              List(["bin", "../../../../bin", "../../../..", "../../build/release/bin"],
                                   place -> Directory(Concatenation(SKEW_Home, place)))) do
    for name in ["skew", "skew.exe"] do
      path := Filename(folder, name);
      if IsExecutableFile(path) = true and not IsDirectoryPath(path) = true then
        return SKEW_AbsolutePath(path);
      fi;
    od;
  od;
  return fail;
end);

# Runs skew in a new folder that holds `files`, a record of texts by file name. Returns its exit `status`, its
# `answer` (or fail), and the `messages` from its standard error.
# Files go by their bare names, because on Windows skew.exe cannot open the Cygwin paths that GAP has.
BindGlobal("SKEW_Process", function(arguments, files)
  local program, folder, name, result;
  program := SKEW_FindProgram();
  if program = fail then
    ErrorNoReturn(SKEW_HowToGetIt);
  elif ForAny(arguments, word -> '\000' in word) then
    ErrorNoReturn("a text for skew cannot hold the character 0");
  fi;
  # GAP cannot redirect standard error, so sh does. Without sh, skew prints its messages itself.
  if SKEW_Shell() <> fail then
    arguments := Concatenation(["-c", "exec \"$0\" \"$@\" 2>messages.txt", program], arguments);
    program := SKEW_Shell();
  fi;
  # Unlike DirectoryTemporary, this leaves GAP nothing to remove at exit. A folder for each call keeps
  # forked copies of GAP apart.
  folder := TmpDirectory();
  if folder = fail then
    ErrorNoReturn("cannot make a temporary folder for skew: ", LastSystemError().message);
  fi;
  folder := Directory(folder);
  for name in RecNames(files) do
    FileString(Filename(folder, name), files.(name));
  od;
  result := rec(status := Process(folder, program, InputTextNone(), OutputTextNone(),
                                  List(arguments, CopyToStringRep)));
  result.answer := StringFile(Filename(folder, "answer.g"));
  result.messages := First([StringFile(Filename(folder, "messages.txt")), ""], IsString);
  RemoveDirectoryRecursively(ShallowCopy(Filename(folder, "")));
  return result;
end);

# Why a result of SKEW_Process has no answer, in words that follow the name of the command.
BindGlobal("SKEW_Reason", function(result)
  if result.status < 0 then  # a signal ended it
    return "was interrupted";
  elif result.messages <> "" then
    return Concatenation("gave no answer:\n", Chomp(result.messages));
  elif result.status in [fail, 255] then
    return "could not be started; a filter or a claim may be too long for this system";
  fi;
  return Concatenation("gave no answer, and ended with status ", String(result.status));
end);

# Runs `skew command options -- operands`, where an operand is a string or comes from SKEW_Range. Returns the
# result of SKEW_Process, with the records that skew wrote as `rows`, or fail there. An answer of "no" has rows.
BindGlobal("SKEW_Try", function(command, options, operands, input)
  local files, arguments, longestArgument, operand, name, result, variable;
  files := rec();
  options := Concatenation([command, "--output=answer.g"], options);
  if input <> "" then
    files.("input.txt") := input;
    Add(options, "--file=input.txt");
  fi;
  arguments := [];
  longestArgument := 1000;
  for operand in operands do
    if IsString(operand) then
      Add(arguments, operand);
    elif operand.range = fail then  # skew has no empty range, but still checks the rest of the question
      Add(arguments, "1");
      Add(options, "--where=false");
    elif Length(operand.range) > longestArgument then
      name := Concatenation("range", String(Length(arguments)), ".txt");
      files.(name) := operand.range;
      Add(arguments, Concatenation("@", name));
    else
      Add(arguments, operand.range);
    fi;
  od;
  if not IsEmpty(arguments) then
    Add(options, "--");
  fi;
  result := SKEW_Process(Concatenation(options, arguments), files);
  result.rows := fail;
  if result.status in [0, 1] and result.answer <> fail then
    # The answer assigns a variable, which is the user's.
    variable := result.answer{[1 .. Position(result.answer, ' ')]};
    result.rows := ReadAsFunction(InputTextString(
      Concatenation("local ", variable, ";", result.answer, "return ", variable, ";")))();
  fi;
  return result;
end);

# The rows of a result of SKEW_Try, or else an error. It shows the notes that are not in the list `shown`, and
# adds them to it.
BindGlobal("SKEW_Rows", function(command, result, shown)
  local note;
  if result.rows = fail then
    ErrorNoReturn("skew ", command, " ", SKEW_Reason(result));
  fi;
  for note in SplitString(result.messages, "", "\r\n") do
    if not note in shown then
      Add(shown, note);
      Info(InfoWarning, 1, note);
    fi;
  od;
  return result.rows;
end);

BindGlobal("SKEW_Run", {command, options, operands, input} ->
  SKEW_Rows(command, SKEW_Try(command, options, operands, input), []));

# A copy, since a listing uses it again for each column, and the caller may change the string meanwhile.
BindGlobal("SKEW_Text", function(text)
  if IsSkewRow(text) then
    return text.label;
  elif not IsString(text) then
    ErrorNoReturn("a label, a filter or a claim must be a string");
  fi;
  return CopyToStringRep(text);
end);

# An n, a list of them, or a text such as "1-100". The component `range` is its text, or fail for no n at all.
BindGlobal("SKEW_Range", function(ns)
  if IsInt(ns) then
    return rec(range := String(ns));
  elif IsListOrCollection(ns) and IsEmpty(ns) and not IsStringRep(ns) then
    return rec(range := fail);
  elif IsString(ns) then
    return rec(range := SKEW_Text(ns));
  elif not (IsListOrCollection(ns) and ForAll(ns, IsInt)) then
    ErrorNoReturn("<n> must be an integer, or a list of integers");
  fi;
  ns := Set(ns);
  if Length(ns) > 1 and Length(ns) = Last(ns) - ns[1] + 1 then
    return rec(range := Concatenation(String(ns[1]), "-", String(Last(ns))));
  fi;
  # With the space, skew does not suspect [2, 100] of being 2100.
  return rec(range := JoinStringsWithSeparator(List(ns, String), ", "));
end);

BindGlobal("SKEW_Where", filters -> List(Filtered(List(filters, SKEW_Text), text -> text <> ""),
                                         text -> Concatenation("--where=", text)));
