# shellcheck shell=sh
# Builds the two libraries in $out.
# shellcheck disable=SC2154

SETTINGS='CARGO RUSTC RUSTFLAGS CC CFLAGS LDFLAGS AR OBJCOPY STRIP'

# `make LDFLAGS=... && make install` must install what the first command built. So `make` saves the
# settings that it was given. Other targets use a saved setting unless they are given their own.
save_settings() {
  for name in $SETTINGS; do
    if value=$(printenv "$name"); then printf '%s=%s\n' "$name" "$value"; fi
  done
}

restore_settings() {
  [ -f "$out/settings" ] || return 0
  while IFS= read -r setting; do
    printenv "${setting%%=*}" > /dev/null || export "${setting?}"
  done < "$out/settings"
}

# run_quietly COMMAND ARGUMENT...
# The shell parses COMMAND, as it would in a recipe of make. So a variable may hold options and
# quotes, as in CC="gcc -m32" or LDFLAGS="-Wl,-rpath,'\$\$ORIGIN'". The arguments are not parsed.
run_quietly() {
  command_line=$1
  shift
  eval "$command_line \"\$@\""
}

# Does the same, and first prints the command, unless make was given --silent.
run() {
  [ -n "${IDNA_C_SILENT:-}" ] || printf '%s\n' "$*"
  run_quietly "$@"
}

# require VARIABLE COMMAND
require() {
  eval "set -- $1 $2"
  command -v "$2" > /dev/null || fail "cannot find the program $2. Install it, or name another in $1."
}

# Without CC, the target aarch64-unknown-linux-gnu takes aarch64-linux-gnu-gcc if that is installed.
default_compiler() {
  cross=$(echo "$target" | sed 's/-unknown-/-/')-gcc
  if [ -n "$target" ] && command -v "$cross" > /dev/null; then echo "$cross"; else echo cc; fi
}

# By default, the C compiler is asked for the binutils of its own target.
find_tools() {
  case $target in
    '' | *-linux-*) ;;
    *) fail "idna-c builds only for Linux, and $target is not a Linux target." ;;
  esac
  # For make an empty variable is an unset one, but cargo refuses these two when they are empty.
  [ -n "$target" ] || unset CARGO_BUILD_TARGET
  [ -n "${RUSTC:-}" ] || unset RUSTC
  cargo=${CARGO:-cargo}
  require CARGO "$cargo"
  cc=${CC:-$(default_compiler)}
  require CC "$cc"
  ar=${AR:-$(run_quietly "$cc" -print-prog-name=ar)}
  require AR "$ar"
  objcopy=${OBJCOPY:-$(run_quietly "$cc" -print-prog-name=objcopy)}
  require OBJCOPY "$objcopy"
}

# Asks cargo where it wrote the library, since its configuration files can choose a target too.
compile() {
  messages=$(run_quietly "$cargo" build --offline --manifest-path standalone/Cargo.toml --profile c-library \
    --target-dir "$CARGO_TARGET_DIR" --message-format json-render-diagnostics) ||
    fail "cargo could not build the library${target:+ for $target}."
  compiled=$(printf '%s\n' "$messages" | sed -n 's/.*"filenames":\["\(.*libidna_c\.a\)"\].*/\1/p' | sed 's/\\\(.\)/\1/g')
  [ -f "$compiled" ] || fail "$cargo did not say where it wrote libidna_c.a."
}

# Tries the same link on a line of C. If that works, the link failed only because the Rust code is for
# a different processor from the C compiler's.
explain_failed_link() {
  if echo 'int probe;' | run_quietly "$cc ${CFLAGS:-}" -r -nostdlib -Wl,--gc-sections,-u,probe \
    -o "$out/probe.o" -x c - 2> /dev/null; then
    fail "$cc cannot link code for ${target:-the processor that cargo built for}. CC and CARGO_BUILD_TARGET must agree."
  fi
  fail "$cc cannot link with -r and --gc-sections. Check CC and CFLAGS. To use gold, choose it in LDFLAGS."
}

# Makes one object in which only our symbols are global, so that it links beside other Rust code.
link_object() {
  sed -n 's/^ *\(_*idn2_.*\);/\1/p' libidn2.map > "$out/symbols"
  sed 's/^/-u /' "$out/symbols" > "$out/undefined"
  run "$cc ${CFLAGS:-}" -r -nostdlib -Wl,--gc-sections "-Wl,@$out/undefined" -o "$out/idn2.o" "$compiled" ||
    explain_failed_link
  run "$objcopy" -R .llvmbc -R .llvmcmd "--keep-global-symbols=$out/symbols" "$out/idn2.o" ||
    fail "$objcopy cannot read the code that $cc linked. Name the target's objcopy in OBJCOPY."
}

link_libraries() {
  run "$ar" rcsD "$out/libidn2.a" "$out/idn2.o" || fail "$ar could not make libidn2.a."
  exports=-Wl,-soname,libidn2.so.0,--version-script=libidn2.map,--no-undefined-version
  defaults=-Wl,--gc-sections,--as-needed,-z,defs,-z,relro,-z,now,-z,noexecstack
  run "$cc ${CFLAGS:-} -shared $exports $defaults ${LDFLAGS:-}" \
    -o "$out/libidn2.so.0" "$out/idn2.o" || fail "$cc could not link libidn2.so.0."
}

# Linking is quick, so it is always redone. That way a library from an earlier build is never installed.
build() {
  find_tools
  mkdir -p "$out"
  rm -f "$out/idn2.o" "$out/libidn2.a" "$out/libidn2.so.0"
  compile
  link_object
  link_libraries
}
