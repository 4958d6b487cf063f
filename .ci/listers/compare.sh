# Functions on listings, which are sorted and have one promise a line.

# Prints the promises in the file $1 that the file $2 lacks, and fails if there are any.
compare() {
  local gone
  if [ ! -s "$1" ]; then
    echo "$1 is missing or empty."
    return 1
  fi
  gone=$(comm -23 <(sort -u "$1") <(sort -u "$2"))
  if [ -z "$gone" ]; then
    echo "$1: all $(wc -l < "$1") promises are kept."
    return
  fi
  echo "$1: these have gone or changed:"
  sed 's/^/  - /' <<< "$gone"
  return 1
}

# An item is listed as `crate: item`, and again as `crate[feature]: item` for each feature that has
# it. This keeps only the lines with the fewest features, for .ci/promised. The current listing is not
# reduced, so the check still passes when an item no longer needs a feature.
without_repeats() {
  awk '
    { bare = $0; sub(/^[a-z_]+\[[^]]*\]/, substr($0, 1, index($0, "[") - 1), bare) }
    NR == FNR { listed[$0]; if ($1 !~ /\[all-features\]/) partly[bare]; next }
    bare == $0 || !(bare in listed || $1 ~ /\[all-features\]/ && bare in partly)
  ' "$1" "$1"
}
