# Turns clap's short help for `command` into lines that adding an option does not remove.

function promise(text) { print command ": " text }

# The text between `[label: ` and `]` in the line, or nothing.
function note(label,    start, rest) {
  if (!(start = index($0, "[" label ": "))) return ""
  rest = substr($0, start + length(label) + 3)
  return substr(rest, 1, index(rest, "]") - 1)
}

/^Usage: / {
  gsub(/\[[^]]*\]/, "")
  if ($0 !~ /[ <]-/) promise("needs no option")
  next
}
/^[^ ]/ { section = $0; entry = ""; next }
section ~ /^Example/ { next }
section == "Commands:" {
  if (/^  [a-z]/ && $1 != "help") promise("subcommand " $1)
  next
}

# As in `<NAME>`, `[NAME]` or `[NAME]...`.
section == "Arguments:" && /^  [<[]/ {
  entry = "argument " ++arguments
  if ($1 ~ /^</) required = arguments
  if ($1 ~ /\.\.\.$/) { promise(entry " repeats"); repeats = 1 }
}

# As in `-h, --help`, `--input <FILE>` or `--check-bidi[=<BOOL>]`. A value's name does not matter.
/^(  -.|      --[a-z])/ {
  entry = $0
  sub(/^ +/, "", entry)
  sub(/  .*/, "", entry)
  gsub(/<[^>]*>/, "VALUE", entry)
  if (entry ~ /^-., /) {
    promise("option " substr(entry, 1, 2) " is " substr(entry, 5))
    entry = substr(entry, 5)
  }
  promise(entry = "option " entry)
}

entry != "" {
  # The help may also give the default in a sentence.
  if (match($0, /The default is [a-z0-9]+/)) promise(entry " defaults to " substr($0, RSTART + 15, RLENGTH - 15))
  if (note("default") != "") promise(entry " defaults to " note("default"))
  count = split(note("possible values"), values, ", ")
  for (i = 1; i <= count; i++) promise(entry " may be " values[i])
}

# Lists each number of arguments that is accepted. An argument that repeats counts as two, so that
# replacing `[A] [B]` with `[A]...` is no break.
END { for (count = required + 0; count <= arguments + repeats; count++) promise("takes " count " argument(s)") }
