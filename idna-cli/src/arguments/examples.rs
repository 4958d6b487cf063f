//! The texts at the end of `--help`.

pub(super) const OVERVIEW: &str = "\
Examples:
  idna to-ascii Bücher.de                       xn--bcher-kva.de
  idna to-unicode xn--bcher-kva.de              bücher.de
  idna to-ascii --profile strict < names.txt    convert a list, line by line
  idna to-ascii --in zone < db.example          convert the names within a file
  idna inspect 'Faß。de'                        show why it converts as it does
  idna display xn--pple-43d.com                 show a name only if it cannot deceive
  idna register bücher xn--bcher-kva            check a pair by IDNA2008

The exit status is 0 if all is well, 1 if a name is invalid or refused or if lookalikes finds a
match, and 2 if the command could not run.";

pub(super) const LIST: &str = "\
Each input line gives one output line. An invalid name gives an empty line, and its reason goes
to standard error. With --in, the whole file is copied, and only its international names change.
Text that may be a name but is not converted gets a warning.

Examples:
  idna to-ascii Bücher.de faß.de
  idna to-ascii --input names.txt --encoding windows-1252
  idna to-unicode --profile strict --check-hyphens=false --json < names.txt
  idna to-ascii --patterns --profile host '*.bücher.de'
  idna to-unicode --allow-mapping=false < names-from-a-log.txt
  idna to-ascii --in csv --column Domain --input customers.csv
  idna to-ascii --in text --deny-warnings < filters.txt
  idna to-unicode --in text < access.log
  idna to-ascii -- -starts-with-a-hyphen.example";
